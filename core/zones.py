"""Sums a study's figures to other polygons than its atoms, such as council districts."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.sparse import coo_matrix, csr_matrix
from shapely import wkb
from shapely.geometry import Point
from shapely.ops import nearest_points

from .arrays import Bools, Floats, Ints, ratio, sums_by
from .demand.areas import Area, as_atoms
from .demand.shapes import Shape, boxes_near, boxes_of, contains, locate
from .errors import InputError
from .performance import CallMeasures, Performance
from .places import Atom, CallLocations
from .privacy import FEWEST
from .privacy.squares import places_by_atom
from .study.study import Study
from .text import tr

_SLIVER = 1e-3  # of an atom, or of a zone
_INSET_METRES = 1.0
_LEAST_REST = 0.25  # of an atom's ground: on less, its few remaining calls would be pinned down


@dataclass(frozen=True, eq=False)
class Zoning:
    """Pieces of atoms, each in one zone. The index after the last zone stands for none."""

    zones: tuple[Atom, ...]
    atom: Ints  # by piece
    zone: Ints
    share: Floats  # of its atom's calls
    is_by_point: bool  # the pieces are the study's demand points
    is_outside: Bools  # by zone: it has no part of the region
    is_withheld: Bools  # by zone, and for the calls in none: they come from too few places

    def share_in_no_zone(self, rates: Floats) -> float:
        """Given call types × atoms. NaN if it is withheld."""
        calls = rates.sum(axis=0)[self.atom] * self.share
        share = float(ratio(calls[self.zone == len(self.zones)].sum(), calls.sum(), 0.0))
        return np.nan if self.is_withheld[-1] else share

    def summed(
        self, performance: Performance, call_type: int | None = None
    ) -> tuple[Floats, CallMeasures]:
        """By zone: the calls per hour, and what they get."""
        cells = performance.system.cells_in_use if performance.by_cell else None
        source, part, share = performance, self.atom, self.share
        if cells is not None and self.is_by_point:
            source, part = performance.fine, cells.of_point
        rates = performance.system.rates[:, self.atom] * share
        is_told = ~self.is_withheld[self.zone] & (self.zone < len(self.zones))
        pieces = np.flatnonzero(is_told)
        shape = (len(self.zones), len(part))
        members = csr_matrix((np.ones(len(pieces)), (self.zone[pieces], pieces)), shape)
        calls = (members @ rates.T).T
        # As in an atom, a type with no calls shows what one would get.
        has_calls = np.column_stack([calls > 0, np.ones(len(calls), dtype=bool)])
        weights = np.where(has_calls[:, self.zone], rates, share)
        by_type = source.calls.pooled(lambda values: (members @ (values[:, part] * weights).T).T)
        mix = np.where(calls.any(axis=0), calls, rates.sum(axis=1, keepdims=True))
        if call_type is not None:
            mix = np.zeros_like(mix)
            mix[call_type], calls = 1.0, calls[[call_type]]
        return np.where(self.is_withheld[:-1], np.nan, calls.sum(axis=0)), by_type.averaged(mix, 0)


def check_has_map(study: Study) -> None:
    if not study.has_map:
        raise InputError(
            tr("This study has no map, so its figures cannot be summed to other polygons.")
        )


def zoning(study: Study, areas: Sequence[Area]) -> Zoning:
    """The areas are in the study's CRS, and do not overlap."""
    atoms, shapes = [wkb.loads(atom.wkb) for atom in study.atoms], [area.shape for area in areas]
    ground = _ground_shares(atoms, shapes)
    is_outside = np.bincount(ground.col, minlength=len(areas) + 1)[:-1] == 0
    if is_outside.all():
        raise InputError(
            tr("None of the zones lies in the study's region. Check the layer and its CRS.")
        )
    zones, is_withheld = as_atoms(areas), np.zeros(len(areas) + 1, dtype=bool)
    points = study.travel.points if study.travel else None
    if study.router is None or points is None:
        return Zoning(zones, ground.row, ground.col, ground.data, False, is_outside, is_withheld)
    places = CallLocations(study.router.points_xy, points.atom, points.share)
    zone = locate(shapes, _within_own_atoms(places, atoms), _INSET_METRES / 2)[0]
    zone[(zone < 0) | is_outside[zone]] = len(areas)
    if study.demand.has_real_calls:
        is_real = study.demand.mean_rates.any(axis=0)[places.atom]
        is_withheld = _too_few_places(places, is_real, zone, ground)
        zone = _without_telling_rests(places, zone, np.append(is_withheld[:-1], True), ground)
    return Zoning(zones, places.atom, zone, places.weight, True, is_outside, is_withheld)


def _ground_shares(atoms: Sequence[Shape], zones: Sequence[Shape]) -> coo_matrix:
    """Atoms × (zones + 1): shares of each atom's area, without the slivers along borders."""
    boxes, entries = boxes_of(zones), []
    for row, atom in enumerate(atoms):
        areas = {at: atom.intersection(zones[at]).area for at in boxes_near(boxes, atom.bounds)}
        kept = {at: a for at, a in areas.items() if a > _SLIVER * min(atom.area, zones[at].area)}
        if (rest := atom.area - sum(areas.values())) > _SLIVER * atom.area or not kept:
            kept[len(zones)] = max(rest, _SLIVER * atom.area)
        total = sum(kept.values())
        entries += [(area / total, row, column) for column, area in kept.items()]
    shares, rows, columns = zip(*entries)
    return coo_matrix((shares, (rows, columns)), (len(atoms), len(zones) + 1))


def _within_own_atoms(places: CallLocations, atoms: Sequence[Shape]) -> Floats:
    """A call on a border, or just outside the region, stays on the side that the study chose."""
    xy = np.array(places.xy, dtype=float)
    for at, atom in enumerate(atoms):
        own, inner = np.flatnonzero(places.atom == at), atom.buffer(-_INSET_METRES, 1)
        if not inner.is_empty:
            for point in own[~contains(inner, xy[own, 0], xy[own, 1])]:
                xy[point] = nearest_points(inner, Point(*xy[point]))[0].coords[0][:2]
    return xy


def _too_few_places(places: CallLocations, is_real: Bools, zone: Ints, ground: coo_matrix) -> Bools:
    """Also the zones with none, or the others would stand out. Whole atoms tell nothing new."""
    zones = ground.shape[1]
    real = CallLocations(places.xy[is_real], zone[is_real], places.weight[is_real])
    splits_an_atom = np.bincount(ground.col[ground.data < 1], minlength=zones) > 0
    # Nor may a zone with a mere sliver of an atom tell that a call was in it.
    strays = np.asarray(ground.tocsr()[places.atom, zone]).ravel() == 0
    splits_an_atom[zone[strays]] = True
    return splits_an_atom & (places_by_atom(real, zones) < FEWEST)


def _without_telling_rests(
    places: CallLocations, zone: Ints, is_withheld: Bools, ground: coo_matrix
) -> Ints:
    """Taking the other zones from an atom would leave its calls in withheld zones, or in none.

    So where those are few and on little ground, they count in the atom's largest other zone.
    """
    atoms, in_rest = ground.shape[0], is_withheld[zone]
    rest = CallLocations(places.xy[in_rest], places.atom[in_rest], places.weight[in_rest])
    rest_ground = sums_by(ground.row, ground.data * is_withheld[ground.col], atoms)
    is_telling = (places_by_atom(rest, atoms) < FEWEST) & (rest_ground < _LEAST_REST)
    largest = np.asarray(ground.multiply(~is_withheld[None]).argmax(axis=1)).ravel()
    return np.where(in_rest & is_telling[places.atom], largest[places.atom], zone)
