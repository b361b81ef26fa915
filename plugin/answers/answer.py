"""What an algorithm has to say, in the form that the log, the dock and the report all show."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

from ...core.places import Site
from ...core.study.scenario import Scenario
from ...core.text import tr

if TYPE_CHECKING:  # it brings in QGIS, which charts do without
    from ..maps.sheet import Sheet


@dataclass(frozen=True, eq=False)
class Series:
    name: str
    x: Any  # numbers, or the names of the bars
    y: Any
    style: str = "line"  # or "steps", "points", "crosses", "bars", "guide" (dashed, for reference)
    half_widths: Any = None  # of error bars


@dataclass(frozen=True, eq=False)
class Chart:
    title: str
    x_title: str
    y_title: str
    series: Sequence[Series]
    y_is_share: bool = False  # drawn as percentages
    # For each point of the first series, the index of the proposal that picking it loads.
    proposal_of_point: Sequence[int] = ()
    below: Chart | None = None  # further series from zero up, on the same x axis
    x_spans: Sequence[str] = ()  # the names of equal parts of the x axis, in place of numbers
    is_detail: bool = False  # it is about the method, and is folded away


@dataclass(frozen=True)
class Row:
    cells: Sequence[str]
    verdict: int = 0  # on its last cell: 1 for better, -1 for worse
    places: Sequence[Site] = ()  # lit up on the map when it is chosen: one place, or a move


@dataclass(frozen=True)
class Table:
    """A few rows, already spelt, that fit the dock's width. A `Sheet` holds the full figures."""

    headings: Sequence[str]
    rows: Sequence[Row]
    title: str = ""
    text_columns: int = 1  # the first ones; the others hold figures

    def lines(self) -> list[str]:
        """For a log."""
        rows = [self.headings, *(row.cells for row in self.rows)] if self.rows else []
        lines = [" | ".join(cells).strip(" |") for cells in rows]
        return [self.title, *lines] if self.title and lines else lines


@dataclass(frozen=True, eq=False)
class Answer:
    title: str
    sentences: Sequence[str] = ()  # the finding, then at most its range and who loses
    warnings: Sequence[str] = ()  # shown by their rank: see `core.notes`
    sheets: Sequence[Sheet] = ()  # from the top of the map to the bottom; tables last
    crs_wkt: str = ""
    charts: Sequence[Chart] = ()
    proposals: Sequence[Scenario] = ()  # plans that the user may adopt, the recommended one first
    summary: Mapping[str, Any] = field(default_factory=dict)  # the SUMMARY output
    layout: str = ""  # the name of a print layout that was added to the project
    tables: Sequence[Table] = ()  # under the sentences
    details: Sequence[str] = ()  # further sentences, which the dock folds away

    def lines(self) -> list[str]:
        """All but the warnings, for a log."""
        tabled = (line for table in self.tables for line in table.lines())
        return [*self.sentences, *tabled, *self.details]


@dataclass(frozen=True, eq=False)
class Addition:
    """An answer that the user wants in a report."""

    question: str
    answer: Answer
    subject: str = ""  # the scenario and the conditions that it was asked of
    is_outdated: bool = False

    @property
    def opening(self) -> str:
        """The question, for a line that goes on."""
        return self.question if self.question.endswith("?") else f"{self.question}."

    @property
    def scope(self) -> str:
        changed = tr("This was worked out before a later change to the scenario.")
        return " ".join([f"{self.subject}."] * bool(self.subject) + [changed] * self.is_outdated)
