"""Where a free unit goes. Each policy is a function of the fleet that gives a `fleet.Policy`."""

from ... import move_up
from .dmexclp import dmexclp
from .priority_list import priority_list
from .return_to_base import return_to_base

POLICIES = {
    move_up.RETURN_TO_BASE: return_to_base,
    move_up.DMEXCLP: dmexclp,
    move_up.PRIORITY_LIST: priority_list,
}
