"""Where free units wait, if not simply at their own sites."""

from __future__ import annotations

from dataclasses import dataclass

from .stored import stored
from .week.period import ALL_HOURS

# Drive back to one's own site; Jagtenberg's dynamic MEXCLP; a priority list of posts.
POLICIES = RETURN_TO_BASE, DMEXCLP, PRIORITY_LIST = "base", "dmexclp", "list"


@stored("post_list")
@dataclass(frozen=True)
class PostList:
    """With n of its units free, the first n posts should be filled. A post may stand twice."""

    posts: tuple[str, ...]  # site ids
    unit_types: tuple[str, ...] = ()  # empty: all
    hours: tuple[int, ...] = ALL_HOURS  # of the week
    name: str = ""  # of its hours, such as “Day”


@stored("move_up")
@dataclass(frozen=True)
class MoveUp:
    """A unit comes free at its last scene or hospital, and can be sent on its way from there.

    A move is a drive to a post other than the one that the unit last had. Pinned units never move.
    """

    policy: str = RETURN_TO_BASE
    lists: tuple[PostList, ...] = ()  # a unit that no list names returns to its own site
    posts: tuple[str, ...] = ()  # the site ids among which DMEXCLP chooses
    busy_fraction: float = 0.3  # DMEXCLP's q
    moves_waiting_units: bool = False  # and not only the unit that has just come free
    most_moves_a_shift: int | None = None  # for each unit
    shift_hours: float = 12.0
    longest_move_minutes: float | None = None
    diverts: bool = False  # a unit on its way to a call may be sent to a more urgent one instead
