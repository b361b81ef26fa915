"""Notes by their rank: those that may change a decision in sight, and the rest folded away."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.PyQt.QtWidgets import QWidget

from ...core.notes import Rank, of_rank
from ...core.text import trn
from .basics import column, fold, selectable_label
from .notice import Notice


class NotesView(QWidget):
    """Hidden while it has nothing to say."""

    def __init__(self, *, with_routine: bool = False) -> None:
        super().__init__()
        self._folded_ranks = (Rank.ASIDE, Rank.ROUTINE) if with_routine else (Rank.ASIDE,)
        self.decisive, self.others = Notice(), selectable_label()
        self.fold = fold("", self.others)
        column(self.decisive, self.fold, on=self)
        self.hide()

    def show_notes(self, notes: Sequence[str]) -> None:
        first = of_rank(notes, Rank.DECISIVE)
        rest = [note for rank in self._folded_ranks for note in of_rank(notes, rank)]
        self.decisive.say(*first)
        self.others.setText("\n\n".join(rest))
        self.fold.setTitle(trn("{count} minor note", "{count} minor notes", len(rest)))
        self.fold.setVisible(bool(rest))
        self.setVisible(bool(first or rest))

    def text(self) -> str:
        """All that it holds, folded or not."""
        return "\n\n".join(filter(None, (self.decisive.text(), self.others.text())))
