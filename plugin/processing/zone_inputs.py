"""The parameters with which figures are summed to other polygons."""

from __future__ import annotations

from typing import Any

from ...core.study.study import Study
from ...core.text import tr
from ..reading.zones import Zones, read_zones
from . import parameters
from .run import Run


def zone_parameters(title: str = "") -> list[Any]:
    title = title or tr("Also sum the figures to these zones")
    return [
        parameters.layer("ZONES", title, parameters.POLYGONS, optional=True),
        parameters.field("ZONE_NAME_FIELD", tr("Field with the zones' names"), "ZONES"),
    ]


def chosen_zones(run: Run, study: Study) -> Zones | None:
    layer = run.layer("ZONES")
    if layer is None:
        return None
    return read_zones(study, layer, run.text("ZONE_NAME_FIELD"), run.progress.quiet())
