"""Takes a week's dispatch apart again, by who is on duty and how slow the roads are."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Ints, ratio, weighted_mean
from ..dispatch.ranks import NEVER, leading_ranks, unit_tiers
from ..performance import Performance
from ..system import System
from ..weekly.groups import Detail, Hours
from .chances import Lists, free_when_asked, independently_free

_BY_SETTING = Detail(math.inf, 0.05, follows_backlog=False)
_BUSIEST = 0.98
_SCALINGS = 4
_NORMAL_POINTS = ((-(3**0.5), 1 / 6), (0.0, 2 / 3), (3**0.5, 1 / 6))


@dataclass(frozen=True, eq=False)
class Setting:
    system: System  # by cell, with the units on duty
    units: Ints  # their places in the whole fleet
    calls: Floats  # call types × cells: its part of the week's rates
    workload: Floats
    blocked: float = 0.0  # the share of its calls that find no unit free
    load_variation: float = 0.0  # among its hours


def settings_of(fine: Performance) -> list[Setting]:
    system, hourly = fine.system, fine.hourly
    workload = np.minimum(np.nan_to_num(fine.workload), _BUSIEST)
    if system.week is None or hourly is None:
        return [Setting(system, np.arange(len(workload)), system.rates, workload)]
    hours = Hours(system, system.week, _BY_SETTING)
    on_duty = hours.is_on_duty[:, : len(workload)] & system.week.counted[:, None]
    usual_load = ratio(hours.load @ on_duty, on_duty.sum(axis=0))
    blocked, settings = hourly.p_wait + hourly.p_loss, []
    for group in hours.groups:
        own = group.hours
        units = np.array([system.unit_ids.index(unit) for unit in group.system.unit_ids])
        weights = hours.calls[own] + 1e-100
        load = weighted_mean(hours.load[own], weights)
        variation = float(ratio(hours.load[own].std(), load, 0.0))
        busy = np.minimum(workload[units] * ratio(load, usual_load[units], 1.0), _BUSIEST)
        calls = group.rates * len(own) / system.week.counted.sum()
        share = float(weighted_mean(blocked[own], weights))
        settings.append(Setting(group.system, units, calls, busy, share, variation))
    return settings


def free_by_setting(fine: Performance, settings: Sequence[Setting], kinds: Ints) -> list[Floats]:
    """For each, units × places on a list. The call types share a rule and a number of units."""
    lists = [Lists.of(leading_ranks(each.system, kinds[0])) for each in settings]
    calls = np.array([each.calls[kinds].sum(axis=0) for each in settings])
    shares = ratio(calls, calls.sum(axis=0), 1 / len(settings))
    week = _outcomes(fine, kinds)
    # A guess for each setting, scaled until together they give the model's week.
    parts = np.array([_guess(each, own, week.shape) for each, own in zip(settings, lists)])
    for _ in range(_SCALINGS if len(settings) > 1 else 1):
        parts *= ratio(week, np.einsum("sa,sau->au", shares, parts), 0.0)
        parts = ratio(parts, parts.sum(axis=2, keepdims=True), 0.0)
    return [
        free_when_asked(own, part[:, each.units], weights, each.workload)
        for each, own, part, weights in zip(settings, lists, parts, calls)
    ]


def _outcomes(fine: Performance, kinds: Ints) -> Floats:
    """Cells × (units + 1): the chance that each is the first sent, and that none is free."""
    rates = fine.system.rates[kinds] + 1e-100
    mix = rates / rates.sum(axis=0)
    served = np.einsum("ta,tau->au", mix, np.nan_to_num(fine.dispatch[kinds]))
    waiting = (mix * np.nan_to_num(fine.calls.p_wait[kinds])).sum(axis=0)
    lost = (mix * np.nan_to_num(fine.calls.p_loss[kinds])).sum(axis=0)
    # A waiting call goes to whichever unit on its list comes free.
    ranks, kind = leading_ranks(fine.system, kinds[0]), fine.system.call_types[kinds[0]]
    takers = (ranks != NEVER) * fine.system.service_rates
    later = waiting[:, None] * ratio(takers, takers.sum(axis=1, keepdims=True), 0.0)
    at_once = np.maximum(served - later, 0.0)
    unblocked = np.maximum(1 - waiting - lost, 0.0)
    if kind.units_needed > 1:
        tiers = unit_tiers(kind.rule, fine.system) if kind.rule.one_of_each else None
        at_once = Lists.of(ranks).foremost(at_once, unblocked, tiers)
    at_once *= ratio(unblocked, at_once.sum(axis=1), 0.0)[:, None]
    return np.column_stack([at_once, waiting + lost])


def _guess(setting: Setting, lists: Lists, shape: tuple[int, ...]) -> Floats:
    """Units are busy together, since the load swings with the hour and by chance."""
    swing = math.sqrt(setting.load_variation**2 + 1 / max(setting.workload.sum(), 1.0))
    sent = np.full(lists.order.shape, 1e-30)
    for deviations, weight in _NORMAL_POINTS:
        busy = np.clip(setting.workload * (1 + deviations * swing), 0.0, _BUSIEST)
        sent += weight * lists.sent(independently_free(busy))
    guess = np.zeros(shape)
    guess[:, setting.units] = sent * (1 - setting.blocked + 1e-9)
    guess[:, -1] = np.maximum(1 - sent.sum(axis=1), setting.blocked + 1e-30)
    return guess
