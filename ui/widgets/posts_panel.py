"""For a scenario with a list of posts: a slider for the number of free units, and the card."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import Any

from qgis.PyQt.QtCore import Qt, QUrl
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QCheckBox, QSlider, QWidget

from ...core.places import Site
from ...core.study.scenario import Scenario
from ...core.text import tr, trn
from ...plugin.maps.posts import list_title, post_lists, post_sites
from ...plugin.report.card import write_card
from ..workbench import Workbench
from .basics import STRETCH, button, column, combo, fill_combo, label, row, silenced
from .study_path import ask_path


class PostsPanel(QWidget):
    def __init__(self, bench: Workbench) -> None:
        super().__init__()
        self._bench = bench
        self._scenario: Scenario | None = None
        self._posts: list[Site] = []
        self.lists = combo(lambda _: self._choose_list())
        self.lists.setAccessibleName(tr("List"))
        self.free = QSlider(Qt.Orientation.Horizontal)
        self.free.setAccessibleName(tr("Free units"))
        self.free.setTickPosition(QSlider.TickPosition.TicksBelow)
        self.free.setPageStep(1)
        self.free.valueChanged.connect(self._slide)
        self.on_map = QCheckBox(tr("On the map"))
        self.on_map.toggled.connect(self._draw)
        self.count, self.last, self.next = label(bold=True), label(), label()
        tip = tr("Saves one page for the dispatch room, with the rules, the posts and a map.")
        self.card = button(tr("Dispatch card…"), self._ask_for_card, "mActionSaveAsPDF", tip)
        foot = row(self.on_map, STRETCH, self.card)
        column(self.lists, self.free, self.count, self.last, self.next, foot, on=self)
        self.hide()
        bench.playback_wanted.connect(lambda: self.on_map.setChecked(False))

    def follow(self, scenario: Scenario | None) -> None:
        """It is hidden unless the scenario has a list."""
        if scenario == self._scenario:
            return
        self._scenario = scenario
        lists = post_lists(scenario) if scenario else []
        self.setVisible(bool(lists))
        if lists:
            titles = [(list_title(each), at) for at, each in enumerate(lists)]
            fill_combo(self.lists, titles, self.lists.currentData())
            self.lists.setVisible(len(lists) > 1)
            self.on_map.setVisible(self._bench.places is not None)
            self._load_list()

    def save_card(self, path: str | Path) -> None:
        def written(_: None) -> None:
            self._bench.note(tr("The card for the dispatch room is “{path}”.", path=path))
            QDesktopServices.openUrl(QUrl.fromLocalFile(str(path)))

        session = self._bench.session
        if self._scenario is not None:
            work = partial(write_card, session.study, self._scenario, Path(path))
            session.runner.run(tr("Printing the card"), work, written)

    def hideEvent(self, event: Any) -> None:
        self.on_map.setChecked(False)

    def _ask_for_card(self) -> None:
        study = self._bench.session.store.path
        offered = str(study.with_name(f"{study.stem}-{tr('card')}.pdf"))
        if path := ask_path(self, tr("Card for the dispatch room"), offered, "PDF (*.pdf)", "pdf"):
            self.save_card(path)

    def _choose_list(self) -> None:
        self._load_list()
        self._slide()

    def _load_list(self) -> None:
        if self._scenario is not None:
            chosen = post_lists(self._scenario)[self.lists.currentIndex()]
            free = self.free.value() if self._posts else (len(chosen.posts) + 1) // 2
            self._posts = post_sites(self._bench.session.study, self._scenario, chosen)
            with silenced(self.free):
                self.free.setRange(0, len(self._posts))
                self.free.setValue(free)
            self._describe()
            self._draw()

    def _slide(self) -> None:
        self._describe()
        self.on_map.setChecked(True)
        self._draw()

    def _describe(self) -> None:
        free, posts = self.free.value(), self._posts
        last = posts[free - 1].id if free else "–"
        coming = posts[free].id if free < len(posts) else "–"
        said = trn("{count} free unit: post 1", "{count} free units: posts 1 to {count}", free)
        self.count.setText(said if free else tr("No unit is free"))
        self.last.setText(tr("Least needed (orange): {post}", post=last))
        self.next.setText(tr("Next to fill (white): {post}", post=coming))

    def _draw(self) -> None:
        places = self._bench.places if self.on_map.isChecked() else None
        self._bench.badges.show(places, self._posts, self.free.value())
