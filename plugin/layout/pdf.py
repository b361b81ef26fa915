"""Prints a layout a page at a time, where QGIS's own export would hold the window to the end."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from qgis.core import Qgis, QgsLayoutExporter, QgsLayoutRenderContext
from qgis.PyQt.QtCore import QBuffer, QIODevice, QMarginsF
from qgis.PyQt.QtGui import QPageSize, QPainter, QPdfWriter

from ..resources import PRODUCT_NAME

_DPI = 300


def print_pages(layout: Any, path: Path) -> Iterator[float]:
    """Yields the share done. Text stays text, to be searched and copied."""
    context, flags = layout.renderContext(), QgsLayoutRenderContext.Flag
    context.setDpi(_DPI)
    context.setTextRenderFormat(Qgis.TextRenderFormat.AlwaysText)
    context.setFlag(flags.FlagForceVectorOutput, True)
    context.setFlag(flags.FlagLosslessImageRendering, True)
    content = QBuffer()  # Qt does not report a full disk, and Python does
    content.open(QIODevice.OpenModeFlag.WriteOnly)
    writer = QPdfWriter(content)
    writer.setTitle(layout.name())
    writer.setCreator(PRODUCT_NAME)
    writer.setResolution(_DPI)
    writer.setPageSize(QPageSize(QPageSize.PageSizeId.A4))
    writer.setPageMargins(QMarginsF())
    painter, count = QPainter(writer), layout.pageCollection().pageCount()
    try:
        for page in range(count):
            if page:
                writer.newPage()
            QgsLayoutExporter(layout).renderPage(painter, page)
            yield (page + 1) / count
    finally:
        painter.end()
        del painter, writer
    path.write_bytes(bytes(content.data()))
