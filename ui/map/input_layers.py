"""Brings the inputs of a study into the project, since a form offers only the project's layers."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import suppress
from typing import Any

from qgis.core import QgsProcessingContext, QgsProject, QgsVectorLayer

from ...core.errors import InputError
from ...plugin.processing.snapshots import openable
from ..state.runner import find_algorithm


def with_project_layers(values: Mapping[str, Any], names: Mapping[str, Any]) -> dict[str, Any]:
    """Without what is None or cannot be opened. `names` are for the layers that are added."""
    algorithm, context = find_algorithm("buildstudy"), QgsProcessingContext()
    found = {}
    for key, value in values.items():
        if algorithm.parameterDefinition(key).type() != "source":
            found[key] = value
        elif value is not None:
            with suppress(InputError):  # the update will name the cause
                opened = openable(algorithm, {key: value}, context)
                layer = algorithm.parameterAsVectorLayer(opened, key, context)
                found[key] = None if layer is None else _in_project(layer, str(names[key]))
    return {key: value for key, value in found.items() if value is not None}


def _in_project(layer: QgsVectorLayer, name: str) -> QgsVectorLayer:
    project = QgsProject.instance()
    same = (each for each in project.mapLayers().values() if each.source() == layer.source())
    if (known := project.mapLayer(layer.id()) or next(same, None)) is not None:
        return known
    added = layer.clone()
    added.setName(name)
    project.addMapLayer(added, False)
    project.layerTreeRoot().addLayer(added).setItemVisibilityChecked(False)
    return added
