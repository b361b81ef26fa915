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
    """What the units of one type cover, over the run of i that they count for."""

    gains: Floats  # posts × i: d_i · reach_ji
    by_place: dict[int, Floats]  # what one that holds this post adds to `log_missed`
    log_missed: Floats  # log q^k_i: a view of one array for all types


def dmexclp(fleet: Fleet) -> Policy:
    move_up, post = fleet.move_up, fleet.post
    posts = [fleet.terrain.of_site[name] for name in dict.fromkeys(move_up.posts)]
    index = {place: at for at, place in enumerate(posts)}
    by_type = _covers(fleet, posts)
    covers = [by_type[unit.type] for unit in fleet.units]
    counted_at = [NOWHERE] * len(covers)

    def count(unit: int, place: int) -> None:
        cover = covers[unit]
        by_place, log_missed = cover.by_place, cover.log_missed
        if counted_at[unit] != NOWHERE:
            log_missed -= by_place[counted_at[unit]]
        if place != NOWHERE:
            log_missed += by_place[place]
        counted_at[unit] = place

    def best_post(unit: int, now: float) -> tuple[int, float]:
        """For a unit that is not counted. Also what it gains there over its own post."""
        cover = covers[unit]
        gains = cover.gains.dot(np.exp(cover.log_missed))
        own = gains.item(index[post[unit]]) if post[unit] in index else 0.0
        best = int(gains.argmax())
        if gains.item(best) <= own * _EQUAL and fleet.may_take(unit, post[unit], now):
            return post[unit], 0.0
        if not fleet.may_take(unit, posts[best], now):
            order = (-gains).argsort(kind="stable").tolist()
            best = next((at for at in order if fleet.may_take(unit, posts[at], now)), NOWHERE)
        return (NOWHERE, 0.0) if best == NOWHERE else (posts[best], gains.item(best) - own)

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
        if counted_at[unit] != NOWHERE:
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
    places, log_missed = list(fleet.terrain.of_site.values()), np.zeros(len(demand), np.float32)
    free_share = 1 - max(move_up.busy_fraction, _LEAST_BUSY_FRACTION)

    def cover(own: Floats) -> _Cover:
        reached = own.any(axis=0)
        run = slice(reached.argmax(), len(reached) - reached[::-1].argmax())
        gains = (own[np.searchsorted(places, posts)] * demand)[:, run].astype(np.float32, "C")
        logs = np.round(np.log1p(-free_share * own[:, run]) / _GRID) * _GRID
        return _Cover(gains, dict(zip(places, logs.astype(np.float32, "C"))), log_missed[run])

    return {name: cover(own) for name, own in reach.items()}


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
    first_alike, same = row_kinds(np.vstack(list(by_type.values())).T)
    demand = sums_by(first_alike[same], np.concatenate([rates for _, rates in kinds]))
    kept = np.sort(first_alike)
    return demand[kept], {name: own[:, kept] for name, own in by_type.items()}
