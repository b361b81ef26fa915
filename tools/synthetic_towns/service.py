"""Plays the service, event by event."""

from __future__ import annotations

import heapq
import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from .demand import Requests
from .driving import Driving
from .fleet import Fleet, Unit
from .streets import Streets
from .traits import Traits

STAMPS = ("dispatched", "en_route", "on_scene", "left_scene", "at_hospital", "free")
_FREE, _ON_DUTY, _OFF_DUTY, _MEAL = range(4)
_UNHURRIED = 1.35  # the pace to hospital and home
_DETOUR = 6.0  # no dispatcher passes a unit over for one that is this many minutes farther
_MEAL_HOURS = (12, 19)


@dataclass(frozen=True, eq=False)
class Trips:
    """What truly happened to each request."""

    requests: Requests
    unit: np.ndarray  # -1 if none went
    stamps: dict[str, np.ndarray]  # NaN for a step that was not taken

    def responses(self) -> tuple[np.ndarray, np.ndarray]:
        """Of each call that was reached: its priority, and the minutes to the first arrival."""
        asked = self.requests
        minutes = np.full(asked.call.max() + 1, np.nan)
        np.fmin.at(minutes, asked.call, self.stamps["on_scene"] - asked.received)
        priority = np.zeros(len(minutes), int)
        priority[asked.call] = asked.priority
        reached = ~np.isnan(minutes)
        return priority[reached], minutes[reached]

    def busy_minutes(self) -> float:
        return float(np.nansum(self.stamps["free"] - self.stamps["dispatched"]))


@dataclass
class _Crew:
    index: int
    home: int
    at: int
    on_duty: bool
    busy: bool = False
    hungry: bool = False
    home_by: float = 0.0
    homeward_rate: float = 1.0  # cruising minutes covered in a minute of the drive back


def play(
    traits: Traits, streets: Streets, fleet: Fleet, requests: Requests, rng: np.random.Generator
) -> Trips:
    """`rng` is used alike for every placement, so that placements meet the same luck."""
    return _Service(traits, streets, fleet, requests, rng).run()


