"""Small road networks for tests. At the default 60 km/h, a kilometre takes a minute."""

import numpy as np

from hypercube_ems.core.roads.building import build_network
from hypercube_ems.core.roads.router import Router
from hypercube_ems.core.roads.segments import RoadLines


def road(*xy, kmh=60.0, direction=0, level=0, road_class=0):
    return xy, kmh, direction, level, road_class


def built(*roads, **options):
    shapes, *values = zip(*roads)
    lines = RoadLines(
        np.array([xy for shape in shapes for xy in shape], dtype=float),
        np.repeat(np.arange(len(shapes)), [len(shape) for shape in shapes]),
        *map(np.array, values),
        class_names=tuple(f"class {n}" for n in range(max(values[-1]) + 1)),
    )
    return build_network(lines, **options)


def trip(network, start, end):
    return float(Router(network, np.array([end], dtype=float)).minutes_to_points([start])[0, 0])


def random_streets(seed, side=8):
    """A crooked grid with bends, missing and one-way streets, and three classes of road."""
    rng = np.random.default_rng(seed)
    corner = 200.0 * np.indices((side, side)).transpose(1, 2, 0)
    corner += rng.uniform(-30, 30, corner.shape)
    roads = []
    for rows in (corner, corner.transpose(1, 0, 2)):
        for start, end in zip(rows[:, :-1].reshape(-1, 2), rows[:, 1:].reshape(-1, 2)):
            kind, bend = int(rng.integers(3)), (start + end) / 2 + rng.uniform(-20, 20, 2)
            values = {"kmh": 20.0 * (kind + 1), "road_class": kind}
            if rng.random() < 0.85:
                direction = int(rng.choice([0, 0, 0, 0, 1, -1]))
                roads.append(road(start, bend, end, direction=direction, **values))
    return roads
