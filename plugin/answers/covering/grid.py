"""Coverage by the size of the fleet and the number of bases, as a table and as charts."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import replace

from ....core.covering.contest import Plan, Standings
from ....core.covering.grid import Row
from ....core.text import number, tr
from ...maps.sheet import Column, Sheet
from ..answer import Answer, Chart, Series
from ..search import figures
from . import wording
from .answers import plan_summary, standings_answer
from .sheets import plans_table

Cells = dict[tuple[int, int], Plan]  # by the units and the most bases
Share = Callable[[Plan], float]


def grid_answer(
    standings: Standings, sizes: Sequence[int], limits: Sequence[int], rows: Sequence[Row]
) -> Answer:
    """It offers only the plans that are no worse than today, the smallest first."""
    today, scored = standings.today, {plan.location: plan for plan in standings.entered}
    cells = {(r.units, limit): scored[found] for r in rows for limit, found in r.plans.items()}
    enough = sorted((plan for plan in standings.ranked if plan.holds_its_own), key=_size)
    methods = _methods(today.planning.simulate)
    tables = {name: _shares(cells, sizes, limits, share) for name, share in methods.items()}
    charts = [
        _chart(name, sizes, limits, shares, (len(today.location.bases), methods[name](today)))
        for name, shares in tables.items()
    ]
    summary = {
        "cells": [
            {"units": units, "max_bases": limit, **plan_summary(plan)}
            for (units, limit), plan in cells.items()
        ],
        "smallest": enough[0].name if enough else None,
        "today": figures(today.modelled),
    }
    answer = standings_answer(
        replace(standings, warnings=[*standings.warnings, *_warnings(today, sizes, limits, cells)]),
        _sentences(standings, enough[0]) if enough else wording.verdict_sentences(standings),
        charts,
        summary,
        _table(sizes, limits, tables),
        plans_table(standings.in_order),
        shown=enough[0] if enough else None,
    )
    return replace(answer, proposals=[plan.scenario for plan in enough])


def _size(plan: Plan) -> tuple[int, int]:
    return len(plan.location.sites), len(plan.location.bases)


def _methods(simulated: bool) -> dict[str, Share]:
    methods: dict[str, Share] = {
        tr("Hypercube model"): lambda plan: getattr(plan.modelled, "coverage", math.nan),
        tr("On paper"): lambda plan: plan.location.coverage,
    }
    if simulated:
        methods[tr("Simulation")] = lambda plan: getattr(plan.simulated, "coverage", math.nan)
    return methods


def _shares(
    cells: Cells, sizes: Sequence[int], limits: Sequence[int], share: Share
) -> list[list[float]]:
    return [[share(cells[n, b]) if (n, b) in cells else math.nan for b in limits] for n in sizes]


def _sentences(standings: Standings, smallest: Plan) -> list[str]:
    today = standings.today
    units, bases = map(number, _size(today))
    return [
        tr(
            "Of the plans scored, the smallest that is no worse than today is “{name}”. Today's "
            "units: {units}, bases: {bases}.",
            name=smallest.name,
            units=units,
            bases=bases,
        ),
        *wording.score_sentences(smallest, today),
        wording.objective_sentence(smallest.location),
    ]


def _warnings(today: Plan, sizes: Sequence[int], limits: Sequence[int], cells: Cells) -> list[str]:
    units, bases = _size(today)
    texts = {
        tr(
            "With no fewer units or bases, some of the model's plans lose to the current one. So "
            "these figures understate what each fleet can do."
        ): any(plan.loses and n >= units and most >= bases for (n, most), plan in cells.items()),
        tr(
            "Some numbers of units and bases have no plan: none met the model's demands, or time "
            "ran out."
        ): len(cells) < len(sizes) * len(limits),
        tr(
            "Some plans leave out units for which their bases have no room. The table “Plans "
            "compared” names them."
        ): any(plan.location.left_out for plan in cells.values()),
        tr(
            "Today's units keep their shifts. Further units work all hours, and a smaller fleet "
            "loses the last units of each type, whatever their hours."
        ): (today.location.placement < 0).any(),
    }
    return [text for text, applies in texts.items() if applies]


def _table(
    sizes: Sequence[int], limits: Sequence[int], tables: dict[str, list[list[float]]]
) -> Sheet:
    rows = [row for shares in tables.values() for row in shares]
    columns = [
        Column("scored_by", tr("Calls covered"), str, [name for name in tables for _ in sizes]),
        Column("units", tr("Units"), int, [*sizes] * len(tables)),
        *(
            Column(f"bases_{n}", tr("Bases: {count}", count=number(n)), float, own, is_share=True)
            for n, own in zip(limits, zip(*rows))
        ),
    ]
    return Sheet("fleet_and_bases", tr("Coverage by units and bases"), columns)


def _chart(
    method: str,
    sizes: Sequence[int],
    limits: Sequence[int],
    shares: Sequence[Sequence[float]],
    today: tuple[int, float],
) -> Chart:
    series = [
        Series(tr("Units: {count}", count=number(units)), limits, row)
        for units, row in zip(sizes, shares)
    ]
    series.append(Series(wording.verdict_names()["today"], today[:1], today[1:], "crosses"))
    title = f"{tr('Coverage by units and bases')}: {method.lower()}"
    return Chart(title, tr("Most bases"), tr("Calls covered"), series, y_is_share=True)