class _Service:
    def __init__(
        self,
        traits: Traits,
        streets: Streets,
        fleet: Fleet,
        requests: Requests,
        rng: np.random.Generator,
    ) -> None:
        self.odd, self.asked = traits.departures, requests
        self.driving = Driving(streets, self.odd)
        homes = [fleet.sites[unit.site] for unit in fleet.units]
        self.crews = [_Crew(n, at, at, 0 in fleet.units[n].hours) for n, at in enumerate(homes)]
        self.tiers = [
            [[c for c in self.crews if fleet.units[c.index].type in tier] for tier in p.asks]
            for p in traits.priorities
        ]
        self.answers = [
            [rank for rank, p in enumerate(traits.priorities) if unit.type in sum(p.asks, ())]
            for unit in fleet.units
        ]
        self.paces = [priority.pace for priority in traits.priorities]
        self.queues: list[list[int]] = [[] for _ in traits.priorities]
        hospitals = np.array(list(fleet.hospitals.values()))
        self.hospitals = hospitals[streets.map_minutes[hospitals].argsort(axis=0)].T.tolist()
        self.misjudged = rng.normal(0, self.odd.misjudged, (4999, len(homes))).tolist()
        hours = int(requests.ready[-1] // 60) + 24
        self.events = sorted(
            (time, kind, index)
            for index, unit in enumerate(fleet.units)
            for time, kind in _roster(unit, hours, bool(self.odd.meal), rng)
        )
        self.junction = streets.ends[requests.street, (requests.along > 0.5).astype(int)].tolist()
        self.priority, self.passed_over = requests.priority.tolist(), requests.passed_over.tolist()
        columns = ["street", "along", "turnout", "luck", "delay", "cancelled_at", "scene"]
        columns += ["handover", "hospital_choice"]
        self.details = list(zip(*(getattr(requests, name).tolist() for name in columns)))
        self.done = [(-1, *[math.nan] * len(STAMPS))] * len(self.details)

    def run(self) -> Trips:
        first_crew: dict[int, int] = {}
        columns = (self.asked.ready, self.asked.second, self.asked.call)
        for request, (now, second, call) in enumerate(zip(*(c.tolist() for c in columns))):
            self.catch_up(now)
            if second:
                # Help goes only while the first crew is on the call, and never waits.
                first = self.done[first_crew[call]]
                if not now < first[1 + STAMPS.index("left_scene")]:
                    continue
            else:
                first_crew[call] = request
            crew = self.choose(request, now)
            if crew:
                self.send(crew, request, now)
            elif not second:
                self.queues[self.priority[request]].append(request)
        self.catch_up(math.inf)
        unit, *stamps = np.array(self.done).T
        return Trips(self.asked, unit.astype(int), dict(zip(STAMPS, stamps)))

    def catch_up(self, until: float) -> None:
        while self.events and self.events[0][0] <= until:
            now, kind, index = heapq.heappop(self.events)
            crew = self.crews[index]
            if kind == _FREE:
                crew.busy = False
            elif kind == _MEAL:
                crew.hungry = True
            else:
                crew.on_duty, crew.hungry = kind == _ON_DUTY, False
            if crew.on_duty and not crew.busy:
                self.find_work(crew, now)

    def find_work(self, crew: _Crew, now: float) -> None:
        for rank in self.answers[crew.index]:
            if self.queues[rank]:
                self.send(crew, self.queues[rank].pop(0), now)
                return
        if crew.hungry:
            crew.hungry, crew.busy = False, True
            heapq.heappush(self.events, (max(now, crew.home_by) + self.odd.meal, _FREE, crew.index))

    def locate(self, crew: _Crew, now: float) -> int:
        if crew.at != crew.home:
            left = (crew.home_by - now) * crew.homeward_rate
            crew.at = self.driving.part_way(crew.at, crew.home, left + 1e-6)
        return crew.at

    def choose(self, request: int, now: float) -> _Crew | None:
        """By the road layer's times, since the dispatcher knows no better."""
        minutes = self.driving.map_minutes[self.junction[request]]
        errors = self.misjudged[request % len(self.misjudged)]
        for tier in self.tiers[self.priority[request]]:
            free = sorted(
                (minutes[self.locate(crew, now)] + errors[crew.index], crew.index)
                for crew in tier
                if crew.on_duty and not crew.busy
            )
            if free:
                skip = self.passed_over[request] and free[1:] and free[1][0] < free[0][0] + _DETOUR
                return self.crews[free[1 if skip else 0][1]]
        return None

    def send(self, crew: _Crew, request: int, now: float) -> None:
        street, along, turnout, luck, delay, share, scene, handover, choice = self.details[request]
        driving, start, here = self.driving, self.locate(crew, now), self.junction[request]
        if now < crew.home_by:
            turnout *= 0.3  # the crew is in the cab
        elif now % 1440 < 360:
            turnout *= 1 + self.odd.night_turnout
        en_route, pace = now + turnout, self.paces[self.priority[request]]
        trip = driving.trip(*driving.to_street(start, street, along), now, pace, luck) + delay
        on_scene = left_scene = at_hospital = math.nan
        if share < 1:
            free = en_route + share * trip
            here = driving.part_way(start, here, (1 - share) * driving.minutes[here][start])
        else:
            on_scene = en_route + trip
            free = left_scene = on_scene + scene
            if handover:
                here = self.hospitals[here][choice % len(self.hospitals[here])]
                route = driving.to_street(here, street, along)
                at_hospital = left_scene + driving.trip(*route, left_scene, _UNHURRIED)
                free = at_hospital + handover
        cruising = driving.minutes[crew.home][here]
        back = driving.trip(cruising, driving.km[crew.home][here], free, _UNHURRIED)
        crew.busy, crew.at, crew.home_by = True, here, free + back
        crew.homeward_rate = cruising / back if back else 1.0
        if not self.odd.sent_returning:
            free = crew.home_by
        heapq.heappush(self.events, (free, _FREE, crew.index))
        self.done[request] = (crew.index, now, en_route, on_scene, left_scene, at_hospital, free)


def _roster(
    unit: Unit, hours: int, meals: bool, rng: np.random.Generator
) -> Iterator[tuple[float, int]]:
    on_duty = np.isin(np.arange(hours) % 168, list(unit.hours))
    for hour in (1 + np.flatnonzero(np.diff(on_duty))).tolist():
        yield 60.0 * hour, _ON_DUTY if on_duty[hour] else _OFF_DUTY
    if meals:
        due = np.flatnonzero(on_duty & np.isin(np.arange(hours) % 24, _MEAL_HOURS))
        for time in (60 * due + rng.uniform(-60, 90, len(due))).tolist():
            yield time, _MEAL
