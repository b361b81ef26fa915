"""Small geometry helpers that work on shapely 1.8 and 2."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from scipy.interpolate import CubicSpline
from shapely.geometry import LineString
from shapely.ops import linemerge

Shape = Any


def curve(points_km: Sequence[tuple[float, float]], closed: bool = False) -> LineString:
    """A smooth line, in metres, through points given in kilometres."""
    points = 1000 * np.array([*points_km, points_km[0]] if closed else points_km)
    along = np.r_[0, np.hypot(*np.diff(points, axis=0).T).cumsum()]
    spline = CubicSpline(along, points, bc_type="periodic" if closed else "natural")
    return LineString(spline(np.linspace(0, along[-1], int(along[-1] / 30)))).simplify(2)


def meander(line: LineString, metres: float, wavelength: float, rng: np.random.Generator) -> Shape:
    """The line, swinging irregularly from side to side between the same two ends."""
    along = np.linspace(0, line.length, int(line.length / 30) + 3)
    corners = vertices(line)
    reached = np.r_[0, np.hypot(*np.diff(corners, axis=0).T).cumsum()]
    points = np.column_stack([np.interp(along, reached, axis) for axis in corners.T])
    heading = np.gradient(points, axis=0)
    sideways = heading[:, ::-1] * (-1, 1) / np.hypot(*heading.T)[:, None]
    swing = sum(
        share * np.sin(2 * np.pi * (along / (wavelength * stretch) + rng.random()))
        for share, stretch in ((0.6, 1.0), (0.5, 1.7), (0.18, 0.43))
    )
    taper = np.minimum(1, np.minimum(along, along[-1] - along) / (wavelength / 3))
    return LineString(points + sideways * (metres * swing * taper)[:, None]).simplify(3)


def vertices(line: Shape) -> np.ndarray:
    return np.array(list(line.coords))


def middle(shape: Shape) -> np.ndarray:
    return vertices(shape.representative_point())[0]


def parts(shape: Shape, kind: str) -> list[Shape]:
    pieces = getattr(shape, "geoms", [shape])
    return [piece for piece in pieces if piece.geom_type == kind and not piece.is_empty]


def lines_of(shape: Shape) -> list[LineString]:
    lines = parts(shape, "LineString")
    return parts(linemerge(lines), "LineString") if len(lines) > 1 else lines


def overshoot(line: LineString, metres: float = 3) -> LineString:
    """A line that ends on another may miss it by rounding; a slightly longer one crosses it."""
    points = vertices(line)
    for end, inner in ((0, 1), (-1, -2)):
        step = points[end] - points[inner]
        points[end] += metres * step / np.hypot(*step)
    return LineString(points)


def long_axis(polygon: Shape) -> float:
    """The direction, in radians, of the long side of the tightest rectangle around it."""
    sides = np.diff(vertices(polygon.minimum_rotated_rectangle.exterior), axis=0)[:2]
    dx, dy = sides[np.hypot(*sides.T).argmax()]
    return float(np.arctan2(dy, dx) % np.pi)


def direction(radians: float) -> np.ndarray:
    return np.array([np.cos(radians), np.sin(radians)])
