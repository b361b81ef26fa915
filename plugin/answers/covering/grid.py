"""Coverage by the size of the fleet and the number of bases, as a table and as charts."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import replace

from ....core.covering.contest import Plan, Standings
from ....core.covering.grid import Row
from ....core.notes import aside
from ....core.text import number, percent, tr, trn
from ...maps.sheet import Column, Sheet
from ..answer import Answer, Chart, Series, Table
from ..answer import Row as TableRow
from ..search import figures
from . import wording
from .answers import plan_summary, standings_answer
from .sheets import plans_table

Cells = dict[tuple[int, int], Plan]  # by the units and the most bases
Share = Callable[[Plan], float]
_CLEAR_LEAD = 0.005  # in the share reached in time
_MOST_COLUMNS = 3


def grid_answer(
    standings: Standings, sizes: Sequence[int], limits: Sequence[int], rows: Sequence[Row]
) -> Answer:
    """It offers only the plans that are no worse than today, the smallest first."""
    today, scored = standings.today, {plan.location: plan for plan in standings.entered}
    cells = {(r.units, limit): scored[found] for r in rows for limit, found in r.plans.items()}
    enough = sorted((plan for plan in standings.ranked if plan.holds_its_own), key=_size)
    understates = _understates(today, cells)
    methods = _methods(today.planning.simulate)
    tables = {name: _shares(cells, sizes, limits, share) for name, share in methods.items()}
    charts = [
        _chart(name, sizes, limits, shares, (len(today.location.bases), methods[name](today)))
        for name, shares in tables.items()
    ]
    charts[1:] = [replace(chart, is_detail=True) for chart in charts[1:]]
    summary = {
        "cells": [
            {"units": units, "max_bases": limit, **plan_summary(plan)}
            for (units, limit), plan in cells.items()
        ],
        "smallest": enough[0].name if enough else None,
        "today": figures(today.modelled),
    }
    warnings = _warnings(today, sizes, limits, cells)
    if understates and enough:
        text = tr(
            "With no fewer units or bases, some of the plans found lose to the current one. So "
            "these figures understate what each fleet can do."
        )
        warnings.insert(0, text)
    answer = standings_answer(
        replace(standings, warnings=[*standings.warnings, *warnings]),
        tr("more units, or more bases"),
        _sentences(standings, _trade_off(today, sizes, limits, cells), enough, understates),
        [_small_table(today, sizes, limits, cells)],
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


def _in_time(plan: Plan | None) -> float:
    return plan.figures.coverage if plan and plan.figures else math.nan


def _nearest(values: Sequence[int], to: int) -> list[int]:
    return sorted(values, key=lambda value: (abs(value - to), -value))


def _trade_off(today: Plan, sizes: Sequence[int], limits: Sequence[int], cells: Cells) -> str:
    """One step in each, from the plan nearest to today's size. Empty if one has no figures."""
    if len(sizes) < 2 or len(limits) < 2:
        return ""
    units, bases = (_nearest(own[:-1], now)[0] for own, now in zip((sizes, limits), _size(today)))
    more_units, more_bases = sizes[sizes.index(units) + 1], limits[limits.index(bases) + 1]
    keys = (units, bases), (more_units, bases), (units, more_bases)
    start, by_units, by_bases = (_in_time(cells.get(key)) for key in keys)
    if math.isnan(start + by_units + by_bases):
        return ""
    steps = tr(
        "going from {units} to {more_units} units takes the calls reached in time from {start} to "
        "{by_units}, and allowing {more_bases} bases in place of {bases} gives {by_bases}",
        units=number(units),
        more_units=number(more_units),
        bases=number(bases),
        more_bases=number(more_bases),
        start=percent(start),
        by_units=percent(by_units),
        by_bases=percent(by_bases),
    )
    if by_units >= max(by_bases, start) + _CLEAR_LEAD:
        return tr("In the plans found, more units help more: {steps}.", steps=steps)
    if by_bases >= max(by_units, start) + _CLEAR_LEAD:
        return tr("In the plans found, more bases help more: {steps}.", steps=steps)
    return tr("In the plans found, neither is clearly ahead: {steps}.", steps=steps)


def _sentences(
    standings: Standings, trade_off: str, enough: Sequence[Plan], understates: bool
) -> list[str]:
    if not enough:
        first, *rest = wording.verdict_sentences(standings)
        if understates:
            first = tr(
                "No plan found serves as well as today's, even with as many units and bases, so "
                "these figures understate what each fleet can do. “How many units meet a target?” "
                "gives a better answer."
            )
        return list(filter(None, [first, trade_off, " ".join(rest)]))
    words = {
        "plan": wording.size_text(enough[0]),
        "today": wording.size_text(standings.today),
        "result": wording.result_clause(enough[0]),
    }
    smallest = tr(
        "The smallest plan found that is no worse than today's {today} has {plan}: {result}.",
        **words,
    )
    smaller = (plan for plan in standings.ranked if _size(plan) < _size(enough[0]))
    if any(plan.figures is None and not plan.overloaded for plan in smaller):
        smallest = tr(
            "A plan with {plan} is no worse than today's {today}: {result}. Smaller ones may do "
            "too, but there was no time to score them all.",
            **words,
        )
    return list(filter(None, [trade_off, smallest, " ".join(wording.consequences(enough[0]))]))


def _small_table(today: Plan, sizes: Sequence[int], limits: Sequence[int], cells: Cells) -> Table:
    shown = sorted(_nearest(limits, _size(today)[1])[:_MOST_COLUMNS])
    headings = (trn("{count} base", "Up to {count} bases", limit) for limit in shown)
    rows = [
        TableRow([number(units), *(percent(_in_time(cells.get((units, b)))) for b in shown)])
        for units in sizes
    ]
    return Table((tr("Units"), *headings), rows, tr("Calls reached in time"))


def _understates(today: Plan, cells: Cells) -> bool:
    """Whether a plan loses to today's although it could have been the same."""
    units, bases = _size(today)
    return any(plan.loses and n >= units and most >= bases for (n, most), plan in cells.items())


def _warnings(today: Plan, sizes: Sequence[int], limits: Sequence[int], cells: Cells) -> list[str]:
    texts = {
        aside(
            tr(
                "Some numbers of units and bases have no plan: none met the model's demands, "
                "or time ran out."
            )
        ): len(cells) < len(sizes) * len(limits),
        aside(
            tr("Some plans leave out units for which their bases have no room."),
            tr("The table “Plans compared” names them."),
        ): any(plan.location.left_out for plan in cells.values()),
        aside(
            tr(
                "Today's units keep their shifts. Further units work all hours, and a smaller "
                "fleet loses the last units of each type, whatever their hours."
            )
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
