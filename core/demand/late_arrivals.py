"""Finds the arrivals that crews entered only when they left the scene or came free."""

from __future__ import annotations

from weakref import WeakKeyDictionary

import numpy as np

from ..arrays import Bools, Floats
from .log import Dispatches

_TOGETHER_MINUTES = 1.0 + 1e-6
_LONGER = 1.25  # than the other trips, on average
_SURE_ERRORS = 3.0
_FEWEST_OTHERS = 0.05  # a share: no service stands nearly all its crews down

_known: WeakKeyDictionary[Dispatches, Bools] = WeakKeyDictionary()


def arrivals(sent: Dispatches) -> Floats:
    """The stamps of arrival, with NaN for the late ones."""
    return np.where(is_late(sent), np.nan, sent.stamp("on_scene"))


def is_late(sent: Dispatches) -> Bools:
    if sent not in _known:
        _known[sent] = _is_late(sent)
    return _known[sent]


def _is_late(sent: Dispatches) -> Bools:
    """A crew may really be stood down as it arrives, but its trip is then no longer than others."""
    arrived = sent.stamp("on_scene")
    minutes = arrived - np.fmax(sent.stamp("dispatched"), sent.stamp("en_route"))
    if np.isnan(minutes).all():
        return np.zeros(len(arrived), dtype=bool)
    suspects = [
        sent.stamp(stage) - arrived <= _TOGETHER_MINUTES for stage in ("left_scene", "free")
    ]
    others = minutes[~np.any(suspects, axis=0) & ~np.isnan(minutes)]
    if len(others) < _FEWEST_OTHERS * np.count_nonzero(~np.isnan(minutes)):
        return np.any(suspects, axis=0)
    late = np.zeros(len(arrived), dtype=bool)
    for suspect in suspects:
        own = minutes[suspect & ~np.isnan(minutes)]
        chance = _SURE_ERRORS * others.std() / np.sqrt(max(len(own), 1))
        if len(own) and own.mean() > max(_LONGER * others.mean(), others.mean() + chance):
            late |= suspect
    return late
