"""Dynamic MEXCLP (Jagtenberg, Bhulai and van der Mei, 2015).

A unit that comes free drives to the post j with the most Σ d_i · reach_ji · q^k_i, where k_i counts
the other free units that reach i from their posts. Here i is a call type in an area.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...arrays import Floats, row_kinds, sums_by
from ...dispatch.ranks import may_be_asked, types_asked_first
from ...system import travel_of
from ..fleet import NOWHERE, Fleet, Policy

_LEAST_BUSY_FRACTION = 1e-3
_GRID = 2.0**-10  # on which logarithms add up and cancel exactly
_EQUAL = 1 + 1e-5


class _Cover(NamedTuple):
    """What a unit of one type does from each site."""

    gains: Floats  # posts × i: d_i · reach_ji
    log_missed: dict[int, Floats]  # by place, for each i: what it adds to log q^k


def dmexclp(fleet: Fleet) -> Policy:
    move_up, post = fleet.move_up, fleet.post
    posts = [fleet.terrain.of_site[name] for name in dict.fromkeys(move_up.posts)]
    index = {place: at for at, place in enumerate(posts)}
    by_type = _covers(fleet, posts)
    covers = [by_type[unit.type] for unit in fleet.units]
    log_missed = np.zeros(covers[0].gains.shape[1], np.float32)
    missed = log_missed.copy()
    counted_at = [NOWHERE] * len(covers)

    def count(unit: int, place: int) -> None:
        if counted_at[unit] != NOWHERE:
            np.subtract(log_missed, covers[unit].log_missed[counted_at[unit]], log_missed)
        if place != NOWHERE:
            np.add(log_missed, covers[unit].log_missed[place], log_missed)
        counted_at[unit] = place

    def best_post(unit: int, now: float) -> tuple[int, float]:
        """For a unit that is not counted. Also what it gains there over its own post."""
        gains = covers[unit].gains.dot(np.exp(log_missed, missed))
        own = gains[index[post[unit]]] if post[unit] in index else 0.0
        best = gains.argmax()
        if gains[best] <= own * _EQUAL and fleet.may_take(unit, post[unit], now):
            return post[unit], 0.0
        if not fleet.may_take(unit, posts[best], now):
            allowed = (at for at in np.argsort(-gains) if fleet.may_take(unit, posts[at], now))
            best = next(allowed, None)
        return (NOWHERE, 0.0) if best is None else (posts[best], gains[best] - own)

    def move_one_more(now: float) -> None:
        """The waiting unit whose move gains the most, if any gains."""
        fleet.locate(now)
        most, choice = 0.0, None
        for unit in fleet.free:
            if not fleet.units[unit].pinned and fleet.can_move(unit, now):
                count(unit, NOWHERE)
                place, gain = best_post(unit, now)
                count(unit, post[unit])
                if gain > most:
                    most, choice = gain, (unit, place)
        if choice is not None:
            fleet.drive(*choice, now)
            count(*choice)

    def policy(unit: int, now: float) -> None:
        count(unit, NOWHERE)
        if not fleet.is_free[unit]:
            if move_up.moves_waiting_units:
                move_one_more(now)
            return
        if fleet.units[unit].pinned:
            fleet.go_home(unit, now)
        elif fleet.can_move(unit, now) and (place := best_post(unit, now)[0]) != NOWHERE:
            fleet.drive(unit, place, now)
        else:
            fleet.go_back(unit, now)
        count(unit, post[unit])

    return policy


def _covers(fleet: Fleet, posts: list[int]) -> dict[str, _Cover]:
    """By unit type."""
    move_up, tables = fleet.move_up, fleet.terrain.tables
    key = "reach", move_up.weighs_chances
    if key not in tables:
        tables[key] = _reach(fleet)
    demand, reach = tables[key]
    places = list(fleet.terrain.of_site.values())
    rows, free = (
        np.searchsorted(places, posts),
        1 - max(move_up.busy_fraction, _LEAST_BUSY_FRACTION),
    )
    return {
        name: _Cover(
            (own[rows] * demand).astype(np.float32),
            dict(zip(places, (np.round(np.log1p(-free * own) / _GRID) * _GRID).astype(np.float32))),
        )
        for name, own in reach.items()
    }


def _reach(fleet: Fleet) -> tuple[Floats, dict[str, Floats]]:
    """The calls of each i, and by unit type sites × i. Those that are reached alike are one.

    A unit counts for the calls that ask its type first, or if none do, for all that may ask it.
    """
    system = fleet.inputs.system.fine
    kinds = [
        (kind, rates)
        for kind, rates in zip(system.call_types, system.rates)
        if kind.standard_minutes is not None and not kind.at_base
    ]
    sites = np.array([system.sites.index(name) for name in fleet.terrain.of_site])
    reach = [travel_of(system).reach(sites, *kind.deadline) for kind, _ in kinds]
    if not fleet.move_up.weighs_chances:
        reach = [1.0 * (chance >= 0.5) for chance in reach]
    by_type = {}
    for at, unit in {unit.type: (at, unit) for at, unit in enumerate(system.units)}.values():
        asks = [may_be_asked(kind.rule, system)[at] for kind, _ in kinds]
        first = [
            is_asked
            and (kind.rule.one_of_each or unit.type in types_asked_first(kind.rule, system))
            for is_asked, (kind, _) in zip(asks, kinds)
        ]
        counts = first if any(first) else asks
        by_type[unit.type] = np.hstack([own * is_for for own, is_for in zip(reach, counts)])
    kept, same = row_kinds(np.vstack(list(by_type.values())).T)
    demand = sums_by(same, np.concatenate([rates for _, rates in kinds]))
    return demand, {name: own[:, kept] for name, own in by_type.items()}
