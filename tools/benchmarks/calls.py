"""Reading a large call log into atoms and rates, against Python's csv module only parsing it."""

from __future__ import annotations

import argparse
import csv
import resource
import tempfile
import time
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback

from hypercube_ems.core.demand.atoms import ATOM_METHODS
from hypercube_ems.core.demand.log import STAGES
from hypercube_ems.core.progress import SILENT
from hypercube_ems.plugin.findings import Findings
from hypercube_ems.plugin.processing.algorithms.build_study import BuildStudy
from hypercube_ems.plugin.processing.demand_inputs import read_demand
from hypercube_ems.plugin.processing.previewing import Previewing
from hypercube_ems.plugin.processing.run import Run

from ._big_city import write_city


def add_units_and_stamps(path: Path) -> dict[str, str]:
    """Rewrites the log as services export it: semicolons, decimal commas, day-first dates."""
    rng = np.random.default_rng(0)
    plain = path.rename(path.with_suffix(".plain"))
    with plain.open() as source, path.open("w", encoding="cp1252") as target:
        target.write(f"Relatório\nid;type;unit;received;longitude;latitude;{';'.join(STAGES)}\n")
        for number, row in enumerate(csv.DictReader(source)):
            moments = np.datetime64(row["received"], "s") + rng.integers(0, 900, 7).cumsum()
            received, *stamps = (
                f"{t[8:10]}/{t[5:7]}/{t[:4]} {t[11:]}" for t in np.datetime_as_string(moments)
            )
            place = f"{row['longitude']};{row['latitude']}".replace(".", ",")
            kind = "Básica" if number % 5 else "Avançada"
            target.write(f"{number + 1};{kind};U{number % 97};{received};{place};")
            target.write(";".join(stamps) + "\n")
    stages = {f"{stage.upper()}_FIELD": stage for stage in STAGES}
    others = {"CALL_ID_FIELD": "id", "TYPE_FIELD": "type", "UNIT_FIELD": "unit"}
    return {**stages, **others, "CALL_FILTER": "unit <> 'U0'"}


def read_seconds(parameters: dict[str, Any]) -> tuple[float, dict[str, Any]]:
    algorithm, findings = BuildStudy(), Findings()
    algorithm.initAlgorithm()
    context, feedback = QgsProcessingContext(), QgsProcessingFeedback()
    start = time.process_time()
    algorithm.prepareAlgorithm(parameters, context, feedback)
    read_demand(Run(algorithm, parameters, context, feedback), findings, SILENT)
    return time.process_time() - start, findings.summary


def parse_seconds(path: Path) -> float:
    start = time.process_time()
    with path.open(encoding="cp1252", newline="") as file:
        for _ in csv.reader(file, delimiter=";"):
            pass
    return time.process_time() - start


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--calls", type=int, default=1_000_000)
    parser.add_argument("--atoms", type=int, default=2_000)
    parser.add_argument("--methods", nargs="+", choices=ATOM_METHODS, default=["districts"])
    options = parser.parse_args()
    application = QgsApplication([], False)
    application.initQgis()
    with tempfile.TemporaryDirectory() as folder:
        city = write_city(
            Path(folder), calls=options.calls, segments=80_000, atoms=options.atoms, sites=20
        )
        city.update(add_units_and_stamps(Path(city["CALLS"])))
        city.update(CLUSTERS=options.atoms, HEXAGON_METRES=21_400 / options.atoms**0.5)
        city.update(MIN_CALLS=options.calls // options.atoms, OUTPUT=f"{folder}/unused.gpkg")
        baseline = parse_seconds(Path(city["CALLS"]))
        start = time.process_time()
        sentences = Previewing(city).read().sentences
        seconds = time.process_time() - start
        print(f"preview: {seconds:.2f} CPU s, {seconds / baseline:.2f} × parsing.", *sentences)
        for method in options.methods:
            seconds, summary = read_seconds({**city, "ATOM_METHOD": ATOM_METHODS.index(method)})
            megabytes = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
            print(
                f"{method}: {summary['rows_read']:,} rows, {summary['atoms']:,} atoms, "
                f"{seconds:.1f} CPU s, {seconds / baseline:.0f} × parsing, peak {megabytes:.0f} MB"
            )


if __name__ == "__main__":
    main()
