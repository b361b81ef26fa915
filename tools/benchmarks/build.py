"""The whole of Build study on a generated city of a million calls, and on a tenth of it."""

from __future__ import annotations

import argparse
import json
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback

from hypercube_ems.core.study.file import read_study
from hypercube_ems.core.study.study import Study
from hypercube_ems.plugin.processing.provider import Provider

from ._algorithms import peak_gigabytes
from ._big_city import write_city

FULL_SIZE = {"calls": 1_000_000, "segments": 500_000, "atoms": 2_000, "sites": 1_500}


class Stopwatch(QgsProcessingFeedback):
    def setProgressText(self, text: str) -> None:
        print(f"  {time.process_time():6.1f} s  {peak_gigabytes():.2f} GB  {text}", file=sys.stderr)

    def reportError(self, error: str, fatalError: bool = False) -> None:
        print(error, file=sys.stderr)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--scales", type=float, nargs="+", default=[0.1, 1.0])
    parser.add_argument("--parameters", help="build once with this JSON, in place of the cities")
    options = parser.parse_args()
    if options.parameters:
        print(json.dumps(build(json.loads(options.parameters))))
        return
    scales = sorted(options.scales)
    seconds = [measure(scale) for scale in scales]
    if len(seconds) > 1:
        size = scales[-1] / scales[0]
        print(f"{size:g} times the size takes {seconds[-1] / seconds[0]:.1f} times as long")


def measure(scale: float) -> float:
    """Builds in a process of its own, so that the peak of memory is the build's."""
    size = {name: round(count * scale) for name, count in FULL_SIZE.items()}
    with tempfile.TemporaryDirectory() as folder:
        study = Path(folder) / "study.gpkg"
        parameters = json.dumps({**write_city(Path(folder), **size), "OUTPUT": str(study)})
        command = [sys.executable, "-m", "benchmarks.build", "--parameters", parameters]
        cost = json.loads(subprocess.run(command, stdout=subprocess.PIPE, check=True).stdout)
        print(
            f"{size}: {cost['cpu_seconds']:.1f} s of CPU, {cost['seconds']:.1f} s by the clock, "
            f"{cost['gigabytes']:.2f} GB; the study takes {study.stat().st_size / 1e6:.0f} MB"
        )
    return cost["cpu_seconds"]


def built(parameters: dict) -> Study:
    with tempfile.TemporaryDirectory() as folder:
        path = str(Path(folder) / "study.gpkg")
        build({**parameters, "OUTPUT": path})
        return read_study(path)


def build(parameters: dict) -> dict[str, float]:
    start = time.perf_counter()
    app, provider = QgsApplication([], False), Provider()
    app.initQgis()
    app.processingRegistry().addProvider(provider)
    algorithm = app.processingRegistry().createAlgorithmById("hypercube:buildstudy")
    context, feedback = QgsProcessingContext(), Stopwatch()
    if not algorithm.run(parameters, context, feedback)[1]:
        raise SystemExit("The build failed.")
    return {
        "cpu_seconds": time.process_time(),
        "seconds": time.perf_counter() - start,
        "gigabytes": peak_gigabytes(),
    }


if __name__ == "__main__":
    main()
