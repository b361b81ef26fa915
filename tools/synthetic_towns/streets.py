"""An irregular street network, cut by a river, and the true trips across it."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import connected_components, dijkstra
from scipy.spatial import Delaunay, cKDTree

from .traits import Traits

CLASSES = ("local", "collector", "arterial")
NOMINAL_KMH = np.array([30, 45, 60])


@dataclass(frozen=True, eq=False)
class Streets:
    xy: np.ndarray  # junctions, in km
    ends: np.ndarray  # streets × 2
    road_class: np.ndarray
    centres: np.ndarray  # junctions; the first is the old town
    radius: float
    km: np.ndarray  # of each street
    minutes: np.ndarray  # of each street, at its true cruising speed
    # Junctions × junctions. All streets are two-way.
    map_minutes: np.ndarray  # as the road layer has it
    trip_minutes: np.ndarray
    trip_km: np.ndarray
    towards: np.ndarray  # [goal, here]: the next junction


def lay_streets(traits: Traits, rng: np.random.Generator) -> Streets:
    radius = float(np.sqrt(traits.area / np.pi))
    xy = _junctions(traits.junctions, radius, rng)
    ends = _neighbours(xy)
    ends = ends[rng.random(len(ends)) > 0.12]
    xy, ends = _largest_part(xy, ends)
    xy, ends = _largest_part(xy, _cut_by_river(xy, ends, traits.bridges, radius, rng))
    km = np.linalg.norm(xy[ends[:, 0]] - xy[ends[:, 1]], axis=1)
    centres = _centres(xy, traits.centres, radius, rng)
    road_class = _classes(ends, km, centres, rng)

    nominal = 60 * km / NOMINAL_KMH[road_class]
    from_centre = np.linalg.norm(xy[ends].mean(axis=1) - xy[centres[0]], axis=1)
    jam = 1 + traits.departures.congestion * np.exp(-((from_centre / (0.35 * radius)) ** 2))
    minutes = nominal * jam / np.array(traits.departures.class_speeds)[road_class]
    trip_minutes, towards = dijkstra(_graph(ends, minutes), return_predecessors=True)
    np.fill_diagonal(towards, np.arange(len(xy)))
    on_map, trip_km = dijkstra(_graph(ends, nominal)), _route_lengths(xy, towards)
    return Streets(
        xy, ends, road_class, centres, radius, km, minutes, on_map, trip_minutes, trip_km, towards
    )


def _junctions(count: int, radius: float, rng: np.random.Generator) -> np.ndarray:
    """A shaken grid inside a lobed outline, with smaller blocks in the middle."""
    step = np.sqrt(np.pi / count)
    axis = np.arange(-1.6, 1.6, step)
    grid = (axis[:, None] + 1j * axis).ravel()
    grid += step * (rng.uniform(-0.35, 0.35, (len(grid), 2)) @ [1, 1j])
    lobes = sum(
        rng.uniform(0, 0.17) * np.cos(k * np.angle(grid) + rng.uniform(0, 7)) for k in (2, 3, 5)
    )
    grid = grid[np.abs(grid) < 1 + lobes]
    grid *= 0.65 + 0.35 * np.abs(grid)
    stretch = rng.uniform(1, 1.45)
    grid = radius * (grid.real * stretch + 1j * grid.imag / stretch)
    grid *= np.exp(1j * rng.uniform(0, np.pi))
    return np.column_stack([grid.real, grid.imag])


def _neighbours(xy: np.ndarray) -> np.ndarray:
    """The Gabriel graph, in which no two streets cross."""
    sides = Delaunay(xy).simplices[:, [0, 1, 1, 2, 2, 0]].reshape(-1, 2)
    ends = np.unique(np.sort(sides, axis=1), axis=0)
    half = np.linalg.norm(xy[ends[:, 0]] - xy[ends[:, 1]], axis=1) / 2
    clear = cKDTree(xy).query(xy[ends].mean(axis=1))[0] > half - 1e-9
    return ends[clear & (half < 3 * np.median(half))]


def _cut_by_river(
    xy: np.ndarray, ends: np.ndarray, bridges: int, radius: float, rng: np.random.Generator
) -> np.ndarray:
    turned = (xy @ [1, 1j]) * np.exp(1j * rng.uniform(0, 7)) / radius
    course = rng.uniform(0.1, 0.35) + 0.12 * np.sin(3 * turned.real + rng.uniform(0, 7))
    bank = turned.imag > course
    crossing = np.flatnonzero(bank[ends[:, 0]] != bank[ends[:, 1]])
    dry = np.delete(ends, crossing, axis=0)
    # A bridge to a dead end would leave a whole bank cut off.
    part = connected_components(_graph(dry, np.ones(len(dry)), len(xy)))[1]
    crossing = crossing[(np.bincount(part)[part[ends[crossing]]] > len(xy) / 50).all(axis=1)]
    crossing = crossing[np.argsort(turned.real[ends[crossing, 0]])]
    along = (np.arange(bridges) + rng.uniform(0.3, 0.7, bridges)) / bridges
    return np.vstack([dry, ends[np.unique(crossing[(along * len(crossing)).astype(int)])]])


def _largest_part(xy: np.ndarray, ends: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    part = connected_components(_graph(ends, np.ones(len(ends)), len(xy)))[1]
    kept = part == np.bincount(part).argmax()
    return xy[kept], (np.cumsum(kept) - 1)[ends[kept[ends[:, 0]]]]


def _centres(xy: np.ndarray, count: int, radius: float, rng: np.random.Generator) -> np.ndarray:
    chosen = [int(cKDTree(xy).query(rng.normal(0, 0.12 * radius, 2))[1])]
    while len(chosen) < count:
        apart = np.minimum(cKDTree(xy[chosen]).query(xy)[0], 0.7 * radius) ** 4
        chosen.append(rng.choice(len(xy), p=apart / apart.sum()))
    return np.array(chosen)


def _classes(
    ends: np.ndarray, km: np.ndarray, centres: np.ndarray, rng: np.random.Generator
) -> np.ndarray:
    """Main roads grow along the routes between centres, and lesser ones feed them."""
    road_class, count = np.zeros(len(ends), int), ends.max() + 1
    street = {frozenset(pair): index for index, pair in enumerate(ends.tolist())}
    main = [(a, b) for a in centres for b in centres if a < b]
    main += [(centres[0], b) for b in rng.integers(0, count, 4)]
    for level, routes in ((2, main), (1, rng.integers(0, count, (25, 2)))):
        for goal, here in routes:
            graph = _graph(ends, km * np.where(road_class, 0.8, 1))
            towards = dijkstra(graph, indices=goal, return_predecessors=True)[1]
            while here != goal:
                index = street[frozenset((here, towards[here]))]
                road_class[index], here = max(road_class[index], level), towards[here]
    return road_class


def _route_lengths(xy: np.ndarray, towards: np.ndarray) -> np.ndarray:
    """By pointer doubling: each pass adds a stretch of twice as many streets."""
    places = xy @ [1, 1j]
    km = np.abs(places[towards] - places)
    while (towards != np.arange(len(xy))[:, None]).any():
        km += np.take_along_axis(km, towards, axis=1)
        towards = np.take_along_axis(towards, towards, axis=1)
    return km


def _graph(ends: np.ndarray, weights: np.ndarray, count: int | None = None) -> csr_matrix:
    count = count or ends.max() + 1
    one_way = csr_matrix((weights, tuple(ends.T)), shape=(count, count))
    return one_way + one_way.T
