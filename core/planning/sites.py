"""The sites that are on offer to a search or a covering model."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..notes import aside
from ..places import Site, named_apart
from ..privacy.shown import atom_middles
from ..roads.router import Router
from ..roads.travel_times import check_size
from ..study.scenario import Scenario
from ..study.study import Study
from ..text import listing, number, tr, trn

SITE_CHOICES = ("all", "stations", "atoms")
_FAR_METRES = 500


class Offer(NamedTuple):
    scenario: Scenario  # with the sites that the study does not hold
    site_ids: tuple[str, ...]  # where units may go
    warnings: Sequence[str] = ()


def offered_sites(study: Study, scenario: Scenario, choice: str | Sequence[Site] = "all") -> Offer:
    """`choice` is one of SITE_CHOICES, or places to offer besides the stations."""
    known = study.sites_of(scenario)
    used = {unit.site for unit in scenario.units}
    stations = tuple(site.id for site in known if site.is_station or site.id in used)
    # In a study with no map, every atom is a site already.
    if choice == "all" or (choice == "atoms" and not study.has_map):
        return Offer(scenario, tuple(site.id for site in known))
    if choice == "stations":
        return Offer(scenario, stations)
    router = study.require_router()
    places = atom_middles(study) if isinstance(choice, str) else list(choice)
    check_size(len(study.atoms), len(known) + len(places))
    # A place that is a site already keeps that site's name and limits.
    by_place = {_place(site): site for site in (*places[::-1], *known[::-1])}
    chosen = dict.fromkeys(by_place[_place(site)] for site in places)
    held = set(known)
    new = tuple(named_apart((site for site in chosen if site not in held), known))
    return Offer(
        replace(scenario, extra_sites=scenario.extra_sites + new),
        (*stations, *(site.id for site in chosen if site in held), *(site.id for site in new)),
        _far_site_warnings(new, router) if new else (),
    )


def _place(site: Site) -> tuple[int, int]:
    return round(site.x or 0), round(site.y or 0)


def _far_site_warnings(sites: Sequence[Site], router: Router) -> list[str]:
    metres = router.metres_to_road(np.array([(site.x, site.y) for site in sites], dtype=float))
    far = [site.id for site, gap in zip(sites, metres) if gap > _FAR_METRES]
    fact = trn(
        "One candidate site is over {limit} m from a road, so its trips start slowly across "
        "country: {names}.",
        "{count} candidate sites are over {limit} m from a road, so their trips start slowly "
        "across country: {names}.",
        len(far),
        limit=number(_FAR_METRES),
        names=listing(far),
    )
    return [aside(fact, tr("Check their places, and the roads around them."))] if far else []


def sites_kept(
    scenario: Scenario, offered: Scenario, used: Collection[str | None]
) -> tuple[Site, ...]:
    """A plan's extra sites: the scenario's own, and those of the new ones that it uses."""
    return tuple(s for s in offered.extra_sites if s.id in used or s in scenario.extra_sites)
