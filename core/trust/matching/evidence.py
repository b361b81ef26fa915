"""How well each station explains the trips of the units of one type."""

from __future__ import annotations

import math
from collections.abc import Mapping

import numpy as np

from ...arrays import Floats, Ints, ratio
from ..travel_fit import fit_line
from .curve import is_back, is_flat, type_paces
from .logbook import FEWEST_TRIPS, Logbook

_TRIPS_OF_A_UNIT, _TRIPS_IN_ALL = (40, 400), 20_000
_ROUNDS = 3
_MISS_SCALE = 0.35  # of the logarithm of a trip, in Student's t with 3 degrees of freedom
_NEARNESS_WEIGHT = 0.15  # beside a timed trip: calls also tend to be near the unit's station
# In the same log-likelihood. It grows with the trips, since no line fits every district.
_BELIEF_IN_A_NAME, _BELIEF_PER_TRIP = 8.0, 0.15
_NAMES_THAT_MUST_FIT = 0.6
_COSTS_OF_A_CHANGE = (math.inf, 12.0, 4.0)  # of station, by a vehicle
_GAIN_FROM_CHANGES = 0.05  # for each trip that was held out

Named = Mapping[int, tuple[str, int]]  # unit → how its name was read, and the site


class Evidence:
    """Arrays are by trip: some of each unit's, in order of time. Stations index `sites`."""

    def __init__(self, book: Logbook, sites: Ints, units: list[int]) -> None:
        self._book, self._sites, self._units = book, sites, units
        most = int(np.clip(_TRIPS_IN_ALL // len(units), *_TRIPS_OF_A_UNIT))
        own = [rows[:: 1 + len(rows) // most] for rows in (book.rows_of_unit[u] for u in units)]
        self.rows = rows = np.concatenate(own)
        self._trips = np.arange(len(rows))
        self.of_unit = np.split(self._trips, np.cumsum([len(each) for each in own])[:-1])
        self._road = book.road_minutes(sites[:, None], rows)
        self._by_trip = -_NEARNESS_WEIGHT * np.log1p(self._road)
        nearest = self._path(self._by_trip, math.inf)
        self._minutes = book.trip[rows] / type_paces(book)[book.kind[rows]]
        self._minutes[~is_back(book, sites[nearest], rows)] = np.nan
        self._is_timed = ~np.isnan(self._minutes)
        self._has_times = self._is_timed.sum() >= FEWEST_TRIPS
        if self._has_times:
            self._by_trip = self._by_trip + self._fitted_likelihoods(nearest)

    def believed_names(self, found: Mapping[str, Mapping[int, int]]) -> Named:
        """Names can agree by accident, so a way of reading them must suit most units."""
        named: dict[int, tuple[str, int]] = {}
        for way, sites in found.items():
            trial = {u: (way, sites[u]) for u in self._units if u in sites and u not in named}
            scores = self._by_trip + self._beliefs(trial)
            fitting = [
                self._sites[scores[:, trips].sum(axis=1).argmax()] == trial[unit][1]
                for unit, trips in zip(self._units, self.of_unit)
                if unit in trial and len(trips)
            ]
            if fitting and (way == "given" or np.mean(fitting) >= _NAMES_THAT_MUST_FIT):
                named.update(trial)
        return named

    def sites_of_trips(self, named: Named) -> Ints | None:
        """None if the units rove: stations chosen on half the trips do not explain the others."""
        scores = self._by_trip + self._beliefs(named)
        if not self._has_times:
            chosen = self._path(scores, math.inf)
            is_named = 2 * len(named) >= len(self._units)
            return self._sites[chosen] if is_named or self._keep_to_their_areas(chosen) else None
        is_odd = self._trips % 2 == 1
        best: tuple[float, float] | None = None
        for cost in _COSTS_OF_A_CHANGE:
            odd, even = (self._path(scores * half, cost / 2) for half in (is_odd, ~is_odd))
            held_out = np.where(is_odd, even, odd)
            merit = float(self._by_trip[held_out, self._trips][self._is_timed].mean())
            is_better = best is None or merit > best[0] + _GAIN_FROM_CHANGES
            if is_better and not self._is_flat(held_out):
                best = merit, cost
        # Stations that change every few trips cannot be told well enough to count units at them.
        is_fixed = best is not None and best[1] > _COSTS_OF_A_CHANGE[-1]
        return None if best is None or not is_fixed else self._sites[self._path(scores, best[1])]

    def _beliefs(self, named: Named) -> Floats:
        """Stations × trips: each unit's belief in its name, shared out among its trips."""
        beliefs = np.zeros(self._road.shape)
        for unit, trips in zip(self._units, self.of_unit):
            if unit in named and len(trips):
                own = _BELIEF_IN_A_NAME / len(trips) + _BELIEF_PER_TRIP * self._is_timed[trips]
                beliefs[np.searchsorted(self._sites, named[unit][1]), trips] = own
        return beliefs

    def _is_flat(self, chosen: Ints) -> bool:
        road = self._road[chosen, self._trips][self._is_timed]
        return is_flat(fit_line(self._minutes[self._is_timed], road, self._book.resolution), road)

    def _keep_to_their_areas(self, chosen: Ints) -> bool:
        """Whether units' calls are much nearer their own stations than the other units' are."""
        own, anyones = self._road[chosen, self._trips], self._road.mean(axis=1)[chosen]
        return len(self._units) == 1 or bool(own.sum() < 0.75 * anyones.sum())

    def _fitted_likelihoods(self, chosen: Ints) -> Floats:
        """Stations × trips. The line is fitted anew as stations change, and is never flat."""
        minutes, softening = self._minutes[self._is_timed], 0.5 + self._book.resolution / 2
        for _ in range(_ROUNDS):
            road = self._road[chosen, self._trips][self._is_timed]
            line = fit_line(minutes, road, self._book.resolution)
            usual = float(minutes[line.kept].mean())
            fixed = min(line.fixed_minutes, 0.5 * usual)
            means = fixed + ratio(usual - fixed, road[line.kept].mean(), 0.0) * self._road
            misses = np.log((self._minutes + softening) / (means + softening)) / _MISS_SCALE
            likelihoods = np.nan_to_num(-2 * np.log1p(misses**2 / 3))
            chosen = self._path(likelihoods + self._by_trip, _COSTS_OF_A_CHANGE[-1])
        return likelihoods

    def _path(self, scores: Floats, cost: float) -> Ints:
        """The likeliest station of each trip, if a vehicle pays so much to change (Viterbi)."""
        path = np.zeros(len(self._trips), dtype=int)
        for trips in filter(len, self.of_unit):
            own = scores[:, trips].T
            if cost == math.inf:
                path[trips] = own.sum(axis=0).argmax()
                continue
            for at in range(1, len(own)):
                own[at] += np.maximum(own[at - 1], own[at - 1].max() - cost)
            station, best = own[-1].argmax(), own.argmax(axis=1)
            for at in range(len(own) - 1, -1, -1):
                if own[at, station] < own[at, best[at]] - cost:
                    station = best[at]
                path[trips[at]] = station
        return path
