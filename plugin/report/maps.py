"""The report's layers, and the maps that are made of them."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np
from qgis.core import QgsGeometry, QgsProperty, QgsRectangle, QgsRenderContext, QgsSymbolLayer
from qgis.PyQt.QtGui import QColor
from scipy.spatial.distance import pdist

from ...core.arrays import Floats
from ...core.search.recommendation import Case, Subject
from ...core.study.study import Study
from ...core.system import Unit
from ...core.text import listing, tr
from ..layout.blocks import MAP_SIDE_MM, Extent, Map
from ..maps import styles
from ..maps.atoms import atom_result_sheets, whole_percent
from ..maps.backdrop import plain_atoms_sheet, roads_sheets
from ..maps.change import change_sheets
from ..maps.sheet import Column, Sheet
from ..maps.sites import moves_sheet, style_arrows
from ..maps.tiles import BORDERS, fine_sheets, printed_change, printed_coverage
from ..maps.units import WORKLOAD_BREAKS, drawing_offsets_mm, look_of, units_sheet

_NAME_MM, _HALF_PAGE_MM = 1.6, 110.0
_MOST_NAMED_UNITS, _MOST_LABELLED_UNITS = 20, 60
_MOST_NAMED_MOVES = 8
_AFTER = "_after"


class Atlas:
    """Its maps name layers among its `sheets`. Use it only for a study that has a map."""

    def __init__(self, subject: Subject) -> None:
        self._subject, study = subject, subject.study
        self._roads = roads_sheets(study)
        self._used: dict[str, Sheet] = {}

    @property
    def sheets(self) -> list[Sheet]:
        """Those of the maps made so far: points above lines above polygons above roads."""
        order = ("Point", "LineString", "MultiPolygon", "MultiLineString")
        sheets = sorted(self._used.values(), key=lambda sheet: sheet.name != BORDERS)
        return sorted(sheets, key=lambda sheet: order.index(sheet.geometry_type or ""))

    def service(self, case: Case, by_response: bool = False) -> Map:
        """Of coverage, or of the mean response if that is asked for or no standard is set."""
        study, places = self._subject.study, self._places(case)
        coverage, response = atom_result_sheets(study, case.performance)
        if by_response or not coverage.visible:
            return self._map([*places, self._of(case, _outlined(response))])
        if not (fine := self._fine(case)):
            return self._map([*places, self._of(case, coverage)])
        shaded = replace(printed_coverage(study, fine[1]), title=coverage.title)
        return self._bordered(places, fine[0], self._of(case, shaded))

    def workload(self, case: Case) -> Map | None:
        """Zoomed in on the fleet, with small symbols if the large ones would overlap."""
        study, units, fleet = self._subject.study, self._units(case), case.drawn.units
        sites = {site.id: (site.x, site.y) for site in study.sites_of(case.drawn)}
        xy = np.array([sites.get(unit.site or "", (None, None)) for unit in fleet], dtype=float)
        is_placed = np.isfinite(xy).all(axis=1)
        if not is_placed.any():
            return None
        extent = _around(xy[is_placed], _region(study))
        drawn_mm = xy * (1, -1) * MAP_SIDE_MM / (extent[2] - extent[0]) + drawing_offsets_mm(fleet)
        width_mm = look_of(fleet).sizes_mm[-1]
        if (pdist(drawn_mm[is_placed] / (width_mm, width_mm + _NAME_MM), "chebyshev") < 1).any():
            units = replace(units, style=partial(_style_small_workloads, fleet))
        return replace(self._map([self._of(case, units)], plain_atoms_sheet(study)), extent=extent)

    def change(self, proposal: Case) -> Map:
        subject = self._subject
        before, after = subject.first.performance, proposal.performance
        coverage, response = change_sheets(subject.study, before, after)
        shaded = replace(response, title=tr("Change in the mean response"))
        if coverage.visible and subject.first.main_measure.key == "coverage":
            shaded = replace(coverage, title=tr("Change in calls reached in time"))
            old, new = self._fine(subject.first), self._fine(proposal)
            if old and new:
                shaded = printed_change(subject.study, old[1], new[1], shaded)
                return self._bordered(self._places(proposal), new[0], shaded)
        return self._map([*self._places(proposal), _outlined(shaded)])

    def of_the_log(self, shaded: Sheet) -> Map:
        """With no units, since the log's may have stood elsewhere."""
        return replace(self._map([_outlined(shaded)]), most_mm=_HALF_PAGE_MM)

    def _fine(self, case: Case) -> list[Sheet]:
        """The atoms' borders and the tiles, if atoms are too large to show the gaps."""
        study, performance = self._subject.study, case.performance
        coverage = atom_result_sheets(study, performance)[0]
        sheets = fine_sheets(study, case.drawn, performance, coverage)
        return sheets if sheets and sheets[0].visible else []

    def _bordered(self, places: list[Sheet], borders: Sheet, shaded: Sheet) -> Map:
        drawn = self._map([*places, borders, shaded])
        return replace(drawn, legend=[name for name in drawn.legend if name != borders.name])

    def _places(self, case: Case) -> list[Sheet]:
        """Where the units stand, and the moves that brought them there."""
        dotted = partial(_style_dots, case.drawn.units)
        dots = replace(self._units(case), name="places", title=tr("Units"), style=dotted)
        moves = moves_sheet(self._subject.study, self._subject.first.drawn, case.drawn)
        style = _style_named_moves if len(moves.wkbs) <= _MOST_NAMED_MOVES else moves.style
        moves = replace(moves, columns=[*moves.columns, _arrivals(moves)], style=style)
        return [sheet for sheet in (self._of(case, dots), moves) if any(sheet.wkbs)]

    def _units(self, case: Case) -> Sheet:
        return units_sheet(self._subject.study, case.drawn, case.performance)

    def _of(self, case: Case, sheet: Sheet) -> Sheet:
        return sheet if case is self._subject.first else replace(sheet, name=sheet.name + _AFTER)

    def _map(self, named: list[Sheet], base: Sheet | None = None) -> Map:
        stack = [*named, *([base] if base else []), *self._roads]
        self._used.update({sheet.name: sheet for sheet in stack})
        return Map([sheet.name for sheet in stack], [sheet.name for sheet in reversed(named)])


