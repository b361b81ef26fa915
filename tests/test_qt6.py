"""No Debian suite has QGIS 4 to run the tests on, so the source is read for what it rejects."""

from pathlib import Path

import pytest
from support.qt6 import qt5_spellings

ROOT = Path(__file__).resolve().parents[1]
IMPORTS = """\
from qgis.core import Qgis, QgsFeatureRequest, QgsWkbTypes
from qgis.PyQt import QtCore
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QAction, QDialogButtonBox as Box, QFrame
"""


def test_the_source_has_no_spelling_that_qt_6_rejects():
    found = [
        f"{path.relative_to(ROOT)}:{line}: {problem}"
        for layer in ("plugin", "ui")
        for path in sorted((ROOT / layer).rglob("*.py"))
        if path != ROOT / "plugin" / "compat.py"
        for line, problem in qt5_spellings(path.read_text("utf-8"))
    ]
    assert found == []


@pytest.mark.parametrize(
    ("old", "portable"),
    [
        ("Qt.AlignLeft", "Qt.AlignmentFlag.AlignLeft"),
        ("QtCore.Qt.Checked", "QtCore.Qt.CheckState.Checked"),
        ("Box.Ok", "Box.StandardButton.Ok"),
        ("box = Box; box.Ok", "buttons = Box.StandardButton; buttons.Ok"),
        ("class A(QFrame): shape = lambda self: self.NoFrame", "QFrame.Shape.NoFrame"),
        ("Qgis.Warning", "Qgis.MessageLevel.Warning"),
        ("QgsWkbTypes.Point", "QgsWkbTypes.Type.Point"),
        ("Qt.AlignmentFlag.Left", "QgsFeatureRequest.ALL_ATTRIBUTES"),
        ("Qt.MouseButton.MidButton", "Qt.MouseButton.MiddleButton"),
        ("Qt.ItemFlags()", "Qt.ItemFlag(0)"),
        ("int(Qt.CheckState.Checked)", "int(count)"),
        ("dialog.exec_()", "dialog.exec()"),
        ("def exec_(): pass", "def exec(): pass"),
        ("label.fontMetrics().width(text)", "label.fontMetrics().boundingRect(text).width()"),
        ("event.globalPos()", "event.pixelPoint()"),
        ("event.x()", "event.pixelPoint().x()"),
        ("layout.setMargin(0)", "layout.setContentsMargins(0, 0, 0, 0)"),
        ("box.activated[str]", "box.textActivated"),
        ("QtCore.QVariant.Type.Int", "QtCore.QMetaType.Type.Int"),
        ("from PyQt5.QtCore import QUrl", "from qgis.PyQt.QtCore import QUrl"),
        ("import sip", "from qgis.PyQt import sip"),
        ("from qgis.PyQt.QtCore import QRegExp", "from qgis.PyQt.QtCore import QRegularExpression"),
        ("from qgis.PyQt.QtGui import QShortcut", "from qgis.PyQt.QtWidgets import QShortcut"),
    ],
)
def test_the_check_tells_an_old_spelling_from_a_portable_one(old, portable):
    assert [line for line, _ in qt5_spellings(IMPORTS + old)] == [5]
    assert qt5_spellings(IMPORTS + portable) == []
