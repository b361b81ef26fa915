"""The names of sites on a map. Those that the advice is about are always shown."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import replace

from qgis.core import QgsPalLayerSettings, QgsProperty, QgsWkbTypes

from ...core.naming import short_site_names
from ...core.study.scenario import Scenario
from ...core.study.study import Study
from ...core.text import tr
from . import styles
from .sheet import Column, Sheet

Box = tuple[float, float, float, float]  # left, top, right, bottom: mm from the site, y downwards
_MOST_STRESSED = 12  # more would hide each other, and so are only the first to get room
_MOST_WHOLE = 4  # advised sites whose names are not shortened
_USUAL, _FIRST, _STRESSED = range(3)
_WRAP_LETTERS = 22
# A script may draw with none of these variables. On a map in degrees, QGIS's scale takes a degree
# of longitude to shrink in step with the latitude.
_LATITUDE = "if(@map_crs_acronym = 'longlat', abs(y(@map_extent_center)), 0)"
_METRES_PER_MM_UP = f"coalesce(@map_scale / 1000, 100) / (1 - {_LATITUDE} / 90)"
_METRES_PER_MM_ACROSS = f"{_METRES_PER_MM_UP} * cos(radians({_LATITUDE}))"


def changed_sites(before: Scenario | None, after: Scenario) -> set[str]:
    """Those that a unit leaves or comes to."""
    if before is None:
        return set()
    old, new = ({(unit.id, unit.site) for unit in each.units} for each in (before, after))
    return {site for _, site in old ^ new if site}


def name_columns(
    study: Study,
    sites: Sequence[str | None],
    boxes: Sequence[Box],
    advised: Collection[str] = (),
    captions: Sequence[str] = (),
) -> list[Column]:
    """Each row names its site, if it has one, beside a box and above any caption."""
    short = short_site_names([site.id for site in study.sites if site.is_station])
    rank = _STRESSED if len(advised) <= _MOST_STRESSED else _FIRST
    ranks = [rank if site in advised else _USUAL for site in sites]
    names = [
        site
        and (site if site in advised and len(advised) <= _MOST_WHOLE else short.get(site, site))
        for site in sites
    ]
    texts = [
        name and f"{name}\n{caption}".strip()
        for name, caption in zip(names, captions or [""] * len(names))
    ]
    corners = [f"LineString({a:.1f} {-b:.1f}, {c:.1f} {-d:.1f})" for a, b, c, d in boxes]
    return [
        Column("label_site", tr("Label"), str, texts, is_for_drawing=True),
        Column("label_rank", tr("Rank of the label"), int, ranks, is_for_drawing=True),
        Column("label_box", tr("Kept clear by the label (mm)"), str, corners, is_for_drawing=True),
    ]


def box_around(size_mm: float) -> Box:
    return -size_mm / 2, -size_mm / 2, size_mm / 2, size_mm / 2


def without_names(sheet: Sheet, sites: Collection[str]) -> Sheet:
    """For sites that another layer names."""
    columns = {column.name: column for column in sheet.columns}
    rows = zip(columns["site"].values, columns["label_site"].values)
    texts = [None if site in sites else text for site, text in rows]
    columns["label_site"] = replace(columns["label_site"], values=texts)
    return replace(sheet, columns=list(columns.values()))


def name_labels(size_pt: float, *, is_quiet: bool = False) -> list[QgsPalLayerSettings]:
    """For points, or the starts of lines, with `name_columns`. Quiet names give way to others."""
    look = {"colour": "#4b5563"} if is_quiet else {"bold": True}
    usual = _beside_box(
        styles.label(f'if("label_rank" < {_STRESSED}, "label_site", NULL)', size_pt, **look)
    )
    usual.dataDefinedProperties().setProperty(
        QgsPalLayerSettings.Property.Priority,
        QgsProperty.fromExpression(f'if("label_rank" = {_FIRST}, 9, {4 if is_quiet else 6})'),
    )
    stressed = _beside_box(
        styles.boxed_label(f'if("label_rank" = {_STRESSED}, "label_site", NULL)')
    )
    stressed.dist = 1.2  # for its box
    return [usual, stressed]


def _beside_box(label: QgsPalLayerSettings) -> QgsPalLayerSettings:
    label.isExpression, label.autoWrapLength, label.dist = True, _WRAP_LETTERS, 0.7
    label.multilineAlign = QgsPalLayerSettings.MultiLineAlign.MultiCenter
    label.placement = QgsPalLayerSettings.Placement.OutsidePolygons
    label.obstacleSettings().setIsObstacle(False)
    label.geometryGeneratorEnabled = True
    label.geometryGeneratorType = QgsWkbTypes.GeometryType.PolygonGeometry
    label.geometryGenerator = (
        'bounds(affine_transform(geom_from_wkt("label_box"), x(start_point($geometry)), '
        f"y(start_point($geometry)), 0, {_METRES_PER_MM_ACROSS}, {_METRES_PER_MM_UP}))"
    )
    return label
