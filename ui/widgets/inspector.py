"""A closer look at one unit or atom, in a table and as lines on the map."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import QgsWkbTypes
from qgis.gui import QgsRubberBand
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtWidgets import QHeaderView, QWidget

from ...core.localities import district_titles, has_named_districts
from ...core.naming import named_after_sites, unit_names
from ...core.system import Unit
from ...core.text import percent, tr
from ...plugin.answers.service import Service, atom_service, unit_service
from ...plugin.maps.styles import INK
from ..map.overlay import Overlay, Stroke
from ..workbench import Workbench
from .basics import column, combo, fill_combo, label, row, tool_button
from .sheet_table import SheetTable

_MOST_LINES, _MOST_LABELS = 30, 4


class Inspector(QWidget):
    """The subject is "unit:" and a unit's id, or "atom:" and an atom's index."""

    def __init__(self, bench: Workbench) -> None:
        super().__init__()
        self._bench = bench
        self._subject = ""
        self.service: Service | None = None
        self.choice = combo(self.inspect)
        self.choice.setAccessibleName(tr("Unit or district to look at"))
        self._clear = tool_button("mIconClose", tr("Close"), lambda: self.inspect(""))
        self.sentence, self.table = label(), SheetTable(most_rows=5)
        self.table.horizontalHeader().setStretchLastSection(False)
        self.table.setTextElideMode(Qt.TextElideMode.ElideMiddle)  # a district's code comes last
        column(row(self.choice, self._clear), self.sentence, self.table, on=self)
        self._lines = Overlay(bench.canvas, self.strokes)
        self._outline = QgsRubberBand(bench.canvas, QgsWkbTypes.GeometryType.PolygonGeometry)
        self._outline.setStrokeColor(QColor(INK))
        self._outline.setFillColor(QColor(0, 0, 0, 0))
        self._outline.setWidth(2)
        bench.session.opened.connect(lambda: self.inspect(""))
        bench.evaluator.updated.connect(self.refresh)

    def inspect(self, subject: str) -> None:
        self._subject = subject
        self.refresh()

    def refresh(self) -> None:
        result, places = self._bench.evaluator.result, self._bench.places
        self.service = None
        self._outline.reset(QgsWkbTypes.GeometryType.PolygonGeometry)
        if result is not None and self.isVisible():
            system, titles = result.performance.system, district_titles(result.study)
            atoms = [(titles[atom], f"atom:{index}") for index, atom in enumerate(system.atoms)]
            entries = [
                (tr("Look closer at a unit or a district…"), ""),
                *((title, f"unit:{unit}") for unit, title in _unit_titles(system.units).items()),
                *(atoms if has_named_districts(result.study) else sorted(atoms)),
            ]
            fill_combo(self.choice, entries, self._subject)
            kind, _, key = self.choice.currentData().partition(":")
            if kind == "unit":
                unit = system.unit_ids.index(key)
                self.service = unit_service(result.performance, unit, result.call_type, titles)
            elif kind == "atom":
                self.service = atom_service(result.performance, int(key), result.call_type)
                if places is not None:
                    self._outline.setToGeometry(places.shapes[int(key)], places.crs)
        self._show_service()

    def strokes(self) -> list[Stroke]:
        result, places = self._bench.evaluator.result, self._bench.places
        if self.service is None or result is None or places is None:
            return []
        starts, trips = places.unit_pixels(result.study, result.scenario), self.service.trips
        ends = places.pixels(places.inside(atom) for _, atom, _ in trips[:_MOST_LINES])
        return [
            Stroke(
                starts[result.scenario.units[unit].id],
                end,
                1 + 6 * share / trips[0][2],
                percent(share, 0) if rank < _MOST_LABELS else "",
            )
            for rank, ((unit, _, share), end) in enumerate(zip(trips, ends))
        ]

    def leave_map(self) -> None:
        self._lines.remove()
        self._bench.canvas.scene().removeItem(self._outline)

    def showEvent(self, event: Any) -> None:
        self.refresh()

    def hideEvent(self, event: Any) -> None:
        self.refresh()

    def _show_service(self) -> None:
        for part in (self._clear, self.sentence, self.table):
            part.setVisible(self.service is not None)
        if self.service is not None:
            self.sentence.setText(self.service.sentence)
            self.table.show_sheet(self.service.table)
            self.table.horizontalHeader().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        self._lines.updatePosition()


def _unit_titles(units: Sequence[Unit]) -> dict[str, str]:
    """Each says where the unit stands."""
    names, by_site = unit_names(units), named_after_sites(units)
    return {
        unit.id: f"{names[unit.id]} · {unit.site}"
        if unit.site and unit.id not in by_site
        else names[unit.id]
        for unit in units
    }
