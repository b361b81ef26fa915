"""Points and lines as WKB, without making a geometry object for each."""

from __future__ import annotations

import struct
from collections.abc import Sequence
from typing import Any

import numpy as np

from ...core.arrays import Floats


def point(xy: Any) -> bytes:
    return struct.pack("<BIdd", 1, 1, *xy)


def line(vertices_xy: Any) -> bytes:
    return struct.pack("<BII", 1, 2, len(vertices_xy)) + np.asarray(vertices_xy, "<f8").tobytes()


def multi_line(lines_xy: Sequence[Floats] | Floats) -> bytes:
    return struct.pack("<BII", 1, 5, len(lines_xy)) + b"".join(map(line, lines_xy))
