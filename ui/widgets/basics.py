"""Short ways to make Qt's own widgets. Text is never read as HTML, since users' names are in it."""

from __future__ import annotations

import html
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from typing import Any

from qgis.core import QgsApplication
from qgis.gui import QgsCollapsibleGroupBoxBasic
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import (
    QBoxLayout,
    QComboBox,
    QFormLayout,
    QHBoxLayout,
    QLabel,
    QLayout,
    QPushButton,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

STRETCH = object()


def icon(name: str) -> QIcon:
    return QgsApplication.getThemeIcon(f"/{name}.svg")


def tooltip(text: str) -> str:
    """Rich text, which Qt wraps, saying exactly this."""
    return f"<qt>{html.escape(text)}</qt>" if text else ""


def without_shortcut(text: str) -> str:
    """For buttons and menus, where & would mark a key."""
    return text.replace("&", "&&")


def label(text: str = "", *, bold: bool = False, wrap: bool = True) -> QLabel:
    widget = QLabel()
    widget.setTextFormat(Qt.TextFormat.PlainText)
    widget.setWordWrap(wrap)
    widget.setText(text)
    if bold:
        widget.setStyleSheet("font-weight: bold")
    return widget


def selectable_label() -> QLabel:
    widget = label()
    widget.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
    return widget


def button(text: str, action: Callable[[], Any], icon_name: str = "", tip: str = "") -> QPushButton:
    widget = QPushButton(icon(icon_name) if icon_name else QIcon(), text)
    widget.setToolTip(tooltip(tip))
    widget.clicked.connect(lambda: action())
    return widget


def tool_button(icon_name: str, name: str, action: Callable[[], Any] | None = None) -> QToolButton:
    widget = QToolButton()
    widget.setIcon(icon(icon_name))
    widget.setAutoRaise(True)
    widget.setToolTip(name)
    widget.setAccessibleName(name)
    if action is not None:
        widget.clicked.connect(lambda: action())
    return widget


def narrow(box: QComboBox) -> Any:
    """Keeps a long entry from widening the dock."""
    box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    box.setMinimumContentsLength(5)
    box.setMinimumWidth(60)
    box.setMaxVisibleItems(25)
    return box


def combo(chosen: Callable[[Any], Any], tip: str = "") -> QComboBox:
    """`chosen` gets the data of the entry that the user picks."""
    box = narrow(QComboBox())
    box.setToolTip(tooltip(tip))
    box.activated.connect(lambda _: chosen(box.currentData()))
    return box


def fill_combo(box: QComboBox, entries: Iterable[tuple[str, Any]], current: Any) -> None:
    entries = list(entries)
    with silenced(box):
        if entries != [(box.itemText(at), box.itemData(at)) for at in range(box.count())]:
            box.clear()
            for text, data in entries:
                box.addItem(text, data)
        box.setCurrentIndex(next((at for at, e in enumerate(entries) if e[1] == current), 0))


@contextmanager
def silenced(widget: Any) -> Iterator[None]:
    before = widget.blockSignals(True)
    try:
        yield
    finally:
        widget.blockSignals(before)


def row(*parts: Any) -> QHBoxLayout:
    return _filled(QHBoxLayout(), parts)


def column(*parts: Any, on: QWidget | None = None, margin: int = 0) -> QVBoxLayout:
    layout = QVBoxLayout() if on is None else QVBoxLayout(on)
    layout.setContentsMargins(margin, margin, margin, margin)
    return _filled(layout, parts)


def form(*rows: tuple[str, QWidget]) -> QFormLayout:
    layout = QFormLayout()
    layout.setContentsMargins(0, 0, 0, 0)
    layout.setVerticalSpacing(4)
    layout.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
    for title, widget in rows:
        add_row(layout, title, widget)
    return layout


def add_row(layout: QFormLayout, title: str, widget: QWidget, at: int = -1) -> None:
    caption = label(title, wrap=False)
    caption.setToolTip(widget.toolTip())
    widget.setAccessibleName(title)
    layout.insertRow(at, caption, widget)


def fold(title: str, *parts: Any, collapsed: bool = True) -> QgsCollapsibleGroupBoxBasic:
    box = QgsCollapsibleGroupBoxBasic(title)
    # One child, since unfolding shows every child, also those that were hidden on purpose.
    content = QWidget()
    column(*parts, on=content)
    column(content, on=box, margin=6)
    box.setCollapsed(collapsed)
    return box


def clear_layout(layout: QLayout) -> None:
    while layout.count():
        widget = layout.takeAt(0).widget()
        if widget is not None:
            widget.hide()
            widget.deleteLater()


def _filled(layout: QBoxLayout, parts: Iterable[Any]) -> Any:
    layout.setSpacing(6)
    for part in parts:
        if part is STRETCH:
            layout.addStretch(1)
        elif isinstance(part, QLayout):
            layout.addLayout(part)
        else:
            layout.addWidget(part)
    return layout
