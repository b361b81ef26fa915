"""An algorithm's answer: sentences, proposals to adopt, charts and tables."""

from __future__ import annotations

import html
from pathlib import Path

from qgis.PyQt.QtCore import Qt, QUrl, pyqtSignal
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QWidget

from ...core.text import tr
from ...plugin.answers.answer import Answer
from ..map.playback import has_times
from .basics import button, clear_layout, column, combo, fill_combo, label, row
from .chart_view import ChartView
from .notice import Notice
from .table_browser import TableBrowser


class AnswerView(QWidget):
    adopted = pyqtSignal(int)  # the index of a proposal
    picked = pyqtSignal(int)  # the same, from a chart
    layout_wanted = pyqtSignal()
    export_wanted = pyqtSignal()
    playback_wanted = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self.text, self.warnings = label(), Notice()
        self.text.setTextFormat(Qt.TextFormat.RichText)
        self.text.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.proposals = combo(lambda _: None)
        self.proposals.setAccessibleName(tr("Plan"))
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
        self._charts, self.tables = column(), TableBrowser()
        keeping, looking = row(self.adopt, self.export), row(self._open, self.edit, self.play)
        actions = column(self.proposals, keeping, looking)
        self._layout = column(self.text, actions, self.warnings, self._charts, on=self)
        self.hide()

    def show_answer(self, answer: Answer, file: Path | None) -> None:
        lead, *rest = map(html.escape, answer.sentences or [answer.title])
        lines = (f"<b>{lead}</b>", *rest)
        self.text.setText("".join(f'<p style="margin: 4px 0">{line}</p>' for line in lines))
        self.warnings.say(*answer.warnings)
        fill_combo(self.proposals, [(p.name, at) for at, p in enumerate(answer.proposals)], 0)
        self.proposals.setVisible(len(answer.proposals) > 1)
        self.adopt.setVisible(bool(answer.proposals))
        self._file = file
        self._open.setVisible(file is not None)
        self.edit.setVisible(bool(answer.layout))
        self.export.setVisible(bool(answer.sheets))
        self.play.setVisible(has_times(answer.sheets))
        clear_layout(self._charts)
        for chart in answer.charts:
            view = ChartView(chart)
            view.picked.connect(self.proposals.setCurrentIndex)
            view.picked.connect(self.picked)
            self._charts.addWidget(view)
        # The tables of an answer that proposes nothing are its substance.
        self._layout.removeWidget(self.tables)
        self._layout.insertWidget(-1 if answer.proposals else 3, self.tables)
        self.tables.show_sheets(sorted(answer.sheets, key=lambda s: s.geometry_type is not None))
        self.show()

    def _open_file(self) -> None:
        QDesktopServices.openUrl(QUrl.fromLocalFile(str(self._file)))
