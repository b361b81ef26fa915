"""The layers that show what is wrong with a road layer, and what was mended."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from typing import Any

from ...core.arrays import Floats
from ...core.measures import minutes_text
from ...core.roads.building import BuiltNetwork, LostPiece
from ...core.roads.network import Places
from ...core.text import tr
from . import styles, wkb
from .sheet import Column, Sheet

_STEPS_MINUTES = (1, 2, 3, 5, 10, 20, 30, 60)


def cut_off_sheet(pieces: Sequence[LostPiece]) -> Sheet:
    labels = {"island": tr("Not joined to the network"), "trap": tr("One-way trap")}
    return Sheet(
        "cut_off_roads",
        tr("Cut-off roads"),
        [
            Column("problem", tr("Problem"), str, [list(labels)[p.is_trap] for p in pieces]),
            Column("metres", tr("Length (m)"), float, [round(p.metres, 1) for p in pieces]),
        ],
        "MultiLineString",
        [wkb.multi_line(piece.lines_xy) for piece in pieces],
        _by_kind("problem", labels, lambda colour: styles.line(colour, 0.9)),
        visible=False,
    )


def long_snap_sheet(places: Places, names: Sequence[str | None], kinds: Sequence[str]) -> Sheet:
    """`kinds` are "demand" or "site"."""
    labels = {"demand": tr("From a call or destination"), "site": tr("From a site or origin")}
    return Sheet(
        "long_snaps",
        tr("Points far from a road"),
        [
            Column("kind", tr("Kind"), str, kinds),
            Column("name", tr("Name"), str, names),
            Column("metres", tr("Distance to the road (m)"), float, places.off_road_metres.round()),
        ],
        "LineString",
        [wkb.line(ends) for ends in zip(places.xy, places.road_xy)],
        _by_kind("kind", labels, lambda colour: styles.line(colour, 0.4, "dash")),
        visible=False,
    )


def repairs_sheet(built: BuiltNetwork) -> Sheet:
    labels = {"gap": tr("Gap closed"), "crossing": tr("Crossing made a junction")}
    kinds = ["gap"] * len(built.gaps_xy) + ["crossing"] * len(built.crossings_xy)
    return Sheet(
        "road_repairs",
        tr("Roads joined"),
        [Column("repair", tr("Repair"), str, kinds)],
        "Point",
        [wkb.point(xy) for xy in (*built.gaps_xy, *built.crossings_xy)],
        _by_kind("repair", labels, lambda colour: styles.marker(colour, 2)),
        visible=False,
    )


def nearest_origin_sheet(
    origins: Sequence[str], names: Sequence[str], xy: Floats, minutes: Floats
) -> Sheet:
    """The destinations, from the times origins × destinations."""
    nearest = [origins[at] for at in minutes.argmin(axis=0)]
    least = minutes.min(axis=0).astype(float).round(4)
    step = next((step for step in _STEPS_MINUTES if 7 * step >= least.max()), _STEPS_MINUTES[-1])

    def style(layer: Any) -> None:
        symbols = [styles.marker(colour, 2.6) for colour in styles.YELLOW_TO_BROWN]
        breaks = [step * count for count in range(1, len(symbols))]
        styles.graduate(layer, "minutes", breaks, symbols, minutes_text)

    columns = [
        Column("destination", tr("Destination"), str, names),
        Column("origin", tr("Nearest origin"), str, nearest),
        Column("minutes", tr("Travel time (min)"), float, least),
    ]
    title = tr("Time from the nearest origin")
    return Sheet("nearest", title, columns, "Point", list(map(wkb.point, xy)), style)


def _by_kind(
    field: str, labels: Mapping[str, str], symbol: Callable[[str], Any]
) -> Callable[[Any], None]:
    def style(layer: Any) -> None:
        kinds = zip(labels.items(), styles.CATEGORIES)
        styles.categorise(layer, field, [(key, symbol(c), label) for (key, label), c in kinds])

    return style
