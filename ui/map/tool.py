"""The map tool: drag a unit, click a unit or an atom, right-click for a menu."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np
from qgis.core import QgsCsException
from qgis.gui import QgsMapTool
from qgis.PyQt.QtCore import QPoint, QPointF, Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QApplication

from ...core.naming import unit_mentions, unit_names
from ...core.places import Site
from ...core.study import duty, edits
from ...core.text import number, tr
from ...plugin.maps.styles import ACCENT
from ..workbench import Workbench
from . import layer_tree
from .menu import map_menu
from .overlay import Overlay, Stroke
from .places import site_point

_FAR_FROM_ROAD_METRES = 500


class WorkshopTool(QgsMapTool):
    unit_clicked = pyqtSignal(str)
    atom_clicked = pyqtSignal(int)
    nothing_clicked = pyqtSignal()

    def __init__(self, bench: Workbench) -> None:
        super().__init__(bench.canvas)
        self._bench = bench
        self._pressed_at: QPoint | None = None
        self._held_unit: str | None = None
        self._dragged_to: QPoint | None = None
        self._overlay = Overlay(bench.canvas, self._drag_strokes)
        self.setCursor(Qt.CursorShape.ArrowCursor)
        bench.session.opened.connect(self._let_go)
        bench.session.changed.connect(self._let_go)

    def close(self) -> None:
        self.canvas().unsetMapTool(self)
        self._overlay.remove()
        self.deleteLater()

    def deactivate(self) -> None:
        self._let_go()
        super().deactivate()

    def canvasPressEvent(self, event: Any) -> None:
        self._let_go()
        if self._bench.places is not None and event.button() == Qt.MouseButton.LeftButton:
            self._pressed_at = event.pixelPoint()
            self._held_unit = self._unit_at(event.pixelPoint())

    def canvasMoveEvent(self, event: Any) -> None:
        pixel, shapes = event.pixelPoint(), Qt.CursorShape
        if self._pressed_at is None:
            over_unit = self._unit_at(pixel) is not None
            self.setCursor(shapes.OpenHandCursor if over_unit else shapes.ArrowCursor)
            return
        is_drag = (pixel - self._pressed_at).manhattanLength() >= QApplication.startDragDistance()
        if self._dragged_to is None and not is_drag:
            return
        self._dragged_to = pixel
        self.setCursor(shapes.ClosedHandCursor)
        if self._held_unit is None:
            self.canvas().panAction(event)
        else:
            self._overlay.updatePosition()

    def canvasReleaseEvent(self, event: Any) -> None:
        pixel, unit_id = event.pixelPoint(), self._held_unit
        was_pressed, was_dragged = self._pressed_at is not None, self._dragged_to is not None
        self._let_go()
        try:
            if event.button() == Qt.MouseButton.RightButton:
                self._open_menu(pixel)
            elif was_dragged and unit_id is None:
                self.canvas().panActionEnd(pixel)
            elif was_dragged and unit_id is not None:
                self._drop(unit_id, pixel)
            elif was_pressed:
                self._click(unit_id, pixel)
        except QgsCsException:
            self._bench.warn(tr("That place is too far from the study's region."))

    def keyPressEvent(self, event: Any) -> None:
        if event.key() == Qt.Key.Key_Escape:
            if self._held_unit is None:
                self.nothing_clicked.emit()
            self._let_go()

    def _let_go(self) -> None:
        self._pressed_at = self._held_unit = self._dragged_to = None
        self._overlay.updatePosition()
        self.setCursor(Qt.CursorShape.ArrowCursor)

    def _unit_at(self, pixel: QPoint) -> str | None:
        places, session = self._bench.places, self._bench.session
        if places is None or not layer_tree.is_in_front(layer_tree.SCENARIO):
            return None
        try:
            return places.unit_at(pixel, session.study, self._bench.drawn)
        except QgsCsException:
            return None

    def _site_at(self, pixel: QPoint) -> Site | None:
        """The site under the pointer, or that of another unit that is drawn there."""
        places, session = self._bench.places, self._bench.session
        sites = session.study.sites_of(session.scenario)
        unit_id = self._unit_at(pixel)
        if unit_id is not None:
            home = edits.unit_named(self._bench.drawn, unit_id).site
            return next(site for site in sites if site.id == home)
        return None if places is None else places.site_at(pixel, sites)

    def _place_at(self, pixel: QPoint) -> edits.Place:
        places = self._bench.places
        point = places.point_at(pixel) if places else pixel
        return self._site_at(pixel) or (point.x(), point.y())

    def _drop(self, unit_id: str, pixel: QPoint) -> None:
        if self.canvas().rect().contains(pixel):
            session, place = self._bench.session, self._place_at(pixel)
            study, drawn = session.study, self._bench.drawn
            unit, chosen = edits.unit_named(drawn, unit_id), session.conditions.period
            period = study.period_of(replace(session.scenario, period=chosen))
            before = session.scenario
            moved = session.edit(
                tr("Move {unit}", unit=unit_mentions(drawn.units)[unit_id]),
                lambda scenario: edits.move_drawn_unit(study, scenario, unit, place, period),
                what_if=True,
            )
            relocates = len(duty.sites_by_unit(before)[unit_id]) > 1
            if relocates and period is None and session.scenario is not before:
                text = tr("It moved only for the hours that it spent at {site}.", site=unit.site)
                self._bench.note(text)
            if moved and not isinstance(place, Site):
                self._tell_if_off_road(place)

    def _tell_if_off_road(self, point: tuple[float, float]) -> None:
        router = self._bench.session.study.router
        metres = 0 if router is None else float(router.metres_to_road(np.array([point]))[0])
        if metres > _FAR_FROM_ROAD_METRES:
            self._bench.note(
                tr(
                    "That point is {metres} m from the nearest road. The time to cover that "
                    "distance is counted in every trip.",
                    metres=number(metres),
                )
            )

    def _click(self, unit_id: str | None, pixel: QPoint) -> None:
        atom = self._bench.places and self._bench.places.atom_at(pixel)
        if unit_id is not None:
            self.unit_clicked.emit(unit_id)
        elif atom is not None:
            self.atom_clicked.emit(atom)
        else:
            self.nothing_clicked.emit()

    def _open_menu(self, pixel: QPoint) -> None:
        if self._bench.places is None:
            return
        menu = map_menu(self._bench, self._place_at(pixel), self._unit_at(pixel), self.canvas())
        menu.popup(self.canvas().mapToGlobal(pixel))

    def _drag_strokes(self) -> list[Stroke]:
        places, session = self._bench.places, self._bench.session
        if places is None or self._held_unit is None or self._dragged_to is None:
            return []
        start = places.unit_pixels(session.study, self._bench.drawn)[self._held_unit]
        site = self._site_at(self._dragged_to)
        name = unit_names(self._bench.drawn.units)[self._held_unit]
        if site is None:
            end, label = QPointF(self._dragged_to), name
        else:
            end = places.pixels([site_point(site)])[0]
            label = tr("{unit} to {site}", unit=name, site=site.id)
        return [Stroke(start, end, 3, label, ACCENT, is_arrow=True)]
