"""The measures: what each is called, how it is read from a result and how it is written."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import numpy as np

from .text import number, percent, tr

if TYPE_CHECKING:
    from .performance import Performance

SHARE, MINUTES, COUNT = "share", "minutes", "count"
CLOSE_MINUTES = 0.3  # a change of less is written with two decimals
_FULL_COVERAGE = 0.97


@dataclass(frozen=True)
class Measure:
    key: str  # of its field in layers, and in `Performance.to_dict` where that has it
    name: str
    unit: str = SHARE
    # Given a result and a call type or None. Not needed for a field of `CallMeasures`.
    read: Callable[[Performance, int | None], Any] | None = None
    short: str = ""  # where it stands beside its value, as in a tile
    definition: str = ""
    more_is_better: bool = False
    is_optional: bool = False  # it does not arise in every service, and is then not shown at all

    @property
    def is_share(self) -> bool:
        return self.unit == SHARE

    @property
    def title(self) -> str:
        """For a column or an axis."""
        return tr("{measure} (min)", measure=self.name) if self.unit == MINUTES else self.name

    @property
    def label(self) -> str:
        return self.short or self.name

    def of(self, performance: Performance, call_type: int | None = None) -> float:
        if self.read is not None:
            return float(self.read(performance, call_type))
        if call_type is None:
            return float(getattr(performance.overall, self.key))
        return float(getattr(performance.by_type, self.key)[call_type])

    def is_shown(self, values: Any) -> bool:
        return not (self.is_optional and np.isnan(values).all())

    def text(self, value: float, minute_decimals: int = 1) -> str:
        if self.is_share or math.isnan(value):
            return percent(value)
        return minutes_text(value, minute_decimals) if self.unit == MINUTES else number(value, 1)

    def scaled(self, value: float) -> float:
        """A share in percentage points; anything else as it is."""
        return 100 * value if self.is_share else value

    def change(self, before: float, after: float) -> float:
        """Scaled, and between the two values as they are shown."""
        return round(round(self.scaled(after), 1) - round(self.scaled(before), 1), 1)

    def change_text(self, amount: str) -> str:
        """A scaled difference that is already spelt, with its unit."""
        if self.is_share:
            return tr("{points} points", points=amount)
        return tr("{minutes} min", minutes=amount) if self.unit == MINUTES else amount


def measures() -> dict[str, Measure]:
    """In the order that tables show them."""
    rows = [
        Measure(
            "coverage",
            tr("Share reached in time"),
            short=tr("Reached in time"),
            definition=tr("The share of all calls that a unit reaches within the time standard."),
            more_is_better=True,
        ),
        Measure(
            "mean_response",
            tr("Mean response"),
            MINUTES,
            definition=tr(
                "From the call until a unit arrives: set-up, waiting and travel, on average."
            ),
        ),
        Measure(
            "p90_response",
            tr("90th percentile"),
            MINUTES,
            lambda p, call_type: p.response_percentile(0.9, call_type),
            tr("90% reached within"),
            tr("Nine in ten served calls are reached within this time: the 90th percentile."),
        ),
        Measure(
            "response_sd",
            tr("Standard deviation of response"),
            MINUTES,
            lambda p, call_type: p.response_sd(call_type),
        ),
        Measure("mean_travel", tr("Mean travel"), MINUTES),
        Measure("mean_wait", tr("Mean wait"), MINUTES),
        Measure(
            "p_wait",
            tr("Share that waits"),
            short=tr("Chance of waiting"),
            definition=tr(
                "The share of calls that find no suitable unit free and wait for one. Calls "
                "that find no room in the queue are lost instead."
            ),
        ),
        Measure("p_loss", tr("Share lost")),
        Measure("backup_share", tr("Share served by a backup")),
        Measure(
            "max_workload",
            tr("Highest workload"),
            read=lambda p, _: p.workload.max(),
            short=tr("Busiest unit"),
            definition=tr("The share of its time that the busiest unit spends on calls."),
        ),
        Measure(
            "right_type_share",
            tr("Share with the right type of unit"),
            short=tr("Right type of unit"),
            definition=tr(
                "Of the calls to which a lesser type of unit may go instead, the share that gets "
                "the type asked for. Lost calls count as not getting it."
            ),
            more_is_better=True,
            is_optional=True,
        ),
        Measure(
            "right_type_response",
            tr("Response of the right type of unit"),
            MINUTES,
            short=tr("Right type arrives in"),
            definition=tr(
                "From the call until the right type of unit arrives, on average over the calls "
                "that get one."
            ),
            is_optional=True,
        ),
        Measure(
            "calls_per_day", tr("Calls a day"), COUNT, lambda p, _: 24 * p.system.calls_per_hour
        ),
        Measure("p_idle", tr("Chance that all are idle"), read=lambda p, _: p.busy_distribution[0]),
        Measure(
            "p_all_busy", tr("Chance that all are busy"), read=lambda p, _: p.busy_distribution[-1]
        ),
        Measure(
            "p_all_busy_no_queue",
            tr("All busy, nobody waiting"),
            read=lambda p, _: p.p_all_busy_no_queue,
        ),
        Measure(
            "workload_sd", tr("Standard deviation of workloads"), read=lambda p, _: p.workload.std()
        ),
        Measure("workload_range", tr("Range of workloads"), read=lambda p, _: np.ptp(p.workload)),
        # These have no one value in a result: they are by unit, or an objective's own.
        Measure("workload", tr("Share of time busy"), short=tr("Time busy")),
        Measure("at_base_workload", tr("Share of time busy at base")),
        Measure("outside_share", tr("Share of trips outside the unit's area")),
        Measure("service_minutes", tr("Mean service time"), MINUTES),
        Measure("worst_atom", tr("Response in the worst-served district"), MINUTES),
        Measure("mix", tr("Weighted mix")),
    ]
    return {row.key: row for row in rows}


def measure(key: str) -> Measure:
    return measures()["workload_sd" if key == "workload_balance" else key]


def headline_measures() -> list[Measure]:
    """The few by which a scenario is judged, the most telling first."""
    return [each for each in measures().values() if each.definition]


def main_measure(*performances: Performance) -> Measure:
    """The first that all have, but not a coverage that leaves next to nothing to tell apart."""
    is_full = all(each.coverage >= _FULL_COVERAGE for each in performances)
    options = headline_measures()[1 if is_full else 0 :]
    return next(each for each in options if not np.isnan([*map(each.of, performances)]).any())


def shown_for(options: Iterable[Measure], *performances: Performance) -> list[Measure]:
    """Without those that arise in none of the results."""
    return [each for each in options if each.is_shown([each.of(p) for p in performances])]


def minutes_text(minutes: float, decimals: int | None = None) -> str:
    """By default with one decimal, or none if the minutes are whole."""
    decimals = int(minutes != round(minutes)) if decimals is None else decimals
    return tr("{minutes} min", minutes=number(minutes, decimals))
