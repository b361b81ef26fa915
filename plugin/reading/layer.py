"""A user's layer in a form that a worker thread may read."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsFeature,
    QgsFeatureRequest,
)

from ...core.errors import InputError
from ...core.parsing.names import spelled
from ...core.text import listing, tr


@dataclass(frozen=True)
class LayerInput:
    """Made on the main thread, by `Algorithm.prepareAlgorithm`."""

    name: str
    source: Any  # a QgsFeatureSource that yields invalid geometries too
    crs: QgsCoordinateReferenceSystem
    field_names: tuple[str, ...]
    transform_context: Any
    provider: str = ""  # such as "ogr" or "delimitedtext"
    uri: str = ""  # the provider's description of where the data is
    is_whole: bool = True  # False if a selection, filter or unsaved edit sets it apart from `uri`

    def field(self, name: str) -> str:
        """The layer's own spelling of a field's name."""
        if (found := spelled(name, self.field_names)) is not None:
            return found
        raise InputError(
            tr(
                "The layer “{layer}” has no field “{field}”. Choose one of: {fields}.",
                layer=self.name,
                field=name,
                fields=listing(self.field_names, 40),
            )
        )

    def features(self, field_names: Sequence[str] | None = None) -> Iterator[QgsFeature]:
        """The features in the layer's own CRS, with only these fields if some are named."""
        request = QgsFeatureRequest()
        if field_names is not None:
            request.setSubsetOfAttributes(list(field_names), self.source.fields())
        empty = True
        for feature in self.source.getFeatures(request):
            empty = False
            yield feature
        if empty:
            raise self.empty_error()

    def empty_error(self) -> InputError:
        return InputError(
            tr(
                "The layer “{layer}” is empty. Choose another, or remove its filter or selection.",
                layer=self.name,
            )
        )

    def transform_to(self, crs: QgsCoordinateReferenceSystem) -> QgsCoordinateTransform:
        if not self.crs.isValid():
            raise InputError(
                tr(
                    "The layer “{layer}” has no coordinate reference system. Right-click it, "
                    "choose Layer CRS › Set Layer CRS, and pick the one its coordinates are in.",
                    layer=self.name,
                )
            )
        return QgsCoordinateTransform(self.crs, crs, self.transform_context)
