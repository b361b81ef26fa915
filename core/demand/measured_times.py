"""How long the stages of a call took, by the log's own stamps."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np

from ..arrays import Bools, Floats, Ints, ratio
from .demand import Demand
from .late_arrivals import arrivals
from .log import CallLog, Dispatches
from .stale import is_stale_setup

_FEWEST_UNHINDERED_CALLS = 30
_FEWEST_SETUPS = 100
_SETUP_STEPS = 32


@dataclass(frozen=True)
class StageMinutes:
    """Means; None where the log does not tell."""

    handling: float | None = None  # received → first dispatch, of calls that found a unit free
    turnout: float | None = None  # dispatched → en route
    travel: float | None = None  # en route (dispatched, if that is never logged) → on scene
    service: float | None = None  # dispatched → free
    dispatches: int = 0

    @property
    def setup(self) -> float:
        return (self.handling or 0.0) + (self.turnout or 0.0)


@dataclass(frozen=True)
class MeasuredTimes:
    overall: StageMinutes = StageMinutes()
    by_call_type: Mapping[str, StageMinutes] = field(default_factory=dict)
    by_unit_type: Mapping[str, StageMinutes] = field(default_factory=dict)
    by_unit: Mapping[str, StageMinutes] = field(default_factory=dict)


def measure_times(demand: Demand) -> MeasuredTimes:
    log = demand.log
    if log is None or log.dispatches is None:
        return MeasuredTimes()
    sent = log.dispatches
    minutes = stage_minutes(log, sent)
    return MeasuredTimes(
        _means(minutes, np.zeros(len(sent.call), dtype=int), [""])[""],
        _means(minutes, log.call_type[sent.call], demand.type_ids),
        _means(minutes, sent.unit_type, sent.unit_type_ids),
        _means(minutes, sent.unit, sent.unit_ids),
    )


def setup_multiples(demand: Demand) -> list[tuple[float, ...]]:
    """By call type: the means of equal shares of its set-up times, over the mean of all.

    A type with few calls varies as all calls do.
    """
    log, types = demand.log, range(len(demand.type_ids))
    if log is None or log.dispatches is None:
        return [(1.0,) for _ in types]
    setups = setup_minutes(*stage_minutes(log, log.dispatches)[:2])
    call_type = log.call_type[log.dispatches.call]
    overall = multiples_of(setups) or (1.0,)
    return [multiples_of(setups[call_type == index]) or overall for index in types]


def setup_minutes(handling: Floats, turnout: Floats) -> Floats:
    """The sum of those of the two that the log has."""
    logged = [stage for stage in (handling, turnout) if not np.isnan(stage).all()]
    return np.sum(logged, axis=0) if logged else handling


def multiples_of(setups: Floats) -> tuple[float, ...] | None:
    rising = np.sort(setups[~np.isnan(setups)])
    if len(rising) < _FEWEST_SETUPS or rising.mean() <= 0:
        return None
    shares = np.linspace(0, len(rising), _SETUP_STEPS + 1)
    totals = np.interp(shares, np.arange(len(rising) + 1), np.append(0, rising.cumsum()))
    return tuple((np.diff(totals) * _SETUP_STEPS / rising.sum()).tolist())


def stage_minutes(log: CallLog, sent: Dispatches) -> list[Floats]:
    """Handling, turn-out, travel and service, by dispatch; NaN where unknown or stale."""
    stages = _stamped_minutes(log, sent)
    for minutes in stages[:2]:
        minutes[is_stale_setup(minutes)] = np.nan
    return stages


def stale_setups(log: CallLog, sent: Dispatches) -> int:
    return sum(int(is_stale_setup(minutes).sum()) for minutes in _stamped_minutes(log, sent)[:2])


def _stamped_minutes(log: CallLog, sent: Dispatches) -> list[Floats]:
    dispatched, en_route = sent.stamp("dispatched"), sent.stamp("en_route")
    is_first = np.diff(sent.call, prepend=-1) != 0
    handling = np.where(is_first & log.has_clock, dispatched - log.minute[sent.call], np.nan)
    if np.any(handling > 0):
        handling[~_did_not_wait(handling, log, sent)] = np.nan
    else:  # the dispatch is all that the log knows of the call's time
        handling[:] = np.nan
    set_off = dispatched if np.isnan(en_route).all() else en_route
    return [
        handling,
        en_route - dispatched,
        arrivals(sent) - set_off,
        sent.stamp("free") - dispatched,
    ]


def _did_not_wait(handling: Floats, log: CallLog, sent: Dispatches) -> Bools:
    """The models add the wait for a free unit themselves, so handling must not include it.

    These are the calls that came when no more units of the type sent were busy than usual, or
    else, where the log cannot tell, those that are not far slower than the rest.
    """
    known = ~np.isnan(handling)
    start, end = sent.stamp("dispatched"), sent.stamp("free")
    quiet = np.zeros(len(handling), dtype=bool)
    for unit_type in np.unique(sent.unit_type[known]):
        of_type = sent.unit_type == unit_type
        spans, calls = of_type & (end > start), of_type & known
        received = log.minute[sent.call[calls]]
        fleet = under_way(start[spans], end[spans], received).max()
        # A call that is still being handled has a claim on a unit too.
        claimed = under_way(np.fmin(log.minute[sent.call], start)[spans], end[spans], received)
        quiet[calls] = (claimed <= np.median(claimed)) & (claimed < fleet)
    if quiet.sum() >= _FEWEST_UNHINDERED_CALLS:
        return quiet
    low, middle, high = np.percentile(handling[known], [25, 50, 75])
    return handling <= max(5 * middle, high + 3 * (high - low), 5)


def under_way(starts: Floats, ends: Floats, moments: Floats) -> Ints:
    return np.searchsorted(np.sort(starts), moments) - np.searchsorted(np.sort(ends), moments)


def _means(stages: list[Floats], group: Ints, names: Sequence[str]) -> dict[str, StageMinutes]:
    means = []
    for minutes in stages:
        known = (group >= 0) & ~np.isnan(minutes)
        totals = np.bincount(group[known], minutes[known], len(names))
        values = ratio(totals, np.bincount(group[known], minlength=len(names)))
        means.append([None if np.isnan(value) else float(value) for value in values])
    handling, turnout, travel, service = means
    counts = np.bincount(group[group >= 0], minlength=len(names))
    return {
        name: StageMinutes(handling[at], turnout[at], travel[at], service[at], int(counts[at]))
        for at, name in enumerate(names)
        if counts[at]
    }
