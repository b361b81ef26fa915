"""A log of made-up calls that gives the rates and the simulator's stage times of a real one."""

from __future__ import annotations

import hashlib

import numpy as np

from ..arrays import Floats, Ints
from ..demand.log import CallLog, hour_of_week
from ..demand.stage_times import StageTimes, service_shape
from ..week.period import HOURS_PER_WEEK
from . import FEWEST

_HOURS = np.arange(HOURS_PER_WEEK)
_THREE_HOURS = _HOURS % 24 // 3 + 8 * (_HOURS >= 120)  # weekdays apart from the weekend
_HOUR_OF_DAY = _HOURS % 24 + 24 * (_HOURS >= 120)
_QUARTER_DAY = _HOURS % 24 // 6
_HALF_DAY = (_HOURS - 6) % 24 // 12
_MOST_STEPS = 400


def made_up_log(log: CallLog, types: int) -> CallLog:
    """With the same counts by type and atom and by hour of the week, and no positions or units."""
    # Whoever knew the seed could undo the shuffles, so it comes from what the copy leaves out.
    secret = hashlib.sha256(log.minute.tobytes() + log.xy.tobytes()).digest()
    rng = np.random.default_rng(int.from_bytes(secret, "big"))
    dated = log.is_dated
    hours = _exchanged_hours(log.week_hours(), log.atom[dated], log.call_type[dated], rng)
    minute = np.full(len(dated), np.nan)
    minute[dated] = _any_minutes(hours, log, rng)
    order = np.lexsort((log.call_type, log.atom, minute))
    samples = StageTimes(log).samples(types)
    return CallLog(
        minute[order],
        log.atom[order],
        log.call_type[order],
        np.full_like(log.xy, np.nan),
        log.observed_hours,
        has_clock=log.has_clock,
        is_made_up=True,
        stage_samples={name: tuple(map(_pooled, each)) for name, each in samples.items()},
        service_variation=round(service_shape(log).variation, 2),
    )


def _exchanged_hours(hours: Ints, atom: Ints, call_type: Ints, rng: np.random.Generator) -> Ints:
    """A call keeps the narrowest part of the week in which it has enough company of its kind."""
    hours, kind = hours.copy(), call_type.astype(np.int64)
    cell = kind * (int(atom.max()) + 1) + atom
    left = np.arange(len(hours))
    for company, part in (
        (cell, _THREE_HOURS),
        (cell, _QUARTER_DAY),
        (cell, _HALF_DAY),
        (kind, _THREE_HOURS),
        (kind, _QUARTER_DAY),
    ):
        keys = company[left] * HOURS_PER_WEEK + part[hours[left]]
        _, group, sizes = np.unique(keys, return_inverse=True, return_counts=True)
        kept, left = left[sizes[group] >= FEWEST], left[sizes[group] < FEWEST]
        hours[kept] = _shuffled(hours[kept], kind[kept] * HOURS_PER_WEEK + part[hours[kept]], rng)
    for call, other in zip(left, rng.integers(len(hours), size=len(left))):
        hours[[call, other]] = hours[[other, call]]
    return _shuffled(hours, _last_groups(hours, kind), rng)


def _last_groups(hours: Ints, kind: Ints) -> Ints:
    """Three hours, or single hours of the day where every call has company of its type in each."""
    block, hour = _THREE_HOURS[hours], _HOUR_OF_DAY[hours]
    _, group, sizes = np.unique(
        kind * HOURS_PER_WEEK + hour, return_inverse=True, return_counts=True
    )
    return np.where(np.isin(block, block[sizes[group] < FEWEST]), -1 - block, hour)


def _shuffled(values: Ints, group: Ints, rng: np.random.Generator) -> Ints:
    shuffled = np.empty_like(values)
    at_random = np.lexsort((rng.random(len(values)), group))
    shuffled[np.argsort(group, kind="stable")] = values[at_random]
    return shuffled


def _any_minutes(week_hours: Ints, log: CallLog, rng: np.random.Generator) -> Floats:
    """In any of the observed hours that are these hours of the week."""
    observed = log.observed_hours[np.argsort(hour_of_week(log.observed_hours), kind="stable")]
    starts, ends = (
        np.searchsorted(hour_of_week(observed), week_hours, side) for side in ("left", "right")
    )
    # All at half past, so that nobody takes them for real.
    return 60.0 * observed[rng.integers(starts, ends)] + (30 if log.has_clock else 0)


def _pooled(sample: Floats | None) -> Floats | None:
    """The means of equal shares, each of at least FEWEST times."""
    if sample is None:
        return None
    rising, steps = np.sort(sample), min(len(sample) // FEWEST, _MOST_STEPS)
    marks = np.linspace(0, len(rising), steps + 1)
    totals = np.interp(marks, np.arange(len(rising) + 1), np.append(0, rising.cumsum()))
    return np.diff(totals) * steps / len(rising)
