"""Labels, boxes and pictures. Places are millimetres on the layout, whose pages lie in a column."""

from __future__ import annotations

import base64
from typing import Any

from qgis.core import QgsFillSymbol, QgsLayoutItemLabel, QgsLayoutItemPicture, QgsLayoutItemShape
from qgis.PyQt.QtCore import QRectF, Qt

from ..compat import set_label_format
from . import text
from .blocks import Look


def place(layout: Any, item: Any, box: QRectF) -> Any:
    layout.addLayoutItem(item)
    item.attemptSetSceneRect(box)
    return item


def add_label(layout: Any, words: str, look: Look, x: float, y: float, width: float) -> Any:
    """As tall as its text needs."""
    label = QgsLayoutItemLabel(layout)
    label.setMargin(0)
    label.setHAlign(Qt.AlignmentFlag.AlignLeft)
    label.setText(_literal(" ".join(text.words(words, look, width))))
    set_label_format(label, text.text_format(look))
    return place(layout, label, QRectF(x, y, width, text.height_mm(words, look, width) + 0.3))


def add_box(layout: Any, box: QRectF, colour: str) -> None:
    shape = QgsLayoutItemShape(layout)
    shape.setShapeType(QgsLayoutItemShape.Shape.Rectangle)
    shape.setSymbol(QgsFillSymbol.createSimple({"color": colour, "outline_style": "no"}))
    place(layout, shape, box)


def add_picture(layout: Any, content: bytes, box: QRectF) -> Any:
    """PNG or SVG, kept in the layout itself."""
    picture, formats = QgsLayoutItemPicture(layout), QgsLayoutItemPicture.Format
    place(layout, picture, box)
    kind = formats.FormatSVG if content.startswith(b"<svg") else formats.FormatRaster
    picture.setPicturePath("base64:" + base64.b64encode(content).decode("ascii"), kind)
    return picture


def _literal(words: str) -> str:
    """A label would evaluate [% … %] and $CURRENT_DATE."""
    return words.replace("[%", "[% '[' %]%").replace("$CURRENT_DATE", "[% '$' %]CURRENT_DATE")
