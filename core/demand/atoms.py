"""The ways to cut a region into atoms."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from shapely.ops import unary_union

from ..arrays import Ints
from ..places import CallLocations
from ..privacy.blurring import blurred
from ..privacy.squares import places_by_atom
from ..progress import SILENT, Progress
from ..text import tr
from .areas import Area, check_atom_count
from .merging import merge_groups
from .shapes import Shape, boxes_near, boxes_of, locate, polygonal
from .tilings import cluster_centres, hexagons, voronoi_cells

ATOM_METHODS = ("districts", "merged", "clusters", "hexagons")
BLURRED_CLUSTERS = "clusters_blurred"  # in the summary, unless the first release drew them
_LEAST_SQUARE_METRES = 1.0


@dataclass(frozen=True)
class AtomPlan:
    method: str = "districts"
    min_calls: float = 30
    clusters: int = 100
    hexagon_metres: float = 1000  # between the centres of neighbours


def make_atoms(
    districts: Sequence[Area],
    calls: CallLocations,
    plan: AtomPlan,
    progress: Progress = SILENT,
    *,
    are_real: bool = True,
) -> tuple[list[Area], Ints]:
    """The atoms, and the atom of each of the calls, which come with their districts."""
    if plan.method == "districts":
        check_atom_count(len(districts))
        return list(districts), calls.atom
    if plan.method == "merged":
        return _merged(districts, calls, plan.min_calls, progress)
    shapes = [district.shape for district in districts]
    if plan.method == "clusters":
        check_atom_count(plan.clusters)
        # A cell's borders give its centre away, and that of a cluster of one is the call.
        places = blurred(shapes, calls).places if are_real else calls
        count = min(plan.clusters, int(places_by_atom(calls, len(shapes)).sum()))
        centres = cluster_centres(places.xy, places.weight, count, progress)
        cells = voronoi_cells(centres, boxes_of(shapes))
    else:
        cell_area = math.sqrt(3) / 2 * plan.hexagon_metres**2
        check_atom_count(sum(shape.area for shape in shapes) / cell_area)
        cells = hexagons(shapes, plan.hexagon_metres)
    atoms = _clipped(cells, districts, plan.method, progress)
    check_atom_count(len(atoms))
    return atoms, locate([atom.shape for atom in atoms], calls.xy, math.inf)[0]


def _merged(
    districts: Sequence[Area], calls: CallLocations, min_calls: float, progress: Progress
) -> tuple[list[Area], Ints]:
    counts = np.bincount(calls.atom, calls.weight, len(districts)).astype(float)
    groups = merge_groups([district.shape for district in districts], counts, min_calls, progress)
    check_atom_count(len(groups))
    atom_of_district = np.empty(len(districts), dtype=np.int32)
    atoms = []
    for index, group in enumerate(groups):
        atom_of_district[group] = index
        members = [districts[at] for at in sorted(group, key=lambda at: -counts[at])]
        name = members[0].name if len(group) == 1 else f"{members[0].name} +{len(group) - 1}"
        shape = unary_union([member.shape for member in members])
        atoms.append(Area(name, shape, _total([member.population for member in members])))
    return atoms, atom_of_district[calls.atom]


def _clipped(
    cells: Sequence[Shape], districts: Sequence[Area], method: str, progress: Progress
) -> list[Area]:
    """The cells' parts inside the districts, whose people are shared out by area."""
    boxes = boxes_of([district.shape for district in districts])
    atoms: list[Area] = []
    for done, cell in enumerate(cells):
        progress.update(done / len(cells))
        near = [districts[at] for at in boxes_near(boxes, cell.bounds)]
        cuts = [(district, polygonal(cell.intersection(district.shape))) for district in near]
        cuts = [(district, piece) for district, piece in cuts if not piece.is_empty]
        if sum(piece.area for _, piece in cuts) < _LEAST_SQUARE_METRES:
            continue
        people = [
            district.population and district.population * piece.area / district.shape.area
            for district, piece in cuts
        ]
        count = len(atoms) + 1
        name = tr("Cluster {n}", n=count) if method == "clusters" else tr("Cell {n}", n=count)
        atoms.append(Area(name, unary_union([piece for _, piece in cuts]), _total(people)))
    return atoms


def _total(populations: Sequence[float | None]) -> float | None:
    known = [people for people in populations if people is not None]
    return sum(known) if known else None
