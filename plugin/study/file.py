"""Reads and writes a study."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import fields, replace
from pathlib import Path
from typing import Any

from ...core.errors import InputError
from ...core.scenario import Scenario
from ...core.study import Study
from ...core.text import tr
from ..geopackage import new_geopackage
from ..maps.sheet import Sheet
from ..maps.study_sheets import study_sheets
from .database import study_tables

_PARTS = tuple(part.name for part in fields(Study))


def write_study(path: str | Path, study: Study, findings: Sequence[Sheet] = ()) -> list[Sheet]:
    """Returns the layers that the file shows in QGIS. The models never read those back."""
    sheets = [*findings, *study_sheets(study)]
    package = new_geopackage(path, sheets, study.crs_wkt)
    with package as draft, study_tables(draft, write=True, new=True) as tables:
        for part in _PARTS:
            tables.put(part, getattr(study, part))
    return sheets


def read_study(path: str | Path) -> Study:
    with study_tables(path) as tables:
        return Study(**{part: tables.get(part) for part in _PARTS})


def save_scenarios(
    path: str | Path,
    *,
    add: Sequence[Scenario] = (),
    remove: Sequence[str] = (),
    baseline: str | None = None,
) -> None:
    """Changes only the scenarios named, so that two programs can work on one study."""
    with study_tables(path, write=True) as tables:
        by_name = {kept.name: kept for kept in tables.get("scenarios") if kept.name not in remove}
        by_name.update({scenario.name: scenario for scenario in add})
        baseline = baseline or tables.get("baseline")
        if baseline not in by_name:
            raise InputError(
                tr(
                    "“{name}” is the baseline. Make another scenario the baseline first.",
                    name=baseline,
                )
            )
        tables.put("scenarios", tuple(by_name.values()))
        tables.put("baseline", baseline)


def save_parts(path: str | Path, study: Study, **changes: Any) -> Study:
    """Stores new values for some parts of the study as it was read, and returns it with them."""
    changed = replace(study, **changes)
    with study_tables(path, write=True) as tables:
        at_risk = {"scenarios", "summary"}.intersection(changes)
        if any(tables.get(part) != getattr(study, part) for part in at_risk):
            raise InputError(
                tr("The study was changed while this step ran. Nothing was saved; run it again.")
            )
        for part in changes:
            tables.put(part, getattr(changed, part))
    return changed
