"""Fits the baseline on the earlier days of the log, and holds it against the later ones."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from ..arrays import Floats, plain, ratio
from ..demand.log import CallLog, Dispatches
from ..errors import InputError
from ..performance import Performance
from ..progress import SILENT, Progress
from ..simulation.scenarios import simulate_scenario
from ..study.evaluation import evaluate_scenario
from ..study.records import (
    BackTest,
    ComparedAtoms,
    ComparedCurve,
    ComparedMeasure,
    ComparedWorkload,
)
from ..study.study import Study
from ..text import date_text, listing, tr
from . import travel_calibration
from .durations import call_log, known
from .earlier_days import baseline_only, built_from, of_fleet
from .observation import MARGIN_ERRORS, Responses, observed_responses, observed_workloads
from .trips import TooFewTrips
from .unit_stations import Matches, match_figures, match_units

FEWEST_CALLS = 30
_CURVE_POINTS = 61


def backtest(
    study: Study,
    test_days: int | None = None,
    *,
    stations: Mapping[str, str] | None = None,
    within_minutes: Sequence[float] = (),
    calibrate: bool = True,
    method: str = "auto",
    progress: Progress = SILENT,
) -> BackTest:
    """Predicts the last `test_days` days, by default a third. `stations`: see `match_units`."""
    log = call_log(study)
    _dispatches(log)
    stations = stations or travel_calibration.given_stations(study)
    earlier, later = _split(log, test_days)
    progress.update(0, tr("Fitting the earlier days"))
    today = travel_calibration.uncalibrated(baseline_only(study, stations), progress.part(0, 0.2))
    matches = match_units(today, earlier, stations)
    fitting, testing = _of_fleet(earlier, matches), _of_fleet(later, matches)
    fitted, notes = built_from(today, fitting, progress.part(0.2, 0.45)), []
    try:
        if calibrate:
            fitted = travel_calibration.calibrate_travel(
                fitted, stations, progress.part(0.45, 0.8)
            ).study
    except TooFewTrips as error:
        notes.append(str(error))
    progress.update(0.8, tr("Predicting the later days"))
    model = _predict(fitted, method, progress.part(0.8, 1))
    sent = _dispatches(testing)
    seen = observed_responses(testing, sent)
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
        "measures": [_calls_measure(model, testing), *_measures(model, seen, within_minutes)],
        "units": units,
        "units_not_in_log": [
            f"{u.id} ({u.site})" for at, u in enumerate(model.system.units) if at not in matched
        ],
        "atoms": _atoms(model, seen),
        "curve": _curve(model, seen),
        "ties": match_figures(today, log, matches),
        "travel_calibration": fitted.calibration.to_dict() if fitted.calibration else None,
        "notes": [*notes, *model.notes],
        "workload_error": float(np.mean(errors)) if errors else None,
    }
    return plain(figures)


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


def _of_fleet(log: CallLog, matches: Matches) -> CallLog:
    ours, sent = of_fleet(log, matches), log.dispatches
    if sent is not None and 2 * len(ours.minute) < len(log.minute):
        lost = [n for at, n in enumerate(sent.unit_ids) if not _is_in_fleet(matches, at)]
        raise InputError(
            tr(
                "Most calls were taken by units that cannot be tied to the fleet: {units}. Give "
                "their stations in the table of units.",
                units=listing(lost, 10),
            )
        )
    if len(ours.minute) < FEWEST_CALLS:
        raise InputError(
            tr(
                "Too few calls to tell: {first} to {last} have {count}, and a back-test needs "
                "{least} on each side. Change the days to predict, or use a longer log.",
                first=date_text(log.days[0]),
                last=date_text(log.days[-1]),
                count=len(ours.minute),
                least=FEWEST_CALLS,
            )
        )
    return ours


def _is_in_fleet(matches: Matches, unit: int) -> bool:
    return unit in matches.by_unit and bool(matches.by_unit[unit].fleet)


def _measure(name: str, predicted: float, observed: float, margin: float) -> ComparedMeasure:
    return {"measure": name, "predicted": predicted, "observed": observed, "margin": margin}


def _calls_measure(model: Performance, log: CallLog) -> ComparedMeasure:
    calls, days = len(log.minute), len(log.observed_hours) / 24
    predicted = 24 * model.system.calls_per_hour
    return _measure(
        "calls_per_day", predicted, calls / days, MARGIN_ERRORS * math.sqrt(calls) / days
    )


def _measures(
    model: Performance, seen: Responses, within: Sequence[float]
) -> list[ComparedMeasure]:
    if len(seen.minutes) < FEWEST_CALLS or model.system.travel is None:
        return []

    def mean(name: str, predicted: float, values: Floats) -> ComparedMeasure:
        return _measure(name, predicted, float(np.nanmean(values)), seen.margin(values))

    p90 = seen.percentile(0.9)
    step = seen.margin(seen.within(p90))
    margin = (seen.percentile(0.9 + step) - seen.percentile(0.9 - step)) / 2
    measures = [
        mean("mean_response", model.mean_response, seen.minutes),
        _measure("p90_response", model.response_percentile(), p90, margin),
    ]
    standards = np.array([kind.standard_minutes for kind in model.system.call_types], dtype=float)
    if not np.isnan(standards).any():
        in_time = seen.within(standards[seen.call_type])
        measures.append(mean("coverage", _of_served(model, model.coverage), in_time))
    for limit in within:
        share = _of_served(model, model.reached_within(limit)[0])
        measures.append({**mean("within", share, seen.within(limit)), "minutes": limit})
    if len(known(seen.travel_minutes)) >= FEWEST_CALLS:
        measures.append(mean("mean_travel", model.mean_travel, seen.travel_minutes))
    return measures


def _of_served(model: Performance, share: Any) -> Any:
    """The log has response times only for calls that were served."""
    return share / (1 - model.overall.p_loss)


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
        }
        for crew in observed_workloads(study, log, _dispatches(log), matches)
    ]


def _atoms(model: Performance, seen: Responses) -> ComparedAtoms:
    """Mean response, with a list for each key in the order of the study's atoms."""
    atoms = len(model.system.atoms)
    calls = np.bincount(seen.atom, minlength=atoms)
    observed = ratio(np.bincount(seen.atom, seen.minutes, atoms), calls)
    return {"calls": calls, "predicted": model.by_atom.mean_response, "observed": observed}


def _curve(model: Performance, seen: Responses) -> ComparedCurve | None:
    if len(seen.minutes) < FEWEST_CALLS or model.system.travel is None:
        return None
    minutes = np.linspace(0, math.ceil(seen.percentile(0.98)), _CURVE_POINTS)
    return {
        "minutes": minutes,
        "predicted": _of_served(model, model.reached_within(minutes)),
        "observed": [seen.within(limit).mean() for limit in minutes],
    }
