"""A few sentences that stand out, with buttons if there is something to do about them."""

from __future__ import annotations

from qgis.PyQt.QtWidgets import QFrame, QPushButton

from .basics import STRETCH, column, row, selectable_label

WARNING, OFFER = "230, 159, 0", "0, 158, 115"


def tinted(class_name: str, tint: str) -> str:
    return (
        f"{class_name} {{ background: rgba({tint}, 38); border-left: 3px solid rgb({tint}) }}"
        "QLabel { background: transparent }"
    )


class Notice(QFrame):
    """Hidden while it has nothing to say."""

    def __init__(self, *buttons: QPushButton, tint: str = WARNING) -> None:
        super().__init__()
        self.setStyleSheet(tinted("Notice", tint))
        self._text = selectable_label()
        column(self._text, *([row(STRETCH, *buttons)] if buttons else []), on=self, margin=6)
        self.hide()

    def text(self) -> str:
        return self._text.text()

    def say(self, *paragraphs: str) -> None:
        self._text.setText("\n\n".join(filter(None, paragraphs)))
        self.setVisible(any(paragraphs))
