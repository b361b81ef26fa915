"""The units that share a list, the posts open to them, and what their calls stand to lose."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np
from scipy.special import gammaln, softmax

from ..arrays import Floats, Ints, ratio, weighted_mean
from ..dispatch.ranks import unit_tiers
from ..performance import Performance
from ..planning.constraints import Constraints
from ..system import System, travel_of
from ..week.period import HOURS_PER_WEEK
from ..week.week import Rosters
from .estimate import Estimate, Rings

_TIE_BREAK = 0.02  # the weight of the minutes, beside that of the late calls


@dataclass(frozen=True, eq=False)
class Squad:
    """Units of the types that calls and sites do not tell apart, without those that are pinned."""

    model: Performance  # of the fixed placement
    units: Ints
    unit_types: tuple[str, ...]  # empty: all
    posts: Ints  # sites
    room: Ints  # by post
    _rings: dict[object, Rings] = field(default_factory=dict)

    @property
    def homes(self) -> Ints:
        """The posts at which the fixed placement has its units."""
        sites = self.model.system.unit_sites[self.units]
        return np.searchsorted(self.posts, sites[np.isin(sites, self.posts)])

    def estimate(self, key: str, q: float, hours: tuple[int, ...]) -> Estimate:
        """`key` is "coverage" or "mean_response"."""
        if (key, hours) not in self._rings:
            self._rings[key, hours] = Rings.of(self._losses(key, np.array(hours)))
        return Estimate(self._rings[key, hours], self._free(np.array(hours)), self.room, q)

    def _losses(self, key: str, hours: Ints) -> Floats:
        """Posts × areas."""
        system, model = self.model.system.fine, self.model
        travel = travel_of(system)
        rates = system.week.rates_during(system.rates, hours) if system.week else system.rates
        served = weighted_mean(model.dispatch[..., self.units].sum(axis=2), model.system.rates, 1)
        drives = [not kind.at_base for kind in system.call_types]
        weights = rates * (np.nan_to_num(served) * drives)[:, None]
        minutes = travel.minutes[self.posts] * (system.travel_factors @ weights)
        if key != "coverage":
            return minutes
        late = np.zeros_like(minutes)
        for kind, own in zip(system.call_types, weights):
            if kind.standard_minutes is not None:
                late += own * (1 - travel.reach(self.posts, *kind.deadline))
        return late + minutes * _TIE_BREAK * ratio(late.sum(), minutes.sum(), 0.0)

    def _free(self, hours: Ints) -> Floats:
        """The share of calls that find 1, 2, … units free, by Erlang's loss formula for each hour."""
        system, count = self.model.system, len(self.units)
        calls, on_duty = np.ones(HOURS_PER_WEEK), np.full(HOURS_PER_WEEK, count)
        counted = calls > 0
        if system.week:
            calls, counted = system.week.type_rates(system.rates).sum(axis=1), system.week.counted
            on_duty = Rosters.of(system, system.week).is_on_duty[:, self.units].sum(axis=1)
        busy = self.model.workload[self.units].mean() * on_duty[counted].mean()
        load = np.maximum(busy * calls / calls[counted].mean(), 1e-9)
        taken = on_duty[:, None] - np.arange(count + 1)
        odds = taken * np.log(load)[:, None] - gammaln(np.maximum(taken, 0) + 1)
        chances = softmax(np.where(taken >= 0, odds, -np.inf), axis=1)
        weights = (calls * counted)[hours]
        return ratio(weights @ chances[hours, 1:], weights.sum(), 0.0)


def open_posts(system: System, limits: Constraints) -> list[str]:
    """Under a limit on new stations, only those that the fixed placement opens."""
    used = {unit.site for unit in system.units}
    offered = set(system.sites if limits.sites is None else limits.sites)
    if limits.max_new_stations is not None:
        offered &= {*(limits.stations or ()), *used}
    return [s for s in system.sites if s in offered | used and limits.capacity.get(s, 1) > 0]


def squads_of(model: Performance, limits: Constraints, posts: Sequence[str]) -> list[Squad]:
    system = model.system
    tiers = np.array([unit_tiers(kind.rule, system) for kind in system.call_types])
    members: dict[tuple[tuple[float, ...], tuple[str, ...]], list[int]] = {}
    unlimited = len(system.units) ** 2
    room = np.array([min(limits.capacity.get(site, unlimited), unlimited) for site in system.sites])
    for at, unit in enumerate(system.units):
        if unit.pinned or unit.id in limits.pinned:
            room[system.unit_sites[at]] -= 1
        else:
            own = (s for s in posts if unit.type in limits.unit_types.get(s, (unit.type,)))
            members.setdefault((tuple(tiers[:, at]), tuple(own)), []).append(at)
    homes = {key: np.bincount(system.unit_sites[own], None, len(room)) for key, own in members.items()}
    spare, squads = np.maximum(room - sum(homes.values()), 0), []
    for place, (key, units) in enumerate(members.items()):
        # The lists share out a site's spare room, so that together they never overfill it.
        share = np.isin(system.sites, key[1]) * -(-spare // (len(members) - place))
        spare = spare - share
        own_room = np.minimum(np.minimum(homes[key] + share, room), len(units))
        sites = np.flatnonzero(np.isin(system.sites, key[1]) & (own_room > 0))
        types = tuple(dict.fromkeys(system.units[at].type for at in units))
        types = () if set(types) == {unit.type for unit in system.units} else types
        if len(sites):
            squads.append(Squad(model, np.array(units), types, sites, own_room[sites]))
    return squads
