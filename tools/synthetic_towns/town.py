"""A town: what its analyst is given, and what would truly happen."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from .demand import Demand, draw_requests
from .files import outlines, write_layer, write_table
from .fleet import Fleet, found_fleet, spread_out
from .log import recorded
from .moves import Move, carry_out
from .service import STAMPS, Trips, play
from .streets import CLASSES, NOMINAL_KMH, lay_streets
from .traits import Traits

TRUTH_CALLS = 200_000
_PILOT_CALLS = 5_000
# Each has random numbers of its own, so that the truth owes nothing to the log's luck.
_LAYOUT, _PILOT, _LOG, _RECORDS, _TRUTH = range(1, 6)


@dataclass(frozen=True)
class Truth:
    coverage: float  # share of the reached calls whose first arrival is within their standard
    by_priority: dict[str, float]
    mean_response: float
    workload: float  # share of the hours on duty between a dispatch and its free stamp
    unmatched: int  # moves that found no unit


class Town:
    def __init__(self, traits: Traits) -> None:
        self.traits = traits
        rng = self._rng(_LAYOUT)
        self.streets = lay_streets(traits, rng)
        self.demand = Demand.settle(traits, self.streets, rng)
        calls = self.demand.by_junction(self.streets)
        self.fleet = found_fleet(traits, self.streets, calls, rng)
        self._districts = spread_out(self.streets, calls**0.5, int(rng.integers(20, 70)), rng)

        # Pilot runs find the call rate and the standard that give the traits' figures.
        self.calls_per_hour = traits.workload * traits.units * 0.8
        for _ in range(2):
            weeks = self._weeks(_PILOT_CALLS)
            pilot = self.play(weeks, _PILOT)
            self.calls_per_hour *= traits.workload / self._workload(pilot, weeks)
        priority, minutes = pilot.responses()
        top = round(float(np.quantile(minutes[priority == 0], traits.coverage)))
        self.standards = {each.name: top + each.allowance for each in traits.priorities}

    @classmethod
    def from_seed(cls, seed: int) -> Town:
        return cls(Traits.from_seed(seed))

    def play(self, weeks: int, stream: int, fleet: Fleet | None = None) -> Trips:
        """Runs of one stream have the same calls and the same luck."""
        traits, rng = self.traits, self._rng(stream)
        requests = draw_requests(traits, self.streets, self.demand, self.calls_per_hour, weeks, rng)
        return play(traits, self.streets, fleet or self.fleet, requests, rng)

    def truth(self, moves: Sequence[Move] = (), *, replication: int = 0) -> Truth:
        fleet, unmatched = carry_out(self.fleet, moves)
        weeks = self._weeks(TRUTH_CALLS)
        trips = self.play(weeks, _TRUTH + replication, fleet)
        priority, minutes = trips.responses()
        in_time = minutes <= np.array(list(self.standards.values()))[priority]
        return Truth(
            float(in_time.mean()),
            {name: float(in_time[priority == n].mean()) for n, name in enumerate(self.standards)},
            float(minutes.mean()),
            self._workload(trips, weeks),
            unmatched,
        )

    def write(self, folder: Path) -> dict[str, Any]:
        """Returns the parameters of hypercube:buildstudy, which leave the fleet to the log."""
        folder.mkdir(parents=True, exist_ok=True)
        streets, fleet, xy = self.streets, self.fleet, self.streets.xy
        places = {name: getattr(fleet, name) for name in ("stations", "candidates", "hospitals")}
        paths = {name: folder / f"{name}.geojson" for name in ("districts", "roads", *places)}
        for name, sites in places.items():
            write_layer(paths[name], "Point", ((xy[at], {"name": n}) for n, at in sites.items()))
        rings = enumerate(outlines(xy[self._districts], xy), 1)
        write_layer(paths["districts"], "Polygon", ((r, {"name": f"Ward {n}"}) for n, r in rings))
        roads = (
            (xy[ends], {"class": CLASSES[level], "speed_kmh": int(NOMINAL_KMH[level])})
            for ends, level in zip(streets.ends, streets.road_class)
        )
        write_layer(paths["roads"], "LineString", roads)
        trips = self.play(self.traits.weeks, _LOG)
        paths["calls"] = folder / "log.csv"
        log = recorded(self.traits, streets, fleet, trips, self._rng(_RECORDS))
        write_table(paths["calls"], *log)
        return {**{name.upper(): str(path) for name, path in paths.items()}, **self._settings()}

    def write_with_fleet(self, folder: Path) -> dict[str, Any]:
        """As `write`, with stations that list their units, but not the units' hours."""
        parameters, path = self.write(folder), folder / "stations_with_units.geojson"
        features = []
        for name, at in self.fleet.stations.items():
            types = Counter(unit.type for unit in self.fleet.units if unit.site == name)
            units = " + ".join(f"{count} {kind}" for kind, count in types.items())
            features.append((self.streets.xy[at], {"name": name, "units": units or "0"}))
        write_layer(path, "Point", features)
        return {**parameters, "STATIONS": str(path), "UNITS_FIELD": "units"}

    def _settings(self) -> dict[str, Any]:
        rules: list[Any] = []
        for rank, priority in enumerate(self.traits.priorities, 1):
            asks = ", ".join(" + ".join(tier) for tier in priority.asks)
            rules += [priority.name, asks, rank, self.standards[priority.name]]
        return {
            "NAME": f"Town {self.traits.seed}",
            **{f"{layer}_NAME_FIELD": "name" for layer in ("DISTRICT", "STATION", "CANDIDATE")},
            "SPEED_FIELD": "speed_kmh",
            "ROAD_CLASS_FIELD": "class",
            "X_FIELD": "longitude",
            "Y_FIELD": "latitude",
            "CALL_ID_FIELD": "call_id",
            "TYPE_FIELD": "priority",
            "UNIT_FIELD": "unit",
            "UNIT_TYPE_FIELD": "unit_type",
            "TIME_FIELD": "received",
            **{f"{stamp.upper()}_FIELD": stamp for stamp in STAMPS},
            "THRESHOLD": min(self.standards.values()),
            "CALL_RULES": rules,
        }

    def _rng(self, stream: int) -> np.random.Generator:
        return np.random.default_rng([self.traits.seed, stream])

    def _weeks(self, calls: int) -> int:
        return math.ceil(calls / (168 * self.calls_per_hour))

    def _workload(self, trips: Trips, weeks: int) -> float:
        return trips.busy_minutes() / (60 * weeks * sum(len(u.hours) for u in self.fleet.units))
