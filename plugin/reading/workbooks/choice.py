"""Which sheets of a workbook make up its table, and what to say of the others."""

from __future__ import annotations

import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from pathlib import Path

from ....core.errors import InputError
from ....core.notes import Note, Rank
from ....core.parsing.names import spelled
from ....core.study.notes import Topic
from ....core.text import folded, listing, tr
from ..file_kinds import refusal
from ..headers import filled, find_header, top_rows
from ..row_samples import NumberedRows, Sample, sampled_numbers
from .opening import refusing_damage
from .worksheet import Worksheet

_STAMP = re.compile(r"\d[-/.]\d+[-/.]\d|\d:\d\d")
_SHARE_WORTH_A_WORD = 0.1  # of the rows that were read
_DISTINCT_SHARE = 0.99


class _Part:
    """A sheet that holds something."""

    def __init__(self, sheet: Worksheet, top: Sequence[tuple[int, list[str]]]) -> None:
        self.sheet, self.last_row = sheet, sheet.outline().last_row
        self.header_row, names = find_header(top)
        self.width = max(len(cells) for _, cells in top)
        unnamed = (f"field_{at + 1}" for at in range(len(names), self.width))
        self.headers = (*names, *unnamed)
        self.places = {folded(name): at for at, name in enumerate(self.headers)}
        self.names = {name for name, at in self.places.items() if name != f"field_{at + 1}"}
        below = [cells for number, cells in top if number > self.header_row]
        self.length = self.last_row - self.header_row if len(top) > 50 else len(below)
        self.is_table = len(top) > 1 and max(filled(cells) for _, cells in top) > 1
        stamped = sum(any(map(_STAMP.search, cells)) for cells in below)
        self.has_stamps = stamped > len(below) / 2


@dataclass(frozen=True)
class ChosenSheets:
    """The rows of further sheets are numbered on from those before."""

    path: Path
    parts: Sequence[_Part]
    notes: tuple[str, ...]

    @property
    def headers(self) -> tuple[str, ...]:
        return self.parts[0].headers

    @property
    def header_row(self) -> int:
        return self.parts[0].header_row

    def sample(self, count: int) -> Sample:
        last = sum(part.last_row for part in self.parts)
        wanted = sampled_numbers(last, count)
        rows = list(self.rows(wanted))
        below = sum(number > self.header_row for number, _ in rows)
        return rows, last if wanted else self.header_row + below

    def rows(self, wanted: Collection[int] | None = None) -> NumberedRows:
        earlier: set[int] = set()
        offset, are_distinct = 0, False
        for part in self.parts:
            own = None if wanted is None else {number - offset for number in wanted}
            seen = []
            for number, cells in self._aligned(part, own):
                if len(self.parts) > 1 and any(cells):
                    seen.append(hash(tuple(cells)))
                    # One sheet may be an extract of another. Rows of few columns repeat by chance.
                    if are_distinct and seen[-1] in earlier:
                        cells = []
                yield number + offset, cells
            earlier.update(seen)
            are_distinct = len(set(seen)) >= _DISTINCT_SHARE * len(seen)
            offset += part.last_row

    def _aligned(self, part: _Part, wanted: Collection[int] | None) -> NumberedRows:
        """With the first sheet's columns. Cells beyond those are stray notes."""
        first = self.parts[0]
        places = [part.places.get(name, part.width) for name in first.places]
        with refusing_damage(self.path):
            for number, cells in part.sheet.rows(wanted):
                if part is first:
                    yield number, cells[: first.width] + [""] * (first.width - len(cells))
                elif number > part.header_row:
                    yield number, [cells[at] if at < len(cells) else "" for at in places]


def choose_sheets(
    path: Path, sheets: Sequence[Worksheet], name: str | None, is_log: bool
) -> ChosenSheets:
    with refusing_damage(path):
        parts = [_Part(sheet, top) for sheet in sheets if (top := top_rows(sheet.rows()))]
    if name is not None:
        name = _known_sheet(path, sheets, name)
    offered = [part for part in parts if name in (None, part.sheet.name)]
    if not offered:
        raise refusal(path, "empty") if name is None else _empty_sheet(path, name)
    first = _first_table(offered, is_log)
    others = [part for part in parts if part is not first and part.is_table]
    alike = [part for part in others if first.names and first.names <= part.names]
    joined = [part for part in alike if is_log and name is None and not part.sheet.is_hidden]
    least = max(_SHARE_WORTH_A_WORD * first.length, 2) if name is None else float("inf")
    unread = [
        part
        for part in others
        if part not in joined
        and (part in alike or (part.length >= least and not part.sheet.is_hidden))
    ]
    return ChosenSheets(path, [first, *joined], _notes(path, [first, *joined], unread))


def _first_table(parts: Sequence[_Part], is_log: bool) -> _Part:
    """A cover sheet is passed over, and so is a summary that stands before a log."""
    first = min(parts, key=lambda part: (not part.is_table, part.sheet.is_hidden))
    longest = max(parts, key=lambda part: (not part.sheet.is_hidden, part.has_stamps, part.length))
    is_summary = not first.has_stamps or first.length < 5
    if is_log and is_summary and longest.has_stamps and longest.length > first.length:
        return next(part for part in parts if part.names == longest.names)
    return first


def _known_sheet(path: Path, sheets: Sequence[Worksheet], name: str) -> str:
    names = [sheet.name for sheet in sheets]
    if (found := spelled(name, names)) is None:
        raise InputError(
            tr(
                "“{name}” has no sheet “{sheet}”. Choose one of: {sheets}.",
                name=path.name,
                sheet=name,
                sheets=listing(names, 20),
            )
        )
    return found


def _empty_sheet(path: Path, sheet: str) -> InputError:
    return InputError(
        tr("The sheet “{sheet}” of “{name}” is empty. Choose another.", sheet=sheet, name=path.name)
    )


def _notes(path: Path, read: Sequence[_Part], unread: Sequence[_Part]) -> tuple[str, ...]:
    names, others = (listing((f"“{p.sheet.name}”" for p in some), 20) for some in (read, unread))
    joined = Topic.ANALYST.note(
        tr(
            "The sheets {sheets} of “{name}” have the same columns and were read as one log, "
            "without "
            "the rows that repeat an earlier sheet's. To read one sheet alone, choose it as the "
            "layer.",
            sheets=names,
            name=path.name,
        ),
        rank=Rank.ASIDE,
    )
    left = Note(
        tr(
            "Of “{name}”, only {sheets} was read. These sheets hold data too: {others}.",
            name=path.name,
            sheets=names,
            others=others,
        ),
        tr("If they belong to it, copy their rows into one sheet."),
    )
    return (joined,) * (len(read) > 1) + (left,) * bool(unread)
