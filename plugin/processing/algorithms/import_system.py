"""hypercube:importsystem"""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem

from ....core.demand.shapes import Shape
from ....core.errors import InputError, ModelError
from ....core.overload import check_load
from ....core.parsing.system_file import load_system
from ....core.study.from_system import study_of
from ....core.study.study import Study
from ....core.system import CallType, System
from ....core.text import tr
from ...answers.data_notes import overload_note
from ...answers.study import import_warnings, study_answer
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
            "row for each district, a column of calls an hour for each call type. travel: minutes "
            "from each row to each column. units: id, site, type, service_minutes. call_types "
            "(optional): id, tiers, priority, standard_minutes.\n\n"
            "To get maps, add polygons that have the districts' ids in a field."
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
                "DISTRICTS", tr("Polygons of the districts"), parameters.POLYGONS, optional=True
            ),
            parameters.field(
                "DISTRICT_NAME_FIELD", tr("Field with the districts' ids"), "DISTRICTS"
            ),
            *parameters.outputs(tr("Study")),
        ]

    def work(self, run: Run) -> dict[str, Any]:
        findings = Findings()
        system = _read(run, findings)
        try:
            check_load(system)
        except ModelError as error:  # the fleet can be changed in the study
            findings.warnings.append(overload_note(str(error)))
        study = _study(run, system, findings)
        findings.warnings += import_warnings(study)
        run.progress.update(0.9, tr("Saving the study"))
        output = run.destination("OUTPUT") or ""
        findings.warnings[:0] = replacement_warnings(output)
        counts = {"atoms": len(study.atoms), "sites": len(study.sites), "units": len(system.units)}
        summary = {**counts, "calls_per_hour": system.calls_per_hour}
        study = study.with_findings(summary, findings.warnings)
        return run.finish(study_answer(study, write_study(output, study)))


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
    crs_wkt = ""
    shapes: dict[str, Shape] = {}
    if layer := run.layer("DISTRICTS"):
        field, progress = run.text("DISTRICT_NAME_FIELD"), run.progress.part(0, 0.9)
        crs, shapes = read_atom_shapes(layer, field, system.atoms, findings, progress)
        crs_wkt = crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED_GDAL)
    study = study_of(system, run.number("THRESHOLD"), shapes)
    name = system.name or Path(run.text("INPUT") or "").stem
    return replace(study, name=name, crs_wkt=crs_wkt, settings=run.settings())
