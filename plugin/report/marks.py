"""What the report's maps point out: the places and stations that its text and tables name."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping, Sequence
from functools import partial
from typing import Any

from qgis.core import QgsPalLayerSettings, QgsProperty
from qgis.PyQt.QtCore import Qt
from shapely import wkb
from shapely.geometry import MultiPoint, box
from shapely.ops import unary_union

from ...core.demand.shapes import boxes_of
from ...core.localities import district_name
from ...core.places import Site
from ...core.search.recommendation import Case, Subject
from ...core.study.changes import Change
from ...core.study.study import Study
from ...core.text import number, percent, tr
from ...core.zones import Zoning
from ..layout.blocks import ACCENT, BAD, Extent
from ..maps import styles
from ..maps.atoms import whole_percent
from ..maps.sheet import Column, Sheet, flag_column, measure_column
from ..maps.sites import line_wkb, point_sheet, style_arrows
from ..maps.units import WORKLOAD_BREAKS

HOLLOW = ("worst_hit", "places")  # the polygons that lie over the coloured ones
_ALWAYS_NAMED = 3  # of a ranking; the others are named where there is room
_MOST_NAMED_STATIONS, _BUSIEST_NAMED = 12, 6
_LONGEST_NAME = 20  # of one that need not be drawn
_SLIVER_METRES = 10.0  # between districts
_CLEARANCE = 0.04  # of the map's width, between a number and any other mark


def region(study: Study) -> Extent:
    boxes = boxes_of([wkb.loads(atom.wkb) for atom in study.atoms])
    (west, south), (east, north) = boxes[:, :2].min(axis=0), boxes[:, 2:].max(axis=0)
    return west, south, east, north


def veil(study: Study) -> Sheet:
    """Fades the roads outside the region, which would be darker than those under its colours."""
    whole = unary_union([wkb.loads(atom.wkb) for atom in study.atoms]).buffer(_SLIVER_METRES, 1)
    around = box(*whole.bounds).buffer(whole.envelope.length, 1).difference(whole)

    def style(layer: Any) -> None:
        layer.renderer().setSymbol(styles.plain_fill("#ffffff"))

    columns = [Column("name", tr("Name"), str, [study.name])]
    return Sheet("outside", tr("Outside the region"), columns, "MultiPolygon", [around.wkb], style)


def outlines(zoning: Zoning) -> Sheet:
    zones = [zone for zone, is_outside in zip(zoning.zones, zoning.is_outside) if not is_outside]
    columns = [Column("place", tr("Place"), str, [zone.id for zone in zones])]
    wkbs = [zone.wkb for zone in zones]
    return Sheet(
        "places",
        tr("Places"),
        columns,
        "MultiPolygon",
        wkbs,
        partial(_style_hollow, "#565d69", 0.2),
    )


def ringed(study: Study, name: str) -> Sheet:
    """One district, which the legend names."""
    wkbs = [atom.wkb for atom in study.atoms if district_name(atom.id) == name]
    columns = [Column("place", tr("Place"), str, [name] * len(wkbs))]
    style = partial(_style_hollow, BAD, 0.6)
    return Sheet(
        "worst_hit", tr("Worst hit: {name}", name=name), columns, "MultiPolygon", wkbs, style
    )


def numbered(subject: Subject, names: Sequence[str], table: str) -> Sheet:
    """The localities of a ranking, each with its number there."""
    shapes = {zone.id: zone.wkb for zone in subject.localities.zones}
    is_named = [at < _ALWAYS_NAMED for at in range(len(names))]
    labels = [name * (must or len(name) <= _LONGEST_NAME) for name, must in zip(names, is_named)]
    columns = [
        Column("rank", tr("Number"), int, range(1, len(names) + 1)),
        Column("label", tr("Place"), str, labels),
        flag_column("named", tr("Always named"), is_named),
    ]
    west, south, east, north = region(subject.study)
    sites = _sites(subject.study, *subject.pair)
    used = {u.site for case in subject.pair for u in case.drawn.units} & set(sites)
    taken = MultiPoint([(sites[at].x, sites[at].y) for at in used])
    clear, wkbs = _CLEARANCE * max(east - west, north - south), []
    for shape in (wkb.loads(shapes[name]) for name in names):
        free = shape.difference(taken.buffer(clear, 4))
        point = (shape if free.is_empty else free).representative_point()
        taken = taken.union(point)
        wkbs.append(point.wkb)
    return Sheet(table, tr("Places in the table"), columns, "Point", wkbs, _style_numbers)


def stations(study: Study, case: Case) -> Sheet:
    counts = _counts(case)
    sites = [site for site in _sites(study, case).values() if counts[site.id]]
    labels = {site.id: site.id for site in sites if len(sites) <= _MOST_NAMED_STATIONS}
    return _stations(study, "stations", sites, counts, labels, is_named=False)


def changed_stations(
    study: Study, first: Case, proposal: Case, changes: Sequence[Change]
) -> list[Sheet]:
    """Where the units stand afterwards, and the arrows that take them there."""
    sites, counts, gains = _sites(study, first, proposal), _counts(proposal), Counter[str]()
    for change in changes:
        for site, step in ((change.old, -1), (change.new, 1)):
            if site:
                gains[site] += 0 if change.is_partial else step
    labels = {
        site: f"{site} ({'+' if gain > 0 else '−'}{number(abs(gain))})" if gain else site
        for site, gain in gains.items()
    }
    shown = [site for site in sites.values() if counts[site.id] or site.id in labels]
    is_few = len(labels) <= _MOST_NAMED_STATIONS
    moves = [(sites[c.old], sites[c.new]) for c in changes if c.old in sites and c.new in sites]
    columns = [
        Column("from_site", tr("From"), str, [old.id for old, _ in moves]),
        Column("to_site", tr("To"), str, [new.id for _, new in moves]),
    ]
    arrows = [line_wkb(old, new) for old, new in moves]
    return [
        _stations(study, "stations_after", shown, counts, labels, is_named=is_few),
        Sheet("moves", tr("Moves"), columns, "LineString", arrows, style_arrows),
    ]


def workloads(study: Study, case: Case) -> Sheet:
    """At each station, that of its busiest unit."""
    sites, performance = _sites(study, case), case.performance
    loads = sorted(zip(performance.workload.tolist(), (u.site or "" for u in case.drawn.units)))
    busiest = {site: load for load, site in loads if site in sites}
    ranked = sorted(busiest, key=lambda site: -busiest[site])
    most = len(ranked) if len(ranked) <= _MOST_NAMED_STATIONS else _BUSIEST_NAMED
    labels = [f"{site}: {percent(busiest[site], 0)}" for site in ranked[:most]]
    columns = [
        Column("site", tr("Site"), str, ranked),
        measure_column("workload", [busiest[site] for site in ranked]),
        Column("label", tr("Label"), str, labels + [""] * (len(ranked) - len(labels))),
        flag_column("named", tr("Always named"), (at < _ALWAYS_NAMED for at in range(len(ranked)))),
    ]
    title, places = tr("Time busy, of each station's busiest unit"), [sites[at] for at in ranked]
    return point_sheet(study, "workloads", title, places, columns, _style_workloads)


def _sites(study: Study, *cases: Case) -> dict[str | None, Site]:
    return {s.id: s for case in cases for s in study.sites_of(case.scenario) if s.x is not None}


def _counts(case: Case) -> Counter[str | None]:
    return Counter(unit.site for unit in case.drawn.units)


def _stations(
    study: Study,
    table: str,
    sites: Sequence[Site],
    counts: Counter[str | None],
    labels: Mapping[str, str],
    *,
    is_named: bool,
) -> Sheet:
    kinds = [min(counts[site.id], 2) for site in sites]
    columns = [
        Column("site", tr("Site"), str, [site.id for site in sites]),
        Column("units", tr("Units"), int, [counts[site.id] for site in sites]),
        Column("label", tr("Label"), str, [labels.get(site.id, "") for site in sites]),
        flag_column("named", tr("Always named"), [is_named] * len(sites)),
    ]

    def style(layer: Any) -> None:
        classes = [
            (0, styles.marker("#ffffff", 2.2), tr("No unit")),
            (1, styles.marker(styles.INK, 2.0, outline="#ffffff"), tr("One unit")),
            (2, styles.marker(styles.INK, 3.2, outline="#ffffff"), tr("Several units")),
        ]
        styles.categorise(layer, 'min("units", 2)', [own for own in classes if own[0] in kinds])
        styles.set_labels(layer, _name(styles.INK, 2.2))

    return point_sheet(study, table, tr("Stations"), sites, columns, style)


def _name(colour: str, clear_mm: float) -> QgsPalLayerSettings:
    """Beside its point. One that is `named` is drawn even if it must cover another."""
    name = styles.label("label", 6.5, colour=colour, bold=True)
    name.dist, name.autoWrapLength = clear_mm, 18
    name.multilineAlign = QgsPalLayerSettings.MultiLineAlign.MultiFollowPlacement
    keys = QgsPalLayerSettings.Property
    for key, value in ((keys.AlwaysShow, '"named"'), (keys.Priority, '3 + 6 * "named"')):
        name.dataDefinedProperties().setProperty(key, QgsProperty.fromExpression(value))
    return name


def _style_hollow(colour: str, width_mm: float, layer: Any) -> None:
    symbol = styles.fill("#ffffff", outline=colour, width_mm=width_mm)
    symbol.symbolLayer(0).setBrushStyle(Qt.BrushStyle.NoBrush)
    symbol.setOpacity(1.0)  # a translucent line would make a PDF many times larger
    layer.renderer().setSymbol(symbol)


def _style_numbers(layer: Any) -> None:
    layer.renderer().setSymbol(styles.marker(ACCENT, 3.9, "square", outline="#ffffff"))
    rank = styles.label("rank", 6.5, colour="#ffffff", bold=True, halo=False)
    rank.placement, rank.displayAll = QgsPalLayerSettings.Placement.OverPoint, True
    rank.priority = 10
    rank.obstacleSettings().setIsObstacle(False)
    styles.set_labels(layer, rank, _name(ACCENT, 2.8))


def _style_workloads(layer: Any) -> None:
    symbols = [styles.marker(colour, 3.8) for colour in styles.PURPLES]
    styles.graduate(layer, "workload", WORKLOAD_BREAKS, symbols, whole_percent)
    styles.set_labels(layer, _name(styles.INK, 2.4))
