"""One list's cuts, as `ranks` makes them, for a simulation in which units change their sites."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence

from .ranks import TIE_MINUTES
from .rule import DispatchRule

NOT_ASKED = 1 << 29


def is_cut_by_distance(rule: DispatchRule) -> bool:
    return not rule.is_listed and rule != rule.uncut()


def cut(
    rule: DispatchRule,
    tiers: list[int],
    nearness: Sequence[int],
    minutes: Callable[[], Sequence[float]],
) -> list[int]:
    """By unit: its tier, or NOT_ASKED. Tiers lie further apart than any two nearnesses."""
    if rule.max_travel_minutes is not None:
        limit = rule.max_travel_minutes + TIE_MINUTES
        tiers = [tier if far <= limit else NOT_ASKED for tier, far in zip(tiers, minutes())]
    count = rule.k_nearest
    if count is None:
        return tiers
    keys = [tier + near for tier, near in zip(tiers, nearness)]
    groups = tiers if rule.one_of_each else [0] * len(tiers)
    last = {g: _nth([k for k, own in zip(keys, groups) if own == g], count) for g in set(groups)}
    return [tier if k <= last[g] else NOT_ASKED for tier, k, g in zip(tiers, keys, groups)]


def _nth(keys: list[int], count: int) -> float:
    return sorted(keys)[count - 1] if count <= len(keys) else math.inf
