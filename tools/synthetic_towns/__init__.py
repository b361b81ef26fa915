"""Towns whose true answers are known. They share no code with the plugin, which they judge."""

from .moves import Move
from .town import Town, Truth
from .traits import Departures, Priority, Traits

__all__ = ["Departures", "Move", "Priority", "Town", "Traits", "Truth"]
