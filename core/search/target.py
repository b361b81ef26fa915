"""A target for coverage, and what the sites allow at best."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..arguments import real
from ..arrays import Floats, Ints, sums_by, weighted_mean
from ..dispatch.ranks import may_be_asked
from ..errors import InputError
from ..measures import measure
from ..planning.constraints import Rules
from ..system import System, travel_of
from ..text import tr
from .guards import Limit, types_with_calls


@dataclass(frozen=True)
class Target:
    share: float  # of the calls, to be reached within their standard
    each_type: bool = True  # or else all calls together

    def __post_init__(self) -> None:
        if not 0 < real(self.share) < 1:
            raise InputError(tr("The target must lie above 0% and below 100% of the calls."))

    def shortfall(self, system: System, coverage: Floats) -> float:
        """The share of all calls that is missing, given coverage by call type and atom."""
        rates = system.rates * ~np.isnan(coverage)
        by_type, weights = weighted_mean(coverage, rates, axis=1), rates.sum(axis=1)
        missing = np.maximum(self.share - by_type, 0) if self.each_type else self.share - by_type
        return max(float(weighted_mean(missing, weights)), 0.0)

    def limits(self, system: System) -> list[Limit]:
        subjects = types_with_calls(system) if self.each_type else [None]
        return [Limit(measure("coverage"), self.share, subject) for subject in subjects]


def reach_ceiling(rules: Rules) -> Floats:
    """Call types × atoms: the coverage with a free unit at every site that may hold one."""
    system = rules.system
    ceiling = np.full(system.rates.shape, np.nan)
    for index, kind in enumerate(system.call_types):
        if not kind.at_base and kind.standard_minutes is not None:
            listed = may_be_asked(kind.rule, system)
            types = {unit.type for unit, goes in zip(system.units, listed) if goes}
            usable = rules.allowed[listed].any(axis=0)
            for name in types:
                usable |= rules.room_for(name)
            ceiling[index] = _best_reach(system, index, np.flatnonzero(usable))
    return ceiling


def _best_reach(system: System, call_type: int, sites: Ints) -> Floats:
    """By atom, from the best of the sites for each cell, on the roads of each hour."""
    week, travel = system.week, travel_of(system.fine)
    factors, calls = np.ones(1), np.ones(1)
    if week is not None:
        factors, of_hour = np.unique(week.road_factors, return_inverse=True)
        calls = sums_by(
            of_hour, (week.type_rates(system.rates)[:, call_type] + 1e-100) * week.counted
        )
    deadline = system.call_types[call_type].deadline
    reach = [
        replace(travel, factor=travel.factor * factor)
        .reach(sites, *deadline)
        .max(axis=0, initial=0.0)
        for factor in factors
    ]
    best, cells = np.average(reach, axis=0, weights=calls), system.cells_in_use
    return best if cells is None else cells.summed(best * cells.share)
