"""Simulates the scenarios of a study, with all that the study knows beyond the hypercube model."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..arrays import Floats, Ints, ratio
from ..input_checks import check_system
from ..performance import Performance
from ..progress import SILENT, Progress
from ..study.evaluation import main_system, naming_period
from ..study.scenario import Scenario
from ..study.study import Study
from ..system import System, Unit
from ..week.period import HOURS_PER_WEEK
from . import week
from .arrivals import Poisson
from .assumptions import ONE_STAGE, Assumptions
from .inputs import Inputs
from .logged_stages import LoggedStages
from .pace import Pilot
from .run import CALLS, inputs_as_modelled, simulate_together

_FROM_THE_LOG = Assumptions()


def simulate_scenario(
    study: Study,
    scenario: Scenario,
    *,
    assumptions: Assumptions = _FROM_THE_LOG,
    calls: int = CALLS,
    seconds: float | None = None,
    seed: int = 0,
    progress: Progress = SILENT,
) -> Performance:
    all_inputs = inputs_of(study, [scenario], assumptions, progress)
    return simulate_together(all_inputs, calls, seed, seconds=seconds, progress=progress)[
        0
    ].performance


def inputs_of(
    study: Study, scenarios: Sequence[Scenario], asked: Assumptions, progress: Progress = SILENT
) -> list[Inputs]:
    usual = Poisson.constant(study.demand.mean_rates)
    if asked.arrivals != "constant":
        usual = week.usual_arrivals(study.demand)
    all_inputs = [_inputs(study, scenario, asked.arrivals, usual) for scenario in scenarios]
    if asked.times == ONE_STAGE:
        return all_inputs
    logged, hospitals = LoggedStages(study.demand.log, asked), _hospital_minutes(study)

    def staged(inputs: Inputs, what_if: bool) -> Inputs:
        return replace(
            inputs,
            staged=logged.stages(inputs.system.call_types, what_if=what_if),
            pace=np.ones(len(inputs.system.units)),
            returns=logged.returns,
            hospital_minutes=hospitals,
        )

    all_inputs = [staged(inputs, what_if=True) for inputs in all_inputs]
    if asked.on_scene_minutes is not None:
        return all_inputs
    today = main_system(study, study.scenario())
    check_system(today)
    pilot = Pilot.of(staged(Inputs.as_modelled(today), what_if=False), progress.quiet())
    return [replace(inputs, pace=pilot.paces(inputs.system.units)) for inputs in all_inputs]


def _inputs(study: Study, scenario: Scenario, arrivals: str, usual: Poisson) -> Inputs:
    """The whole week is played, so that a period inherits the calls of the hours before it."""
    if arrivals == "constant" and len(study.shifts(scenario)) == 1:
        return inputs_as_modelled(study.system(scenario))
    system, period = main_system(study, scenario), study.period_of(scenario)
    check_system(system)
    counted = np.ones(HOURS_PER_WEEK)
    if period is not None:
        counted = np.isin(np.arange(HOURS_PER_WEEK), period.hours) * 1.0
    inputs = Inputs(
        system,
        usual.scaled(ratio(system.rates.ravel(), usual.mean_rates(counted), 1.0)),
        *_shifts(study, scenario, system),
        counted_hours=counted,
        road_factors=study.road_factors(scenario) * (study.travel.factor if study.travel else 1.0),
    )
    if arrivals != "replay":
        return inputs
    demand = study.demand.mean_rates.ravel()
    usual = usual.scaled(ratio(demand, usual.mean_rates(np.ones(HOURS_PER_WEEK)), 1.0))
    atom_factors = [scenario.atom_factors.get(atom.id, 1.0) for atom in study.atoms]
    factors = scenario.demand_factor * np.tile(atom_factors, len(system.call_types))
    return replace(inputs, replay=week.replay(study, usual, factors))


def _shifts(study: Study, scenario: Scenario, whole: System) -> tuple[tuple[System, ...], Ints]:
    """Each different placement of the week, and which of them holds in each hour."""
    systems: dict[tuple[Unit, ...], System] = {}
    of_hour = np.zeros(HOURS_PER_WEEK, dtype=int)
    for shift in study.shifts(replace(scenario, period=None)):
        units = shift.on_duty(scenario.units)
        if units not in systems:
            # Only its lists are needed, and the log may cover none of its hours.
            all_hours = replace(shift.period, hours=tuple(range(HOURS_PER_WEEK)))
            system = study.shift_system(scenario, replace(shift, period=all_hours))
            systems[units] = replace(system, rates=whole.rates)
            with naming_period(shift):
                check_system(systems[units])
        of_hour[list(shift.period.hours)] = list(systems).index(units)
    return tuple(systems.values()), of_hour


def _hospital_minutes(study: Study) -> Floats | None:
    """Routed from the hospitals, and taken to be the same in both directions."""
    xy = [(site.x, site.y) for site in study.hospitals if site.x is not None]
    if not xy or study.router is None:
        return None
    return study.router.minutes_to_points(np.array(xy, dtype=float))
