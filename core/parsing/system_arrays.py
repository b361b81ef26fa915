"""Makes a service of arrays, or of data frames, whose labels are its ids."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ..arrays import Floats, floats
from ..errors import InputError
from ..input_checks import check_system
from ..system import CallType, System, Unit
from ..text import listing, tr
from ..travel import Travel

Ids = tuple[str, ...]


def make_system(
    rates: Any,
    travel_minutes: Any,
    units: Sequence[Unit | str | int] | np.ndarray,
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
            tr("The travel times need one row for each site and one column for each atom.")
        )
    site_ids = _ids(sites, _labels(travel_minutes)[0], shape[0])
    atom_ids = _ids(atoms, _labels(travel_minutes)[1], shape[1])
    if sites is None and _labels(travel_minutes)[0] is None and shape[0] == shape[1]:
        site_ids = atom_ids
    minutes = _aligned(travel_minutes, "travel_minutes", site_ids, atom_ids)
    kinds, table = _demand(rates, call_types, atom_ids)
    if scene_minutes is not None:
        between = _aligned(scene_minutes, "scene_minutes", atom_ids, atom_ids)
    elif set(atom_ids) <= set(site_ids):
        between = minutes[[site_ids.index(atom) for atom in atom_ids]]
    elif queue_capacity == 0:
        between = np.zeros((len(atom_ids), len(atom_ids)))  # no trip starts at a scene
    else:
        raise InputError(
            tr("With a queue, units also leave from their last scene. Give “scene_minutes”.")
        )
    travel = Travel(minutes, between, spread=float(floats(travel_spread, "travel_spread")))
    fleet = _fleet(units, service_minutes)
    system = System(atom_ids, site_ids, fleet, kinds, table, travel, queue_capacity)
    check_system(system)
    return system if queue_capacity is None else replace(system, queue_capacity=int(queue_capacity))


def _labels(table: Any) -> list[Ids | None]:
    """Of each axis. One that merely counts from 0 has none."""
    found: list[Ids | None] = []
    for axis in getattr(table, "axes", [()] * np.ndim(table)):
        labels = tuple(map(str, axis))
        found.append(None if labels == _ids(None, None, len(labels)) else labels)
    return found


def _ids(given: Sequence[str | int] | None, labels: Ids | None, count: int) -> Ids:
    return tuple(map(str, (labels or range(count)) if given is None else given))


def _aligned(table: Any, argument: str, *ids: Ids) -> Floats:
    """In the order of these ids, where an axis has labels."""
    values = floats(table, argument)
    if values.shape != tuple(map(len, ids)):
        raise InputError(
            tr(
                "“{name}” has the shape {shape}, but needs {wanted}.",
                name=argument,
                shape=values.shape,
                wanted=tuple(map(len, ids)),
            )
        )
    for axis, (labels, wanted) in enumerate(zip(_labels(table), ids)):
        if labels is None:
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


def _demand(
    rates: Any, call_types: Sequence[CallType] | None, atoms: Ids
) -> tuple[tuple[CallType, ...], Floats]:
    shape = floats(rates, "rates").shape
    if len(shape) < 2:
        return tuple(call_types or [CallType("all")]), _aligned(rates, "rates", atoms)[None]
    kinds = tuple(call_types or map(CallType, _ids(None, _labels(rates)[0], shape[0])))
    return kinds, _aligned(rates, "rates", tuple(kind.id for kind in kinds), atoms)


def _fleet(units: Any, service_minutes: Any) -> tuple[Unit, ...]:
    given = list(units)
    if all(isinstance(unit, Unit) for unit in given) and service_minutes is None:
        return tuple(replace(unit, id=str(unit.id), site=str(unit.site)) for unit in given)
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
    return tuple(
        Unit(str(at), rate, str(site)) for at, (site, rate) in enumerate(zip(given, rates))
    )
