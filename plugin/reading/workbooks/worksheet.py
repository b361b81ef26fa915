"""A sheet of any kind of workbook, as rows of text."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from ..row_samples import NumberedRows


class Merged(NamedTuple):
    column: int  # the leftmost, from 0
    first_row: int  # from 1
    last_row: int


class Outline(NamedTuple):
    last_row: int
    merged: Sequence[Merged]


@dataclass
class Worksheet:
    """Held in memory, unless a subclass reads it as it goes."""

    name: str
    is_hidden: bool = False
    cells: dict[int, list[str]] = field(default_factory=dict)  # by the row's number
    merged: list[Merged] = field(default_factory=list)

    def put(self, row: int, column: int, text: str) -> None:
        if text:
            cells = self.cells.setdefault(row, [])
            cells += [""] * (column + 1 - len(cells))
            cells[column] = text

    def outline(self) -> Outline:
        return Outline(max(self.cells, default=0), self.merged)

    def stored_rows(self, wanted: Collection[int] | None) -> NumberedRows:
        numbers = self.cells if wanted is None else self.cells.keys() & wanted
        return ((number, list(self.cells[number])) for number in sorted(numbers))

    def rows(self, wanted: Collection[int] | None = None) -> NumberedRows:
        """A cell that is merged down counts in each of its rows that holds anything else."""
        starts: dict[int, list[Merged]] = defaultdict(list)
        for merged in self.outline().merged:
            rows = range(merged.first_row, merged.last_row + 1)
            if len(rows) > 1 and (wanted is None or any(row in wanted for row in rows)):
                starts[merged.first_row].append(merged)
        above: list[tuple[Merged, str]] = []
        for number, cells in self.stored_rows(None if wanted is None else {*wanted, *starts}):
            if above and any(cells):
                above = [(merged, text) for merged, text in above if merged.last_row >= number]
                for merged, text in above:
                    cells += [""] * (merged.column + 1 - len(cells))
                    cells[merged.column] = text
            if number in starts:
                above += [(m, cells[m.column]) for m in starts[number] if m.column < len(cells)]
            if wanted is None or number in wanted:
                yield number, cells
