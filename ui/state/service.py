"""Who serves an atom, and where a unit goes."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...core.arrays import Floats, ratio
from ...core.performance import Performance
from ...core.text import number, percent, tr
from ...plugin.maps.sheet import Column, Sheet

_SMALLEST_SHARE = 0.005


@dataclass(frozen=True, eq=False)
class Service:
    sentence: str
    table: Sheet
    trips: list[tuple[int, int, float]]  # unit, atom and share, the most frequent first


def atom_service(performance: Performance, atom: int, call_type: int | None) -> Service:
    system, types = performance.system, _types(performance, call_type)
    mix = performance.type_mix[:, atom] * types if call_type is None else types
    shares = ratio(mix @ np.nan_to_num(performance.dispatch[:, atom]), mix.sum(), 0.0)
    units = _leading(shares)
    measures, cell = performance.by_atom, (atom,)
    if call_type is not None:
        measures, cell = performance.calls, (call_type, atom)  # type: ignore[assignment]
    sentence = tr(
        "{calls} calls a day; {share} reached in time; mean response {minutes} min.",
        calls=number(24 * float(system.rates[:, atom] @ types), 1),
        share=percent(float(measures.coverage[cell]), 0),
        minutes=number(float(measures.mean_response[cell]), 1),
    )
    names = Column("unit", tr("Served by"), str, [system.units[unit].id for unit in units])
    trips = [(unit, atom, float(shares[unit])) for unit in units]
    return Service(sentence, _table(performance, names, trips), trips)


def unit_service(performance: Performance, unit: int, call_type: int | None) -> Service:
    system = performance.system
    served = system.rates * np.nan_to_num(performance.dispatch[:, :, unit])
    rates = _types(performance, call_type) @ served
    shares = ratio(rates, rates.sum(), 0.0)
    atoms = _leading(shares)
    sentence = tr(
        "Busy {share} of the time; {calls} calls a day; mean travel {minutes} min.",
        share=percent(float(performance.workload[unit]), 0),
        calls=number(float(performance.calls_per_day[unit]), 1),
        minutes=number(float(performance.unit_travel[unit]), 1),
    )
    names = Column("atom", tr("Goes to"), str, [system.atoms[atom] for atom in atoms])
    trips = [(unit, atom, float(shares[atom])) for atom in atoms]
    return Service(sentence, _table(performance, names, trips), trips)


def _types(performance: Performance, call_type: int | None) -> Floats:
    count = len(performance.system.call_types)
    return np.ones(count) if call_type is None else np.eye(count)[call_type]


def _leading(shares: Floats) -> list[int]:
    order = np.argsort(-shares, kind="stable")
    return [int(at) for at in order if shares[at] >= _SMALLEST_SHARE]


def _table(performance: Performance, names: Column, trips: list[tuple[int, int, float]]) -> Sheet:
    minutes = performance.system.unit_minutes
    travel = [None if minutes is None else minutes[unit, atom] for unit, atom, _ in trips]
    columns = [
        names,
        Column("share", tr("Of its calls"), float, [share for _, _, share in trips]),
        Column("travel", tr("Travel (min)"), float, travel),
    ]
    return Sheet("service", names.title, columns)
