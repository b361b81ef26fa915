"""What a document is made of, as plain values that a worker can put together."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Union

from ..maps.styles import INK

Extent = tuple[float, float, float, float]  # west, south, east, north

TEXT_WIDTH_MM = 180.0
ACCENT, MUTED, PALE, RULE = "#14507a", "#59616e", "#eef3f7", "#c9d1d9"
GOOD, BAD = "#01695a", "#a33b12"


@dataclass(frozen=True)
class Look:
    points: float = 9
    bold: bool = False
    colour: str = INK


TITLE, SECTION = Look(19, True, ACCENT), Look(13, True, ACCENT)
TOPIC = Look(11, True, ACCENT)  # on page one, where room is short
LEAD, CAPTION = Look(10.5, True), Look(9.5, True)
BODY, NOTE = Look(), Look(7.5, colour=MUTED)


@dataclass(frozen=True)
class Heading:
    """Stays with the block after it."""

    text: str
    look: Look = SECTION


@dataclass(frozen=True)
class Paragraph:
    text: str
    look: Look = BODY
    bullet: bool = False


@dataclass(frozen=True)
class Tile:
    title: str
    figure: str
    detail: str = ""


@dataclass(frozen=True)
class Tiles:
    tiles: Sequence[Tile]


@dataclass(frozen=True)
class Cell:
    text: str
    colour: str = INK


@dataclass(frozen=True)
class TableColumn:
    title: str
    cells: Sequence[str | Cell]
    is_text: bool = False  # otherwise figures, which are set to the right


@dataclass(frozen=True)
class Table:
    columns: Sequence[TableColumn]
    points: float = 7.5


@dataclass(frozen=True)
class Picture:
    svg: bytes
    height_mm: float


@dataclass(frozen=True)
class Map:
    layers: Sequence[str]  # by table, from the top
    legend: Sequence[str]
    extent: Extent | None = None  # to show in place of all that the legend names
    most_mm: float = 145.0  # of its height, unless the legend needs more; less to fit on a page
    spare_mm: float = 0.0  # left under it if it can be, for the table that it goes with


Block = Union[Heading, Paragraph, Tiles, Table, Picture, Map]
