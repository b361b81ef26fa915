"""Which units go together, from the chances along each list. Rare sets are left out."""

from __future__ import annotations

import numpy as np

from ...arrays import Floats, Ints, ratio, sums_by
from ...crews import NO_UNIT, Crews, summed
from ..exact.moves import matches
from .lists import Lists
from .one_of_each import unswamped
from .walk import Walk

# The least chance that is kept, for each list that there is. It bounds the work.
_RARE = 1e-7


def crews(lists: Lists, walk: Walk, sent: Floats) -> Crews:
    """As in a `Solution`. `sent` is the walk's, with ties shared out.

    Until the last line, a crew's `cell` is its list.
    """
    least, blocked = _RARE * len(lists.needed), walk.passed[0, :, -1]
    by_unit = lists.by_unit(sent[0])
    found = summed(
        [
            _with_ties_drawn(_down_the_lists(lists, walk, least), lists, sent.sum(axis=0)),
            *(_of_tiers(by_unit[at], lists.whole[at[0]], blocked, least) for at in lists.parts),
        ]
    )
    order = np.argsort(found.cell, kind="stable")
    cell, at = matches(lists.of_cell, found.cell[order])
    shares = ratio(found.share, 1 - blocked[found.cell], 0.0)
    return Crews(cell, found.units[order[at]], shares[order[at]])


def _down_the_lists(lists: Lists, walk: Walk, least: float) -> Crews:
    """With places for units."""
    own, chances = np.flatnonzero(lists.needed > 1), walk.chances
    places, shares = np.full((len(own), len(chances)), NO_UNIT), np.ones(len(own))
    counts, whole = np.zeros(len(own), int), []
    for place in range(chances.shape[2]):
        going = shares * chances[counts, own, place]
        shares = shares - going
        new, old = np.flatnonzero(going > least), np.flatnonzero(shares > least)
        joined = places[new]
        joined[np.arange(len(new)), counts[new]] = place
        is_whole = counts[new] + 1 == lists.needed[own[new]]
        whole.append(Crews(own[new], joined, going[new] * is_whole))
        new, joined = new[~is_whole], joined[~is_whole]
        own, counts = np.append(own[old], own[new]), np.append(counts[old], counts[new] + 1)
        places, shares = np.vstack([places[old], joined]), np.append(shares[old], going[new])
    return summed([*whole, Crews(own, places, shares * (counts > 0))])


def _with_ties_drawn(found: Crews, lists: Lists, sent: Floats) -> Crews:
    """From places to units: any of those tied with each, by how often it is sent."""
    is_sent = found.units != NO_UNIT
    heads = np.where(is_sent, lists.place_ranks[found.cell[:, None], found.units], NO_UNIT)
    found = summed([Crews(found.cell, heads.astype(np.intp), found.share)])
    depth = lists.order.shape[1]
    groups = np.minimum(lists.place_ranks, depth) + (depth + 1) * np.arange(len(sent))[:, None]
    sizes = np.bincount(groups.ravel(), minlength=len(sent) * (depth + 1)).reshape(-1, depth + 1)
    origin, places, weights = np.arange(len(found.cell)), found.units, np.ones(len(found.cell))
    for slot in range(places.shape[1]):
        own, head = found.cell[origin], places[:, slot]
        choices = np.where(head == NO_UNIT, 1, sizes[own, head])
        row = np.arange(len(own)).repeat(choices)
        origin, places, weights = origin[row], places[row], weights[row]
        places[:, slot] += np.arange(len(row)) - (choices.cumsum() - choices)[row]
        is_none = places[:, slot] == NO_UNIT
        weights = weights * np.where(is_none, 1.0, sent[own[row], places[:, slot]])
        if slot:  # each set once, in the order of the list
            kept = is_none | (places[:, slot] > places[:, slot - 1])
            origin, places, weights = origin[kept], places[kept], weights[kept]
    own, shares = found.cell[origin], ratio(weights, sums_by(origin, weights)[origin], 0.0)
    units = np.where(places == NO_UNIT, NO_UNIT, lists.order[own[:, None], places])
    return Crews(own, units, found.share[origin] * shares)


def _of_tiers(by_tier: Floats, own: Ints, blocked: Floats, least: float) -> Crews:
    """Given the chances to be sent, by tiers × these lists × units."""
    shares = unswamped(by_tier.sum(axis=2), blocked[own])
    rows, units = np.arange(len(own)), np.zeros((len(own), 0), int)
    for sent in by_tier / shares[:, None]:
        chances = np.column_stack([1 - sent.sum(axis=1), sent])[rows] * shares[:, None]
        at, choice = np.nonzero(chances > least)
        rows, shares = rows[at], chances[at, choice]
        units = np.column_stack([units[at], choice + NO_UNIT])
    return Crews(own[rows], units, shares * (units != NO_UNIT).any(axis=1))
