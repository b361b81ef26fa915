"""The study as it would be had its log ended early, for the back-test."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from typing import NamedTuple

import numpy as np
from shapely import wkb

from ..demand.areas import Area
from ..demand.log import CallLog
from ..demand.measured_times import measure_times
from ..demand.spreading import in_every_atom
from ..errors import InputError
from ..places import CallLocations, xy_of
from ..progress import Progress
from ..roads.travel_times import build_travel
from ..study.study import Study
from ..study.todays_fleet import calibrated_units, with_logged_service, with_logged_setups
from ..system import Unit
from ..text import listing, tr
from .matching.logbook import can_match
from .matching.match import match_log, unmatched
from .travel_calibration import calibrate_travel, uncalibrated
from .trips import TooFewTrips
from .unit_stations import Matches, match_units

# Scripts choose by position, so only ever append.
FITS = ("match", "line")


class Refitted(NamedTuple):
    study: Study
    matches: Matches
    is_whole: bool  # False: without the units that the fleet lacks, and their calls
    notes: tuple[str, ...] = ()


def refitted(
    study: Study, earlier: CallLog, stations: Mapping[str, str], fit: str | None, progress: Progress
) -> Refitted:
    """`fit` is one of FITS, or None to leave travel as it is routed."""
    if fit == "match" and can_match(earlier):
        plain, take_fleet = unmatched(study, progress.part(0, 0.2))
        today = with_calls_of(baseline_only(plain, stations), earlier, progress.part(0.2, 0.5))
        found = match_log(today, stations, take_fleet=take_fleet, progress=progress.part(0.5, 1))
        return Refitted(found.study, found.matches, True)
    today = baseline_only(uncalibrated(study, progress.part(0, 0.2), keep_fleet=True), stations)
    matches = match_units(today, earlier, stations)
    ours = of_fleet(earlier, matches)
    today = with_logged_times(with_calls_of(today, ours, progress.part(0.2, 0.5)))
    try:
        today = calibrate_travel(today, stations, progress.part(0.5, 1)).study if fit else today
    except TooFewTrips as error:
        return Refitted(today, matches, False, (str(error),))
    return Refitted(today, matches, False)


def baseline_only(study: Study, stations: Mapping[str, str]) -> Study:
    """With no other scenario, no what-if in the baseline, and no candidate site to route from."""
    today = replace(study.scenario(), period=None, demand_factor=1.0, atom_factors={})
    sites, travel = study.sites + today.extra_sites, study.system_during(today, None).travel
    used = {*stations.values(), *(unit.site for unit in today.units)}
    used.update(site for shift in today.plan for site in shift.sites.values())
    kept = [at for at, site in enumerate(sites) if site.is_station or site.id in used]
    return replace(
        study,
        sites=tuple(sites[at] for at in kept),
        travel=travel and travel.from_sites(np.array(kept)),
        scenarios=(replace(today, extra_sites=()),),
    )


def of_fleet(log: CallLog, matches: Matches) -> CallLog:
    """Without the work of units that the fleet lacks, or the calls that only they took."""
    sent = log.dispatches
    if sent is None or not sent.unit_ids:
        return log
    tied = [unit for unit, match in matches.by_unit.items() if match.fleet]
    ours = np.isin(sent.unit, [-1, *tied])
    sent = replace(
        sent,
        call=sent.call[ours],
        unit=sent.unit[ours],
        unit_type=sent.unit_type[ours],
        stamps=sent.stamps[ours],
    )
    kept = np.bincount(sent.call, minlength=len(log.minute)) > 0
    if 2 * kept.sum() < len(kept):
        raise InputError(
            tr(
                "Most calls were taken by units that cannot be tied to the fleet: {units}. Give "
                "their stations in the table of units.",
                units=listing((n for at, n in enumerate(sent.unit_ids) if at not in tied), 10),
            )
        )
    return replace(log, dispatches=sent).of_calls(kept)


def with_calls_of(study: Study, log: CallLog, progress: Progress) -> Study:
    """With the rates and the places of calls of this log."""
    rates = log.counts(*study.demand.mean_rates.shape) / len(log.observed_hours)
    study = replace(study, demand=replace(study.demand, mean_rates=rates, log=log))
    return _with_demand_points(study, log, progress)


def with_logged_times(study: Study) -> Study:
    """As a build that does not match the log has them."""
    today, times = study.scenario(), measure_times(study.demand)

    def timed_unit(unit: Unit) -> Unit:
        logged = with_logged_service(unit, times)
        return replace(logged, travel_in_service=None) if unit.travel_in_service is None else logged

    call_types = with_logged_setups(today.call_types, study.demand, times)
    timed = replace(today, units=tuple(map(timed_unit, today.units)), call_types=call_types)
    if all(unit.travel_in_service is not None for unit in today.units):
        timed = replace(timed, units=calibrated_units(study, timed))
    return study.with_scenario(timed)


def _with_demand_points(study: Study, log: CallLog, progress: Progress) -> Study:
    if study.router is None:
        return study
    located = ~np.isnan(log.xy[:, 0])
    calls = CallLocations(log.xy[located].astype(float), log.atom[located], np.ones(located.sum()))
    areas = [Area(atom.id, wkb.loads(atom.wkb)) for atom in study.atoms]
    sites_xy = xy_of(study.sites)
    places = in_every_atom(calls, areas, study.demand.mean_rates.sum(axis=0))
    travel, router = build_travel(study.router.network, sites_xy, places, progress)
    return replace(study, travel=travel, router=router)
