"""Reads and writes a study."""

from __future__ import annotations

import sqlite3
from collections.abc import Sequence
from contextlib import closing
from dataclasses import fields, replace
from itertools import count
from pathlib import Path
from typing import Any

from ...core.errors import InputError
from ...core.scenario import Scenario
from ...core.study import Study
from ...core.text import tr
from ..files import cannot_write, replacing
from ..geopackage import new_geopackage
from ..maps.sheet import Sheet
from ..maps.study_sheets import study_sheets
from ..overwriting import check_replaceable
from .database import study_tables

_PARTS = tuple(part.name for part in fields(Study))
_EDITED = "edited"  # present once a study differs from what its build gave


def write_study(path: str | Path, study: Study, findings: Sequence[Sheet] = ()) -> list[Sheet]:
    """Returns the layers that the file shows in QGIS. The models never read those back."""
    check_replaceable(path, by_study=True)
    sheets = [*findings, *study_sheets(study)]
    package = new_geopackage(path, sheets, study.crs_wkt)
    with package as draft, study_tables(draft, write=True, new=True) as tables:
        for part in _PARTS:
            tables.put(part, getattr(study, part))
        if len(study.scenarios) > 1:  # a copy of a study in use
            tables.put(_EDITED, True)
    return sheets


def keep_edited_study(path: str | Path) -> list[str]:
    """Copies the study that a build is about to replace, if it holds work. Returns warnings."""
    file = Path(path)
    if not (file.is_file() and _holds_work(file)):
        return []
    names = (file.with_name(f"{file.stem}.earlier-{at}.gpkg") for at in count(1))
    copy = next(name for name in names if not name.exists())
    try:
        # Through SQLite: while QGIS has the file open, its last changes are in another.
        source = closing(sqlite3.connect(file))
        with source as old, replacing(copy) as draft, closing(sqlite3.connect(draft)) as new:
            old.backup(new)
    except sqlite3.Error as error:
        raise cannot_write(copy, str(error)) from error
    return [
        tr(
            "The study that was replaced had scenarios or changes of yours. They are not in the "
            "new one, and were kept in “{name}”.",
            name=copy.name,
        )
    ]


def _holds_work(file: Path) -> bool:
    """Asks little of the tables, since the study may be of a newer format."""
    query = "SELECT 1 FROM hypercube_values WHERE name = ?"
    try:
        with closing(sqlite3.connect(file)) as connection:
            return connection.execute(query, (_EDITED,)).fetchone() is not None
    except sqlite3.Error:
        return False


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
        tables.put(_EDITED, True)


def add_scenarios(path: str | Path, scenarios: Sequence[Scenario]) -> list[str]:
    """A different scenario that had one of the names stays, under another. Returns warnings."""
    with study_tables(path) as tables:
        known = {scenario.name: scenario for scenario in tables.get("scenarios")}
    earlier, warnings = [], []
    for name in (new.name for new in scenarios if known.get(new.name, new) != new):
        names = (tr("{name} (earlier {count})", name=name, count=at) for at in count(1))
        earlier.append(replace(known[name], name=next(n for n in names if n not in known)))
        warnings.append(
            tr(
                "The study already had a scenario “{name}”. It was kept as “{earlier}”.",
                name=name,
                earlier=earlier[-1].name,
            )
        )
    save_scenarios(path, add=[*earlier, *scenarios])
    return warnings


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
        tables.put(_EDITED, True)
    return changed
