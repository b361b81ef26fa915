"""The trips in the log that started at a known station."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..demand.log import CallLog, Dispatches, hour_of_week
from ..errors import InputError
from ..progress import Progress
from ..roads.router import Router
from ..study.study import Study
from ..text import number, tr
from ..week.period import HOURS_PER_WEEK
from .durations import durations
from .unit_stations import Matches

FEWEST_TRIPS = 50
_MOST_TRIPS = 20_000
_LEAST_RETURN_MINUTES = 5.0


class TooFewTrips(InputError):
    """The log cannot support a calibration."""


@dataclass(frozen=True, eq=False)
class StationTrips:
    minutes: Floats
    week_hour: Ints
    resolution: float
    atom_road_minutes: Floats  # the mean over the calls of the trip's atom
    ends: tuple[Floats, Floats] | None  # from and to, if the trips can be routed
    not_back: int  # trips left out because the unit had only just finished another call

    def road_minutes(self, router: Router | None, progress: Progress) -> Floats:
        """Trips × road classes, as `Router.trip_minutes_by_class`; or one column."""
        if router is None or self.ends is None:
            return self.atom_road_minutes[:, None]
        return router.trip_minutes_by_class(*self.ends, progress)


def station_trips(study: Study, log: CallLog, matches: Matches) -> StationTrips:
    sent, travel = log.dispatches, study.system_during(study.scenario(), None).travel
    if sent is None or travel is None or not sent.unit_ids:
        raise _lacks_stamps()
    logged, site = durations(log, sent), matches.sites(sent)
    if np.isnan(logged.travel).all():
        raise _lacks_stamps()
    hour = hour_of_week(np.nan_to_num(sent.stamp("on_scene") // 60).astype(np.int64))
    road = travel.road_minutes[site, log.atom[sent.call]]
    usable = (site >= 0) & ~np.isnan(logged.travel) & ~_is_relocated(study, matches, sent, hour)
    not_back = usable & _is_not_back(sent, road)
    rows = np.flatnonzero(usable & ~not_back)
    located = rows[~np.isnan(log.xy[sent.call[rows], 0])]
    can_route = study.router is not None and 2 * len(located) >= len(rows)
    rows = located if can_route else rows
    if len(rows) < FEWEST_TRIPS:
        raise TooFewTrips(
            tr(
                "Travel times cannot be fitted to the log: that takes {least} trips from a "
                "known station, and it has {count}. Tie the units in the log to stations, or "
                "use a longer log.",
                count=number(len(rows)),
                least=FEWEST_TRIPS,
            )
        )
    rows = np.sort(np.random.default_rng(0).permutation(rows)[:_MOST_TRIPS])
    sites = study.sites + study.scenario().extra_sites
    sites_xy = np.array([(s.x, s.y) for s in sites], dtype=float)
    ends = (sites_xy[site[rows]], log.xy[sent.call[rows]]) if can_route else None
    return StationTrips(
        logged.travel[rows], hour[rows], logged.resolution, road[rows], ends, int(not_back.sum())
    )


def _lacks_stamps() -> TooFewTrips:
    return TooFewTrips(
        tr(
            "Travel times cannot be fitted to the log without the unit sent, and when it "
            "set off and arrived. Build the study again with those fields of the log."
        )
    )


def way_back_minutes(road_minutes: Floats) -> Floats:
    """After which a unit is surely back at its station."""
    return _LEAST_RETURN_MINUTES + 1.5 * road_minutes


def _is_not_back(sent: Dispatches, road_minutes: Floats) -> Bools:
    """Sent again so soon that it may not have been back at its station."""
    start = np.fmin(sent.stamp("dispatched"), sent.stamp("en_route"))
    order = np.lexsort((start, sent.unit))
    earlier, later = order[:-1], order[1:]
    rest = start[later] - np.fmax.reduce(sent.stamps, axis=1)[earlier]
    way_back = way_back_minutes(road_minutes[earlier])
    not_back = np.zeros(len(start), dtype=bool)
    not_back[later] = (sent.unit[later] == sent.unit[earlier]) & (rest < way_back)
    return not_back


def _is_relocated(study: Study, matches: Matches, sent: Dispatches, hour: Ints) -> Bools:
    """In hours when the baseline's plan puts the unit at another site."""
    today = study.scenario()
    moved = np.zeros((len(sent.unit_ids) + 1, HOURS_PER_WEEK), dtype=bool)
    for shift in study.shifts(today):
        for unit, match in matches.by_unit.items():
            fleet = (today.units[at] for at in match.fleet)
            if any(shift.sites.get(each.id) not in (None, each.site) for each in fleet):
                moved[unit, list(shift.period.hours)] = True
    return moved[sent.unit, hour]
