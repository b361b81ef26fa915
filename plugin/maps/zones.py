"""Results summed to the user's other polygons."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import Any

import numpy as np

from ...core.measures import minutes_text
from ...core.performance import Performance
from ...core.text import tr
from ...core.zones import Zoning
from . import styles
from .atoms import measure_columns, whole_percent
from .classes import USUAL, Classes
from .sheet import Column, Sheet, measure_column


def zones_sheet(
    zoning: Zoning, performance: Performance, call_type: int | None = None, classes: Classes = USUAL
) -> Sheet:
    rates, figures = zoning.summed(performance, call_type)
    columns = [
        Column("zone", tr("Zone"), str, [zone.id for zone in zoning.zones]),
        measure_column("calls_per_day", 24 * rates),
        *measure_columns(figures),
    ]
    title, style = tr("Calls reached in time, by zone"), _style_coverage
    if np.isnan(figures.coverage).all() and np.isnan(performance.coverage):
        title, style = tr("Mean response time, by zone"), _style_response
    wkbs = [zone.wkb for zone in zoning.zones]
    return Sheet("zones", title, columns, "MultiPolygon", wkbs, partial(style, classes))


def _style_coverage(classes: Classes, layer: Any) -> None:
    _shade(layer, "coverage", classes.coverage, classes.coverage_colours, whole_percent)


def _style_response(classes: Classes, layer: Any) -> None:
    _shade(layer, "mean_response", classes.response, styles.YELLOW_TO_BROWN, minutes_text)


def _shade(
    layer: Any, field: str, breaks: Sequence[float], colours: Sequence[str], spell: Any
) -> None:
    symbols = [styles.fill(colour, width_mm=0.5) for colour in colours]
    styles.graduate_with_unknown(layer, field, breaks, symbols, spell, tr("No figure"))
    styles.set_labels(layer, styles.area_label("zone", 8, bold=True))
