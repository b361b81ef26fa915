"""Where a study's atoms, sites and units are on the screen."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from functools import cached_property
from typing import Any

from qgis.core import QgsCoordinateTransform, QgsGeometry, QgsPointXY, QgsProject, QgsRectangle
from qgis.PyQt.QtCore import QPointF

from ...core.places import Atom, Site
from ...core.study.scenario import Scenario
from ...core.study.study import Study
from ...plugin.maps.units import drawing_offsets_mm, look_of
from .memory_layer import geometry_of

_SNAP_MM = 2.5
_STRAY_DEGREES = 3


class StudyPlaces:
    def __init__(self, atoms: Sequence[Atom], crs: Any, canvas: Any) -> None:
        self.crs = crs
        self._atoms, self._canvas = atoms, canvas

    @cached_property
    def shapes(self) -> list[QgsGeometry]:
        return [geometry_of(atom.wkb or b"") for atom in self._atoms]

    @property
    def pixels_per_mm(self) -> float:
        return self._canvas.mapSettings().outputDpi() / 25.4

    def extent(self) -> QgsRectangle:
        extent = self.shapes[0].boundingBox()
        for shape in self.shapes:
            extent.combineExtentWith(shape.boundingBox())
        return extent

    def suits(self, crs: Any) -> bool:
        """False for a projection of another region, such as the sample's, which skews the map."""
        home = crs.bounds()
        if crs.isGeographic() or home.isEmpty():
            return crs.isValid()
        return home.buffered(_STRAY_DEGREES).intersects(self.crs.bounds())

    def inside(self, atom: int) -> QgsPointXY:
        return self.shapes[atom].pointOnSurface().asPoint()

    def point_at(self, pixel: Any) -> QgsPointXY:
        """In the study's CRS."""
        on_map = self._canvas.getCoordinateTransform().toMapCoordinates(pixel.x(), pixel.y())
        map_crs = self._canvas.mapSettings().destinationCrs()
        return QgsCoordinateTransform(map_crs, self.crs, QgsProject.instance()).transform(on_map)

    def pixels(self, points: Iterable[QgsPointXY]) -> list[QPointF]:
        map_crs = self._canvas.mapSettings().destinationCrs()
        to_map = QgsCoordinateTransform(self.crs, map_crs, QgsProject.instance())
        to_screen = self._canvas.getCoordinateTransform()
        return [to_screen.transform(to_map.transform(point)).toQPointF() for point in points]

    def unit_pixels(self, study: Study, scenario: Scenario) -> dict[str, QPointF]:
        """Where each unit is drawn: those that share a site stand beside it."""
        sites = {site.id: site for site in study.sites_of(scenario)}
        placed = [
            (unit, QPointF(*offset) * self.pixels_per_mm)
            for unit, offset in zip(scenario.units, drawing_offsets_mm(study, scenario))
            if unit.site in sites
        ]
        pixels = self.pixels(site_point(sites[unit.site or ""]) for unit, _ in placed)
        return {unit.id: pixel + offset for (unit, offset), pixel in zip(placed, pixels)}

    def unit_at(self, pixel: Any, study: Study, scenario: Scenario) -> str | None:
        drawn = self.unit_pixels(study, scenario)
        reach_mm = max(_SNAP_MM, look_of(scenario.units).column_mm / 2)
        return self._nearest(pixel, list(drawn), list(drawn.values()), reach_mm)

    def site_at(self, pixel: Any, sites: Sequence[Site]) -> Site | None:
        return self._nearest(pixel, sites, self.pixels(map(site_point, sites)), _SNAP_MM)

    def atom_at(self, pixel: Any) -> int | None:
        point = self.point_at(pixel)
        return next(
            (
                index
                for index, shape in enumerate(self.shapes)
                if shape.boundingBox().contains(point) and shape.contains(point)
            ),
            None,
        )

    def _nearest(self, pixel: Any, items: Sequence[Any], at: list[QPointF], most_mm: float) -> Any:
        distances = [math.hypot(p.x() - pixel.x(), p.y() - pixel.y()) for p in at]
        if not distances or min(distances) > most_mm * self.pixels_per_mm:
            return None
        return items[distances.index(min(distances))]


def site_point(site: Site) -> QgsPointXY:
    return QgsPointXY(site.x, site.y)
