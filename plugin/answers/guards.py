"""What a plan makes worse, which floors it meets, and what they cost."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

import numpy as np

from ...core.localities import localities_of
from ...core.notes import aside
from ...core.performance import Performance
from ...core.planning.constraints import Constraints
from ...core.search.guards import TOLERANCES, Limit, Setback, floors_of
from ...core.search.result import Optimization
from ...core.study.study import Study
from ...core.text import listing, number, percent, tr, trn

_PLACES_NAMED = 3


def setback_sentence(found: Sequence[Setback]) -> str:
    """Empty if there are none. A figure that is worse for all calls is not repeated by type."""
    overall = {each.key for each in found if each.call_type is None}
    texts = [each.text for each in found if each.call_type is None or each.key not in overall]
    return tr("What gets worse: {setbacks}.", setbacks="; ".join(texts)) if texts else ""


def cautions(study: Study, found: Optimization) -> str:
    """What a reader must know beside the gain. Empty if there is nothing."""
    missed = missed_floor_sentences(study, found.performance, found.constraints)
    return " ".join([setback_sentence(found.setbacks), *missed]).strip()


def guard_sentences(found: Optimization) -> list[str]:
    """The price of the floors, and the tolerance."""
    is_guarded = found.before and not (found.constraints.allow_worse or found.setbacks)
    return [*price_sentences(found), *([tolerance_sentence()] if is_guarded else [])]


def tolerance_sentence() -> str:
    return tr(
        "A plan is ruled out as worse than today if it loses {lost} more calls in every 100, if "
        "{share} fewer in every 100 are reached in time or get the right type of unit, or if a "
        "mean response grows by {time}.",
        lost=number(100 * TOLERANCES["p_loss"], 1),
        share=number(100 * TOLERANCES["coverage"], 1),
        time=percent(TOLERANCES["mean_response"], 0),
    )


def missed_floor_sentences(study: Study, plan: Performance, constraints: Constraints) -> list[str]:
    return [_missed(study, floor, plan) for floor in _missed_floors(plan, constraints)]


def missed_floor_notes(plan: Performance, constraints: Constraints) -> list[str]:
    """The remedy, since the answer's sentences have the fact."""
    remedy = tr("Ask for less, add units or sites, or allow more time.")
    if not constraints.allow_worse:
        remedy = tr("Ask for less, add units or sites, or allow plans that are worse than today.")
    note = aside(tr("No plan was found that meets every requirement."), remedy)
    return [note] if _missed_floors(plan, constraints) else []


def _missed_floors(plan: Performance, constraints: Constraints) -> list[Limit]:
    return [floor for floor in floors_of(plan, constraints) if floor.excess(plan).any()]


def _missed(study: Study, floor: Limit, plan: Performance) -> str:
    shown = floor.measure
    values = {
        "measure": floor.name(plan.system),
        "floor": shown.text(floor.bound),
        "worst": shown.text(floor.worst(plan)),
    }
    if not floor.by_atom:
        return tr("The requirement of {floor} ({measure}) is missed, at {worst}.", **values)
    excess = floor.excess(plan)
    worst_first = np.argsort(-excess, kind="stable")[: np.count_nonzero(excess)]
    return trn(
        "The requirement of {floor} ({measure}) is missed in one district, at {worst}: {places}.",
        "The requirement of {floor} ({measure}) is missed in {count} districts, the worst at "
        "{worst}: {places}.",
        len(worst_first),
        places=places_text(study, worst_first),
        **values,
    )


def places_text(study: Study, atoms: Iterable[int]) -> str:
    """Where these districts lie, by the first few names that people know."""
    return listing(localities_of(study, (study.atoms[at].id for at in atoms)), _PLACES_NAMED)


def worst_district_sentences(
    plan: Performance, constraints: Constraints, unfloored: Performance
) -> list[str]:
    return [
        tr(
            "In the worst-served district, the {measure} is {worst}, against {without} without "
            "the requirement.",
            measure=floor.name(plan.system),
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
        return [tr("The requirement for every district costs the city as a whole nothing.")]
    price = tr(
        "The requirement for every district has a price: the {measure} is {value}, against "
        "{without} without it.",
        measure=objective.shown_as.name.lower(),
        value=with_floor,
        without=without,
    )
    return [price, *worst_district_sentences(found.performance, found.constraints, unfloored)]
