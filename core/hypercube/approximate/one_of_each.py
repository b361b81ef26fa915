"""Calls that take one unit of each tier. Each tier is a list of its own, a *part* of the call's."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np

from ...arrays import Floats, Ints, ratio
from .lists import Lists

_HALVINGS = 30


def hold_between_parts(lists: Lists, passed: Floats) -> None:
    """Tiers are all busy at most as often as any one, and at least as often as by chance."""
    for parts in lists.parts:
        whole, blocked = lists.whole[parts[0]], passed[parts, -1]
        passed[whole, -1] = np.clip(passed[whole, -1], blocked.prod(axis=0), blocked.min(axis=0))


def together(lists: Lists, sent: Floats) -> Floats:
    """units × units: the calls per hour to which both are sent, taking the tiers as independent."""
    calls, by_unit = np.zeros((lists.units, lists.units)), lists.by_unit(sent)
    for parts in lists.parts:
        own = by_unit[parts]
        calls += np.tensordot(own * lists.rates[parts, None], own.sum(axis=0) - own, ((0, 1),) * 2)
    return calls


def in_order_of(minutes: Floats, ranks: Ints, by_tier: Floats, blocked: Floats) -> Floats:
    """Order × cells × units: the chance that the unit is the first, second… to arrive.

    `by_tier` is tiers × cells × units: the chance that it is sent. Of two units that are equally
    far, the one higher on the list is first.
    """
    rows, order = np.arange(len(ranks))[:, None], np.lexsort((ranks, minutes))
    sent = by_tier[:, rows, order]
    earlier = sent.cumsum(axis=2) / unswamped(by_tier.sum(axis=2), blocked)[:, None]
    found = np.zeros(by_tier.shape)
    for tier, own in enumerate(sent):
        found[:, rows, order] += own * count_chances(np.delete(earlier, tier, axis=0))
    return found


def unswamped(some_free: Floats, blocked: Floats) -> Floats:
    """The share of the time for which the tiers are taken as independent. Otherwise all are busy.

    It is chosen to agree with `blocked`, given each tier's chance of a free unit (tiers × cells).
    """
    low, high = some_free.max(axis=0) + 1e-300, np.ones(len(blocked))
    for _ in range(_HALVINGS):
        share = (low + high) / 2
        is_short = share * (1 - (1 - ratio(some_free, share)).prod(axis=0)) < 1 - blocked
        low, high = np.where(is_short, share, low), np.where(is_short, high, share)
    return high


def count_chances(chances: Iterable[Floats]) -> Floats:
    """Along a new first axis: the chance that 0, 1… of these independent events happen."""
    counts: list[Floats | float] = [1.0]
    for chance in chances:
        counts = [a * (1 - chance) + b * chance for a, b in zip([*counts, 0.0], [0.0, *counts])]
    return np.array(counts)
