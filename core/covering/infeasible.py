"""Why a model has no plan, and what would give it one."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ..errors import ModelError
from ..planning.budget import Budget
from ..text import listing, number, tr, trn
from .fleets import Fleet, fleets
from .least import Least, least_bases, least_standard, least_units, reachable_standard
from .milp.process import Solver
from .models import Load
from .paper import unreachable_atoms
from .request import PlanPeriod, Request
from .request_to_problem import erlangs
from .times import Times

_MOST_UNITS_TRIED = 500


class Infeasible(ModelError):
    """No plan meets the model's demands. Each `least_…` would give one, or is None."""

    def __init__(
        self,
        *sentences: str,
        unreachable: Sequence[str] = (),
        least_standard: float | None = None,
        least_units: int | None = None,
        least_bases: int | None = None,
    ) -> None:
        super().__init__(" ".join(sentences))
        self.unreachable = tuple(unreachable)
        self.least_standard, self.least_units = least_standard, least_units
        self.least_bases = least_bases

    def to_dict(self) -> dict[str, Any]:
        return {
            "status": "infeasible",
            "reason": str(self),
            "unreachable": list(self.unreachable),
            "least_standard": self.least_standard,
            "least_units": self.least_units,
            "least_bases": self.least_bases,
        }


def _out_of_reach(
    request: Request, missed: Sequence[str], budget: Budget, solver: Solver
) -> Infeasible:
    least = (
        None if request.model.key == "lscp" else _lesser(least_standard, request, budget, solver)
    )
    floors = (reachable_standard(rule, Times(rule)) for rule in _rules(request))
    standard = least.amount if least else min(floors)
    return Infeasible(
        unreachable_sentence(missed),
        tr("Add sites near them, or allow {minutes} min.", minutes=number(_up(standard), 1)),
        unreachable=missed,
        least_standard=_up(standard),
    )


def unreachable_sentence(atoms: Sequence[str]) -> str:
    """A district counts even if only one call type, or one period, is out of reach."""
    return trn(
        "No allowed site is near enough to reach all calls in time in this district: {names}.",
        "No allowed site is near enough to reach all calls in time in {count} districts: {names}.",
        len(atoms),
        names=listing(atoms),
    )


def explain(request: Request, budget: Budget, solver: Solver) -> Infeasible:
    """For a request of which no plan was found."""
    must_reach = request.model.reaches_all and request.model.key != "p_centre"
    if must_reach and (missed := unreachable_atoms(request, Times(request))):
        return _out_of_reach(request, missed, budget, solver)
    if request.model.key == "lscp":
        free = _lesser(least_units, replace(request, max_bases=None), budget, solver)
        bases = None if free is None else len({*free.placement.ravel().tolist()} | _fixed(request))
        return _too_few_bases(request, bases)
    bases = least_bases(request, budget.part(0.3), solver)
    if bases is None or bases > (request.max_bases or bases) or not must_reach:
        return _too_few_bases(request, bases)
    sentences = [tr("No plan was found in which this fleet reaches every district in time.")]
    standard = _lesser(least_standard, request, budget.part(0.5), solver)
    if standard is not None:
        minutes = number(_up(standard.amount), 1)
        sentences.append(tr("A standard of {minutes} min would do.", minutes=minutes))
    fleet = _lesser(least_units, request, budget, solver)
    if fleet is not None:
        types = Counter(unit.type for unit in fleet.request.system.units)
        units = ", ".join(
            f"{number(count)} {name}" if name else trn("{count} unit", "{count} units", count)
            for name, count in types.items()
        )
        sentences.append(tr("At the present standard it takes {units} on duty.", units=units))
    return Infeasible(
        *sentences,
        least_standard=standard and _up(standard.amount),
        least_units=fleet and int(fleet.amount),
    )


def _rules(request: Request) -> list[Request]:
    """To reach every cell gives a plan, and so does reaching each atom on average."""
    return [request] if request.cells is None else [request, request.in_whole_atoms]


def _lesser(
    find: Callable[[Request, Budget, Solver], Least | None],
    request: Request,
    budget: Budget,
    solver: Solver,
) -> Least | None:
    rules = _rules(request)
    found = [find(own, budget.part(1 / (len(rules) - at)), solver) for at, own in enumerate(rules)]
    return min(filter(None, found), key=lambda least: least.amount, default=None)


def overload_notes(request: Request, times: Times) -> list[str]:
    """Of fleets so busy that the model counts no call as covered. Raises if all are."""
    found = {
        (plan_period, fleet): _units_needed(request, plan_period, fleet, times)
        for fleet in fleets(request.system, request.by_type)
        for plan_period in request.plan_periods
    }
    notes, needs = [], []
    for fleet in dict.fromkeys(fleet for _, fleet in found):
        short = {s.name: n for (s, own), n in found.items() if own == fleet and n != 0}
        if not short:
            continue
        note = tr("The units are too busy for this model to count any call.")
        if names := ", ".join(filter(None, fleet.unit_types)):
            note = tr(
                "The units ({types}) are too busy for this model to count any call.", types=names
            )
        if len(short) < len(request.plan_periods):
            note += " " + tr("Periods: {names}.", names=listing(short))
        needs.append(None if None in short.values() else max(n or 0 for n in short.values()))
        if needs[-1] is not None:
            note += " " + tr("It takes at least {count} of them.", count=number(needs[-1]))
        notes.append(note)
    if 0 not in found.values():
        total = None if None in needs else sum(n or 0 for n in needs)
        advice = tr("Add units, ask for less reliability, or choose another model.")
        raise Infeasible(*notes, advice, least_units=total)
    return notes


def _units_needed(
    request: Request, plan_period: PlanPeriod, fleet: Fleet, times: Times
) -> int | None:
    """0 if those on duty are enough for some call to count; None if no number is."""
    on_duty = sum(unit.type in fleet.unit_types for unit in plan_period.system.units)
    if not on_duty or request.model.worth is None:
        return 0
    offered = erlangs(request, plan_period, fleet)
    local = [(times.neighbours(plan_period, kind) @ offered).min() for kind in fleet.call_types]
    for units in range(on_duty, on_duty + _MOST_UNITS_TRIED):
        load = Load(
            units,
            offered.sum(),
            np.array([[min(local)]]),
            request.reliability,
            request.most_counted,
        )
        if request.model.worth(load).any():
            return 0 if units == on_duty else units
    return None


def _too_few_bases(request: Request, bases: int | None) -> Infeasible:
    if bases is not None and request.max_bases is not None and bases > request.max_bases:
        text = trn(
            "No plan was found with only {count} base. Allow {least}.",
            "No plan was found with at most {count} bases. Allow {least}.",
            request.max_bases,
            least=number(bases),
        )
        return Infeasible(text, least_bases=bases)
    sentences = [
        tr(
            "No plan was found in which the allowed sites have room for the fleet. Offer more "
            "sites, raise their capacity, or allow more time."
        )
    ]
    if request.model.one_a_base:
        sentences.append(tr("This model puts at most one unit of each type at a base."))
    return Infeasible(*sentences)


def _fixed(request: Request) -> set[int]:
    return {request.system.sites.index(site) for site in request.fixed}


def _up(minutes: float) -> float:
    """To a tenth, so that the figure shown will itself do."""
    return math.ceil(10 * minutes - 1e-6) / 10
