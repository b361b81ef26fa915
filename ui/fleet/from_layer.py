"""Reads a fleet from a layer with a row for each unit, or for each station."""

from __future__ import annotations

import math
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Any

from qgis.core import (
    QgsCsException,
)
from shapely import wkb

from ...core.errors import InputError
from ...core.input_checks import check_fleet_size
from ...core.parsing.cells import parse_number
from ...core.parsing.fleets import parse_units
from ...core.parsing.names import respelled, spelled
from ...core.study import edits
from ...core.study.scenario import Scenario
from ...core.study.study import Study
from ...core.system import Unit
from ...core.text import listing, number, tr
from ...plugin.crs import crs_from
from ...plugin.reading.layer import LayerInput, layer_input
from ...plugin.reading.point_tables import Region, as_points
from ...plugin.reading.records import as_text

_SAME_PLACE_METRES = 100
_MOST_ROWS = 2000


@dataclass(frozen=True)
class FleetFields:
    """Any may be empty."""

    site: str = ""
    units: str = ""
    name: str = ""
    service_minutes: str = ""


def with_fleet_of(study: Study, layer: Any, fields: FleetFields, scenario: Scenario) -> Scenario:
    """The layer's units in place of the scenario's.

    They work like today's of the same type, in the hours of today's of the same name.
    """
    if layer.featureCount() > _MOST_ROWS:
        raise InputError(tr("“{layer}” has too many rows for a fleet.", layer=layer.name()))
    rows = _with_places(study, layer_input(layer))
    fields = FleetFields(*(name and rows.field(name) for name in vars(fields).values()))
    features = list(rows.features())
    check_fleet_size(sum(len(parse_units(_text(row, fields.units)) or ()) for row in features))
    units: list[Unit] = []
    for row, feature in enumerate(features, 1):
        cells = FleetFields(*(_text(feature, field) for field in vars(fields).values()))
        try:
            types = _types(study, cells.units if fields.units else "1")
            if types:
                place = _place(study, scenario, rows, feature, cells.site)
                scenario, site_id = edits.with_place(study, scenario, place)
            for unit_type in types:
                named = cells if len(types) == 1 else replace(cells, name="")
                units.append(_unit(study, scenario, unit_type, site_id, named, units))
                edits.check_room(study, scenario, units[-1], units[:-1])
        except InputError as error:
            raise InputError(
                tr(
                    "Row {row} of “{layer}”: {problem}",
                    row=number(row),
                    layer=layer.name(),
                    problem=error,
                )
            ) from error
    if not units:
        raise InputError(tr("“{layer}” holds no units. Check the fields.", layer=layer.name()))
    return edits.with_fixed_fleet(scenario, units)


def _with_places(study: Study, layer: LayerInput) -> LayerInput:
    if study.has_map:
        shapes = [wkb.loads(atom.wkb) for atom in study.atoms if atom.wkb]
        with suppress(InputError):  # a table of units may name its sites instead
            return as_points(layer, Region(shapes, crs_from(study.crs_wkt)))
    return layer


def _text(feature: Any, field: str) -> str:
    return " ".join(as_text(feature[field]).split()) if field else ""


def _types(study: Study, text: str) -> list[str]:
    known = edits.unit_types(study)
    types = [text] if text and spelled(text, known) else parse_units(text)
    if types is None:
        raise InputError(
            tr("“{value}” is unclear. Write a number, or types such as “USA, 2 USB”.", value=text)
        )
    if "" in types and "" not in known:
        if len(known) > 1:
            raise InputError(tr("Give each unit a type: {types}.", types=listing(known)))
        types = [name or known[0] for name in types]
    return [respelled(name, known) for name in types]


def _place(
    study: Study, scenario: Scenario, layer: LayerInput, feature: Any, name: str
) -> edits.Place:
    """The site of that name; otherwise the one at the row's position, or a new point there."""
    sites = study.sites_of(scenario)
    by_id = {site.id: site for site in sites}
    if (found := spelled(name, by_id)) is not None:
        return by_id[found]
    if not (study.has_map and feature.hasGeometry() and layer.crs.isValid()):
        raise InputError(
            tr(
                "There is no site “{site}”. Use one of: {names}.",
                site=name,
                names=listing(site.id for site in sites),
            )
        )
    to_study = layer.transform_to(crs_from(study.crs_wkt))
    try:
        point = to_study.transform(feature.geometry().centroid().asPoint())
    except QgsCsException:
        raise InputError(tr("That place is too far from the study's region.")) from None
    nearest = min(sites, key=lambda site: point.distance(site.x, site.y))
    is_there = point.distance(nearest.x, nearest.y) <= _SAME_PLACE_METRES
    return nearest if is_there else (point.x(), point.y())


def _unit(
    study: Study,
    scenario: Scenario,
    unit_type: str,
    site_id: str,
    cells: FleetFields,
    earlier: list[Unit],
) -> Unit:
    taken = [unit.id for unit in earlier]
    if cells.name in taken:
        raise InputError(tr("Each unit needs a name of its own. Choose another."))
    name = cells.name or edits.unused_name(unit_type or tr("Unit"), taken, always_number=True)
    model = edits.typical_unit(study, scenario, unit_type)
    unit = replace(model, id=name, site=site_id, given_name=cells.name)
    if not cells.service_minutes:
        return unit
    minutes = parse_number(cells.service_minutes)
    if not 0 < minutes < math.inf:
        raise InputError(
            tr("“{value}” is not a number of minutes above zero.", value=cells.service_minutes)
        )
    return replace(unit, service_rate=60 / minutes)
