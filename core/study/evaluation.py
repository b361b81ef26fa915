"""Evaluates a scenario whose units change by period: each period apart, then all together."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from functools import partial

import numpy as np

from ..arrays import Floats, ratio, weighted_mean
from ..errors import Cancelled, HypercubeError
from ..hypercube.approximate.model import can_approximate
from ..hypercube.evaluation import AUTO_SECONDS, choose_method, evaluate
from ..performance import CallMeasures, Curve, MultipleDispatch, Performance
from ..progress import SILENT, Progress
from ..system import System
from ..text import folded, tr
from ..week.shifts import Shift
from .scenario import Scenario
from .study import Study


def evaluate_scenario(
    study: Study, scenario: Scenario, method: str = "auto", progress: Progress = SILENT
) -> Performance:
    """By the hypercube model, following the scenario's plan if it has one."""
    shifts = study.shifts(scenario)
    if len(shifts) == 1:
        return evaluate(study.system(scenario), method, progress=progress)
    systems = [study.shift_system(scenario, shift) for shift in shifts]
    if method == "auto":
        method = common_method(study, [scenario])
    parts = []
    for at, (shift, system) in enumerate(zip(shifts, systems)):
        # Hours with no calls are solved with next to none, which leaves every unit idle.
        rates = system.rates if system.rates.any() else study.demand.mean_rates * 1e-9
        step = progress.part(at / len(shifts), (at + 1) / len(shifts))
        with naming_period(shift):
            parts.append(evaluate(replace(system, rates=rates), method, progress=step))
    hours = np.array([len(shift.period.hours) for shift in shifts], dtype=float)
    return _combined(main_system(study, scenario), parts, hours / hours.sum())


def main_system(study: Study, scenario: Scenario) -> System:
    """The whole fleet in the scenario's hours, each unit where it stands the longest."""
    hours: dict[str, Counter[str]] = {unit.id: Counter() for unit in scenario.units}
    for shift in study.shifts(scenario):
        for unit in shift.on_duty(scenario.units):
            if unit.site is not None:
                hours[unit.id][unit.site] += len(shift.period.hours)
    sites = {unit: at.most_common(1)[0][0] for unit, at in hours.items() if at}
    return study.system_during(scenario.moved(sites), study.period_of(scenario))


def plan_note() -> str:
    return tr(
        "The units follow a plan by period. Maps show each where it stands the longest, and "
        "workloads are shares of its hours on duty."
    )


@contextmanager
def naming_period(shift: Shift) -> Iterator[None]:
    try:
        yield
    except Cancelled:
        raise
    except HypercubeError as error:
        text = tr("Period “{name}”: {problem}", name=shift.period.name, problem=error)
        raise type(error)(text) from error


def common_method(study: Study, scenarios: Sequence[Scenario]) -> str:
    """One method for all scenarios and periods, so that no difference comes from the method."""
    fleets = [[study.shift_system(s, shift) for shift in study.shifts(s)] for s in scenarios]
    if not all(can_approximate(system) for systems in fleets for system in systems):
        return "exact"
    is_quick = all(
        choose_method(system, AUTO_SECONDS / len(systems)) == "exact"
        for systems in fleets
        for system in systems
        if system.units
    )
    return "exact" if is_quick else "approximate"


