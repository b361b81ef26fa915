"""Points out a place, or a move from one place to another."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from typing import Any

from qgis.core import QgsCsException, QgsRectangle
from qgis.PyQt.QtCore import QLineF

from ...core.places import Site
from ...plugin.maps.styles import ACCENT
from .overlay import Overlay, Ring, Stroke
from .places import StudyPlaces, site_point

_ROOM_AROUND = 1.3  # for the rings and their names


class Spotlight:
    def __init__(self, canvas: Any) -> None:
        self._canvas = canvas
        self._places: StudyPlaces | None = None
        self._sites: Sequence[Site] = ()
        self._overlay = Overlay(canvas, self.marks)

    def show(self, places: StudyPlaces | None, sites: Sequence[Site]) -> None:
        self._places, self._sites = places, [site for site in sites if site.x is not None]
        with suppress(QgsCsException):
            self._bring_in_sight()
        self._overlay.updatePosition()

    def marks(self) -> list[Stroke | Ring]:
        pixels = self._pixels()
        rings = [Ring(pixel, site.id) for pixel, site in zip(pixels, self._sites)]
        if len(pixels) != 2:
            return [*rings]
        way = QLineF(*pixels)
        way.setLength(max(way.length() - rings[1].box.width() / 2, 0))  # to the ring's edge
        return [Stroke(way.p1(), way.p2(), 4, colour=ACCENT, is_arrow=True), *rings]

    def remove(self) -> None:
        self._overlay.remove()

    def _pixels(self) -> list[Any]:
        return self._places.pixels(map(site_point, self._sites)) if self._places else []

    def _bring_in_sight(self) -> None:
        """Zooms out only if they would not fit."""
        canvas, pixels = self._canvas, self._pixels()
        if all(canvas.rect().contains(pixel.toPoint()) for pixel in pixels):
            return
        to_map = canvas.getCoordinateTransform().toMapCoordinates
        points = [to_map(round(pixel.x()), round(pixel.y())) for pixel in pixels]
        xs, ys = [point.x() for point in points], [point.y() for point in points]
        wanted, seen = QgsRectangle(min(xs), min(ys), max(xs), max(ys)), canvas.extent()
        needed = max(wanted.width() / seen.width(), wanted.height() / seen.height())
        canvas.zoomByFactor(max(1.0, _ROOM_AROUND * needed), wanted.center())
