"""Puts a copy of the sample town into the project."""

from __future__ import annotations

import shutil
from pathlib import Path
from typing import Any

from qgis.core import QgsProject

from ..core.text import tr
from ..plugin.output.files import replacing
from ..plugin.output.folders import new_folder
from ..plugin.sample import SAMPLE_PATH, sample_parameters
from .map import layer_tree
from .map.file_layers import file_layers

_HIDDEN = ("calls", "candidates", "stations", "districts")
_TAG = "hypercube/sample"


def is_sample(layer: Any) -> bool:
    return bool(layer.customProperty(_TAG))


def load_sample() -> tuple[dict[str, Any], Path]:
    """The parameters that build its study, with layers of the project, and where to put that."""
    folder = new_folder("sample")
    town = folder / SAMPLE_PATH.name
    with replacing(town) as draft:
        shutil.copyfile(SAMPLE_PATH, draft)
    project = QgsProject.instance()
    root = project.layerTreeRoot()
    for earlier in [group for group in root.findGroups() if group.customProperty(_TAG)]:
        project.removeMapLayers(earlier.findLayerIds())
        root.removeChildNode(earlier)
    # Above any basemap, which would hide it, but below the results.
    group = root.insertGroup(layer_tree.place_below_results(), tr("Sample town (synthetic)"))
    group.setCustomProperty(_TAG, True)
    by_source = {}
    for table, layer in file_layers(town).items():
        by_source[f"{town}|layername={table}"] = project.addMapLayer(layer, False)
        layer.setCustomProperty(_TAG, True)
        _translate(table, layer)
        node = group.addLayer(layer)
        node.setItemVisibilityChecked(table not in _HIDDEN)
        node.setExpanded(False)
    group.setExpanded(False)
    values = {
        name: by_source.get(value, value) if isinstance(value, str) else value
        for name, value in sample_parameters(town).items()
    }
    return values, folder / f"{tr('Sample town')}.gpkg"


def _translate(table: str, layer: Any) -> None:
    """The file's own titles and legend are in English."""
    titles = {
        "stations": tr("Stations (synthetic)"),
        "hospitals": tr("Hospitals (synthetic)"),
        "candidates": tr("Candidates (synthetic)"),
        "calls": tr("Calls (synthetic)"),
        "roads": tr("Roads (synthetic)"),
        "river": tr("River (synthetic)"),
        "districts": tr("Districts (synthetic)"),
    }
    layer.setName(titles[table])
    if table == "roads":
        labels = {
            "highway": tr("Highway"),
            "avenue": tr("Avenue"),
            "country": tr("Country road"),
            "collector": tr("Collector"),
            "local": tr("Local street"),
            "track": tr("Track"),
        }
        for at, category in enumerate(layer.renderer().categories()):
            layer.renderer().updateCategoryLabel(at, labels[category.value()])
