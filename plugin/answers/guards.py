"""What a plan makes worse, which floors it meets, and what they cost."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...core.performance import Performance
from ...core.planning.constraints import Constraints
from ...core.search.guards import TOLERANCES, Limit, Setback, floors_of
from ...core.search.result import Optimization
from ...core.text import listing, number, percent, tr

_DISTRICTS_NAMED = 5


def setback_sentence(found: Sequence[Setback]) -> str:
    return tr("This gets worse – {setbacks}.", setbacks="; ".join(each.text for each in found))


def leading_sentences(found: Optimization) -> list[str]:
    """What a reader must know before the gain."""
    return [
        *([found.shortage.note] if found.shortage else []),
        *([setback_sentence(found.setbacks)] if found.setbacks else []),
        *missed_floor_sentences(found.performance, found.constraints),
    ]


def guard_sentences(found: Optimization) -> list[str]:
    """The price of the floors, and the tolerance."""
    is_guarded = found.before and not (found.constraints.allow_worse or found.setbacks)
    return [*price_sentences(found), *([tolerance_sentence()] if is_guarded else [])]


def tolerance_sentence() -> str:
    return tr(
        "A plan counts as worse than today, and is ruled out, from {lost} points more calls lost, "
        "{share} points less of any other share, or a mean response {time} longer.",
        lost=number(100 * TOLERANCES["p_loss"], 1),
        share=number(100 * TOLERANCES["coverage"], 1),
        time=percent(TOLERANCES["mean_response"], 0),
    )


def missed_floor_sentences(plan: Performance, constraints: Constraints) -> list[str]:
    missed = [floor for floor in floors_of(plan, constraints) if floor.excess(plan).any()]
    remedy = tr("Lower it, add units or sites, or allow more time.")
    if not constraints.allow_worse:
        remedy = tr("Lower it, add units or sites, or allow plans that are worse than today.")
    return [*(_missed(floor, plan) for floor in missed), *([remedy] if missed else [])]


def _missed(floor: Limit, plan: Performance) -> str:
    shown = floor.measure
    values = {
        "measure": floor.name(plan.system),
        "floor": shown.text(floor.bound),
        "worst": shown.text(floor.worst(plan)),
    }
    if not floor.by_atom:
        return tr("The floor of {floor} is missed – {measure}: {worst}.", **values)
    excess = floor.excess(plan)
    worst_first = np.argsort(-excess, kind="stable")[: np.count_nonzero(excess)]
    return tr(
        "The floor of {floor} is missed in {districts} – {measure}: {worst} in the worst.",
        districts=listing((plan.system.atoms[at] for at in worst_first), _DISTRICTS_NAMED),
        **values,
    )


def worst_district_sentences(
    plan: Performance, constraints: Constraints, unfloored: Performance
) -> list[str]:
    return [
        tr(
            "{measure} in the worst-served district: {worst}, against {without} with no floor.",
            measure=floor.measure.name,
            worst=floor.measure.text(floor.worst(plan)),
            without=floor.measure.text(floor.worst(unfloored)),
        )
        for floor in floors_of(plan, constraints)
        if floor.by_atom
    ]


def price_sentences(found: Optimization) -> list[str]:
    unfloored, objective = found.unfloored, found.objective
    if unfloored is None:
        return []
    with_floor, without = objective.text(found.cost), objective.text(objective.cost(unfloored))
    if with_floor == without:
        return [tr("The floor for the districts costs nothing.")]
    price = tr(
        "The floor for the districts has a price – {measure}: {value}, against {without} with no "
        "floor.",
        measure=objective.shown_as.name,
        value=with_floor,
        without=without,
    )
    return [price, *worst_district_sentences(found.performance, found.constraints, unfloored)]
