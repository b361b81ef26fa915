"""Second choices for the exact model, whose chain always sends the first free unit."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...arrays import Floats, ratio
from ...dispatch.ranks import NEVER
from ...dispatch.second_choices import SecondChoices, second_choice_shares
from ...notes import aside
from ...text import tr
from ..solution import Solution
from ..trips import Trips

_ROUNDS = 20


def with_second_choices(trips: Trips, solution: Solution) -> Solution:
    """Calls move down their lists, and who is free first follows the workloads that this gives."""
    system, first = trips.system, solution.arrivals[0]
    if not second_choice_shares(system).any():
        return solution
    ranks = trips.ranks.reshape(-1, len(system.units))
    call_type, rows = np.arange(len(ranks)) // len(system.atoms), np.arange(len(ranks))[:, None]
    # Tied units are taken in both orders, so that none is favoured.
    orders = [
        np.argsort(ranks + tilt * np.arange(ranks.shape[1]), axis=1) for tilt in (1e-6, -1e-6)
    ]
    choices = [SecondChoices(system, call_type, own, ranks[rows, own] != NEVER) for own in orders]

    def calls(first_sent: Floats) -> Floats:
        others = solution.arrivals[1:].sum(axis=0) + solution.from_queue
        return np.einsum("ta,tau->u", system.rates, first_sent + others)

    old = workload = np.clip(solution.workload, 1e-9, 1 - 1e-9)
    for _ in range(_ROUNDS):
        moved = np.zeros(ranks.shape)
        for order, second in zip(orders, choices):
            was = first.reshape(ranks.shape)[rows, order]
            busier = (workload / old)[order]
            free = was * ((1 - workload) / (1 - old))[order] * busier.cumprod(axis=1) / busier
            free *= ratio(was.sum(axis=1), free.sum(axis=1), 0.0)[:, None]
            moved[rows, order] += second.applied_to(free, workload) / 2
        sent = moved.reshape(first.shape)
        odds = old * ratio(calls(sent), calls(first), 1.0) / (1 - workload)
        workload = np.clip((workload + odds / (1 + odds)) / 2, 1e-9, 1 - 1e-9)
    arrivals = np.concatenate([sent[None], solution.arrivals[1:]])
    lost_first = ((first - arrivals[0]) * (trips.ranks == 0)).sum(axis=2)
    note = aside(
        tr("The exact model allows for second choices only roughly."),
        tr("The approximation and the simulation follow them better."),
    )
    return replace(
        solution,
        arrivals=arrivals,
        workload=workload,
        p_first_choice=solution.p_first_choice - lost_first,
        notes=(*solution.notes, note),
    )
