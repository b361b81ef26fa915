"""The values of a road layer by meaning, whether fields or OpenStreetMap's tags hold them."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...core.arrays import Bools, Floats, Ints
from ...core.text import folded
from .layer import LayerInput
from .road_fields import usual_fields
from .road_layer import RawRoads
from .road_values import OSM_PATHS, OSM_SPEEDS_KMH, key_of, osm_tags

_OSM_FIELDS = ("highway", "fclass", "junction", "other_tags")
_OTHER_WAYS = ("other_tags", "waterway", "railway")


@dataclass(frozen=True, eq=False)
class RoadColumn:
    """A value for each road, as the distinct spellings and which one each road has."""

    keys: list[str]
    code: Ints

    @classmethod
    def of(cls, values: list[Any]) -> RoadColumn:
        codes: dict[Any, int] = {}
        code = np.array([codes.setdefault(_hashable(v), len(codes)) for v in values], dtype=int)
        keys, merged = np.unique([key_of(value) for value in codes], return_inverse=True)
        return cls(keys.tolist(), merged[code])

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
    oneway: RoadColumn
    bridge: RoadColumn
    tunnel: RoadColumn
    junction: RoadColumn
    highway: RoadColumn  # OpenStreetMap's class; blank in other layers
    has_other_ways: bool  # rivers, railways and the like, which have no class


def fields_to_read(layer: LayerInput, chosen: Mapping[str, str]) -> dict[str, str]:
    """The chosen fields, and otherwise those with the usual names, by parameter or tag."""
    return {
        **{folded(name): name for name in layer.field_names if folded(name) in _OSM_FIELDS},
        **usual_fields(layer.field_names),
        **{parameter: layer.field(name) for parameter, name in chosen.items()},
    }


def road_columns(layer: LayerInput, raw: RawRoads, fields: Mapping[str, str]) -> RoadColumns:
    packed = fields.get("other_tags")
    tags = [osm_tags(str(text or "")) for text in raw.values[packed]] if packed else []
    blank = RoadColumn([""], np.zeros(raw.features, dtype=int))

    def column(tag: str, *roles: str) -> RoadColumn:
        name = next((fields[role] for role in roles if role in fields), packed)
        if name is None:
            return blank
        return RoadColumn.of([t.get(tag) for t in tags] if name == packed else raw.values[name])

    highway = column("highway", "highway", "fclass", "ROAD_CLASS_FIELD")
    # Judged by the values, since other layers may have a field of the same name.
    is_known = highway.where(lambda key: key in OSM_SPEEDS_KMH or key in OSM_PATHS)
    is_osm = bool(is_known.sum() > 0.8 * highway.where(bool).sum())
    return RoadColumns(
        speed=column("maxspeed", "SPEED_FIELD"),
        road_class=column("highway", "ROAD_CLASS_FIELD"),
        oneway=column("oneway", "ONEWAY_FIELD"),
        bridge=column("bridge", "BRIDGE_FIELD"),
        tunnel=column("tunnel", "TUNNEL_FIELD"),
        junction=column("junction", "junction"),
        highway=highway if is_osm else blank,
        has_other_ways=is_osm and any(folded(name) in _OTHER_WAYS for name in layer.field_names),
    )


def _hashable(value: Any) -> Any:
    return ";".join(map(str, value)) if isinstance(value, (list, dict)) else value
