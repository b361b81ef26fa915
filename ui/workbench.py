"""What every page of the dock works with."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, NamedTuple

from qgis.core import QgsLabelingEngineSettings, QgsProject, QgsReferencedRectangle
from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal

from ..core.places import Site
from ..core.study.scenario import Scenario
from ..core.study.scenario_week import as_standing
from ..core.text import tr
from ..plugin.answers.answer import Answer
from ..plugin.compat import partial_labels_flag
from ..plugin.crs import crs_from
from ..plugin.maps.sheet import Sheet
from ..plugin.maps.study_sheets import study_sheets
from ..plugin.maps.units import unit_places_sheet
from .map import layer_tree
from .map.period_ticks import PeriodTicks
from .map.places import StudyPlaces
from .map.post_badges import PostBadges
from .map.spotlight import Spotlight
from .messages import Messages
from .state.evaluator import Evaluator
from .state.session import Session

_LEGEND_MILLISECONDS = 200


class _Map(NamedTuple):
    title: str
    sheets: Sequence[Sheet]
    crs_wkt: str
    keeps_others: bool = False


class Workbench(QObject):
    page_wanted = pyqtSignal(str)  # "data", "fleet", "evaluate", "optimise" or "review"
    question_wanted = pyqtSignal(str)  # an algorithm's name
    form_wanted = pyqtSignal(str)  # the same, to fill in before it is run
    export_wanted = pyqtSignal(str)  # the path of an algorithm's results
    layout_wanted = pyqtSignal(object)  # a print layout, to edit
    playback_wanted = pyqtSignal()
    layers_changed = pyqtSignal()  # which there are, or should be

    def __init__(self, canvas: Any, message_bar: Any, tree_view: Any) -> None:
        super().__init__()
        self.canvas = canvas
        self.session = Session()
        self.places: StudyPlaces | None = None  # None without a study that has a map
        self.spotlight = Spotlight(canvas)
        self.badges = PostBadges(canvas)
        self.ticks = PeriodTicks()
        self._maps: dict[str, _Map] = {}  # by view, as last drawn
        QgsProject.instance().layersRemoved.connect(self._tell_of_layers)
        self.session.opened.connect(self._locate_study)
        self.evaluator = Evaluator(self.session)
        self.messages, self._tree_view = Messages(message_bar), tree_view
        # QGIS sizes a new legend's symbols a moment later, but not their rows.
        self._legend_timer = QTimer(self)
        self._legend_timer.setSingleShot(True)
        self._legend_timer.timeout.connect(lambda: tree_view.doItemsLayout())
        self.ticks.stepped.connect(lambda: self._legend_timer.start(_LEGEND_MILLISECONDS))
        self._drawn_answer: Answer | None = None
        self._read_answer: Answer | None = None  # it may have no map
        self.session.refused.connect(self.warn)
        self.session.noted.connect(self.note)
        self.session.runner.started.connect(self.messages.clear)
        self.session.edited.connect(self.messages.refusal.dismiss.click)
        self.session.runner.stopped_empty.connect(
            lambda: self.note(tr("Stopped before there was a result."))
        )
        self.session.changed.connect(lambda: layer_tree.bring_forward(layer_tree.SCENARIO))
        self.session.changed.connect(lambda: self.light_up(()))
        self.evaluator.mapped.connect(self._draw_result)

    @property
    def drawn(self) -> Scenario:
        """The current scenario with its units where the map has them, which a plan decides."""
        session, result = self.session, self.evaluator.result
        if not session.scenario.plan:
            return session.scenario
        if result and self.evaluator.is_current:
            return result.scenario
        return as_standing(session.study, session.conditions.applied_to(session.scenario))

    def warn(self, text: str) -> None:
        self.messages.warn(text)

    def note(self, text: str) -> None:
        self.messages.note(text)

    def zoom_to_study(self) -> None:
        if self.places is not None:
            if not self.places.suits(self.canvas.mapSettings().destinationCrs()):
                QgsProject.instance().setCrs(self.places.crs)
                self.canvas.setDestinationCrs(self.places.crs)
            extent = self.places.extent().scaled(1.06)
            self.canvas.setReferencedExtent(QgsReferencedRectangle(extent, self.places.crs))
            self.canvas.refresh()

    def light_up(self, places: Sequence[Site]) -> None:
        """Rings them, in place of the last ones. Two are a move, from the first to the second."""
        self.spotlight.show(self.places, places)

    def draw_answer(self, answer: Answer | None) -> None:
        """In place of the scenario's map, if it has a map of its own."""
        if answer is not self._read_answer:
            self.light_up(())
        self._read_answer = answer
        if answer is None or not any(sheet.geometry_type for sheet in answer.sheets):
            layer_tree.bring_forward(layer_tree.SCENARIO)
            self.layers_changed.emit()
            return
        if answer is not self._drawn_answer:
            # The Layers panel is narrow, and the study's name would hide what tells answers apart.
            subject = answer.title.removeprefix(f"{self.session.study.name}: ")
            title = tr("Answer: {subject}", subject=subject)
            self._show(layer_tree.ANSWER, _Map(title, answer.sheets, answer.crs_wkt))
        self._drawn_answer = answer
        layer_tree.bring_forward(layer_tree.ANSWER)
        self.layers_changed.emit()

    def sheets_of(self, view: str) -> list[Sheet]:
        """Those that the view should have as layers. An answer's only while it is being read."""
        is_put_away = view == layer_tree.ANSWER and self._read_answer is not self._drawn_answer
        sheets = () if is_put_away or view not in self._maps else self._maps[view].sheets
        return [sheet for sheet in sheets if sheet.geometry_type]

    def removed_layers(self, view: str) -> list[str]:
        layers = layer_tree.view_layers(view)
        return [sheet.name for sheet in self.sheets_of(view) if sheet.name not in layers]

    def restore_layers(self, view: str) -> None:
        self._show(view, self._maps[view])
        layer_tree.bring_forward(view)

    def play_answer(self, answer: Answer) -> None:
        self.draw_answer(answer)
        self.playback_wanted.emit()

    def close(self) -> None:
        self._legend_timer.stop()
        self.spotlight.remove()
        self.badges.remove()
        self.ticks.close()
        QgsProject.instance().layersRemoved.disconnect(self._tell_of_layers)
        self.session.close()
        self.evaluator.close()

    def _keep_labels_whole(self) -> None:
        """Else a station at the map's edge may have its name on the side that is out of sight."""
        settings = QgsLabelingEngineSettings(self.canvas.labelingEngineSettings())
        settings.setFlag(partial_labels_flag(), False)
        self.canvas.setLabelingEngineSettings(settings)

    def _tell_of_layers(self) -> None:
        self.layers_changed.emit()

    def _show(self, view: str, shown: _Map) -> None:
        self._maps[view] = shown
        self._keep_labels_whole()
        layer_tree.show_sheets(
            view, shown.title, shown.sheets, shown.crs_wkt, keep_others=shown.keeps_others
        )
        self.layers_changed.emit()
        self._legend_timer.start(_LEGEND_MILLISECONDS)
        # QGIS marks layers in memory as about to be lost, but these are saved with the project.
        root = QgsProject.instance().layerTreeRoot()
        for layer in layer_tree.own_layers():
            node = root.findLayer(layer.id())
            for mark in [] if node is None else self._tree_view.indicators(node):
                self._tree_view.removeIndicator(node, mark)

    def _locate_study(self) -> None:
        self.places, self._maps, self._drawn_answer = None, {}, None
        self.layers_changed.emit()
        self.light_up(())
        if self.session.is_open and self.session.study.has_map:
            study = self.session.study
            crs = crs_from(study.crs_wkt)
            self.places = StudyPlaces(study.atoms, crs, self.canvas)

    def _draw_result(self) -> None:
        session, evaluator = self.session, self.evaluator
        if not session.is_open:
            return
        view = layer_tree.SCENARIO
        title = tr("Scenario: {name}", name=session.scenario.name)
        if evaluator.sheets:
            self._show(view, _Map(title, evaluator.sheets, session.study.crs_wkt))
        else:
            # No figures of an earlier state may stay, but the units must, to be dragged back.
            study = session.study
            sheets = [unit_places_sheet(study, self.drawn)]
            if evaluator.is_overloaded:
                sheets += study_sheets(study, session.conditions.applied_to(session.scenario))
            self._show(view, _Map(title, sheets, study.crs_wkt, keeps_others=True))
