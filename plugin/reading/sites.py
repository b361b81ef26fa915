"""Reads stations, candidate sites and hospitals."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem
from shapely import wkb

from ...core.arrays import Floats
from ...core.errors import InputError
from ...core.parsing.cells import category_key, cell_text, parse_number
from ...core.parsing.names import split_names
from ...core.places import Atom, Site
from ...core.text import folded, listing, number, tr
from .coordinates import MAX_OUTSIDE_METRES, project_positions
from .layer import LayerInput
from .point_tables import Region, read_placed_rows, table_source
from .system_columns import too_many_cells

_ROOM_FOR_ANY_FLEET = 10**9  # and a number that every file format can hold
_USUAL_NAMES = {
    "STATION_NAME_FIELD": r"^(name|nome)$|name|^nome|^nm_|^(station|base|posto|site|local)\b",
    "UNITS_FIELD": r"^(units|fleet|ambulances|unidades|frota|viaturas|ambulancias)$",
    "CAPACITY_FIELD": r"^(capacity|capacidade|vagas)$",
}


@dataclass(frozen=True)
class SiteFields:
    name: str | None = None  # guessed if not given
    units: str | None = None
    capacity: str | None = None
    unit_types: str | None = None


@dataclass(frozen=True)
class SiteRow:
    site: Site
    units: str  # as the user wrote them


def guess_station_parameters(layer: Any) -> dict[str, str]:
    """Parameter name → field of this QgsVectorLayer, for those that have a usual name."""
    return _usual_fields(layer.fields().names())


def _usual_fields(names: Sequence[str]) -> dict[str, str]:
    found = {
        parameter: [name for name in names if re.search(pattern, folded(name))]
        for parameter, pattern in _USUAL_NAMES.items()
    }
    return {parameter: min(hits, key=len) for parameter, hits in found.items() if hits}


def read_sites(
    layer: LayerInput,
    fields: SiteFields,
    crs: QgsCoordinateReferenceSystem,
    atoms: Sequence[Atom],
    districts_crs: QgsCoordinateReferenceSystem | None = None,
) -> list[SiteRow]:
    """From points, the middle of other shapes, or a table with coordinates."""
    source = table_source(layer)
    table = source.table
    if source.estimated_rows() == 0:
        raise layer.empty_error()
    name = fields.name or _usual_fields(source.field_names).get("STATION_NAME_FIELD")
    named = {
        key: source.field(field) for key, field in vars(replace(fields, name=name)).items() if field
    }
    shapes = [wkb.loads(atom.wkb) for atom in atoms if atom.wkb]
    region = Region(shapes, crs, districts_crs)
    records, own_crs, axes = read_placed_rows(source, list(named.values()), region)
    layer = replace(layer, crs=own_crs)
    xy = project_positions(records.xy, layer.transform_to(crs), shapes).xy
    rows = [
        _site_row(
            layer, at, xy[at], {k: cell_text(records.columns[f][at]) for k, f in named.items()}
        )
        for at in range(len(xy))
    ]
    if table and (fields.units or fields.unit_types) and records.has_extra_cells.any():
        raise too_many_cells(table, int(records.row_numbers[records.has_extra_cells][0]))
    if axes and not np.isfinite(xy).any():
        raise InputError(
            tr(
                "Read as longitude and latitude, “{x}” and “{y}” of “{layer}” are not near the "
                "districts. If they are in another CRS, add the file with Layer › Add Layer › Add "
                "Delimited Text Layer, and choose that layer.",
                x=axes[0],
                y=axes[1],
                layer=layer.name,
            )
        )
    _check_positions(layer, [row.site.id for row in rows], xy)
    return rows


def _site_row(layer: LayerInput, at: int, xy: Floats, cells: Mapping[str, str]) -> SiteRow:
    texts = {key: text for key, text in cells.items() if category_key(text)}
    name = " ".join(texts.get("name", "").split()) or tr("Site {n}", n=at + 1)
    capacity = None
    if "capacity" in texts:
        room = parse_number(texts["capacity"], whole=True)
        if not (room >= 0 and room.is_integer()):
            raise InputError(
                tr(
                    "The capacity of “{site}” in the layer “{layer}” is “{value}”. Make it a "
                    "whole number of units, or leave it empty for no limit.",
                    site=name,
                    layer=layer.name,
                    value=texts["capacity"],
                )
            )
        capacity = int(min(room, _ROOM_FOR_ANY_FLEET))
    allowed = split_names(texts.get("unit_types", ""))
    site = Site(name, float(xy[0]), float(xy[1]), capacity=capacity, unit_types=allowed)
    return SiteRow(site, texts.get("units", ""))


def _check_positions(layer: LayerInput, names: Sequence[str], xy: Floats) -> None:
    misplaced = [name for name, place in zip(names, xy) if not np.isfinite(place).all()]
    if len(misplaced) == len(names):
        raise InputError(
            tr(
                "The layer “{layer}” does not overlap the districts. Check that it is the right "
                "layer, and that its CRS is the one its coordinates are in.",
                layer=layer.name,
            )
        )
    if misplaced:
        raise InputError(
            tr(
                "In the layer “{layer}”, these have no position or lie over {km} km from the "
                "districts: {names}. Correct them, or select the others.",
                layer=layer.name,
                km=number(MAX_OUTSIDE_METRES / 1000),
                names=listing(misplaced),
            )
        )
