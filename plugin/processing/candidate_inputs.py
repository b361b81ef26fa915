"""The parameters that say where a search may put units."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from ...core.errors import InputError
from ...core.places import Site
from ...core.privacy.shown import atom_middles
from ...core.roads.router import Router
from ...core.roads.travel_times import check_size
from ...core.study.scenario import Scenario
from ...core.study.study import Study
from ...core.text import listing, number, tr
from ..crs import crs_from
from ..reading.sites import SiteFields, named_apart, read_sites
from . import parameters
from .run import Run

_FAR_METRES = 500


def _choices() -> dict[str, str]:
    return {
        "all": tr("Stations and candidate sites"),
        "stations": tr("Today's stations only"),
        "atoms": tr("Stations, or the middle of any atom"),
    }


def candidate_parameters() -> list[Any]:
    title = tr("Candidate sites from a layer, instead of those above")
    return [
        parameters.choice("SITES", tr("Where units may stand"), _choices()),
        *parameters.advanced(
            parameters.layer("CANDIDATES", title, parameters.ANY_TABLE, optional=True),
            parameters.field("CANDIDATE_NAME_FIELD", tr("Name of a candidate site"), "CANDIDATES"),
        ),
    ]


class Offer(NamedTuple):
    scenario: Scenario  # with the sites that the study does not hold
    site_ids: tuple[str, ...]  # where units may go
    warnings: Sequence[str] = ()


def offered_sites(run: Run, study: Study, scenario: Scenario) -> Offer:
    known = study.sites_of(scenario)
    used = {unit.site for unit in scenario.units}
    stations = tuple(site.id for site in known if site.is_station or site.id in used)
    layer, choice = run.layer("CANDIDATES"), run.choice("SITES")
    # In a study with no map, every atom is a site already.
    if layer is None and (choice == "all" or (choice == "atoms" and not study.has_map)):
        return Offer(scenario, tuple(site.id for site in known))
    if layer is None and choice == "stations":
        return Offer(scenario, stations)
    if study.router is None or study.travel is None or study.travel.points is None:
        raise InputError(
            tr(
                "This study holds no roads, so units can stand only at its own sites. "
                "Build it from a road layer to use any point on the map."
            )
        )
    if layer is None:
        places = atom_middles(study)
    else:
        crs = crs_from(study.crs_wkt)
        fields = SiteFields(run.text("CANDIDATE_NAME_FIELD"))
        places = [row.site for row in read_sites(layer, fields, crs, study.atoms)]
    check_size(len(study.atoms), len(known) + len(places))
    # A place that is a site already keeps that site's name and limits.
    by_place = {_place(site): site for site in (*places[::-1], *known[::-1])}
    chosen = dict.fromkeys(by_place[_place(site)] for site in places)
    held = set(known)
    new = tuple(named_apart((site for site in chosen if site not in held), known))
    return Offer(
        replace(scenario, extra_sites=scenario.extra_sites + new),
        (*stations, *(site.id for site in chosen if site in held), *(site.id for site in new)),
        _far_site_warnings(new, study.router) if new else (),
    )


def _place(site: Site) -> tuple[int, int]:
    return round(site.x or 0), round(site.y or 0)


def _far_site_warnings(sites: Sequence[Site], router: Router) -> list[str]:
    metres = router.metres_to_road(np.array([(site.x, site.y) for site in sites], dtype=float))
    far = [site.id for site, gap in zip(sites, metres) if gap > _FAR_METRES]
    text = tr(
        "These candidate sites are over {limit} m from a road, and start with a slow trip across "
        "country: {names}.",
        limit=number(_FAR_METRES),
        names=listing(far),
    )
    return [text] if far else []
