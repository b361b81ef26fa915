"""The fine coverage map, which shows the gaps inside large atoms."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from ...core.performance import Performance
from ...core.study.scenario import Scenario
from ...core.study.study import Study
from ...core.text import tr
from ...core.tiles.coverage import has_large_atoms, tile_figures
from ...core.tiles.ground import ground_of
from . import styles
from .atoms import COVERAGE_BREAKS, atom_sheet, whole_percent
from .sheet import Sheet, measure_column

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
    title = tr("{title}, in detail", title=coverage.title)
    return [
        atom_sheet(study, BORDERS, tr("Borders of atoms"), [], _style_borders, visible=visible),
        Sheet(FINE_COVERAGE, title, columns, "MultiPolygon", ground.grid.wkbs, _style, visible),
    ]


def merged_by_class(study: Study, tiles: Sheet) -> Sheet:
    """For print: one shape of each colour, which has no seams and keeps a PDF small."""
    ground, shares = ground_of(study), tiles.columns[0].values
    classes = np.where(ground.has_road, np.searchsorted(COVERAGE_BREAKS, shares), -1)
    members = [classes == each for each in np.unique(classes)]
    columns = [measure_column("coverage", [shares[own].mean() for own in members])]
    return replace(tiles, columns=columns, wkbs=[ground.grid.merged(own) for own in members])


def _style(layer: Any) -> None:
    symbols = [styles.plain_fill(colour) for colour in styles.BAD_TO_GOOD]
    no_road = tr("No road nearby")
    styles.graduate_with_unknown(
        layer, "coverage", COVERAGE_BREAKS, symbols, whole_percent, no_road
    )


def _style_borders(layer: Any) -> None:
    layer.renderer().setSymbol(styles.fill("0,0,0,0", outline="#3d4451", width_mm=0.25))
    styles.set_labels(layer, styles.area_label("atom", colour="#3d4451"))
