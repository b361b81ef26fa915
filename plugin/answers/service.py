"""Who serves an atom, and where a unit goes."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass

from ...core.naming import unit_names
from ...core.performance import Performance
from ...core.text import number, percent, tr
from ...core.who_serves import Trips, trips_of, trips_to
from ..maps.sheet import Column, Sheet


@dataclass(frozen=True, eq=False)
class Service:
    sentence: str
    table: Sheet
    trips: Trips


def atom_service(performance: Performance, atom: int, call_type: int | None) -> Service:
    system, trips = performance.system, trips_to(performance, atom, call_type)
    figures = performance.by_atom if call_type is None else performance.calls
    cell = (atom,) if call_type is None else (call_type, atom)
    rates = system.rates.sum(axis=0) if call_type is None else system.rates
    a_day, coverage = 24 * float(rates[cell]), float(figures.coverage[cell])
    values = {
        "calls": number(a_day, 2 if 0 < a_day < 1 else 1),
        "minutes": number(float(figures.mean_response[cell]), 1),
    }
    sentence = tr("{calls} calls a day; mean response {minutes} min.", **values)
    if not math.isnan(coverage):
        sentence = tr(
            "{calls} calls a day; {share} reached in time; mean response {minutes} min.",
            share=percent(coverage, 0),
            **values,
        )
    units = list(unit_names(system.units).values())
    names = Column("unit", tr("Served by"), str, [units[unit] for unit, _, _ in trips])
    return Service(sentence, _table(performance, names, trips, call_type), trips)


def unit_service(
    performance: Performance, unit: int, call_type: int | None, titles: Mapping[str, str]
) -> Service:
    """`titles` are what the atoms are called."""
    system, trips = performance.system, trips_of(performance, unit, call_type)
    sentence = tr(
        "Busy {share} of the time; {calls} calls a day; mean travel {minutes} min.",
        share=percent(float(performance.workload[unit]), 0),
        calls=number(float(performance.calls_per_day[unit]), 1),
        minutes=number(float(performance.unit_travel[unit]), 1),
    )
    atoms = [titles[system.atoms[atom]] for _, atom, _ in trips]
    names = Column("atom", tr("Goes to"), str, atoms)
    return Service(sentence, _table(performance, names, trips, call_type), trips)


def _table(performance: Performance, names: Column, trips: Trips, call_type: int | None) -> Sheet:
    minutes = performance.system.unit_minutes
    factor = 1 if call_type is None else performance.system.call_types[call_type].travel_factor
    travel = [None if minutes is None else factor * minutes[unit, atom] for unit, atom, _ in trips]
    columns = [
        names,
        Column("share", tr("Of its calls"), float, [share for _, _, share in trips]),
        Column("travel", tr("Travel (min)"), float, travel),
    ]
    # With move-up a unit sets off from anywhere, so the time from its own site would mislead.
    return Sheet("service", names.title, columns[:2] if performance.system.move_up else columns)
