"""Sites and units. The stations date from when the old town was all there was."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass

import numpy as np

from .demand import HOUR, WEEKDAY
from .streets import Streets
from .traits import Traits

ALL_HOURS = frozenset(range(168))


@dataclass(frozen=True)
class Unit:
    id: str
    type: str
    site: str
    hours: frozenset[int] = ALL_HOURS  # of the week; 0 begins on Monday at midnight


@dataclass(frozen=True)
class Fleet:
    units: tuple[Unit, ...]
    stations: dict[str, int]  # name → junction
    candidates: dict[str, int]
    hospitals: dict[str, int]

    @property
    def sites(self) -> dict[str, int]:
        return {**self.stations, **self.candidates}


def found_fleet(
    traits: Traits, streets: Streets, calls: np.ndarray, rng: np.random.Generator
) -> Fleet:
    """`calls` has each junction's share."""
    sites = spread_out(streets, calls**0.7, traits.units + int(rng.integers(4, 8)), rng)
    homes = _todays_homes(traits, streets, calls, sites, rng)
    unused = [int(site) for site in rng.permutation(sites) if site not in homes]
    empty = int(rng.integers(1, 4))
    number = {int(at): n + 1 for n, at in enumerate(rng.permutation([*{*homes}, *unused[:empty]]))}
    homes.sort(key=number.__getitem__)

    types = ["BLS" if traits.advanced else "AMB"] * traits.units
    for index in rng.choice(traits.units, round(traits.advanced * traits.units), replace=False):
        types[index] = "ALS"
    # Day crews are mostly the second at their station. Every type keeps two units at night.
    place = [homes[:index].count(home) for index, home in enumerate(homes)]
    by_day: list[int] = []
    at_night = Counter(types)
    for index in np.argsort(-(np.array(place) + 1.5 * rng.random(traits.units))):
        if len(by_day) < traits.departures.day_units * traits.units and at_night[types[index]] > 2:
            by_day.append(index)
            at_night[types[index]] -= 1
    plates = rng.choice(np.arange(1000, 9000), traits.units, replace=False)
    units = []
    for index, home in enumerate(homes):
        telling = f"M{number[home]:02}{' BCDEF'[place[index]]}".strip()
        name = f"V{plates[index]}" if traits.departures.opaque_ids else telling
        hours = _day_shift(rng) if index in by_day else ALL_HOURS
        units.append(Unit(name, types[index], f"Station {number[home]}", hours))

    hospitals = streets.centres[: 1 + traits.units // 8]
    return Fleet(
        tuple(units),
        {f"Station {n}": at for at, n in number.items()},
        {f"Site {chr(65 + n)}": at for n, at in enumerate(unused[empty:])},
        {f"Hospital {chr(65 + n)}": int(at) for n, at in enumerate(hospitals)},
    )


def spread_out(
    streets: Streets, weights: np.ndarray, count: int, rng: np.random.Generator
) -> np.ndarray:
    """Junctions at the middles of weighted clusters."""
    places = streets.xy @ [1, 1j]
    middles = rng.choice(places, count, replace=False, p=weights / weights.sum())
    for _ in range(8):
        nearest = np.abs(places[:, None] - middles).argmin(axis=1)
        member = (nearest == np.arange(count)[:, None]) * weights + 1e-15
        middles = member @ places / member.sum(axis=1)
    return np.unique(np.abs(places[:, None] - middles).argmin(axis=0))


def _todays_homes(
    traits: Traits, streets: Streets, calls: np.ndarray, sites: np.ndarray, rng: np.random.Generator
) -> list[int]:
    """A good placement, but for a newer quarter whose units stand nearer the old town."""

    def mean_trip(homes: list[int]) -> float:
        chances = traits.workload ** np.arange(len(homes))
        return float(chances @ np.sort(streets.trip_minutes[homes], axis=0) @ calls / chances.sum())

    good: list[int] = []
    for step in range(2 * traits.units):
        good = good[step >= traits.units :]
        good.append(int(min(sites, key=lambda site: mean_trip([*good, site]))))
    pull = np.exp(-streets.trip_km[streets.centres[0], sites] / (0.5 * streets.radius))
    tries = []
    for _ in range(400):
        suburb = streets.trip_km[rng.choice(streets.centres[1:]), good]
        homes = [good[n] for n in np.argsort(suburb * rng.lognormal(0, 0.8, len(good)))]
        moved = min(int(rng.integers(2, 7)), traits.units // 2 + 1)
        homes[:moved] = rng.choice(sites, moved, p=pull / pull.sum()).tolist()
        if max(Counter(homes).values()) == 2:
            tries.append(homes)
    wanted = (1 + traits.misplaced) * mean_trip(good)
    return min(tries or [good], key=lambda homes: abs(mean_trip(homes) - wanted))


def _day_shift(rng: np.random.Generator) -> frozenset[int]:
    start, length, days = rng.integers(7, 11), rng.choice([10, 12, 12]), rng.choice([5, 7, 7])
    on_duty = (start <= HOUR) & (start + length > HOUR) & (days > WEEKDAY)
    return frozenset(np.flatnonzero(on_duty).tolist())
