"""Plays the calls through the ambulance service, to give the log its time stamps.

It shares no code with the plugin's models, so the log is a fair test of them. Advanced calls ask
the nearest free USA, then the nearest free USB; basic calls ask USBs only. Advanced calls wait
ahead of basic ones. A unit leaves from its station and is free once it is back there.
"""

from __future__ import annotations

import heapq
from collections import Counter
from dataclasses import dataclass

import numpy as np

from . import plan
from .calls import Call
from .network import Network

STAMPS = ("received", "dispatched", "en_route", "on_scene", "left_scene", "at_hospital", "free")
_HANDLING_MINUTES = 2.0
_TURN_OUT_MINUTES = 1.2
_SCENE_MINUTES = {True: 32.0, False: 25.0}  # by whether the call is advanced
_HANDOVER_MINUTES = 24.0
_TRANSPORTED_SHARE = 0.75
_SECOND_UNIT_SHARE = 0.05  # of advanced calls, if another unit is free


@dataclass(frozen=True)
class Unit:
    id: str
    type: str
    station: int


@dataclass(frozen=True, eq=False)
class Trip:
    call: int
    unit: Unit
    minutes: dict[str, float | None]  # by stamp


def fleet() -> list[Unit]:
    numbers: Counter[str] = Counter()
    units = []
    for station, (_, _, unit_types, _) in enumerate(plan.STATIONS):
        for unit_type in unit_types:
            numbers[unit_type] += 1
            units.append(Unit(f"{unit_type} {numbers[unit_type]}", unit_type, station))
    return units


class Service:
    def __init__(
        self,
        network: Network,
        calls: list[Call],
        stations: list[int],
        hospitals: list[int],
        rng: np.random.Generator,
    ) -> None:
        self._calls, self._rng = calls, rng
        self._station_to_call = _minutes(network, calls, stations, outward=True)
        self._call_to_station = _minutes(network, calls, stations, outward=False)
        self._call_to_hospital = _minutes(network, calls, hospitals, outward=False)
        self._hospital_to_station = network.minutes_from(hospitals)[:, stations]
        self._free_at = dict.fromkeys(fleet(), 0.0)

    def run(self) -> list[Trip]:
        # An event is a call that is ready to be dispatched, or (with -1) a unit coming free.
        events = [
            (call.received_minute + self._vary(_HANDLING_MINUTES, 0.45), at)
            for at, call in enumerate(self._calls)
        ]
        heapq.heapify(events)
        waiting: list[int] = []
        trips = []
        while events:
            now, new_call = heapq.heappop(events)
            if new_call >= 0:
                waiting.append(new_call)
            for call in sorted(waiting, key=lambda at: not self._calls[at].advanced):
                units = self._units_for(call, now)
                if units:
                    waiting.remove(call)
                for unit in units:
                    trips.append(self._send(unit, call, now))
                    heapq.heappush(events, (self._free_at[unit], -1))
        return sorted(trips, key=lambda trip: trip.call)

    def _units_for(self, call: int, now: float) -> list[Unit]:
        advanced = self._calls[call].advanced
        free = [u for u, at in self._free_at.items() if at <= now and (advanced or u.type == "USB")]
        minutes = self._station_to_call[:, call]
        free.sort(key=lambda u: (u.type != "USA", minutes[u.station], self._rng.random()))
        return free[: 2 if advanced and self._rng.random() < _SECOND_UNIT_SHARE else 1]

    def _send(self, unit: Unit, at: int, now: float) -> Trip:
        call = self._calls[at]
        en_route = now + self._vary(_TURN_OUT_MINUTES, 0.4)
        on_scene = en_route + self._drive(self._station_to_call[unit.station, at])
        left_scene = on_scene + self._vary(_SCENE_MINUTES[bool(call.advanced)], 0.5)
        at_hospital = None
        if self._rng.random() < _TRANSPORTED_SHARE:
            hospital = self._call_to_hospital[:, at].argmin()
            at_hospital = left_scene + self._drive(self._call_to_hospital[hospital, at])
            way_back = self._drive(self._hospital_to_station[hospital, unit.station])
            free = at_hospital + self._vary(_HANDOVER_MINUTES, 0.6) + way_back
        else:
            free = left_scene + self._drive(self._call_to_station[unit.station, at])
        self._free_at[unit] = free
        minutes = (call.received_minute, now, en_route, on_scene, left_scene, at_hospital, free)
        return Trip(at, unit, dict(zip(STAMPS, minutes)))

    def _drive(self, road_minutes: float) -> float:
        return self._vary(road_minutes, 0.18)

    def _vary(self, mean: float, log_spread: float) -> float:
        return mean * self._rng.lognormal(-(log_spread**2) / 2, log_spread)


def _minutes(network: Network, calls: list[Call], nodes: list[int], outward: bool) -> np.ndarray:
    """nodes × calls: the drive from the node to the call if `outward`, else the drive back."""
    segments = np.array([call.segment for call in calls])
    along = np.array([call.along for call in calls])
    by_node = network.minutes_from(nodes) if outward else network.minutes_to(nodes)
    whole = network.minutes[segments]
    start, end = network.ends[segments].T
    by_start, by_end = by_node[:, start] + along * whole, by_node[:, end] + (1 - along) * whole
    lawful = by_start if outward else by_end
    return np.where(network.one_way[segments], lawful, np.minimum(by_start, by_end))
