"""Sites, and arrows from old sites to new ones."""

from __future__ import annotations

import math
from collections.abc import Callable, Collection, Sequence
from typing import Any

from qgis.core import (
    QgsLineSymbol,
    QgsMarkerLineSymbolLayer,
    QgsSimpleLineSymbolLayer,
    QgsSingleSymbolRenderer,
)
from qgis.PyQt.QtCore import QPointF
from qgis.PyQt.QtGui import QColor

from ...core.naming import unit_names
from ...core.places import Site
from ...core.study.scenario import Scenario
from ...core.study.study import Study
from ...core.system import Unit
from ...core.text import tr
from . import styles, wkb
from .sheet import Column, Sheet
from .station_names import box_around, name_columns, name_labels

_STATION_MM = 2.4


def point_wkb(site: Site | None) -> bytes | None:
    if site is None or site.x is None:
        return None
    return wkb.point((site.x, site.y))


def line_wkb(start: Site, end: Site) -> bytes | None:
    if start.x is None or end.x is None:
        return None
    return wkb.line([(start.x, start.y), (end.x, end.y)])


def point_sheet(
    study: Study,
    name: str,
    title: str,
    sites: Sequence[Site | None],
    columns: Sequence[Column],
    style: Callable[[Any], None],
    *,
    visible: bool = True,
) -> Sheet:
    """One row at each of these sites: a map, or a table if the study has no map."""
    wkbs = [point_wkb(site) for site in sites]
    return Sheet(name, title, columns, "Point" if study.has_map else None, wkbs, style, visible)


def sites_sheet(
    study: Study,
    sites: Sequence[Site],
    units: Sequence[Unit] = (),
    advised: Collection[str] = (),
    marker_mm: float = _STATION_MM,
) -> Sheet:
    """It names the stations and the advised sites, but not those that `units` on the map name."""
    held = {unit.site for unit in units}
    named = [
        site.id if (site.is_station or site.id in advised) and site.id not in held else None
        for site in sites
    ]
    kinds = ["station" if site.is_station else "candidate" for site in sites]
    columns = [
        Column("site", tr("Site"), str, [site.id for site in sites]),
        Column("kind", tr("Kind"), str, kinds, _kind_names()),
        Column("capacity", tr("Room for units"), int, [site.capacity for site in sites]),
        Column("unit_types", tr("Types allowed"), str, [", ".join(s.unit_types) for s in sites]),
        *name_columns(study, named, [box_around(marker_mm)] * len(sites), advised),
    ]
    return point_sheet(study, "sites", tr("Sites"), sites, columns, _style_sites)


def moves_sheet(study: Study, before: Scenario, after: Scenario) -> Sheet:
    old_sites = {site.id: site for site in study.sites_of(before)}
    new_sites = {site.id: site for site in study.sites_of(after)}
    was_at = {unit.id: old_sites[unit.site] for unit in before.units if unit.site}
    moves = [
        (unit.id, was_at[unit.id], new_sites[unit.site])
        for unit in after.units
        if unit.site and unit.id in was_at and was_at[unit.id] != new_sites[unit.site]
    ]
    columns = [
        Column("unit", tr("Unit"), str, [unit for unit, _, _ in moves], unit_names(before.units)),
        Column("from_site", tr("From"), str, [old.id for _, old, _ in moves]),
        Column("to_site", tr("To"), str, [new.id for _, _, new in moves]),
        Column("km", tr("Straight distance (km)"), float, [_km(a, b) for _, a, b in moves]),
    ]
    wkbs = [line_wkb(old, new) for _, old, new in moves]
    geometry = "LineString" if study.has_map else None
    return Sheet("moves", tr("Moves"), columns, geometry, wkbs, style_arrows)


def style_arrows(layer: Any) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(arrow(styles.INK)))


def arrow(colour: str) -> QgsLineSymbol:
    """Its head is halfway along, where the unit drawn at the end cannot hide it."""
    symbol = styles.line("#ffffff", 1.1)
    symbol.appendSymbolLayer(QgsSimpleLineSymbolLayer(QColor(colour), 0.5))
    head = QgsMarkerLineSymbolLayer.create({"placement": "centralpoint", "rotate": "1"})
    shape = styles.marker(colour, 4.4, "filled_arrowhead", outline="#ffffff")
    shape.symbolLayer(0).setOffset(QPointF(1.1, 0))
    head.setSubSymbol(shape)
    symbol.appendSymbolLayer(head)
    return symbol


def _km(start: Site, end: Site) -> float | None:
    if start.x is None or start.y is None or end.x is None or end.y is None:
        return None
    return math.hypot(end.x - start.x, end.y - start.y) / 1000


def _kind_names() -> dict[str, str]:
    return {"station": tr("Station"), "candidate": tr("Candidate site")}


def _style_sites(layer: Any) -> None:
    station = styles.marker("#ffffff", _STATION_MM, "square")
    candidate = styles.marker("#ffffff", 1.3, outline="#6b7280")
    symbols = (station, candidate)
    classes = [(kind, own, name) for (kind, name), own in zip(_kind_names().items(), symbols)]
    styles.categorise(layer, "kind", classes)
    styles.set_labels(layer, *name_labels(6.5, is_quiet=True))
