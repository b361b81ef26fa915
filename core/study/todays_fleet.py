"""Today's fleet, rules and times, from the log and what a user says. Also for the back-test."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace

import numpy as np

from ..arrays import weighted_mean
from ..demand.demand import Demand
from ..demand.measured_times import MeasuredTimes, StageMinutes, setup_multiples
from ..dispatch.rule import DispatchRule
from ..parsing.names import respelled
from ..performance import Performance
from ..system import CallType, System, Unit
from ..text import folded, tr
from ..weekly.evaluation import assess
from ..weekly.groups import check_rosters
from .scenario import Scenario
from .study import Study

# A type with fewer trips in the log takes the times of the whole fleet.
_FEWEST_DISPATCHES = 30
_ADVANCED = ("usa", "als", "sav", "advanced", "avancad", "suporte avancado")
_BASIC = ("usb", "bls", "sbv", "basic", "suporte basico")


def numbered_units(stands: Iterable[tuple[str, str]], service_rate: float) -> tuple[Unit, ...]:
    """One unit for each (site id, unit type), numbered within its type."""
    counts: Counter[str] = Counter()
    spellings: dict[str, str] = {}
    units = []
    for site, name in stands:
        name = spellings.setdefault(folded(name), name)
        counts[name] += 1
        unit_id = f"{name} {counts[name]}" if name else tr("Unit {n}", n=counts[name])
        units.append(Unit(unit_id, service_rate, site, name))
    return tuple(units)


def with_samu_rule(
    call_types: Sequence[CallType], unit_types: Sequence[str]
) -> tuple[CallType, ...] | None:
    """The usual two-tier rule, if the names of both calls and units are plainly two-tier."""
    units, calls = _levels(unit_types), _levels([kind.id for kind in call_types])
    if units is None or calls is None:
        return None
    advanced, basic = units
    return tuple(
        replace(kind, rule=DispatchRule((advanced, basic)), priority=1)
        if kind.id in calls[0]
        else replace(kind, rule=DispatchRule((basic,)), priority=2)
        for kind in call_types
    )


def is_two_tier(names: Sequence[str]) -> bool:
    return _levels(names) is not None


def _levels(names: Sequence[str]) -> tuple[tuple[str, ...], tuple[str, ...]] | None:
    advanced = tuple(name for name in names if folded(name).startswith(_ADVANCED))
    basic = tuple(name for name in names if folded(name).startswith(_BASIC))
    return (advanced, basic) if advanced and basic and len(advanced + basic) == len(names) else None


def with_logged_service(unit: Unit, times: MeasuredTimes) -> Unit:
    """With the service time of its type, and the travel in that, as far as the log has them."""
    options = _logged_times(unit.type, times.by_unit_type, times.overall)
    logged = next((option for option in options if option.service), options[0])
    service = logged.service or unit.service_minutes
    travel = logged.travel if (logged.travel or service) < service else None
    return replace(unit, service_rate=60 / service, travel_in_service=travel)


def with_logged_setups(
    call_types: Sequence[CallType], demand: Demand, times: MeasuredTimes
) -> tuple[CallType, ...]:
    """As they are, if the log has no stamps that tell."""
    if times.overall.handling is None and times.overall.turnout is None:
        return tuple(call_types)
    return tuple(
        replace(
            kind,
            setup_minutes=_logged_times(kind.id, times.by_call_type, times.overall)[0].setup,
            setup_multiples=multiples,
        )
        for kind, multiples in zip(call_types, setup_multiples(demand))
    )


def _logged_times(
    name: str, by_name: Mapping[str, StageMinutes], overall: StageMinutes
) -> list[StageMinutes]:
    """The times to go by for a type of unit or call, the best first."""
    own = by_name.get(respelled(name, by_name))
    return [own, overall] if own and own.dispatches >= _FEWEST_DISPATCHES else [overall]


def with_modelled_travel(system: System, *, however_long: bool = False) -> tuple[Unit, ...]:
    """The units, with today's modelled travel taken as the travel in their service time.

    Today's placement then keeps the service time that was given, on average over each unit
    type, and calibration changes it only as trips get longer or shorter. In a busy fleet, trips
    that are a large part of it say that it was not measured in this placement. A search would
    then cut it far below anything seen, so it is left constant.
    """
    if all(unit.travel_in_service is not None for unit in system.units):
        return system.units
    performance = uncalibrated(system)
    types = np.array([unit.type for unit in system.units])
    most = 1.0 if however_long else _most_travel(performance)
    units = []
    for unit in system.units:
        trips = performance.calls_per_day * (types == unit.type)
        minutes = float(weighted_mean(performance.unit_travel, trips))
        usable = unit.travel_in_service is None and minutes < most * unit.service_minutes
        units.append(replace(unit, travel_in_service=minutes) if usable else unit)
    return tuple(units)


def _most_travel(performance: Performance) -> float:
    """As a share of the service time. It is smaller the more of the travel may be due to load."""
    if performance.overall.p_loss > 0.2:
        return 0.15
    return 0.3 if performance.workload.mean() > 0.25 else 1.0


def calibrated_units(
    study: Study, scenario: Scenario, *, however_long: bool = False
) -> tuple[Unit, ...]:
    """The scenario's units, `with_modelled_travel` over its whole week."""
    system = study.system(replace(scenario, period=None))
    travel = {
        unit.id: unit.travel_in_service
        for unit in with_modelled_travel(system, however_long=however_long)
    }
    return tuple(
        replace(unit, travel_in_service=travel.get(unit.id, unit.travel_in_service))
        for unit in scenario.units
    )


def uncalibrated(system: System) -> Performance:
    """With service times as given and no queue, which has an answer even for too small a fleet."""
    fixed = tuple(replace(unit, travel_in_service=None) for unit in system.units)
    today = replace(system, units=fixed, queue_capacity=0)
    check_rosters(today)
    return assess(today, "approximate").performance
