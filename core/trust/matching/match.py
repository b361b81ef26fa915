"""Matches a study to its log, for the build, the calibration and the back-test alike."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ...arrays import Floats, Ints
from ...demand.late_arrivals import is_late
from ...dispatch.ranks import may_be_asked
from ...errors import InputError, ModelError
from ...performance import Performance
from ...place_effects import PlaceEffects
from ...progress import SILENT, Progress
from ...study.carrying import carried, has_fleet_of
from ...study.records import LogMatch, TravelCalibration
from ...study.scenario import Scenario
from ...study.study import Study
from ...study.todays_fleet import calibrated_units
from ...system import CallType
from ...text import tr
from ...week.period import HOURS_PER_WEEK, Period
from ..durations import call_log
from ..observation import observed_responses
from ..travel_calibration import given_stations, uncalibrated, with_periods
from ..trips import TooFewTrips
from ..unit_stations import ROVES, Matches
from .curve import Curve, fit_curve
from .fleet import Fleet, fleet_from_log, matches_to, of_vehicles, stand_alike, with_logged_hours
from .hours import Duty
from .level import Today
from .logbook import COARSEST_MINUTES, FEWEST_TRIPS, Logbook, can_match, names_its_units
from .residuals import Expected, area_effect, hour_multipliers
from .shapes import fit_scatters
from .stations import find_stations
from .work import with_second_choices, with_setups, with_work

# The level may lower the slope to this share, and no further.
_LEAST_OF_SLOPE = {"stations": 0.85, "scenes": 0.7, "assumed": 0.5}
_CLOSE_ENOUGH = 0.005  # of the mean trip
_LEVEL_ROUNDS = 3
_PACE_LEEWAY = 1.1


@dataclass(frozen=True, eq=False)
class Matched:
    study: Study
    record: TravelCalibration
    match: LogMatch
    matches: Matches
    book: Logbook
    curve: Curve
    trips: Expected | None  # None if the log has too few arrivals
    performance: Performance | None  # today's, if the model has an answer


def unmatched(study: Study, progress: Progress = SILENT) -> tuple[Study, bool]:
    """To match again; and whether the fleet is still the log's, whose rules are then kept."""
    match, today = study.match, study.scenario()
    plain = uncalibrated(study, progress)
    if match is None or not (match.fleet_from_log and has_fleet_of(today, match.after)):
        return plain, False
    kinds = (
        replace(kind, rule=replace(own.rule, second_choice_share=0.0), priority=own.priority)
        for kind, own in zip(plain.scenario().call_types, today.call_types)
    )
    return plain.with_scenario(replace(plain.scenario(), call_types=tuple(kinds))), True


def match_log(
    study: Study,
    stations: Mapping[str, str] | None = None,
    *,
    take_fleet: bool = False,
    progress: Progress = SILENT,
) -> Matched:
    """Always starts from the study as built. `stations` maps units of the log to stations."""
    log, stations = call_log(study), stations or given_stations(study)
    if log.dispatches is None or not can_match(log):
        raise _lacks_stamps()
    study, was_taken = unmatched(study, progress.part(0, 0.2))
    take_fleet |= was_taken
    if take_fleet and not names_its_units(log):
        raise _lacks_units()
    progress.update(0.2, tr("Matching the log"))
    book = Logbook(study, log, log.dispatches)
    found = find_stations(book, stations, fleet_is_known=not take_fleet)
    site = np.append(found.site, ROVES)[book.sent.unit]
    curve = fit_curve(book, site, progress.part(0.25, 0.7))
    if curve.source != "stations":
        site = np.full(len(site), ROVES)
    # The level is held against `judged`: the log's own fleet, where the given one is another.
    fleet = judged = Fleet(book.today)
    if names_its_units(log):
        duty = Duty(book, found.site)
        if take_fleet:
            fleet = judged = fleet_from_log(book, found, duty)
        else:
            fleet = judged = Fleet(
                with_logged_hours(book, matches_to(book, found, book.today), duty)
            )
            with suppress(InputError):
                logged = fleet_from_log(book, found, duty)
                if not (logged.assumed_posts or stand_alike(book.today, logged.scenario)):
                    judged = logged
        judged = Fleet(with_second_choices(book, judged.scenario, found.site, duty))
    keeps_service = "SERVICE_MINUTES" in study.settings
    fitting = _Fitting(book, curve, with_work(book, judged.scenario, keeps_service))
    with suppress(ModelError):  # the curve alone is still the best that is known
        fitting.fit(site, progress.part(0.7, 1))
    fitting.keep_typed_factors()
    after = with_work(book, fleet.scenario, keeps_service)
    after = replace(after, call_types=_with_rules_of(fitting.scenario, after))
    changed = fitting.study()
    with suppress(ModelError):
        after = replace(after, units=calibrated_units(changed, after))
    match = replace(
        fitting.match(),
        before=replace(_as_if_never_matched(study), extra_sites=()),
        after=replace(after, extra_sites=()),
        fleet_from_log=take_fleet,
        assumed_posts=fleet.assumed_posts,
    )
    scenarios = (
        after if each.name == study.baseline else carried(each, book.today, after)
        for each in study.scenarios
    )
    changed = with_periods(replace(changed, scenarios=tuple(scenarios)), fitting.periods())
    record = replace(fitting.record(), stations=dict(stations), match=match)
    changed, performance = replace(changed, calibration=record), None
    with suppress(ModelError):
        performance = Today(changed, progress).performance
    match = replace(match, closeness=_closeness(book, performance))
    record = replace(record, match=match)
    changed, matches = replace(changed, calibration=record), matches_to(book, found, after)
    matches = of_vehicles(book, matches, after)
    return Matched(changed, record, match, matches, book, curve, fitting.trips, performance)


