"""From the order in which a call's units are sent to the order in which they arrive."""

from __future__ import annotations

import numpy as np

from ...arrays import Floats, Ints, ratio, sums_by
from ...dispatch.right_type import is_right_type
from . import one_of_each
from .lists import Lists
from .walk import Walk

_NEGLIGIBLE = 1e-5
_MOST_SCALINGS = 100


def arrivals(lists: Lists, walk: Walk, sent: Floats) -> Floats:
    """As in a `Solution`. `sent` is the walk's, with ties shared out."""
    if lists.most_needed == 1:
        return lists.by_cell(lists.by_unit(sent[0]))[None]
    found = _in_order_of(_minutes(lists), lists, walk, sent)
    for parts in lists.parts:
        kind = lists.call_type[parts[0, 0]]
        own = lists.of_cell.reshape(found.shape[1:3])[kind]
        first_free = lists.by_unit(Walk.to_first_free(walk.passed[0]).sent[0])[own]
        found[:, kind] = _led_by(first_free, lists.ranks[own], found[:, kind])
    return found


def first_of_right_type(lists: Lists, walk: Walk, sent: Floats) -> Floats:
    """As in a `Solution`."""
    is_right = is_right_type(lists.trips.system)[:, None, :]
    minutes = np.where(is_right, _minutes(lists), np.inf)
    first = _in_order_of(minutes, lists, walk, sent)[0]
    return ratio(first * is_right, first.sum(axis=2, keepdims=True), 0.0)


def _led_by(first_free: Floats, ranks: Ints, found: Floats) -> Floats:
    """Of one unit from each tier, the first to arrive is the nearest that is free in any.

    Its chance allows for tiers that are busy together, which `found` (order × cells × units) omits.
    """
    total = found.sum(axis=0)
    tie = np.minimum(ranks, ranks.shape[1]) + (ranks.shape[1] + 1) * np.arange(len(ranks))[:, None]
    shares = ratio(sums_by(tie.ravel(), first_free.ravel()), sums_by(tie.ravel(), total.ravel()), 0)
    first = np.minimum(shares[tie], 1.0)
    later = found[1:].copy()
    later[0] += 1e-100  # for a unit that `found` always has first
    later *= (1 - first) / later.sum(axis=0)
    return _with_totals(np.array([first, *later]), total, found.sum(axis=2))


def _minutes(lists: Lists) -> Floats:
    return np.broadcast_to(np.nan_to_num(lists.trips.base_minutes), lists.trips.ranks.shape)


def _in_order_of(minutes: Floats, lists: Lists, walk: Walk, sent: Floats) -> Floats:
    """Order × call types × atoms × units, given the minutes by call type, atom and unit."""
    found = np.zeros((lists.most_needed, *minutes.shape))
    by_unit = np.array([lists.by_unit(each) for each in sent])
    found[: len(sent)] = by_unit[:, lists.of_cell.reshape(minutes.shape[:2])]
    for parts in lists.parts:
        kind, whole = lists.call_type[parts[0, 0]], lists.whole[parts[0]]
        own = lists.of_cell.reshape(minutes.shape[:2])[kind]
        by_tier, blocked = by_unit[0, parts[:, whole.searchsorted(own)]], walk.passed[0, own, -1]
        found[: len(parts), kind] = one_of_each.in_order_of(
            minutes[kind], lists.trips.ranks[kind], by_tier, blocked
        )
    _reorder(found[: len(sent)].reshape(len(sent), -1, lists.units), minutes, lists, walk, sent)
    return found


def _reorder(found: Floats, minutes: Floats, lists: Lists, walk: Walk, sent: Floats) -> None:
    """In `found` (order × cells × units), where a list is not in the order of the minutes."""
    cells = np.flatnonzero(lists.needed[lists.of_cell] > 1)
    own = lists.of_cell[cells]
    minutes = minutes.reshape(-1, lists.units)[cells[:, None], lists.order[own]]
    is_tied = (lists.place_ranks[:, 1:] == lists.place_ranks[:, :-1])[own]
    is_upset = np.where(
        is_tied, minutes[:, 1:] != minutes[:, :-1], minutes[:, 1:] < minutes[:, :-1]
    )
    upset = (is_upset & lists.asked[own, 1:]).any(axis=1)
    if not upset.any():
        return
    cells, own, minutes = cells[upset], own[upset], minutes[upset]
    by_time = _by_time(walk.sent[:, own], walk.chances[:, own], minutes)
    # Tied units that are equally far stand in an arbitrary order, which must not show.
    opens = np.ones(minutes.shape, bool)
    opens[:, 1:] = ~is_tied[upset] | is_upset[upset]
    group = opens.cumsum() - 1
    pooled = np.array([sums_by(group, each.ravel()) for each in by_time])
    by_time = pooled[:, group].reshape(by_time.shape)
    by_time = _with_totals(by_time, sent.sum(axis=0)[own], sent.sum(axis=2)[:, own])
    found[:, cells[:, None], lists.order[own]] = by_time


def _with_totals(table: Floats, by_place: Floats, by_order: Floats) -> Floats:
    """Order × cells × places, scaled in turn to both sums."""
    table = ratio(table, table.sum(axis=0), 0.0) + _NEGLIGIBLE**2
    for _ in range(_MOST_SCALINGS):
        table *= ratio(by_place, table.sum(axis=0), 0.0)
        table *= ratio(by_order, table.sum(axis=2), 0.0)[..., None]
        if np.abs(table.sum(axis=0) - by_place).max() < 10 * _NEGLIGIBLE:
            break
    return table


def _by_time(sent: Floats, chances: Floats, minutes: Floats) -> Floats:
    """Order × cells × places. Units that are hardly ever sent keep their order on the list."""
    total, rows = sent.sum(axis=0), np.arange(len(minutes))[:, None]
    width = max((total > _NEGLIGIBLE).sum(axis=1).max(), 1)
    places = np.sort(np.argsort(-total, axis=1, kind="stable")[:, :width], axis=1)
    nearest = np.argsort(minutes[rows, places], axis=1, kind="stable")
    at_least = _among_nearest(chances[:, rows, places], np.argsort(nearest, axis=1))
    found = sent.copy()
    found[:, rows, places[rows, nearest]] = np.maximum(np.diff(at_least, prepend=0.0), 0.0)
    return found


def _among_nearest(chances: Floats, nearness: Ints) -> Floats:
    """m × cells × n: the chance that more than m of the n + 1 nearest units are sent.

    `chances` are those that a unit is sent, given how many were sent before it.
    """
    most, cells, width = chances.shape
    # By the units sent so far, then by those of them that are among the nearest.
    states = [np.zeros((count + 1, cells, width)) for count in range(most)]
    states[0][:] = 1.0
    at_least = np.zeros(chances.shape)
    for place in range(width):
        is_near = nearness[:, place, None] <= np.arange(width)
        for count in reversed(range(min(place + 1, most))):
            going = states[count] * chances[count, :, place, None]
            near = going * is_near
            states[count] -= going
            at_least[: count + 1] += near
            if count + 1 < most:
                states[count + 1][1:] += near
                states[count + 1][:-1] += going - near
    return at_least
