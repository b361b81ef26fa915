"""Reads a road layer: where each road runs, how fast, and in which directions."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np

from ...core.arrays import Bools, Floats, Ints
from ...core.controls import control
from ...core.errors import InputError
from ...core.notes import Rank, routine
from ...core.progress import Progress
from ...core.roads.segments import RoadLines
from ...core.study.notes import Topic, rank_by_share
from ...core.text import folded, listing, number, tr, trn
from ..findings import Findings
from . import road_values
from .layer import LayerInput
from .road_checks import speed_doubts
from .road_columns import RoadColumns, road_columns
from .road_directions import (
    CLOSED,
    FEWEST_ROADS_OF_A_CITY,
    NO_ROAD,
    Directions,
    direction_doubts,
    find_directions,
)
from .road_fields import fields_by_part, possible_fields
from .road_layer import RawRoads, read_raw_roads
from .road_levels import find_levels

_FARTHEST_METRES = 1e8


@dataclass(frozen=True)
class RoadSettings:
    fields: Mapping[str, str] = field(default_factory=dict)  # those chosen, by parameter name
    class_speeds_kmh: Mapping[str, float] = field(default_factory=dict)  # 0 closes a class
    default_kmh: float = 30.0
    speeds_in_mph: bool = False
    ignore_oneway: bool = False


class Roads(NamedTuple):
    lines: RoadLines
    closed_xy: Floats  # segments × 2 ends × 2, of roads that are closed; not of paths or rivers


def read_roads(
    layer: LayerInput, crs: Any, settings: RoadSettings, findings: Findings, progress: Progress
) -> Roads:
    fields = fields_by_part(layer, settings.fields)
    raw = read_raw_roads(layer, crs, sorted({*fields.values(), *possible_fields(layer)}), progress)
    is_placed = np.ones(raw.features, dtype=bool)
    is_placed[raw.feature[raw.part[~(np.abs(raw.xy) < _FARTHEST_METRES).all(axis=1)]]] = False
    _report_lines(layer.name, raw.features + raw.without_line, int(is_placed.sum()), findings)
    warnings = findings.warnings
    columns = road_columns(layer, raw, fields, settings.class_speeds_kmh, warnings)
    stated = find_directions(layer.name, columns.by_field, fields.get("ONEWAY_FIELD"))
    reading = _Reading(layer.name, settings, fields, columns, stated, findings)
    is_open, is_closed = reading.open_roads(is_placed)
    speed, direction = reading.speeds(is_open), reading.directions(is_open)
    levels = find_levels(layer.name, columns, fields.values(), warnings)
    used = np.unique(columns.road_class.code[is_open])
    road_class = np.searchsorted(used, columns.road_class.code)
    vertices = is_open[raw.feature[raw.part]]
    lines = RoadLines(
        raw.xy[vertices],
        raw.part[vertices],
        speed_kmh=speed[raw.feature],
        direction=direction[raw.feature],
        level=levels.level[raw.feature],
        road_class=road_class[raw.feature],
        class_names=tuple(columns.road_class.keys[code] for code in used),
        in_tunnel=levels.in_tunnel[raw.feature],
        end_levels=None if levels.end_levels is None else _of_parts(levels.end_levels, raw),
    )
    start = np.flatnonzero((np.diff(raw.part) == 0) & is_closed[raw.feature[raw.part[1:]]])
    return Roads(lines, np.stack([raw.xy[start], raw.xy[start + 1]], axis=1))


def _of_parts(end_levels: Ints, raw: RawRoads) -> Ints:
    """The parts of a feature meet each other at the level at which it starts."""
    ends = end_levels[raw.feature]
    goes_on = np.append(np.diff(raw.feature) == 0, False)
    ends[goes_on, 1] = ends[goes_on, 0]
    return ends


def _report_lines(layer_name: str, read: int, placed: int, findings: Findings) -> None:
    if placed == 0:
        raise InputError(
            tr(
                "The layer “{layer}” has no lines that can be placed on the region's map. "
                "Choose a layer of roads, and check its coordinate reference system.",
                layer=layer_name,
            )
        )
    findings.summary.update(roads_read=read, roads_without_line=read - placed)
    if placed < read:
        findings.warnings.append(
            Topic.ROADS.note(
                trn(
                    "{count} road has no usable line and was left out.",
                    "{count} roads have no usable line and were left out.",
                    read - placed,
                ),
                rank=rank_by_share(1 - placed / read, 0.1),
            )
        )


@dataclass(frozen=True, eq=False)
class _Reading:
    """Gives the columns their meaning, and reports whatever it has to assume."""

    layer: str
    settings: RoadSettings
    fields: Mapping[str, str]
    columns: RoadColumns
    stated: Sequence[Directions]  # the first is used
    findings: Findings

    def open_roads(self, is_placed: Bools) -> tuple[Bools, Bools]:
        """Those that are open, and those that are roads but closed."""
        self._check_classes()
        columns = self.columns
        ways = self.stated[0].ways if self.stated else np.zeros(len(is_placed))
        is_road = ~columns.highway.where(road_values.OSM_PATHS.__contains__) & ~columns.is_other_way
        listed_kmh = columns.road_class.numbers(self.settings.class_speeds_kmh.get)
        is_open = np.where(np.isnan(listed_kmh), is_road, listed_kmh > 0)
        is_open &= is_placed & (ways != CLOSED) & (ways != NO_ROAD)
        if not is_open.any():
            raise InputError(
                tr(
                    "The layer “{layer}” has no road that vehicles may use. Choose another, or "
                    "give its road classes a speed.",
                    layer=self.layer,
                )
            )
        self.findings.summary["roads_closed"] = closed = int((is_placed & ~is_open).sum())
        if closed:
            self.findings.warnings.append(
                Topic.ROADS.note(
                    trn(
                        "{count} line of the road map is not for vehicles and was left out.",
                        "{count} lines of the road map are not for vehicles and were left out.",
                        closed,
                    ),
                    rank=Rank.ROUTINE,
                )
            )
        return is_open, is_placed & is_road & ~is_open & (ways != NO_ROAD)

    def speeds(self, is_open: Bools) -> Floats:
        settings, columns = self.settings, self.columns
        name = self.fields.get("SPEED_FIELD", "")
        in_mph = settings.speeds_in_mph or "mph" in folded(name)
        stated = columns.speed.numbers(lambda key: road_values.speed_kmh(key, in_mph=in_mph))
        listed = columns.road_class.numbers(settings.class_speeds_kmh.get)
        is_chosen = "SPEED_FIELD" in settings.fields
        speed = _first_known(stated, listed) if is_chosen else _first_known(listed, stated)
        if name and not is_chosen and (np.isnan(listed) & ~np.isnan(stated)).any():
            self.findings.warnings.append(
                routine(
                    tr(
                        "Speeds were taken from the field “{field}” of “{layer}”, in {unit} unless "
                        "a value says otherwise.",
                        field=name,
                        layer=self.layer,
                        unit="mph" if in_mph else "km/h",
                    )
                )
            )
        names_unit = in_mph or "km" in folded(name) or "kph" in folded(name)
        used = stated[is_open & (speed == stated)]
        self.findings.warnings += speed_doubts(used, self.layer, is_unit_known=names_unit)
        usual = columns.highway.numbers(road_values.OSM_SPEEDS_KMH.get)
        unknown = np.isnan(speed) & is_open
        self._report_assumed(unknown & ~np.isnan(usual), unknown & np.isnan(usual), is_open)
        return _first_known(speed, _first_known(usual, settings.default_kmh))

    def directions(self, is_open: Bools) -> Ints:
        columns, stated = self.columns, self.stated
        direction = np.zeros(len(is_open), dtype=int)
        if not self.settings.ignore_oneway:
            is_stated = np.zeros(len(is_open), dtype=bool)
            if stated:
                self.findings.warnings += direction_doubts(self.layer, stated, is_open)
                is_stated = stated[0].column.where(bool) & ~np.isnan(stated[0].ways)
                direction[:] = np.where(stated[0].one_way, stated[0].ways, 0)
            implied = columns.junction.where(lambda key: key in ("roundabout", "circular"))
            # Elsewhere one line may stand for both of a motorway's carriageways.
            if "highway" in self.fields and (columns.has_all_tags or is_stated.any()):
                implied |= columns.highway.where(lambda key: key == "motorway")
            direction[implied & ~is_stated] = 1
            self._report_directions(direction, is_open)
        self.findings.summary["roads_one_way"] = int(np.count_nonzero(direction[is_open]))
        return direction

    def _check_classes(self) -> None:
        listed, classes = self.settings.class_speeds_kmh, self.columns.road_class.keys
        absent = [key for key in listed if key not in classes]
        if not absent:
            return
        message = tr(
            "No road of “{layer}” has the class {absent}; its classes are: {classes}. Check the "
            "road class field and the table of speeds by class.",
            layer=self.layer,
            absent=listing(absent),
            classes=listing(filter(None, classes), 20) or "–",
        )
        if len(absent) == len(listed):
            raise InputError(message)
        self.findings.warnings.append(Topic.ANALYST.note(message))

    def _report_assumed(self, by_class: Bools, by_default: Bools, is_open: Bools) -> None:
        self.findings.summary["roads_with_assumed_speed"] = int((by_class | by_default).sum())
        total = int(is_open.sum())
        rank = rank_by_share(int((by_class | by_default).sum()) / total, 0.25)
        if count := int(by_class.sum()):
            fact = trn(
                "{count} of {total} roads has no speed, so a usual one for its class is assumed.",
                "{count} of {total} roads have no speed, so a usual one for their class is "
                "assumed.",
                count,
                total=number(total),
            )
            remedy = tr("Give speeds by road class if you know better.")
            self.findings.warnings.append(Topic.SPEEDS.note(fact, remedy, rank))
        if count := int(by_default.sum()):
            fact = trn(
                "{count} of {total} roads has no speed, so {speed} km/h is assumed.",
                "{count} of {total} roads have no speed, so {speed} km/h is assumed.",
                count,
                total=number(total),
                speed=number(self.settings.default_kmh),
            )
            remedy = tr("Give a speed field or speeds by road class if you know better.")
            self.findings.warnings.append(Topic.SPEEDS.note(fact, remedy, rank))

    def _report_directions(self, direction: Ints, is_open: Bools) -> None:
        if is_open.sum() >= FEWEST_ROADS_OF_A_CITY and not direction[is_open].any():
            self.findings.warnings.append(
                Topic.ROADS.note(
                    tr("No road is marked one-way, so all are driven both ways."),
                    tr(
                        "If the region has one-way streets, choose the field of “{layer}” that "
                        "marks them as {control}.",
                        layer=self.layer,
                        control=control("ONEWAY_FIELD"),
                    ),
                    Rank.ASIDE,
                )
            )


def _first_known(first: Floats, second: Floats | float) -> Floats:
    return np.where(np.isnan(first), second, first)
