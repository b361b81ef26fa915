"""hypercube:importsystem"""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem

from ....core.demand.demand import Demand
from ....core.errors import InputError, ModelError
from ....core.overload import check_load
from ....core.parsing.system_file import load_system
from ....core.places import Atom, Site
from ....core.study.scenario import Scenario
from ....core.study.study import Study
from ....core.system import CallType, System
from ....core.text import listing, number, tr
from ...answers.answer import Answer
from ...findings import Findings
from ...output.overwriting import replacement_warnings
from ...output.study_file import write_study
from ...reading.atom_shapes import read_atom_shapes
from ...reading.system_tables import read_system_tables
from .. import parameters
from ..algorithm import Algorithm
from ..run import Run
from ..service_inputs import DEFAULT_STANDARD_MINUTES, usual_rules

_TABLES = {"units": "UNITS", "travel": "TRAVEL", "call_types": "CALL_TYPES"}


class ImportSystem(Algorithm):
    key = "importsystem"
    makes_study = True

    def displayName(self) -> str:
        return tr("Import a system file or tables")

    def description(self) -> str:
        return tr(
            "Makes a study from call rates and travel times that you have, with no roads.\n\n"
            "Give a system file (JSON), or CSV files, or one workbook with these sheets. rates: a "
            "row for each atom, a column of calls an hour for each call type. travel: minutes from "
            "each row to each column. units: id, site, type, service_minutes. call_types "
            "(optional): id, tiers, priority, standard_minutes.\n\n"
            "To get maps, add polygons that have the atoms' ids in a field."
        )

    def inputs(self) -> list[Any]:
        tables = "*.csv *.tsv *.txt *.xlsx *.xlsm *.ods"
        titles = {
            "UNITS": tr("Table of units"),
            "TRAVEL": tr("Table of travel times"),
            "CALL_TYPES": tr("Table of call types"),
        }
        return [
            parameters.input_file(
                "INPUT",
                tr("System file, workbook or table of rates"),
                tr("System files and tables") + f" (*.json {tables})",
            ),
            *(
                parameters.input_file(name, title, tr("Tables") + f" ({tables})", optional=True)
                for name, title in titles.items()
            ),
            parameters.number(
                "THRESHOLD",
                tr("Response standard in minutes, where none is given"),
                DEFAULT_STANDARD_MINUTES,
                least=0.01,
            ),
            parameters.number(
                "QUEUE_CAPACITY",
                tr("Most calls that may wait (empty: the system file's, or no limit)"),
                whole=True,
            ),
            parameters.layer(
                "DISTRICTS", tr("Polygons of the atoms"), parameters.POLYGONS, optional=True
            ),
            parameters.field("DISTRICT_NAME_FIELD", tr("Field with the atom ids"), "DISTRICTS"),
            *parameters.outputs(tr("Study")),
        ]

    def work(self, run: Run) -> dict[str, Any]:
        findings = Findings()
        system = _read(run, findings)
        try:
            check_load(system)
        except ModelError as error:  # the fleet can be changed in the study
            findings.warnings.append(str(error))
        study = _study(run, system, findings)
        run.progress.update(0.9, tr("Saving the study"))
        output = run.destination("OUTPUT") or ""
        findings.warnings[:0] = replacement_warnings(output)
        counts = {"atoms": len(study.atoms), "sites": len(study.sites), "units": len(system.units)}
        summary = {**counts, "calls_per_hour": system.calls_per_hour, "warnings": findings.warnings}
        study = replace(study, summary=summary)
        sheets = write_study(output, study)
        sentence = tr(
            "Atoms: {atoms}. Sites: {sites}. Units: {units}. Calls an hour: {rate}.",
            **{name: number(count) for name, count in counts.items()},
            rate=number(system.calls_per_hour, 2),
        )
        return run.finish(
            Answer(
                study.name, [sentence], findings.warnings, sheets, study.crs_wkt, summary=summary
            )
        )


def _read(run: Run, findings: Findings) -> System:
    path, capacity = run.text("INPUT") or "", run.integer("QUEUE_CAPACITY")
    tables = {part: run.text(name) for part, name in _TABLES.items()}
    if Path(path).suffix.lower() != ".json":
        system = read_system_tables(path, tables, capacity, findings.warnings)
        return _with_usual_rule(system, findings)
    if any(tables.values()):
        raise InputError(tr("A system file holds the whole service. Leave the tables empty."))
    system = load_system(path)
    return system if capacity is None else replace(system, queue_capacity=capacity)


def _with_usual_rule(system: System, findings: Findings) -> System:
    if any(kind != CallType(kind.id) for kind in system.call_types):
        return system
    unit_types = list(dict.fromkeys(unit.type for unit in system.units))
    return replace(system, call_types=usual_rules(system.call_types, unit_types, findings))


def _study(run: Run, system: System, findings: Findings) -> Study:
    atoms = tuple(Atom(name) for name in system.atoms)
    stations = {unit.site for unit in system.units}
    sites = tuple(Site(name, is_station=name in stations) for name in system.sites)
    crs_wkt = ""
    if layer := run.layer("DISTRICTS"):
        field = run.text("DISTRICT_NAME_FIELD")
        crs, shapes = read_atom_shapes(
            layer, field, system.atoms, findings, run.progress.part(0, 0.9)
        )
        crs_wkt = crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED_GDAL)
        atoms = tuple(Atom(name, shape.wkb) for name, shape in shapes.items())
        points = {name: shape.representative_point() for name, shape in shapes.items()}
        sites = tuple(
            replace(site, x=points[site.id].x, y=points[site.id].y) if site.id in points else site
            for site in sites
        )
        if unplaced := [site.id for site in sites if site.x is None]:
            findings.warnings.append(
                tr(
                    "These sites are not atoms, so maps omit them: {names}.",
                    names=listing(unplaced),
                )
            )
    if system.travel is None:
        findings.warnings.append(
            tr("Without travel times there are workloads and waits, but no response times.")
        )
    call_types = tuple(
        replace(kind, standard_minutes=kind.standard_minutes or run.number("THRESHOLD"))
        for kind in system.call_types
    )
    today = Scenario(tr("Today"), system.units, call_types, system.queue_capacity)
    return Study(
        name=system.name or Path(run.text("INPUT") or "").stem,
        atoms=atoms,
        sites=sites,
        demand=Demand(tuple(kind.id for kind in call_types), system.rates),
        travel=system.travel,
        scenarios=(today,),
        baseline=today.name,
        today=today.name,
        crs_wkt=crs_wkt,
        source=system.source,
        settings=run.settings(),
    )
