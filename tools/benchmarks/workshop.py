"""From the release of a dragged unit to the redrawn map, in the real QGIS window."""

from __future__ import annotations

import sys
import tempfile
import time
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
from qgis.PyQt.QtCore import QEvent, QObject, QPointF

UNITS, ATOMS, SITES, SEGMENTS, CALLS = 30, 500, 300, 50_000, 100_000
DRAGS = 15
# After each redraw, QGIS goes on drawing the map's surroundings. That is no part of a drag.
_PREVIEW_SECONDS = 3


def main() -> None:
    sys.path.insert(0, str(Path(__file__).resolve().parents[2] / "tests"))
    from support.desktop import run_in_desktop

    with tempfile.TemporaryDirectory() as folder:
        found = run_in_desktop(__file__, "measure", folder, seconds=600)
    print(f"{UNITS} units, {found.pop('atoms')} atoms, {SEGMENTS:,} road segments, {DRAGS} drags")
    plain = np.median(found["Redraw with no change"], axis=0)[1]
    print(f"{'Seconds':24}{'elapsed':>10}{'worst':>8}{'processor':>12}{'worst':>8}{'× redraw':>10}")
    for name, seconds in found.items():
        (elapsed, used), (slowest, most) = np.median(seconds, axis=0), np.max(seconds, axis=0)
        print(f"{name:24}{elapsed:10.3f}{slowest:8.3f}{used:12.3f}{most:8.3f}{used / plain:10.1f}")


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
        "atoms": len(bench.session.study.atoms),
        "Redraw with no change": redraws,
        "Release to new figures": [drag[0].tolist() for drag in drags],
        "Release to redrawn map": [drag[1].tolist() for drag in drags],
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

    from benchmarks._big_city import write_city

    values = write_city(driver.folder, calls=CALLS, segments=SEGMENTS, atoms=ATOMS, sites=SITES)
    session = driver.window.bench.session
    driver.window.action.trigger()
    driver.window.dock.data.make_study(
        "buildstudy", values, driver.folder / "study.gpkg", "evaluate"
    )
    wait_until(lambda: session.is_open, 400)
    session.edit("", lambda scenario: replace(scenario, units=scenario.units[:UNITS]))
    driver.settle()


if __name__ == "__main__":
    main()
