"""Reads the polygons to which a study's figures are summed on request."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...core.notes import Note, Rank, aside
from ...core.privacy import FEWEST
from ...core.progress import Progress
from ...core.study.notes import rank_by_share
from ...core.study.study import Study
from ...core.text import listing, percent, tr
from ...core.zones import Zoning, check_has_map, zoning
from ..crs import crs_from
from ..findings import Findings
from .call_fields import guess_district_parameters
from .districts import read_districts
from .layer import LayerInput


class Zones(NamedTuple):
    zoning: Zoning
    notes: list[str]


def read_zones(
    study: Study, layer: LayerInput, name_field: str | None, progress: Progress
) -> Zones:
    check_has_map(study)
    guessed = guess_district_parameters(layer.source).get("DISTRICT_NAME_FIELD")
    findings, field = Findings(), layer.field(name_field) if name_field else guessed
    _, areas = read_districts(layer, field, None, findings, progress, crs_from(study.crs_wkt))
    found = zoning(study, areas)
    return Zones(found, [*findings.warnings, *_notes(study, found)])


def _notes(study: Study, found: Zoning) -> list[str]:
    names = np.array([zone.id for zone in found.zones], dtype=object)
    notes: list[str] = []
    if outside := names[found.is_outside].tolist():
        text = tr("These zones lie outside the study's region: {names}.", names=listing(outside))
        notes.append(aside(text))
    if withheld := names[found.is_withheld[:-1]].tolist():
        text = tr(
            "These zones have calls from fewer than {count} places, or none, so their figures are "
            "left empty: {names}.",
            count=FEWEST,
            names=listing(withheld),
        )
        notes.append(aside(text))
    left_out = found.share_in_no_zone(study.demand.mean_rates)
    if np.isnan(left_out):
        notes.append(aside(tr("The zones leave out part of the region, with few calls or none.")))
    elif left_out > 0:
        notes.append(
            Note(
                tr("{share} of the calls are in no zone.", share=percent(left_out)),
                rank=min(rank_by_share(left_out), Rank.ASIDE),
            )
        )
    if not found.is_by_point:
        notes.append(
            aside(
                tr(
                    "This study has no places of calls, so each district is shared among the "
                    "zones by area."
                )
            )
        )
    return notes
