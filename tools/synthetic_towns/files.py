"""Ordinary files in longitude and latitude."""

from __future__ import annotations

import csv
import json
from collections.abc import Iterable
from pathlib import Path
from typing import Any

import numpy as np
from scipy.spatial import Voronoi

_ORIGIN = np.array([15.0, 45.0])
_KM_PER_DEGREE = np.array([78.847, 111.132])  # on WGS 84, at the origin


def degrees(xy: np.ndarray) -> np.ndarray:
    return np.round(_ORIGIN + xy / _KM_PER_DEGREE, 6)


def write_layer(path: Path, kind: str, features: Iterable[tuple[np.ndarray, dict]]) -> None:
    listed = [
        {
            "type": "Feature",
            "properties": properties,
            "geometry": {"type": kind, "coordinates": degrees(xy).tolist()},
        }
        for xy, properties in features
    ]
    path.write_text(json.dumps({"type": "FeatureCollection", "features": listed}), "utf-8")


def write_table(path: Path, columns: dict[str, Any], xy: np.ndarray) -> None:
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file)
        writer.writerow([*columns, "longitude", "latitude"])
        writer.writerows(zip(*columns.values(), *degrees(xy).T.tolist()))


def outlines(middles: np.ndarray, within: np.ndarray) -> list[np.ndarray]:
    """Voronoi polygons, which mirror images of the middles close at the box around `within`."""
    points = [middles]
    for axis in (0, 1):
        for edge in (within[:, axis].min() - 0.2, within[:, axis].max() + 0.2):
            points.append(middles.copy())
            points[-1][:, axis] = 2 * edge - middles[:, axis]
    diagram = Voronoi(np.vstack(points))
    polygons = []
    for middle, region in zip(middles, diagram.point_region):
        ring = diagram.vertices[diagram.regions[region]]
        ring = ring[np.argsort(np.angle((ring - middle) @ [1, 1j]))]
        polygons.append(np.vstack([ring, ring[:1]])[None])
    return polygons
