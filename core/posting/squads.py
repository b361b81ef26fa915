"""The units that share a list, the posts open to them, and what their calls stand to lose."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np
from scipy.special import gammaln, softmax

from ..arrays import Bools, Floats, Ints, ratio, sums_by, weighted_mean
from ..dispatch.ranks import unit_tiers
from ..performance import Performance
from ..planning.constraints import Constraints
from ..system import System, travel_of
from ..week.period import HOURS_PER_WEEK
from ..week.week import Rosters
from .estimate import Estimate, Rings

_TIE_BREAK = 0.02  # the weight of the minutes, beside that of the late calls


class Recipe(NamedTuple):
    """The settings of the cheap model."""

    key: str  # its aim: "coverage" or "mean_response"
    q: float
    crowding: float  # the odds that a post is empty grow as the calls around it, to this power


@dataclass(frozen=True, eq=False)
class Squad:
    """Units of the types that calls and sites do not tell apart."""

    model: Performance  # of a fixed placement
    units: Ints  # that may move
    pinned: Ints
    unit_types: tuple[str, ...]  # empty: all
    posts: Ints  # sites
    room: Ints  # by post
    _rings: dict[object, tuple[Rings, Floats]] = field(default_factory=dict)

    @cached_property
    def calls(self) -> Floats:
        """By hour of the week; none in the hours that do not count."""
        system, week = self.model.system, self.model.system.week
        if week is None:
            return np.ones(HOURS_PER_WEEK)
        return week.type_rates(system.rates).sum(axis=1) * week.counted

    @cached_property
    def on_duty(self) -> Bools:
        """Hours × units."""
        system = self.model.system
        if system.week is None:
            return np.ones((HOURS_PER_WEEK, len(self.units)), bool)
        return Rosters.of(system, system.week).is_on_duty[:, self.units]

    def posts_of(self, units: Ints) -> Ints:
        """Those at which that placement has them."""
        sites = self.model.system.unit_sites[units]
        return np.searchsorted(self.posts, sites[np.isin(sites, self.posts)])

    def estimate(self, recipe: Recipe, hours: tuple[int, ...]) -> Estimate:
        if (recipe.key, hours) not in self._rings:
            self._rings[recipe.key, hours] = self._rings_for(recipe.key, np.array(hours))
        rings, crowds = self._rings[recipe.key, hours]
        odds = recipe.q / (1 - recipe.q) * np.clip(crowds, 0.1, 10) ** recipe.crowding
        q = (odds / (1 + odds)).astype(np.float32)
        covered = rings.inside[self.posts_of(self.pinned)].sum(axis=0)
        rings = replace(rings, loss=rings.loss * q**covered)
        return Estimate(rings, self._free(np.array(hours)), self.room, q)

    def _rings_for(self, key: str, hours: Ints) -> tuple[Rings, Floats]:
        """And by ring: the calls nearest to each of its posts, relative to a usual ring's."""
        weights = self._weights(hours)
        rings = Rings.of(self._losses(key, weights))
        nearest = travel_of(self.model.system.fine).minutes[self.posts].argmin(axis=0)
        calls = sums_by(nearest, weights.sum(axis=0), len(self.posts))
        crowds = calls @ rings.inside / rings.inside.sum(axis=0)
        return rings, ratio(crowds, weighted_mean(crowds, rings.loss + 1e-30), 1.0)

    def _weights(self, hours: Ints) -> Floats:
        """Call types × areas: the calls that fall to these units."""
        system, model = self.model.system.fine, self.model
        rates = system.week.rates_during(system.rates, hours) if system.week else system.rates
        sent = model.dispatch[..., np.append(self.units, self.pinned)].sum(axis=2)
        served = weighted_mean(sent, model.system.rates, 1)
        drives = [not kind.at_base for kind in system.call_types]
        return rates * (np.nan_to_num(served) * drives)[:, None]

    def _losses(self, key: str, weights: Floats) -> Floats:
        """Posts × areas."""
        system = self.model.system.fine
        travel = travel_of(system)
        minutes: Floats = travel.minutes[self.posts] * (system.travel_factors @ weights)
        if key != "coverage":
            return minutes
        late = np.zeros_like(minutes)
        for kind, own in zip(system.call_types, weights):
            if kind.standard_minutes is not None:
                late += own * (1 - travel.reach(self.posts, *kind.deadline))
        return late + minutes * _TIE_BREAK * ratio(late.sum(), minutes.sum(), 0.0)

    def _free(self, hours: Ints) -> Floats:
        """The share of calls that find 1, 2, … units free, by Erlang's formula for each hour."""
        count, calls, on_duty = len(self.units), self.calls, self.on_duty.sum(axis=1)
        counted = calls > 0
        busy = self.model.workload[self.units].mean() * on_duty[counted].mean()
        load = np.maximum(busy * calls / calls[counted].mean(), 1e-9)
        taken = on_duty[:, None] - np.arange(count + 1)
        odds = taken * np.log(load)[:, None] - gammaln(np.maximum(taken, 0) + 1)
        chances = softmax(np.where(taken >= 0, odds, -np.inf), axis=1)
        weights = calls[hours]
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
    unlimited = len(system.units) ** 2
    room = np.array([min(limits.capacity.get(site, unlimited), unlimited) for site in system.sites])
    is_pinned = np.array([unit.pinned or unit.id in limits.pinned for unit in system.units])
    members: dict[tuple[tuple[float, ...], tuple[str, ...]], list[int]] = {}
    for at, unit in enumerate(system.units):
        taking = (s for s in posts if unit.type in limits.unit_types.get(s, (unit.type,)))
        members.setdefault((tuple(tiers[:, at]), tuple(taking)), []).append(at)
    spare, squads = np.maximum(room - np.bincount(system.unit_sites, None, len(room)), 0), []
    for place, ((_, own_posts), own) in enumerate(members.items()):
        units, pinned = (np.array(own)[is_pinned[own] == flag] for flag in (False, True))
        is_post = np.isin(system.sites, own_posts)
        if not (len(units) and is_post.any()):
            continue
        # The lists share out a site's spare room, so that together they never overfill it.
        share = is_post * -(-spare // (len(members) - place))
        spare = spare - share
        homes = np.bincount(system.unit_sites[units], None, len(room))
        own_room = np.minimum(homes + share, room)[is_post]
        types = tuple(dict.fromkeys(system.units[at].type for at in own))
        types = types if len(members) > 1 else ()
        squads.append(Squad(model, units, pinned, types, np.flatnonzero(is_post), own_room))
    return squads
