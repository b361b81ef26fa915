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
from ...core.controls import control
from ...core.demand.areas import Area
from ...core.demand.calls import group_rows
from ...core.demand.estimation import LogRows
from ...core.demand.timeline import Timeline, read_timeline
from ...core.errors import InputError
from ...core.notes import Note, Rank
from ...core.parsing.cells import Categories, parse_categories
from ...core.parsing.stamps import split_stamps
from ...core.progress import Progress
from ...core.study.notes import Topic
from ...core.text import tr
from ..crs import WGS_84, crs_from
from ..findings import Findings
from .call_places import place_records
from .guessing.stages import STAGE_PARAMETERS
from .layer import LayerInput
from .records import Records, RecordSource, read_records
from .row_filter import RowFilter
from .source_file import text_layer_settings

_QUIET_HOURS = (2, 3, 4, 5)
_GDALS_UTC = 100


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
    layer.transform_to(crs)  # to name a missing CRS before the slow reading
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
    placement = place_records(
        layer, records, fields, districts, crs, settings.outside_metres, findings
    )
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
                "To place the calls of “{layer}”, choose both {x} and {y}, or else {name}.",
                x=control("X_FIELD"),
                y=control("Y_FIELD"),
                name=control("CALL_DISTRICT_FIELD"),
                layer=source.layer.name,
            )
        )
    return fields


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
        findings.warnings.append(_utc_note(time.name, timeline.received))
    shift = 60 * settings.clock_shift_hours
    return replace(timeline, received=timeline.received + shift, stamps=timeline.stamps + shift)


def _utc_note(field: str, minutes: Floats) -> Note:
    """Many systems mark local times so. Then the quietest hours still fall before dawn."""
    hours = (minutes[~np.isnan(minutes)] // 60 % 24).astype(int)
    calls = np.bincount(hours, minlength=24)
    quietest = np.argmin(sum(np.roll(calls, by) for by in range(-2, 3)))
    if quietest in _QUIET_HOURS:
        fact = tr(
            "The log's times are marked UTC, but look like local times and were taken as such."
        )
    else:
        fact = tr(
            "The log's times are marked UTC and were taken as written, so the peak and the night "
            "may be at the wrong hours."
        )
    remedy = tr(
        "If “{field}” is not in local time, set {control}.",
        field=field,
        control=control("CLOCK_SHIFT_HOURS"),
    )
    return Topic.CALLS.note(fact, remedy, Rank.ASIDE if quietest in _QUIET_HOURS else Rank.DECISIVE)


def _hides_utc(source: RecordSource, field: str) -> bool:
    """QGIS drops the zone of the dates that GDAL gives it, so GDAL is asked."""
    layer = source.layer
    if source.table or layer.provider != "ogr":
        return False
    parts = QgsProviderRegistry.instance().decodeUri("ogr", layer.uri)
    path = layer.uri.partition("|")[0]
    with suppress(RuntimeError, OSError):
        file = ogr.Open(path) if path.startswith("/vsizip/") or Path(path).is_file() else None
        which = parts.get("layerName") or parts.get("layerId") or 0
        table: Any = None if file is None else file.GetLayer(which)
        at = -1 if table is None else table.GetLayerDefn().GetFieldIndex(field)
        if at >= 0 and table.GetLayerDefn().GetFieldDefn(at).GetType() == ogr.OFTDateTime:
            dated = (row for row in islice(table, 100) if row.IsFieldSetAndNotNull(at))
            return any(row.GetFieldAsDateTime(at)[-1] == _GDALS_UTC for row in dated)
    return False
