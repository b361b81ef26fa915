"""Draws a Chart with matplotlib's Agg, which needs no window and works in any thread."""

from __future__ import annotations

import io
import textwrap
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, MaxNLocator

from ..core.arrays import Floats
from ..core.text import number
from .answers.answer import Chart, Series

# Okabe and Ito's colours, which colour-blind readers can tell apart.
_COLOURS = ("#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00", "#999999")
_DASHES = ("-", "-.", ":")
_POINTS = 8.5
_CHARACTERS_PER_INCH = 13
_LONGEST_NAME = 26
_LEGEND = {
    "loc": "lower center",
    "frameon": False,
    "fontsize": _POINTS - 0.5,
    "handlelength": 1.4,
    "handletextpad": 0.5,
    "columnspacing": 1.2,
    "borderpad": 0,
}


@dataclass(frozen=True)
class ChartLook:
    width_inches: float = 6.0
    height_inches: float = 3.4
    dpi: float = 200
    ink: str = "#222222"
    paper: str = "#ffffff"


@dataclass(frozen=True, eq=False)
class ChartImage:
    png: bytes
    points: Floats  # where the first series' points are: pixels from the top left, n × 2


def draw_chart(chart: Chart, look: ChartLook | None = None) -> ChartImage:
    look = look or ChartLook()
    figure = Figure((look.width_inches, look.height_inches), look.dpi, facecolor=look.paper)
    canvas = FigureCanvasAgg(figure)
    panels = [chart] if chart.below is None else [chart, chart.below]
    all_axes = figure.subplots(len(panels), sharex=True, squeeze=False)[:, 0]
    names = list(dict.fromkeys(x for s in chart.series for x in s.x if isinstance(x, str)))
    marks: list[tuple[Any, str]] = []
    for axes, panel in zip(all_axes, panels):
        axes.set_facecolor(look.paper)
        for series, x in zip(panel.series, _places(panel, names)):
            mark = _draw_series(axes, series, x, len(marks), _bar_width(panel, names), look)
            marks.append((mark, series.name))
        _dress_axes(
            axes, panel, names, replace(look, height_inches=look.height_inches / len(panels))
        )
    for axes in all_axes if chart.x_spans else ():
        _name_spans(axes, chart, look)
    for axes in all_axes[1:]:
        axes.set_ylim(bottom=0)
    title = _literal(chart.title, int(_CHARACTERS_PER_INCH * look.width_inches))
    figure.suptitle(
        title, x=0.015, y=0.98, ha="left", fontweight="bold", color=look.ink, fontsize=_POINTS
    )
    axes, places = all_axes[0], _places(chart, names)
    above_legend = (0, _add_legend(figure, marks, look), 1, 1)
    for _ in range(2):  # the first fit may change the ticks, and so the room that they need
        figure.tight_layout(pad=0.6, rect=above_legend)
    png = io.BytesIO()
    canvas.print_png(png)
    points = np.empty((0, 2))
    if places and len(places[0]):
        points = axes.transData.transform(np.column_stack([places[0], _floats(chart.series[0].y)]))
        points[:, 1] = figure.bbox.height - points[:, 1]
    return ChartImage(png.getvalue(), points)


def _floats(values: Any) -> Floats:
    return np.array(values, dtype=float)


def _literal(text: str, width: int = 1000) -> str:
    """Wrapped, and safe from matplotlib, which reads what stands between $ signs as a formula."""
    return textwrap.fill(text, width).replace("$", r"\$")


def _short(name: str) -> str:
    name = f" {name}" if name.startswith("_") else name  # which a legend would leave out
    return _literal(name if len(name) <= _LONGEST_NAME else name[: _LONGEST_NAME - 1] + "…")


def _bar_width(chart: Chart, names: list[str]) -> float:
    bars = [series for series in chart.series if series.style == "bars"]
    gaps = np.empty(0) if names or not bars else np.diff(np.unique(_floats(bars[0].x)))
    return 0.8 * min(gaps, default=1.0) / max(len(bars), 1)


def _places(chart: Chart, names: list[str]) -> list[Floats]:
    """Each series' positions along the x axis. Bars of the same name stand side by side."""
    position = {name: at for at, name in enumerate(names)}
    bars = [series for series in chart.series if series.style == "bars"]
    places = []
    for series in chart.series:
        x = _floats([position.get(value, value) for value in series.x])
        if series in bars:
            x += (bars.index(series) - (len(bars) - 1) / 2) * _bar_width(chart, names)
        places.append(x)
    return places