class _Fitting:
    """The values that are found by turns, each time against the model with all the others."""

    def __init__(self, book: Logbook, curve: Curve, scenario: Scenario) -> None:
        self._book, self._curve, self.scenario = book, curve, scenario
        self._travel: dict[str, Any] = {}
        self._hours, self._places = np.ones(HOURS_PER_WEEK), PlaceEffects()
        self.trips: Expected | None = None
        self._typed = {kind.id for kind in scenario.call_types if kind.travel_factor != 1}
        if book.has_trips:
            self._travel = {
                "fixed_minutes": curve.fixed_minutes,
                "factor": curve.factor,
                "ramp_minutes": curve.ramp_minutes,
            }
            self._set_paces(curve.paces)

    def fit(self, site: Ints, progress: Progress) -> None:
        book, today = self._book, Today(self.study(), progress)
        if book.has_trips:
            today = self._levelled(today, progress.part(0, 0.4))
            trips = today.expected(book, site)
            if len(trips.minutes) >= FEWEST_TRIPS:
                area = area_effect(trips) if book.study.router else None
                self._hours = hour_multipliers(trips)
                self._places = replace(self._places, area=area)
                today = self._levelled(Today(self.study(), progress), progress.part(0.4, 1))
                self.trips = today.expected(book, site)
                self._set_scatters(self.trips)
        if "SETUP_MINUTES" not in book.study.settings:
            self.scenario = with_setups(book, self.scenario, today.performance.by_type.mean_wait)
        if (
            self.trips is not None
            and book.has_setups
            and "SETUP_MINUTES" not in book.study.settings
        ):
            today = Today(self.study(), progress)
            self._set_paces(today.performance.system.travel_factors * today.bulk_ratios(book))

    def keep_typed_factors(self) -> None:
        """A period's own factor says how its roads compare with those of the other hours."""
        typed, calls = self._book.study.road_factors, self._book.log.week_counts()[0] + 1e-9
        others = typed == 1 if (typed == 1).any() else np.ones(HOURS_PER_WEEK, dtype=bool)
        usual = np.average(self._hours[others], weights=calls[others])
        self._hours = np.where(typed == 1, self._hours, (typed * usual).round(3))

    def _levelled(self, today: Today, progress: Progress) -> Today:
        """Longer trips are put down to units being away from their sites, not to the slope."""
        travel = self._travel
        for step in range(_LEVEL_ROUNDS):
            progress.update(step / _LEVEL_ROUNDS)
            gap, ratios = today.gaps(self._book)
            usual = today.performance.mean_travel
            if max(abs(gap) / usual, np.abs(ratios - 1).max() / 2) < _CLOSE_ENOUGH:
                break
            self._set_paces(today.performance.system.travel_factors * ratios)
            extra = self._places.extra_minutes + gap / travel["factor"]
            self._places = replace(self._places, extra_minutes=max(extra, 0.0))
            shorter = max(-extra * travel["factor"], 0.0)
            if self._curve.source != "stations":
                from_fixed = min(shorter, travel["fixed_minutes"])
                travel["fixed_minutes"] -= from_fixed
                shorter -= from_fixed
            least = _LEAST_OF_SLOPE[self._curve.source] * self._curve.factor / travel["factor"]
            for name in ("fixed_minutes", "factor"):
                travel[name] *= max(1 - shorter / usual, least)
            today = Today(self.study(), progress)
        return today

    def _set_scatters(self, trips: Expected) -> None:
        kinds = self.scenario.call_types
        self._travel["spread"], scatters = fit_scatters(trips, len(kinds), self._book.resolution)
        kinds = tuple(replace(kind, scatter=own) for kind, own in zip(kinds, scatters))
        self.scenario = replace(self.scenario, call_types=kinds)

    def _set_paces(self, paces: Floats) -> None:
        """Trips from stations tell a type's speed. A gap far beyond that lies in who is sent."""
        leeway = _PACE_LEEWAY if self._curve.source == "stations" else 10.0
        paces = np.clip(
            np.clip(paces / self._curve.paces, 1 / leeway, leeway) * self._curve.paces, 0.1, 10
        )
        kinds = (
            kind if kind.id in self._typed else replace(kind, travel_factor=round(pace, 3))
            for kind, pace in zip(self.scenario.call_types, paces.tolist())
        )
        self.scenario = replace(self.scenario, call_types=tuple(kinds))

    def study(self) -> Study:
        study = self._book.study
        travel = study.travel and replace(study.travel, **self._travel)
        return replace(study, travel=travel, calibration=self.record()).with_scenario(self.scenario)

    def periods(self) -> tuple[Period, ...]:
        """With the mean factors of their hours, for one steady state."""
        study = self._book.study
        calls = self._book.log.week_counts()[0] + 1e-9
        is_as_typed = np.allclose(self._hours, study.road_factors, atol=1e-3)

        def fitted(period: Period) -> Period:
            own = list(period.hours)
            factor = np.average(self._hours[own], weights=calls[own])
            return replace(period, travel_factor=round(float(factor), 3))

        return study.periods if is_as_typed else tuple(map(fitted, study.periods))

    def match(self) -> LogMatch:
        return LogMatch(
            before=self.scenario,
            after=self.scenario,
            slope_from=self._curve.source,
            slope_doubt=float(self._curve.doubt),
            ramp_minutes=self._curve.ramp_minutes,
            hour_factors=tuple(self._hours.tolist()),
            places=self._places,
            fleet_from_log=False,
            assumed_posts=(),
            late_arrivals=int(is_late(self._book.sent).sum()),
        )

    def record(self) -> TravelCalibration:
        return TravelCalibration(
            fixed_minutes=float(self._travel.get("fixed_minutes", 0)),
            factor=float(self._travel.get("factor", 1)),
            spread=float(self._travel.get("spread", 0)),
            class_factors=tuple(self._curve.class_factors.tolist()),
            periods=self.periods(),
            periods_before=self._book.study.periods,
            trips=len(self._curve.rows) - self._curve.outliers,
            outliers=self._curve.outliers,
            not_back=self._curve.not_back,
            stations={},
            match=self.match(),
        )