def _combined(system: System, parts: Sequence[Performance], time: Floats) -> Performance:
    """`time` is each part's share of the hours."""
    rates = np.array([part.system.rates for part in parts]) * time[:, None, None]
    weights = np.where(rates.any(axis=0), rates, time[:, None, None])
    type_rates = rates.sum(axis=2, keepdims=True)
    # Each part's units × the whole fleet.
    places = [(np.array(p.system.unit_ids)[:, None] == system.unit_ids) * 1.0 for p in parts]
    duty = np.array([share * place.sum(axis=0) for share, place in zip(time, places)])
    trips = np.array(
        [
            np.einsum("ta,tau->u", own[part.travels], part.dispatch[part.travels]) @ place
            for own, part, place in zip(rates, parts, places)
        ]
    )

    def by_unit(name: str, unit_weights: Floats) -> Floats:
        values = np.full(duty.shape, np.nan)
        for row, part, place in zip(values, parts, places):
            row[place.argmax(axis=1)] = getattr(part, name)
        return weighted_mean(values, unit_weights, axis=0)

    curves = [part.reached_by_type for part in parts if part.reached_by_type]
    measures = [part.calls.as_mapping() for part in parts]
    stacked = CallMeasures(**{name: np.array([m[name] for m in measures]) for name in measures[0]})
    shares = weights / weights.sum(axis=0)
    dispatches = [s[..., None] * p.dispatch @ at for s, p, at in zip(shares, parts, places)]
    settled = tr(
        "Each period is solved as if it lasted for ever. Use the simulation to see queues that "
        "carry over and the time that relocation takes."
    )
    return Performance(
        method=parts[0].method,
        system=replace(system, rates=rates.sum(axis=0)),
        calls=stacked.averaged(weights, 0),
        dispatch=np.sum(dispatches, axis=0),
        workload=np.nan_to_num(by_unit("workload", duty)),
        at_base_workload=np.nan_to_num(by_unit("at_base_workload", duty)),
        unit_travel=by_unit("unit_travel", trips),
        service_minutes=by_unit("service_minutes", trips + 1e-12 * duty),
        busy_distribution=time @ [_number_busy(part, len(system.units)) for part in parts],
        p_all_busy_no_queue=float(time @ [part.p_all_busy_no_queue for part in parts]),
        reached_by_type=partial(_reached, curves, type_rates) if curves else None,
        multiple=_multiple_dispatch(parts, type_rates),
        outside_by_period=by_unit("outside_share", trips),
        notes=(plan_note(), settled, *dict.fromkeys(n for part in parts for n in part.notes)),
    )


def _reached(curves: Sequence[Curve], rates: Floats, call_type: int, minutes: Floats) -> Floats:
    shares = np.array([curve(call_type, minutes) for curve in curves])
    return weighted_mean(shares, rates[:, call_type], axis=0)


def _number_busy(part: Performance, fleet: int) -> Floats:
    """The last entry is the chance that no unit on duty is free."""
    chances = np.zeros(fleet + 1)
    chances[: len(part.workload)] = part.busy_distribution[:-1]
    chances[-1] = part.busy_distribution[-1]
    return chances


def _multiple_dispatch(parts: Sequence[Performance], type_rates: Floats) -> MultipleDispatch | None:
    several = [part.multiple for part in parts if part.multiple is not None]
    if not several:
        return None
    served = type_rates * (1 - np.array([part.by_type.p_loss for part in parts]))[..., None]
    exactly = np.nan_to_num(served * np.array([each.sent_share for each in several]))
    at_least = exactly[..., ::-1].cumsum(axis=2)[..., ::-1]
    minutes = np.array([each.arrival_minutes for each in several])
    return MultipleDispatch(
        ratio(exactly.sum(axis=0), at_least.sum(axis=0)[:, :1]), weighted_mean(minutes, at_least, 0)
    )


def in_the_same_hours(scenarios: Sequence[Scenario]) -> list[Scenario]:
    """Divides every scenario's week into the periods of the others' plans too.

    Solved by period, a scenario meets the congestion of its peak, which a mean over all hours
    hides. So only scenarios that are divided alike can be compared.
    """
    planned = {folded(shift.period.name): shift.period for s in scenarios for shift in s.plan}

    def divided(scenario: Scenario) -> Scenario:
        own = {folded(shift.period.name) for shift in scenario.plan}
        lent = (Shift(period, {}) for key, period in planned.items() if key not in own)
        return replace(scenario, plan=(*scenario.plan, *lent))

    return [divided(scenario) for scenario in scenarios]


def evaluate_alike(
    study: Study, scenarios: Sequence[Scenario], method: str = "auto", progress: Progress = SILENT
) -> list[Performance]:
    scenarios = in_the_same_hours(scenarios)
    if method == "auto":
        method = common_method(study, scenarios)
    performances = []
    for at, scenario in enumerate(scenarios):
        part = progress.part(at / len(scenarios), (at + 1) / len(scenarios))
        part.update(0, tr("Evaluating “{name}”", name=scenario.name))
        try:
            performances.append(evaluate_scenario(study, scenario, method, part))
        except Cancelled:
            raise
        except HypercubeError as error:
            text = tr("Scenario “{name}”: {problem}", name=scenario.name, problem=error)
            raise type(error)(text) from error
    return performances


def as_evaluated(scenario: Scenario, performance: Performance) -> Scenario:
    """With its units where the maps draw them, which a plan by period decides."""
    return replace(scenario, units=performance.system.units, plan=())
