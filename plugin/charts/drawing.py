"""Puts a chart under its title and legend, as pixels for the screen or as SVG for print."""

from __future__ import annotations

import io
import re
from dataclasses import dataclass
from typing import Any

import numpy as np
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.backends.backend_svg import FigureCanvasSVG
from matplotlib.figure import Figure
from matplotlib.transforms import ScaledTranslation

from ...core.arrays import Floats
from ..answers.answer import Chart
from .curves import draw_curves
from .look import CHARACTERS_PER_INCH, POINTS, SMALL_POINTS, ChartLook, Mark, literal, two_lines
from .named_bars import draw_named_bars, has_named_bars

_MARGIN_INCHES = 0.05
_LEGEND = {
    "loc": "upper left",
    "frameon": False,
    "fontsize": SMALL_POINTS,
    "handlelength": 1.4,
    "handletextpad": 0.5,
    "labelspacing": 0.3,
    "columnspacing": 1.2,
    "borderpad": 0,
    "borderaxespad": 0,
}


@dataclass(frozen=True, eq=False)
class ChartImage:
    png: bytes
    points: Floats  # of the first series, unless it has names: pixels from the top left, n × 2
    has_own_height: bool  # and not the one that was asked for


def draw_chart(chart: Chart, look: ChartLook | None = None) -> ChartImage:
    figure, png = _figure(chart, look or ChartLook()), io.BytesIO()
    figure.canvas.print_png(png)
    points, is_named = np.empty((0, 2)), has_named_bars(chart)
    if chart.series and len(chart.series[0].x) and not is_named:
        first = chart.series[0]
        points = figure.axes[0].transData.transform(np.array([first.x, first.y], dtype=float).T)
        points[:, 1] = figure.bbox.height - points[:, 1]
    return ChartImage(png.getvalue(), points, is_named)


def chart_svg(chart: Chart, look: ChartLook) -> tuple[bytes, float]:
    """With its height in inches. Letters are outlines, which no missing font can displace."""
    figure, file = _figure(chart, look), io.BytesIO()
    FigureCanvasSVG(figure).print_svg(file)
    svg = file.getvalue()
    # The comments repeat users' names, which may hold what XML forbids.
    svg = re.sub(rb"<!--.*?-->|<metadata>.*?</metadata>", b"", svg, flags=re.DOTALL)
    return svg[svg.index(b"<svg") :], figure.get_figheight()


def _figure(chart: Chart, look: ChartLook) -> Any:
    figure = Figure((look.width_inches, look.height_inches), look.dpi, facecolor=look.paper)
    FigureCanvasAgg(figure)
    is_named = has_named_bars(chart)
    marks = (draw_named_bars if is_named else draw_curves)(figure, chart, look)
    head = _add_head(figure, chart.title, marks, look)
    if is_named:
        figure.set_figheight(figure.get_figheight() + head)
    under_head = (0, 0, 1, max(0.5, 1 - head / figure.get_figheight()))
    for _ in range(1 if is_named else 2):  # a fit may change the ticks, and the room they need
        figure.tight_layout(pad=0.6, rect=under_head)
    return figure


def _add_head(figure: Any, title: str, marks: list[Mark], look: ChartLook) -> float:
    """The title and the legend, which keep to the top of the figure. Returns their inches."""
    renderer, room = figure.canvas.get_renderer(), look.width_inches - 2 * _MARGIN_INCHES
    characters = int(CHARACTERS_PER_INCH * room)

    def under(inches: float) -> Any:
        return figure.transFigure + ScaledTranslation(
            _MARGIN_INCHES, -inches, figure.dpi_scale_trans
        )

    style = {"va": "top", "fontweight": "bold", "color": look.ink, "fontsize": POINTS}
    text = figure.text(0, 1, literal(title, characters), transform=under(_MARGIN_INCHES), **style)
    head = text.get_window_extent(renderer).height / look.dpi + 2 * _MARGIN_INCHES
    # A legend would leave out a name that begins with an underscore.
    named = [
        (mark, re.sub("^_", " _", two_lines(name, characters))) for mark, name in marks if name
    ]
    if len(marks) < 2 or not named:
        return head
    at = {"bbox_to_anchor": (0, 1), "bbox_transform": under(head)}
    for columns in range(len(named), 0, -1):
        legend = figure.legend(*zip(*named), ncol=columns, **at, **_LEGEND)
        box = legend.get_window_extent(renderer)
        if box.width <= room * look.dpi or columns == 1:
            break
        legend.remove()
    for label in legend.get_texts():
        label.set_color(look.ink)
    return head + box.height / look.dpi
