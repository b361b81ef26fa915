"""Makes a service of arrays, or of data frames, whose labels are its ids."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from ..arguments import check_kind, real
from ..arrays import Floats, floats
from ..dispatch.rule import DispatchRule
from ..errors import InputError
from ..input_checks import check_system, refuse
from ..system import CallType, System, Unit
from ..text import listing, tr
from ..travel import Travel
from .json_entries import Entry, as_json
from .system_file import read_call_type, read_unit

Ids = tuple[str, ...]


class _Axis(NamedTuple):
    ids: Ids
    given: bool  # as an argument, and not as a table's labels


def make_system(
    rates: Any,
    travel_minutes: Any,
    units: Iterable[Unit | str | int] | Mapping[Any, str | int],
    service_minutes: Any = None,
    *,
    call_types: Sequence[CallType] | None = None,
    atoms: Sequence[str | int] | None = None,
    sites: Sequence[str | int] | None = None,
    scene_minutes: Any = None,
    travel_spread: float = 0.0,
    queue_capacity: int | None = 0,
) -> System:
    """`rates` are calls an hour, by atom or as call types × atoms; `travel_minutes` sites × atoms.

    `units` are `Unit`s, or the site of each, with `service_minutes` for all or for each.
    Calls that wait need `scene_minutes`, atoms × atoms, unless the sites are the atoms.
    Ids come from `atoms` and `sites`, else from the labels of a data frame, else they count from 0.
    """
    shape = floats(travel_minutes, "travel_minutes").shape
    if len(shape) != 2:
        raise InputError(
            tr("The travel times need one row for each site and one column for each district.")
        )
    rows, columns = _labels(travel_minutes)
    by_site, by_atom = _axis(sites, rows, shape[0]), _axis(atoms, columns, shape[1])
    unnamed_sites = sites is None and _counts(by_site.ids)
    if unnamed_sites and shape[0] == shape[1]:
        by_site = by_atom
    site_ids, atom_ids = by_site.ids, by_atom.ids
    minutes = _aligned(travel_minutes, "travel_minutes", by_site, by_atom)
    kinds, table = _demand(rates, call_types, by_atom)
    if scene_minutes is not None:
        between = _aligned(scene_minutes, "scene_minutes", by_atom, by_atom)
    # Where sites are merely numbered, site 0 need not lie in atom 0.
    elif by_site is by_atom or (not unnamed_sites and set(atom_ids) <= set(site_ids)):
        between = minutes[[site_ids.index(atom) for atom in atom_ids]]
    elif queue_capacity == 0:
        between = np.zeros((len(atom_ids), len(atom_ids)))  # no trip starts at a scene
    else:
        raise InputError(
            tr("With a queue, units also leave from their last scene. Give “scene_minutes”.")
        )
    travel = Travel(minutes, between, spread=float(real(travel_spread)))
    fleet, kinds = _as_in_a_file(_fleet(units, service_minutes), kinds, len(atom_ids))
    system = System(atom_ids, site_ids, fleet, kinds, table, travel, queue_capacity)
    check_system(system)
    return system if queue_capacity is None else replace(system, queue_capacity=int(queue_capacity))


def _listed(values: Any) -> list[Any]:
    """A lone id, unit or call type is a list of one."""
    if isinstance(values, Mapping):
        return list(values.values())
    return list(values) if np.iterable(values) and not isinstance(values, str) else [values]


def _labels(table: Any) -> list[Any]:
    """Of each axis, as far as it has any."""
    if isinstance(table, Mapping):
        return [list(table), None]
    return [*getattr(table, "axes", ()), None, None][:2]


def _counts(ids: Ids) -> bool:
    return ids == tuple(map(str, range(len(ids))))


def _axis(given: Any, labels: Any, count: int) -> _Axis:
    if given is not None:
        return _Axis(tuple(map(str, _listed(given))), True)
    return _Axis(tuple(map(str, range(count) if labels is None else labels)), False)


def _aligned(table: Any, argument: str, *axes: _Axis) -> Floats:
    """In the order of the ids, where an axis has labels."""
    values = floats(_listed(table) if isinstance(table, Mapping) else table, argument)
    ids = [axis.ids for axis in axes]
    if values.shape != tuple(map(len, ids)):
        raise InputError(
            tr(
                "“{name}” has the shape {shape}, but needs {wanted}.",
                name=argument,
                shape=values.shape,
                wanted=tuple(map(len, ids)),
            )
        )
    for axis, (index, (wanted, given)) in enumerate(zip(_labels(table), axes)):
        labels = wanted if index is None else tuple(map(str, index))
        # Pandas numbers what has no labels. Those numbers give way to ids, unless they are the ids.
        is_default = given and type(index).__name__ == "RangeIndex"
        if labels == wanted or (_counts(labels) and (is_default or set(labels) != set(wanted))):
            continue
        if missing := sorted(set(wanted) - set(labels)):
            raise InputError(
                tr(
                    "The labels of “{name}” lack these ids: {ids}. Label all tables alike.",
                    name=argument,
                    ids=listing(missing),
                )
            )
        place = {label: at for at, label in enumerate(labels)}
        values = values.take([place[label] for label in wanted], axis)
    return values


def _demand(rates: Any, call_types: Any, atoms: _Axis) -> tuple[Sequence[CallType], Floats]:
    kinds = [] if call_types is None else _listed(call_types)
    for kind in kinds:
        check_kind(kind, "call_types", CallType)
        check_kind(kind.rule, "rule", DispatchRule)
    if isinstance(rates, Mapping) and any(map(np.iterable, rates.values())):
        rates = {name: _aligned(row, "rates", atoms) for name, row in rates.items()}
    shape = floats(_listed(rates) if isinstance(rates, Mapping) else rates, "rates").shape
    if len(shape) < 2:
        return kinds or [CallType("all")], _aligned(rates, "rates", atoms)[None]
    by_type = _axis([kind.id for kind in kinds] or None, _labels(rates)[0], shape[0])
    return kinds or list(map(CallType, by_type.ids)), _aligned(rates, "rates", by_type, atoms)


def _fleet(units: Any, service_minutes: Any) -> Sequence[Unit]:
    given = _listed(units)
    if all(isinstance(unit, Unit) for unit in given) and service_minutes is None:
        return given
    labels = _labels(units)[0]
    if labels is not None and len(set(labels)) < len(given):  # a column that was repeated
        labels = None
    by_unit = _axis(None, labels, len(given))
    if labels is not None and hasattr(service_minutes, "items"):
        service_minutes = _aligned(service_minutes, "service_minutes", by_unit)
    minutes = floats(service_minutes, "service_minutes")
    if (
        minutes.shape not in ((), (len(given),))
        or not (minutes > 0).all()
        or any(isinstance(unit, Unit) for unit in given)
    ):
        raise InputError(
            tr(
                "Give the units as sites, with “service_minutes” above zero for all or for each; "
                "or else as Units, without it."
            )
        )
    rates = np.broadcast_to(60 / minutes, len(given)).tolist()
    return list(map(Unit, by_unit.ids, rates, map(str, given)))


def _as_in_a_file(
    units: Sequence[Unit], kinds: Sequence[CallType], atoms: int
) -> tuple[tuple[Unit, ...], tuple[CallType, ...]]:
    """With the same checks, and with text for ids, tuples for lists and Python's own numbers."""
    problems: list[str] = []

    def entries(place: str, values: list[dict[str, Any]]) -> list[Entry]:
        return Entry(as_json(values), place, problems).items()

    fleet = tuple(map(read_unit, entries("units", [vars(unit) for unit in units])))
    flat = entries(
        "call_types", [{**vars(kind), **vars(kind.rule), "scatter": None} for kind in kinds]
    )
    call_types = tuple(
        replace(
            read_call_type(entry, atoms, fleet),
            setup_multiples=tuple(kind.setup_multiples),
            scatter=kind.scatter,
        )
        for kind, entry in zip(kinds, flat)
    )
    refuse(problems)
    return fleet, call_types
