"""Where people live, and when and where they call."""

from __future__ import annotations

from dataclasses import dataclass
from datetime import datetime

import numpy as np

from . import plan
from .network import Network

FIRST_DAY = datetime(2025, 3, 3)  # a Monday
DAYS = 119
_CALLS_PER_HOUR = 2.55
_ADVANCED_SHARE = 0.24
_BY_HOUR = [
    7, 5.5, 4.5, 4, 4, 4.5, 6.5, 9, 12, 13.5, 14, 13.5, 12.5, 12, 12, 12, 12.5, 13.5, 15, 15.5,
    14.5, 12.5, 10.5, 8.5,
]  # fmt: skip
_BY_WEEKDAY = [1.04, 0.9, 0.88, 0.9, 1.02, 1.16, 1.12]
_HOMES_BY_CLASS = {
    "local": 1.0, "collector": 1.0, "avenue": 1.0, "country": 0.2, "track": 0.08, "highway": 0.0,
}  # fmt: skip
_CRASHES_BY_CLASS = {"avenue": 1.0, "highway": 1.0}  # on the scale of the homes


@dataclass(frozen=True, eq=False)
class Call:
    received_minute: float  # since the first day began
    advanced: bool
    xy: np.ndarray
    segment: int
    along: float  # the share of the segment that lies before the call


def residents(network: Network) -> np.ndarray:
    """People on each segment: most in the centre and in the housing estates of the north bank."""
    xy_km = network.xy[network.ends].mean(axis=1) / 1000
    crowding = 0.6 + sum(
        peak * np.exp(-((xy_km - place) ** 2).sum(axis=1) / radius_km**2)
        for place, radius_km, peak in (
            ((0, 0), 1.5, 1.1),
            ((3.2, 2.2), 1.2, 0.9),
            ((0.8, 3.5), 1, 0.7),
        )
    )
    weights = network.metres * crowding * [_HOMES_BY_CLASS[name] for name in network.classes]
    return plan.POPULATION * weights / weights.sum()


def draw_calls(network: Network, rng: np.random.Generator) -> list[Call]:
    profile = np.outer(np.resize(_BY_WEEKDAY, DAYS), _BY_HOUR).ravel()
    hours = np.repeat(
        np.arange(profile.size), rng.poisson(_CALLS_PER_HOUR * profile / profile.mean())
    )
    minutes = np.sort(60 * (hours + rng.random(hours.size)))
    people = residents(network)
    traffic = network.metres * [_CRASHES_BY_CLASS.get(name, 0) for name in network.classes]
    chances = 0.93 * people / people.sum() + 0.07 * traffic / traffic.sum()
    segments = rng.choice(len(chances), hours.size, p=chances)
    along = rng.random(hours.size)
    start, end = network.xy[network.ends[segments].T]
    xy = (start + along[:, None] * (end - start) + rng.normal(0, 7, start.shape)).round()
    advanced = rng.random(hours.size) < _ADVANCED_SHARE
    return [Call(*values) for values in zip(minutes, advanced, xy, segments, along)]
