"""Turns the layer parameters of a run into what a worker thread may read."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any
from urllib.parse import unquote

from qgis.core import (
    QgsFeatureRequest,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingParameterFeatureSource,
)

from ...core.errors import InputError
from ..reading.layer import LayerInput, layer_input
from ..reading.source_file import elusive_layer, osm_lines, stand_in
from .run import Run


def openable(algorithm: Any, parameters: Mapping[str, Any], context: Any) -> dict[str, Any]:
    """With another source for each file that QGIS would not open, or not at its roads.

    Raises InputError, with the cause, for a file that cannot be read at all.
    """
    others = {}
    for name, value in parameters.items():
        if not isinstance(algorithm.parameterDefinition(name), QgsProcessingParameterFeatureSource):
            continue
        layer = osm_lines(value) if name == "ROADS" else None
        layer = elusive_layer(value) if layer is None else layer
        if layer is None and algorithm.parameterAsSource(parameters, name, context) is None:
            layer = stand_in(value)
        if layer is not None:
            others[name] = context.temporaryLayerStore().addMapLayer(layer).id()
    return {**parameters, **others}


def snapshot(name: str, run: Run) -> LayerInput:
    """Only on the main thread."""
    algorithm = run.algorithm
    source = algorithm.parameterAsSource(run.parameters, name, run.context)
    if source is None:
        raise InputError(algorithm.invalidSourceError(run.parameters, name))
    # The readers repair invalid shapes; Processing would stop at them or skip them.
    source.setInvalidGeometryCheck(QgsFeatureRequest.InvalidGeometryCheck.GeometryNoCheck)
    given = run.parameters[name]
    is_part = False
    if isinstance(given, QgsProcessingFeatureSourceDefinition):
        is_part = (
            given.selectedFeaturesOnly
            or given.featureLimit >= 0
            or bool(getattr(given, "filterExpression", ""))
        )
        given = given.source
    layer = algorithm.parameterAsVectorLayer({name: given}, name, run.context)
    title, context = _layer_name(source.sourceName(), given), run.context.transformContext()
    if layer is None:
        names = tuple(source.fields().names())
        return LayerInput(title, source, source.sourceCrs(), names, context, is_whole=False)
    found = layer_input(layer, source, is_part=is_part)
    return replace(found, name=title, transform_context=context)


def _layer_name(name: str, given: Any) -> str:
    """QGIS names a layer that is given by its path after the file, which may hold several."""
    table = re.search(r"\|layername=([^|]+)", given) if isinstance(given, str) else None
    return table[1] if table else name or Path(unquote(str(given).split("?")[0])).stem
