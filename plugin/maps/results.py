"""All the layers and tables of one evaluated scenario, whichever method evaluated it."""

from __future__ import annotations

from ...core.performance import Performance
from ...core.study.scenario import Scenario
from ...core.study.study import Study
from .areas import areas_sheet
from .atoms import atom_result_sheets
from .sheet import Sheet
from .sites import moves_sheet, sites_sheet
from .tables import table_sheets
from .units import units_sheet


def map_sheets(
    study: Study,
    scenario: Scenario,
    performance: Performance,
    *,
    before: Scenario | None = None,
    call_type: int | None = None,
) -> list[Sheet]:
    """From the top of the map to the bottom; with arrows if there is a scenario `before`."""
    return [
        units_sheet(study, scenario, performance),
        sites_sheet(study, study.sites_of(scenario)),
        *([] if before is None else [moves_sheet(study, before, scenario)]),
        areas_sheet(study, performance, call_type),
        *atom_result_sheets(study, performance, call_type),
    ]


def result_sheets(
    study: Study, scenario: Scenario, performance: Performance, *, before: Scenario | None = None
) -> list[Sheet]:
    return map_sheets(study, scenario, performance, before=before) + table_sheets(performance)
