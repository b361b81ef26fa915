"""The report's maps, and the layers that they are made of."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from qgis.core import QgsRenderContext
from qgis.PyQt.QtGui import QColor

from ...core.localities import has_named_districts
from ...core.search.recommendation import Case, Subject
from ...core.text import tr
from ..layout.blocks import Map
from ..maps.atoms import atom_result_sheets
from ..maps.backdrop import plain_atoms_sheet, roads_sheets
from ..maps.change import change_sheets
from ..maps.sheet import Sheet
from ..maps.styles import plain_fill
from ..maps.tiles import fine_sheets, printed_change, printed_coverage
from . import marks
from .changes import changes_of

_MOST_MM, _HALF_PAGE_MM = 160.0, 100.0


class Atlas:
    """Its maps name layers among its `sheets`. Use it only for a study that has a map."""

    def __init__(self, subject: Subject) -> None:
        self._subject, self._study = subject, subject.study
        roads = roads_sheets(subject.study)
        self._ground = [marks.veil(subject.study), *roads] if roads else []
        self._outlines = marks.outlines(subject.localities)
        self._used: dict[str, Sheet] = {}

    @property
    def sheets(self) -> list[Sheet]:
        """Those of the maps made so far: points above lines above polygons above roads."""
        order = ("Point", "LineString", "MultiPolygon", "MultiLineString")
        sheets = sorted(self._used.values(), key=lambda sheet: sheet.name not in marks.HOLLOW)
        return sorted(sheets, key=lambda sheet: order.index(sheet.geometry_type or ""))

    def service(self, listed: Sequence[str]) -> Map:
        """By the main figure, with the localities that a table lists."""
        case = self._subject.first
        coverage, shaded = atom_result_sheets(self._study, case.performance)
        if self._subject.main_measure.key == "coverage":
            tiles = self._tiles(case)
            shaded = printed_coverage(self._study, tiles) if tiles else coverage
            shaded = replace(shaded, title=coverage.title)
        numbers = marks.numbered(self._subject, listed, "worst_served")
        return self._map([marks.stations(self._study, case)], shaded, numbers)

    def change(self, proposal: Case, listed: Sequence[str], worst_hit: Sequence[str]) -> Map:
        study, first, changes = self._study, self._subject.first, changes_of(self._subject)
        coverage, response = change_sheets(study, first.performance, proposal.performance)
        shaded = replace(response, title=tr("Change in the mean response"))
        if coverage.visible and self._subject.main_measure.key == "coverage":
            shaded = replace(coverage, title=tr("Change in calls reached in time"))
            old, new = self._tiles(first), self._tiles(proposal)
            if old and new:
                shaded = printed_change(study, old, new, shaded)
        keyed = marks.changed_stations(study, first, proposal, changes)
        keyed += [marks.ringed(study, name) for name in worst_hit]
        numbers = marks.numbered(self._subject, listed, "gain_and_lose")
        return self._map(keyed, shaded, numbers)

    def workload(self) -> Map | None:
        circles = marks.workloads(self._study, self._subject.first)
        if not circles.wkbs:
            return None
        ground = replace(plain_atoms_sheet(self._study), style=_style_ground)
        layers = self._layers([circles, self._outlines, ground])
        return Map(layers, [circles.name], marks.region(self._study), _HALF_PAGE_MM + 15)

    def of_the_log(self, shaded: Sheet) -> Map:
        """With no units, since the log's may have stood elsewhere."""
        shaded = shaded if has_named_districts(self._study) else _unlabelled(shaded)
        return Map(self._layers([_outlined(shaded)]), [shaded.name], most_mm=_HALF_PAGE_MM)

    def _tiles(self, case: Case) -> Sheet | None:
        """If the districts are too large to show the gaps."""
        coverage = atom_result_sheets(self._study, case.performance)[0]
        sheets = fine_sheets(self._study, case.drawn, case.performance, coverage)
        return sheets[1] if sheets and sheets[0].visible else None

    def _map(self, keyed: list[Sheet], shaded: Sheet, numbers: Sheet) -> Map:
        keyed = [sheet for sheet in keyed if sheet.wkbs]
        layers = self._layers([numbers, *keyed, self._outlines, _unlabelled(shaded)])
        return Map(layers, [shaded.name, *(sheet.name for sheet in keyed)], most_mm=_MOST_MM)

    def _layers(self, sheets: list[Sheet]) -> list[str]:
        stack = [sheet for sheet in (*sheets, *self._ground) if sheet.wkbs]
        self._used.update({sheet.name: sheet for sheet in stack})
        return [sheet.name for sheet in stack]


def _style_ground(layer: Any) -> None:
    layer.renderer().setSymbol(plain_fill("#eef0f2"))


def _unlabelled(sheet: Sheet) -> Sheet:
    def style(layer: Any) -> None:
        sheet.dress(layer)
        layer.setLabelsEnabled(False)

    return replace(sheet, style=style)


def _outlined(sheet: Sheet) -> Sheet:
    """For pale shades, between which white borders would not show."""

    def style(layer: Any) -> None:
        sheet.dress(layer)
        for symbol in layer.renderer().symbols(QgsRenderContext()):
            symbol.symbolLayer(0).setStrokeColor(QColor("#9aa3ad"))

    return replace(sheet, style=style)
