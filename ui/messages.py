"""Where the user is told of a refusal, or of something in passing."""

from __future__ import annotations

import html
from typing import Any

from qgis.core import Qgis
from qgis.PyQt import sip
from qgis.PyQt.QtWidgets import QMessageBox

from ..core.text import tr
from ..plugin.resources import PRODUCT_NAME
from .widgets.basics import button, tooltip
from .widgets.refusal import Refusal

_NOTE_SECONDS = 8
_BAR_LETTERS = 70  # that fit on a laptop, between the docks


class Messages:
    """Each takes the place of the last, so that they never pile up."""

    def __init__(self, bar: Any) -> None:
        self.refusal = Refusal()
        self._bar = bar
        self._item: Any = None

    def warn(self, text: str) -> None:
        """In the dock, since the message bar clips, unless that is out of sight."""
        self.clear()
        holder = self.refusal.parentWidget()
        if holder is not None and not holder.visibleRegion().isEmpty():
            self.refusal.say(text)
        else:
            self._push(text, Qgis.MessageLevel.Warning, 0)

    def note(self, text: str) -> None:
        self._pop()
        self._push(text, Qgis.MessageLevel.Info, _NOTE_SECONDS)

    def clear(self) -> None:
        self.refusal.say("")
        self._pop()

    def _push(self, text: str, level: Any, seconds: int) -> None:
        self._item = self._bar.createMessage(PRODUCT_NAME, html.escape(text))
        if len(text) > _BAR_LETTERS:
            whole = button(tr("Read all"), lambda: self._show_whole(text))
            self._item.layout().addWidget(whole)
        self._bar.pushWidget(self._item, level, seconds)

    def _show_whole(self, text: str) -> None:
        QMessageBox.information(self._bar, PRODUCT_NAME, tooltip(text))

    def _pop(self) -> None:
        if self._item is not None and not sip.isdeleted(self._item):
            self._bar.popWidget(self._item)
        self._item = None
