"""Shows a table or a chart in a window of its own, large enough for a projector."""

from __future__ import annotations

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QDialog, QWidget

from .basics import column


def show_large(content: QWidget, title: str, parent: QWidget) -> None:
    dialog = QDialog(parent)
    dialog.setWindowTitle(title)
    dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    column(content, on=dialog, margin=8)
    dialog.resize(880, 520)
    dialog.show()
