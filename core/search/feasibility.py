"""A placement to start from, or the reason why the constraints allow none."""

from __future__ import annotations

import numpy as np
from scipy.optimize import linear_sum_assignment

from ..arrays import Bools, Ints
from ..errors import InputError
from ..naming import unit_names
from ..planning.constraints import Rules
from ..planning.fleet import fleet_text
from ..text import number, tr, trn


def permitted_start(rules: Rules) -> Ints:
    """Today's placement, with as few moves as it takes to respect the sites' limits."""
    if rules.permits(rules.today):
        return rules.today
    _check_pinned(rules)
    if len(rules.room) > 1 and rules.permits(relieved := _relieved(rules)):
        return relieved
    placement = _fewest_moves(rules, rules.reachable)
    if placement is None:
        raise _no_room(rules)
    needed = rules.moves_made(placement)
    if needed > rules.max_moves:
        raise InputError(
            trn(
                "One unit must leave a site that has no room for it or does not take its type, but "
                "no move is allowed. Allow more moves, or change the sites' limits.",
                "{count} units must leave sites that have no room for them or do not take their "
                "type, but only {most} may move. Allow more moves, or change the sites' limits.",
                needed,
                most=number(rules.max_moves),
            )
        )
    if not rules.permits(placement):
        placement = _fewest_moves(rules, rules.reachable & _roomiest_sites(rules))
    if placement is None or not rules.permits(placement):
        raise InputError(
            tr(
                "With new stations limited to {most}, no room was found for the units that today's "
                "stations cannot hold. Allow more new stations, or raise the capacities.",
                most=number(rules.max_new),
            )
        )
    return placement


def _relieved(rules: Rules) -> Ints:
    """One move at a time, which lets units with different hours go on sharing a place."""
    placement = rules.today.copy()
    for unit in np.flatnonzero(~rules.pinned):
        sites = np.flatnonzero(rules.open_moves(placement)[unit])
        must_leave = rules.crowded(placement)[unit] or not rules.allowed[unit, placement[unit]]
        if must_leave and len(sites):
            placement[unit] = sites[np.argmin(rules.is_new[sites])]
    return placement


def _fewest_moves(rules: Rules, allowed: Bools) -> Ints | None:
    count, room = len(rules.today), rules.room.min(axis=0)
    slots = np.repeat(np.arange(len(room)), np.minimum(room, allowed.sum(0)))
    if len(slots) < count:
        return None
    # A move outweighs any number of new stations, and a forbidden site any number of moves.
    move, forbidden = count + 1, (count + 2) ** 2
    by_site = move * (rules.today[:, None] != np.arange(allowed.shape[1])) + rules.is_new
    costs = np.where(allowed, by_site, forbidden).astype(np.float32)
    placement = slots[linear_sum_assignment(costs[:, slots])[1]]
    return placement if allowed[np.arange(count), placement].all() else None


def _roomiest_sites(rules: Rules) -> Bools:
    """The stations, and as many new sites as may open: those that take the most units."""
    held = np.bincount(rules.today, minlength=len(rules.capacity))
    barred = ~rules.allowed[np.arange(len(rules.today)), rules.today]
    must_leave = barred | (held > rules.capacity)[rules.today]
    room = np.minimum(rules.capacity, rules.allowed[must_leave].sum(axis=0)) * rules.is_new
    chosen = ~rules.is_new
    chosen[np.argsort(-room, kind="stable")[: rules.max_new]] = True
    return chosen


def _check_pinned(rules: Rules) -> None:
    held = np.bincount(rules.today[rules.pinned], minlength=len(rules.capacity))
    crowded = rules.crowded(rules.today, rules.pinned)
    for index in np.flatnonzero(rules.pinned):
        unit, site = rules.system.units[index], rules.today[index]
        if crowded[index]:
            raise InputError(
                trn(
                    "One unit is pinned at {site}, whose capacity is {capacity}. Unpin it, or "
                    "raise the capacity.",
                    "{count} units are pinned at {site}, whose capacity is {capacity}. Unpin "
                    "some, or raise the capacity.",
                    held[site],
                    site=unit.site,
                    capacity=number(rules.capacity[site]),
                )
            )
        if not rules.allowed[index, site]:
            raise InputError(
                tr(
                    "“{unit}” is pinned at {site}, which does not take its type. Unpin it, or "
                    "allow the type there.",
                    unit=unit_names(rules.system.units)[unit.id],
                    site=unit.site,
                )
            )


def _no_room(rules: Rules) -> InputError:
    types = np.array([unit.type for unit in rules.system.units])
    names = sorted(set(types))
    for group in (*([name] for name in names), names):
        units = np.isin(types, group)
        room = np.minimum(rules.capacity, rules.reachable[units].sum(axis=0)).sum()
        if room < units.sum():
            return InputError(
                tr(
                    "The sites that may be used have a capacity of {room} for {fleet}. Offer more "
                    "sites or new stations, raise their capacity, or allow the type at more of "
                    "them.",
                    room=number(room),
                    fleet=fleet_text({name: int((types == name).sum()) for name in group}),
                )
            )
    return InputError(
        tr(
            "The units compete for too few places at the sites that take their types. Offer more "
            "sites, raise their capacity, or unpin units."
        )
    )
