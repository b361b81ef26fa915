"""Sorts the hours of the week into groups that one steady state can stand for."""

from __future__ import annotations

import math
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..arrays import Bools, Floats, Ints, distinct_rows, ratio, row_kinds, sums_by
from ..dispatch.ranks import NEVER, preference_ranks, with_rates
from ..errors import Cancelled, HypercubeError
from ..input_checks import check_system
from ..system import System
from ..text import tr
from ..week.period import HOURS_PER_WEEK, describe_hours
from ..week.week import Rosters, Week, at_own_sites, staffed_by
from .backlog import steady

# Nearer to overload a steady state is slow to solve, and the backlog gives the queue anyway.
HEAVIEST_STATE = 0.92
LONG_QUEUE = 20
# Where shifts and road speeds together would make many settings, like speeds count as their mean.
_MANY_SETTINGS, _WIDE_ROAD_STEP = 8, 0.25


class Detail(NamedTuple):
    load_step: float  # the widest range in one group, of the share of the units that is busy
    road_step: float  # and of the logarithm of the road factor
    follows_backlog: bool = True


FULL = Detail(0.2, 0.02)
# Enough to rank placements. Workloads are then those that calls meet, above the week's mean.
ROUGH = Detail(math.inf, 0.3, follows_backlog=False)


@dataclass(frozen=True, eq=False)
class Group:
    hours: Ints
    setting: System  # one for the groups with the same units on duty and the same roads
    rates: Floats  # the calls that come in these hours
    system: System  # with the rates whose steady state keeps as many units busy


class Hours:
    """The week of a system, hour by hour."""

    def __init__(self, system: System, week: Week, detail: Detail) -> None:
        self.system, self.week, self.rosters = system, week, Rosters.of(system, week)
        self.follows_backlog = detail.follows_backlog and not week.is_steady
        self.type_rates = week.type_rates(system.rates)
        self.calls = self.type_rates.sum(axis=1)
        factor = np.average(system.service_factors, weights=system.rates.sum(axis=1) + 1e-100)
        service_hours = float(np.mean(factor / system.service_rates))
        self.is_on_duty = self.rosters.is_on_duty
        self.on_duty = self.is_on_duty.sum(axis=1)
        self._felt = self.calls
        if not week.is_steady:
            before = np.roll(self.is_on_duty, 1, axis=0)
            staying = ratio((before & self.is_on_duty).sum(axis=1), before.sum(axis=1), 0.0)
            lag_hours = service_hours * (1 + week.service.variation**2) / 2
            self._felt = lagged(self.calls, lag_hours, staying)
        needed = [kind.units_needed for kind in system.call_types]
        units_a_call = np.average(needed, weights=system.rates.sum(axis=1) + 1e-100)
        self.load = self._felt * units_a_call * service_hours / np.maximum(self.on_duty, 1)
        self.groups = list(self._groups(week.counted, detail))
        # The hours that do not count leave a backlog to those that do.
        is_open = ~week.counted & (week.level > 0) & self.follows_backlog
        coarser = Detail(2 * detail.load_step, ROUGH.road_step)
        self.all_groups = [*self.groups, *self._groups(is_open, coarser)]

    @property
    def settings(self) -> list[System]:
        return list(dict.fromkeys(group.setting for group in self.groups))

    def _groups(self, chosen: Bools, detail: Detail) -> Iterator[Group]:
        week = self.week
        kinds = [self.rosters.of_hour, week.pattern_of_hour * week.is_steady]
        kind = row_kinds(np.column_stack(kinds))[1]
        alike = [np.flatnonzero(chosen & (kind == at)) for at in np.unique(kind[chosen])]
        roads = np.log(week.road_factors)
        for step in (detail.road_step, max(detail.road_step, _WIDE_ROAD_STEP)):
            settings = [hours for each in alike for hours in _split(each, roads, step)]
            if len(settings) <= _MANY_SETTINGS:
                break
        for hours in settings:
            units = self.rosters.on_duty[self.rosters.of_hour[hours[0]]]
            setting = staffed_by(self.system, units, self._mean(week.road_factors, hours))
            for own in _split(hours, np.minimum(self.load, 1.0), detail.load_step):
                yield self._group(own, setting)

    def _group(self, hours: Ints, setting: System) -> Group:
        rates = self.week.rates_during(self.system.rates, hours)
        # Hours with no calls are solved with next to none, which leaves every unit idle.
        mix = rates if rates.any() else self.system.rates
        total = max(self._mean(self._felt, hours), 1e-9 * self.system.calls_per_hour)
        system = with_rates(setting, mix * (total / mix.sum()))
        capacity = system.queue_capacity
        if not self.week.is_steady and (capacity is None or capacity > LONG_QUEUE):
            excess = _heaviest_load(system) / HEAVIEST_STATE
            system = with_rates(system, system.rates / excess) if excess > 1 else system
        return Group(hours, setting, rates, system)

    def _mean(self, by_hour: Floats, hours: Ints) -> float:
        return float(np.average(by_hour[hours], weights=self.calls[hours] + 1e-100))


