"""The trips as the service recorded them."""

from __future__ import annotations

import numpy as np

from .fleet import Fleet
from .service import STAMPS, Trips
from .streets import Streets
from .traits import Traits

_MONDAY = np.datetime64("2025-03-03T00:00:00")


def recorded(
    traits: Traits, streets: Streets, fleet: Fleet, trips: Trips, rng: np.random.Generator
) -> tuple[dict[str, list[str]], np.ndarray]:
    """The log's columns, with a row for each unit sent, and the place of each row."""
    odd, asked = traits.departures, trips.requests
    rows = np.flatnonzero(trips.unit >= 0)
    rows = rows[np.argsort(asked.call[rows], kind="stable")]
    unit, count = trips.unit[rows], len(rows)
    stamps = {name: trips.stamps[name][rows] for name in STAMPS}

    # Some crews forget the button more often, and press it along with a later one.
    habit = rng.uniform(0.3, 1.7, len(fleet.units))[unit]
    late = rng.random(count) < odd.late_stamps * habit / habit.mean()
    noticed = np.where(rng.random(count) < 0.7, stamps["left_scene"], stamps["free"])
    entered = np.maximum(stamps["on_scene"], noticed - rng.uniform(0, 0.5, count))
    stamps["on_scene"] = np.where(late, entered, stamps["on_scene"])
    for name in ("left_scene", "at_hospital"):
        stamps[name] = np.where(stamps[name] < stamps["on_scene"], np.nan, stamps[name])
    for name in STAMPS[1:]:
        stamps[name] = np.where(rng.random(count) < odd.missing_stamps, np.nan, stamps[name])

    names = np.array([each.id for each in fleet.units], object)[unit]
    day = stamps["dispatched"] // 1440 - rng.integers(
        0, max(7 * traits.weeks - odd.reserve_days, 1)
    )
    replaced = (unit == rng.integers(len(fleet.units))) & (day >= 0) & (day < odd.reserve_days)
    names[replaced] = "V9310" if odd.opaque_ids else "R90"

    ends, along = streets.xy[streets.ends[asked.street[rows]]], asked.along[rows, None]
    doorstep = rng.normal(0, 0.015, (asked.call.max() + 1, 2))[asked.call[rows]]
    step = 60 if odd.minute_stamps else 1
    columns = {
        "call_id": [str(100_001 + call) for call in asked.call[rows]],
        "priority": [traits.priorities[rank].name for rank in asked.priority[rows]],
        "unit": names.tolist(),
        "unit_type": [fleet.units[index].type for index in unit],
        "received": _clock(asked.received[rows], step),
        **{name: _clock(minutes, step) for name, minutes in stamps.items()},
    }
    return columns, (1 - along) * ends[:, 0] + along * ends[:, 1] + doorstep


def _clock(minutes: np.ndarray, step: int) -> list[str]:
    seconds = (np.nan_to_num(minutes) * 60 // step * step).astype("timedelta64[s]")
    texts = np.datetime_as_string(_MONDAY + seconds, "m" if step == 60 else "s")
    return np.where(np.isnan(minutes), "", np.char.replace(texts, "T", " ")).tolist()
