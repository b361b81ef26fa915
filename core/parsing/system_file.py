"""Reads a system file: a service as JSON tables. docs/system-file.md describes the format."""

from __future__ import annotations

import os
from collections.abc import Iterator, Mapping
from dataclasses import fields
from pathlib import Path
from typing import Any

import numpy as np

from ..arguments import check_kind
from ..dispatch.rule import DispatchRule
from ..errors import InputError
from ..input_checks import check_system, refuse
from ..system import CallType, System, Unit
from ..text import folded, tr
from ..travel import Travel
from .json_entries import Entry, as_json, read_json

FORMAT = 1
_SYSTEM_KEYS = (
    "format",
    "name",
    "source",
    "atoms",
    "sites",
    "travel_minutes",
    "site_travel_minutes",
    "travel_spread",
    "queue_capacity",
    "units",
    "call_types",
)
_UNIT_KEYS = tuple(field.name for field in fields(Unit))
_CALL_TYPE_KEYS = (
    "id",
    "rates",
    "priority",
    "units_needed",
    "at_base",
    "standard_minutes",
    "setup_minutes",
    "travel_factor",
    "service_factor",
    "second_choice_share",
    "preferences",
    "tiers",
    "one_of_each",
    "k_nearest",
    "max_travel_minutes",
)


def load_system(path: str | os.PathLike[str] | Mapping[str, Any]) -> System:
    """The service in a system file, or in a dict with its keys, whose lists may be arrays.

    Raises a HypercubeError that names each bad entry.
    """
    if isinstance(path, Mapping):
        return system_from_json(as_json(path))
    check_kind(path, "path", str, os.PathLike, Mapping)
    path = Path(path)
    try:
        return system_from_json(read_json(path))
    except InputError as error:
        raise InputError(
            tr("The system file “{name}” cannot be used.", name=path.name) + f"\n{error}"
        ) from error


def system_from_json(content: Any) -> System:
    """The checked service that the content of a system file describes."""
    problems: list[str] = []
    top = Entry(content, "", problems).keys(_SYSTEM_KEYS)
    version = top.get("format", Entry.whole, FORMAT)
    if version != FORMAT:
        raise InputError(
            tr("Format {version} is unknown to this version. Update the plugin.", version=version)
        )
    atoms = top.get("atoms", Entry.texts)
    sites = top.get("sites", Entry.texts, atoms)
    units = tuple(read_unit(item.keys(_UNIT_KEYS)) for item in top.get("units", Entry.items))
    kinds = [item.keys(_CALL_TYPE_KEYS) for item in top.get("call_types", Entry.items)]
    call_types = tuple(read_call_type(kind, len(atoms), units) for kind in kinds)
    rates = [kind.get("rates", lambda entry: entry.numbers(len(atoms))) for kind in kinds]
    travel = _travel(top, len(sites), len(atoms))
    capacity = top.get("queue_capacity", Entry.whole, None if "queue_capacity" in top.value else 0)
    name, source = top.get("name", Entry.text, ""), top.get("source", Entry.text, "")
    refuse(problems)
    table = np.array(rates, dtype=float).reshape(len(kinds), len(atoms))
    system = System(atoms, sites, units, call_types, table, travel, capacity, name, source)
    check_system(system)
    return system


def read_unit(entry: Entry) -> Unit:
    return Unit(
        id=entry.get("id", Entry.text),
        service_rate=entry.get("service_rate", Entry.number),
        site=entry.get("site", Entry.text, None),
        type=entry.get("type", Entry.text, ""),
        at_base_service_rate=entry.get("at_base_service_rate", Entry.number, None),
        travel_in_service=entry.get("travel_in_service", Entry.number, None),
        pinned=entry.get("pinned", Entry.flag, False),
        given_name=entry.get("id", Entry.text),
    )


def read_call_type(entry: Entry, atoms: int, units: tuple[Unit, ...]) -> CallType:
    name = entry.get("id", Entry.text)
    rule = DispatchRule(
        tiers=entry.get("tiers", Entry.groups, ()),
        preferences=entry.get(
            "preferences", lambda lists: tuple(one.groups() for one in lists.items(atoms)), None
        ),
        k_nearest=entry.get("k_nearest", Entry.whole, None),
        max_travel_minutes=entry.get("max_travel_minutes", Entry.number, None),
        second_choice_share=entry.get("second_choice_share", Entry.number, 0.0),
        one_of_each=entry.get("one_of_each", Entry.flag, False),
    )
    entry.problems.extend(_tier_problems(name, rule, units))
    needed = entry.get("units_needed", Entry.whole, None)
    if rule.one_of_each and len(rule.tiers) > 1 and needed not in (None, len(rule.tiers)):
        entry.problems.append(
            tr(
                "“{kind}” calls take one unit of each of {tiers} tiers, but “units_needed” is "
                "{count}. Leave it out.",
                kind=name,
                tiers=len(rule.tiers),
                count=needed,
            )
        )
    return CallType(
        id=name,
        rule=rule,
        priority=entry.get("priority", Entry.whole, 1),
        units_needed=1 if needed is None else needed,
        at_base=entry.get("at_base", Entry.flag, False),
        standard_minutes=entry.get("standard_minutes", Entry.number, None),
        setup_minutes=entry.get("setup_minutes", Entry.number, 0.0),
        travel_factor=entry.get("travel_factor", Entry.number, 1.0),
        service_factor=entry.get("service_factor", Entry.number, 1.0),
    )


def _tier_problems(name: str, rule: DispatchRule, units: tuple[Unit, ...]) -> Iterator[str]:
    """A slip of the pen in a type would quietly keep a unit off the lists."""
    if rule.tiers and rule.preferences is not None:
        yield tr("“{kind}” calls have preferences and tiers. Keep one.", kind=name)
    named = {kind for tier in rule.tiers for kind in tier}
    for kind in sorted(named - {unit.type for unit in units}):
        yield tr(
            "The tiers of “{kind}” calls name the type “{type}”, which no unit has. "
            "Correct it or remove it.",
            kind=name,
            type=kind,
        )
    spellings = {folded(kind): kind for kind in named}
    for unit in units:
        if unit.type not in named and folded(unit.type) in spellings:
            yield tr(
                "Unit “{unit}” has the type “{type}”, but the tiers say “{tier}”. "
                "Use one spelling.",
                unit=unit.id,
                type=unit.type,
                tier=spellings[folded(unit.type)],
            )


def _travel(top: Entry, sites: int, atoms: int) -> Travel | None:
    def matrix(key: str, rows: int) -> list[list[float]]:
        return top.get(key, lambda entry: [row.numbers(atoms) for row in entry.items(rows)])

    given = {key for key, value in top.value.items() if value is not None}
    if not given & {"travel_minutes", "site_travel_minutes", "travel_spread"}:
        return None
    from_scenes = from_sites = matrix("travel_minutes", atoms)
    if given & {"sites", "site_travel_minutes"}:
        from_sites = matrix("site_travel_minutes", sites)
    spread = top.get("travel_spread", Entry.number, 0.0)
    if top.problems:
        return None
    return Travel(np.array(from_sites), np.array(from_scenes), spread=spread)
