"""When each unit of the log was on duty, as its dispatches show it.

A unit is off duty where its silence is too long for chance: in the same hours of each day or
week, or once. Silences are measured in the whole fleet's dispatches, so a quiet night is short.
"""

from __future__ import annotations

import math

import numpy as np
from scipy.ndimage import grey_closing

from ...arrays import Bools, Floats, Ints, ratio, sums_by
from ...demand.log import hour_of_week
from ...demand.measured_times import under_way
from ...week.period import HOURS_PER_WEEK
from ..unit_stations import ROVES
from .logbook import Logbook

_STRAY_SHARE = 0.01  # of its usual calls, that a unit takes while it is off duty
_SURE_DAILY, _SURE_WEEKLY = 7.0, 9.0  # log-likelihood ratios
_LONG_SILENCE = 6.0  # times the unit's mean
_FEWEST_DISPATCHES, _FEW_DISPATCHES = 3, 12
_FEW_WAITS = 25  # too few to tell the long ones apart
_ROVING_ROUNDS = 3
_LEAST_TOGETHER = 0.25  # of the dispatches that should find the others out
_SHORTEST_REST_HOURS = 5
_FEWEST_HOURS = 8  # a week
_WEEKLY_FROM_HOURS = 2 * HOURS_PER_WEEK


