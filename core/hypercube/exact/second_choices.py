"""Second choices for the exact model, whose chain always sends the first free unit."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...arrays import ratio
from ...dispatch.ranks import NEVER
from ...dispatch.second_choices import SecondChoices, second_choice_shares
from ...text import tr
from ..solution import Solution
from ..trips import Trips

_ROUNDS = 20


def with_second_choices(trips: Trips, solution: Solution) -> Solution:
    """Calls move down their lists, and each unit's odds of being busy follow its calls."""
    system, first = trips.system, solution.arrivals[0]
    if not second_choice_shares(system).any():
        return solution
    ranks = trips.ranks.reshape(-1, len(system.units))
    call_type, moved = np.arange(len(ranks)) // len(system.atoms), np.zeros(ranks.shape)
    # Tied units are taken in both orders, so that none is favoured.
    for sign in (1, -1):
        order = np.argsort(ranks + sign * 1e-6 * np.arange(ranks.shape[1]), axis=1)
        at = np.arange(len(ranks))[:, None], order
        choices = SecondChoices(system, call_type, order, ranks[at] != NEVER)
        moved[at] += choices.applied_to(first.reshape(ranks.shape)[at], solution.workload) / 2
    arrivals = np.concatenate([moved.reshape(1, *first.shape), solution.arrivals[1:]])
    before, after = (
        np.einsum("ta,tau->u", system.rates, each.sum(axis=0) + solution.from_queue)
        for each in (solution.arrivals, arrivals)
    )
    odds = ratio(after, before, 1.0) * solution.workload / (1 - solution.workload + 1e-12)
    for _ in range(_ROUNDS):
        odds *= ratio(solution.workload.sum(), (odds / (1 + odds)).sum(), 1.0)
    lost_first = ((first - arrivals[0]) * (trips.ranks == 0)).sum(axis=2)
    note = tr(
        "The exact model allows for second choices only roughly. The approximation and the "
        "simulation follow them better."
    )
    return replace(
        solution,
        arrivals=arrivals,
        workload=odds / (1 + odds),
        p_first_choice=solution.p_first_choice - lost_first,
        notes=(*solution.notes, note),
    )
