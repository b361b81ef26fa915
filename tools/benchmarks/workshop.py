"""From dropping a unit to new figures and map, in the real window, beside the first release."""

from __future__ import annotations

import argparse
import json
import sys
import tempfile
import time
from pathlib import Path
from typing import Any

import numpy as np
from qgis.PyQt.QtCore import QEvent, QObject, QPointF

DRAGS = 15
# After each redraw, QGIS goes on drawing the map's surroundings. That is no part of a drag.
_PREVIEW_SECONDS = 3


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, help="the folder with san-francisco/")
    city = parser.parse_args().data.resolve() / "san-francisco"
    sys.path.insert(0, str(Path(__file__).resolve().parents[2] / "tests"))
    from support.desktop import ROOT, run_in_desktop

    from ._release import checkout
    from ._san_francisco import service

    print(
        f"{'Seconds':24}{'elapsed':>10}{'worst':>8}{'processor':>12}{'worst':>8}{'× release':>11}"
    )
    baseline = {}
    versions = {
        "Release": (checkout() / "hypercube_ems", {}),
        "Today, not matched": (ROOT, {"MATCH_LOG": False}),
        "Today": (ROOT, {}),
        "Today, with two priorities and the log's fleet": (
            ROOT,
            {"UNITS_FIELD": None, "UNIT_FIELD": "unit_id", "TYPE_FIELD": "final_priority"},
        ),
    }
    for version, (plugin, changes) in versions.items():
        with tempfile.TemporaryDirectory() as folder:
            values = {**service(city, Path(folder)), **changes}
            Path(folder, "build.json").write_text(json.dumps(values))
            found = run_in_desktop(__file__, "measure", folder, plugin=plugin, seconds=600)
        print(version)
        for name, seconds in found.items():
            (elapsed, used), (slowest, most) = np.median(seconds, axis=0), np.max(seconds, axis=0)
            ratio = elapsed / baseline.setdefault(name, elapsed)
            print(f"{name:24}{elapsed:10.3f}{slowest:8.3f}{used:12.3f}{most:8.3f}{ratio:11.1f}")


def measure(driver: Any) -> dict[str, Any]:
    """Runs inside QGIS. Each drag ends at a new point, which has to be routed."""
    from support.events import pause

    _open_city(driver)
    bench, viewport = driver.window.bench, driver.canvas.viewport()
    clock, rng = _Clock(driver), np.random.default_rng(0)
    drags, redraws = [], []
    while len(drags) < DRAGS:
        session, places = bench.session, bench.places
        start = places.unit_pixels(session.study, session.scenario)[f"Unit {len(drags) + 1}"]
        end = places.pixels([places.inside(rng.integers(len(places.shapes)))])[0] + QPointF(3, 3)
        taken = places.site_at(end, session.study.sites_of(session.scenario))
        if taken or places.unit_at(end, session.study, session.scenario):
            continue
        pause(_PREVIEW_SECONDS)
        driver.press(viewport, start)
        driver.move(viewport, end)
        clock.marks.clear()
        driver.release()
        driver.settle()
        drags.append(
            np.array([clock.marks[k] for k in ("figures", "map")]) - clock.marks["release"]
        )
        clock.marks.clear()
        clock.mark("figures")
        driver.canvas.redrawAllLayers()
        driver.settle()
        redraws.append(np.subtract(clock.marks["map"], clock.marks["figures"]).tolist())
    return {
        "Redraw with no change": redraws,
        "Drop to new figures": [drag[0].tolist() for drag in drags],
        "Drop to redrawn map": [drag[1].tolist() for drag in drags],
    }


class _Clock(QObject):
    """Notes the first time that each thing happens: elapsed and processor seconds."""

    def __init__(self, driver: Any) -> None:
        super().__init__()
        self.marks: dict[str, tuple[float, float]] = {}
        driver.canvas.viewport().installEventFilter(self)
        driver.window.bench.evaluator.updated.connect(lambda: self.mark("figures"))
        driver.canvas.mapCanvasRefreshed.connect(
            lambda: "figures" in self.marks and self.mark("map")
        )

    def eventFilter(self, _: Any, event: Any) -> bool:
        if event.type() == QEvent.Type.MouseButtonRelease:
            self.mark("release")
        return False

    def mark(self, name: str) -> None:
        self.marks.setdefault(name, (time.perf_counter(), time.process_time()))


def _open_city(driver: Any) -> None:
    from support.events import wait_until

    values = json.loads((driver.folder / "build.json").read_text())
    session = driver.window.bench.session
    driver.window.action.trigger()
    driver.window.dock.data.make_study(
        "buildstudy", values, driver.folder / "study.gpkg", "evaluate"
    )
    wait_until(lambda: session.is_open, 400)
    driver.settle()


if __name__ == "__main__":
    main()