def _draw_series(
    axes: Any, series: Series, x: Floats, index: int, bar_width: float, look: ChartLook
) -> Any:
    y, colour = _floats(series.y), _COLOURS[index % len(_COLOURS)]
    if series.half_widths is not None:
        axes.errorbar(x, y, _floats(series.half_widths), fmt="none", ecolor=look.ink, lw=0.8)
    if series.style == "bars":
        return axes.bar(x, y, bar_width, color=colour)
    line = {"color": colour, "ls": _DASHES[index // len(_COLOURS) % len(_DASHES)], "lw": 1.8}
    styles: dict[str, dict[str, Any]] = {
        "line": {**line, "marker": "o" if len(x) <= 25 else "", "ms": 4},
        "steps": {**line, "drawstyle": "steps-post"},
        "points": {"color": colour, "ls": "", "marker": "o", "ms": 5},
        "crosses": {"color": look.ink, "ls": "", "marker": "x", "ms": 6, "mew": 1.5},
        "guide": {"color": look.ink, "ls": (0, (4, 2 + 2 * (index % 2))), "lw": 1, "alpha": 0.7},
    }
    return axes.plot(x, y, **styles[series.style])[0]


def _tick_text(value: float, suffix: str = "") -> str:
    decimals = next((d for d in range(6) if abs(round(value, d) - value) < 1e-9), 6)
    return number(value, decimals) + suffix


def _dress_axes(axes: Any, chart: Chart, names: list[str], look: ChartLook) -> None:
    text = {"color": look.ink, "fontsize": _POINTS}
    across = int(_CHARACTERS_PER_INCH * (look.width_inches - 0.9))
    axes.set_xlabel(_literal(chart.x_title, across), **text)
    axes.set_ylabel(_literal(chart.y_title, int(9 * look.height_inches)), **text)
    axes.tick_params(colors=look.ink, labelsize=_POINTS - 0.5, length=2)
    axes.grid(axis="y", color=look.ink, alpha=0.15, lw=0.6)
    axes.set_axisbelow(True)
    for side, spine in axes.spines.items():
        spine.set(visible=side == "bottom", color=look.ink, alpha=0.5)
    scale, suffix = (100, "%") if chart.y_is_share else (1, "")
    axes.yaxis.set_major_formatter(FuncFormatter(lambda y, _: _tick_text(scale * y, suffix)))
    if names:
        step = 1 + len(names) // int(8 * look.width_inches)
        shown = [_short(name) for name in names[::step]]
        axes.set_xticks(range(0, len(names), step))
        crowded = len(shown) * (1 + max(map(len, shown))) > across
        slant = {"rotation": 45, "ha": "right", "rotation_mode": "anchor"} if crowded else {}
        axes.set_xticklabels(shown, **slant)
    else:
        whole = all((_floats(series.x) % 1 == 0).all() for series in chart.series)
        axes.xaxis.set_major_locator(MaxNLocator("auto", integer=whole, steps=[1, 2, 5, 10]))
        axes.xaxis.set_major_formatter(FuncFormatter(lambda x, _: _tick_text(x)))


def _name_spans(axes: Any, chart: Chart, look: ChartLook) -> None:
    x = _floats(chart.series[0].x)
    edges = np.linspace(x.min(), x.max(), len(chart.x_spans) + 1)
    axes.set_xlim(edges[0], edges[-1])
    axes.set_xticks((edges[:-1] + edges[1:]) / 2)
    axes.set_xticklabels([_short(name) for name in chart.x_spans])
    axes.tick_params(axis="x", length=0)
    for edge in edges[1:-1]:
        axes.axvline(edge, color=look.ink, alpha=0.15, lw=0.6)


def _add_legend(figure: Any, marks: list[tuple[Any, str]], look: ChartLook) -> float:
    """Puts it under the axes, and returns the share of the height that it takes."""
    named = [(mark, _short(name)) for mark, name in marks if name]
    if len(marks) < 2 or not named:
        return 0.0
    handles, labels = zip(*named)
    for columns in range(len(labels), 0, -1):
        legend = figure.legend(handles, labels, ncol=columns, **_LEGEND)
        box = legend.get_window_extent(figure.canvas.get_renderer())
        if box.width <= figure.bbox.width or columns == 1:
            break
        legend.remove()
    for label in legend.get_texts():
        label.set_color(look.ink)
    return min(0.5, box.y1 / figure.bbox.height)
