"""All the layers and tables of one evaluated scenario, whichever method evaluated it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from ...core.performance import Performance
from ...core.study.scenario import Scenario
from ...core.study.study import Study
from .areas import areas_sheet
from .atoms import atom_result_sheets
from .classes import USUAL, Classes
from .sheet import Sheet
from .sites import moves_sheet, sites_sheet
from .station_names import changed_sites
from .tables import table_sheets
from .tiles import fine_sheets
from .units import Drawing, units_sheet


def map_sheets(
    study: Study,
    scenario: Scenario,
    performance: Performance,
    *,
    before: Scenario | None = None,
    call_type: int | None = None,
) -> list[Sheet]:
    """From the top of the map to the bottom; with arrows if there is a scenario `before`."""
    coverage, response = atom_result_sheets(study, performance, call_type)
    fine = fine_sheets(study, scenario, performance, coverage, call_type)
    return [
        *fleet_sheets(study, scenario, performance, before),
        areas_sheet(study, scenario, performance, call_type),
        *fine,
        replace(coverage, visible=False) if fine and fine[-1].visible else coverage,
        response,
    ]


def fleet_sheets(
    study: Study, scenario: Scenario, performance: Performance, before: Scenario | None = None
) -> list[Sheet]:
    """The units, the sites and any moves. Sites that differ from `before` are named first."""
    advised = changed_sites(before, scenario)
    return [
        units_sheet(study, scenario, performance, Drawing(advised=advised)),
        sites_sheet(study, study.sites_of(scenario), performance.system.units, advised),
        *([] if before is None else [moves_sheet(study, before, scenario)]),
    ]


def with_shading(sheets: Sequence[Sheet], shading: Sheet) -> list[Sheet]:
    """With these polygons in sight instead of the others, and above all but the units' areas."""
    kept = showing_only(sheets, "")
    kept.insert([_is_shaded(sheet) for sheet in sheets].index(True), shading)
    return kept


def classes_in(sheets: Sequence[Sheet]) -> Classes:
    return next((sheet.classes for sheet in sheets if sheet.name == "coverage"), USUAL)


def showing_only(sheets: Sequence[Sheet], name: str) -> list[Sheet]:
    """Of the shaded polygons, those of this name."""
    return [replace(s, visible=s.name == name) if _is_shaded(s) else s for s in sheets]


def _is_shaded(sheet: Sheet) -> bool:
    return sheet.geometry_type == "MultiPolygon" and sheet.name != "areas"


def result_sheets(
    study: Study, scenario: Scenario, performance: Performance, *, before: Scenario | None = None
) -> list[Sheet]:
    return map_sheets(study, scenario, performance, before=before) + table_sheets(performance)
