"""Each unit's first-choice area: where it is the first to be asked."""

from __future__ import annotations

from collections import Counter, defaultdict
from functools import lru_cache, partial
from typing import Any

import numpy as np
from qgis.core import QgsGeometry, QgsProperty, QgsSymbolLayer

from ...core.naming import unit_names
from ...core.performance import Performance
from ...core.study.scenario import Scenario
from ...core.study.study import Study
from ...core.text import listing, tr
from ...core.tiles.areas import first_choices
from ...core.tiles.ground import ground_of
from . import styles
from .sheet import Column, Sheet


def areas_sheet(
    study: Study, scenario: Scenario, performance: Performance, call_type: int | None = None
) -> Sheet:
    system, first = performance.system, first_choices(study, scenario, performance, call_type)
    parts = first.atoms if first.tiles is None else first.tiles
    areas = [tuple(np.flatnonzero(own).tolist()) for own in parts]
    sharing = defaultdict(list)
    for unit, area in zip(system.units, areas):
        sharing[unit.type, area].append(unit.id)
    names = unit_names(system.units)
    # Tied units have one area, which is labelled once and shaded alike.
    labels = {ids[0]: listing(map(names.get, ids), 3) for ids in sharing.values()}
    shades = {key: at % len(styles.CATEGORIES) for at, key in enumerate(sharing)}
    units = system.units
    columns = [
        Column("unit", tr("Unit"), str, system.unit_ids, names),
        Column("unit_type", tr("Unit type"), str, [unit.type for unit in units]),
        Column("atoms", tr("Districts"), int, first.atoms.sum(axis=1)),
        Column("calls_per_day", tr("Calls a day in the area"), float, 24 * first.calls_per_hour),
        Column(
            "label", tr("Label"), str, [labels.get(unit.id) for unit in units], is_for_drawing=True
        ),
        Column(
            "shade",
            tr("Shade"),
            int,
            [shades[u.type, a] for u, a in zip(units, areas)],
            is_for_drawing=True,
        ),
    ]
    if first.tiles is None:
        wkbs = [_union(tuple(study.atoms[atom].wkb for atom in area)) for area in areas]
    else:
        wkbs = [ground_of(study).grid.merged(own) for own in first.tiles]
    types = Counter(unit.type for unit, area in zip(units, areas) if area)
    style = partial(_style_areas, [name for name, _ in types.most_common()])
    geometry = "MultiPolygon" if study.has_map else None
    title = tr("First-choice areas")
    if scenario.move_up is not None:
        title = tr("First-choice areas, while all units are at their own sites")
    return Sheet("areas", title, columns, geometry, wkbs, style, visible=False)


# Moving one unit leaves most areas as they were.
@lru_cache(maxsize=256)
def _union(wkbs: tuple[bytes | None, ...]) -> bytes | None:
    shapes = []
    for wkb in filter(None, wkbs):
        shapes.append(QgsGeometry())
        shapes[-1].fromWkb(wkb)
    if not shapes:
        return None
    joined = QgsGeometry.unaryUnion(shapes)
    joined.convertToMultiType()
    return bytes(joined.asWkb()) or None


def _style_areas(unit_types: list[str], layer: Any) -> None:
    """The areas of the commonest type are filled; those of the others overlap them, outlined."""
    classes = []
    for at, name in enumerate(unit_types):
        symbol = _outlined(at - 1) if at else _filled()
        symbol.symbolLayer(0).setRenderingPass(at)
        classes.append((name, symbol, name or tr("Units")))
    styles.categorise(layer, "unit_type", classes)
    layer.renderer().setUsingSymbolLevels(True)
    settings = styles.area_label("label", 9, bold=True)
    settings.fitInPolygonOnly = False
    styles.set_labels(layer, settings)


def _filled() -> Any:
    symbol = styles.fill(styles.CATEGORIES[0], width_mm=0.7)
    palette = ", ".join(f"'{colour}'" for colour in styles.CATEGORIES)
    symbol.symbolLayer(0).setDataDefinedProperty(
        QgsSymbolLayer.Property.PropertyFillColor,
        QgsProperty.fromExpression(
            f"color_mix_rgb(array_get(array({palette}), \"shade\"), 'white', 0.45)"
        ),
    )
    return symbol


def _outlined(rank: int) -> Any:
    colours = (styles.INK, "#882255", "#117733")
    return styles.fill("0,0,0,0", outline=colours[rank % len(colours)], width_mm=0.7)
