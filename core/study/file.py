"""Reads a study, and saves changes to it."""

from __future__ import annotations

import uuid
from collections.abc import Mapping, Sequence
from dataclasses import fields, replace
from itertools import count
from pathlib import Path
from typing import Any

from ..errors import InputError
from ..places import Atom
from ..text import tr
from .recipe import Recipe
from .scenario import Scenario
from .study import Study
from .tables import StudyTables, add_study_tables, study_tables

_BUILD, _RECIPE = "build", "recipe"
_PARTS = tuple(part.name for part in fields(Study) if part.name not in (_BUILD, "modelling"))
_OPTIONAL = (_RECIPE, "notes")
_EDITED = "edited"  # present once a study differs from what its build gave


def _is_in_use(study: Study) -> bool:
    """Whether it may hold more than a build gives."""
    return bool(study.build) or len(study.scenarios) > 1


def create_study(draft: Path, study: Study) -> None:
    """Adds the study to a new file. Raises sqlite3.Error."""
    values = {part: getattr(study, part) for part in _PARTS} | {_BUILD: uuid.uuid4().hex}
    add_study_tables(draft, {**values, _EDITED: True} if _is_in_use(study) else values)


def read_study(path: str | Path) -> Study:
    with study_tables(path) as tables:
        parts = {
            part: tables.get(part) for part in _PARTS if part not in _OPTIONAL or tables.has(part)
        }
        return Study(**parts, build=_build(tables))


def read_inputs(path: str | Path) -> tuple[Mapping[str, Any], Recipe, tuple[Atom, ...], str]:
    """The settings, the recipe, the atoms and their CRS, which are quick to read."""
    with study_tables(path) as tables:
        recipe = tables.has(_RECIPE) and tables.get(_RECIPE)
        return (
            tables.get("settings"),
            recipe or Recipe(),
            tables.get("atoms"),
            tables.get("crs_wkt"),
        )


def is_rebuilt(path: str | Path, study: Study) -> bool:
    """Since `study` was read from it. False if the file cannot be read now."""
    try:
        with study_tables(path) as tables:
            return study.build != _build(tables)
    except InputError:
        return False


def rebuilt_error() -> InputError:
    return InputError(
        tr(
            "The study was built again in the meantime, so work on the old one cannot be saved "
            "in it. Open the new study and repeat the step."
        )
    )


def save_scenarios(
    path: str | Path,
    *,
    add: Sequence[Scenario] = (),
    remove: Sequence[str] = (),
    baseline: str | None = None,
    seen: Study | None = None,
) -> list[str]:
    """Changes only the scenarios named, so that two programs can work on one study.

    Given the study as it was last `seen`, destroys nothing saved since. Returns warnings.
    """
    with study_tables(path, write=True) as tables:
        _check_build(tables, seen)
        stored = tables.get("scenarios")
        unseen = [known for known in stored if seen and known not in seen.scenarios]
        earlier = _set_aside(unseen, add, stored)
        kept = [known for known in stored if known.name not in remove or known in unseen]
        baseline = baseline or tables.get("baseline")
        _put_scenarios(tables, [*kept, *earlier.values(), *add], baseline)
    return _warnings(earlier)


def add_scenarios(
    path: str | Path, scenarios: Sequence[Scenario], made_for: Study | None = None
) -> list[str]:
    """A different scenario that had one of the names stays, under another. Returns warnings."""
    with study_tables(path, write=True) as tables:
        _check_build(tables, made_for)
        stored, baseline = tables.get("scenarios"), tables.get("baseline")
        earlier = _set_aside(stored, scenarios, stored)
        baseline = earlier[baseline].name if baseline in earlier else baseline
        _put_scenarios(tables, [*stored, *earlier.values(), *scenarios], baseline)
    return _warnings(earlier)


def save_parts(path: str | Path, study: Study, **changes: Any) -> Study:
    """Stores new values for some parts of the study as it was read, and returns it with them."""
    changed = replace(study, **changes)
    with study_tables(path, write=True) as tables:
        _check_build(tables, study)
        at_risk = {"scenarios", "calibration"}.intersection(changes)
        if any(tables.get(part) != getattr(study, part) for part in at_risk):
            raise InputError(
                tr("The study was changed while this step ran. Nothing was saved; run it again.")
            )
        for part in changes:
            tables.put(part, getattr(changed, part))
        tables.put(_EDITED, True)
    return changed


def _build(tables: StudyTables) -> str:
    """A study with no such part is known by what only a build changes."""
    if tables.has(_BUILD):
        return str(tables.get(_BUILD))
    return tables.checksum("atoms", "sites", "settings")


def _check_build(tables: StudyTables, study: Study | None) -> None:
    if study is not None and study.build and study.build != _build(tables):
        raise rebuilt_error()


def _set_aside(
    precious: Sequence[Scenario], new: Sequence[Scenario], stored: Sequence[Scenario]
) -> dict[str, Scenario]:
    """The precious scenarios that the new ones would replace, renamed, by their old names."""
    taken = {scenario.name for scenario in (*stored, *new)}
    earlier = {}
    for old in precious:
        if any(scenario.name == old.name and scenario != old for scenario in new):
            names = (tr("{name} (earlier {count})", name=old.name, count=at) for at in count(1))
            earlier[old.name] = replace(old, name=next(n for n in names if n not in taken))
    return earlier


def _put_scenarios(tables: StudyTables, scenarios: Sequence[Scenario], baseline: str) -> None:
    """Of those with one name, the last counts."""
    by_name = {scenario.name: scenario for scenario in scenarios}
    if baseline not in by_name:
        raise InputError(
            tr("“{name}” is the baseline. Make another scenario the baseline first.", name=baseline)
        )
    tables.put("scenarios", tuple(by_name.values()))
    tables.put("baseline", baseline)
    tables.put(_EDITED, True)


def _warnings(earlier: dict[str, Scenario]) -> list[str]:
    return [
        tr(
            "The study already had a scenario “{name}”. It was kept as “{earlier}”.",
            name=name,
            earlier=scenario.name,
        )
        for name, scenario in earlier.items()
    ]
