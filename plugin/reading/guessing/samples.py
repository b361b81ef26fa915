"""Some rows of a call log and of a district layer, as plain arrays. Any thread may take them."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import islice
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCsException,
    QgsFeatureRequest,
    QgsProject,
    QgsWkbTypes,
)

from ....core.arrays import Bools
from ....core.demand.written_positions import Box
from ....core.errors import InputError
from ....core.parsing.cells import category_key, cell_text, distinct, text_column
from ....core.progress import SILENT
from ...crs import WGS_84, crs_from
from ..coordinates import region_box
from ..districts import utm_zone_at
from ..layer import LayerInput
from ..records import RecordSource, as_text
from ..row_filter import RowFilter
from ..source_file import table_behind

_CALL_ROWS = 2000
_RUNS = 20  # rows are taken in runs, since those of one call tend to lie together
_DISTRICT_CELLS = 100_000
_FEWEST_PASSING = 30


@dataclass(frozen=True, eq=False)
class Sample:
    columns: Mapping[str, np.ndarray]  # as `text_column` makes them

    @property
    def rows(self) -> int:
        return len(next(iter(self.columns.values()), ()))

    @cached_property
    def keys(self) -> dict[str, np.ndarray]:
        """Each cell's `category_key`."""
        keys = {}
        for name, column in self.columns.items():
            cells, codes = distinct(column)
            keys[name] = np.array([category_key(cell_text(c)) for c in cells], dtype=object)[codes]
        return keys

    def is_filled(self, name: str) -> Bools:
        return self.keys[name].astype(bool)

    def variety(self, name: str) -> int:
        return len(set(self.keys[name]) - {""})

    def glimpse(self, name: str) -> np.ndarray:
        """A few cells that are not blank, by which to pass a column over quickly."""
        cells = self.columns[name][self.is_filled(name)]
        return cells[:: max(len(cells) // 20, 1)]


@dataclass(frozen=True, eq=False)
class CallSample(Sample):
    has_points: bool = False
    # Name that QGIS shows → column, where it misread the header.
    aliases: Mapping[str, str] = field(default_factory=dict)
    has_unwanted_rows: bool = False  # there is a filter, and it could not be applied


@dataclass(frozen=True, eq=False)
class DistrictSample(Sample):
    # Their bounds by CRS: first that stated for X and Y, then others that these may be in.
    regions: Mapping[str, Box] = field(default_factory=dict)


def layer_input(layer: Any) -> LayerInput:
    """Of a QgsVectorLayer, for the main thread only."""
    return LayerInput(
        layer.name(),
        layer,
        layer.crs(),
        tuple(layer.fields().names()),
        QgsProject.instance().transformContext(),
        layer.providerType(),
        layer.source(),
    )


def sample_calls(
    layer: LayerInput,
    encoding: str | None = None,
    filter_text: str | None = None,
    date_order: str = "auto",
) -> CallSample:
    """Spread over the whole log. Raises InputError if its file cannot be read."""
    table = table_behind(layer.provider, layer.uri, encoding) if layer.is_whole else None
    source = RecordSource(layer, table)
    if table:
        rows = [cells for _, cells in table.sampled_rows(_CALL_ROWS)]
    else:
        rows = _texts(_spread_features(layer.source))
    sample = CallSample(
        _columns(source.field_names, rows),
        layer.source.wkbType() != QgsWkbTypes.Type.NoGeometry,
        {name: found for name in layer.field_names if (found := source.find(name))},
    )
    if not (filter_text or "").strip() or not rows:
        return sample
    with suppress(InputError):  # which reading the whole log will raise again, if it is real
        row_filter = RowFilter(filter_text or "", date_order)
        if not row_filter.needs_features:
            places = [source.field_names.index(source.field(name)) for name in row_filter.fields]
            row_filter.add_rows([[row[at] for row in rows] for at in places], len(rows))
            passes = row_filter.verdicts(SILENT)
            if passes.sum() >= min(_FEWEST_PASSING, len(rows) / 2):
                return replace(sample, columns={n: c[passes] for n, c in sample.columns.items()})
    return replace(sample, has_unwanted_rows=True)


def sample_districts(
    layer: LayerInput, calls_crs: QgsCoordinateReferenceSystem | None = None
) -> DistrictSample:
    """`calls_crs` is that of X and Y, if the user has stated it."""
    return DistrictSample(sample_attributes(layer.source).columns, _regions(layer, calls_crs))


def sample_attributes(source: Any) -> DistrictSample:
    """Of a QgsVectorLayer or a feature source: all features, unless there are thousands."""
    names = source.fields().names()
    step = max(source.featureCount(), 0) * len(names) // _DISTRICT_CELLS + 1
    features = islice(source.getFeatures(_without_geometry()), 0, None, step)
    return DistrictSample(_columns(names, _texts(features)))


def _regions(layer: LayerInput, stated: QgsCoordinateReferenceSystem | None) -> dict[str, Box]:
    regions = {}
    with suppress(InputError, QgsCsException):  # reading the districts names the cause
        extent = layer.source.sourceExtent()
        systems = [stated or crs_from(WGS_84)]
        if stated is None:
            centre = layer.transform_to(systems[0]).transform(extent.center())
            systems += [] if layer.crs.isGeographic() else [layer.crs]
            systems += [utm_zone_at(centre.x(), centre.y())] if abs(centre.x()) <= 180 else []
        for crs in systems:
            bounds = layer.transform_to(crs).transformBoundingBox(extent)
            regions[crs.authid() or crs.toWkt()] = region_box(bounds, crs)
    return regions


def _without_geometry() -> QgsFeatureRequest:
    return QgsFeatureRequest().setFlags(QgsFeatureRequest.Flag.NoGeometry)


def _spread_features(source: Any) -> list[Any]:
    count, features = source.featureCount(), source.getFeatures(_without_geometry())
    first = list(islice(features, 2 * _CALL_ROWS if count <= 2 * _CALL_ROWS else _CALL_ROWS))
    features.close()
    if count <= len(first) or not first:
        return first
    # In most formats the ids are the rows' numbers, and then this is quick.
    run = _CALL_ROWS // _RUNS
    starts = first[0].id() + np.linspace(0, count - run, _RUNS).astype(np.int64)
    ids = (starts[:, None] + np.arange(run)).ravel().tolist()
    spread = list(source.getFeatures(_without_geometry().setFilterFids(ids)))
    return spread if len(spread) > _CALL_ROWS / 2 else first


def _texts(features: Iterable[Any]) -> list[list[str]]:
    return [list(map(as_text, feature.attributes())) for feature in features]


def _columns(names: Sequence[str], rows: Sequence[Sequence[str]]) -> dict[str, np.ndarray]:
    return {name: text_column(row[at] for row in rows) for at, name in enumerate(names)}
