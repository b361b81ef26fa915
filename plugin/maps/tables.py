"""The results that are tables rather than maps."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...core.measures import measure
from ...core.naming import call_type_name
from ...core.performance import Performance
from ...core.text import tr
from ...core.week.period import day_names
from .atoms import measure_columns
from .sheet import Column, Sheet, measure_column
from .units import unit_column

_SMALLEST_DISPATCH_SHARE = 1e-6
_FURTHER_OVERALL = (
    "calls_per_day",
    "p90_response",
    "response_sd",
    "p_idle",
    "p_all_busy",
    "p_all_busy_no_queue",
    "workload_sd",
    "workload_range",
)
CURVE_MINUTES = np.arange(0.0, 60.5, 0.5)


def method_column(methods: list[str | None]) -> Column:
    names = {"exact": tr("Exact"), "approximate": tr("Approximate"), "simulation": tr("Simulation")}
    return Column("method", tr("Method"), str, methods, names)


def call_type_column(ids: Sequence[str]) -> Column:
    return Column(
        "call_type", tr("Call type"), str, ids, {at: call_type_name(at) for at in set(ids)}
    )


def table_sheets(performance: Performance) -> list[Sheet]:
    tables = [_overall, _call_types, _atom_types, _unit_calls, _dispatch, _number_busy]
    if performance.reached_by_type is not None:
        tables.append(_response_curve)
    if performance.hourly is not None:
        tables.append(_hours)
    if performance.system.takes_several.any():
        tables.append(_multiple_dispatch)
    if performance.crews is not None:
        tables.append(_crews)
    return [table(performance) for table in tables]


def _type_column(performance: Performance, rows: np.ndarray) -> Column:
    kinds = performance.system.call_types
    return call_type_column([kinds[row].id for row in rows])


def _atom_column(performance: Performance, rows: np.ndarray) -> Column:
    return Column("atom", tr("District"), str, [performance.system.atoms[row] for row in rows])


def _overall(performance: Performance) -> Sheet:
    columns = [
        Column("scenario", tr("Scenario"), str, [performance.system.name]),
        method_column([performance.method]),
        *measure_columns(performance.overall),
        *(measure_column(key, [measure(key).of(performance)]) for key in _FURTHER_OVERALL),
    ]
    return Sheet("overall", tr("Overall figures"), columns)


def _call_types(performance: Performance) -> Sheet:
    system = performance.system
    rows = np.arange(len(system.call_types))
    standards = [kind.standard_minutes for kind in system.call_types]
    percentiles = [performance.response_percentile(call_type=int(row)) for row in rows]
    columns = [
        _type_column(performance, rows),
        measure_column("calls_per_day", 24 * system.rates.sum(axis=1)),
        Column("standard", tr("Standard (min)"), float, standards),
        *measure_columns(performance.by_type),
        measure_column("p90_response", percentiles),
        measure_column("response_sd", list(map(performance.response_sd, rows.tolist()))),
    ]
    return Sheet("call_types", tr("Figures by call type"), columns)


def _atom_types(performance: Performance) -> Sheet:
    rates = performance.system.rates
    types, atoms = np.indices(rates.shape).reshape(2, -1)
    columns = [
        _type_column(performance, types),
        _atom_column(performance, atoms),
        measure_column("calls_per_day", 24 * rates.ravel()),
        *measure_columns(performance.calls),
    ]
    return Sheet("atom_types", tr("Figures by district and call type"), columns)


def _unit_calls(performance: Performance) -> Sheet:
    by_type = [performance.unit_table(at) for at in range(len(performance.system.call_types))]
    calls = np.column_stack([table["calls_per_day"] for table in by_type])
    units, types = served = np.nonzero(calls)
    columns = [
        unit_column(performance.system.units, units),
        _type_column(performance, types),
        measure_column("calls_per_day", calls[served]),
        measure_column("mean_travel", performance.unit_travel_by_type.T[served]),
    ]
    return Sheet("unit_calls", tr("Figures by unit and call type"), columns)


def _crews(performance: Performance) -> Sheet:
    table = performance.crew_table()
    is_kept = table["share"] >= _SMALLEST_DISPATCH_SHARE
    kept = {name: np.array(values)[is_kept] for name, values in table.items()}
    columns = [
        call_type_column(kept["call_type"]),
        Column("atom", tr("District"), str, kept["atom"]),
        Column("units", tr("Units"), str, kept["units"]),
        Column("units_sent", tr("Units sent"), int, kept["units_sent"]),
        Column("share", tr("Share of these calls"), float, kept["share"]),
        measure_column("calls_per_day", 24 * kept["calls_per_hour"]),
    ]
    return Sheet("crews", tr("Which units go together"), columns)


def _dispatch(performance: Performance) -> Sheet:
    shares = np.nan_to_num(performance.dispatch)
    types, atoms, units = cells = np.nonzero(shares >= _SMALLEST_DISPATCH_SHARE)
    columns = [
        _type_column(performance, types),
        _atom_column(performance, atoms),
        unit_column(performance.system.units, units),
        Column("share", tr("Share of these calls"), float, shares[cells]),
    ]
    return Sheet("dispatch", tr("Who serves each district"), columns)


def _hours(performance: Performance) -> Sheet:
    table = performance.hour_table()
    days, hours = np.divmod(table["hour"], 24)
    columns = [
        Column("weekday", tr("Day"), int, days + 1, dict(enumerate(day_names(), 1))),
        Column("hour", tr("Hour"), int, hours),
        Column("calls_per_hour", tr("Calls an hour"), float, table["calls_per_hour"]),
        Column("units_on_duty", tr("Units on duty"), int, table["units_on_duty"].astype(int)),
        *(measure_column(key, table[key]) for key in ("coverage", "p_wait", "p_loss")),
    ]
    return Sheet("hours", tr("Figures by hour of the week"), columns)


def _number_busy(performance: Performance) -> Sheet:
    chances = performance.busy_distribution
    columns = [
        Column("units_busy", tr("Units busy"), int, np.arange(len(chances))),
        Column("share", tr("Share of time"), float, chances),
    ]
    return Sheet("number_busy", tr("Number of units busy"), columns)


def _response_curve(performance: Performance) -> Sheet:
    reached = performance.reached_within(CURVE_MINUTES)
    columns = [
        Column("minutes", tr("Minutes"), float, CURVE_MINUTES),
        Column("reached", tr("Share reached"), float, reached),
        Column("late", tr("Share late or lost"), float, 1 - reached),
    ]
    return Sheet("response_curve", tr("Share reached by minutes"), columns)


def _multiple_dispatch(performance: Performance) -> Sheet:
    multiple = performance.multiple
    needed = np.array([kind.units_needed for kind in performance.system.call_types])[:, None]
    types, order = cells = np.nonzero((np.arange(needed.max()) < needed) & (needed > 1))
    unknown = np.full(len(types), np.nan)
    sent = unknown if multiple is None else multiple.sent_share[cells]
    minutes = unknown if multiple is None else multiple.arrival_minutes[cells]
    columns = [
        _type_column(performance, types),
        Column("units", tr("Number of units, n"), int, order + 1),
        Column("sent_share", tr("Share that gets n units"), float, sent),
        Column("arrival_minutes", tr("Travel of the nth to arrive (min)"), float, minutes),
    ]
    return Sheet("multiple_dispatch", tr("Calls that need several units"), columns)