def lagged(rates: Floats, lag_hours: float, staying: Floats) -> Floats:
    """Units stay busy with the calls of the hours before, as far as they stay on duty."""
    kept, felt = lag_hours / (1 + lag_hours), [float(rates.mean())]
    for rate, share in 2 * list(zip(rates.tolist(), staying.tolist())):
        felt.append(kept * share * felt[-1] + (1 - kept) * rate)
    return np.array(felt[-HOURS_PER_WEEK:])


def _split(hours: Ints, by_hour: Floats, step: float) -> list[Ints]:
    """Into the fewest equal ranges of the value that are no wider than the step."""
    values = by_hour[hours] - by_hour[hours].min()
    count = math.ceil(values.max() / step - 1e-6)
    if count <= 1:
        return [hours]
    part = np.minimum((values / values.max() * count).astype(int), count - 1)
    return [hours[part == at] for at in np.unique(part)]


def _heaviest_load(system: System) -> float:
    """Of the units that may serve a call type, with the calls that no other units can take."""
    may_wait = np.array([[not each.at_base] for each in system.call_types])
    sets, kind = distinct_rows((preference_ranks(system) != NEVER).any(axis=1) & may_wait)
    rates = sums_by(kind, system.rates.sum(axis=1) * system.service_factors)
    loads = [0.0]
    for units in sets[sets.any(axis=1)]:
        calls = 0.0
        for own, rate in zip(sets, rates):
            others = system.service_rates[own & ~units]
            if (own & units).any():
                calls += rate * (
                    steady(len(others), rate, 1 / others.mean(), 0).lost if len(others) else 1
                )
        loads.append(calls / system.service_rates[units].sum())
    return float(max(loads))


def check_rosters(system: System) -> None:
    """Raises an InputError that names the hours in which the units on duty will not do."""
    week = system.week
    if week is None or not week.shifts:
        return
    system, rosters = at_own_sites(system), Rosters.of(system, week)
    matters = week.counted if week.is_steady else week.level > 0
    for at, units in enumerate(rosters.on_duty):
        hours = np.flatnonzero(matters & (rosters.of_hour == at))
        if len(hours):
            with naming_hours(week, hours):
                check_system(staffed_by(system, units))


@contextmanager
def naming_hours(week: Week, hours: Ints) -> Iterator[None]:
    try:
        yield
    except Cancelled:
        raise
    except HypercubeError as error:
        shifts = np.unique(week.shift_of_hour[hours])
        is_one_shift = len(shifts) == 1 and shifts[0] >= 0
        name = (
            week.shifts[shifts[0]].period.name if is_one_shift else describe_hours(hours.tolist())
        )
        raise type(error)(tr("Period “{name}”: {problem}", name=name, problem=error)) from error
