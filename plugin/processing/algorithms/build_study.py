"""hypercube:buildstudy"""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem

from ....core.errors import InputError
from ....core.study.duty import hours_on_duty, no_hours_problem
from ....core.study.first_calibration import first_calibration
from ....core.study.study import Study
from ....core.text import tr
from ....core.trust.matching.logbook import can_match, names_its_units, usual_unit_types
from ....core.trust.matching.match import match_log
from ...answers.study import build_warnings, study_answer
from ...answers.trust.match import match_sheets
from ...findings import Findings
from ...output.overwriting import replacement_warnings
from ...output.study_file import write_study
from .. import parameters
from ..algorithm import Algorithm
from ..demand_inputs import demand_parameters, read_demand
from ..run import Run
from ..service_inputs import check_service_time_is_known, read_today, service_parameters
from ..shift_inputs import shifts_parameter, with_chosen_shifts
from ..site_inputs import read_all_sites, site_parameters
from ..travel_inputs import read_travel, travel_parameters


class BuildStudy(Algorithm):
    key = "buildstudy"
    makes_study = True

    def displayName(self) -> str:
        return tr("Build study")

    def description(self) -> str:
        return tr(
            "Turns districts, calls, roads and stations into a study: one GeoPackage with atoms, "
            "call rates, travel times and today's fleet. The other algorithms work on it.\n\n"
            "The layers may be in any coordinate systems. Read the warnings in the log: they say "
            "what was assumed, repaired or left out. The study holds no addresses."
        )

    def inputs(self) -> list[Any]:
        return [
            *demand_parameters(),
            *travel_parameters(),
            *site_parameters(),
            *service_parameters(),
            parameters.flag(
                "MATCH_LOG",
                tr("Match the log: speeds, load and, if none is given, the fleet"),
                True,
            ),
            shifts_parameter(),
            *parameters.advanced(
                parameters.text("NAME", tr("Name of the study (empty: the file's)"))
            ),
            *parameters.outputs(tr("Study")),
        ]

    def work(self, run: Run) -> dict[str, Any]:
        output = run.destination("OUTPUT") or ""
        findings = Findings()
        # Processing calls a temporary file after its parameter.
        file_name = tr("Study") if Path(output).stem == "OUTPUT" else Path(output).stem
        study, takes_fleet = _build(run, run.text("NAME") or file_name, findings)
        found = first_calibration(_matched(run, study, takes_fleet, findings))
        stations = run.layer("STATIONS")
        findings.warnings += build_warnings(found, stations.name if stations else "")
        run.progress.update(0.95, tr("Saving the study"))
        findings.warnings[:0] = replacement_warnings(output)
        study = replace(found.study, summary={**findings.summary, "warnings": findings.warnings})
        return run.finish(study_answer(study, write_study(output, study, findings.sheets)))


def _build(run: Run, name: str, findings: Findings) -> tuple[Study, bool]:
    """And whether its fleet only stands in for the log's."""
    progress = run.progress
    check_service_time_is_known(run)
    demand = read_demand(run, findings, progress.part(0, 0.35))
    progress.update(0.35, tr("Reading the stations"))
    places = read_all_sites(run, demand, findings)
    log, is_given = demand.demand.log, run.is_given("UNITS_FIELD") or run.table("SHIFTS")
    takes_fleet = run.flag("MATCH_LOG") and not is_given and names_its_units(log)
    logged_types = (
        usual_unit_types(log.dispatches) if takes_fleet and log and log.dispatches else ()
    )
    today = read_today(run, demand, places.stands, findings, logged_types)
    study = Study(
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
    )
    study = _with_todays_shifts(run, study)  # before the slow part, in case of a typing mistake
    routed = read_travel(
        run,
        demand.crs,
        demand.atoms,
        places.sites,
        demand.locations,
        findings,
        progress.part(0.37, 0.75),
    )
    return replace(study, travel=routed.travel, router=routed.router), takes_fleet


def _matched(run: Run, study: Study, takes_fleet: bool, findings: Findings) -> Study:
    if run.flag("MATCH_LOG") and can_match(study.demand.log):
        found = match_log(study, take_fleet=takes_fleet, progress=run.progress.part(0.75, 0.93))
        study = found.study
        findings.sheets += match_sheets(found)
        findings.summary.update(units=len(study.scenario().units), match=found.record.to_dict())
    if not (takes_fleet or run.is_given("UNITS_FIELD")):
        findings.warnings.append(
            tr("One unit was put at each station. Change the fleet if that is not how it stands.")
        )
    return study


def _with_todays_shifts(run: Run, study: Study) -> Study:
    today = replace(with_chosen_shifts(run, study, study.scenario()), name=study.today)
    if idle := [unit for unit, hours in hours_on_duty(today).items() if not hours]:
        raise InputError(no_hours_problem(idle))
    return study.with_scenario(today)
