"""Shows where so many free units should stand, and the post that one more would take."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.PyQt.QtCore import QPointF

from ...core.places import Site
from ...plugin.maps.spreading import Room, offsets_mm
from ...plugin.maps.styles import ACCENT, INK
from .overlay import BADGE_PIXELS, Badge, Overlay
from .places import StudyPlaces, site_point

LAST = "#c2500a"
_ROOM = Room(2 * BADGE_PIXELS + 2, 2 * BADGE_PIXELS + 2)


class PostBadges:
    def __init__(self, canvas: Any) -> None:
        self._places: StudyPlaces | None = None
        self._posts: Sequence[Site] = ()
        self._free = 0
        self._overlay = Overlay(canvas, self.marks)
        self._overlay.setZValue(99)  # under a row's spotlight

    def show(self, places: StudyPlaces | None, posts: Sequence[Site] = (), free: int = 0) -> None:
        self._places, self._posts, self._free = places, posts, free
        self._overlay.updatePosition()

    def marks(self) -> list[Badge]:
        if self._places is None:
            return []
        shown = enumerate(self._posts[: self._free + 1], 1)
        ranked = {rank: site for rank, site in shown if site.x is not None}
        pixels = self._places.pixels(map(site_point, ranked.values()))
        offsets = offsets_mm(tuple((pixel.x(), pixel.y()) for pixel in pixels), _ROOM)
        colours = {self._free: LAST, self._free + 1: INK}
        return [
            Badge(
                pixel + QPointF(*offset),
                pixel,
                str(rank),
                colours.get(rank, ACCENT),
                rank > self._free,
            )
            for rank, pixel, offset in zip(ranked, pixels, offsets)
        ]

    def remove(self) -> None:
        self._overlay.remove()
