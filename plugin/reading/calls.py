"""Reads a call log, from any layer or table, into its rows' times, places and categories."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsWkbTypes

from ...core.arrays import Bools, Floats, Ints
from ...core.demand.areas import Area
from ...core.demand.calls import group_rows
from ...core.demand.estimation import LogRows
from ...core.demand.placing import Placed, Placement, place_rows
from ...core.demand.timeline import Timeline, read_timeline
from ...core.errors import InputError
from ...core.parsing.cells import Categories, cell_text, parse_categories, parse_coordinates
from ...core.parsing.stamps import split_stamps
from ...core.progress import Progress
from ...core.text import tr
from ..crs import WGS_84, crs_from
from ..findings import Findings
from .call_fields import STAGE_PARAMETERS, coordinate_fields
from .coordinates import project_positions
from .layer import LayerInput
from .records import Records, RecordSource, read_records
from .row_filter import RowFilter
from .source_file import table_behind, text_layer_settings


@dataclass(frozen=True)
class LogSettings:
    fields: Mapping[str, str]  # parameter name → field, for those that are given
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
    fields = _fields(source, settings, findings)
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
    timeline = _timeline(records, fields, settings, findings)
    progress.update(0.8)
    xy = records.xy
    if "X_FIELD" in columns:
        xy = np.column_stack([parse_coordinates(columns[key]) for key in ("X_FIELD", "Y_FIELD")])
    positions = project_positions(xy, transform, [district.shape for district in districts])
    names = categories("CALL_DISTRICT_FIELD")
    placement = place_rows(districts, positions, names, settings.outside_metres)
    placement.how[records.has_extra_cells] = Placed.EXTRA_CELLS
    placement.district[records.has_extra_cells] = -1
    _check_placed(layer, records, placement, xy, columns)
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
    source = RecordSource(layer, table_behind(layer.provider, layer.uri, settings.encoding))
    named = [*settings.fields.values(), *(row_filter.fields if row_filter else ())]
    if any(name in layer.field_names and not source.find(name) for name in named):
        return as_layer  # a virtual or joined field
    return source, settings


def _fields(source: RecordSource, settings: LogSettings, findings: Findings) -> dict[str, str]:
    name = source.layer.name
    fields = {parameter: source.field(field) for parameter, field in settings.fields.items()}
    if "TIME_FIELD" not in fields and "DATE_FIELD" in fields:
        fields["TIME_FIELD"] = fields.pop("DATE_FIELD")
    if "TIME_FIELD" not in fields:
        raise InputError(
            tr("Choose the field of “{layer}” with the time of each call (TIME_FIELD).", layer=name)
        )
    given = len({fields.get("X_FIELD"), fields.get("Y_FIELD")} - {None})
    if given == 2 or (given == 0 and _has_geometry(source.layer)):
        return fields
    guessed = coordinate_fields(source.field_names)
    if given == 0 and "CALL_DISTRICT_FIELD" in fields:
        return fields
    if given == 1 or not guessed:
        raise InputError(
            tr(
                "To place the calls of “{layer}”, choose its two fields of coordinates (X_FIELD "
                "and Y_FIELD) or its field of district names (CALL_DISTRICT_FIELD).",
                layer=name,
            )
        )
    findings.warnings.append(
        tr(
            "The calls were placed by the fields “{x}” and “{y}”.",
            x=guessed["X_FIELD"],
            y=guessed["Y_FIELD"],
        )
    )
    return {**fields, **guessed}


def _timeline(
    records: Records, fields: Mapping[str, str], settings: LogSettings, findings: Findings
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
    if time.is_utc.any() and not settings.clock_shift_hours:
        findings.warnings.append(
            tr(
                "The times in “{field}” are marked UTC and were taken as written. If they are not "
                "local times, set “Hours to add to the log's times”, or periods will be shifted.",
                field=time.name,
            )
        )
    shift = 60 * settings.clock_shift_hours
    return replace(timeline, received=timeline.received + shift, stamps=timeline.stamps + shift)


def _check_placed(
    layer: LayerInput,
    records: Records,
    placement: Placement,
    xy: Floats,
    columns: Mapping[str, np.ndarray],
) -> None:
    if np.any(placement.district[records.is_wanted] >= 0):
        return
    how = np.bincount(placement.how[records.is_wanted]).argmax()
    row = np.argmax(records.is_wanted & (placement.how == how))
    if how == Placed.EXTRA_CELLS:
        remedy = tr("Its rows have more cells than its header. Save it with semicolons or as xlsx.")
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
