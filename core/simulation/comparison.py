"""Whether two scenarios really differ, judged from runs with common random numbers."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from .outcome import Outcome, half_widths, overall_figures

COMPARED = (
    *("coverage", "mean_response", "p90_response", "mean_travel", "p_wait", "p_loss"),
    *("right_type_share", "right_type_response"),
)


@dataclass(frozen=True)
class Difference:
    change: float
    half_width: float  # of its 95% confidence interval

    @property
    def is_real(self) -> bool:
        return abs(self.change) > self.half_width


def differences(before: Outcome, after: Outcome) -> dict[str, Difference]:
    """`after` less `before`, which must come from one run, by key of `Performance.to_dict()`."""

    def changes(old: dict[str, Any], new: dict[str, Any]) -> dict[str, float]:
        return {key: float(new[key] - old[key]) for key in COMPARED}

    whole = changes(overall_figures(before.performance), overall_figures(after.performance))
    widths = half_widths(
        list(map(changes, before.overall_without_each, after.overall_without_each))
    )
    return {key: Difference(whole[key], float(widths[key])) for key in COMPARED}
