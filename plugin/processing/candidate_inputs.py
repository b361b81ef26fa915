"""The parameters that say where a search may put units."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from itertools import chain, count
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ...core.arrays import Floats
from ...core.errors import InputError
from ...core.places import Atom, Site
from ...core.roads.router import Router
from ...core.roads.travel_times import check_size
from ...core.scenario import Scenario
from ...core.study import Study
from ...core.text import tr
from ...core.travel import DemandPoints
from ..compat import none_if_null
from ..reading.layer import LayerInput
from . import parameters
from .algorithm import Call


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
            parameters.layer("CANDIDATES", title, parameters.POINTS, optional=True),
            parameters.field("CANDIDATE_NAME_FIELD", tr("Name of a candidate site"), "CANDIDATES"),
        ),
    ]


def offered_sites(call: Call, study: Study, scenario: Scenario) -> tuple[Scenario, tuple[str, ...]]:
    """The scenario with the sites that must be routed, and the ids of all that are on offer."""
    known = study.sites_of(scenario)
    used = {unit.site for unit in scenario.units}
    stations = tuple(site.id for site in known if site.is_station or site.id in used)
    layer, choice = call.layer("CANDIDATES"), call.choice("SITES", list(_choices()))
    # In a study with no map, every atom is a site already.
    if layer is None and (choice == "all" or (choice == "atoms" and not study.has_map)):
        return scenario, tuple(site.id for site in known)
    if layer is None and choice == "stations":
        return scenario, stations
    if study.router is None or study.travel is None or study.travel.points is None:
        raise InputError(
            tr(
                "This study holds no roads, so units can stand only at its own sites. "
                "Build it from a road layer to use any point on the map."
            )
        )
    if layer is None:
        new = _atom_middles(study.atoms, study.travel.points, study.router.points_xy)
    else:
        new = _layer_sites(call, layer, study, study.router)
    check_size(len(study.atoms), len(known) + len(new))
    new = _named_apart(new, known)
    extra = tuple(site for site in new if site not in known)
    offered = replace(scenario, extra_sites=scenario.extra_sites + extra)
    return offered, (*stations, *(site.id for site in new))


def _atom_middles(atoms: Sequence[Atom], points: DemandPoints, xy: Floats) -> list[Site]:
    """In each atom, the place with calls that is nearest to the centre of its calls."""
    distances = np.hypot(*(xy - points.atom_means(xy.T).T[points.atom]).T)
    nearest = np.lexsort((distances, points.atom))[points.starts]
    return [Site(atom.id, *xy[at].tolist()) for atom, at in zip(atoms, nearest)]


def _layer_sites(call: Call, layer: LayerInput, study: Study, router: Router) -> list[Site]:
    transform = layer.transform_to(QgsCoordinateReferenceSystem.fromWkt(study.crs_wkt))
    field = call.text("CANDIDATE_NAME_FIELD")
    sites = []
    for row, feature in enumerate(layer.features(), 1):
        name = none_if_null(feature[layer.field(field)]) if field else None
        point = transform.transform(feature.geometry().centroid().asPoint())
        sites.append(Site(str(name or tr("Site {n}", n=row)), point.x(), point.y()))
    return sites


def _named_apart(new: Sequence[Site], known: Sequence[Site]) -> list[Site]:
    """A site that the study has already is that site; another with its name gets a number."""
    at_place = {(site.x, site.y): site for site in known}
    taken = {site.id for site in known}
    sites = []
    for site in new:
        if (site.x, site.y) not in at_place:
            names = chain([site.id], (f"{site.id} ({n})" for n in count(2)))
            name = next(name for name in names if name not in taken)
            taken.add(name)
            at_place[site.x, site.y] = replace(site, id=name)
        sites.append(at_place[site.x, site.y])
    return list(dict.fromkeys(sites))
