"""Where and when calls arise, and all the luck of each, drawn before any unit is sent."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .streets import Streets
from .traits import Departures, Traits

HOUR, WEEKDAY = np.arange(168) % 24, np.arange(168) // 24  # the week starts on Monday


@dataclass(frozen=True, eq=False)
class Demand:
    """Shares of the calls, by street."""

    homes: np.ndarray  # priorities × streets
    workplaces: np.ndarray

    @classmethod
    def settle(cls, traits: Traits, streets: Streets, rng: np.random.Generator) -> Demand:
        middles = streets.xy[streets.ends].mean(axis=1)

        def around(centre: int, width: float) -> np.ndarray:
            apart = np.linalg.norm(middles - streets.xy[centre], axis=1) / streets.radius
            return _shares(streets.km * np.exp(-0.5 * (apart / width) ** 2))

        quarters = np.array([around(at, rng.uniform(0.12, 0.28)) for at in streets.centres])
        sizes = rng.uniform(0.4, 1, len(quarters)) + np.eye(len(quarters))[0] * 0.5
        # A few streets, such as those with a care home, call far more than their neighbours.
        habit = rng.lognormal(0, 0.8, len(middles))
        homes = []
        for _ in traits.priorities:
            mix = _shares(sizes * rng.lognormal(0, 0.2, len(sizes)))
            homes.append(_shares(habit * (0.7 * mix @ quarters + 0.3 * _shares(streets.km))))
        return cls(np.array(homes), around(streets.centres[0], 0.15))

    def by_junction(self, streets: Streets) -> np.ndarray:
        halves = np.repeat(self.homes.mean(axis=0), 2) / 2
        return np.bincount(streets.ends.ravel(), halves, len(streets.xy))


@dataclass(frozen=True, eq=False)
class Requests:
    """One for each unit asked for, in the order in which dispatchers get them."""

    call: np.ndarray
    second: np.ndarray
    priority: np.ndarray
    received: np.ndarray
    ready: np.ndarray
    street: np.ndarray
    along: np.ndarray  # share of the street, from its first end
    turnout: np.ndarray
    luck: np.ndarray  # of the trip, in units of its spread
    delay: np.ndarray  # a wrong address, a closed crossing
    cancelled_at: np.ndarray  # share of the trip; 1 if it is completed
    scene: np.ndarray
    handover: np.ndarray  # 0 if nobody is carried
    hospital_choice: np.ndarray  # 0 for the nearest
    passed_over: np.ndarray


def draw_requests(
    traits: Traits,
    streets: Streets,
    demand: Demand,
    per_hour: float,
    weeks: int,
    rng: np.random.Generator,
) -> Requests:
    odd = traits.departures
    level = np.repeat(_around_one(odd.odd_days, 7 * weeks, rng), 24)
    counts = rng.poisson(per_hour * np.tile(_week_profile(odd), weeks) * level)
    hours = np.repeat(np.arange(len(counts)), counts)
    count = len(hours)
    received = np.sort(60 * (hours + rng.random(count)))
    rank = rng.choice(len(traits.priorities), count, p=[p.share for p in traits.priorities])
    street = rng.choice(len(streets.km), count, p=demand.workplaces)
    working = ((WEEKDAY < 5) & (HOUR >= 8) & (HOUR < 18))[hours % 168]
    at_home = rng.random(count) >= odd.commuting * working
    for index, shares in enumerate(demand.homes):
        chosen = at_home & (rank == index)
        street[chosen] = rng.choice(len(shares), chosen.sum(), p=shares)

    def usual(name: str) -> np.ndarray:
        return np.array([getattr(priority, name) for priority in traits.priorities])[rank]

    along = rng.random(count)
    ready = received + usual("handling") * _around_one(0.55, count, rng)
    cancelled = rng.random(count) < odd.cancelled
    doubled = ~cancelled & (rng.random(count) < odd.second_units * np.where(rank, 0.25, 1))
    call = np.concatenate([np.arange(count), np.flatnonzero(doubled)])
    size = len(call)
    second = np.arange(size) >= count
    # Half of the second units go at once; the others are asked for by the first crew.
    ready = ready[call] + second * (0.05 + (rng.random(size) < 0.5) * rng.uniform(6, 18, size))
    cancelled = np.where(second, rng.random(size) < 3 * odd.cancelled, cancelled[call])
    carried = ~second & (rng.random(size) < usual("transported")[call])
    scene = rng.gamma(traits.scene_variation**-2, traits.scene_variation**2, size)
    columns = {
        "call": call,
        "second": second,
        "priority": rank[call],
        "received": received[call],
        "ready": ready,
        "street": street[call],
        "along": along[call],
        "turnout": usual("turnout")[call] * _around_one(0.45, size, rng),
        "luck": np.clip(rng.standard_t(4, size), -4, 6),
        "delay": (rng.random(size) < odd.slow_trips) * (3 + rng.exponential(6, size)),
        "cancelled_at": np.where(cancelled, rng.uniform(0.1, 0.9, size), 1),
        "scene": usual("scene")[call] * scene * np.where(second, 0.7, 1),
        "handover": carried * 20 * _around_one(0.55, size, rng),
        "hospital_choice": (rng.random(size) < 0.25).astype(int),
        "passed_over": rng.random(size) < odd.passed_over,
    }
    order = np.argsort(ready, kind="stable")
    return Requests(**{name: values[order] for name, values in columns.items()})


def _week_profile(odd: Departures) -> np.ndarray:
    angle = 2 * np.pi * HOUR / 24
    day = 1 + odd.daily_swing * (np.cos(angle - 4.0) + 0.35 * np.cos(2 * angle - 5.2))
    weekend_night = (WEEKDAY >= 5) & (HOUR < 4) | np.isin(WEEKDAY, (4, 5)) & (HOUR >= 21)
    by_day = np.array([0.6, 0, -0.1, 0, 0.5, -0.3, -0.8])[WEEKDAY] + 2 * weekend_night
    return 168 * _shares(day * (1 + odd.weekly_swing * by_day))


def _around_one(spread: float, count: int, rng: np.random.Generator) -> np.ndarray:
    return rng.lognormal(-(spread**2) / 2, spread, count)


def _shares(weights: np.ndarray) -> np.ndarray:
    return weights / weights.sum()
