"""Districts and atoms as shapes with names and people."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from shapely.ops import unary_union

from ..errors import InputError
from ..places import Atom
from ..text import folded, number, tr
from .shapes import Shape, boxes_near, boxes_of, polygonal

MAX_ATOMS = 5_000
_SLIVER_SHARE = 1e-3


@dataclass(frozen=True, eq=False)
class Area:
    name: str
    shape: Shape
    population: float | None = None


def check_atom_count(count: float) -> None:
    if count > MAX_ATOMS:
        raise InputError(
            tr(
                "That would make about {count} districts, and the limit is {limit}. Merge "
                "districts, or choose fewer clusters or larger hexagons.",
                count=number(count),
                limit=number(MAX_ATOMS),
            )
        )


def without_overlaps(areas: Sequence[Area]) -> tuple[list[Area], list[str], list[str]]:
    """Shared ground goes to the smaller area, so that one drawn inside another survives.

    Also gives the names of those that lost some ground, and of those that lost all of it.
    """
    shapes = [area.shape for area in areas]
    boxes = boxes_of(shapes)
    rank = np.argsort(np.argsort([round(shape.area) for shape in shapes], kind="stable"))
    kept, trimmed, covered = [], [], []
    for index, area in enumerate(areas):
        smaller = [shapes[at] for at in boxes_near(boxes, boxes[index]) if rank[at] < rank[index]]
        rivals = [shape for shape in smaller if area.shape.intersection(shape).area > 0.01]
        left = polygonal(area.shape.difference(unary_union(rivals))) if rivals else area.shape
        if left.area < _SLIVER_SHARE * area.shape.area:
            covered.append(area.name)
            continue
        if left.area < (1 - _SLIVER_SHARE) * area.shape.area:
            trimmed.append(area.name)
        kept.append(replace(area, shape=left))
    return kept, trimmed, covered


def as_atoms(areas: Sequence[Area]) -> tuple[Atom, ...]:
    """A name that is taken gets a number, as in “Centro (2)”."""
    names = {folded(area.name) for area in areas}
    last_copy: dict[str, int] = {}
    atoms = []
    for area in areas:
        key, name = folded(area.name), area.name
        copy = last_copy.get(key, 0) + 1
        while copy > 1 and folded(name) in names:
            name = f"{area.name} ({copy})"
            copy += folded(name) in names
        last_copy[key] = copy
        names.add(folded(name))
        atoms.append(Atom(name, area.shape.wkb, area.population))
    return tuple(atoms)
