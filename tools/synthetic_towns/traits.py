"""What sets one town apart from another. Times are minutes, and distances km."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

Tiers = tuple[tuple[str, ...], ...]  # unit types in the order asked; those of a tier together
ONE_TYPE: Tiers = (("AMB",),)


@dataclass(frozen=True)
class Priority:
    name: str
    share: float
    asks: Tiers = ONE_TYPE
    handling: float = 1.5
    turnout: float = 1.0
    scene: float = 20.0
    transported: float = 0.7
    pace: float = 1.0  # multiplies driving times
    allowance: int = 0  # minutes by which its standard exceeds the top priority's


@dataclass(frozen=True)
class Departures:
    """How the service differs from the textbook's. Each is off by default."""

    acceleration: float | None = None  # km/min²
    trip_spread: float = 0.0  # scale of the logarithm of a four-minute trip
    slow_trips: float = 0.0
    class_speeds: tuple[float, ...] = (1.0, 1.0, 1.0)  # true over nominal: local to arterial
    congestion: float = 0.0  # further time on the streets of the very centre
    rush: float = 0.0  # further time at the height of the rush
    night_turnout: float = 0.0  # further turn-out for a crew that was asleep
    daily_swing: float = 0.0
    weekly_swing: float = 0.0
    odd_days: float = 0.0  # deviation of a day's level
    commuting: float = 0.0  # share of working-hours calls that move to the centre
    misjudged: float = 0.0  # deviation of the dispatcher's idea of each unit's trip
    passed_over: float = 0.0  # share of dispatches in which the first choice is skipped
    sent_returning: bool = False
    second_units: float = 0.0  # share of top-priority calls; a quarter of it for the others
    cancelled: float = 0.0
    day_units: float = 0.0
    meal: float = 0.0
    reserve_days: int = 0
    late_stamps: float = 0.0
    missing_stamps: float = 0.0
    minute_stamps: bool = False
    opaque_ids: bool = False


@dataclass(frozen=True)
class Traits:
    seed: int
    units: int
    priorities: tuple[Priority, ...]
    departures: Departures = field(default_factory=Departures)
    advanced: float = 0.0  # share of ALS units; 0 for a fleet of one type
    workload: float = 0.4
    area: float = 60.0
    junctions: int = 1500
    centres: int = 3
    bridges: int = 2
    misplaced: float = 0.25  # by how much today's mean trip exceeds a good placement's
    coverage: float = 0.7  # of the top priority, which the standard is chosen to give
    scene_variation: float = 0.5
    weeks: int = 6

    @classmethod
    def from_seed(cls, seed: int) -> Traits:
        rng = np.random.default_rng([seed, 0])
        units, two_types = int(rng.integers(6, 21)), rng.random() < 0.5
        return cls(
            seed,
            units,
            _priorities(rng, two_types),
            _departures(rng),
            advanced=rng.uniform(0.35, 0.5) * two_types,
            # Small fleets cannot be worked as hard before calls queue.
            workload=rng.uniform(0.3, min(0.55, 0.33 + 0.015 * units)),
            area=units * rng.uniform(7, 15),
            junctions=int(rng.integers(1300, 2000)),
            centres=int(rng.integers(3, 7)),
            bridges=int(rng.integers(1, 4)),
            misplaced=rng.uniform(0.28, 0.6),
            coverage=rng.uniform(0.55, 0.8),
            scene_variation=rng.uniform(0.4, 0.7),
            weeks=int(rng.integers(3, 13)),
        )

    def in_brief(self) -> str:
        odd = self.departures
        marks = {
            "returning": odd.sent_returning,
            "day": odd.day_units,
            "meals": odd.meal,
            "2nd": odd.second_units,
            "reserve": odd.reserve_days,
            f"late {odd.late_stamps:.0%}": odd.late_stamps,
            "minutes": odd.minute_stamps,
            "opaque": odd.opaque_ids,
        }
        fleet = f"{self.units} {'ALS/BLS' if self.advanced else 'units'} at {self.workload:.2f}"
        return ", ".join([fleet, f"{self.weeks} wk", *(name for name in marks if marks[name])])


def _priorities(rng: np.random.Generator, two_types: bool) -> tuple[Priority, ...]:
    count, top = int(rng.integers(2, 4)), rng.uniform(0.2, 0.45)
    middle = rng.uniform(0.5, 0.7) if count == 3 else 1.0
    shares = (top, (1 - top) * middle, (1 - top) * (1 - middle))
    first: Tiers = (("ALS",), ("BLS",)) if rng.random() < 0.5 else (("ALS", "BLS"),)
    asks = (first, (("BLS",), ("ALS",)), (("BLS",),)) if two_types else (ONE_TYPE,) * 3
    handling, turnout, scene = rng.uniform(0.8, 2), rng.uniform(0.6, 1.4), rng.uniform(16, 26)
    slower, allowance = rng.uniform(0.1, 0.25), int(rng.integers(2, 6))
    return tuple(
        Priority(
            f"P{rank + 1}",
            shares[rank],
            asks[rank],
            handling=handling * (1 + rank * rng.uniform(0.3, 0.7)),
            turnout=turnout * (1 + 0.2 * rank),
            scene=scene * (1 - rank * rng.uniform(0.05, 0.2)),
            transported=rng.uniform(0.65, 0.85) - 0.1 * rank,
            pace=1 + rank * slower,
            allowance=rank * allowance,
        )
        for rank in range(count)
    )


def _departures(rng: np.random.Generator) -> Departures:
    def some(chance: float, low: float, high: float) -> float:
        return rng.uniform(low, high) * (rng.random() < chance)

    return Departures(
        acceleration=some(0.9, 0.35, 0.9) or None,
        trip_spread=rng.uniform(0.1, 0.25),
        slow_trips=some(0.8, 0.01, 0.06),
        class_speeds=(rng.uniform(0.7, 1.1), rng.uniform(0.8, 1.15), rng.uniform(0.85, 1.3)),
        congestion=some(0.8, 0.2, 0.7),
        rush=some(0.8, 0.1, 0.4),
        night_turnout=some(0.7, 0.2, 0.7),
        daily_swing=rng.uniform(0.25, 0.55),
        weekly_swing=some(0.8, 0.05, 0.2),
        odd_days=some(0.7, 0.03, 0.1),
        commuting=some(0.8, 0.1, 0.3),
        misjudged=some(0.7, 0.4, 1.5),
        passed_over=some(0.7, 0.05, 0.2),
        sent_returning=rng.random() < 0.8,
        second_units=some(0.75, 0.08, 0.3),
        cancelled=some(0.85, 0.03, 0.12),
        day_units=some(0.7, 0.1, 0.3),
        meal=some(0.6, 20, 45),
        reserve_days=round(some(0.6, 3, 10)),
        late_stamps=some(0.7, 0.03, 0.2),
        missing_stamps=some(0.8, 0.01, 0.06),
        minute_stamps=rng.random() < 0.35,
        opaque_ids=rng.random() < 0.5,
    )
