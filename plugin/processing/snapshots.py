"""Turns the layer parameters of a run into what a worker thread may read."""

from __future__ import annotations

import re
from collections.abc import Mapping
from pathlib import Path
from typing import Any
from urllib.parse import unquote

from qgis.core import (
    QgsFeatureRequest,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingParameterFeatureSource,
)

from ...core.errors import InputError
from ..reading.layer import LayerInput
from ..reading.source_file import as_text_layer, elusive_layer, osm_lines
from .run import Run


def openable(algorithm: Any, parameters: Mapping[str, Any], context: Any) -> dict[str, Any]:
    """With another source for each file that QGIS would not open, or not at its roads."""
    others = {}
    for name, value in parameters.items():
        if not isinstance(algorithm.parameterDefinition(name), QgsProcessingParameterFeatureSource):
            continue
        if (layer := elusive_layer(value)) is not None:
            others[name] = context.temporaryLayerStore().addMapLayer(layer).id()
        text = as_text_layer(value)
        if text and algorithm.parameterAsSource(parameters, name, context) is None:
            others[name] = text
    if roads := osm_lines(parameters.get("ROADS")):
        others["ROADS"] = context.temporaryLayerStore().addMapLayer(roads).id()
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
    return LayerInput(
        name=_layer_name(source.sourceName(), given),
        source=source,
        crs=source.sourceCrs(),
        field_names=tuple(source.fields().names()),
        transform_context=run.context.transformContext(),
        provider=layer.providerType() if layer else "",
        uri=layer.source() if layer else "",
        is_whole=bool(layer) and not (is_part or layer.subsetString() or layer.isModified()),
    )


def _layer_name(name: str, given: Any) -> str:
    """QGIS names a layer that is given by its path after the file, which may hold several."""
    table = re.search(r"\|layername=([^|]+)", given) if isinstance(given, str) else None
    return table[1] if table else name or Path(unquote(str(given).split("?")[0])).stem
