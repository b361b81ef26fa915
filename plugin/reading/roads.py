"""Reads a road layer: where each road runs, how fast, and in which directions."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ...core.arrays import Bools, Floats, Ints
from ...core.errors import InputError
from ...core.progress import Progress
from ...core.roads.segments import RoadLines
from ...core.text import folded, listing, number, tr
from ..findings import Findings
from . import road_values
from .layer import LayerInput
from .road_fields import usual_fields
from .road_layer import RawRoads, read_raw_roads

_OSM_TAGS = {
    "SPEED_FIELD": "maxspeed",
    "ROAD_CLASS_FIELD": "highway",
    "ONEWAY_FIELD": "oneway",
    "BRIDGE_FIELD": "bridge",
    "TUNNEL_FIELD": "tunnel",
    "highway": "highway",
    "junction": "junction",
}
_FARTHEST_METRES = 1e8


@dataclass(frozen=True)
class RoadSettings:
    fields: Mapping[str, str] = field(default_factory=dict)  # those chosen, by parameter name
    class_speeds_kmh: Mapping[str, float] = field(default_factory=dict)  # 0 closes a class
    default_kmh: float = 30.0
    speeds_in_mph: bool = False
    ignore_oneway: bool = False


@dataclass(frozen=True, eq=False)
class _Column:
    """A value for each road, as the distinct spellings and which one each road has."""

    keys: list[str]
    code: Ints

    @classmethod
    def of(cls, values: list[Any]) -> _Column:
        codes: dict[Any, int] = {}
        code = np.array([codes.setdefault(_hashable(v), len(codes)) for v in values], dtype=int)
        keys, merged = np.unique([road_values.key_of(v) for v in codes], return_inverse=True)
        return cls(keys.tolist(), merged[code])

    def numbers(self, meaning: Callable[[str], Any]) -> Floats:
        """NaN where a spelling means None."""
        return np.array([meaning(key) for key in self.keys], dtype=float)[self.code]

    def where(self, test: Callable[[str], bool]) -> Bools:
        return self.numbers(test) == 1

    def keys_of(self, roads: Bools) -> list[str]:
        return [self.keys[code] for code in np.unique(self.code[roads])]


def _hashable(value: Any) -> Any:
    return ";".join(map(str, value)) if isinstance(value, (list, dict)) else value


def read_roads(
    layer: LayerInput, crs: Any, settings: RoadSettings, findings: Findings, progress: Progress
) -> RoadLines:
    fields = _fields(layer, settings)
    raw = read_raw_roads(layer, crs, sorted(set(fields.values())), progress)
    if raw.features == 0:
        raise InputError(
            tr(
                "The layer “{layer}” has no lines that can be placed on the districts' map. "
                "Choose a layer of roads, and check its coordinate reference system.",
                layer=layer.name,
            )
        )
    columns = _columns(raw, fields)
    classes, oneway = columns["ROAD_CLASS_FIELD"], columns["ONEWAY_FIELD"]
    is_osm = _is_osm(columns["highway"])
    listed_kmh = classes.numbers(settings.class_speeds_kmh.get)
    is_road = columns["highway"].where(lambda key: not is_osm or key in road_values.OSM_SPEEDS_KMH)
    is_open = np.where(np.isnan(listed_kmh), is_road, listed_kmh > 0)
    closed_key = road_values.closed_key(oneway.keys)
    is_open &= oneway.where(lambda key: key != closed_key)
    is_astray = ~(np.abs(raw.xy) < _FARTHEST_METRES).all(axis=1)
    is_open[raw.feature[raw.part[is_astray]]] = False
    _check_classes(layer, settings, classes, findings)
    speed = _speeds(layer, settings, fields, columns, is_open, findings)
    direction = _directions(layer, columns, is_open, findings) * (not settings.ignore_oneway)
    on_bridge = columns["BRIDGE_FIELD"].where(road_values.is_marked)
    level = np.where(columns["TUNNEL_FIELD"].where(road_values.is_marked), -1, on_bridge)
    _report(layer, raw, fields, is_open, direction, findings)
    used, road_class = np.unique(classes.code[is_open], return_inverse=True)
    class_of_feature = np.zeros(raw.features, dtype=int)
    class_of_feature[is_open] = road_class
    vertices = is_open[raw.feature[raw.part]]
    return RoadLines(
        raw.xy[vertices],
        raw.part[vertices],
        *(values[raw.feature] for values in (speed, direction, level, class_of_feature)),
        class_names=tuple(classes.keys[code] for code in used),
    )


def _fields(layer: LayerInput, settings: RoadSettings) -> dict[str, str]:
    """The chosen fields, and otherwise those with the usual names."""
    by_key = {folded(name): name for name in layer.field_names}
    osm = {"highway": "fclass", **{key: key for key in ("junction", "other_tags")}}
    return {
        **{role: by_key[key] for role, key in osm.items() if key in by_key},
        **({"highway": by_key["highway"]} if "highway" in by_key else {}),
        **usual_fields(layer.field_names),
        **{role: layer.field(name) for role, name in settings.fields.items()},
    }


def _columns(raw: RawRoads, fields: Mapping[str, str]) -> dict[str, _Column]:
    values = {role: raw.values[name] for role, name in fields.items()}
    packed = values.get("other_tags")
    tags = [road_values.osm_tags(str(text or "")) for text in packed] if packed else None
    columns = {}
    for role, tag in _OSM_TAGS.items():
        if tags and (role not in values or fields[role] == fields["other_tags"]):
            columns[role] = _Column.of([found.get(tag) for found in tags])
        elif role in values:
            columns[role] = _Column.of(values[role])
        else:
            columns[role] = _Column([""], np.zeros(raw.features, dtype=int))
    return columns


def _is_osm(highway: _Column) -> bool:
    """Judged by the values, since other layers may have a field of the same name."""
    known = highway.where(lambda k: k in road_values.OSM_SPEEDS_KMH or k in road_values.OSM_PATHS)
    return bool(known.sum() > 0.8 * highway.where(bool).sum())


def _check_classes(
    layer: LayerInput, settings: RoadSettings, classes: _Column, findings: Findings
) -> None:
    absent = [key for key in settings.class_speeds_kmh if key not in classes.keys]
    if not absent:
        return
    message = tr(
        "No road of “{layer}” has the class {absent}; its classes are: {classes}. Check the "
        "road class field and the table of speeds by class.",
        layer=layer.name,
        absent=listing(absent),
        classes=listing(filter(None, classes.keys), 20) or "–",
    )
    if len(absent) == len(settings.class_speeds_kmh):
        raise InputError(message)
    findings.warnings.append(message)


def _speeds(
    layer: LayerInput,
    settings: RoadSettings,
    fields: Mapping[str, str],
    columns: Mapping[str, _Column],
    is_open: Bools,
    findings: Findings,
) -> Floats:
    in_mph = settings.speeds_in_mph or "mph" in folded(fields.get("SPEED_FIELD", ""))
    stated = columns["SPEED_FIELD"].numbers(lambda key: road_values.speed_kmh(key, in_mph=in_mph))
    listed = columns["ROAD_CLASS_FIELD"].numbers(settings.class_speeds_kmh.get)
    is_chosen = "SPEED_FIELD" in settings.fields
    if is_chosen and np.isnan(stated).all():
        findings.warnings.append(
            tr(
                "The field “{field}” of “{layer}” holds no speeds. Choose another.",
                field=fields["SPEED_FIELD"],
                layer=layer.name,
            )
        )
    speed = _first_known(stated, listed) if is_chosen else _first_known(listed, stated)
    unknown = np.isnan(speed) & is_open
    usual = columns["highway"].numbers(road_values.OSM_SPEEDS_KMH.get)
    usual[:] = usual if _is_osm(columns["highway"]) else np.nan
    findings.summary["roads_with_assumed_speed"] = int(unknown.sum())
    if unknown.any():
        counts = {"count": number(unknown.sum()), "total": number(is_open.sum())}
        findings.warnings.append(
            tr(
                "{count} of {total} roads in “{layer}” have no speed, so {speed} km/h is assumed "
                "on them. Give a speed field or speeds by road class if you know better.",
                layer=layer.name,
                speed=number(settings.default_kmh),
                **counts,
            )
            if np.isnan(usual[unknown]).any()
            else tr(
                "{count} of {total} roads in “{layer}” have no speed, so a usual one for their "
                "OpenStreetMap class is assumed. Give speeds by road class if you know better.",
                layer=layer.name,
                **counts,
            )
        )
    return _first_known(speed, _first_known(usual, settings.default_kmh))


def _first_known(first: Floats, second: Floats | float) -> Floats:
    return np.where(np.isnan(first), second, first)


def _directions(
    layer: LayerInput, columns: Mapping[str, _Column], is_open: Bools, findings: Findings
) -> Ints:
    oneway = columns["ONEWAY_FIELD"]
    direction = oneway.numbers(road_values.direction)
    unknown = np.isnan(direction) & is_open
    if unknown.any():
        findings.warnings.append(
            tr(
                "{count} roads in “{layer}” have one-way values that are not understood "
                "({values}) and count as two-way. Use yes, no and -1, or F, T and B.",
                count=number(unknown.sum()),
                layer=layer.name,
                values=listing(oneway.keys_of(unknown)),
            )
        )
    if set(oneway.keys) - {""} == {"f", "t"}:
        findings.warnings.append(
            tr(
                "The one-way values of “{layer}” are read as F: only as drawn, and T: only "
                "against that. If they mean false and true, change them to no and yes.",
                layer=layer.name,
            )
        )
    implied = columns["junction"].where(lambda key: key in ("roundabout", "circular"))
    if _is_osm(columns["highway"]):
        implied |= columns["highway"].where(lambda key: key == "motorway")
    return np.where(implied & ~oneway.where(bool), 1, _first_known(direction, 0)).astype(int)


def _report(
    layer: LayerInput,
    raw: RawRoads,
    fields: Mapping[str, str],
    is_open: Bools,
    direction: Ints,
    findings: Findings,
) -> None:
    findings.summary.update(
        roads_read=raw.features + raw.without_line,
        roads_without_line=raw.without_line,
        roads_closed=int((~is_open).sum()),
        roads_one_way=int((direction[is_open] != 0).sum()),
        road_fields=sorted(set(fields.values())),
    )
    if not is_open.any():
        raise InputError(
            tr(
                "The layer “{layer}” has no road that vehicles may use. Choose another, or give "
                "its road classes a speed.",
                layer=layer.name,
            )
        )
    if raw.without_line:
        findings.warnings.append(
            tr(
                "{count} features of “{layer}” have no usable line and were left out.",
                count=number(raw.without_line),
                layer=layer.name,
            )
        )
