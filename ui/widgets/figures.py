"""The large figures, each with its change from the baseline."""

from __future__ import annotations

import math
from collections.abc import Sequence

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QFrame, QGridLayout, QSizePolicy, QWidget

from ...core.measures import headline_measures, measure
from ...core.text import number, tr
from ...core.trust import observed_figures
from ...plugin.answers.headlines import Headline
from . import theme
from .basics import STRETCH, column, label, row, tooltip

_LETTERS_BESIDE = 9  # a longer detail, such as a station's name, gets its own line


class Tile(QFrame):
    def __init__(self, is_main: bool = False) -> None:
        super().__init__()
        self.setStyleSheet(f"Tile {{ {theme.CARD} }} QLabel {{ background: transparent }}")
        self.title, self.value, self.detail, self.change = (label(wrap=False) for _ in range(4))
        self.logged, self.long_detail = label(wrap=False), label()
        self._is_main = is_main
        points = self.font().pointSizeF() * (2.8 if is_main else 1.8)
        self.value.setStyleSheet(f"font-size: {points:.0f}pt; font-weight: bold")
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.detail.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        beside = row(self.title if is_main else self.value, self.detail)
        beside.setStretch(1, 1)
        if is_main:
            aside = column(STRETCH, self.change, self.logged, STRETCH)
            aside.setSpacing(0)
            for part in (self.change, self.logged):
                part.setAlignment(Qt.AlignmentFlag.AlignRight)
            layout = column(beside, row(self.value, STRETCH, aside), on=self)
        else:
            layout = column(self.title, beside, self.long_detail, self.change, self.logged, on=self)
        layout.setContentsMargins(8, 4, 8, 4)
        layout.setSpacing(0)
        layout.setAlignment(Qt.AlignmentFlag.AlignTop)

    def show_figure(self, figure: Headline, baseline: Headline | None) -> None:
        self.title.setText(figure.title)
        is_long = len(figure.detail) > _LETTERS_BESIDE and not self._is_main
        self.detail.setText("" if is_long else figure.detail)
        self.long_detail.setText(figure.detail if is_long else "")
        if not self._is_main:
            self.long_detail.setVisible(is_long)
        self.value.setText(figure.text)
        change, look, tip = "", "", figure.measure.definition
        if baseline is figure:
            change = "" if math.isnan(figure.value) else tr("baseline")
        elif baseline is not None:
            change = figure.change_text(baseline)
            tip += " " + tr("In the baseline: {value}.", value=baseline.text)
            if abs(figure.change_from(baseline)) > 0:
                is_better = figure.is_better_than(baseline)
                look = f"color: {theme.verdict_colour(is_better)}; font-weight: bold"
                if is_better:
                    change = tr("{change}, better", change=change)
                else:
                    change = tr("{change}, worse", change=change)
        self.change.setText(change)
        self.change.setStyleSheet(look)
        self.setToolTip(tooltip(tip))
        self.setAccessibleName(f"{figure.title}: {figure.text} {figure.detail} {change}")

    def show_log(self, key: str, logged: observed_figures.Figures | None, is_today: bool) -> None:
        text = ""
        if logged is not None and not math.isnan(logged.values.get(key, math.nan)):
            value = measure(key).text(logged.values[key])
            text = (
                tr("Log: {value}", value=value)
                if is_today
                else tr("Log, today: {value}", value=value)
            )
            tip = tr(
                "What happened with today's service, in the log's {calls} calls with an arrival.",
                calls=number(logged.calls),
            )
            self.logged.setToolTip(tooltip(tip))
        self.logged.setText(text)
        self.logged.setVisible(bool(text))
        self.setAccessibleDescription(text)


class Figures(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.tiles = [Tile(is_main=True), *(Tile() for _ in headline_measures()[1:])]
        grid = QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setSpacing(4)
        grid.addWidget(self.tiles[0], 0, 0, 1, 2)
        for index, tile in enumerate(self.tiles[1:]):
            grid.addWidget(tile, 1 + index // 2, index % 2)

    def show_figures(self, now: Sequence[Headline], baseline: Sequence[Headline] | None) -> None:
        for index, tile in enumerate(self.tiles):
            tile.show_figure(now[index], baseline[index] if baseline else None)
            tile.setVisible(now[index].measure.is_shown(now[index].value))

    def show_log(self, logged: observed_figures.Figures | None, is_today: bool) -> None:
        for tile, shown in zip(self.tiles, headline_measures()):
            tile.show_log(shown.key, logged, is_today)