class Duty:
    def __init__(self, book: Logbook, site: Ints) -> None:
        """`site` is by unit."""
        self._book, self._site, observed, roves = book, site, book.log.observed_hours, site == ROVES
        self.first_hour = int(observed[0])
        hours = np.arange(observed[0], observed[-1] + 1)
        self._week_hour, self._is_observed = hour_of_week(hours), np.isin(hours, observed)
        rows = np.flatnonzero((book.sent.unit >= 0) & ~np.isnan(book.start))
        self._fleet = sums_by(self.hour_of(book.start[rows]), None, len(hours))
        self._turns = np.ones(len(hours))
        self.rows = book.rows_of_unit
        patterns = [self._pattern(own)[self._week_hour] for own in self.rows]
        # Units × hours of the log: the share of the hour.
        self.shares = self._shares(patterns, roves)
        for _ in range(_ROVING_ROUNDS if roves.any() else 0):
            # A free unit's turn comes sooner when fewer are free, as at night.
            by_day = hours % 24
            on_duty = sums_by(by_day, self.shares.sum(axis=0) * self._is_observed, 24)
            busy = sums_by(book.week_hour[rows] % 24, book.busy[rows] / 60, 24)
            days = np.maximum(sums_by(by_day, self._is_observed, 24), 1)
            free = np.maximum((on_duty - (busy + np.roll(busy, 1)) / 2) / days, 1.0)
            self._turns = (free.mean() / free)[by_day]
            self.shares[roves] = self._shares(patterns, roves)[roves]

    def _shares(self, patterns: list[Bools], roves: Bools) -> Floats:
        waits = np.array([self._mean_wait(*each) for each in zip(self.rows, patterns, roves)])
        is_known = np.array([len(own) >= _FEW_DISPATCHES for own in self.rows])
        if is_known.any():
            # Few calls mean a short stay, or a quiet place if no like unit stands there.
            post = np.array([f"{at} {name}" for at, name in zip(self._site, self._book.unit_types)])
            is_guest = ~is_known & (roves | np.isin(post, post[is_known]))
            waits[is_guest] = np.minimum(waits[is_guest], 3 * np.median(waits[is_known]))
        # Roving units take turns, so one that seems to wait far longer works short shifts.
        for unit_type in set(self._book.unit_types):
            alike = roves & (np.array(self._book.unit_types) == unit_type)
            if (alike & is_known).any():
                waits[alike] = np.median(waits[alike & is_known])
        return np.array([self._on_duty(*each) for each in zip(self.rows, patterns, waits, roves)])

    def hour_of(self, minutes: Floats) -> Ints:
        return np.clip(minutes // 60 - self.first_hour, 0, len(self._week_hour) - 1).astype(int)

    def mean_count(self, units: Ints | list[int]) -> Floats:
        """By hour of the week: how many of these units are on duty."""
        count, hour = self.shares[units].sum(axis=0), self._week_hour[self._is_observed]
        count = count[self._is_observed]
        means = np.full(HOURS_PER_WEEK, count.mean())
        for cycle in (24, HOURS_PER_WEEK)[: 1 + (len(self._week_hour) >= _WEEKLY_FROM_HOURS)]:
            own = ratio(sums_by(hour % cycle, count, cycle), sums_by(hour % cycle, None, cycle))
            own = np.resize(own, HOURS_PER_WEEK)
            means = np.where(np.isnan(own), means, own)
        return means

    def count_at_a_station(self, units: list[int]) -> Ints:
        """By hour of the week. Vehicles that are hardly ever out together are one unit."""
        book, counts = self._book, whole(self.mean_count(units))
        counts = grey_closing(counts, _SHORTEST_REST_HOURS, mode="wrap")
        rows = np.concatenate([self.rows[unit] for unit in units])
        # Without each dispatch's last minute, in which the next vehicle may take over.
        starts, ends = book.start[rows], np.maximum(book.end[rows] - 1, book.start[rows])
        out = np.maximum(under_way(starts, ends, starts), 0)
        for others in range(counts.max()):
            hours = counts > others
            met = out[hours[book.week_hour[rows]]]
            busy = np.nansum(book.busy[rows]) / 60 / self._is_observed.sum() / (others + 1)
            expected = len(met) * min(busy, 0.5) ** others
            is_never_out = np.count_nonzero(met >= others) < _LEAST_TOGETHER * expected - 0.1
            if is_never_out or hours.sum() < _FEWEST_HOURS:
                return np.minimum(counts, others)
        return counts

    def _pattern(self, rows: Ints) -> Bools:
        """By hour of the week."""
        seen = sums_by(self._book.week_hour[rows], None, HOURS_PER_WEEK)
        fleet = sums_by(self._week_hour, self._fleet, HOURS_PER_WEEK)
        is_on = np.ones(HOURS_PER_WEEK, dtype=bool)
        for _ in range(3):
            expected = fleet * ratio(seen[is_on].sum(), fleet[is_on].sum(), 0.0)
            for_off = expected * (1 - _STRAY_SHARE) + seen * math.log(_STRAY_SHARE)
            is_on = ~np.resize(
                _runs(for_off.reshape(7, 24).sum(axis=0), _SURE_DAILY), HOURS_PER_WEEK
            )
            if len(self._week_hour) >= _WEEKLY_FROM_HOURS:
                is_on |= _runs(-for_off * ~is_on, 2 * _SURE_WEEKLY) & (for_off < 0)
                is_on &= ~_runs(for_off * is_on, _SURE_WEEKLY)
        return is_on

    def _silences(self, rows: Ints, is_on: Bools) -> tuple[Floats, Floats, Floats]:
        """Their starts and ends on the clock of the fleet's dispatches; and that clock by hour."""
        clock = np.append(0, np.cumsum(self._fleet * self._turns * is_on + 1e-6))
        minutes = 60.0 * (self.first_hour + np.arange(len(clock)))
        free = np.interp(np.maximum.accumulate(self._book.end[rows]), minutes, clock)
        sent = np.interp(self._book.start[rows], minutes, clock)
        return np.append(0, free), np.append(sent, clock[-1]), clock

    def _mean_wait(self, rows: Ints, is_on: Bools, roves: bool) -> float:
        """Of a free unit that is on duty, for its next call."""
        starts, ends, clock = self._silences(rows, is_on)
        waits = np.maximum(ends - starts, 0)[1:-1]
        if not len(waits):
            return float(clock[-1])
        if len(waits) < _FEW_WAITS and not roves:
            return max(float(waits.mean()), 1.0) * (1 + 1 / len(waits) ** 0.5)
        mean = max(float(np.quantile(waits, 0.6)) / 0.92, 1.0)
        for _ in range(4):
            mean = max(float(waits[waits < _LONG_SILENCE * mean].mean()), 1.0)
        return mean

    def _on_duty(self, rows: Ints, is_on: Bools, wait: float, roves: bool) -> Floats:
        if len(rows) < _FEWEST_DISPATCHES:
            return np.zeros(len(is_on), dtype=np.float32)
        starts, ends, clock = self._silences(rows, is_on)
        is_long = ends - starts > _LONG_SILENCE * wait
        if roves:  # its shifts may start at any hour, so the pattern only tells where they part
            within, is_on = ends - starts, np.ones(len(is_on), dtype=bool)
            starts, ends, clock = self._silences(rows, is_on)
            is_long = (ends - starts > _LONG_SILENCE * wait) | (ends - starts - within > 2 * wait)
        work = float(np.mean(np.maximum(starts[1:] - ends[:-1], 0)))
        # A shift starts one mean wait before its first call. Renewal theory gives its end.
        cycle = work + wait
        after = max((cycle**2 + wait**2 + work**2 / 4) / (2 * cycle) - work, 0.0)
        starts[1:] += after
        ends[:-1] -= wait
        edges = np.column_stack([starts, ends])[is_long].ravel()
        if not len(edges):
            return is_on.astype(np.float32)
        off = np.append(0, np.cumsum(np.diff(edges) * (np.arange(len(edges) - 1) % 2 == 0)))
        silent = np.diff(np.interp(clock, edges, off)) / np.diff(clock)
        return (is_on * np.clip(1 - silent, 0, 1)).astype(np.float32)


def whole(counts: Floats) -> Ints:
    return np.floor(counts + 0.501).astype(int)


def _runs(gains: Floats, least: float) -> Bools:
    """The stretches of a cycle whose gains add up to at least so much, the best first."""
    size, gains = len(gains), gains.copy()
    chosen = np.zeros(size, dtype=bool)
    first, length = np.arange(size)[:, None], np.arange(1, size + 1)
    while True:
        totals = np.append(0, np.tile(gains, 2).cumsum())
        sums = totals[first + length] - totals[first] - 1e-6 * length
        start, last = np.unravel_index(sums.argmax(), sums.shape)
        if sums[start, last] < least:
            return chosen
        run = (start + np.arange(last + 1)) % size
        chosen[run], gains[run] = True, 0.0
