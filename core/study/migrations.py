"""Brings the parts of an older study up to today's format."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from typing import Any

from ..text import folded
from .records import TravelCalibration

# Format 1 knew what it had made up only by these names, in the two languages of its release.
_PERIOD_KEYS = {
    "peak": "pico",
    "night": "madrugada",
    "morning": "manha",
    "afternoon": "tarde",
    "evening": "noite",
    "weekdays": "dias uteis",
    "weekend": "fim de semana",
}
_TODAY = ("Today", "Atual")


def from_format_1(stored: Callable[[str], Any]) -> dict[str, Any]:
    """The parts that format 2 adds or changes."""
    keys = {name: key for key, other in _PERIOD_KEYS.items() for name in (key, other)}
    periods = tuple(replace(p, key=keys.get(folded(p.name), "")) for p in stored("periods"))
    summary = dict(stored("summary"))
    calibration = summary.pop("travel_calibration", None)
    if calibration is not None:
        record = dict(calibration)
        after, before = (
            tuple(replace(p, travel_factor=factors.get(p.name, p.travel_factor)) for p in periods)
            for factors in (record.pop("period_factors"), record.pop("period_factors_before"))
        )
        calibration = TravelCalibration(**record, periods=after, periods_before=before)
    return {
        "periods": periods,
        "today": next((s.name for s in stored("scenarios") if s.name in _TODAY), ""),
        "calibration": calibration,
        "backtest": summary.pop("backtest", None),
        "summary": summary,
    }
