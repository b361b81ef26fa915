"""The fine coverage map, which shows the gaps inside large atoms."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np
from qgis.core import QgsRenderContext
from qgis.PyQt.QtCore import Qt

from ...core.performance import Performance
from ...core.study.scenario import Scenario
from ...core.study.study import Study
from ...core.text import tr
from ...core.tiles.coverage import has_large_atoms, tile_figures
from ...core.tiles.ground import ground_of
from . import styles
from .atoms import atom_sheet, whole_percent
from .change import COVERAGE_STEPS, style_coverage_change
from .classes import Classes
from .sheet import Column, Sheet, measure_column

BORDERS, FINE_COVERAGE = "borders", "fine_coverage"


def fine_sheets(
    study: Study,
    scenario: Scenario,
    performance: Performance,
    coverage: Sheet,
    call_type: int | None = None,
) -> list[Sheet]:
    """The atoms' borders and the tiles under them, to go with this coverage by atom; or none."""
    figures = tile_figures(study, scenario, performance, call_type)
    if figures is None or np.isnan(figures.coverage).all():
        return []
    ground = ground_of(study)
    columns = [
        measure_column("coverage", figures.coverage),
        measure_column("mean_response", figures.mean_response),
    ]
    visible = coverage.visible and has_large_atoms(study, len(performance.system.units))
    title = tr("In detail: {title}", title=coverage.title)
    style = partial(_style, coverage.classes)
    return [
        atom_sheet(study, BORDERS, tr("Borders of districts"), [], _style_borders, visible=visible),
        Sheet(
            FINE_COVERAGE,
            title,
            columns,
            "MultiPolygon",
            ground.grid.wkbs,
            style,
            visible,
            coverage.classes,
        ),
    ]


def printed_coverage(study: Study, tiles: Sheet) -> Sheet:
    return _merged_by_class(study, tiles, tiles.classes.coverage)


def printed_change(study: Study, before: Sheet, after: Sheet, by_atom: Sheet) -> Sheet:
    """Between two sheets of tiles, in the look of the change in coverage by atom."""
    change = after.columns[0].values - before.columns[0].values
    column = Column("coverage_change", tr("In time, change"), float, change)
    breaks = [*(-step for step in COVERAGE_STEPS[::-1]), *COVERAGE_STEPS]
    return _merged_by_class(study, replace(by_atom, columns=[column], style=_style_change), breaks)


def _merged_by_class(study: Study, tiles: Sheet, breaks: Sequence[float]) -> Sheet:
    """One shape of each colour, which has no seams and keeps a PDF small."""
    grid, values = ground_of(study).grid, tiles.columns[0].values
    classes = np.where(np.isnan(values), -1, np.searchsorted(breaks, values))
    members = [classes == each for each in np.unique(classes)]
    column = replace(tiles.columns[0], values=[values[own].mean() for own in members])
    return replace(tiles, columns=[column], wkbs=[grid.merged(own) for own in members])


def _style_change(layer: Any) -> None:
    style_coverage_change(layer)
    layer.setLabelsEnabled(False)
    for symbol in layer.renderer().symbols(QgsRenderContext()):
        symbol.symbolLayer(0).setStrokeStyle(Qt.PenStyle.NoPen)


def _style(classes: Classes, layer: Any) -> None:
    symbols = [styles.plain_fill(colour) for colour in classes.coverage_colours]
    no_road = tr("No road nearby")
    styles.graduate_with_unknown(
        layer, "coverage", classes.coverage, symbols, whole_percent, no_road
    )


def _style_borders(layer: Any) -> None:
    symbol = styles.fill("#ffffff", outline="#565d69")
    symbol.symbolLayer(0).setBrushStyle(Qt.BrushStyle.NoBrush)
    symbol.setOpacity(1.0)  # a translucent line would make a PDF many times larger
    layer.renderer().setSymbol(symbol)
    styles.set_labels(layer, styles.middle_label("atom", colour="#3d4451"))
