"""Fits a straight line to the trips in the log; and undoes that, or a whole match."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..arrays import Floats
from ..demand.measured_times import measure_times
from ..places import xy_of
from ..progress import SILENT, Progress
from ..roads.travel_times import rerouted
from ..study.carrying import carried
from ..study.records import TravelCalibration, UnitMatch
from ..study.study import Study
from ..study.todays_fleet import calibrated_units
from ..system import Unit
from ..text import tr
from ..week.period import Period
from .durations import call_log
from .travel_fit import TravelLine, class_factors, fit_line, period_factor
from .trips import StationTrips, TooFewTrips, station_trips
from .unit_stations import match_figures, match_units


@dataclass(frozen=True, eq=False)
class Calibrated:
    study: Study
    record: TravelCalibration
    matches: list[UnitMatch]
    trips: StationTrips
    line: TravelLine
    road_minutes: Floats  # by trip, at the calibrated speeds of the classes
    built_minutes: Floats  # by trip, as the study was built


def calibrate_travel(
    study: Study, stations: Mapping[str, str] | None = None, progress: Progress = SILENT
) -> Calibrated:
    """Always starts from the times as they were built. `stations` is as `match_units` takes it."""
    log, stations = call_log(study), stations or given_stations(study)
    study = uncalibrated(study, progress.part(0, 0.25), keep_fleet=True)
    matches = match_units(study, log, stations)
    progress.update(0.25, tr("Fitting the travel times"))
    trips = station_trips(study, log, matches)
    by_class = trips.road_minutes(study.router, progress.part(0.25, 0.5))
    built = road = by_class.sum(axis=1)
    line = fit_line(trips.minutes, road, trips.resolution)
    _check_slope(line)
    factors = class_factors(trips.minutes, by_class, line)
    changed = with_class_factors(study, factors, progress.part(0.5, 0.8))
    if changed is not study:  # other routes may now be the fastest
        road = trips.road_minutes(changed.router, progress.part(0.8, 1)).sum(axis=1)
        line = fit_line(trips.minutes, road, trips.resolution)
    periods = [_fitted_period(period, trips, road, line) for period in study.periods]
    changed = _with_travel(changed, line.fixed_minutes, line.factor, line.spread)
    changed = with_periods(changed, periods)
    record = TravelCalibration(
        fixed_minutes=float(line.fixed_minutes),
        factor=float(line.factor),
        spread=float(line.spread),
        class_factors=tuple(factors.tolist()),
        periods=tuple(periods),
        periods_before=study.periods,
        trips=int(line.kept.sum()),
        outliers=int((~line.kept).sum()),
        not_back=int(trips.not_back),
        stations=dict(stations),
    )
    changed = replace(changed, calibration=record)
    matched = match_figures(study, log, matches)
    return Calibrated(_with_service_kept(study, changed), record, matched, trips, line, road, built)


def given_stations(study: Study) -> dict[str, str]:
    """The stations that the user gave for the log's units when the study was calibrated."""
    return dict(study.calibration.stations) if study.calibration else {}


def uncalibrated(study: Study, progress: Progress = SILENT, *, keep_fleet: bool = False) -> Study:
    """`keep_fleet` is about one that was taken from the log."""
    record = study.calibration
    if record is None:
        return study
    call_log(study)  # which tells the measured travel times from the modelled ones
    factors = {period.id: period.travel_factor for period in record.periods_before}
    periods = [replace(p, travel_factor=factors.get(p.id, p.travel_factor)) for p in study.periods]
    changed = with_class_factors(study, 1 / np.array(record.class_factors), progress)
    changed = with_periods(_with_travel(changed, 0.0, 1.0, 0.0), periods)
    changed = replace(changed, calibration=None)
    if record.match is None:
        return _with_service_kept(study, changed)
    before, after = record.match.before, record.match.after
    if keep_fleet and record.match.fleet_from_log:
        kinds = (
            replace(old, rule=replace(new.rule, second_choice_share=0.0), priority=new.priority)
            for old, new in zip(before.call_types, after.call_types)
        )
        before = replace(after, call_types=tuple(kinds))
    scenarios = (carried(each, after, before) for each in changed.scenarios)
    return replace(changed, scenarios=tuple(scenarios))


def _check_slope(line: TravelLine) -> None:
    if line.factor <= 3 * line.factor_error + 1e-6:
        raise TooFewTrips(
            tr(
                "Travel times cannot be fitted to the log: its trips take no longer when the "
                "call is farther from the station. Check the stamps and the stations of the "
                "units."
            )
        )


def _fitted_period(period: Period, trips: StationTrips, road: Floats, line: TravelLine) -> Period:
    inside = np.isin(trips.week_hour, period.hours)
    factor = period_factor(trips.minutes, road, line, inside, period.travel_factor)
    return replace(period, travel_factor=factor)


def with_class_factors(study: Study, factors: Floats, progress: Progress) -> Study:
    if study.router is None or study.travel is None or (factors == 1).all():
        return study
    router = study.router.with_class_factors(factors)
    sites_xy = xy_of(study.sites)
    return replace(study, router=router, travel=rerouted(study.travel, router, sites_xy, progress))


def _with_travel(study: Study, fixed_minutes: float, factor: float, spread: float) -> Study:
    travel = study.travel and replace(
        study.travel,
        fixed_minutes=fixed_minutes,
        factor=factor,
        spread=spread,
        ramp_minutes=0.0,
    )
    return replace(study, travel=travel)


def with_periods(study: Study, periods: Sequence[Period]) -> Study:
    """Plans hold copies of the study's periods, which must follow."""
    new = dict(zip(study.periods, periods))
    scenarios = (
        replace(s, plan=tuple(replace(at, period=new.get(at.period, at.period)) for at in s.plan))
        for s in study.scenarios
    )
    return replace(study, periods=tuple(periods), scenarios=tuple(scenarios))


def _with_service_kept(old: Study, new: Study) -> Study:
    """Today's service times are known, so new travel times must not change them.

    Where the travel inside them was itself measured, it stays. Where it came from the model, it
    follows the model.
    """
    times = measure_times(old.demand)
    measured = {each.travel for each in (times.overall, *times.by_unit_type.values())} | {None}
    if all(u.travel_in_service in measured for each in old.scenarios for u in each.units):
        return new
    before, after = _modelled_travel(old), _modelled_travel(new)
    growth = {name: after[name] / minutes for name, minutes in before.items() if name in after}
    usual = float(np.mean(list(growth.values()) or [1.0]))

    def kept(unit: Unit) -> Unit:
        if unit.travel_in_service is None or unit.travel_in_service in measured:
            return unit
        minutes = unit.travel_in_service * growth.get(unit.type, usual)
        return replace(unit, travel_in_service=minutes if minutes < unit.service_minutes else None)

    scenarios = (replace(each, units=tuple(map(kept, each.units))) for each in new.scenarios)
    return replace(new, scenarios=tuple(scenarios))


def _modelled_travel(study: Study) -> dict[str, Any]:
    """By unit type, for the baseline."""
    units = tuple(replace(unit, travel_in_service=None) for unit in study.scenario().units)
    fleet = calibrated_units(study, replace(study.scenario(), units=units), however_long=True)
    return {unit.type: unit.travel_in_service for unit in fleet if unit.travel_in_service}