def _closeness(book: Logbook, model: Performance | None) -> dict[str, tuple[float, float]]:
    if model is None or len(book.first) < FEWEST_TRIPS or model.system.travel is None:
        return {}
    seen = observed_responses(book.log, book.sent)
    standards = np.array([kind.standard_minutes for kind in model.system.call_types], dtype=float)
    pairs: dict[str, tuple[Any, Floats]] = {
        "coverage": (
            model.coverage / (1 - model.overall.p_loss),
            seen.within(standards[seen.call_type]),
        ),
        "mean_response": (model.mean_response, seen.minutes),
    }
    means = {key: (float(ours), float(logged.mean())) for key, (ours, logged) in pairs.items()}
    return {key: pair for key, pair in means.items() if np.isfinite(pair).all()}


def _with_rules_of(fitted: Scenario, scenario: Scenario) -> tuple[CallType, ...]:
    """The fitted call types, with the scenario's own lists."""
    return tuple(
        replace(
            kind,
            priority=own.priority,
            rule=own.rule
            if own.rule.is_listed
            else replace(own.rule, second_choice_share=kind.rule.second_choice_share),
        )
        for kind, own in zip(fitted.call_types, scenario.call_types)
    )


def _as_if_never_matched(study: Study) -> Scenario:
    """Rules that were given for the log's unit types do not suit the fleet that stood in for it."""
    today = study.scenario()
    system = study.system_during(today, None)
    kinds = (
        kind
        if may_be_asked(kind.rule, system).any()
        else replace(kind, rule=kind.rule.for_any_type())
        for kind in today.call_types
    )
    return replace(today, call_types=tuple(kinds))


def _lacks_stamps() -> TooFewTrips:
    return TooFewTrips(
        tr(
            "The log cannot be matched: it must say when units arrived or came free, to {minutes} "
            "minutes or better, for at least {count} calls. Build the study again with those "
            "fields, or with a longer log.",
            minutes=COARSEST_MINUTES,
            count=FEWEST_TRIPS,
        )
    )


def _lacks_units() -> InputError:
    return InputError(
        tr(
            "The fleet cannot be taken from the log, which does not name the unit sent to most "
            "calls. Build the study again with that field."
        )
    )
