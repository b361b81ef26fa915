"""The distribution of response time: setup, then any wait, then travel."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from ..arrays import Floats, ratio
from ..travel import TIME_TOLERANCE, Deadline, Travel
from .queued_response import QueuedResponse, moments_of_sum
from .solution import Solution
from .trips import Trips

_BINS_PER_MINUTE = 100
_NEGLIGIBLE = 1e-12
_LAST_BIN = 200_000
# With a spread, trips whose means differ by less than this share of it are taken together.
_SPREAD_RESOLUTION = 1 / 16


class Response:
    def __init__(self, trips: Trips, travel: Travel, solution: Solution) -> None:
        self._trips, self._travel = trips, travel
        system = trips.system
        self._sites, unit_rows = np.unique(system.unit_sites, return_inverse=True)
        self._site_of_unit = np.eye(len(self._sites))[unit_rows]
        # Call types × atoms × sites: the first unit to arrive comes at once from there.
        self._from_site = solution.arrivals[0] @ self._site_of_unit
        self._setups = [kind.setups for kind in system.call_types]
        self._factors = system.travel_factors
        self._deadlines = {
            index: kind.deadline
            for index, kind in enumerate(system.call_types)
            if kind.standard_minutes is not None and not kind.at_base
        }
        self._queued = None
        if solution.waits is not None and solution.from_queue.max() > _NEGLIGIBLE:
            self._queued = QueuedResponse(trips, travel, solution.from_queue, solution.waits)

    def coverage(self) -> Floats:
        """Call types × atoms: the share of all calls reached within their type's standard."""
        shares = self._in_time_from(self._from_site)
        if self._queued is not None:
            for index, deadline in self._deadlines.items():
                limits = np.array(deadline.limits) * self._factors[index]
                shares[index] += self._queued.within_by_atom(index, limits)
        return np.clip(shares, 0.0, 1.0)

    def in_time_at_once(self, solution: Solution) -> Floats:
        """The same without the calls that wait, for the same units under another load."""
        return self._in_time_from(solution.arrivals[0] @ self._site_of_unit)

    def _in_time_from(self, from_site: Floats) -> Floats:
        shares = np.full(self._trips.rates.shape, np.nan)
        for index, deadline in self._deadlines.items():
            shares[index] = np.einsum("as,sa->a", from_site[index], self._reach[deadline])
        return shares

    @cached_property
    def _reach(self) -> dict[Deadline, Floats]:
        distinct = set(self._deadlines.values())
        return {deadline: self._travel.reach(self._sites, *deadline) for deadline in distinct}

    def reached_by_type(self, call_type: int, minutes: Floats) -> Floats:
        """The share of all the type's calls reached by then."""
        means, masses = self._immediate_trips
        setups = self._setups[call_type]
        limits = (np.asarray(minutes, dtype=float) - setups[:, None]).ravel()
        trips = limits / self._factors[call_type]
        if self._travel.spread == 0:
            in_time = np.searchsorted(means, trips + TIME_TOLERANCE, side="right")
            rates = np.append(0.0, masses[call_type].cumsum())[in_time]
        else:
            scatter = self._trips.system.call_types[call_type].scatter
            rates = masses[call_type] @ self._travel.chance_within(means[:, None], trips, scatter)
        if self._queued is not None:
            rates += self._queued.rate_within(call_type, limits)
        reached = rates.reshape(len(setups), -1).mean(axis=0)
        return np.minimum(ratio(reached, self._trips.rates[call_type].sum()), 1.0)

    def moments(self, call_type: int) -> Floats:
        """As `Performance.response_moments`."""
        means, masses = self._immediate_trips
        factor, setups = self._factors[call_type], self._setups[call_type]
        squares = self._travel.mean_square(means, self._trips.system.call_types[call_type].scatter)
        sums = (
            np.array([np.ones(len(means)), factor * means, factor**2 * squares]) @ masses[call_type]
        )
        if self._queued is not None:
            sums += self._queued.moment_rates(call_type)
        sums = moments_of_sum(sums, np.array([1.0, setups.mean(), (setups**2).mean()]))
        return ratio(sums, self._trips.rates[call_type].sum())

    @cached_property
    def _immediate_trips(self) -> tuple[Floats, Floats]:
        """A fine histogram of mean trip times: its rising values, and call types × rates."""
        travel, points = self._travel, self._travel.points
        road_minutes = travel.road_minutes if points is None else points.road_minutes
        minutes = travel.driven(road_minutes[self._sites]).ravel()
        bins = np.minimum(minutes * _BINS_PER_MINUTE, _LAST_BIN).astype(np.intp)
        limits = np.unique([limit for each in self._deadlines.values() for limit in each.limits])
        bins += np.searchsorted(limits + TIME_TOLERANCE, minutes)  # no bin straddles a standard
        counts = np.bincount(bins)
        used = np.flatnonzero(counts)
        means = np.bincount(bins, minutes)[used] / counts[used]
        masses = []
        for rates, from_site in zip(self._trips.rates, self._from_site):
            flows = from_site.T * rates
            if points is not None:
                flows = flows.take(points.atom, axis=1)
                flows *= points.share
            masses.append(np.bincount(bins, flows.ravel())[used])
        if travel.spread == 0:
            return means, np.array(masses)
        return _coarser(means, np.array(masses), travel.spread * _SPREAD_RESOLUTION)


def _coarser(means: Floats, masses: Floats, log_width: float) -> tuple[Floats, Floats]:
    bins = np.floor(np.log(np.maximum(means, 1e-9)) / log_width)
    starts = np.flatnonzero(np.diff(bins, prepend=-np.inf))
    weights = masses.sum(axis=0) + 1e-200
    centres = np.add.reduceat(means * weights, starts) / np.add.reduceat(weights, starts)
    return centres, np.add.reduceat(masses, starts, axis=1)