def _region(study: Study) -> QgsRectangle:
    shapes = [QgsGeometry() for _ in study.atoms]
    for shape, atom in zip(shapes, study.atoms):
        shape.fromWkb(atom.wkb or b"")
    return QgsGeometry.collectGeometry(shapes).boundingBox()


def _around(xy: Floats, region: QgsRectangle) -> Extent:
    """With a margin, and enough of the region to tell where it is."""
    low, high = xy.min(axis=0), xy.max(axis=0)
    half = max(0.58 * (high - low).max(), 0.18 * max(region.width(), region.height()))
    (west, south), (east, north) = (low + high) / 2 - half, (low + high) / 2 + half
    return west, south, east, north


def _arrivals(moves: Sheet) -> Column:
    """One label for all the units that arrive at a site."""
    rows, units = moves.records(), defaultdict(list)
    for row in rows:
        units[row["to_site"]].append(row["unit"])
    labels = [listing(units.pop(row["to_site"], []), 3) for row in rows]
    return Column("label", tr("Label"), str, labels)


def _outlined(sheet: Sheet) -> Sheet:
    """For pale shades, between which white borders would not show."""

    def style(layer: Any) -> None:
        sheet.dress(layer)
        for symbol in layer.renderer().symbols(QgsRenderContext()):
            symbol.symbolLayer(0).setStrokeColor(QColor("#9aa3ad"))

    return replace(sheet, style=style)


def _style_named_moves(layer: Any) -> None:
    style_arrows(layer)
    name = styles.label("label", 7.5, bold=True)
    name.geometryGeneratorEnabled = True
    name.geometryGenerator = "end_point($geometry)"
    name.dist, name.priority, name.autoWrapLength = 2.5, 10, 18
    styles.set_labels(layer, name)


def _style_dots(fleet: Sequence[Unit], layer: Any) -> None:
    layer.renderer().setSymbol(_spread(styles.marker(styles.INK, 2.2, outline="#ffffff"), fleet))
    obstacle = styles.label("unit")
    obstacle.drawLabels = False
    obstacle.obstacleSettings().setFactor(2)
    styles.set_labels(layer, obstacle)


def _style_small_workloads(fleet: Sequence[Unit], layer: Any) -> None:
    units = len(fleet)
    size = 4.2 if units <= _MOST_LABELLED_UNITS else 2.8
    symbols = [_spread(styles.marker(colour, size), fleet) for colour in styles.PURPLES]
    styles.graduate(layer, "workload", WORKLOAD_BREAKS, symbols, whole_percent)
    if units <= _MOST_LABELLED_UNITS:
        name = "\"unit\" || ' ' || " if units <= _MOST_NAMED_UNITS else ""
        label = styles.label(name + "round(100 * \"workload\") || '%'", 6.5, bold=True)
        label.isExpression, label.dist = True, size / 2 + 0.3
        styles.set_labels(layer, label)


def _spread(symbol: Any, fleet: Sequence[Unit]) -> Any:
    """Units at one site stand side by side, closer than their large symbols would."""
    look, step_mm = look_of(fleet), 0.9 * symbol.size()
    across, down = step_mm / look.column_mm, step_mm / look.row_mm
    offset = f'({across:.3f} * "offset_x") || \',\' || ({down:.3f} * "offset_y")'
    symbol.symbolLayer(0).setDataDefinedProperty(
        QgsSymbolLayer.Property.PropertyOffset, QgsProperty.fromExpression(offset)
    )
    return symbol
