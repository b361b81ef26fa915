"""The answers to the questions about bases."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any

from ....core.arrays import plain
from ....core.covering.best_location import left_out_notes, stopped_sentence
from ....core.covering.contest import Plan, Standings
from ....core.covering.infeasible import Infeasible
from ....core.covering.question import Planning
from ....core.text import number, percent, tr
from ...maps import styles
from ...maps.atoms import atom_sheet
from ...maps.sheet import Sheet
from ...maps.sites import sites_sheet
from ..answer import Answer, Chart, Series
from ..search import figures
from . import wording
from .sheets import plan_sheets, plans_table, unit_types_table, unreachable_sheet


def locate_answer(standings: Standings) -> Answer:
    best, (paper,) = standings.ranked[0], standings.entered
    sentences = [
        *wording.verdict_sentences(standings),
        wording.objective_sentence(best.location),
        f"{wording.status_sentence(paper.location)} {wording.timing_sentence(paper.location)}",
    ]
    summary = {**plan_summary(best), "today": figures(standings.today.modelled)}
    if best is not paper:
        summary["unrefined"] = plan_summary(paper)
    return standings_answer(standings, sentences, _bar_charts(standings.in_order), summary)


def front_answer(standings: Standings) -> Answer:
    today, points = standings.today, standings.entered
    bases = [len(plan.location.bases) for plan in points]
    series = [Series(name, bases, shares) for name, shares in _coverages(points).items()]
    marked = {
        tr("Current, by the model"): [today],
        tr("Refined, by the model"): standings.refined,
    }
    for name, plans in marked.items():
        if known := {len(p.location.bases): p.modelled.coverage for p in plans if p.modelled}:
            series.append(Series(name, list(known), list(known.values()), "points"))
    if short := [count for count, plan in zip(bases, points) if plan.overloaded]:
        name = wording.verdict_names()["overloaded"]
        series.append(Series(name, short, [0.0] * len(short), "crosses"))
    proposals = _proposed(standings)
    chart = Chart(
        tr("Coverage against bases"),
        tr("Bases"),
        tr("Calls covered"),
        series,
        y_is_share=True,
        proposal_of_point=[proposals.index(plan) for plan in points],
    )
    sentences = [
        *wording.verdict_sentences(standings),
        tr(
            "On paper, coverage goes from {low} to {high} as the bases go from {few} to {many}.",
            low=percent(points[0].location.coverage),
            high=percent(points[-1].location.coverage),
            few=number(bases[0]),
            many=number(bases[-1]),
        ),
    ]
    if enough := [len(plan.location.bases) for plan in standings.ranked if plan.holds_its_own]:
        text = tr(
            "Fewest bases that are no worse than today: {count}. Today: {today}.",
            count=number(min(enough)),
            today=number(len(today.location.bases)),
        )
        sentences.append(text)
    summary = {
        "points": [_with_refinement(standings, plan, plan_summary) for plan in points],
        "today": figures(today.modelled),
    }
    return standings_answer(standings, sentences, [chart], summary)


def five_plans_answer(standings: Standings, keys: Sequence[str]) -> Answer:
    """`keys` are those of the plans that were found."""
    missing = [
        tr("There is no plan “{name}”: none met the model's demands, or time ran out.", name=name)
        for key, name in wording.five_plan_names().items()
        if key not in keys
    ]
    standings = replace(standings, warnings=[*standings.warnings, *missing])
    sentences = [
        *wording.verdict_sentences(standings),
        wording.objective_sentence(standings.ranked[0].location),
    ]
    by_type = unit_types_table(standings.in_order)

    def with_types(plan: Plan) -> dict[str, Any]:
        rows = [row for row in by_type.records() if row.pop("plan") == plan.name]
        return {**plan_summary(plan), "by_unit_type": rows}

    plans = zip(["today", *keys], [standings.today, *standings.entered])
    summary = {"plans": {key: _with_refinement(standings, p, with_types) for key, p in plans}}
    charts, tables = _bar_charts(standings.in_order), (plans_table(standings.in_order), by_type)
    return standings_answer(standings, sentences, charts, summary, *tables)


def infeasible_answer(planning: Planning, reason: Infeasible) -> Answer:
    study = planning.study
    sheets = [
        sites_sheet(study, study.sites_of(planning.offered)),
        *([unreachable_sheet(study, reason.unreachable)] if reason.unreachable else []),
        atom_sheet(study, "atoms", tr("Atoms"), [], _style_atoms),
    ]
    model = planning.request.model
    return Answer(
        title=tr("{model}: no plan", model=model.name),
        sentences=[tr("{model} gives no plan.", model=model.name)],
        warnings=[str(reason), *planning.warnings],
        sheets=sheets,
        crs_wkt=study.crs_wkt,
        summary={"model": model.key, **reason.to_dict()},
    )


def standings_answer(
    standings: Standings,
    sentences: Sequence[str],
    charts: Sequence[Chart],
    summary: dict[str, Any],
    *tables: Sheet,
    shown: Plan | None = None,
) -> Answer:
    """With the maps of the best plan and the table of plans, unless others are given."""
    shown, plans = shown or standings.ranked[0], standings.in_order
    planning, stopped = shown.planning, [stopped_sentence()] if standings.stopped else []
    if shown.location.relocations:
        text = tr(
            "Relocations in a cycle: {count}. The temporal controller steps through the periods.",
            count=number(len(shown.location.relocations)),
        )
        sentences = [*sentences, text]
    said = [*stopped, *shown.location.notes]
    notes = [
        *said,
        *wording.overload_warnings(standings),
        *wording.steady_state_warnings(planning, plans),
        *planning.warnings,
        *standings.warnings,
        *(
            tr("Scenario “{name}”: {problem}", name=plan.name, problem=note)
            for plan in standings.ranked
            for note in plan.location.notes
            if note not in said and note not in left_out_notes(plan.location)
        ),
        *(shown.modelled.notes if shown.modelled else ()),
    ]
    best = standings.ranked[0] if standings.ranked[0].wins else standings.today
    return Answer(
        title=tr("{study}: {scenario}", study=planning.study.name, scenario=shown.name),
        sentences=[*sentences, *wording.advice_sentences(standings)],
        warnings=list(dict.fromkeys(notes)),
        sheets=plan_sheets(shown, *(tables or [plans_table(plans)])),
        crs_wkt=planning.study.crs_wkt,
        charts=charts,
        proposals=[plan.scenario for plan in _proposed(standings)],
        summary={**summary, "best": best.name, "stopped": standings.stopped},
    )


def _proposed(standings: Standings) -> list[Plan]:
    """The current plan comes first unless it is beaten."""
    ranked = standings.ranked
    return ranked if ranked[0].wins else [standings.today, *ranked]


def _with_refinement(
    standings: Standings, plan: Plan, summary: Callable[[Plan], dict[str, Any]]
) -> dict[str, Any]:
    refined = standings.refinement_of(plan)
    return {**summary(plan), "refined": summary(refined)} if refined else summary(plan)


def _coverages(plans: Sequence[Plan]) -> dict[str, list[float]]:
    by_method = {
        tr("On paper"): [plan.location.coverage for plan in plans],
        tr("Hypercube model"): [getattr(p.modelled, "coverage", math.nan) for p in plans],
        tr("Simulation"): [getattr(p.simulated, "coverage", math.nan) for p in plans],
    }
    return {name: shares for name, shares in by_method.items() if not all(map(math.isnan, shares))}


def _bar_charts(plans: Sequence[Plan]) -> list[Chart]:
    names = [plan.name for plan in plans]
    series = [Series(name, names, shares, "bars") for name, shares in _coverages(plans).items()]
    chart = Chart(tr("On paper and in service"), "", tr("Calls covered"), series, y_is_share=True)
    return [chart] if series else []


def plan_summary(plan: Plan) -> dict[str, Any]:
    summary = {
        **plan.location.to_dict(),
        "name": plan.name,
        "verdict": wording.verdict(plan),
        "setbacks": plain([each.to_dict() for each in plan.setbacks]),
        "hypercube": figures(plan.modelled),
    }
    return {**summary, "simulation": figures(plan.simulated)} if plan.simulated else summary


def _style_atoms(layer: Any) -> None:
    layer.renderer().setSymbol(styles.fill("#e5e7eb"))
