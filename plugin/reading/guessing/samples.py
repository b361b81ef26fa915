"""Some rows of a call log and of a district layer, as plain arrays. Any thread may take them."""

from __future__ import annotations

from collections.abc import Mapping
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
from ..records import RecordSource, as_text, read_records
from ..row_filter import RowFilter

_CALL_ROWS = 2000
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


def sample_calls(
    layer: LayerInput,
    encoding: str | None = None,
    filter_text: str | None = None,
    date_order: str = "auto",
) -> CallSample:
    """Spread over the whole log. Raises InputError if its file cannot be read."""
    layer = replace(layer, sample_rows=_CALL_ROWS)
    source = RecordSource(layer, layer.table(encoding, is_log=True))
    text, records = (filter_text or "").strip(), None
    with suppress(InputError):  # which reading the whole log will raise again, if it is real
        row_filter = RowFilter(text, date_order) if text else None
        if row_filter and not (row_filter.needs_features and source.table):
            records = read_records(source, source.field_names, row_filter, SILENT)
    passes = 0 if records is None else records.is_wanted.sum()
    is_filtered = records is not None and passes >= min(_FEWEST_PASSING, len(records.xy) / 2)
    records = records or read_records(source, source.field_names, None, SILENT)
    rows = records.is_wanted | (not is_filtered)
    return CallSample(
        {name: column[rows] for name, column in records.columns.items()},
        # Of a file that it cannot open, QGIS knows neither fields nor that it is a table.
        layer.source.wkbType() != QgsWkbTypes.Type.NoGeometry and bool(layer.field_names),
        {n: found for n in layer.field_names + layer.shown_names if (found := source.find(n))},
        bool(text) and not is_filtered,
    )


def sample_districts(
    layer: LayerInput, calls_crs: QgsCoordinateReferenceSystem | None = None
) -> DistrictSample:
    """`calls_crs` is that of X and Y, if the user has stated it."""
    return DistrictSample(sample_attributes(layer.source).columns, _regions(layer, calls_crs))


def sample_attributes(source: Any) -> DistrictSample:
    """Of a QgsVectorLayer or a feature source: all features, unless there are thousands."""
    names = source.fields().names()
    step = max(source.featureCount(), 0) * len(names) // _DISTRICT_CELLS + 1
    request = QgsFeatureRequest().setFlags(QgsFeatureRequest.Flag.NoGeometry)
    rows = [row.attributes() for row in islice(source.getFeatures(request), 0, None, step)]
    return DistrictSample(
        {name: text_column(as_text(row[at]) for row in rows) for at, name in enumerate(names)}
    )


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
