"""The parameters that say where a search may put units."""

from __future__ import annotations

from typing import Any

from ...core.planning.sites import Offer, offered_sites
from ...core.study.scenario import Scenario
from ...core.study.study import Study
from ...core.text import tr
from ..crs import crs_from
from ..reading.sites import SiteFields, read_sites
from . import parameters
from .run import Run


def _choices() -> dict[str, str]:
    return {
        "all": tr("Stations and candidate sites"),
        "stations": tr("Today's stations only"),
        "atoms": tr("Stations, or the middle of any district"),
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


def read_offer(run: Run, study: Study, scenario: Scenario) -> Offer:
    layer = run.layer("CANDIDATES")
    if layer is None:
        return offered_sites(study, scenario, run.choice("SITES"))
    study.require_router()
    fields = SiteFields(run.text("CANDIDATE_NAME_FIELD"))
    rows = read_sites(layer, fields, crs_from(study.crs_wkt), study.atoms)
    return offered_sites(study, scenario, [row.site for row in rows])
