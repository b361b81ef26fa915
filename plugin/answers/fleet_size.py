"""The size of fleet that meets a target, as a curve, a map and a summary."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsSingleSymbolRenderer
from qgis.PyQt.QtCore import Qt

from ...core.arrays import plain
from ...core.measures import measure
from ...core.naming import call_type_label
from ...core.planning.fleet import type_counts
from ...core.planning.question import Question
from ...core.search.fleet_size import FleetSize
from ...core.search.guards import floor_figures
from ...core.search.per_head import PerHead
from ...core.search.target import Target
from ...core.text import number, percent, tr
from ..maps import styles
from ..maps.results import result_sheets
from ..maps.sheet import Column, Sheet, flag_column
from . import search as words
from .answer import Answer, Chart, Series
from .fleet_size_wording import (
    about_fleet,
    beyond_reach,
    fleet_name,
    fleet_warnings,
    overall_ceiling,
    target_text,
)


def fleet_size_answer(
    question: Question, target: Target, found: FleetSize, per_head: PerHead | None
) -> Answer:
    study, shown = question.study, found.smallest or found.curve[-1]
    fleets = [shown, *(fleet for fleet in found.curve if fleet is not shown)]
    plans = [question.plan(fleet.system, fleet_name(fleet.system)) for fleet in fleets]
    table, beyond = _curve_table(found), _out_of_reach(question, target, found)
    sheets = result_sheets(study, plans[0], shown, before=question.scenario)
    under_arrows = next(at for at, sheet in enumerate(sheets) if sheet.name == "areas")
    sheets[under_arrows:under_arrows] = [beyond] if beyond.rows() else []
    return Answer(
        title=tr(
            "{study}: the fleet that reaches {target} in time",
            study=study.name,
            target=target_text(target),
        ),
        **about_fleet(question, target, found, per_head, plans[0]),
        warnings=fleet_warnings(question, found),
        sheets=words.with_tables(sheets, table),
        crs_wkt=study.crs_wkt,
        charts=[_chart(target, found, per_head, [fleets.index(fleet) for fleet in found.curve])],
        proposals=plans,
        summary=plain(
            {
                "target": target.share,
                "today": words.figures(found.today),
                "reachable": found.reachable,
                "ceiling": overall_ceiling(question.system, found),
                "units": found.units,
                "cost": found.smallest and found.cost_of(found.smallest),
                "figures": found.smallest and words.figures(found.smallest),
                "simulated": found.simulated and words.figures(found.simulated),
                "worse": [setback.to_dict() for setback in found.setbacks],
                "units_short": found.shortage and found.shortage.units,
                "floors": floor_figures(shown, question.constraints, found.unfloored),
                "units_without_floors": found.unfloored
                and type_counts(found.unfloored.system.units),
                "sites": found.smallest and {u.id: u.site for u in found.smallest.system.units},
                "coverage": found.smallest and found.smallest.coverage,
                "out_of_reach": [row[0] for row in beyond.rows()],
                "curve": table.records(),
                "per_head": {
                    "population": (per_head and per_head.population) or None,
                    "units": per_head.units if per_head else {},
                    "coverage": found.by_rule and found.by_rule.coverage,
                },
            }
        ),
    )


def _curve_table(found: FleetSize) -> Sheet:
    curve = found.curve
    columns = [
        Column("units", tr("Units"), int, [len(fleet.system.units) for fleet in curve]),
        Column("fleet", tr("Fleet"), str, [fleet_name(fleet.system) for fleet in curve]),
        flag_column("meets", tr("Meets the target"), found.meets),
        *(
            [Column("cost", tr("Cost"), float, list(map(found.cost_of, curve)))]
            if found.costs
            else []
        ),
    ]
    return words.figures_table("fleet_sizes", tr("Figures by fleet size"), columns, curve)


def _out_of_reach(question: Question, target: Target, found: FleetSize) -> Sheet:
    study, (rows, ceiling, missed) = question.study, beyond_reach(question, target, found)
    columns = [
        Column("atom", tr("District"), str, [study.atoms[at].id for at in rows]),
        Column("ceiling", tr("Most that can be reached in time"), float, ceiling[rows]),
        Column("calls_per_day", tr("Calls a day out of reach"), float, missed[rows]),
    ]
    geometry = "MultiPolygon" if study.has_map else None
    wkbs = [study.atoms[at].wkb for at in rows]
    return Sheet("out_of_reach", tr("Out of reach"), columns, geometry, wkbs, _style_hatched)


def _style_hatched(layer: Any) -> None:
    symbol = styles.fill(styles.INK, outline=styles.INK, width_mm=0.4)
    symbol.symbolLayer(0).setBrushStyle(Qt.BrushStyle.BDiagPattern)
    symbol.setOpacity(0.55)
    layer.setRenderer(QgsSingleSymbolRenderer(symbol))


def _chart(
    target: Target, found: FleetSize, per_head: PerHead | None, proposals: list[int]
) -> Chart:
    curve = found.curve
    sizes = [len(fleet.system.units) for fleet in curve]
    series = [Series(tr("All calls"), sizes, [fleet.coverage for fleet in curve])]
    kinds = curve[0].system.call_types
    by_type = np.array([fleet.by_type.coverage for fleet in curve]).T
    if len(kinds) > 1:
        series += [
            Series(call_type_label(k.id), sizes, y)
            for k, y in zip(kinds, by_type)
            if not np.isnan(y).all()
        ]
    span = list(sizes)
    for name, fleet in ((tr("Current fleet"), found.today), (tr("Per-head rule"), found.by_rule)):
        if fleet is not None:
            span.append(len(fleet.system.units))
            series.append(Series(name, span[-1:], [fleet.coverage], "points"))
    if per_head and per_head.units and found.by_rule is None:
        span.append(sum(most for _, most in per_head.units.values()))
        lowest = min(fleet.coverage for fleet in (*curve, found.today) if fleet)
        name = tr("Per-head rule: {count} units", count=number(span[-1]))
        series.append(Series(name, span[-1:] * 2, [lowest, target.share], "guide"))
    name = tr("Target: {share}", share=percent(target.share))
    series.append(Series(name, [min(span), max(span)], [target.share] * 2, "guide"))
    title, y_title = tr("Calls reached in time, by size of fleet"), measure("coverage").title
    return Chart(title, tr("Units"), y_title, series, True, proposals)
