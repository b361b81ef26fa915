"""Holds the model's trips for today's fleet against the log's, and closes the gap."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...arrays import Floats, Ints, ratio
from ...errors import OverloadError
from ...hypercube.measures import measure_with
from ...hypercube.trips import Trips
from ...performance import Performance
from ...progress import Progress
from ...simulation.arrivals import ANY_POINT
from ...study.modelling import Modelling
from ...study.study import Study
from ...system import travel_of
from ...travel import accelerated
from ...weekly.evaluation import assess
from ...weekly.groups import FULL, Hours, check_rosters
from ..observation import observed_responses
from ..unit_stations import ROVES
from .logbook import Logbook
from .residuals import Expected

_CALLS_FOR_A_BULK = 200
_BULK_SHARES = np.linspace(0.4, 0.9, 6)
_BULK_RATIOS = np.linspace(0.96, 1.04, 17)


class Today:
    """The baseline over all its hours, as the model has it."""

    def __init__(self, study: Study, progress: Progress) -> None:
        whole = replace(study.scenario(), period=None, demand_factor=1.0, atom_factors={})
        self.study, system = study, replace(study, modelling=Modelling()).system(whole)
        check_rosters(system)
        try:
            self._found = assess(system, "approximate", progress=progress.quiet())
        except OverloadError:  # a fleet that was given may be too small
            system = replace(system, queue_capacity=0)
            self._found = assess(system, "approximate", progress=progress.quiet())
        self.performance: Performance = self._found.performance

    def expected(self, book: Logbook, site: Ints) -> Expected:
        """For first arrivals: from the unit's station, or else from wherever the model sends one.

        `site` is by dispatch.
        """
        rows = np.intersect1d(book.first, book.sample)
        rows = rows[~np.isnan(book.trip[rows])]
        rows = rows[(site[rows] == ROVES) | ~book.is_from_the_queue[rows]]
        study, travel = self.study, self.study.travel or travel_of(self.performance.system)
        road = book.road_minutes(site[rows], rows)
        if effects := study.place_effects:
            road = effects.road_minutes(road, book.xy[rows] if study.router else None)
        factor = travel.factor * study.road_factors[book.week_hour[rows]]
        driving = factor * accelerated(road, travel.ramp_minutes)
        by_area = np.where(road < travel.ramp_minutes, driving / 2, factor * road)
        paces, variance = self.performance.system.travel_factors[book.kind[rows]], 0 * road
        if (roves := site[rows] == ROVES).any():
            means, variance[roves] = self._from_any_unit(book, rows[roves])
            driving[roves] = by_area[roves] = means / paces[roves] - travel.fixed_minutes
        is_known = ~np.isnan(driving)
        rows, driving = rows[is_known], driving[is_known]
        return Expected(
            book.trip[rows] / paces[is_known],
            travel.fixed_minutes + driving,
            driving,
            by_area[is_known],
            variance[is_known],
            book.setup[rows] / paces[is_known],
            book.kind[rows],
            book.week_hour[rows],
            book.xy[rows],
        )

    def _from_any_unit(self, book: Logbook, rows: Ints) -> tuple[Floats, Floats]:
        """The mean trip at that place and hour, and the variance of its logarithm among units."""
        fine, cells = self.performance.fine.system, self.performance.system.cells_in_use
        kind, area = book.kind[rows], book.log.atom[book.sent.call[rows]]
        is_placed = np.ones(len(rows), dtype=bool)
        if cells is not None:
            is_placed = book.point[rows] != ANY_POINT
            area = np.where(is_placed, cells.of_point[book.point[rows]], area)
        groups = Hours(fine, fine.week, FULL).groups if fine.week else []
        states = [(g.system, np.isin(book.week_hour[rows], g.hours)) for g in groups]
        means, variance = np.full(len(rows), np.nan), np.zeros(len(rows))
        for (system, own), solution in zip(states or [(fine, is_placed)], self._found.solutions):
            trips, at = Trips(system), (kind[own], area[own] % len(system.atoms))
            by_cell = measure_with(trips, solution, None).calls.mean_travel
            means[own] = by_cell[at]
            if cells is not None:
                by_atom = cells.summed(by_cell * cells.share)
                means[own & ~is_placed] = by_atom[kind[own & ~is_placed], area[own & ~is_placed]]
            sent, logs = solution.arrivals[0][at], np.log(trips.base_minutes[at[1]] + 0.1)
            sent = ratio(sent, sent.sum(axis=1, keepdims=True), 0.0)
            variance[own] = (sent * logs**2).sum(axis=1) - (sent * logs).sum(axis=1) ** 2
        return means, variance

    def bulk_ratios(self, book: Logbook) -> Floats:
        """By call type: the small factor on trips that best fits the middle of its responses.

        Bad moments bring a long wait and a long trip together, so a log has more of its mean in
        its far tail than the model, and with equal means more of its calls are in time.
        """
        seen, model = observed_responses(book.log, book.sent), self.performance
        ratios = np.ones(len(model.system.call_types))
        for at, kind in enumerate(model.system.call_types):
            own = seen.of(seen.call_type == at)
            if len(own.minutes) < _CALLS_FOR_A_BULK or np.isnan(model.by_type.mean_travel[at]):
                continue
            marks = np.quantile(own.minutes, _BULK_SHARES)
            logged = np.array([own.within(mark).mean() for mark in marks])
            tried = kind.setup_minutes + (marks - kind.setup_minutes) / _BULK_RATIOS[:, None]
            grid = np.linspace(tried.min(), tried.max(), 24)
            curve = model.reached_within(grid, at) / (1 - model.by_type.p_loss[at])
            misfit = ((np.interp(tried, grid, curve) - logged) ** 2).sum(axis=1)
            ratios[at] = _BULK_RATIOS[misfit.argmin()]
        return ratios

    def gaps(self, book: Logbook) -> tuple[float, Floats]:
        """The log's mean trip less the model's; and by call type, the ratio that is left."""
        logged, counts = book.mean_by_type(book.trip, book.first)
        modelled, paces = (
            self.performance.by_type.mean_travel,
            self.performance.system.travel_factors,
        )
        counts = counts * ~np.isnan(logged - modelled)
        gap = float(ratio(np.nansum(counts * (logged - modelled)), counts @ paces, 0.0))
        left = np.nan_to_num(ratio(logged, modelled + paces * gap), nan=1.0)
        return gap, 1 + (left - 1) * counts / (counts + 30)
