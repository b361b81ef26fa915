"""The simulator in place of a model: the same service and assumptions, and the same figures."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property, partial
from typing import Any

import numpy as np

from ..arrays import ratio, weighted_mean
from ..crews import Crews, CrewSource
from ..hypercube.service_times import is_calibrated
from ..notes import Note
from ..performance import Hourly, Performance
from ..progress import Progress
from ..simulation.inputs import Inputs
from ..simulation.outcome import Outcome
from ..simulation.run import FEWEST_REPLICATIONS, REPLICATIONS, simulate_together
from ..simulation.stages import Stages, single_stage
from ..system import System
from ..text import tr
from ..week.week import Rosters

_SEED, _REPLICATIONS = 0, 10
_CALLS_PER_UNIT, _USUAL_CALLS = 4000, (200_000, 600_000)
CHECKING_CALLS = 200_000  # as in a check by simulation, which so gives the same figures
_GLIMPSE_CALLS = 10_000
_FEWEST_CALLS = 40_000  # chance then errs about as much as a doubtful model does
_CALLS_A_SECOND = 50_000
_BY_UNIT = (
    *("dispatch", "workload", "at_base_workload", "service_minutes", "outside_by_period"),
    *("unit_travel", "unit_travel_by_type"),
)


def calls_within(system: System, seconds: float) -> int:
    """How many to simulate: none if the time is too short for any use."""
    usual = np.clip(_CALLS_PER_UNIT * len(system.units), *_USUAL_CALLS)
    calls = min(usual, seconds * _CALLS_A_SECOND)
    return int(calls) if calls >= _FEWEST_CALLS else 0


def simulate(fine: System, calls: int, progress: Progress) -> Outcome:
    """Of a system that has no cells, or has them as its atoms."""
    inputs = Inputs.as_modelled(fine)
    if fine.week is not None and not fine.week.is_steady:
        inputs = _with_service_shape(inputs, *fine.week.service)
    return simulate_together([inputs], calls, _SEED, _REPLICATIONS, progress=progress)[0]


def played(
    system: System, inputs: Inputs | None, progress: Progress, *, is_glimpse: bool = False
) -> Performance:
    """A service with move-up: always on the same calls, of which a glimpse has only a few."""
    inputs = inputs or Inputs.as_modelled(system)
    calls, runs = (
        (_GLIMPSE_CALLS, FEWEST_REPLICATIONS) if is_glimpse else (CHECKING_CALLS, REPLICATIONS)
    )
    progress.update(0, tr("Simulating"))
    outcome = simulate_together([inputs], calls, _SEED, runs, progress=progress)[0]
    why = Note(
        tr(
            "These figures are simulated, because the hypercube model cannot follow move-up. They "
            "vary a little by chance, most of all in small areas."
        )
    )
    found = with_chance(outcome)
    return replace(
        as_a_model(system, outcome),
        without_each_run=found.without_each_run,
        notes=(why, *found.notes),
    )


def with_chance(outcome: Outcome) -> Performance:
    """Such that a comparison with another on the same calls allows for chance."""
    return replace(outcome.performance, without_each_run=outcome.without_each)


def as_a_model(fine: System, outcome: Outcome) -> Performance:
    """With figures by hour, and without the units that work in none of the hours that count."""
    found = outcome.performance
    units = [found.system.unit_ids.index(unit) for unit in fine.unit_ids]
    by_unit: dict[str, Any] = {
        name: values[..., units]
        for name in _BY_UNIT
        if (values := getattr(found, name)) is not None
    }
    by_unit["dispatch"] = np.nan_to_num(by_unit["dispatch"])
    others = set(found.system.unit_ids) - set(fine.unit_ids)
    return replace(
        found,
        system=fine,
        busy_distribution=np.add.reduceat(found.busy_distribution, np.arange(len(units) + 1)),
        crews=found.crews and partial(_crews_among, units, found.crews),
        hourly=_hourly(fine, outcome),
        half_widths=_without(others, found.half_widths),
        notes=tuple(outcome.cautions()),
        **by_unit,
    )


@dataclass(frozen=True, eq=False)
class _OneShapedStage(Inputs):
    variation: float = 1.0

    @cached_property
    def stages(self) -> tuple[Stages, ...]:
        return _shaped_stages(self.system, self.variation)


def _shaped_stages(system: System, variation: float) -> tuple[Stages, ...]:
    return tuple(
        replace(own, on_scene=replace(own.on_scene, shape="gamma", variation=variation))
        for own in map(single_stage, system.call_types)
    )


def _with_service_shape(inputs: Inputs, variation: float, way_back_minutes: float) -> Inputs:
    """As the week's backlog has it. Where the way back counts, units drive there and back."""
    system = inputs.system
    if way_back_minutes and is_calibrated(system):
        minutes = 60 / system.service_rates
        travel = np.array([unit.travel_in_service for unit in system.units], dtype=float)
        factor = np.average(system.service_factors, weights=system.rates.sum(axis=1))
        rest = minutes - travel * (1 + 1 / factor)
        if (rest > travel).all():
            staged = _shaped_stages(system, variation * minutes.mean() / rest.mean())
            return replace(inputs, staged=staged, pace=rest, returns=True)
    return inputs if variation == 1 else _OneShapedStage(**vars(inputs), variation=variation)


def _hourly(fine: System, outcome: Outcome) -> Hourly | None:
    week = fine.week
    if week is None or outcome.inputs.is_steady:
        return None
    sums, known = outcome.sums, np.where(week.counted, 1.0, np.nan)
    calls, rates = sums["hour_served"] + sums["hour_lost"], week.type_rates(fine.rates)
    coverage = ratio(sums["hour_in_time"], sums["hour_judged"])
    # The whole weighs calls by their rates, not by those that happened to come.
    found = outcome.performance
    mean = weighted_mean(coverage, rates @ ~np.isnan(found.by_type.coverage))
    return Hourly(
        calls_per_hour=known * rates.sum(axis=1),
        units_on_duty=known * Rosters.of(fine, week).is_on_duty.sum(axis=1),
        coverage=np.clip(coverage + found.coverage - mean, 0.0, 1.0),
        p_wait=known * ratio(sums["hour_waited"], calls, 0.0),
        p_loss=known * ratio(sums["hour_lost"], calls, 0.0),
    )


def _crews_among(units: list[int], source: CrewSource) -> Crews:
    crews = source()
    kept = (np.isin(crews.units, units) | (crews.units < 0)).all(axis=1)
    places = np.full(max(units) + 2, -1)  # the last for a crew's empty places
    places[units] = np.arange(len(units))
    return Crews(crews.cell[kept], places[crews.units[kept]], crews.share[kept])


def _without(unit_ids: set[str], widths: Mapping[str, Any]) -> dict[str, Any]:
    def own(key: str, value: Any) -> Any:
        if key == "call_types":
            return {kind: _without(unit_ids, each) for kind, each in value.items()}
        if isinstance(value, dict):
            return {unit: width for unit, width in value.items() if unit not in unit_ids}
        return value

    return {key: own(key, value) for key, value in widths.items()}
