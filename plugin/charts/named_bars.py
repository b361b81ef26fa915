"""Bars that have names. They lie on their sides, a name to a row, so that every name is read."""

from __future__ import annotations

import math
from typing import Any

import numpy as np
from matplotlib.patches import Patch
from matplotlib.ticker import MaxNLocator

from ...core.arrays import Floats
from ...core.text import number, tr
from ..answers.answer import Chart
from .look import (
    CHARACTERS_PER_INCH,
    COLOURS,
    LINE_INCHES,
    POINTS,
    ChartLook,
    Mark,
    dress,
    literal,
    two_lines,
)

_MOST_UNRANKED = 24  # fewer may have an order of their own, such as months
_EXTREMES = 15  # at each end, of too many
_FEWEST_IN_TWO_COLUMNS = 17
_COLUMN_INCHES = 3.4  # at least
_NAME_CHARACTERS_PER_INCH = 7  # of a column, which leaves half of it to the bars
_BAR_INCHES, _MOST_BARS_INCHES, _GAP_INCHES = 0.11, 0.2, 0.05
_AXIS_INCHES = 0.5
_TALL_INCHES = 3.0  # has its scale at the top too


def has_named_bars(chart: Chart) -> bool:
    return any(isinstance(x, str) for series in chart.series for x in series.x)


def draw_named_bars(figure: Any, chart: Chart, look: ChartLook) -> list[Mark]:
    """Makes the figure as tall as the rows need."""
    names, values, margins = _rows(chart, look.most_names)
    is_split = len(names) >= _FEWEST_IN_TWO_COLUMNS and look.width_inches >= 2 * _COLUMN_INCHES
    columns = np.array_split(np.arange(len(names)), 2 if is_split else 1)
    inches = look.width_inches / len(columns)
    labels = [two_lines(name, int(_NAME_CHARACTERS_PER_INCH * inches)) for name in names]
    count = len(chart.series)
    thickness = min(_BAR_INCHES, 0.14 / min(count, 2), _MOST_BARS_INCHES / count)
    lettering = np.array([LINE_INCHES * (1 + label.count("\n")) + 0.025 for label in labels])
    heights = np.maximum(lettering, count * thickness + _GAP_INCHES)
    tallest = max(heights[rows].sum() for rows in columns)
    is_tall = bool(tallest > _TALL_INCHES)
    colours = [COLOURS[at % len(COLOURS)] for at in range(count)]
    all_axes = figure.subplots(1, len(columns), sharex=True, squeeze=False)[0]
    for axes, rows in zip(all_axes, columns):
        middles = np.cumsum(heights[rows]) - heights[rows] / 2
        for at, colour in enumerate(colours):
            y, x = middles + (at - (count - 1) / 2) * thickness, values[rows, at]
            known = np.isfinite(x)
            axes.barh(y[known], x[known], thickness, color=colour)
            if np.isfinite(margins[rows, at]).any():
                axes.errorbar(x, y, xerr=margins[rows, at], fmt="none", ecolor=look.ink, lw=0.8)
        axes.set_ylim(tallest + _GAP_INCHES, 0)
        axes.set_yticks(middles)
        axes.set_yticklabels([labels[row] for row in rows], linespacing=1.0)
        dress(axes, "x", chart.y_is_share, look)
        axes.axvline(0, color=look.ink, alpha=0.5, lw=0.8)
        axes.tick_params(axis="y", length=0)
        axes.tick_params(axis="x", labeltop=is_tall)
        axes.xaxis.set_major_locator(MaxNLocator(int(1.2 * inches), steps=[1, 2, 2.5, 5, 10]))
        title = literal(chart.y_title, int(CHARACTERS_PER_INCH * inches / 2))
        axes.set_xlabel(title, color=look.ink, fontsize=POINTS)
    lines = title.count("\n") + is_tall
    figure.set_figheight(tallest + _AXIS_INCHES + lines * LINE_INCHES)
    return [(Patch(color=colour), series.name) for colour, series in zip(colours, chart.series)]


def _rows(chart: Chart, most: int) -> tuple[list[str], Floats, Floats]:
    """The names from the top, with their values and error bars: names × series."""
    names = list(dict.fromkeys(x for series in chart.series for x in series.x))
    values, margins = np.full((2, len(names), len(chart.series)), math.nan)
    for at, series in enumerate(chart.series):
        rows = [names.index(x) for x in series.x]
        values[rows, at] = np.array(series.y, dtype=float)
        if series.half_widths is not None:
            margins[rows, at] = np.array(series.half_widths, dtype=float)
    if len(names) > _MOST_UNRANKED:
        order = np.argsort(-np.fmax.reduce(values, axis=1), kind="stable")
        names, values, margins = [names[row] for row in order], values[order], margins[order]
    if len(names) > most:
        between = tr("… {count} in between …", count=number(len(names) - 2 * _EXTREMES))
        names = [*names[:_EXTREMES], between, *names[-_EXTREMES:]]
        gap = np.full(len(chart.series), math.nan)
        values, margins = (
            np.vstack([table[:_EXTREMES], gap, table[-_EXTREMES:]]) for table in (values, margins)
        )
    return names, values, margins
