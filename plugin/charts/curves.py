"""Lines, points and bars along an axis of numbers."""

from __future__ import annotations

from typing import Any

import numpy as np
from matplotlib.ticker import MaxNLocator

from ...core.arrays import Floats
from ..answers.answer import Chart, Series
from .look import CHARACTERS_PER_INCH, COLOURS, POINTS, ChartLook, Mark, dress, literal, tick_format

_DASHES = ("-", "-.", ":")


def draw_curves(figure: Any, chart: Chart, look: ChartLook) -> list[Mark]:
    panels = [chart] if chart.below is None else [chart, chart.below]
    all_axes = figure.subplots(len(panels), sharex=True, squeeze=False)[:, 0]
    across = int(CHARACTERS_PER_INCH * (look.width_inches - 0.9))
    upward = int(9 * look.height_inches / len(panels))
    marks: list[Mark] = []
    for axes, panel in zip(all_axes, panels):
        for series in panel.series:
            marks.append((_draw_series(axes, panel, series, len(marks), look), series.name))
        dress(axes, "y", panel.y_is_share, look)
        axes.set_xlabel(literal(panel.x_title, across), color=look.ink, fontsize=POINTS)
        axes.set_ylabel(literal(panel.y_title, upward), color=look.ink, fontsize=POINTS)
        whole = all((_floats(series.x) % 1 == 0).all() for series in panel.series)
        axes.xaxis.set_major_locator(MaxNLocator("auto", integer=whole, steps=[1, 2, 5, 10]))
        axes.xaxis.set_major_formatter(tick_format())
    for axes in all_axes if chart.x_spans else ():
        _name_spans(axes, chart, look)
    for axes in all_axes[1:]:
        axes.set_ylim(bottom=0)
    return marks


def _floats(values: Any) -> Floats:
    return np.array(values, dtype=float)


def _draw_series(axes: Any, chart: Chart, series: Series, index: int, look: ChartLook) -> Any:
    x, y, colour = _floats(series.x), _floats(series.y), COLOURS[index % len(COLOURS)]
    if series.style == "bars":
        bars = [other for other in chart.series if other.style == "bars"]
        width = 0.8 * min(np.diff(np.unique(_floats(bars[0].x))), default=1.0) / len(bars)
        x += (bars.index(series) - (len(bars) - 1) / 2) * width
        mark = axes.bar(x, y, width, color=colour)
    else:
        line = {"color": colour, "ls": _DASHES[index // len(COLOURS) % len(_DASHES)], "lw": 1.8}
        dashes = (0, (4, 2 + 2 * (index % 2)))
        styles: dict[str, dict[str, Any]] = {
            "line": {**line, "marker": "o" if len(x) <= 25 else "", "ms": 4},
            "steps": {**line, "drawstyle": "steps-post"},
            "points": {"color": colour, "ls": "", "marker": "o", "ms": 5},
            "crosses": {"color": look.ink, "ls": "", "marker": "x", "ms": 6, "mew": 1.5},
            "guide": {"color": look.ink, "ls": dashes, "lw": 1, "alpha": 0.7},
        }
        if series.style == "guide" and len(set(zip(x, y))) == 1:
            x, y = x[:0], y[:0]  # Qt writes dashes of no length as a faulty PDF path
        mark = axes.plot(x, y, zorder=3, **styles[series.style])[0]
    if series.half_widths is not None:
        axes.errorbar(x, y, _floats(series.half_widths), fmt="none", ecolor=look.ink, lw=0.8)
    return mark


def _name_spans(axes: Any, chart: Chart, look: ChartLook) -> None:
    x = _floats(chart.series[0].x)
    edges = np.linspace(x.min(), x.max(), len(chart.x_spans) + 1)
    axes.set_xlim(edges[0], edges[-1])
    axes.set_xticks((edges[:-1] + edges[1:]) / 2)
    axes.set_xticklabels([literal(name) for name in chart.x_spans])
    axes.tick_params(axis="x", length=0)
    for edge in edges[1:-1]:
        axes.axvline(edge, color=look.ink, alpha=0.15, lw=0.6)
