"""Holds a table's times against the straight lines between its places."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.spatial.distance import cdist

from ...core.arrays import Bools, Floats
from ...core.controls import control
from ...core.errors import InputError
from ...core.notes import Note
from ...core.places import CallLocations
from ...core.roads.segments import lengths
from ...core.text import listing, number, tr, trn

_USUAL_KMH = (5.0, 130.0)
_POSSIBLE_KMH = (1.5, 300.0)
_ODD_FACTOR = 8  # times as slow or as fast as the table's median
_LEAST_ODD_DELAY_MINUTES = 60
_LEAST_ODD_KM = 1


@dataclass(frozen=True, eq=False)
class Trips:
    """From each site to each atom."""

    sites: Sequence[str]
    atoms: Sequence[str]
    km: Floats  # the mean over the atom's calls
    least_km: Floats  # to the circle that holds them, for the table may time any place in it

    @classmethod
    def of(
        cls,
        sites: Sequence[str],
        atoms: Sequence[str],
        sites_xy: Floats,
        locations: CallLocations,
        km: Floats,
    ) -> Trips:
        atom, count = locations.atom, len(atoms)
        sums = np.column_stack([np.bincount(atom, values, count) for values in locations.xy.T])
        middle = sums / np.maximum(np.bincount(atom, minlength=count), 1)[:, None]
        radius = np.zeros(count)
        np.maximum.at(radius, atom, lengths(locations.xy - middle[atom]))
        return cls(sites, atoms, km, np.minimum((cdist(sites_xy, middle) - radius) / 1000, km))

    def kmh(self, minutes: Floats) -> float:
        """Over the trips that are in step with the rest."""
        usual = ~self._are_odd(minutes)
        return max(60 * float(self.km[usual].sum()), 1e-6) / max(float(minutes[usual].sum()), 1e-6)

    def oddness(self, minutes: Floats) -> tuple[int, int]:
        """Less for the likelier of two readings."""
        kmh = self.kmh(minutes)
        beyond = sum(not low < kmh < high for low, high in (_USUAL_KMH, _POSSIBLE_KMH))
        return beyond, int(self._are_odd(minutes).sum())

    def doubts(self, minutes: Floats, name: str, is_unit_chosen: bool) -> list[str]:
        """Raises InputError for an impossible speed, unless the user has stated the unit."""
        kmh = self.kmh(minutes)
        doubts: list[str] = []
        if not _USUAL_KMH[0] < kmh < _USUAL_KMH[1]:
            site, atom = divmod(int(self.km.argmax()), len(self.atoms))
            doubts.append(
                Note(
                    tr(
                        "The table's travel times mean a speed of {speed} km/h in a straight "
                        "line: {trip} takes {minutes} minutes for {km} km.",
                        speed=number(kmh, 1),
                        trip=f"{self.sites[site]} → {self.atoms[atom]}",
                        minutes=number(minutes[site, atom], 2),
                        km=number(self.km[site, atom], 1),
                    ),
                    tr(
                        "Check that “{name}” holds times, and set {control}.",
                        name=name,
                        control=control("MATRIX_UNIT"),
                    ),
                )
            )
            if not is_unit_chosen and not _POSSIBLE_KMH[0] < kmh < _POSSIBLE_KMH[1]:
                raise InputError(doubts[0])
        odd = np.argwhere(self._are_odd(minutes))
        if len(odd):
            examples = (
                f"{self.sites[site]} → {self.atoms[atom]} ({number(minutes[site, atom], 1)} min, "
                f"{number(self.km[site, atom], 1)} km)"
                for site, atom in odd[:3]
            )
            doubts.append(
                Note(
                    trn(
                        "{count} trip in the table of travel times is far slower or faster than "
                        "the rest, and is used as given: {trips}.",
                        "{count} trips in the table of travel times are far slower or faster than "
                        "the rest, and are used as given, such as {trips}.",
                        len(odd),
                        trips=listing(examples),
                    ),
                    tr("Check that such times in “{name}” do not stand for no route.", name=name),
                )
            )
        return doubts

    def _are_odd(self, minutes: Floats) -> Bools:
        is_timed = (self.km > 0) & (minutes > 0)
        pace = np.median(minutes[is_timed] / self.km[is_timed]) if is_timed.any() else 0.0
        is_slow = minutes > _ODD_FACTOR * pace * self.km + _LEAST_ODD_DELAY_MINUTES
        is_fast = (self.least_km > _LEAST_ODD_KM) & (_ODD_FACTOR * minutes < pace * self.least_km)
        return is_slow | is_fast
