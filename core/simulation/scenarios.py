"""Simulates the scenarios of a study, with all that the study knows beyond the hypercube model."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..arrays import Floats, ratio
from ..performance import Performance
from ..progress import SILENT, Progress
from ..study.scenario import Scenario
from ..study.study import Study
from ..week.period import HOURS_PER_WEEK
from ..week.week import staffed_by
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
    all_inputs = [_inputs(study, scenario, asked.arrivals) for scenario in scenarios]
    if asked.times == ONE_STAGE:
        return all_inputs
    logged, hospitals = (
        LoggedStages(study.demand.log, asked, bool(study.match)),
        _hospital_minutes(study),
    )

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
    today = _inputs(study, replace(study.scenario(), move_up=None), "hourly")
    pilot = Pilot.of(staged(today, what_if=False), progress.quiet())
    return [replace(inputs, pace=pilot.paces(inputs.system.units)) for inputs in all_inputs]


def _inputs(study: Study, scenario: Scenario, arrivals: str) -> Inputs:
    """The whole week is played, so that a period inherits the calls of the hours before it."""
    is_steady = arrivals == "constant" and len(study.shifts(scenario)) == 1
    hours = "mean" if is_steady else "week"
    system = replace(study, modelling=replace(study.modelling, hours=hours)).system(scenario)
    if is_steady:
        return inputs_as_modelled(staffed_by(system, system.units))
    if system.week is not None:
        # With the units of the other hours in their places in the fleet, and on the lists.
        fleet = {unit.id: unit for unit in system.units + system.week.other_units}
        system = replace(
            system,
            units=tuple(fleet[unit.id] for unit in scenario.units),
            call_types=scenario.call_types,
            week=replace(system.week, other_units=()),
        )
    inputs = inputs_as_modelled(system)
    is_open = inputs.rates.level > 0
    if arrivals == "constant":
        return replace(inputs, rates=replace(Poisson.constant(system.rates), level=is_open * 1.0))
    if arrivals != "replay":
        return inputs
    usual, demand = week.usual_arrivals(study.demand), study.demand.mean_rates.ravel()
    usual = usual.scaled(ratio(demand, usual.mean_rates(np.ones(HOURS_PER_WEEK)), 1.0))
    usual = replace(usual, level=usual.level * is_open)
    atom_factors = [scenario.atom_factors.get(atom.id, 1.0) for atom in study.atoms]
    factors = scenario.demand_factor * np.tile(atom_factors, len(system.call_types))
    return replace(inputs, replay=week.replay(study, usual, factors))


def _hospital_minutes(study: Study) -> Floats | None:
    xy = [(site.x, site.y) for site in study.hospitals if site.x is not None]
    if not xy or study.router is None:
        return None
    return study.router.minutes_to_points(np.array(xy, dtype=float))
