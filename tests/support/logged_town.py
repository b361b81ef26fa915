"""A street of 12 km with three stations, and a log played out by rules that the tests set.

On the roads as built a kilometre takes a minute. The last 4 km are of another class.
"""

from dataclasses import dataclass, replace

import numpy as np
from shapely.geometry import box

from hypercube_ems.core.demand.demand import Demand
from hypercube_ems.core.demand.log import CallLog, Dispatches, hour_of_week
from hypercube_ems.core.places import Atom, CallLocations, Site
from hypercube_ems.core.roads.travel_times import build_travel
from hypercube_ems.core.study.scenario import Scenario
from hypercube_ems.core.study.study import Study
from hypercube_ems.core.study.todays_fleet import with_modelled_travel
from hypercube_ems.core.system import CallType, Unit
from hypercube_ems.core.week.period import Period, week_hours
from support.road_lines import built, road

START_HOUR = 24 * 19_723  # Monday 1 January 2024
STATION_KM = (1, 6, 11)
STATIONS = ("Station #4", "Station #7 - Division 4", "Station #12")
NIGHT = Period("Night", week_hours(range(7), 0, 6))
DAY = Period("Day", week_hours(range(7), 6, 18))


@dataclass(frozen=True)
class Truth:
    fixed: float = 1.5
    factor: float = 1.3
    spread: float = 0.25
    far_class: float = 1.0
    night: float = 1.0
    handling: float = 2.0  # exponential
    on_scene: float = 20.0  # exponential
    from_last_scene: bool = False  # if the unit has had no time to drive back


TRUTH = Truth()


def poisson_minutes(rng, days, per_hour):
    """`per_hour` is a number, or a function of the hours since the start."""
    hours = np.arange(24 * days)
    counts = rng.poisson(per_hour(hours) if callable(per_hour) else per_hour, len(hours))
    return np.sort(60 * (START_HOUR + np.repeat(hours, counts) + rng.random(counts.sum())))


def call_log(minutes, days, km=None, dispatches=None):
    km = np.zeros(len(minutes)) if km is None else km
    xy = np.column_stack([1000 * km, np.zeros(len(km))])
    hours = START_HOUR + np.arange(24 * days)
    kinds = np.zeros(len(km), dtype=int)
    return CallLog(minutes, km.astype(int), kinds, xy, hours, dispatches)


def dispatches(unit, dispatched, on_scene, free, names=("E04", "E07", "E12")):
    stamps = np.full((len(unit), 6), np.nan)
    stamps[:, [0, 1, 2, 5]] = np.column_stack([dispatched, dispatched, on_scene, free])
    return Dispatches(np.arange(len(unit)), unit, np.full(len(unit), -1), stamps, names)


def played_log(seed, days=60, per_hour=1.5, truth=TRUTH):
    """The nearest free unit goes; if none is free, the first to finish."""
    rng = np.random.default_rng(seed)
    minutes = poisson_minutes(rng, days, per_hour)
    minutes = minutes[minutes < 60 * (START_HOUR + 24 * days)]
    km = np.round(rng.uniform(0, 11.99, len(minutes)), 2)
    ready = minutes + rng.exponential(truth.handling, len(minutes))
    free, last_km, rows = [0.0] * 3, list(STATION_KM), np.empty((len(minutes), 4))
    for call in np.argsort(ready):
        unit = min(
            range(3), key=lambda u: (max(free[u], ready[call]), abs(STATION_KM[u] - km[call]))
        )
        start, origin = max(free[unit], ready[call]), STATION_KM[unit]
        if truth.from_last_scene and start - free[unit] < 8:
            origin = last_km[unit]
        low, high = sorted((origin, km[call]))
        road_minutes = high - low + (truth.far_class - 1) * (max(high, 8) - max(low, 8))
        pace = truth.night if hour_of_week(int(start // 60)) % 24 < 6 else 1.0
        mean = truth.fixed + truth.factor * pace * road_minutes
        arrival = start + mean * rng.lognormal(-(truth.spread**2) / 2, truth.spread)
        free[unit], last_km[unit] = arrival + rng.exponential(truth.on_scene), km[call]
        rows[call] = unit, start, arrival, free[unit]
    return call_log(minutes, days, km, dispatches(rows[:, 0].astype(int), *rows[:, 1:].T))


def restamped(log, change):
    return replace(log, dispatches=replace(log.dispatches, stamps=change(log.dispatches.stamps)))


def to_the_minute(log):
    log = replace(log, minute=np.floor(log.minute))
    return log if log.dispatches is None else restamped(log, np.floor)


def study_of(log):
    """As it is built when the user gives the service time."""
    streets = road((0, 0), (8000, 0)), road((8000, 0), (12_000, 0), road_class=1)
    network = built(*streets).network
    atoms = tuple(Atom(f"km {n}", box(1000 * n, -9, 1000 * n + 1000, 9).wkb) for n in range(12))
    sites = tuple(Site(name, 1000.0 * km, 0.0, True) for name, km in zip(STATIONS, STATION_KM))
    places = CallLocations(log.xy, log.atom, np.ones(len(log.atom)))
    travel, router = build_travel(network, np.array([(s.x, s.y) for s in sites]), places)
    units = tuple(Unit(f"Unit {n + 1}", 60 / 25, name) for n, name in enumerate(STATIONS))
    today = Scenario("Today", units, (CallType("all", standard_minutes=8, setup_minutes=2),))
    demand = Demand(("all",), log.counts(1, 12) / len(log.observed_hours), log)
    study = Study(
        "Street", atoms, sites, demand, travel, (today,), "Today", "", router, (NIGHT, DAY)
    )
    return study.with_scenario(replace(today, units=with_modelled_travel(study.system())))
