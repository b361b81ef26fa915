"""Builds, evaluates and optimises the sample town, and leaves a project and a map image."""

from __future__ import annotations

import argparse
import json
import shutil
import sys
from pathlib import Path
from typing import Any

from headless import qgis_with_plugin
from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProject,
    QgsReferencedRectangle,
    QgsVectorLayer,
)

from hypercube_ems.core.text import number, percent
from hypercube_ems.plugin.answers.answer import Answer
from hypercube_ems.plugin.layout.picture import save_map_picture
from hypercube_ems.plugin.sample import SAMPLE_PATH, sample_parameters


def run(name: str, **parameters: Any) -> Answer:
    algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"hypercube:{name}")
    context, feedback = QgsProcessingContext(), QgsProcessingFeedback()
    print(f"{algorithm.displayName()}…", flush=True)
    if not algorithm.prepare(parameters, context, feedback):
        sys.exit(feedback.textLog())
    algorithm.runPrepared(parameters, context, feedback)
    algorithm.postProcess(context, feedback)
    return algorithm.answer


def print_figures(before: dict[str, Any], after: dict[str, Any]) -> None:
    rows = {
        "Reached in time": lambda figures: percent(figures["coverage"]),
        "Mean response (min)": lambda figures: number(figures["mean_response"], 2),
        "Mean travel (min)": lambda figures: number(figures["mean_travel"], 2),
        "90th percentile (min)": lambda figures: number(figures["p90_response"], 2),
        "Calls that wait": lambda figures: percent(figures["p_wait"]),
        "Busiest unit": lambda figures: percent(max(figures["workload"].values())),
        "Method": lambda figures: figures["method"],
    }
    print(f"\n{'':24}{'Before':>12}{'After':>12}")
    for title, spell in rows.items():
        print(f"{title:24}{spell(before):>12}{spell(after):>12}")
    print()


def add_group(
    project: QgsProject, title: str, path: Path, layers: list[tuple[str, str, bool]]
) -> Any:
    """Each layer is (table, title, visible); its style comes from the GeoPackage."""
    group = project.layerTreeRoot().addGroup(title)
    for table, name, visible in layers:
        layer = QgsVectorLayer(f"{path}|layername={table}", name, "ogr")
        project.addMapLayer(layer, False)
        group.addLayer(layer).setItemVisibilityChecked(visible)
    return group


def draw(folder: Path, results: dict[str, tuple[str, Answer]]) -> None:
    project = QgsProject.instance()
    town = [("roads", "Roads", True), ("river", "River", True)]
    groups = {}
    for stem, (title, answer) in results.items():
        maps = [(s.name, s.title, s.visible) for s in answer.sheets if s.geometry_type]
        groups[stem] = add_group(project, title, folder / f"{stem}.gpkg", maps)
    base = add_group(project, "Sample town (synthetic)", folder / "town.gpkg", town)
    for stem, group in groups.items():
        shown, under = group.checkedLayers(), base.checkedLayers()
        # Roads go over the shaded atoms, which are last, and under everything else.
        layers = [*shown[:-1], *under, shown[-1]]
        title = f"Sample town (synthetic): {group.name().lower()}"
        save_map_picture(folder / f"{stem}.png", layers, title, legend_layers=shown)
    groups["before"].setItemVisibilityChecked(False)
    atoms = groups["after"].checkedLayers()[-1]
    project.setCrs(atoms.crs())
    project.viewSettings().setDefaultViewExtent(QgsReferencedRectangle(atoms.extent(), atoms.crs()))
    if not project.write(str(folder / "demo.qgz")):
        sys.exit(project.error())
    project.clear()


def demonstrate(folder: Path, seconds: float) -> None:
    def outputs(stem: str) -> dict[str, str]:
        return {"OUTPUT": str(folder / f"{stem}.gpkg"), "SUMMARY": str(folder / f"{stem}.json")}

    folder.mkdir(parents=True, exist_ok=True)
    shutil.copyfile(SAMPLE_PATH, folder / "town.gpkg")
    inputs = sample_parameters(folder / "town.gpkg")
    built = run("buildstudy", **inputs, **outputs("study"))
    print(*built.sentences, *built.warnings, sep="\n")
    study = outputs("study")["OUTPUT"]
    today = run("evaluate", STUDY=study, **outputs("before"))
    best = run("optimize", STUDY=study, SECONDS=seconds, SAVE_AS="Optimised", **outputs("after"))
    print(*best.lines(), sep="\n")
    before, after = (
        json.loads((folder / name).read_text("utf-8")) for name in ("before.json", "after.json")
    )
    print_figures(before, after)
    draw(folder, {"after": ("Optimised", best), "before": ("Today", today)})
    print(f"Written to {folder}:")
    print("  demo.qgz                 the QGIS project")
    print("  study.gpkg               the study")
    print("  before.gpkg, after.gpkg  the styled results")
    print("  before.png, after.png    the maps")


def main() -> None:
    parser = argparse.ArgumentParser(prog="tools/demo", description=__doc__)
    parser.add_argument("folder", nargs="?", type=Path, default="demo-output", metavar="DIR")
    parser.add_argument("--seconds", type=float, default=10, help="time limit of the search")
    arguments = parser.parse_args()
    with qgis_with_plugin():
        demonstrate(arguments.folder.resolve(), arguments.seconds)


if __name__ == "__main__":
    main()
