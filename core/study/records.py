"""What a study remembers of its calibration and its back-test. docs/validation.md has the keys."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, TypedDict

from ..place_effects import PlaceEffects
from ..stored import stored
from ..week.period import Period
from .scenario import Scenario


@stored("log_match")
@dataclass(frozen=True)
class LogMatch:
    """What matching the log adds to a calibration of travel."""

    before: Scenario  # the baseline as it was, without its picked sites
    after: Scenario
    slope_from: str  # "stations", "scenes" or "assumed"
    slope_doubt: float  # its standard error, as a share of it
    ramp_minutes: float
    hour_factors: tuple[float, ...]  # on road times, by hour of the week
    places: PlaceEffects
    fleet_from_log: bool
    assumed_posts: tuple[str, ...]  # the units whose sites the log does not tell
    late_arrivals: int
    # Today's, by the model and by the log. Absent where either has none.
    closeness: Mapping[str, tuple[float, float]] = field(default_factory=dict)

    def to_dict(self) -> dict[str, Any]:
        kinds = self.after.call_types
        return {
            "slope_from": self.slope_from,
            "slope_doubt": self.slope_doubt,
            "ramp_minutes": self.ramp_minutes,
            "hour_factors": list(self.hour_factors),
            "extra_minutes": self.places.extra_minutes,
            "has_area_effect": self.places.area is not None,
            "travel_factors": {kind.id: kind.travel_factor for kind in kinds},
            "service_factors": {kind.id: kind.service_factor for kind in kinds},
            "second_choice_shares": {kind.id: kind.rule.second_choice_share for kind in kinds},
            "fleet_from_log": self.fleet_from_log,
            "assumed_posts": list(self.assumed_posts),
            "late_arrivals": self.late_arrivals,
            "closeness": {key: list(pair) for key, pair in self.closeness.items()},
        }


@stored("travel_calibration")
@dataclass(frozen=True)
class TravelCalibration:
    """What was fitted, and all that is needed to undo it."""

    fixed_minutes: float
    factor: float
    spread: float
    class_factors: tuple[float, ...]  # by road class, and then off road
    periods: tuple[Period, ...]
    periods_before: tuple[Period, ...]
    trips: int
    outliers: int
    not_back: int  # trips of units that may not have been back at their station
    stations: Mapping[str, str]  # unit in the log → station, as the user gave them
    match: LogMatch | None = None  # None: only a straight line was fitted

    def to_dict(self) -> dict[str, Any]:
        return {
            "fixed_minutes": self.fixed_minutes,
            "factor": self.factor,
            "spread": self.spread,
            "class_factors": list(self.class_factors),
            "period_factors": {p.name: p.travel_factor for p in self.periods},
            "period_factors_before": {p.name: p.travel_factor for p in self.periods_before},
            "trips": self.trips,
            "outliers": self.outliers,
            "not_back": self.not_back,
            "stations": dict(self.stations),
            **(self.match.to_dict() if self.match else {}),
        }


class Compared(TypedDict):
    predicted: float
    observed: float
    margin: float  # how far chance alone may move the observed value, 19 times in 20


class _Named(Compared):
    measure: str


class ComparedMeasure(_Named, total=False):
    minutes: float  # of the measure "within"
    naive: float  # what the earlier days had
    call_type: str  # in a breakdown, the one or the other
    hours: Sequence[int]  # of the day: from and to
    calls: int


class _Imputed(Compared, total=False):
    imputed: float  # the share of its dispatches whose length the log lacks


class ComparedWorkload(_Imputed):
    unit: str
    logged_as: str
    site: str | None


class ComparedSeries(TypedDict):
    predicted: Any
    observed: Any


class _Naive(ComparedSeries, total=False):
    naive: Any


class ComparedAtoms(_Naive):
    calls: Any


class ComparedCurve(ComparedSeries):
    minutes: Any


class UnitMatch(TypedDict):
    unit: str
    site: str | None
    tied_by: str | None
    likely_site: str | None
    dispatches: int


class AreaErrors(TypedDict):
    """Mean absolute errors of mean response, over the atoms with enough calls."""

    atoms: int
    model: float
    naive: float
    by_chance: float  # for a perfect model


class PlacementTest(TypedDict):
    """With all units at the station that is farthest from the calls."""

    site: str
    travel: float  # from the nearest unit, where they stand today
    extra_travel: float
    extra_road_minutes: float


class _Breakdowns(TypedDict, total=False):
    """Absent from a back-test that study format 1 kept."""

    by_call_type: Sequence[ComparedMeasure]
    by_time_of_day: Sequence[ComparedMeasure]
    areas: AreaErrors | None
    placement: PlacementTest | None
    assumed_times: Sequence[str]  # of "setup" and "service": those that the log lacks
    late_arrivals: int
    verdict: str
    ranked_notes: Sequence[dict[str, Any]]  # the notes again, as fields of `NoteRecord`


class BackTest(_Breakdowns):
    """Plain JSON, since it is also the algorithm's summary."""

    scenario: str
    method: str
    fit_days: Sequence[str]
    test_days: Sequence[str]
    fit_calls: int
    test_calls: int
    calls_reached: int
    calls_left_out: int
    measures: Sequence[ComparedMeasure]
    units: Sequence[ComparedWorkload]
    units_not_in_log: Sequence[str]
    atoms: ComparedAtoms
    curve: ComparedCurve | None
    ties: Sequence[UnitMatch]
    travel_calibration: dict[str, Any] | None
    notes: Sequence[str]
    workload_error: float | None
