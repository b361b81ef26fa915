"""The steps of a build, which an update takes too."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem

from ...core.errors import InputError
from ...core.study.duty import hours_on_duty, no_hours_problem
from ...core.study.first_calibration import first_calibration
from ...core.study.notes import Topic
from ...core.study.recipe import Recipe, Source
from ...core.study.study import Study
from ...core.text import tr
from ...core.trust.matching.logbook import can_match, names_its_units, usual_unit_types
from ...core.trust.matching.match import match_log
from ..answers.data_notes import assumption
from ..answers.study import build_warnings
from ..answers.trust.match import match_sheets
from ..findings import Findings
from . import parameters
from .demand_inputs import DemandBuild, demand_parameters
from .run import Run
from .service_inputs import read_today, service_parameters
from .shift_inputs import shifts_parameter, with_chosen_shifts
from .site_inputs import SitesBuild, site_parameters
from .travel_inputs import travel_parameters


def build_parameters() -> list[Any]:
    """Without the outputs."""
    matching = tr("Match the log: speeds, load and, if none is given, the fleet")
    return [
        *demand_parameters(),
        *travel_parameters(),
        *site_parameters(),
        *service_parameters(),
        parameters.flag("MATCH_LOG", matching, True),
        shifts_parameter(),
        *parameters.advanced(parameters.text("NAME", tr("Name of the study (empty: the file's)"))),
    ]


def takes_fleet_from_log(run: Run, demand: DemandBuild) -> bool:
    """Whether the fleet of the stations only stands in for the log's."""
    is_given = run.is_given("UNITS_FIELD") or run.table("SHIFTS")
    return run.flag("MATCH_LOG") and not is_given and names_its_units(demand.demand.log)


def unrouted_study(
    run: Run,
    name: str,
    demand: DemandBuild,
    places: SitesBuild,
    sources: Mapping[str, Source],
    findings: Findings,
) -> Study:
    log = demand.demand.log
    sent = log.dispatches if log and takes_fleet_from_log(run, demand) else None
    today = read_today(run, demand, places.stands, findings, usual_unit_types(sent) if sent else ())
    if not (sent or run.is_given("UNITS_FIELD")):
        findings.warnings.append(assumption(Topic.ONE_UNIT_EACH))
    return Study(
        name=name,
        atoms=demand.atoms,
        sites=places.sites,
        demand=demand.demand,
        travel=None,
        scenarios=(today,),
        baseline=today.name,
        today=today.name,
        crs_wkt=demand.crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED_GDAL),
        periods=demand.periods,
        hospitals=places.hospitals,
        settings=run.settings(),
        recipe=Recipe(sources, places.stands),
    )


def with_todays_shifts(run: Run, study: Study) -> Study:
    today = replace(with_chosen_shifts(run, study, study.scenario()), name=study.baseline)
    if idle := [unit for unit, hours in hours_on_duty(today).items() if not hours]:
        raise InputError(no_hours_problem(idle))
    return study.with_scenario(today)


def settled(
    run: Run,
    study: Study,
    findings: Findings,
    *,
    take_fleet: bool,
    stations: Mapping[str, str] | None = None,
) -> Study:
    """Matched to its log if that is wanted, and calibrated."""
    if run.flag("MATCH_LOG") and can_match(study.demand.log):
        progress = run.progress.part(0.75, 0.93)
        matched = match_log(study, stations, take_fleet=take_fleet, progress=progress)
        study = matched.study
        findings.sheets += match_sheets(matched)
        findings.summary["match"] = matched.record.to_dict()
    findings.summary["units"] = len(study.scenario().units)
    found = first_calibration(study)
    findings.warnings += build_warnings(found)
    return found.study
