"""Draws the streets: main roads, collectors between estates, and a grid inside each."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from shapely.geometry import LineString, Polygon
from shapely.ops import unary_union

from . import plan
from .land import Land
from .shapes import Shape, direction, lines_of, long_axis, middle, overshoot, parts

_FLOOD_PLAIN_METRES = 150
_OLD_TOWN_METRES = 1150
_OLD_TOWN_RADIANS = 1.29


@dataclass(frozen=True, eq=False)
class Street:
    line: LineString
    road_class: str
    name: str | None = None
    one_way: bool = False  # in the direction in which it is drawn


def draw_streets(land: Land, rng: np.random.Generator) -> list[Street]:
    flood_plain = land.river.buffer(_FLOOD_PLAIN_METRES, 6)
    built_up = unary_union(land.built).buffer(2, 1)
    streets = [
        Street(line, road_class, name)
        for line, (name, road_class, _) in zip(land.main_roads, plan.MAIN_ROADS)
    ]
    streets += _streets(flood_plain.exterior.intersection(built_up), "collector")
    for fence in land.fences:
        on_land = fence.difference(flood_plain)
        streets += _streets(on_land.intersection(built_up), "collector")
        if rng.random() < 0.6:
            streets += _streets(on_land.difference(built_up), "track")
    for estate in land.built:
        for plot in parts(estate.difference(flood_plain), "Polygon"):
            if plot.area > 30_000:
                streets += _grid(plot, rng)
    return streets


def _streets(shape: Shape, road_class: str, one_way: bool = False) -> list[Street]:
    lines = [line for line in lines_of(shape) if line.length > 40]
    return [Street(overshoot(line.simplify(0.5)), road_class, None, one_way) for line in lines]


def _grid(plot: Polygon, rng: np.random.Generator) -> list[Street]:
    centre = middle(plot)
    in_old_town = bool(np.hypot(*centre) < _OLD_TOWN_METRES)
    if in_old_town:
        centre, axis, block, bend = np.zeros(2), _OLD_TOWN_RADIANS, (110.0, 110.0), 0.0
    else:
        axis = long_axis(plot) + rng.choice([0, np.pi / 2, 0.6], p=[0.5, 0.38, 0.12])
        block = (rng.uniform(75, 105), rng.uniform(140, 220))
        bend = rng.uniform(35, 70) if rng.random() < 0.3 else 0.0
    wavelengths, phases = rng.uniform(130, 200, 2), rng.uniform(0, 2 * np.pi, 2)
    along = np.arange(-2200, 2200, 40.0)
    streets = []
    for spacing, heading in zip(block, (axis, axis + np.pi / 2)):
        for number in range(-int(2200 / spacing), int(2200 / spacing)):
            offset = direction(heading + np.pi / 2) * (number + 0.5) * spacing
            points = offset + np.outer(along, direction(heading))
            points += centre + bend * np.sin(points[:, ::-1] / wavelengths + phases)
            line = LineString(points[:: 1 if number % 2 else -1]).simplify(2)
            streets += _streets(line.intersection(plot), "local", in_old_town)
    return streets
