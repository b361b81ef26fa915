"""The few figures by which a scenario is judged, in plain words."""

from __future__ import annotations

import math
from dataclasses import dataclass

from ...core.performance import Performance
from ...core.text import number, percent, tr


@dataclass(frozen=True)
class Headline:
    key: str  # as in `Performance.to_dict`, where it has the figure
    title: str
    definition: str
    value: float
    is_share: bool  # otherwise minutes
    more_is_better: bool = False
    detail: str = ""

    @property
    def text(self) -> str:
        if self.is_share or math.isnan(self.value):
            return percent(self.value)
        return tr("{minutes} min", minutes=number(self.value, 1))

    def change_from(self, baseline: Headline) -> float:
        """In percentage points or minutes, between the two values as they are shown."""
        scale = 100 if self.is_share else 1
        return round(round(scale * self.value, 1) - round(scale * baseline.value, 1), 1)

    def change_text(self, baseline: Headline) -> str:
        change = self.change_from(baseline)
        if math.isnan(change):
            return ""
        if change == 0:
            return tr("no change")
        signed = ("+" if change > 0 else "−") + number(abs(change), 1)
        if self.is_share:
            return tr("{change} points", change=signed)
        return tr("{minutes} min", minutes=signed)

    def is_better_than(self, baseline: Headline) -> bool:
        return (self.value > baseline.value) == self.more_is_better


def headlines(performance: Performance, call_type: int | None = None) -> tuple[Headline, ...]:
    """For all calls, or for those of one type."""

    def of_calls(key: str) -> float:
        if call_type is None:
            return float(getattr(performance.overall, key))
        return float(getattr(performance.by_type, key)[call_type])

    busiest = int(performance.workload.argmax())
    lost = of_calls("p_loss")
    return (
        Headline(
            "coverage",
            tr("Reached in time"),
            tr("The share of all calls that a unit reaches within the time standard."),
            of_calls("coverage"),
            is_share=True,
            more_is_better=True,
            detail=_standard_text(performance, call_type),
        ),
        Headline(
            "mean_response",
            tr("Mean response"),
            tr("From the call until a unit arrives: set-up, waiting and travel, on average."),
            of_calls("mean_response"),
            is_share=False,
        ),
        Headline(
            "p90_response",
            tr("9 in 10 within"),
            tr("Nine in ten served calls are reached within this time: the 90th percentile."),
            performance.response_percentile(0.9, call_type),
            is_share=False,
        ),
        Headline(
            "p_wait",
            tr("Chance of waiting"),
            tr(
                "The share of calls that find no suitable unit free and wait for one. Calls "
                "that find no room in the queue are lost instead."
            ),
            of_calls("p_wait"),
            is_share=True,
            detail=tr("{share} lost", share=percent(lost)) if lost >= 0.0005 else "",
        ),
        Headline(
            "max_workload",
            tr("Busiest unit"),
            tr("The share of its time that the busiest unit spends on calls."),
            float(performance.workload[busiest]),
            is_share=True,
            detail=performance.system.units[busiest].id,
        ),
    )


def _standard_text(performance: Performance, call_type: int | None) -> str:
    kinds = performance.system.call_types
    shown = kinds if call_type is None else kinds[call_type : call_type + 1]
    standards = {kind.standard_minutes for kind in shown if not kind.at_base}
    if len(standards) > 1:
        return tr("by each call type's standard")
    minutes = next(iter(standards), None)
    if minutes is None:
        return tr("no time standard is set")
    return tr("within {minutes} min", minutes=number(minutes, 1 if minutes % 1 else 0))
