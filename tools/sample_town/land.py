"""Divides the municipality into estates, as developers would, and groups them into districts."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.cluster.vq import kmeans2
from scipy.sparse.csgraph import dijkstra
from shapely.geometry import LineString, Point, Polygon
from shapely.ops import nearest_points, polygonize, split, unary_union

from . import plan
from .shapes import Shape, curve, direction, lines_of, long_axis, meander, middle, overshoot, parts

VILLAGE_XY = 1000 * np.array(plan.VILLAGE)


@dataclass(frozen=True, eq=False)
class Land:
    river: LineString
    main_roads: list[LineString]  # in the order of plan.MAIN_ROADS
    fences: list[LineString]  # between estates
    built: list[Polygon]
    rural: list[Polygon]


def divide_land(rng: np.random.Generator) -> Land:
    boundary = Polygon(meander(curve(plan.BOUNDARY, closed=True), 170, 1900, rng).coords).buffer(0)
    river = meander(curve(plan.RIVER), 330, 2100, rng)
    main_roads = _main_roads()
    frame = [boundary.exterior, river, *main_roads]
    fences = [fence for face in _faces(frame, boundary) for fence in _fences(face, rng)]
    estates = _faces(frame + fences, boundary)
    is_built = [_outskirts_km(middle(estate)) < rng.normal(0, 0.12) for estate in estates]
    built = [e for e, chosen in zip(estates, is_built) if chosen]
    rural = [e for e, chosen in zip(estates, is_built) if not chosen]
    return Land(river, main_roads, fences, built, rural)


def districts_of(land: Land, rng: np.random.Generator) -> dict[str, Shape]:
    in_village = [np.hypot(*(middle(e) - VILLAGE_XY)) < 1200 for e in land.built + land.rural]
    village = [e for e, inside in zip(land.built + land.rural, in_village) if inside]
    town = [e for e in land.built if not any(e is other for other in village)]
    rural = [e for e in land.rural if not any(e is other for other in village)]
    urban_shapes = _group(town, len(plan.URBAN_NAMES), land.river, rng)
    rural_shapes = _group(rural, len(plan.RURAL_NAMES), land.river, rng)
    return {
        **dict(zip(plan.URBAN_NAMES, urban_shapes)),
        plan.VILLAGE_NAME: unary_union(village),
        **dict(zip(plan.RURAL_NAMES, rural_shapes)),
    }


def _main_roads() -> list[LineString]:
    roads: list[LineString] = []
    for _, _, (first, *between, last) in plan.MAIN_ROADS:
        roads.append(overshoot(curve([_joined(first, roads), *between, _joined(last, roads)])))
    return roads


def _joined(end_km: tuple[float, float], roads: list[LineString]) -> tuple[float, float]:
    end = Point(1000 * end_km[0], 1000 * end_km[1])
    for road in roads:
        if road.distance(end) < 300:
            junction = nearest_points(road, end)[0]
            return junction.x / 1000, junction.y / 1000
    return end_km


def _outskirts_km(xy: np.ndarray) -> float:
    """How far outside the built-up area a place is; negative inside it."""
    discs = np.array(plan.BUILT_UP)
    return float((np.hypot(*(discs[:, :2] - xy / 1000).T) - discs[:, 2]).min())


def _faces(lines: list[Shape], boundary: Polygon) -> list[Polygon]:
    faces = [f for f in polygonize(unary_union(lines)) if boundary.contains(Point(middle(f)))]
    return sorted(faces, key=lambda face: tuple(middle(face)))


def _fences(estate: Polygon, rng: np.random.Generator) -> list[LineString]:
    """Halves the estate across its length until the pieces are small enough."""
    centre = middle(estate)
    outskirts_km = max(0.0, _outskirts_km(centre) - 0.5)
    largest_km2 = 0.4 if np.hypot(*(centre - VILLAGE_XY)) < 1300 else 0.75 + 1.2 * outskirts_km
    if estate.area < 1e6 * largest_km2:
        return []
    axis = long_axis(estate)
    through = np.array(estate.centroid.coords[0])
    through += direction(axis) * rng.normal(0, 0.08) * estate.area**0.5
    across = 9000 * direction(axis + np.pi / 2 + rng.normal(0, 0.13))
    knife = LineString([through - across, through + across])
    if _outskirts_km(through) > 0.3:
        knife = meander(knife, 80, 1500, rng)
    fences = [overshoot(line) for line in lines_of(knife.intersection(estate))]
    pieces = parts(split(estate, knife), "Polygon")
    return fences + [fence for piece in pieces for fence in _fences(piece, rng)]


def _group(
    estates: list[Polygon], count: int, river: Shape, rng: np.random.Generator
) -> list[Shape]:
    """Joins neighbouring estates on the same bank; the groups come from the centre outwards."""
    xy = np.array([middle(estate) for estate in estates])
    # Stretching the centre gives it more, and so smaller, districts.
    stretched = xy / np.hypot(*xy.T)[:, None] ** 0.25
    weighted = np.repeat(stretched, [1 + int(e.area / 1e5) for e in estates], axis=0)
    start = stretched[_spread(stretched, count, rng)]
    centres, _ = kmeans2(weighted, start, minit="matrix", iter=30)
    seeds = [np.hypot(*(stretched - centre).T).argmin() for centre in centres]
    steps = np.hypot(*(xy[:, None] - xy).T)
    water = river.buffer(5)
    for a, b in zip(*np.triu_indices(len(estates), 1)):
        if steps[a, b] > 3000 or not _are_neighbours(estates[a], estates[b], water):
            steps[a, b] = steps[b, a] = 20 * steps[a, b]
    owners = dijkstra(steps, indices=seeds).argmin(axis=0)
    groups = [unary_union([e for e, o in zip(estates, owners) if o == at]) for at in range(count)]
    return sorted(groups, key=lambda group: group.centroid.distance(Point(0, 0)))


def _spread(xy: np.ndarray, count: int, rng: np.random.Generator) -> list[int]:
    chosen = [int(rng.integers(len(xy)))]
    while len(chosen) < count:
        chosen.append(int(np.hypot(*(xy[chosen][:, None] - xy).T).min(axis=1).argmax()))
    return chosen


def _are_neighbours(one: Polygon, other: Polygon, water: Polygon) -> bool:
    return one.intersects(other) and one.intersection(other).difference(water).length > 40
