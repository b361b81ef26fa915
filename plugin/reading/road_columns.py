"""The values of a road layer by meaning, whether fields or packed tags hold them."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...core.arrays import Bools, Floats, Ints
from ...core.study.notes import Topic, rank_by_share
from ...core.text import trn
from .layer import LayerInput
from .road_layer import RawRoads
from .road_tags import PACKED_FIELDS, is_packed, unpacked
from .road_values import OSM_PATHS, OSM_SPEEDS_KMH, key_of, name_key

OSM_FIELDS = ("highway", "fclass", "junction", "subtype", "osmid")
_OTHER_WAYS = {"othertags", "waterway", "railway"}


@dataclass(frozen=True, eq=False)
class RoadColumn:
    """A value for each road, as the distinct spellings and which one each road has."""

    keys: list[str]
    code: Ints

    @classmethod
    def of(cls, values: list[Any]) -> RoadColumn:
        codes: dict[Any, int] = {}
        code = np.array([codes.setdefault(_hashable(v), len(codes)) for v in values], dtype=int)
        return cls(list(codes), code).respelled(key_of)

    def respelled(self, spelling: Callable[[Any], str]) -> RoadColumn:
        keys = [spelling(key) for key in self.keys]
        position = {key: at for at, key in enumerate(sorted(set(keys)))}
        return RoadColumn(list(position), np.array([position[k] for k in keys], int)[self.code])

    def numbers(self, meaning: Callable[[str], Any]) -> Floats:
        """NaN where a spelling means None."""
        return np.array([meaning(key) for key in self.keys], dtype=float)[self.code]

    def where(self, test: Callable[[str], bool]) -> Bools:
        return self.numbers(test) == 1

    def keys_of(self, roads: Bools) -> list[str]:
        return [self.keys[code] for code in np.unique(self.code[roads])]


@dataclass(frozen=True, eq=False)
class RoadColumns:
    speed: RoadColumn
    road_class: RoadColumn
    bridge: RoadColumn
    tunnel: RoadColumn
    junction: RoadColumn
    highway: RoadColumn  # OpenStreetMap's class; blank in other layers
    is_other_way: Bools  # rivers, railways and the like
    has_all_tags: bool  # so that a tag which a road lacks is known to be absent
    ends_are_junctions: bool  # as in OpenStreetMap, until its ways are split at crossings
    by_field: Mapping[str, RoadColumn]  # with the tag `oneway`, unless a field has that name


def road_columns(
    layer: LayerInput,
    raw: RawRoads,
    fields: Mapping[str, str],
    class_speeds_kmh: Mapping[str, float],
    warnings: list[str],
) -> RoadColumns:
    packed = {
        key: name
        for key, name in fields.items()
        if key in PACKED_FIELDS and is_packed(key, raw.values[name])
    }
    tags = _tags(layer.name, packed, raw, warnings)
    blank = RoadColumn([""], np.zeros(raw.features, dtype=int))
    by_field = {
        name: RoadColumn.of(values)
        for name, values in raw.values.items()
        if name not in packed.values() and name != fields.get("osmid")
    }

    def column(tag: str, *roles: str) -> RoadColumn:
        name = next((fields[role] for role in roles if role in fields), None)
        if name in by_field:
            return by_field[name]
        return RoadColumn.of([road.get(tag) for road in tags]) if tags else blank

    def slowest(key: str) -> str:
        """Of a list of classes: steps among them bar the whole line."""
        parts = [key] if key in class_speeds_kmh else [part.strip() for part in key.split(";")]
        return min(parts, key=lambda part: kmh.get(part, math.inf))

    kmh = {**OSM_SPEEDS_KMH, **dict.fromkeys(OSM_PATHS, 0.0), **class_speeds_kmh}
    highway = column("highway", "highway", "fclass", "ROAD_CLASS_FIELD").respelled(slowest)
    is_not_road = column("subtype", "subtype").where(("rail", "water").__contains__)
    # Judged by the values, since other layers may have a field of the same name.
    is_known = highway.where(lambda key: key in OSM_SPEEDS_KMH or key in OSM_PATHS)
    is_stated = highway.where(lambda key: key not in ("", "unknown")) & ~is_not_road
    is_osm = bool(is_known.sum() > 0.8 * is_stated.sum())
    names = set(map(name_key, layer.field_names))
    has_other_ways = is_osm and bool(names & _OTHER_WAYS)
    ids, is_osmnx = raw.values.get(fields.get("osmid", ""), []), {"u", "v"} <= names
    oneway = {fields.get("ONEWAY_FIELD", "oneway"): column("oneway")} if tags else {}
    return RoadColumns(
        speed=column("maxspeed", "SPEED_FIELD"),
        road_class=column("highway", "ROAD_CLASS_FIELD").respelled(slowest),
        bridge=column("bridge", "BRIDGE_FIELD"),
        tunnel=column("tunnel", "TUNNEL_FIELD"),
        junction=column("junction", "junction"),
        highway=highway if is_osm else blank,
        is_other_way=is_not_road | (has_other_ways & ~highway.where(bool)),
        has_all_tags=has_other_ways,
        ends_are_junctions=bool(ids) and (len(set(map(str, ids))) == len(ids) or is_osmnx),
        by_field={**oneway, **by_field},
    )


def _tags(
    layer_name: str, packed: Mapping[str, str], raw: RawRoads, warnings: list[str]
) -> list[dict[str, str]]:
    tags: list[dict[str, str]] = [{} for _ in range(raw.features if packed else 0)]
    for key, name in packed.items():
        found = unpacked(key, raw.values[name])
        for road, more in zip(tags, found):
            road.update(more or {})
        if None in found:
            warnings.append(
                Topic.ANALYST.note(
                    trn(
                        "The field “{field}” of “{layer}” is not used for {count} road, where it "
                        "does not hold Overture's rules as JSON.",
                        "The field “{field}” of “{layer}” is not used for {count} roads, where it "
                        "does not hold Overture's rules as JSON.",
                        found.count(None),
                        field=name,
                        layer=layer_name,
                    ),
                    rank=rank_by_share(found.count(None) / len(found), 0.25),
                )
            )
    return tags


def _hashable(value: Any) -> Any:
    return str(value) if isinstance(value, (list, dict)) else value
