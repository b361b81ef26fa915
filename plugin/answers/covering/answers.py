"""The answers to the three questions about bases."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

from ....core.covering.infeasible import Infeasible
from ....core.covering.question import Plan, Planning
from ....core.text import number, percent, tr
from ...maps import styles
from ...maps.atoms import atom_sheet
from ...maps.sites import sites_sheet
from ..answer import Answer, Chart, Series
from ..search import figures
from . import wording
from .sheets import plan_sheets, plans_table, unreachable_sheet


def locate_answer(planning: Planning, plans: Sequence[Plan], warnings: Sequence[str]) -> Answer:
    today, plan = plans
    sentences = [
        wording.objective_sentence(plan.location),
        *wording.score_sentences(plan, today),
        wording.status_sentence(plan.location),
    ]
    summary = {**_summary(plan), "today": figures(today.modelled)}
    charts = _bar_charts(plans)
    return _answer(planning, plans, [plan], sentences, warnings, charts, summary)


def front_answer(planning: Planning, plans: Sequence[Plan], warnings: Sequence[str]) -> Answer:
    today, *points = plans
    ranked = sorted(points, key=lambda plan: -plan.merit)
    bases = [len(plan.location.bases) for plan in points]
    series = [Series(name, bases, shares) for name, shares in _coverages(points).items()]
    if today.modelled is not None:
        at = [len(today.location.bases)]
        series.append(Series(tr("Current, by the model"), at, [today.modelled.coverage], "points"))
    chart = Chart(
        tr("Coverage against bases"),
        tr("Bases"),
        tr("Calls covered"),
        series,
        y_is_share=True,
        proposal_of_point=[ranked.index(plan) for plan in points],
    )
    sentences = [
        tr(
            "On paper, coverage goes from {low} to {high} as the bases go from {few} to {many}.",
            low=percent(points[0].location.coverage),
            high=percent(points[-1].location.coverage),
            few=number(bases[0]),
            many=number(bases[-1]),
        ),
        *_best_sentences(ranked[0], today),
    ]
    summary = {"points": [_summary(plan) for plan in points], "today": figures(today.modelled)}
    return _answer(planning, plans, ranked, sentences, warnings, [chart], summary)


def five_plans_answer(
    planning: Planning, plans: Sequence[Plan], warnings: Sequence[str], keys: Sequence[str]
) -> Answer:
    """`keys` are those of the plans that were found, which follow today's."""
    missing = [
        tr("No plan “{name}” was found that meets the model's demands.", name=name)
        for key, name in wording.five_plan_names().items()
        if key not in keys
    ]
    warnings = [*warnings, *missing]
    ranked = sorted(plans[1:], key=lambda plan: -plan.merit)
    sentences = [
        *_best_sentences(ranked[0], plans[0]),
        wording.objective_sentence(ranked[0].location),
    ]
    summary = {"plans": dict(zip(["today", *keys], map(_summary, plans)))}
    return _answer(planning, plans, ranked, sentences, warnings, _bar_charts(plans), summary)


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


def _answer(
    planning: Planning,
    plans: Sequence[Plan],
    ranked: Sequence[Plan],
    sentences: Sequence[str],
    warnings: Sequence[str],
    charts: Sequence[Chart],
    summary: dict[str, Any],
) -> Answer:
    best = ranked[0]
    if best.location.relocations:
        text = tr(
            "Relocations in a cycle: {count}. The temporal controller steps through the periods.",
            count=number(len(best.location.relocations)),
        )
        sentences = [*sentences, text]
    notes = [
        *wording.worse_warnings(best, plans[0]),
        *wording.steady_state_warnings(planning, plans),
        *planning.warnings,
        *warnings,
        *best.location.notes,
        *(
            tr("Scenario “{name}”: {problem}", name=plan.name, problem=note)
            for plan in ranked[1:]
            for note in plan.location.notes
            if note not in best.location.notes
        ),
        *(best.modelled.notes if best.modelled else ()),
    ]
    return Answer(
        title=tr("{study}: {scenario}", study=planning.study.name, scenario=best.name),
        sentences=sentences,
        warnings=list(dict.fromkeys(notes)),
        sheets=plan_sheets(planning, best, plans_table(plans, planning.simulate)),
        crs_wkt=planning.study.crs_wkt,
        charts=charts,
        proposals=[plan.scenario for plan in ranked],
        summary=summary,
    )


def _best_sentences(best: Plan, today: Plan) -> list[str]:
    shown = tr("The map shows “{name}”.", name=best.name)
    if math.isfinite(best.merit):
        shown = tr("“{name}” does best once busy units are counted.", name=best.name)
    return [shown, *wording.score_sentences(best, today)]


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


def _summary(plan: Plan) -> dict[str, Any]:
    summary = {**plan.location.to_dict(), "hypercube": figures(plan.modelled)}
    return {**summary, "simulation": figures(plan.simulated)} if plan.simulated else summary


def _style_atoms(layer: Any) -> None:
    layer.renderer().setSymbol(styles.fill("#e5e7eb"))
