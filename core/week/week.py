"""A service's week: for each hour its call rates, who is on duty where, and how slow roads are."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..arrays import Bools, Floats, Ints, row_kinds, sums_by
from ..demand.stage_times import ServiceShape
from ..dispatch.edits import has_fixed_lists, listing_last, listing_only
from ..dispatch.right_type import right_types
from ..system import System, Unit
from .period import HOURS_PER_WEEK
from .shifts import Shift


@dataclass(frozen=True, eq=False)
class Week:
    """Rates and roads are relative to the system's own, which are those of the hours that count.

    The other hours matter for the calls and queues that they leave behind.
    """

    counted: Bools  # by hour
    level: Floats  # by hour: multiplies all rates
    patterns: Floats  # patterns × call types × atoms: multiply them too
    pattern_of_hour: Ints
    road_factors: Floats  # by hour
    # They do not overlap, and name only the units that are off duty or away from their own site.
    shifts: tuple[Shift, ...] = ()
    other_units: tuple[Unit, ...] = ()  # on duty in none of the hours that count
    service: ServiceShape = field(default_factory=ServiceShape)
    is_steady: bool = False  # each pattern's hours are solved as if they lasted for ever

    def duty_of(self, unit_id: str) -> tuple[str | None, ...]:
        """Equal for units that work the same hours, and are away from their own sites alike."""
        return tuple(shift.sites.get(unit_id, "") for shift in self.shifts)

    def naming(self, ids: Mapping[str, str]) -> Week:
        """With the system's units renamed, and those not in `ids` forgotten."""
        ids = {**{unit.id: unit.id for unit in self.other_units}, **ids}
        return replace(self, shifts=tuple(shift.naming(ids) for shift in self.shifts))

    @cached_property
    def shift_of_hour(self) -> Ints:
        """−1 where all units work from their own sites."""
        of_hour = np.full(HOURS_PER_WEEK, -1)
        for at, shift in enumerate(self.shifts):
            of_hour[list(shift.period.hours)] = at
        return of_hour

    def on_duty(self, units: tuple[Unit, ...], hour: int) -> tuple[Unit, ...]:
        at = self.shift_of_hour[hour]
        return units if at < 0 else self.shifts[at].on_duty(units)

    def at_own_site(self, system: System) -> Floats:
        """By unit: the share of the calls that come while it works from its own site."""
        calls = self.type_rates(system.rates).sum(axis=1) * self.counted
        away = np.zeros(len(system.units))
        for shift in self.shifts:
            named = [unit.id in shift.sites for unit in system.units]
            away[named] += calls[list(shift.period.hours)].sum()
        return 1 - away / calls.sum()

    def type_rates(self, rates: Floats) -> Floats:
        """Hours × call types."""
        by_pattern = np.einsum("pta,ta->pt", self.patterns, rates)
        return self.level[:, None] * by_pattern[self.pattern_of_hour]

    def rates_during(self, rates: Floats, hours: Ints) -> Floats:
        """Call types × atoms, on average."""
        weights = sums_by(self.pattern_of_hour[hours], self.level[hours], len(self.patterns))
        return rates * np.tensordot(weights / len(hours), self.patterns, 1)


class Rosters(NamedTuple):
    fleet: tuple[Unit, ...]  # the system's units, and then the week's others
    on_duty: tuple[tuple[Unit, ...], ...]  # each different set of units and sites
    of_hour: Ints

    @classmethod
    def of(cls, system: System, week: Week) -> Rosters:
        fleet = system.units + week.other_units
        hours, shift = row_kinds(week.shift_of_hour[:, None])
        kinds: dict[tuple[Unit, ...], int] = {}
        of_shift = [kinds.setdefault(week.on_duty(fleet, hour), len(kinds)) for hour in hours]
        return cls(fleet, tuple(kinds), np.array(of_shift)[shift])

    @property
    def is_on_duty(self) -> Bools:
        """Hours × the fleet."""
        ids = [{unit.id for unit in units} for units in self.on_duty]
        return np.array([[unit.id in own for unit in self.fleet] for own in ids])[self.of_hour]


def staffed_by(system: System, units: tuple[Unit, ...], road_factor: float = 1.0) -> System:
    """The service at a time when these units are on duty, with no week of its own."""
    ids, travel = {unit.id: unit.id for unit in units}, system.travel
    if travel is not None and abs(road_factor - 1) > 1e-12:
        travel = replace(travel, factor=travel.factor * road_factor)
    call_types = system.call_types
    for unit in (unit for unit in units if system.week and unit in system.week.other_units):
        # Lists that are given outright name only the system's own units.
        like = next((own for own in system.units if own.type == unit.type), system.units[0])
        call_types = tuple(listing_last(kind, unit.id, like.id) for kind in call_types)
    call_types = tuple(listing_only(kind, ids) for kind in call_types)
    if has_fixed_lists(system) and units != system.units:
        right = dict(zip(system.call_type_ids, right_types(system)))
        system = replace(system, fleet_right_types=right)
    return replace(system, units=units, call_types=call_types, travel=travel, week=None)


def at_own_sites(system: System) -> System:
    """Without the sites that no unit uses at any hour, of which there may be thousands."""
    week, travel = system.week, system.travel
    used = {unit.site for unit in system.units + (week.other_units if week else ())}
    used.update(site for shift in (week.shifts if week else ()) for site in shift.sites.values())
    used.update(system.move_up.site_ids if system.move_up else ())
    kept = [at for at, site in enumerate(system.sites) if site in used]
    if travel is None or len(kept) == len(system.sites):
        return system
    sites = tuple(system.sites[at] for at in kept)
    return replace(system, sites=sites, travel=travel.from_sites(np.array(kept, dtype=int)))
