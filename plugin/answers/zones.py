"""Adds the figures by zone to an answer."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from ...core.performance import Performance
from ..maps.change import zone_change_sheet
from ..maps.results import classes_in, with_shading
from ..maps.zones import zones_sheet
from ..reading.zones import Zones
from .answer import Answer


def with_zones(answer: Answer, zones: Zones | None, performance: Performance) -> Answer:
    if zones is None:
        return answer
    sheet = zones_sheet(zones.zoning, performance, classes=classes_in(answer.sheets))
    return replace(
        answer,
        warnings=[*answer.warnings, *zones.notes],
        sheets=with_shading(answer.sheets, sheet),
        summary={**answer.summary, "zones": sheet.records()},
    )


def with_compared_zones(
    answer: Answer, zones: Zones | None, performances: Sequence[Performance]
) -> Answer:
    """The map is of the second scenario against the first; the summary has them all."""
    if zones is None:
        return answer
    rows = {each.system.name: zones_sheet(zones.zoning, each).records() for each in performances}
    return replace(
        answer,
        warnings=[*answer.warnings, *zones.notes],
        sheets=with_shading(answer.sheets, zone_change_sheet(zones.zoning, *performances[:2])),
        summary={**answer.summary, "zones": rows},
    )
