"""The typed table of shifts."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from ...core.parsing.shifts import with_shifts
from ...core.study.scenario import Scenario
from ...core.study.study import Study
from ...core.text import tr
from ..reading.records import as_text
from . import parameters as p
from .run import Run


def shifts_parameter() -> Any:
    """Optional and advanced."""
    headers = [
        tr("Units"),
        tr("Days"),
        tr("From hour"),
        tr("To hour"),
        tr("Site (empty: off duty)"),
    ]
    return p.advanced(p.table("SHIFTS", tr("Hours off duty or at another site"), headers))[0]


def with_chosen_shifts(run: Run, study: Study, scenario: Scenario) -> Scenario:
    """Under a new name, unless the table is empty."""
    rows = [[as_text(cell).strip() for cell in row] for row in run.table("SHIFTS")]
    if not rows:
        return scenario
    name = tr("{scenario} with shifts", scenario=scenario.name)
    return replace(with_shifts(study, scenario, rows), name=name)
