"""The parameters for stations, candidate sites and hospitals, and the units that stand there."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

from ...core.controls import label
from ...core.errors import InputError
from ...core.input_checks import check_fleet_size
from ...core.notes import aside
from ...core.parsing.fleets import parse_units
from ...core.parsing.names import respelled, spelled
from ...core.places import Site, named_apart
from ...core.text import folded, listing, tr
from ..findings import Findings
from ..reading.sites import SiteFields, SiteRow, read_sites
from . import parameters
from .demand_inputs import DemandBuild
from .run import Run


@dataclass(frozen=True)
class SitesBuild:
    sites: tuple[Site, ...]  # the stations, then the candidates
    hospitals: tuple[Site, ...]
    stands: tuple[tuple[str, str], ...]  # (site id, unit type) for each of today's units


def site_parameters() -> list[Any]:
    any_table = parameters.ANY_TABLE
    return [
        parameters.layer("STATIONS", label("STATIONS"), any_table),
        parameters.field("STATION_NAME_FIELD", tr("Name of a station"), "STATIONS"),
        parameters.field(
            "UNITS_FIELD", tr("Units at a station, such as 2 or “USA, 2 USB”"), "STATIONS"
        ),
        parameters.layer("CANDIDATES", tr("Candidate sites"), any_table, optional=True),
        *parameters.advanced(
            parameters.field("CANDIDATE_NAME_FIELD", tr("Name of a candidate site"), "CANDIDATES"),
            parameters.field("CAPACITY_FIELD", tr("Most units at a site"), "STATIONS"),
            parameters.field("ALLOWED_TYPES_FIELD", tr("Unit types allowed at a site"), "STATIONS"),
            parameters.layer("HOSPITALS", tr("Hospitals"), any_table, optional=True),
        ),
    ]


def read_all_sites(run: Run, demand: DemandBuild, findings: Findings) -> SitesBuild:
    def rows_of(parameter: str, fields: SiteFields) -> list[SiteRow]:
        layer, districts = run.layer(parameter), run.layer("DISTRICTS")
        own_crs = districts.crs if districts else None
        return read_sites(layer, fields, demand.crs, demand.atoms, own_crs) if layer else []

    fields = SiteFields(
        *map(
            run.text,
            ("STATION_NAME_FIELD", "UNITS_FIELD", "CAPACITY_FIELD", "ALLOWED_TYPES_FIELD"),
        )
    )
    station_rows = rows_of("STATIONS", fields)
    stations = named_apart(replace(row.site, is_station=True) for row in station_rows)
    candidate_rows = rows_of("CANDIDATES", _candidate_fields(run, fields))
    candidates = named_apart((row.site for row in candidate_rows), stations)
    hospitals = named_apart(row.site for row in rows_of("HOSPITALS", SiteFields()))
    written = [row.units if fields.units else "1" for row in station_rows]
    stands = _stands(run, stations, written)
    sites = _with_fleet_spellings(stations + candidates, [name for _, name in stands], findings)
    findings.warnings += run.algorithm.reading_notes()
    findings.summary.update(stations=len(stations), candidates=len(candidates), units=len(stands))
    return SitesBuild(sites, tuple(hospitals), stands)


def _candidate_fields(run: Run, of_stations: SiteFields) -> SiteFields:
    """Capacity and allowed types are read from fields named as the stations' are, if any."""
    layer = run.layer("CANDIDATES")
    present = layer.field_names if layer else ()
    capacity, types = (
        name if name and spelled(name, present) else None
        for name in (of_stations.capacity, of_stations.unit_types)
    )
    return SiteFields(run.text("CANDIDATE_NAME_FIELD"), None, capacity, types)


def _stands(
    run: Run, stations: Sequence[Site], written: Sequence[str]
) -> tuple[tuple[str, str], ...]:
    layer = run.layer("STATIONS")
    layer_name = layer.name if layer else ""
    stands: list[tuple[str, str]] = []
    for station, text in zip(stations, written):
        types = parse_units(text)
        if types is None:
            raise InputError(
                tr(
                    "The units of “{site}” in the layer “{layer}” are given as “{value}”. Write "
                    "a number, or types such as “USA, 2 USB”.",
                    site=station.id,
                    layer=layer_name,
                    value=text,
                )
            )
        stands += [(station.id, name) for name in types]
    if not stands:
        raise InputError(
            tr(
                "No station in the layer “{layer}” has a unit. Fill in the field of units, or "
                "choose none to get one unit at each station.",
                layer=layer_name,
            )
        )
    check_fleet_size(len(stands))
    return tuple(stands)


def _with_fleet_spellings(
    sites: Sequence[Site], unit_types: Sequence[str], findings: Findings
) -> tuple[Site, ...]:
    known = list({folded(name): name for name in reversed(unit_types)}.values())
    unknown = {name for site in sites for name in site.unit_types if spelled(name, known) is None}
    if unknown:
        findings.warnings.append(
            aside(
                tr(
                    "Some sites allow unit types that the fleet does not have: {names}.",
                    names=listing(sorted(unknown)),
                )
            )
        )
    return tuple(
        replace(site, unit_types=tuple(respelled(n, known) for n in site.unit_types))
        for site in sites
    )
