"""The log's dispatches, with all that matching asks about each of them."""

from __future__ import annotations

import re
from collections.abc import Collection
from dataclasses import replace
from functools import cached_property

import numpy as np

from ...arrays import Bools, Floats, Ints, ratio, sums_by
from ...demand.late_arrivals import arrivals
from ...demand.log import CallLog, Dispatches, hour_of_week
from ...demand.stale import is_stale_setup
from ...parsing.names import respelled, spelled
from ...simulation.arrivals import ANY_POINT
from ...simulation.week import nearest_points
from ...study.study import Study
from ...study.todays_fleet import is_two_tier
from ...system import travel_of
from ..durations import SECOND, known, resolution
from ..observation import first_arrivals
from ..unit_stations import name_key

FEWEST_TRIPS = 50
COARSEST_MINUTES = 5
MOST_LOGGED_UNITS = 3000  # a field with more values names crews or calls
_MOST_TRIPS = 20_000
_NO_TIME_AT_ALL = 10 * SECOND
_LONGEST_TRIP_MINUTES = 360
_FROM_THE_QUEUE_MINUTES = 1.0
_STRAY_SHARE = 0.005
_MOST_STALE = 0.005


def can_match(log: CallLog | None) -> bool:
    """Whether it tells enough of what its units did."""
    if log is None or log.dispatches is None or not log.has_clock:
        return False
    sent = log.dispatches
    done = ~np.isnan(np.fmax(sent.stamp("on_scene"), sent.stamp("free")))
    is_enough = np.count_nonzero(done & log.is_dated[sent.call]) >= FEWEST_TRIPS
    return is_enough and resolution(sent.stamps) <= COARSEST_MINUTES


def names_its_units(log: CallLog | None) -> bool:
    if log is None or log.dispatches is None or not can_match(log):
        return False
    if len(log.dispatches.unit_ids) > MOST_LOGGED_UNITS:
        return False
    counts = np.bincount(log.dispatches.unit[~_nobody_went(log.dispatches)] + 1, minlength=2)
    return bool(counts[0] < 0.2 * counts.sum() and counts[1:].max() >= 10)


def _nobody_went(sent: Dispatches) -> Bools:
    return np.isnan(sent.stamps).all(axis=1) & (sent.unit < 0) & bool(sent.unit_ids)


def usual_unit_types(sent: Dispatches) -> list[str]:
    """Without those of stray rows."""
    return _without_strays(sent, unit_types_in(sent))


def _without_strays(sent: Dispatches, by_unit: list[str]) -> list[str]:
    names, kind = np.unique(by_unit, return_inverse=True)
    counts = sums_by(kind[sent.unit[sent.unit >= 0]], None, len(names))
    return names[counts > _STRAY_SHARE * counts.sum()].tolist()


def unit_types_in(sent: Dispatches, fleet_types: Collection[str] = ()) -> list[str]:
    """By unit: the type that it mostly has, or else the one that its name begins with."""
    if sent.unit_type_ids:
        counts = np.zeros((len(sent.unit_ids) + 1, len(sent.unit_type_ids) + 1), dtype=np.int64)
        np.add.at(counts, (sent.unit, sent.unit_type), 1)
        typed = counts[:-1, :-1]
        usual = (typed + typed.sum(axis=0) / (typed.sum() + 1)).argmax(axis=1)
        return [respelled(sent.unit_type_ids[at], fleet_types) for at in usual]
    words = [re.split(r"[\W\d_]", name.strip())[0] for name in sent.unit_ids]
    words = [spelled(word, fleet_types) or word.upper() for word in words]
    usual = _without_strays(sent, words) if words else []
    is_typed = all(word and word in fleet_types for word in usual) or is_two_tier(usual)
    return words if is_typed else [""] * len(words)


