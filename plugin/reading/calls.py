"""Reads a call log, from any layer or table, into its rows' times, places and categories."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import islice
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import ogr
from qgis.core import QgsCoordinateReferenceSystem, QgsProviderRegistry, QgsWkbTypes

from ...core.arrays import Bools, Floats, Ints
from ...core.demand.areas import Area
from ...core.demand.calls import group_rows
from ...core.demand.estimation import LogRows
from ...core.demand.placing import Placed, Placement, place_rows
from ...core.demand.timeline import Timeline, read_timeline
from ...core.demand.written_positions import Box, is_within, lacks_marks, read_positions
from ...core.errors import InputError
from ...core.parsing.cells import Categories, cell_text, parse_categories
from ...core.parsing.stamps import split_stamps
from ...core.progress import Progress
from ...core.text import number, tr
from ..crs import WGS_84, crs_from
from ..findings import Findings
from .coordinates import districts_box, project_positions
from .guessing.stages import STAGE_PARAMETERS
from .layer import LayerInput
from .records import Records, RecordSource, read_records
from .row_filter import RowFilter
from .source_file import text_layer_settings

_GDALS_UTC = 100
_SIGNS = ((-1, 1), (1, -1), (-1, -1))


@dataclass(frozen=True)
class LogSettings:
    fields: Mapping[str, str]  # parameter name → field; TIME_FIELD or DATE_FIELD is among them
    filter_text: str | None = None
    date_order: str = "auto"
    clock_shift_hours: float = 0
    crs: QgsCoordinateReferenceSystem | None = None  # of X_FIELD and Y_FIELD
    encoding: str | None = None
    outside_metres: float = 500


@dataclass(frozen=True, eq=False)
class LogReading:
    rows: LogRows
    row_numbers: Ints
    is_in_time: Bools | None  # by row, if the filter picks dates or times: passes in that respect


def read_log(
    layer: LayerInput,
    settings: LogSettings,
    districts: Sequence[Area],
    crs: QgsCoordinateReferenceSystem,
    findings: Findings,
    progress: Progress,
) -> LogReading:
    text = settings.filter_text
    row_filter = RowFilter(text, settings.date_order) if text and text.strip() else None
    source, settings = _source(layer, settings, row_filter)
    fields = _fields(source, settings)
    uses_geometry = "X_FIELD" not in fields and _has_geometry(layer)
    if not uses_geometry:
        layer = replace(layer, crs=settings.crs or crs_from(WGS_84))
    transform = layer.transform_to(crs)
    records = read_records(
        source, list(fields.values()), row_filter, progress.part(0, 0.6), with_points=uses_geometry
    )
    if not records.is_wanted.any():
        raise InputError(
            tr(
                "No row of “{layer}” passes the filter {filter}. Check its field names and values.",
                layer=layer.name,
                filter=text,
            )
        )
    columns = {parameter: records.columns[name] for parameter, name in fields.items()}

    def categories(parameter: str) -> Categories | None:
        return parse_categories(columns[parameter]) if parameter in columns else None

    progress.update(0.6)
    timeline = _timeline(source, records, fields, settings, findings)
    progress.update(0.8)
    shapes = [district.shape for district in districts]
    box = districts_box(transform, shapes)
    xy = _written_xy(records, fields, box, findings) if "X_FIELD" in fields else records.xy
    positions = project_positions(xy, transform, shapes)
    names = categories("CALL_DISTRICT_FIELD")
    placement = place_rows(districts, positions, names, settings.outside_metres)
    placement.how[records.has_extra_cells] = Placed.EXTRA_CELLS
    placement.district[records.has_extra_cells] = -1
    _check_placed(layer, records, placement, xy, box, columns)
    findings.warnings += _lost_mark_warnings(records, placement, xy, box)
    ids = columns.get("CALL_ID_FIELD")
    rows = LogRows(
        records.is_wanted,
        timeline,
        group_rows(timeline.received, ids, fields.get("CALL_ID_FIELD", "")),
        placement,
        *map(categories, ("TYPE_FIELD", "UNIT_FIELD", "UNIT_TYPE_FIELD")),
    )
    if row_filter is None:
        return LogReading(rows, records.row_numbers, None)
    clock = [name for name in row_filter.fields if source.field(name) == fields["TIME_FIELD"]]
    return LogReading(rows, records.row_numbers, row_filter.time_verdicts(rows.is_wanted, clock))


def _has_geometry(layer: LayerInput) -> bool:
    return layer.source.wkbType() != QgsWkbTypes.Type.NoGeometry


def _source(
    layer: LayerInput, settings: LogSettings, row_filter: RowFilter | None
) -> tuple[RecordSource, LogSettings]:
    """The file itself, unless the layer has something that the file has not."""
    as_layer = RecordSource(layer), settings
    if not layer.is_whole or (row_filter and row_filter.needs_features):
        return as_layer
    if _has_geometry(layer) and "X_FIELD" not in settings.fields:
        chosen = text_layer_settings(layer.provider, layer.uri)
        if "xField" not in chosen or "yField" not in chosen or "xyDms" in chosen:
            return as_layer
        fields = {**settings.fields, "X_FIELD": chosen["xField"], "Y_FIELD": chosen["yField"]}
        settings = replace(settings, fields=fields, crs=layer.crs if layer.crs.isValid() else None)
    source = RecordSource(layer, layer.table(settings.encoding, is_log=True))
    named = [*settings.fields.values(), *(row_filter.fields if row_filter else ())]
    if any(name in layer.field_names and not source.find(name) for name in named):
        return as_layer  # a virtual or joined field
    return source, settings


def _fields(source: RecordSource, settings: LogSettings) -> dict[str, str]:
    fields = {parameter: source.field(field) for parameter, field in settings.fields.items()}
    if "TIME_FIELD" not in fields:
        fields["TIME_FIELD"] = fields.pop("DATE_FIELD")
    axes = ("X_FIELD" in fields) + ("Y_FIELD" in fields)
    if axes == 1 or not (axes or _has_geometry(source.layer) or "CALL_DISTRICT_FIELD" in fields):
        raise InputError(
            tr(
                "To place the calls of “{layer}”, choose its two fields of coordinates (X_FIELD "
                "and Y_FIELD) or its field of district names (CALL_DISTRICT_FIELD).",
                layer=source.layer.name,
            )
        )
    return fields


def _written_xy(
    records: Records, fields: Mapping[str, str], box: Box, findings: Findings
) -> Floats:
    x, y = fields["X_FIELD"], fields["Y_FIELD"]
    written = read_positions(records.columns[x], None if x == y else records.columns[y], box)
    if count := int(np.count_nonzero(written.is_mended & records.is_wanted)):
        findings.warnings.append(
            tr(
                "Rows whose coordinates had lost their decimal mark, which was put back where "
                "they fall in the districts: {count}.",
                count=number(count),
            )
        )
    return written.xy


def _timeline(
    source: RecordSource,
    records: Records,
    fields: Mapping[str, str],
    settings: LogSettings,
    findings: Findings,
) -> Timeline:
    parts = {
        parameter: split_stamps(fields[parameter], records.columns[fields[parameter]])
        for parameter in ("TIME_FIELD", "DATE_FIELD", *STAGE_PARAMETERS.values())
        if parameter in fields
    }
    stages = {stage: parts[key] for stage, key in STAGE_PARAMETERS.items() if key in parts}
    time = parts["TIME_FIELD"]
    timeline = read_timeline(time, parts.get("DATE_FIELD"), stages, settings.date_order)
    if not timeline.has_clock:
        return timeline
    if not settings.clock_shift_hours and (time.is_utc.any() or _hides_utc(source, time.name)):
        findings.warnings.append(
            tr(
                "The times in “{field}” are marked UTC and were taken as written. If they are not "
                "local times, set “Hours to add to the log's times”, or periods will be shifted.",
                field=time.name,
            )
        )
    shift = 60 * settings.clock_shift_hours
    return replace(timeline, received=timeline.received + shift, stamps=timeline.stamps + shift)


def _hides_utc(source: RecordSource, field: str) -> bool:
    """QGIS drops the zone of the dates that GDAL gives it, so GDAL is asked."""
    layer = source.layer
    if source.table or layer.provider != "ogr":
        return False
    parts = QgsProviderRegistry.instance().decodeUri("ogr", layer.uri)
    with suppress(RuntimeError):
        file = ogr.Open(parts["path"]) if Path(parts.get("path") or "").is_file() else None
        which = parts.get("layerName") or parts.get("layerId") or 0
        table: Any = None if file is None else file.GetLayer(which)
        at = -1 if table is None else table.GetLayerDefn().GetFieldIndex(field)
        if at >= 0 and table.GetLayerDefn().GetFieldDefn(at).GetType() == ogr.OFTDateTime:
            dated = (row for row in islice(table, 100) if row.IsFieldSetAndNotNull(at))
            return any(row.GetFieldAsDateTime(at)[-1] == _GDALS_UTC for row in dated)
    return False


def _lost_mark_warnings(records: Records, placement: Placement, xy: Floats, box: Box) -> list[str]:
    count = int(lacks_marks(xy[records.is_wanted & (placement.how >= Placed.BY_NAME)], box).sum())
    text = tr("Rows of the log whose coordinates could not be used: {count}.", count=number(count))
    return [f"{text} {_lost_mark_remedy()}"] if count else []


def _lost_mark_remedy() -> str:
    return tr(
        "The coordinates have lost their decimal mark, as when a spreadsheet turns -34.88444 into "
        "-3.488.444, and it cannot be put back for certain. Use the file as it was first exported."
    )


def _check_placed(
    layer: LayerInput,
    records: Records,
    placement: Placement,
    xy: Floats,
    box: Box,
    columns: Mapping[str, np.ndarray],
) -> None:
    if np.any(placement.district[records.is_wanted] >= 0):
        return
    how = np.bincount(placement.how[records.is_wanted]).argmax()
    row = np.argmax(records.is_wanted & (placement.how == how))
    if how == Placed.EXTRA_CELLS:
        remedy = tr("Its rows have more cells than its header. Save it with semicolons or as xlsx.")
    elif how == Placed.FAR_OFF and lacks_marks(xy[[row]], box).any():
        remedy = _lost_mark_remedy()
    elif how == Placed.FAR_OFF and any(is_within(xy[[row]] * signs, box) for signs in _SIGNS):
        remedy = tr("Its coordinates lack their minus signs. Those south and west are negative.")
    elif how == Placed.FAR_OFF:
        remedy = tr(
            "Its coordinates, such as {x} {y}, were read as {crs}. Check the CRS of the calls and "
            "of the districts, and that both are of the same region.",
            x=f"{xy[row, 0]:.2f}",
            y=f"{xy[row, 1]:.2f}",
            crs=layer.crs.authid() or layer.crs.description(),
        )
    elif how == Placed.UNKNOWN_DISTRICT:
        remedy = tr(
            "No district has a name such as “{name}”. Check the name fields of both layers.",
            name=cell_text(columns["CALL_DISTRICT_FIELD"][row]),
        )
    else:
        remedy = tr("Its coordinates are empty, zero or not numbers. Check the fields chosen.")
    raise InputError(
        tr("No call of “{layer}” lies in the districts. {remedy}", layer=layer.name, remedy=remedy)
    )
