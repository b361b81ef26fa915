"""Reads chosen fields of a layer as columns of text, from the file itself where there is one."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import islice
from typing import Any

import numpy as np
from qgis.core import QgsWkbTypes
from qgis.PyQt.QtCore import QDate, QDateTime, Qt, QTime

from ...core.arrays import Bools, Floats, Ints
from ...core.errors import InputError
from ...core.parsing.cells import text_column
from ...core.parsing.names import spelled
from ...core.progress import Progress
from ...core.text import listing, number, tr
from ..compat import none_if_null
from .geopackage_points import NOWHERE, Row, geopackage_rows
from .layer import LayerInput
from .row_filter import RowFilter
from .table import Table

MAX_ROWS = 3_000_000
_BATCH_ROWS = 10_000


@dataclass(frozen=True, eq=False)
class Records:
    row_numbers: Ints  # as a spreadsheet shows them, or else the features' ids
    columns: Mapping[str, np.ndarray]  # as core.demand.cells takes them
    xy: Floats  # in the layer's CRS; NaN without a geometry
    has_extra_cells: Bools
    is_wanted: Bools


@dataclass(frozen=True)
class RecordSource:
    layer: LayerInput
    table: Table | None = None  # read in place of the layer, if given

    @property
    def field_names(self) -> tuple[str, ...]:
        return self.table.headers if self.table else self.layer.field_names

    def estimated_rows(self) -> int:
        return self.table.estimated_rows() if self.table else self.layer.source.featureCount()

    def find(self, name: str) -> str | None:
        """Also by the name under which QGIS shows a column whose header it misread."""
        names, shown = self.field_names, self.layer.field_names
        name = self.layer.mended_name(name)
        if (found := spelled(name, names)) is not None:
            return found
        if name in shown and len(shown) == len(names):
            return names[shown.index(name)]
        return None

    def field(self, name: str) -> str:
        found = self.find(name)
        if found is None:
            raise InputError(
                tr(
                    "The layer “{layer}” has no field “{field}”. Choose one of: {fields}.",
                    layer=self.layer.name,
                    field=name,
                    fields=listing(self.field_names, 40),
                )
            )
        return found


def read_records(
    source: RecordSource,
    names: Sequence[str],
    row_filter: RowFilter | None,
    progress: Progress,
    *,
    with_points: bool = False,
) -> Records:
    """`names` are as `source.field` gives them."""
    expected = source.layer.sample_rows or source.estimated_rows()
    _check_size(source.layer, 0.9 * expected)  # an estimate may be a little high
    names = list(dict.fromkeys(names))
    rows = _rows(source, names, row_filter, with_points)
    batches: list[list[np.ndarray]] = [[] for _ in range(3 + len(names))]
    count = 0
    while batch := list(islice(rows, _BATCH_ROWS)):
        count += len(batch)
        _check_size(source.layer, count)
        progress.update(count / max(expected, count))
        numbers, cells, extra, points = zip(*batch)
        columns = list(zip(*cells))
        if row_filter:
            row_filter.add_rows(columns[len(names) :], len(batch))
        texts = columns[: len(names)]
        arrays = [np.array(numbers), np.array(points), np.array(extra), *map(text_column, texts)]
        for collected, array in zip(batches, arrays):
            collected.append(array)
    if count == 0:
        raise InputError(
            tr("The layer “{layer}” is empty. Choose another.", layer=source.layer.name)
        )
    row_numbers, xy, has_extra, *joined = (np.concatenate(batches.pop(0)) for _ in list(arrays))
    is_wanted = row_filter.verdicts(progress) if row_filter else np.ones(count, dtype=bool)
    return Records(row_numbers, dict(zip(names, joined)), xy, has_extra, is_wanted)


def estimated_rows(layer: LayerInput) -> int:
    """Of a log, without reading it."""
    return RecordSource(layer, layer.table(is_log=True)).estimated_rows()


def as_text(value: Any) -> str:
    if isinstance(value, str):
        return value
    if isinstance(value, (QDateTime, QDate, QTime)):
        return value.toString(Qt.DateFormat.ISODate)
    if isinstance(value, float) and value.is_integer():
        return str(int(value))
    return "" if none_if_null(value) is None else str(value)


def _check_size(layer: LayerInput, rows: float) -> None:
    if rows > MAX_ROWS:
        raise InputError(
            tr(
                "The layer “{layer}” has more than {limit} rows, which is the limit. Use a "
                "shorter stretch of the log.",
                layer=layer.name,
                limit=number(MAX_ROWS),
            )
        )


def _rows(
    source: RecordSource, names: list[str], row_filter: RowFilter | None, with_points: bool
) -> Iterator[Row]:
    """The cells are the texts of `names`, then the values that the filter needs."""
    tested = [source.field(name) for name in (row_filter.fields if row_filter else ())]
    if source.table:
        return _table_rows(source.table, names + tested, source.layer.sample_rows)
    if row_filter and row_filter.needs_features:
        return _layer_rows(source.layer, names, tested, row_filter, with_points)
    direct = geopackage_rows(source.layer, names, tested)
    return direct or _layer_rows(source.layer, names, tested, None, with_points)


def _table_rows(table: Table, names: Sequence[str], sample: int | None) -> Iterator[Row]:
    places = [table.headers.index(name) for name in names]
    width = len(table.headers)
    for row, cells in table.sampled_rows(sample) if sample else table.numbered_rows():
        has_extra = len(cells) > width and any(map(str.strip, cells[width:]))
        yield row, [cells[place] for place in places], has_extra, NOWHERE


def _layer_rows(
    layer: LayerInput,
    names: list[str],
    tested: list[str],
    by_feature: RowFilter | None,
    with_points: bool,
) -> Iterator[Row]:
    texts, values = ([layer.field_names.index(name) for name in some] for some in (names, tested))
    for feature in layer.features(None if by_feature else names + tested):
        if by_feature:
            by_feature.add_feature(feature)
        point = _point(feature.geometry()) if with_points else NOWHERE
        cells = [as_text(feature[at]) for at in texts] + [feature[at] for at in values]
        yield feature.id(), cells, False, point


def _point(geometry: Any) -> tuple[float, float]:
    """A multi-point is one call, at its first point: the middle of several may be nowhere."""
    if geometry.isEmpty():
        return NOWHERE
    if geometry.type() != QgsWkbTypes.GeometryType.PointGeometry:
        geometry = geometry.pointOnSurface()
    point = geometry.vertexAt(0)
    return point.x(), point.y()
