"""Calls, units on duty and coverage by hour of the week."""

from __future__ import annotations

import numpy as np

from ...core.arrays import Floats
from ...core.measures import measure
from ...core.performance import Performance
from ...core.text import percent, tr
from ...core.week.period import HOURS_PER_WEEK, day_names
from .answer import Chart, Series

_NOTABLE_RANGE = 0.02


def hourly_series(name: str, by_hour: Floats) -> Series:
    # An hour's line runs on to the next, also where that one is left out.
    ends = np.repeat(np.arange(HOURS_PER_WEEK + 1), 2)[1:-1]
    return Series(name, ends, np.repeat(by_hour, 2))


def week_chart(performance: Performance) -> Chart | None:
    """None if every hour is like every other."""
    hourly = performance.hourly
    if hourly is None:
        return None

    supply = [
        hourly_series(tr("Calls an hour"), hourly.calls_per_hour),
        hourly_series(tr("Units on duty"), hourly.units_on_duty),
    ]
    key = "p_wait" if np.isnan(hourly.coverage).all() else "coverage"
    return Chart(
        tr("Through the week"),
        "",
        measure(key).label,
        [hourly_series(measure(key).label, getattr(hourly, key))],
        y_is_share=True,
        below=Chart("", "", tr("Calls and units"), supply),
        x_spans=day_names(),
    )


def week_sentences(performance: Performance) -> list[str]:
    hourly = performance.hourly
    if hourly is None or np.isnan(hourly.coverage).all():
        return []
    worst, best = np.nanmin(hourly.coverage), np.nanmax(hourly.coverage)
    day, hour = divmod(int(np.nanargmin(hourly.coverage)), 24)
    text = tr(
        "By hour, the share in time runs from {worst} ({day} {hour}) to {best}.",
        worst=percent(float(worst), 0),
        day=day_names()[day],
        hour=f"{hour:02}:00",
        best=percent(float(best), 0),
    )
    return [text] if best - worst >= _NOTABLE_RANGE else []
