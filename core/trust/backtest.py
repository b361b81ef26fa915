"""Fits the baseline on the earlier days of the log, and holds it against the later ones."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import asdict, replace

import numpy as np

from ..arrays import plain
from ..demand.late_arrivals import is_late
from ..demand.log import CallLog, Dispatches
from ..demand.measured_times import measure_times
from ..errors import InputError
from ..performance import Performance
from ..progress import SILENT, Progress
from ..simulation.scenarios import simulate_scenario
from ..study.evaluation import evaluate_scenario
from ..study.move_up import at_fixed_sites
from ..study.notes import note_records
from ..study.records import BackTest, ComparedMeasure, ComparedWorkload, PlacementTest
from ..study.study import Study
from ..text import date_text, tr
from ..week.period import EVERY_DAY, Period, week_hours
from .durations import call_log
from .earlier_days import of_fleet, refitted
from .forecasts import FEWEST_CALLS, Forecasts
from .observation import MARGIN_ERRORS, Responses, observed_responses, observed_workloads
from .travel_calibration import given_stations
from .unit_stations import Matches, match_figures
from .verdicts import overall_verdict

_HOURS_IN_A_PART = 6


def backtest(
    study: Study,
    test_days: int | None = None,
    *,
    stations: Mapping[str, str] | None = None,
    within_minutes: Sequence[float] = (),
    fit: str | None = "match",
    method: str = "auto",
    progress: Progress = SILENT,
) -> BackTest:
    """Predicts the last `test_days` days, by default a third. `fit`: see `refitted`."""
    log = call_log(study)
    _dispatches(log)
    earlier, later = map(_with_enough_calls, _split(log, test_days))
    progress.update(0, tr("Fitting the earlier days"))
    stations = stations or given_stations(study)
    today, set_aside = at_fixed_sites(study.scenario())
    fitted, matches, is_whole, notes = refitted(
        study.with_scenario(today), earlier, stations, fit, progress.part(0, 0.7)
    )
    notes = (*set_aside, *notes)
    fitting = call_log(fitted)
    testing = later if is_whole else _with_enough_calls(of_fleet(later, matches))
    progress.update(0.7, tr("Predicting the later days"))
    model = _predict(fitted, method, progress.part(0.7, 0.8))
    before, seen = (observed_responses(each, _dispatches(each)) for each in (fitting, testing))
    forecasts = Forecasts(model, before, seen)
    left_out = len(earlier.minute) + len(later.minute) - len(fitting.minute) - len(testing.minute)
    matched = {at for match in matches.by_unit.values() for at in match.fleet}
    units = _units(fitted, model, testing, matches)
    errors = [abs(unit["predicted"] - unit["observed"]) for unit in units]
    figures: BackTest = {
        "scenario": study.baseline,
        "method": model.method,
        "fit_days": [earlier.days[0].isoformat(), earlier.days[-1].isoformat()],
        "test_days": [later.days[0].isoformat(), later.days[-1].isoformat()],
        "fit_calls": len(fitting.minute),
        "test_calls": len(testing.minute),
        "calls_reached": len(seen.minutes),
        "calls_left_out": left_out,
        "late_arrivals": int(is_late(_dispatches(testing)).sum()),
        "measures": [_calls_measure(model, testing), *forecasts.measures(within_minutes)],
        "by_call_type": forecasts.by_call_type(),
        "by_time_of_day": list(
            _by_time_of_day(fitted, method, before, seen, progress.part(0.8, 1))
        ),
        "units": units,
        "units_not_in_log": [
            f"{u.id} ({u.site})" for at, u in enumerate(model.system.units) if at not in matched
        ],
        "atoms": forecasts.atoms(),
        "areas": forecasts.area_errors(),
        "placement": _placement_test(fitted, model),
        "curve": forecasts.curve(),
        "ties": match_figures(fitted, log, matches),
        "travel_calibration": fitted.calibration.to_dict() if fitted.calibration else None,
        "assumed_times": _assumed_times(fitted),
        "notes": [*notes, *model.notes],
        "ranked_notes": [asdict(each) for each in note_records((*notes, *model.notes))],
        "workload_error": float(np.mean(errors)) if errors else None,
    }
    figures = plain(figures)
    figures["verdict"] = overall_verdict(figures)
    return figures


def _predict(study: Study, method: str, progress: Progress) -> Performance:
    if method == "simulation":
        return simulate_scenario(study, study.scenario(), progress=progress)
    return evaluate_scenario(study, study.scenario(), method, progress)


def _dispatches(log: CallLog) -> Dispatches:
    sent = log.dispatches
    if sent is None or np.isnan(sent.stamp("on_scene")).all() & np.isnan(sent.stamp("free")).all():
        raise InputError(
            tr(
                "The log does not say what happened. Build the study again with its fields for "
                "the unit sent and the times of dispatch, arrival and becoming free."
            )
        )
    return sent


def _split(log: CallLog, test_days: int | None) -> tuple[CallLog, CallLog]:
    days = log.days
    tested = test_days or max(1, len(days) // 3)
    if not 0 < tested < len(days):
        raise InputError(
            tr(
                "No days are left to fit on (days in the log: {days}; to predict: {tested}). "
                "Predict fewer days, or use a longer log.",
                days=len(days),
                tested=tested,
            )
        )
    return log.between(days[0], days[-tested - 1]), log.between(days[-tested], days[-1])


def _with_enough_calls(log: CallLog) -> CallLog:
    if len(log.minute) < FEWEST_CALLS:
        raise InputError(
            tr(
                "Too few calls to tell: {first} to {last} have {count}, and a back-test needs "
                "{least} on each side. Change the days to predict, or use a longer log.",
                first=date_text(log.days[0]),
                last=date_text(log.days[-1]),
                count=len(log.minute),
                least=FEWEST_CALLS,
            )
        )
    return log


def _calls_measure(model: Performance, log: CallLog) -> ComparedMeasure:
    calls, days = len(log.minute), len(log.observed_hours) / 24
    return {
        "measure": "calls_per_day",
        "predicted": 24 * model.system.calls_per_hour,
        "observed": calls / days,
        "margin": MARGIN_ERRORS * math.sqrt(calls) / days,
    }


def _by_time_of_day(
    study: Study, method: str, earlier: Responses, later: Responses, progress: Progress
) -> Iterator[ComparedMeasure]:
    for start in range(0, 24, _HOURS_IN_A_PART):
        end = start + _HOURS_IN_A_PART
        before, seen = (
            each.of((start <= each.hour) & (each.hour < end)) for each in (earlier, later)
        )
        if min(len(before.minutes), len(seen.minutes)) < FEWEST_CALLS:
            continue
        hours = week_hours(EVERY_DAY, start, _HOURS_IN_A_PART)
        # Under the mean rate, a period knows only its own factor on the roads.
        period = next(
            (p for p in study.periods if p.hours == hours), Period(f"{start}–{end}", hours)
        )
        part = replace(study, periods=tuple(dict.fromkeys((*study.periods, period))))
        part = part.with_scenario(replace(study.scenario(), period=period.name))
        model = _predict(part, method, progress.part(start / 24, end / 24))
        for compared in Forecasts(model, before, seen).main_measures():
            yield {**compared, "hours": [start, end]}


def _placement_test(study: Study, model: Performance) -> PlacementTest | None:
    """With a unit free at each site, so that only the trips count."""
    system = study.system_during(study.scenario(), None).fine
    travel, rates = system.travel, model.fine.system.rates
    if travel is None or len(system.sites) < 2 or rates.shape != system.rates.shape:
        return None
    paced, calls = system.travel_factors @ rates / rates.sum(), rates.sum(axis=0) / rates.sum()
    trips, roads = travel.minutes, travel.road_minutes
    corner = int((roads @ calls).argmax())
    return {
        "site": system.sites[corner],
        "travel": float(trips[system.unit_sites].min(axis=0) @ paced),
        "extra_travel": float((trips[corner] - trips[system.unit_sites].min(axis=0)) @ paced),
        "extra_road_minutes": float((roads[corner] - roads[system.unit_sites].min(axis=0)) @ calls),
    }


def _assumed_times(study: Study) -> list[str]:
    logged = measure_times(study.demand).overall
    lacking = {
        "setup": logged.handling is None and logged.turnout is None,
        "service": not logged.service,
    }
    return [name for name, is_lacking in lacking.items() if is_lacking]


def _units(
    study: Study, model: Performance, log: CallLog, matches: Matches
) -> list[ComparedWorkload]:
    units = model.system.units
    return [
        {
            "unit": ", ".join(units[at].id for at in crew.fleet),
            "logged_as": ", ".join(crew.logged_as),
            "site": units[crew.fleet[0]].site,
            "predicted": model.workload[crew.fleet].mean(),
            "observed": crew.workload,
            "margin": crew.margin,
            "imputed": crew.imputed,
        }
        for crew in observed_workloads(study, log, _dispatches(log), matches)
    ]
