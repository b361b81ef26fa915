"""Where each unit of the log waits: by its name, by where its trips point, or nowhere fixed."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np
from scipy.sparse import csr_matrix

from ...arrays import Floats, Ints, ratio, sums_by
from ..travel_fit import fit_line
from ..unit_stations import ROVES, Names, told_places
from .curve import is_back, is_flat, type_paces
from .logbook import FEWEST_TRIPS, MOST_LOGGED_UNITS, Logbook

_TRIPS_OF_A_UNIT, _TRIPS_IN_ALL = (40, 400), 30_000
_ROUNDS = 3
_MISS_SCALE = 0.35  # of the logarithm of a trip, in Student's t with 3 degrees of freedom
_NEARNESS_WEIGHT = 0.15  # beside a timed trip: calls also tend to be near the unit's station
# In the same log-likelihood. It grows with the trips, since no line fits every district.
_BELIEF_IN_A_NAME, _BELIEF_PER_TRIP = 8.0, 0.15
_NAMES_THAT_MUST_FIT = 0.6


class Stations(NamedTuple):
    site: Ints  # by unit of the log: into the baseline's sites, or ROVES
    how: list[str]
    doubted: dict[int, int]  # unit → the site that its trips point to, against its name or the user


def find_stations(book: Logbook, given: Mapping[str, str], fleet_is_known: bool) -> Stations:
    count, names = len(book.sent.unit_ids), Names(book.study)
    site, how = np.full(count, ROVES), ["roves"] * count
    doubted: dict[int, int] = {}
    told = told_places(book.sent, given, names)
    if not 0 < count <= MOST_LOGGED_UNITS or book.study.travel is None:
        return Stations(site, how, doubted)
    ids = [each.id for each in book.study.sites + book.today.extra_sites]
    found = {
        way: {
            unit: match.site
            for unit, name in enumerate(book.sent.unit_ids)
            if (unit in told) == (way == "given")
            if (match := names.find(told.get(unit, name), way, ""))
        }
        for way in ("given", "id", "name", "number")
        if fleet_is_known or way != "id"
    }
    sites = np.union1d([ids.index(name) for name in names.stations], [*found["given"].values()])
    for unit_type in dict.fromkeys(book.unit_types):
        units = [at for at, name in enumerate(book.unit_types) if name == unit_type]
        evidence = _Evidence(book, sites.astype(int), units)
        named = evidence.believed_names(found)
        chosen = evidence.choose(named)
        if evidence.shows_roving(named):
            continue
        for unit, at in zip(units, chosen):
            way, claimed = named.get(unit, ("trips", at))
            site[unit] = claimed if way == "given" else at
            how[unit] = way if site[unit] == claimed else "trips"
            if way == "given" and at != claimed:
                doubted[unit] = int(at)
    return Stations(site, how, doubted)


class _Evidence:
    """How well each station explains the trips of each unit of one type."""

    def __init__(self, book: Logbook, sites: Ints, units: list[int]) -> None:
        self._book, self._sites, self._units = book, sites, units
        unit_of = book.sent.unit
        order = np.argsort(unit_of, kind="stable")
        edges = np.searchsorted(unit_of[order], np.add.outer([0, 1], units))
        own = [order[first:last] for first, last in edges.T]
        most = int(np.clip(_TRIPS_IN_ALL // len(units), *_TRIPS_OF_A_UNIT))
        own = [rows[:: 1 + len(rows) // most] for rows in own]
        self._rows = rows = np.concatenate(own)
        self._unit = np.repeat(np.arange(len(units)), [len(each) for each in own])
        self._road = book.road_minutes(sites[:, None], rows)
        self._minutes = book.trip[rows] / type_paces(book)[book.kind[rows]]
        nearest = self._scores(-np.log1p(self._road)).argmax(axis=1)
        self._minutes[~is_back(book, sites[nearest[self._unit]], rows)] = np.nan
        self._is_timed = ~np.isnan(self._minutes)
        self._belief = _BELIEF_IN_A_NAME + _BELIEF_PER_TRIP * sums_by(
            self._unit, self._is_timed, len(units)
        )
        self._has_times = self._is_timed.sum() >= FEWEST_TRIPS
        self._by_trip = -_NEARNESS_WEIGHT * np.log1p(self._road)
        if self._has_times:
            self._by_trip = self._by_trip + self._fitted_likelihoods(nearest)

    def believed_names(self, found: Mapping[str, Mapping[int, int]]) -> dict[int, tuple[str, int]]:
        """Names can agree by accident, so a way of reading them must suit most units."""
        scores = self._scores(self._by_trip)
        fits = scores >= scores.max(axis=1, keepdims=True) - self._belief[:, None]
        named: dict[int, tuple[str, int]] = {}
        for way, sites in found.items():
            own = [(at, u) for at, u in enumerate(self._units) if u in sites and u not in named]
            fitting = [fits[at, np.searchsorted(self._sites, sites[unit])] for at, unit in own]
            if own and (way == "given" or np.mean(fitting) >= _NAMES_THAT_MUST_FIT):
                named.update({unit: (way, sites[unit]) for _, unit in own})
        return named

    def choose(self, named: Mapping[int, tuple[str, int]], among: Floats | float = 1.0) -> Ints:
        scores = self._scores(self._by_trip * among)
        for at, unit in enumerate(self._units):
            if unit in named:
                scores[at, np.searchsorted(self._sites, named[unit][1])] += self._belief[at]
        return self._sites[scores.argmax(axis=1)]

    def shows_roving(self, named: Mapping[int, tuple[str, int]]) -> bool:
        """Stations that are chosen on half the trips must explain the other half."""
        if not self._has_times:
            return 2 * len(named) < len(self._units) and not self._keep_to_their_areas()
        trips = np.arange(len(self._rows))
        halves = [np.searchsorted(self._sites, self.choose(named, trips % 2 != h)) for h in (0, 1)]
        road = self._road[np.array(halves)[trips % 2, self._unit], trips][self._is_timed]
        line = fit_line(self._minutes[self._is_timed], road, self._book.resolution)
        return is_flat(line, road)

    def _keep_to_their_areas(self) -> bool:
        """Whether units' calls are much nearer their own stations than the other units' are."""
        own = np.searchsorted(self._sites, self.choose({}))[self._unit]
        usual = self._road[own, np.arange(len(own))].mean()
        return len(self._units) == 1 or bool(usual < 0.75 * self._road.mean(axis=1)[own].mean())

    def _fitted_likelihoods(self, chosen: Ints) -> Floats:
        """Sites × trips. The line is fitted anew as stations change, and is never flat."""
        timed, trips = self._is_timed, np.arange(len(self._rows))
        minutes, nearness = self._minutes[timed], self._by_trip
        for _ in range(_ROUNDS):
            road = self._road[chosen[self._unit], trips][timed]
            line = fit_line(minutes, road, self._book.resolution)
            usual = float(minutes[line.kept].mean())
            fixed = min(line.fixed_minutes, 0.5 * usual)
            means = fixed + ratio(usual - fixed, road[line.kept].mean(), 0.0) * self._road
            softening = 0.5 + self._book.resolution / 2
            misses = np.log((self._minutes + softening) / (means + softening)) / _MISS_SCALE
            likelihoods = np.nan_to_num(-2 * np.log1p(misses**2 / 3))
            chosen = self._scores(likelihoods + nearness).argmax(axis=1)
        return likelihoods

    def _scores(self, by_trip: Floats) -> Floats:
        """Units × sites."""
        trips = np.arange(len(self._unit))
        members = csr_matrix(
            (np.ones(len(trips)), (self._unit, trips)), (len(self._units), len(trips))
        )
        return members @ by_trip.T