class Logbook:
    """Arrays are by dispatch, and times are minutes; NaN where unknown."""

    def __init__(self, study: Study, log: CallLog, sent: Dispatches) -> None:
        # “USB-11” and “usb 11” are one unit, which goes by its most frequent spelling.
        order = np.argsort(sums_by(sent.unit + 1, None, len(sent.unit_ids) + 1)[1:], kind="stable")
        main = {name_key(sent.unit_ids[at]): int(at) for at in order}
        self.same_as = [main[name_key(name)] for name in sent.unit_ids]
        sent = replace(sent, unit=np.array([*self.same_as, -1])[sent.unit])
        self.study, self.log, self.sent = study, log, sent
        self.today = study.scenario()
        self.moved: set[int] = set()  # the vehicles that did much work from another station
        self.kind, self.received = log.call_type[sent.call], log.minute[sent.call]
        self.xy = log.xy[sent.call].astype(float)
        self.resolution = resolution(sent.stamps)
        self.is_first_sent = np.diff(sent.call, prepend=-1) != 0
        self.start = np.fmin(sent.stamp("dispatched"), sent.stamp("en_route"))
        self.start = np.where(np.isnan(self.start), self.received, self.start)
        self.week_hour = hour_of_week(np.nan_to_num(self.start // 60).astype(np.int64))
        self.unit_types = unit_types_in(sent, {unit.type for unit in self.today.units})
        self.setup, self.trip = self._setups_and_trips()
        self.first = first_arrivals(log, sent)  # the rows that the models' travel is about
        self.busy = self._busy_minutes()
        self.end = self.start + self.busy
        self.previous = self._previous()
        self.rest = np.where(self.previous < 0, np.inf, self.start - self.end[self.previous])
        self.is_from_the_queue = self.rest <= _FROM_THE_QUEUE_MINUTES
        rows = np.flatnonzero(~np.isnan(self.start))
        self.sample = np.sort(np.random.default_rng(0).permutation(rows)[:_MOST_TRIPS])

    @cached_property
    def rows_of_unit(self) -> list[Ints]:
        """In order of time."""
        unit = self.sent.unit
        rows = np.flatnonzero((unit >= 0) & ~np.isnan(self.start))
        rows = rows[np.lexsort((self.start[rows], unit[rows]))]
        return np.split(rows, np.searchsorted(unit[rows], np.arange(1, len(self.sent.unit_ids))))

    def set_apart(self, groups: list[Ints]) -> None:
        """Each group of a vehicle's rows becomes a further unit, with its name and type."""
        unit, ids = self.sent.unit.copy(), self.sent.unit_ids
        vehicles = [int(unit[rows[0]]) for rows in groups]
        for at, rows in enumerate(groups, len(ids)):
            unit[rows] = at
        self.moved = {
            v for v, rows in zip(vehicles, groups) if len(rows) > 0.1 * len(self.rows_of_unit[v])
        }
        self.unit_types += [self.unit_types[at] for at in vehicles]
        self.sent = replace(self.sent, unit=unit, unit_ids=(*ids, *(ids[at] for at in vehicles)))
        vars(self).pop("rows_of_unit", None)

    @cached_property
    def has_trips(self) -> bool:
        return len(known(self.trip[self.first])) >= FEWEST_TRIPS and self.study.travel is not None

    @cached_property
    def has_setups(self) -> bool:
        return bool(np.any(self.setup > 0)) and not np.isnan(self.sent.stamps[:, :2]).all()

    @cached_property
    def point(self) -> Ints:
        """The demand point that stands for the call, or ANY_POINT."""
        return nearest_points(self.study, self.log)[self.sent.call]

    def road_minutes(self, sites: Ints, rows: Ints) -> Floats:
        """From these sites to the calls of these rows, which broadcast."""
        travel = travel_of(self.study.system_during(self.today, None))
        by_atom = travel.road_minutes[sites, self.log.atom[self.sent.call[rows]]]
        if travel.points is None:
            return by_atom
        point = self.point[rows]
        return np.where(point == ANY_POINT, by_atom, travel.points.road_minutes[sites, point])

    def mean_by_type(self, values: Floats, rows: Ints) -> tuple[Floats, Floats]:
        """Of the known values of these rows; and how many there are."""
        rows, types = rows[~np.isnan(values[rows])], len(self.today.call_types)
        counts = sums_by(self.kind[rows], None, types)
        return ratio(sums_by(self.kind[rows], values[rows], types), counts), counts

    def _setups_and_trips(self) -> tuple[Floats, Floats]:
        """They add up to the response. With no stamp between them, the set-up is as assumed."""
        logged = (self.sent.stamp(stage) for stage in ("en_route", "dispatched"))
        assumed = np.array([kind.setup_minutes for kind in self.today.call_types])[self.kind]
        arrived = arrivals(self.sent)
        enough = max(np.count_nonzero(~np.isnan(arrived)) / 4, 1)
        set_off = next((s for s in logged if len(known(s)) >= enough), self.received + assumed)
        setup, trip = set_off - self.received, np.maximum(arrived - set_off, 0)
        # Such a crew reported setting off only when it arrived.
        is_unsplit = (trip < _NO_TIME_AT_ALL) & (self.resolution < _NO_TIME_AT_ALL)
        is_stale = is_stale_setup(setup)  # if many are, they are real waits
        setup[is_unsplit | (is_stale & (is_stale.mean() < _MOST_STALE))] = np.nan
        trip[is_unsplit | (trip > _LONGEST_TRIP_MINUTES)] = np.nan
        return setup, trip

    def _busy_minutes(self) -> Floats:
        """A missing time is the mean of like dispatches: of that call type, and reached or not."""
        sent = self.sent
        minutes = sent.stamp("free") - self.start
        is_known = ~np.isnan(minutes)
        if not is_known.any():
            return np.full(len(minutes), np.mean([u.service_minutes for u in self.today.units]))
        has_arrived = ~np.isnan(sent.stamps[:, 2:5]).all(axis=1)
        group = 2 * self.kind + (has_arrived | np.isnan(sent.stamps).all(axis=1))
        totals = sums_by(group, np.nan_to_num(minutes)) + minutes[is_known].mean()
        minutes = np.where(is_known, minutes, (totals / (sums_by(group, is_known) + 1))[group])
        return minutes * ~_nobody_went(sent)

    def _previous(self) -> Ints:
        """The same unit's dispatch before this one, or −1."""
        unit, order = self.sent.unit, np.lexsort((self.start, self.sent.unit))
        earlier, later = order[:-1], order[1:]
        previous = np.full(len(unit), -1)
        previous[later] = np.where((unit[later] == unit[earlier]) & (unit[later] >= 0), earlier, -1)
        return previous
