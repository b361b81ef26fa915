"""What a study remembers of its calibration and its back-test. docs/validation.md has the keys."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, TypedDict

from ..stored import stored
from ..week.period import Period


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
        }


class Compared(TypedDict):
    predicted: float
    observed: float
    margin: float  # how far chance alone may move the observed value, 19 times in 20


class _Named(Compared):
    measure: str


class ComparedMeasure(_Named, total=False):
    minutes: float  # of the measure "within"


class ComparedWorkload(Compared):
    unit: str
    logged_as: str
    site: str | None


class ComparedSeries(TypedDict):
    predicted: Any
    observed: Any


class ComparedAtoms(ComparedSeries):
    calls: Any


class ComparedCurve(ComparedSeries):
    minutes: Any


class UnitMatch(TypedDict):
    unit: str
    site: str | None
    tied_by: str | None
    likely_site: str | None
    dispatches: int


class BackTest(TypedDict):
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
