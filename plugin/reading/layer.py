"""A user's layer in a form that a worker thread may read."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from dataclasses import field as data_field
from itertools import chain, islice
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsFeature,
    QgsFeatureRequest,
    QgsProject,
)

from ...core.errors import InputError
from ...core.parsing.names import spelled
from ...core.study.notes import Topic
from ...core.text import listing, tr
from ..layer_sources import source_file
from .recoded import garbled_text_notes, recoded
from .row_samples import sampled_numbers
from .source_file import stood_for, table_behind
from .table import SPREADSHEET_SUFFIXES, Table

_FEATURES_CHECKED = 200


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
    encoding: str = ""  # the layer's setting
    shown_names: tuple[str, ...] = ()  # of the fields in QGIS, if it garbles them
    sample_rows: int | None = None  # if set, only about so many are read, from all over it
    notes: list[str] = data_field(default_factory=list)  # warnings from reading it, so far

    def table(self, encoding: str | None = None, *, is_log: bool = False) -> Table | None:
        """The CSV file or workbook itself, where the layer is the whole of one."""
        if not self.is_whole:
            return None
        table = table_behind(self.provider, self.uri, encoding, self.encoding, is_log=is_log)
        if table is not None:
            self.notes[:] = table.notes  # of the same file, and mindful of `encoding`
        return table

    def mended_name(self, name: str) -> str:
        """Of a field, from that which QGIS shows."""
        return dict(zip(self.shown_names, self.field_names)).get(name, name)

    def field(self, name: str) -> str:
        """The layer's own spelling of a field's name."""
        if (found := spelled(self.mended_name(name), self.field_names)) is not None:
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
        features = iter(self._sample(request) or self.source.getFeatures(request))
        first = list(islice(features, _FEATURES_CHECKED))
        if not first:
            raise self.empty_error()
        if not self.notes:
            self.notes.extend(garbled_text_notes(self.name, first))
        yield from chain(first, features)

    def sampled_ids(self) -> list[int] | None:
        """Likely ones: in most formats they number the rows. None if all are to be read."""
        numbers = self.sample_rows and sampled_numbers(self.source.featureCount(), self.sample_rows)
        if not numbers:
            return None
        first = next(iter(self.source.getFeatures(QgsFeatureRequest().setLimit(1)))).id()
        return [first + number - 1 for number in sorted(numbers)]

    def _sample(self, request: QgsFeatureRequest) -> list[QgsFeature]:
        ids = self.sampled_ids()
        if ids is None:
            return []
        spread = QgsFeatureRequest(request).setFilterFids(ids)
        found = list(self.source.getFeatures(spread)) if self.is_whole else []
        if len(found) > len(ids) / 2:
            return sorted(found, key=QgsFeature.id)
        return list(self.source.getFeatures(request.setLimit(len(ids))))

    def empty_error(self) -> InputError:
        if (table := self.table()) and table.estimated_rows():
            text = tr(
                "QGIS cannot show the rows of “{name}”. Save it as CSV in UTF-8, with the header "
                "in its first row.",
                name=table.name,
            )
            return InputError(text)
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


def layer_input(layer: Any, source: Any = None, *, is_part: bool = False) -> LayerInput:
    """Of a QgsVectorLayer, on the main thread. `source` yields its features, or a part of them."""
    is_whole = not (is_part or layer.subsetString() or layer.isModified())
    source, notes = recoded(layer, layer if source is None else source, is_whole)
    names, shown = (tuple(one.fields().names()) for one in (source, layer))
    path = source_file(layer.providerType(), layer.source())
    if not is_whole and path.lower().endswith(SPREADSHEET_SUFFIXES):
        text = tr(
            "With a selection, a filter or unsaved edits, “{layer}” is read as QGIS shows it, "
            "which may lack the workbook's times of day and merged cells. If so, use the whole "
            "layer, or save the sheet as CSV.",
            layer=layer.name(),
        )
        notes.append(Topic.ANALYST.note(text))
    file = stood_for(layer)
    return LayerInput(
        layer.name(),
        source,
        layer.crs(),
        names,
        QgsProject.instance().transformContext(),
        "ogr" if file else layer.providerType(),
        file or layer.source(),
        is_whole,
        layer.dataProvider().encoding(),
        shown if shown != names else (),
        notes=notes,
    )
