"""hypercube:buildstudy"""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem

from ....core.demand.measured_times import measure_times
from ....core.errors import ModelError
from ....core.input_checks import check_system
from ....core.overload import check_load
from ....core.study.study import Study
from ....core.study.todays_fleet import uncalibrated, with_modelled_travel
from ....core.text import number, tr
from ...answers.answer import Answer
from ...findings import Findings
from ...output.overwriting import replacement_warnings
from ...output.study_file import write_study
from .. import parameters
from ..algorithm import Algorithm
from ..demand_inputs import demand_parameters, read_demand
from ..run import Run
from ..service_inputs import check_service_time_is_known, read_today, service_parameters
from ..site_inputs import read_all_sites, site_parameters
from ..travel_inputs import read_travel, travel_parameters

_TOLERABLE_TRAVEL_ERROR = 0.15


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
        study = _build(run, run.text("NAME") or file_name, findings)
        study = _with_today_calibrated(run, study, findings)
        run.progress.update(0.95, tr("Saving the study"))
        findings.warnings[:0] = replacement_warnings(output)
        summary = {**findings.summary, "warnings": findings.warnings}
        study = replace(study, summary=summary)
        sheets = write_study(output, study, findings.sheets)
        sentences = [_describe(study)]
        return run.finish(
            Answer(study.name, sentences, findings.warnings, sheets, study.crs_wkt, summary=summary)
        )


def _build(run: Run, name: str, findings: Findings) -> Study:
    progress = run.progress
    check_service_time_is_known(run)
    demand = read_demand(run, findings, progress.part(0, 0.35))
    progress.update(0.35, tr("Reading the stations"))
    places = read_all_sites(run, demand, findings)
    today = read_today(run, demand, places.stands, findings)
    routed = read_travel(
        run,
        demand.crs,
        demand.atoms,
        places.sites,
        demand.locations,
        findings,
        progress.part(0.37, 0.93),
    )
    return Study(
        name=name,
        atoms=demand.atoms,
        sites=places.sites,
        demand=demand.demand,
        travel=routed.travel,
        scenarios=(today,),
        baseline=today.name,
        today=today.name,
        crs_wkt=demand.crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED_GDAL),
        router=routed.router,
        periods=demand.periods,
        hospitals=places.hospitals,
        settings=run.settings(),
    )


def _with_today_calibrated(run: Run, study: Study, findings: Findings) -> Study:
    """A fleet that cannot cope is only warned of: it can be changed without building again."""
    system = study.system()
    check_system(system)
    try:
        study = study.with_scenario(replace(study.scenario(), units=with_modelled_travel(system)))
        findings.warnings += _travel_warnings(study)
        if system.queue_capacity is None:
            check_load(system)
    except ModelError as error:
        layer = run.layer("STATIONS")
        findings.warnings.append(
            tr(
                "The fleet from the layer “{layer}” cannot be evaluated as it is. {problem}",
                layer=layer.name if layer else "",
                problem=error,
            )
        )
    return study


def _travel_warnings(study: Study) -> list[str]:
    logged = measure_times(study.demand).overall.travel
    if not logged:
        return []
    modelled = uncalibrated(study.system()).mean_travel
    if abs(modelled - logged) <= _TOLERABLE_TRAVEL_ERROR * logged:
        return []
    return [
        tr(
            "A trip takes {modelled} min in the model but {logged} min in the log, so response "
            "times and workloads are off too. Check the fleet and the speeds, or run “Calibrate "
            "travel times”.",
            modelled=number(modelled, 1),
            logged=number(logged, 1),
        )
    ]


def _describe(study: Study) -> str:
    figures = {
        "atoms": number(len(study.atoms)),
        "sites": number(len(study.sites)),
        "units": number(len(study.scenario().units)),
        "rate": number(study.summary["calls_per_hour"], 2),
    }
    if study.demand.log is None:
        return tr(
            "Atoms: {atoms}. Sites: {sites}. Units: {units}. Calls an hour: {rate}.", **figures
        )
    return tr(
        "Atoms: {atoms}. Sites: {sites}. Units: {units}. Calls used: {calls}, or {rate} an hour.",
        calls=number(study.summary["calls_used"]),
        **figures,
    )
