"""The large figures, each with its change from the baseline."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QFrame, QGridLayout, QSizePolicy, QWidget

from ...core.text import tr
from ...plugin.headlines import Headline
from . import theme
from .basics import STRETCH, column, label, row, tooltip


class Tile(QFrame):
    def __init__(self, scale: float) -> None:
        super().__init__()
        self.setStyleSheet(f"Tile {{ {theme.CARD} }} QLabel {{ background: transparent }}")
        self.title, self.value, self.change = (label(wrap=False) for _ in range(3))
        points = self.font().pointSizeF() * scale
        self.value.setStyleSheet(f"font-size: {points:.0f}pt; font-weight: bold")
        self.title.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.change.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)

    def arrange(self, is_wide: bool) -> Tile:
        parts = [row(self.value, STRETCH, self.change)] if is_wide else [self.value, self.change]
        layout = column(self.title, *parts, on=self)
        layout.setContentsMargins(8, 4, 8, 4)
        layout.setSpacing(0)
        if not is_wide:
            self.change.setAlignment(Qt.AlignmentFlag.AlignLeft)
        return self

    def show_figure(self, figure: Headline, baseline: Headline | None) -> None:
        self.title.setText(" · ".join(filter(None, (figure.title, figure.detail))))
        self.value.setText(figure.text)
        change, colour, tip = "", theme.ink(self), figure.definition
        if baseline is not None:
            change = figure.change_text(baseline)
            tip += " " + tr("In the baseline: {value}.", value=baseline.text)
            if abs(figure.change_from(baseline)) > 0:
                is_better = figure.is_better_than(baseline)
                colour = theme.verdict_colour(self, is_better)
                verdict = tr("{change}, better") if is_better else tr("{change}, worse")
                change = verdict.format(change=change)
        self.change.setText(change)
        self.change.setVisible(baseline is not None)
        self.change.setStyleSheet(f"color: {colour}; font-weight: bold")
        self.setToolTip(tooltip(tip))
        self.setAccessibleName(f"{self.title.text()}: {figure.text} {change}")


class Figures(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.tiles = [Tile(2.6).arrange(True), *(Tile(1.7).arrange(False) for _ in range(4))]
        grid = QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setSpacing(4)
        grid.addWidget(self.tiles[0], 0, 0, 1, 2)
        for index, tile in enumerate(self.tiles[1:]):
            grid.addWidget(tile, 1 + index // 2, index % 2)

    def show_figures(self, now: Sequence[Headline], baseline: Sequence[Headline] | None) -> None:
        for index, tile in enumerate(self.tiles):
            tile.show_figure(now[index], baseline[index] if baseline else None)
