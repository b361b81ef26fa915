"""The layers, fields, files and summary keys that each algorithm writes, found by running it."""

from __future__ import annotations

import csv
import json
import shutil
import sqlite3
from contextlib import closing
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback

from hypercube_ems.plugin.sample import SAMPLE_PATH, sample_parameters

from .facts import RELEASED, Surface, json_keys, merged

_REPEATABLE = {"ITERATIONS": 0}
# Unrefined, they end at their proof, long before this.
_COVERING = {"SECONDS": 30, "PERIODS": 1, "REFINE": False}
# Algorithm → parameters besides STUDY, OUTPUT and SUMMARY, chosen to bring out every layer.
RUNS: dict[str, dict[str, Any]] = {
    "backtest": {"WITHIN": "8"},
    "basesfront": {**_COVERING, "POINTS": 3},
    "bestmoves": _REPEATABLE,
    "buildstudy": sample_parameters(),
    "calibratetravel": {},
    "checkassumptions": {},
    "compare": {"METHOD": 2},
    "demandgrowth": _REPEATABLE,
    "evaluate": {},
    "export": {"SCENARIO": "Picked", "CSV_STYLE": 1},
    "fiveplans": _COVERING,
    "fleetandbases": {"SECONDS": 30, "MODEL": 0, "UNITS": "8", "BASES": "5"},
    "fleetsize": {**_REPEATABLE, "TARGET": 80, "PERIOD": "Night"},
    "importsystem": {"INPUT": str(RELEASED / "system-1.json")},
    "locate": {**_COVERING, "SIMULATE": True},
    "maintenance": _REPEATABLE,
    "moveup": _REPEATABLE,
    "nearestdispatch": {},
    "nextunit": _REPEATABLE,
    "odmatrix": {
        "ORIGINS": f"{SAMPLE_PATH}|layername=stations",
        "DESTINATIONS": f"{SAMPLE_PATH}|layername=hospitals",
        "ROADS": f"{SAMPLE_PATH}|layername=roads",
    },
    "optimize": _REPEATABLE,
    "report": _REPEATABLE,
    "roster": {
        **_REPEATABLE,
        "LENGTHS": "12",
        "STARTS": "7, 19",
        "DAYS": "Mon-Sun",
        "MAX_MOVES": 1,
    },
    "sharestudy": {},
    "simulate": {"CALL_COUNT": 4000, "RECORD_DAYS": 1, "OTHER_SCENARIO": "Picked"},
    "updatestudy": {"MATCH_LOG": False},
}
_ZONES = {"ZONES": "STUDY|layername=atoms"}
# Further runs for the layers that appear only sometimes. STUDY names the algorithm that makes it.
_RARER_RUNS: dict[str, list[dict[str, Any]]] = {
    "compare": [_ZONES],
    "evaluate": [{"STUDY": "importsystem"}, _ZONES],
    "fleetsize": [{"THRESHOLD": 6, "ITERATIONS": None, "SECONDS": 0}],
    "locate": [
        {"THRESHOLD": 2, "SIMULATE": False},
        {"MODEL": 1, "THRESHOLD": 4, "SECONDS": 0},
        {"MODEL": 0, "THRESHOLD": 7, "FLEET": ["USB", 1, "Night"], "SIMULATE": False},
    ],
    "odmatrix": [
        {
            "DESTINATIONS": f"{SAMPLE_PATH}|layername=districts",
            "FAR_METRES": 30,
            "GAP_METRES": 0,
            "CROSSINGS": 2,
            "ROAD_CLASS_FIELD": "class",
            "CLASS_SPEEDS": ["highway", 0],
        }
    ],
}
OUTPUT_NAMES = {"export": "export", "report": "report.pdf"}


def output_surface(name: str, scratch: Path) -> Surface:
    """`scratch` is an empty folder."""
    found: Surface = {}
    for at, changes in enumerate([{}, *_RARER_RUNS.get(name, [])]):
        study = str(scratch / f"study-{at}.gpkg")
        if maker := changes.get("STUDY"):
            _run(maker, {**RUNS[maker], "OUTPUT": study})
        else:
            shutil.copy(RELEASED / "format-1-in-use.gpkg", study)
        parameters = {**RUNS[name], **changes, "STUDY": study}
        if "ZONES" in parameters:
            parameters["ZONES"] = parameters["ZONES"].replace("STUDY", study)
        found = merged(_written(name, parameters, scratch / str(at)), found)
    return found


def _written(name: str, parameters: dict[str, Any], folder: Path) -> Surface:
    output, summary = folder / OUTPUT_NAMES.get(name, "output.gpkg"), folder / "summary.json"
    _run(name, {**parameters, "OUTPUT": str(output), "SUMMARY": str(summary)})
    owner = f"hypercube:{name}"
    files = sorted(path for path in folder.rglob("*") if path.is_file())
    found = {f"{owner} files": {path.relative_to(folder).as_posix(): "file" for path in files}}
    if summary.exists():
        found[f"{owner} SUMMARY"] = json_keys(json.loads(summary.read_text("utf-8")))
    if output.suffix == ".gpkg":
        found.update({f"{owner} layer {n}": fields for n, fields in _layers(output).items()})
    if name == "export":
        with (output / "fields.csv").open(encoding="utf-8-sig") as file:
            rows = list(csv.DictReader(file))
        found[f"{owner} shapefile fields"] = {
            f"{row['layer']}.{row['field']}": row["shapefile_field"] for row in rows
        }
    return found


def _run(name: str, parameters: dict[str, Any]) -> None:
    algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"hypercube:{name}")
    context, feedback = QgsProcessingContext(), QgsProcessingFeedback()
    if not algorithm.run(parameters, context, feedback)[1]:
        raise RuntimeError(f"{name}: {feedback.textLog()}")


def _layers(path: Path) -> dict[str, dict[str, str]]:
    """Layer → field → type."""
    tables = "SELECT table_name FROM gpkg_contents WHERE table_name != 'layer_styles'"
    fields = "SELECT name, type FROM pragma_table_info(?) WHERE name != 'fid'"
    with closing(sqlite3.connect(path)) as package:
        names = sorted(name for (name,) in package.execute(tables))
        return {name: dict(package.execute(fields, (name,))) for name in names}
