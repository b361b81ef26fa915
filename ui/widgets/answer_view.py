"""An algorithm's answer: the finding, its small tables and what to do with it, then the details."""

from __future__ import annotations

import html
from pathlib import Path

from qgis.PyQt.QtCore import Qt, QUrl, pyqtSignal
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QCheckBox, QWidget

from ...core.study.scenario import Scenario
from ...core.text import tr
from ...plugin.answers.answer import Answer
from ...plugin.maps.posts import POSTS, post_lists
from ..map.playback import has_times
from .answer_table import AnswerTable
from .basics import (
    button,
    clear_layout,
    column,
    combo,
    fill_combo,
    fold,
    label,
    row,
    selectable_label,
    tooltip,
)
from .chart_view import ChartView
from .notes_view import NotesView
from .posts_panel import PostsPanel
from .table_browser import TableBrowser


class AnswerView(QWidget):
    adopted = pyqtSignal(int)  # the index of a proposal
    picked = pyqtSignal(int)  # the same, from a chart
    lit = pyqtSignal(object)  # the sites of a row
    layout_wanted = pyqtSignal()
    export_wanted = pyqtSignal()
    playback_wanted = pyqtSignal()

    def __init__(self, map_controls: QWidget, posts: PostsPanel) -> None:
        super().__init__()
        self.text, self.details, self.warnings = selectable_label(), selectable_label(), NotesView()
        self.text.setTextFormat(Qt.TextFormat.RichText)
        self.proposals = combo(lambda _: None)
        self.proposals.setAccessibleName(tr("Plan"))
        self.posts, self._plans = posts, list[Scenario]()
        self._listed: Scenario | None = None
        self.proposals.currentIndexChanged.connect(self._show_posts)
        self.adopt = button(
            tr("Adopt as a scenario"),
            lambda: self.adopted.emit(self.proposals.currentIndex()),
            "mIconSuccess",
            tr("Keeps the plan in the study, beside the other scenarios."),
        )
        self._file: Path | None = None
        self._open = button(tr("Open the result"), self._open_file, "mActionFileOpen")
        self.edit = button(tr("Edit the layout"), self.layout_wanted.emit, "mActionNewLayout")
        self.export = button(tr("Export…"), self.export_wanted.emit, "mActionSharingExport")
        tip = tr("Opens the temporal controller, set to this answer's times.")
        self.play = button(
            tr("Step through time"), self.playback_wanted.emit, "mTemporalNavigationAnimated", tip
        )
        self.in_report = QCheckBox(tr("Add to the report"))
        tip = tr("The next report that you write on the Review tab will have this answer.")
        self.in_report.setToolTip(tooltip(tip))
        self.rows: list[AnswerTable] = []
        self._rows, self._charts, self._detail_charts = column(), column(), column()
        self.tables = TableBrowser()
        self.fold = fold(tr("Details"), self.details, self._detail_charts, self.tables)
        keeping, looking = row(self.adopt, self.export), row(self._open, self.edit, self.play)
        actions = column(self.proposals, keeping, looking, self.in_report)
        self.map_controls = map_controls
        finding = (self.text, map_controls, posts, self._rows, self.warnings)
        column(*finding, actions, self._charts, self.fold, on=self)
        self.hide()

    def show_answer(self, answer: Answer, file: Path | None) -> None:
        lead, *rest = map(html.escape, answer.sentences or [answer.title])
        lines = (f"<b>{lead}</b>", *rest)
        self.text.setText("".join(f'<p style="margin: 4px 0">{line}</p>' for line in lines))
        self._show_rows(answer)
        self.warnings.show_notes(answer.warnings)
        fill_combo(self.proposals, [(p.name, at) for at, p in enumerate(answer.proposals)], 0)
        self.proposals.setVisible(len(answer.proposals) > 1)
        self._plans = list(answer.proposals)
        is_mapped = any(sheet.name == POSTS for sheet in answer.sheets)
        self._listed = next(filter(post_lists, self._plans), None) if is_mapped else None
        self._show_posts()
        self.adopt.setVisible(bool(answer.proposals))
        self._file = file
        self._open.setVisible(file is not None)
        self.edit.setVisible(bool(answer.layout))
        self.export.setVisible(bool(answer.sheets))
        self.play.setVisible(has_times(answer.sheets))
        self._show_charts(answer)
        self.details.setText("\n\n".join(answer.details))
        self.details.setVisible(bool(answer.details))
        self.tables.show_sheets(sorted(answer.sheets, key=lambda s: s.geometry_type is not None))
        self.fold.setVisible(bool(answer.details or answer.sheets or self._detail_charts.count()))
        self.show()

    def _show_posts(self) -> None:
        """Those of the chosen plan, or else those that the answer has on its map."""
        chosen = self._plans[self.proposals.currentIndex()] if self._plans else None
        self.posts.follow(chosen if chosen and post_lists(chosen) else self._listed)

    def _show_rows(self, answer: Answer) -> None:
        clear_layout(self._rows)
        self.rows = []
        for table in (table for table in answer.tables if table.rows):
            if table.title:
                self._rows.addWidget(label(table.title, bold=True))
            view = AnswerTable(table)
            view.lit.connect(self._light_up)
            self._rows.addWidget(view)
            self.rows.append(view)

    def _light_up(self, places: tuple[object, ...]) -> None:
        chosen = self.sender()
        for other in self.rows if places else ():
            if other is not chosen:
                other.clearSelection()
        self.lit.emit(places)

    def _show_charts(self, answer: Answer) -> None:
        for charts in (self._charts, self._detail_charts):
            clear_layout(charts)
        for chart in answer.charts:
            view = ChartView(chart)
            view.picked.connect(self.proposals.setCurrentIndex)
            view.picked.connect(self.picked)
            (self._detail_charts if chart.is_detail else self._charts).addWidget(view)

    def _open_file(self) -> None:
        QDesktopServices.openUrl(QUrl.fromLocalFile(str(self._file)))
