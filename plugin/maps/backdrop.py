"""Quiet layers that help a reader find their way on a printed map."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsGeometry

from ...core.roads.network import Network
from ...core.study.study import Study
from ...core.text import tr
from . import styles, wkb
from .atoms import atom_sheet
from .sheet import Column, Sheet

_MOST_EDGES = 30_000  # the fastest; more would only grey the page and swell the file
_STEPS_ACROSS = 3000  # the finest detail that is kept


def roads_sheets(study: Study) -> list[Sheet]:
    """The study's roads, if it has any, as one shape to lie under the atoms."""
    network = study.router and study.router.network
    if not isinstance(network, Network):
        return []
    is_shown = np.zeros(len(network.ends), dtype=bool)
    is_shown[np.lexsort((-network.metres, -network.speed_kmh))[:_MOST_EDGES]] = True
    xy = network.shape_xy[np.repeat(is_shown, network.shape_sizes)].astype(float)
    # Edges that follow on each other are drawn in one stroke, which keeps a PDF small.
    starts = np.cumsum(network.shape_sizes[is_shown])[:-1]
    strokes = np.split(xy, starts[(xy[starts] != xy[starts - 1]).any(axis=1)])
    shape = QgsGeometry()
    shape.fromWkb(wkb.multi_line(strokes))
    simple = bytes(shape.simplify(float(np.ptp(xy, axis=0).max()) / _STEPS_ACROSS).asWkb())
    columns = [Column("km", tr("Length (km)"), float, [shape.length() / 1000])]
    return [Sheet("roads", tr("Roads"), columns, "MultiLineString", [simple], _style_roads)]


def plain_atoms_sheet(study: Study) -> Sheet:
    return atom_sheet(study, "outlines", tr("Districts"), [], _style_outlines)


def _style_roads(layer: Any) -> None:
    """They show through the atoms. A translucent line would make a PDF many times larger."""
    layer.renderer().setSymbol(styles.line("#6b7280", 0.12))


def _style_outlines(layer: Any) -> None:
    layer.renderer().setSymbol(styles.fill("#eef0f2", outline="#9aa3ad"))
    styles.set_labels(layer, styles.middle_label("atom", colour="#6b7280"))
