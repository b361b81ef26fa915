"""The few figures by which a scenario is judged, in plain words."""

from __future__ import annotations

import math
from dataclasses import dataclass

from ...core.measures import Measure, headline_measures, measure
from ...core.naming import unit_names
from ...core.performance import Performance
from ...core.text import number, percent, tr
from .right_type import right_type_names


@dataclass(frozen=True)
class Headline:
    measure: Measure
    value: float
    detail: str = ""

    @property
    def key(self) -> str:
        return self.measure.key

    @property
    def title(self) -> str:
        return self.measure.label

    @property
    def text(self) -> str:
        return self.measure.text(self.value)

    def change_from(self, baseline: Headline) -> float:
        return self.measure.change(baseline.value, self.value)

    def change_text(self, baseline: Headline) -> str:
        change = self.change_from(baseline)
        if math.isnan(change):
            return ""
        if change == 0:
            return tr("no change")
        return self.measure.change_text(("+" if change > 0 else "−") + number(abs(change), 1))

    def is_better_than(self, baseline: Headline) -> bool:
        return (self.value > baseline.value) == self.measure.more_is_better


def headlines(performance: Performance, call_type: int | None = None) -> tuple[Headline, ...]:
    """For all calls, or for those of one type."""
    lost, units = measure("p_loss").of(performance, call_type), performance.system.units
    details = {
        "coverage": _standard_text(performance, call_type),
        "p_wait": tr("{share} lost", share=percent(lost)) if lost >= 0.0005 else "",
        "max_workload": unit_names(units)[units[int(performance.workload.argmax())].id],
        "right_type_share": right_type_names(performance.system, call_type),
    }
    return tuple(
        Headline(each, each.of(performance, call_type), details.get(each.key, ""))
        for each in headline_measures()
    )


def standard_of(*performances: Performance) -> float | None:
    """In minutes, if all their calls have the same."""
    standards = {minutes for each in performances for minutes in _standards(each, None)}
    return standards.pop() if len(standards) == 1 else None


def _standards(performance: Performance, call_type: int | None) -> set[float | None]:
    kinds = performance.system.call_types
    shown = kinds if call_type is None else kinds[call_type : call_type + 1]
    return {kind.standard_minutes for kind in shown if not kind.at_base}


def _standard_text(performance: Performance, call_type: int | None) -> str:
    standards = _standards(performance, call_type)
    if len(standards) > 1:
        return tr("by each call type's standard")
    minutes = next(iter(standards), None)
    if minutes is None:
        return tr("no time standard is set")
    return tr("within {minutes} min", minutes=number(minutes, 1 if minutes % 1 else 0))
