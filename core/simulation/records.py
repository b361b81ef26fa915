"""One record for each call, kept only on request."""

from __future__ import annotations

import numpy as np

from .calls import CALL, PROBE, numbered
from .event_loop import Trace
from .fleet import Errand, Fleet
from .legs import Leg, legs_of
from .tally import Trips

# Times are minutes of the simulation's clock. A lost call has unit −1, and NaN for its times.
RECORD = np.dtype(
    [
        *((name, np.intp) for name in ("cell", "point", "unit", "units_sent")),
        *((name, float) for name in ("received", "dispatched", "on_scene", "free")),
        *((name, float) for name in ("wait", "travel", "response")),
        ("transported", bool),
    ]
)


class Recorder:
    """Keeps the calls received in so many minutes from `start`, with the first unit to arrive."""

    def __init__(self, start: float, minutes: float) -> None:
        self._start, self._end = start, start + minutes
        self._parts = [np.zeros(0, RECORD)]
        self._cuts: dict[tuple[float, float], float] = {}
        self._fleet: Fleet | None = None
        self._errands: list[Errand] = []
        self._rows: list[np.ndarray] = []

    def add(self, rows: np.ndarray, trips: Trips, trace: Trace) -> None:
        starts = np.flatnonzero(trips.is_first)
        own = trips.rows[starts]
        served = _begun(own)
        served["unit"], served["dispatched"] = trips.unit[starts], trips.sent[starts]
        served["travel"], served["free"] = trips.travel[starts], trips.free[starts]
        served["response"] = trips.response[starts]
        served["units_sent"] = np.diff(starts, append=len(trips.unit))
        served["wait"] = served["dispatched"] - own["ready"]
        served["on_scene"] = served["dispatched"] + own["turnout"] + served["travel"]
        served["transported"] = numbered(rows, own["call"])["transported"]
        lost = numbered(rows, trace.lost)
        for part in (served[own["role"] < PROBE], _begun(lost[lost["role"] == CALL])):
            kept = (part["received"] >= self._start) & (part["received"] < self._end)
            self._parts.append(part[kept])
        cuts = trace.cuts.tolist()
        self._cuts.update({(unit, free): now for unit, now, free in cuts if now < free})
        if self._fleet is not None and self._fleet.journal is not None:
            self._errands += (e for e in self._fleet.journal if e.start < self._end)
            self._fleet.journal.clear()
            self._rows.append(rows[rows["ready"] < self._end])

    def follow(self, fleet: Fleet) -> None:
        """Keeps the units' legs too, if there is a map to show them on."""
        if fleet.terrain.xy is not None:
            self._fleet, fleet.journal = fleet, []

    def legs(self) -> tuple[Leg, ...] | None:
        if self._fleet is None:
            return None
        rows = np.concatenate(self._rows)
        rows = rows[np.argsort(rows["row"])]
        return legs_of(self._errands, rows, self._fleet.terrain, self._start, self._end)

    def records(self) -> np.ndarray:
        records = np.concatenate(self._parts)
        ends = zip(records["unit"].tolist(), records["free"].tolist())
        records["free"] = [self._cuts.get(end, end[1]) for end in ends]
        return records[np.argsort(records["received"])]


def _begun(rows: np.ndarray) -> np.ndarray:
    records = np.zeros(len(rows), RECORD)
    for name in ("dispatched", "on_scene", "free", "wait", "travel", "response"):
        records[name] = np.nan
    for name in ("cell", "point", "received"):
        records[name] = rows[name]
    records["unit"] = -1
    return records
