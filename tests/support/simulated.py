"""A study on a line, for checking the simulator by hand. A kilometre takes a minute."""

import numpy as np
import pytest

from hypercube_ems.core.demand.demand import Demand
from hypercube_ems.core.demand.log import CallLog, Dispatches
from hypercube_ems.core.places import Atom, Site
from hypercube_ems.core.roads.network import StraightLines
from hypercube_ems.core.roads.router import Router
from hypercube_ems.core.study.scenario import Scenario
from hypercube_ems.core.study.study import Study
from hypercube_ems.core.system import CallType, Unit
from hypercube_ems.core.travel import DemandPoints, Travel
from hypercube_ems.core.week.period import Period

MONDAY_HOUR = 96  # 5 January 1970
DAY = Period("Day", tuple(hour for hour in range(168) if hour % 24 >= 12))
NIGHT = Period("Night", tuple(hour for hour in range(168) if hour % 24 < 12))
KM = np.array([0.0, 10.0])


def line_study(sites="W", rates=(0.5, 0.0), log=None, hospital_km=None, setup=0.0, **settings):
    """Atoms and sites W at 0 km and E at 10 km. Each unit finishes one call an hour."""
    minutes = np.abs(KM[:, None] - KM)
    units = tuple(Unit(f"U{at}", 1.0, site) for at, site in enumerate(sites))
    kind = CallType("all", standard_minutes=8.0, setup_minutes=setup)
    if log is not None:
        rates = log.counts(1, 2)[0] / len(log.observed_hours)
    return Study(
        "Line",
        (Atom("W"), Atom("E")),
        (Site("W", 0.0, 0.0), Site("E", 10_000.0, 0.0)),
        Demand(("all",), np.array([rates], dtype=float), log),
        Travel(minutes, minutes, DemandPoints(np.arange(2), np.ones(2), minutes)),
        (Scenario("Today", units, (kind,), **settings),),
        "Today",
        router=Router(StraightLines(60.0, 1.0), np.column_stack([1000 * KM, [0, 0]])),
        hospitals=() if hospital_km is None else (Site("H", 1000.0 * hospital_km, 0.0),),
    )


def call_log(minutes, weeks, atom=0, stage_minutes=None):
    """`minutes` count from a Monday; `stage_minutes` are calls × the gaps between stamps."""
    minutes = 60 * MONDAY_HOUR + np.asarray(minutes, dtype=float)
    zeros, sent = np.zeros(len(minutes), dtype=int), None
    if stage_minutes is not None:
        stamps = minutes[:, None] + np.nancumsum(stage_minutes, axis=1) + 0 * stage_minutes
        sent = Dispatches(np.arange(len(minutes)), zeros - 1, zeros - 1, stamps)
    hours = MONDAY_HOUR + np.arange(168 * weeks)
    return CallLog(minutes, zeros + atom, zeros, np.full((len(zeros), 2), np.nan), hours, sent)


def poisson_minutes(night_rate, day_rate, weeks, seed=0):
    rng = np.random.default_rng(seed)
    hours = np.arange(168 * weeks)
    hours = np.repeat(hours, rng.poisson(np.where(hours % 24 < 12, night_rate, day_rate)))
    return np.sort(60 * (hours + rng.random(len(hours))))


def near(performance, key, expected):
    """Within twice the half-width, which chance exceeds once in 2,000 times, and that is narrow."""
    found, width = performance.to_dict()[key], performance.half_widths[key]
    assert width < 0.2 * abs(expected) + 1e-9
    return found == pytest.approx(expected, abs=2 * width + 1e-9)
