"""The layers and tables that only a simulation has."""

from __future__ import annotations

from datetime import datetime, timedelta
from typing import Any

import numpy as np
from qgis.core import QgsGeometry

from ....core.arrays import Floats, Ints
from ....core.measures import measure
from ....core.naming import unit_names
from ....core.places import Site
from ....core.privacy.shown import places_of_calls
from ....core.simulation.outcome import Outcome, at_least_chance, half_width
from ....core.simulation.week import time_zero
from ....core.study.study import Study
from ....core.text import number, tr
from ....core.travel import TIME_TOLERANCE
from ...maps import styles
from ...maps.atoms import atom_sheet, shade_atoms
from ...maps.sheet import Column, Sheet
from ...maps.sites import point_sheet
from ...maps.tables import call_type_column

_PRECISION_BREAKS = (0.01, 0.02, 0.05, 0.1)


def precision_sheet(study: Study, outcome: Outcome) -> Sheet:
    coverage = half_width([part.by_atom.coverage for part in outcome.without_each])
    coverage = at_least_chance(coverage, outcome.cell_calls.sum(axis=0))
    response = half_width([part.by_atom.mean_response for part in outcome.without_each])
    columns = [
        Column("calls", tr("Calls simulated"), int, outcome.sums["calls"].astype(int)),
        Column("coverage_half_width", measure("coverage").title + ", ±", float, coverage),
        Column("response_half_width", measure("mean_response").title + ", ±", float, response),
    ]
    title = tr("Uncertainty of the share in time")
    return atom_sheet(study, "precision", title, columns, _style_precision, visible=False)


def _style_precision(layer: Any) -> None:
    def points(share: float) -> str:
        return measure("coverage").change_text("±" + number(100 * share))

    shade_atoms(layer, "coverage_half_width", _PRECISION_BREAKS, styles.PURPLES, points)


def stages_sheet(outcome: Outcome) -> Sheet:
    """The mean minutes that were assumed, for a unit of average pace."""
    service = outcome.inputs
    rows = np.flatnonzero(~service.at_base)
    stages = [service.stages[row] for row in rows]
    trips = outcome.sums["trips"] + 1e-9
    pace = 1.0 if service.pace is None else np.average(service.pace, weights=trips)
    titles = {
        "handling": tr("Handling (min)"),
        "turnout": tr("Turn-out (min)"),
        "on_scene": tr("On scene (min)"),
        "handover": tr("Handover (min)"),
        "restocking": tr("Restocking (min)"),
    }
    kinds = [service.system.call_types[row].id for row in rows]
    columns = [call_type_column(kinds)]
    for name, title in titles.items():
        times = [getattr(each, name) for each in stages]
        columns.append(Column(name, title, float, [t.minutes * pace**t.stretches for t in times]))
    shares = [each.transport_share for each in stages]
    columns.append(Column("transport_share", tr("Share taken to hospital"), float, shares))
    return Sheet("stages", tr("Stages of a call"), columns)


def calls_sheet(study: Study, outcome: Outcome, records: np.ndarray, at_real_places: bool) -> Sheet:
    """One point a call, which the temporal controller shows until its unit is free."""
    system, zero = outcome.inputs.system, time_zero(study)
    kind, atom = np.divmod(records["cell"], len(system.atoms))
    standards = np.array([each.standard_minutes or np.inf for each in system.call_types])
    travels = ~outcome.inputs.at_base[kind] & (system.travel is not None)
    lost = records["unit"] < 0
    late = records["response"] > standards[kind] + TIME_TOLERANCE
    judged = travels & np.isfinite(standards[kind])
    results = np.select([lost, ~judged, late], ["lost", "served", "late"], "in_time")

    def moments(minutes: Floats) -> list[datetime | None]:
        return [
            None if np.isnan(at) else zero + timedelta(seconds=round(60 * at)) for at in minutes
        ]

    def driven(name: str) -> Floats:
        return np.where(travels, records[name], np.nan)

    # The temporal controller would show a call with no end for ever.
    ends = np.where(lost, records["received"] + 10, records["free"])
    unit_ids = [*system.unit_ids, None]
    columns = [
        call_type_column([system.call_types[at].id for at in kind]),
        Column("atom", tr("District"), str, [system.atoms[at] for at in atom]),
        Column("result", tr("Result"), str, results),
        Column(
            "unit",
            tr("First unit to arrive"),
            str,
            [unit_ids[at] for at in records["unit"]],
            unit_names(system.units),
        ),
        Column("units_sent", tr("Units sent"), int, records["units_sent"]),
        Column("received", tr("Received"), datetime, moments(records["received"])),
        Column("dispatched", tr("Dispatched"), datetime, moments(records["dispatched"])),
        Column("on_scene", tr("On scene"), datetime, moments(records["on_scene"])),
        Column("ended", tr("Ended"), datetime, moments(ends)),
        Column("wait", tr("Wait (min)"), float, records["wait"]),
        Column("travel", tr("Travel (min)"), float, driven("travel")),
        Column("response", tr("Response (min)"), float, driven("response")),
        Column("transported", tr("Taken to hospital"), int, records["transported"].astype(int)),
    ]
    places = _places(study, records["point"], atom, at_real_places)
    return point_sheet(study, "calls", tr("Simulated calls"), places, columns, _style_calls)


def _places(study: Study, points: Ints, atoms: Ints, are_real: bool) -> list[Site | None]:
    if study.router is not None and study.travel is not None and study.travel.points is not None:
        return [Site("", x, y) for x, y in places_of_calls(study, points, are_real).tolist()]
    middles = [_middle(atom.wkb) for atom in study.atoms]
    return [middles[at] for at in atoms]


def _middle(wkb: bytes | None) -> Site | None:
    if wkb is None:
        return None
    shape = QgsGeometry()
    shape.fromWkb(wkb)
    point = shape.pointOnSurface().asPoint()
    return Site("", point.x(), point.y())


def _style_calls(layer: Any) -> None:
    classes = [
        ("in_time", styles.marker("#009e73", 2.6), tr("In time")),
        ("late", styles.marker("#e69f00", 3.6, "triangle"), tr("Late")),
        ("lost", styles.marker(styles.INK, 3.6, "diamond", outline="#ffffff"), tr("Lost")),
        ("served", styles.marker("#ffffff", 2.6), tr("Served, with no standard")),
    ]
    styles.categorise(layer, "result", classes)
    styles.show_in_time(layer, "received", "ended")
