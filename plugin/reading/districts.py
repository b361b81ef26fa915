"""Reads the district polygons, and chooses the study's CRS from where they are."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Sequence
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsGeometry,
    QgsRectangle,
)
from shapely import wkb
from shapely.ops import unary_union

from ...core.demand.areas import Area, without_overlaps
from ...core.demand.shapes import Shape, polygons_of
from ...core.errors import InputError
from ...core.notes import Note, Rank
from ...core.parsing.cells import parse_number
from ...core.progress import Progress
from ...core.study.notes import rank_by_share
from ...core.text import listing, number, tr
from ..crs import WGS_84, crs_from
from ..findings import Findings
from .layer import LayerInput
from .records import as_text

MAX_DISTRICTS = 50_000
_MOST_ADDED_VERTICES = 20_000
_WIDEST_DEGREES = 20  # of longitude: across this, one UTM zone is true to 1.5%


def read_districts(
    layer: LayerInput,
    name_field: str | None,
    population_field: str | None,
    findings: Findings,
    progress: Progress,
    crs: QgsCoordinateReferenceSystem | None = None,
) -> tuple[QgsCoordinateReferenceSystem, list[Area]]:
    """Valid shapes that do not overlap, by default in the UTM zone where they lie."""
    if layer.source.featureCount() > MAX_DISTRICTS:
        raise InputError(
            tr(
                "The layer “{layer}” has more than {limit} districts, which is the limit. Use "
                "larger districts, or select those of your region.",
                layer=layer.name,
                limit=number(MAX_DISTRICTS),
            )
        )
    features = list(layer.features([field for field in (name_field, population_field) if field]))
    if crs is None:
        crs = _utm_zone(layer, [feature.geometry() for feature in features])
    transform = layer.transform_to(crs)
    areas, repaired, shapeless = [], [], []
    for count, feature in enumerate(features, 1):
        progress.update(count / len(features))
        name = " ".join(as_text(feature[name_field]).split()) if name_field else ""
        name = name or tr("District {n}", n=count)
        try:
            shape, was_valid = _shape(feature.geometry(), transform)
        except QgsCsException:
            raise _misplaced(layer) from None
        if shape.area == 0:
            shapeless.append(name)
            continue
        if not was_valid:
            repaired.append(name)
        people = _population(feature[population_field], name) if population_field else None
        areas.append(Area(name, shape, people))
    if not areas:
        raise _no_polygons(layer)
    areas, trimmed, covered = without_overlaps(areas)
    uncounted = [area.name for area in areas if population_field and area.population is None]
    repeated = [name for name, n in Counter(area.name for area in areas).items() if n > 1]
    _report(findings, len(features), repaired, trimmed, shapeless + covered, uncounted, repeated)
    findings.summary.update(districts=len(areas), districts_repaired=len(repaired))
    return crs, areas


def _utm_zone(layer: LayerInput, geometries: Sequence[QgsGeometry]) -> QgsCoordinateReferenceSystem:
    to_degrees = layer.transform_to(crs_from(WGS_84))
    boxes = [geometry.boundingBox() for geometry in geometries if not geometry.isEmpty()]
    if not boxes:
        raise _no_polygons(layer)
    extent = QgsRectangle(boxes[0])
    for box in boxes:
        extent.combineExtentWith(box)
    try:
        extent = to_degrees.transformBoundingBox(extent)
    except QgsCsException:
        raise _misplaced(layer) from None
    centre = extent.center()
    is_speck = max(extent.width(), extent.height()) < 1e-4  # degrees were taken for metres
    if is_speck or not (
        abs(centre.x()) <= 180 and abs(centre.y()) <= 84 and extent.width() <= _WIDEST_DEGREES
    ):
        raise _misplaced(layer)
    return utm_zone_at(centre.x(), centre.y())


def utm_zone_at(longitude: float, latitude: float) -> QgsCoordinateReferenceSystem:
    zone = min(int((longitude + 180) // 6) + 1, 60)
    return crs_from(f"EPSG:{(32600 if latitude >= 0 else 32700) + zone}")


def _shape(geometry: QgsGeometry, transform: QgsCoordinateTransform) -> tuple[Shape, bool]:
    """Parts are repaired one by one: together, the ground that two share would become a hole."""
    # A long straight border bends in another CRS, and must still meet its neighbours.
    longest_edge = 0.01 if transform.sourceCrs().isGeographic() else 1000
    polygons, was_valid = [], True
    for part in geometry.asGeometryCollection() if not geometry.isEmpty() else ():
        part.convertToStraightSegment()
        part.get().dropZValue()
        part.get().dropMValue()
        # Metres that are taken for degrees would make millions of vertices.
        projected = part.densifyByDistance(max(longest_edge, part.length() / _MOST_ADDED_VERTICES))
        projected.transform(transform)
        if not projected.isGeosValid():
            projected, was_valid = projected.makeValid(), False
        if not projected.isEmpty():
            polygons += polygons_of(wkb.loads(bytes(projected.asWkb())))
    return polygons[0] if len(polygons) == 1 else unary_union(polygons), was_valid


def _population(value: Any, district: str) -> float | None:
    text = as_text(value).strip()
    if not text or text.lower() == "nan":
        return None
    people = parse_number(text, whole=isinstance(value, str))
    if math.isnan(people) or people < 0:
        raise InputError(
            tr(
                "The population of “{district}” is “{value}”. Make it a number of zero or more, "
                "or choose another field.",
                district=district,
                value=text,
            )
        )
    return people


def _report(findings: Findings, total: int, *groups: Sequence[str]) -> None:
    repaired, trimmed, left_out, uncounted, repeated = map(listing, groups)
    sentences = (
        tr("These districts had invalid shapes and were repaired: {names}.", names=repaired),
        tr(
            "These districts gave ground to smaller ones that overlap them: {names}.", names=trimmed
        ),
        tr(
            "These districts have no shape, or none that others do not cover, and were left "
            "out: {names}.",
            names=left_out,
        ),
        tr("These districts have no population figure: {names}.", names=uncounted),
        tr("Districts that share a name were kept apart and numbered: {names}.", names=repeated),
    )
    lacking = (min(rank_by_share(len(names) / total), Rank.ASIDE) for names in groups[2:4])
    ranks = (Rank.ROUTINE, Rank.ASIDE, *lacking, Rank.ROUTINE)
    findings.warnings += [
        Note(sentence, rank=rank)
        for sentence, rank, names in zip(sentences, ranks, groups)
        if names
    ]


def _no_polygons(layer: LayerInput) -> InputError:
    return InputError(
        tr("The layer “{layer}” has no polygons. Choose a layer of districts.", layer=layer.name)
    )


def _misplaced(layer: LayerInput) -> InputError:
    return InputError(
        tr(
            "In its CRS, {crs}, the layer “{layer}” is not a region of a size that can be "
            "studied. Set the CRS that its coordinates are really in, or select fewer districts.",
            layer=layer.name,
            crs=layer.crs.authid() or layer.crs.description(),
        )
    )
