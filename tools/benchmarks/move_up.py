"""Move-up against the best fixed placement and plain DMEXCLP, on the sample and two cities."""

from __future__ import annotations

import argparse
import csv
import json
import tempfile
import time
import zipfile
from pathlib import Path
from typing import Any

from hypercube_ems.core.posting.search import SECONDS
from hypercube_ems.plugin.sample import sample_parameters

from . import _san_francisco
from ._algorithms import run

# Standards, in minutes, at which the best fixed placement leaves 5–10% of the calls late.
STANDARDS = {"sample": 14.0, "san-francisco": 20.0, "manhattan": 5.5}
# An assumption: the data give only the places of the stations.
_MANHATTAN_UNITS = (3, 2, 3, 2, 3, 2, 3, 2)


def san_francisco(city: Path) -> dict[str, Any]:
    """With the log's units and their hours, and two priorities."""
    return {
        **_san_francisco.inputs(city, _san_francisco.AMBULANCES),
        **_san_francisco.STAMPS,
        "UNIT_FIELD": "unit_id",
        "TYPE_FIELD": "final_priority",
    }


def manhattan(city: Path, folder: Path) -> dict[str, Any]:
    """Calls from the population, and 20 units at the first eight stations."""
    rows = list(csv.reader((city / "stations.csv").read_text("utf-8").splitlines()))[2:]
    features = [
        {
            "type": "Feature",
            "properties": {"units": units},
            "geometry": {"type": "Point", "coordinates": [float(row[1]), float(row[2])]},
        }
        for row, units in zip(rows, _MANHATTAN_UNITS)
    ]
    stations = folder / "stations.geojson"
    stations.write_text(json.dumps({"type": "FeatureCollection", "features": features}), "utf-8")
    with zipfile.ZipFile(city / "roads-osm.zip") as archive:
        roads = archive.extract(archive.namelist()[0], folder)
    return {
        "DISTRICTS": city / "block-groups.zip",
        "POPULATION_FIELD": "POP2000",
        "CALLS_PER_1000": 50,
        "ROADS": f"{roads}|layername=lines",
        "STATIONS": stations,
        "UNITS_FIELD": "units",
        "SERVICE_MINUTES": 60,
    }


def report(found: dict[str, Any]) -> None:
    for name in ("today", "fixed", "dmexclp", "list", "best"):
        plan = found[name]
        q = "" if plan["busy_fraction"] is None else f", q = {plan['busy_fraction']}"
        print(
            f"  {name:8}{1 - plan['coverage']:7.2%} late, {plan['mean_response']:.2f} min, "
            f"{plan['moves_a_shift']:.1f} moves a shift ({plan['policy']}{q})"
        )
    for name in ("gain", "gain_over_dmexclp", "fixed_gain"):
        saved, width = (found[name][f"late_calls_saved{end}"] for end in ("", "_half_width"))
        print(f"  {name}: {saved:.1%} ± {width:.1%} fewer late calls")
    points = (f"{plan['moves_a_shift']:.1f}: {1 - plan['coverage']:.2%}" for plan in found["plans"])
    print("  late, by moves a shift |", " | ".join(points), flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, help="the folder with san-francisco/ and manhattan/")
    parser.add_argument("--only", choices=STANDARDS)
    parser.add_argument("--seed", type=int, default=101)
    parser.add_argument("--seconds", type=float, default=SECONDS)
    options = parser.parse_args()
    effort = {"SEED": options.seed, "SECONDS": options.seconds}
    for name in [options.only] if options.only else STANDARDS:
        with tempfile.TemporaryDirectory() as scratch:
            city, study = options.data.resolve() / name, Path(scratch, "study.gpkg")
            if name == "manhattan":
                build = manhattan(city, Path(scratch))
            else:
                build = sample_parameters() if name == "sample" else san_francisco(city)
            run("buildstudy", **build, OUTPUT=study)
            began = time.monotonic()
            found = run("moveup", STUDY=study, THRESHOLD=STANDARDS[name], **effort)
        print(
            f"{name}, {STANDARDS[name]:g} min: {time.monotonic() - began:.0f} s "
            f"({found['cpu_seconds']:.0f} s of CPU), {found['policies_tried']} policies, "
            f"measured on {found['calls_simulated']:,} calls"
        )
        report(found)


if __name__ == "__main__":
    main()
