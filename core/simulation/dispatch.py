"""Who is sent to a call, when units may be anywhere."""

from __future__ import annotations

from collections.abc import Callable, Sequence

import numpy as np

from ..dispatch.cuts import NOT_ASKED, cut, is_cut_by_distance
from ..dispatch.ranks import NEVER, listing_rule
from ..dispatch.second_choices import second_choice_shares, tiers_by_type
from .calls import CALL, LIST, PROBE, ROLE, TIE, Row
from .fleet import NOWHERE, Fleet

NOBODY = -1
_TIER = 1 << 16  # more than there are places

# Given a call, the units that could go, and every unit's `Precedence`: the one to send, or NOBODY.
Dispatch = Callable[[Row, Sequence[int], Sequence[int]], int]


def nearest_first(fleet: Fleet) -> Dispatch:
    """The scenario's rules, by where the units are. A given list keeps its order."""
    system, place, areas = fleet.inputs.system, fleet.place, fleet.inputs.areas
    alike = [memoryview(bytes(len(fleet.terrain.to_points)))] * areas
    nearness = [
        row
        for kind in system.call_types
        for row in (alike if kind.rule.is_listed else fleet.terrain.nearness)
    ]
    tiers = tiers_by_type(system).tolist()

    def first(call: Row, units: Sequence[int], precedence: Sequence[int]) -> int:
        row, best, chosen, is_tied = nearness[call[LIST]], NOT_ASKED, NOBODY, False
        for unit in units:
            key = row[place[unit]]
            if key <= best:
                key += precedence[unit]
                if key < best:
                    best, chosen, is_tied = key, unit, False
                elif key == best:
                    is_tied = True
        if not is_tied or chosen == NOBODY:
            return chosen
        tied = [unit for unit in units if row[place[unit]] + precedence[unit] == best]
        return _any_of([unit for unit in tied if fleet.is_free[unit]] or tied, call[TIE] % 1)

    def with_second_choices(call: Row, units: Sequence[int], precedence: Sequence[int]) -> int:
        unit = first(call, units, precedence)
        if call[TIE] >= 0 or unit == NOBODY or call[ROLE] not in (CALL, PROBE):
            return unit
        second = first(call, [other for other in units if other != unit], precedence)
        tier = tiers[call[LIST] // areas]
        return second if second != NOBODY and tier[second] == tier[unit] else unit

    return with_second_choices if second_choice_shares(system).any() else first


def _any_of(units: list[int], uniform: float) -> int:
    """Equally likely: the nth displaces one time in n."""
    chosen = units[0]
    for rivals, unit in enumerate(units[1:], 1):
        uniform *= rivals + 1
        if uniform < 1:
            chosen = unit
        else:
            uniform = (uniform - 1) / rivals
    return chosen


class Precedence:
    """For each list, by unit: lower is asked sooner, however far. Some are NOT_ASKED.

    A cut goes by the units' posts, so that a busy unit still counts among a call's nearest.
    """

    def __init__(self, fleet: Fleet) -> None:
        self._fleet, self._areas = fleet, fleet.inputs.areas
        self._rules = [listing_rule(kind) for kind in fleet.inputs.system.call_types]
        self._tiers = np.minimum(tiers_by_type(fleet.inputs.system) * _TIER, NOT_ASKED).astype(int)
        self._by_shift: dict[int, tuple[list[list[int]], list[list[int] | None]]] = {}
        self.has_cuts = any(is_cut_by_distance(rule) for rule in self._rules)

    def change_shift(self, shift: int) -> None:
        """Once the fleet has."""
        if shift not in self._by_shift:
            is_off = np.equal(self._fleet.home, NOWHERE)
            uncut = np.where(is_off, NOT_ASKED, self._tiers).tolist()
            self._by_shift[shift] = uncut, self._settled(uncut, shift)
        self._uncut, self.settled = self._by_shift[shift]  # None where it goes by the posts
        self._travel = self._fleet.inputs.shifts[shift].travel or self._fleet.inputs.travel

    def of(self, own: int) -> list[int]:
        return self.settled[own] or self._cut(*divmod(own, self._areas))

    def _settled(self, uncut: list[list[int]], shift: int) -> list[list[int] | None]:
        lists: list[list[int] | None] = []
        for rule, own in zip(self._rules, uncut):
            if rule.is_listed:
                ranks = self._fleet.inputs.rosters[shift].ranks[len(lists) :][: self._areas]
                lists += np.where(ranks == NEVER, NOT_ASKED, ranks.astype(int)).tolist()
            else:
                lists += [None if is_cut_by_distance(rule) else own] * self._areas
        return lists

    def _cut(self, kind: int, area: int) -> list[int]:
        terrain, posts = self._fleet.terrain, self._fleet.post
        row = terrain.nearness[area]
        return cut(
            self._rules[kind],
            self._uncut[kind],
            [row[post] for post in posts],
            lambda: self._travel.driven(terrain.to_areas[area].take(posts)).tolist(),
        )
