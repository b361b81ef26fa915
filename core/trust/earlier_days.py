"""The study as it would be had its log ended early, for the back-test."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

import numpy as np
from shapely import wkb

from ..demand.areas import Area
from ..demand.log import CallLog
from ..demand.measured_times import measure_times
from ..demand.spreading import in_every_atom
from ..places import CallLocations
from ..progress import Progress
from ..roads.travel_times import build_travel
from ..study.study import Study
from ..study.todays_fleet import calibrated_units, with_logged_service, with_logged_setups
from ..system import Unit
from .unit_stations import Matches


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
    ours = np.isin(
        sent.unit, [-1, *(unit for unit, match in matches.by_unit.items() if match.fleet)]
    )
    sent = replace(
        sent,
        call=sent.call[ours],
        unit=sent.unit[ours],
        unit_type=sent.unit_type[ours],
        stamps=sent.stamps[ours],
    )
    kept = np.bincount(sent.call, minlength=len(log.minute)) > 0
    return replace(log, dispatches=sent).of_calls(kept)


def built_from(study: Study, log: CallLog, progress: Progress) -> Study:
    """With the rates, the places of calls and the times of this log. Only the atoms stay."""
    rates = log.counts(*study.demand.mean_rates.shape) / len(log.observed_hours)
    study = replace(study, demand=replace(study.demand, mean_rates=rates, log=log))
    study = _with_demand_points(study, log, progress)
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
    sites_xy = np.array([(site.x, site.y) for site in study.sites], dtype=float)
    places = in_every_atom(calls, areas, study.demand.mean_rates.sum(axis=0))
    travel, router = build_travel(study.router.network, sites_xy, places, progress)
    return replace(study, travel=travel, router=router)
