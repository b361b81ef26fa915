"""Step 1: build a study from layers, or open one."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsMapLayer, QgsProject
from qgis.PyQt.QtWidgets import QCheckBox, QFileDialog

from ...core.errors import HypercubeError
from ...core.text import listing, tr
from ...plugin.answers.answer import Answer
from ...plugin.processing.parameters import GEOPACKAGES
from ...plugin.processing.update_inputs import remembered_values
from ..forms.build_form import BuildForm
from ..forms.import_dialog import ImportDialog
from ..map import layer_tree
from ..map.file_layers import file_layers
from ..map.input_layers import with_project_layers
from ..sample import load_sample
from ..widgets.basics import STRETCH, button, label, row, tooltip
from ..widgets.notice import OFFER, Notice
from ..widgets.study_card import StudyCard
from ..widgets.study_path import ask_study_path
from ..workbench import Workbench
from .page import Page


class DataPage(Page):
    def __init__(self, bench: Workbench) -> None:
        super().__init__(bench)
        self._welcome = label(
            tr(
                "See how busy each ambulance is, who is reached in time, and where the "
                "ambulances should stand. New here? Open the sample."
            )
        )
        self.card = StudyCard(self._show_checks, self._choose_copy, self.start_update)
        self.form = BuildForm()
        tip = tr("A synthetic town, ready to try.")
        self.sample = button(tr("Open sample"), self._open_sample, tip=tip)
        self._open = button(tr("Open study…"), self._choose_study)
        tip = tr("A system file, or tables of rates and travel times. Needs no layers.")
        self._import = button(tr("Import…"), self._choose_import, tip=tip)
        self.build = button(tr("Build study…"), self._choose_output, "mActionStart")
        self._heading = label(bold=True)
        self.new_fleet = QCheckBox(tr("Take today's fleet anew"))
        self.new_fleet.setToolTip(
            tooltip(tr("From the stations or the log. Otherwise it is kept."))
        )
        self._cancel = button(tr("Cancel"), self._end_update)
        self.update_notice = Notice(self._cancel, tint=OFFER)
        self._next = button(tr("Next: fleet"), lambda: bench.page_wanted.emit("fleet"))
        self.set_content(
            self._welcome,
            row(self.sample, self._open, self._import),
            self.card,
            self._heading,
            self.update_notice,
            self.new_fleet,
            self.form,
            footer=(self.build, STRETCH, self._next),
        )
        self.session.runner.busy_changed.connect(self.update_page)
        self.session.opened.connect(self._end_update)

    def refresh(self) -> None:
        is_open = self.session.is_open
        self._welcome.setVisible(not is_open)
        self.card.setVisible(is_open)
        self._next.setEnabled(is_open)
        is_updating = self.form.is_updating
        heading = tr("Build a study from this project's layers")
        self._heading.setText(tr("Update the study") if is_updating else heading)
        self.build.setText(tr("Update study…") if is_updating else tr("Build study…"))
        self.new_fleet.setVisible(is_updating)
        on_card = self.card.share, self.card.update_study
        for starter in (self.sample, self._open, self._import, self.build, *on_card):
            starter.setEnabled(not self.session.runner.is_busy)
        if is_open:
            self.card.show_study(self.session)

    def open_study(self, path: str | Path, next_page: str = "evaluate") -> None:
        def arrive() -> None:
            for view in (layer_tree.ANSWER, layer_tree.DATA):
                layer_tree.clear_view(view)
            self.bench.zoom_to_study()
            self.bench.page_wanted.emit(next_page)
            self.scroll_to(self.card)

        self.session.open(path, then=arrive)

    def make_study(
        self, algorithm: str, values: dict[str, Any], path: str | Path, next_page: str = "data"
    ) -> None:
        # Windows cannot replace a file that has layers open.
        layer_tree.clear_view(layer_tree.DATA)
        if self.session.is_open:
            self.session.store.flush()
        covering = [values.get(name) for name in ("DISTRICTS", "CALLS")]
        layer_ids = [layer.id() for layer in covering if isinstance(layer, QgsMapLayer)]

        def built(*_: Any) -> None:
            # They would show through the results, whose colours must match the legend.
            for node in map(QgsProject.instance().layerTreeRoot().findLayer, layer_ids):
                if node is not None:
                    node.setItemVisibilityChecked(False)
            self.open_study(path, next_page)

        self.session.runner.run_algorithm(algorithm, {**values, "OUTPUT": str(path)}, built)

    def start_update(self) -> None:
        """Fills the form in as the open study was built."""
        study, project = self.session.study, QgsProject.instance()
        sources = study.recipe.sources if study.recipe else {}
        values = remembered_values(study.settings, sources, str(self.session.store.path), project)
        found = with_project_layers(values, study.settings)
        self.form.show_remembered(found)
        lost = listing(str(study.settings[name]) for name in values if name not in found)
        self.update_notice.say(
            tr("The form is as the study was built. Choose the new layers, or change a setting."),
            lost and tr("Not found, so the study's own copy will be used: {names}.", names=lost),
        )
        self.new_fleet.setChecked(False)
        self.update_page()
        self.scroll_to(self._heading)

    def update_study(self, path: str | Path) -> None:
        store = self.session.store
        if not store.flush():
            self.bench.warn(store.problem)
            return
        asked = {"STUDY": str(store.path), "NEW_FLEET": self.new_fleet.isChecked()}
        self.make_study("updatestudy", {**self.form.changes(), **asked}, path)

    def _end_update(self) -> None:
        if self.form.is_updating:
            self.form.forget_remembered()
        self.update_notice.say()
        self.update_page()

    def share_study(self, path: str | Path) -> None:
        def written(answer: Answer, results: dict[str, Any]) -> None:
            where = tr("The copy for sharing is “{path}”.", path=results["OUTPUT"])
            tell = self.bench.warn if answer.warnings else self.bench.note
            tell(" ".join([where, *answer.sentences, *answer.warnings]))

        store = self.session.store
        if store.flush():
            values = {"STUDY": str(store.path), "OUTPUT": str(path)}
            self.session.runner.run_algorithm("sharestudy", values, written)
        else:
            self.bench.warn(store.problem)

    def _open_sample(self) -> None:
        try:
            values, path = load_sample()
        except HypercubeError as error:
            self.bench.warn(str(error))
            return
        self.form.show_sample(values)
        self.make_study("buildstudy", values, path, "evaluate")

    def _choose_study(self) -> None:
        path, _ = QFileDialog.getOpenFileName(self, tr("Open study"), self._folder(), GEOPACKAGES)
        if path:
            self.open_study(path)

    def _choose_import(self) -> None:
        dialog = ImportDialog(self)
        if dialog.exec() and (path := self._new_path()):
            self.make_study("importsystem", dialog.form.values(), path)
        dialog.deleteLater()

    def _choose_output(self) -> None:
        values, is_updating = self.form.values(), self.form.is_updating
        if not (is_updating or "DISTRICTS" in values):
            self.bench.warn(tr("Add the districts to the project, and choose them here."))
        elif not is_updating and self.form.preview.finished().problems:
            self.bench.warn(tr("The study cannot be built yet. See “What will be read”."))
            self.scroll_to(self.form.preview)
        elif is_updating:
            if path := ask_study_path(self, str(self.session.store.path)):
                self.update_study(path)
        elif path := self._new_path():
            self.make_study("buildstudy", values, path)

    def _choose_copy(self) -> None:
        study = self.session.store.path
        offered = study.with_name(f"{study.stem}-{tr('shared')}.gpkg")
        if path := ask_study_path(self, str(offered)):
            self.share_study(path)

    def _new_path(self) -> str:
        return ask_study_path(self, self._folder())

    def _folder(self) -> str:
        if self.session.is_open:
            return str(self.session.store.path.parent)
        return QgsProject.instance().homePath() or str(Path.home())

    def _show_checks(self) -> None:
        try:
            layers = list(file_layers(self.session.store.path).values())
        except HypercubeError as error:
            self.bench.warn(str(error))
            return
        layer_tree.show_layers(layer_tree.DATA, tr("The study's data"), layers)
        layer_tree.bring_forward(layer_tree.DATA)
