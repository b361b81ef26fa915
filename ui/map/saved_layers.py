"""Result layers live in memory, for speed, but a saved project finds them in a GeoPackage.

So a colleague without the plugin opens the same map.
"""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path
from typing import Any

from qgis.core import QgsProject, QgsVectorLayer

from ...plugin.layer_sources import is_misread, layer_source
from ...plugin.output.geopackage import write_geopackage
from .layer_tree import ANSWER, SCENARIO, view_layers
from .memory_layer import fill_layer, point_at, sheet_of


def results_file(beside: Path) -> Path:
    return beside.with_name(f"{beside.stem}.result-layers.gpkg")


def write_layers(path: Path, warn: Callable[[str], None]) -> dict[str, str]:
    """Returns layer id → table."""
    layers = {t: layer for t, layer in _result_layers().items() if layer.providerType() == "memory"}
    if layers:
        crs = next(iter(layers.values())).crs()
        sheets = [sheet_of(layer, table) for table, layer in layers.items()]
        for warning in write_geopackage(path, sheets, crs.toWkt()):
            warn(warning)
    return {layer.id(): table for table, layer in layers.items()}


def point_xml_at(element: Any, path: Path, table: str) -> None:
    """Changes what the project file says of a layer, but not the layer."""
    relative = f"{QgsProject.instance().writePath(path.as_posix())}|layername={table}"
    source = layer_source(path, table) if is_misread(path) else relative
    element.firstChildElement("datasource").firstChild().setNodeValue(source)
    element.firstChildElement("provider").firstChild().setNodeValue("ogr")


def move_to_file(path: Path, warn: Callable[[str], None]) -> None:
    """For when the plugin will not be there at the next save."""
    for layer_id, table in write_layers(path, warn).items():
        point_at(QgsProject.instance().mapLayer(layer_id), layer_source(path, table), "ogr")


def move_to_memory() -> None:
    """Lets go of the file, which the next save replaces."""
    for table, layer in _result_layers().items():
        if layer.isValid() and layer.providerType() != "memory":
            fill_layer(layer, sheet_of(layer, table))


def _result_layers() -> dict[str, QgsVectorLayer]:
    return {
        name if view == SCENARIO else f"{view}_{name}": layer
        for view in (SCENARIO, ANSWER)
        for name, layer in view_layers(view).items()
    }
