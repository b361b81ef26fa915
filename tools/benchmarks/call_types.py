"""How the time to evaluate the sample grows with its call types, beside the first release."""

from __future__ import annotations

import argparse
import json
import shutil
import sys
import tempfile
import time
from pathlib import Path

from osgeo import ogr

from ._release import measured

TYPES = (2, 12, 30)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--measure", action="store_true", help=argparse.SUPPRESS)
    if parser.parse_args().measure:
        print(json.dumps(measure()))
        return
    now, then = (measured(__spec__.name, "--measure", on_release=old) for old in (False, True))
    print(f"{'Call types':12}{'CPU s':>8}{'release':>10}{'ratio':>8}")
    for count, seconds, baseline in zip(TYPES, now, then):
        print(f"{count:<12}{seconds:8.2f}{baseline:10.2f}{seconds / baseline:8.2f}")


def measure() -> list[float]:
    """The CPU seconds of hypercube:evaluate for each number of types."""
    sys.path.insert(0, str(Path(__file__).resolve().parents[2] / "tests"))
    from support.qgis_app import run_algorithm, start_qgis

    from hypercube_ems.plugin.sample import SAMPLE_PATH, sample_parameters

    found = []
    with tempfile.TemporaryDirectory() as name:
        start_qgis(name)
        for count in TYPES:
            town, study, maps = (Path(name, f"{part}{count}.gpkg") for part in "tsm")
            shutil.copy(SAMPLE_PATH, town)
            retyped = f"UPDATE calls SET call_type = 'type ' || (fid % {count})"
            ogr.Open(str(town), 1).ExecuteSQL(retyped)
            run_algorithm(
                "buildstudy", **{**sample_parameters(town), "CALL_RULES": []}, OUTPUT=study
            )
            summary, began = Path(name, "summary.json"), time.process_time()
            run_algorithm("evaluate", STUDY=study, OUTPUT=maps, SUMMARY=summary)
            found.append(time.process_time() - began)
    return found


if __name__ == "__main__":
    main()
