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
from ....core.notes import Note, Rank, aside, rank_of
from ....core.text import number, percent, tr
from ...maps import styles
from ...maps.atoms import atom_sheet
from ...maps.sheet import Sheet
from ...maps.sites import sites_sheet
from ..answer import Answer, Chart, Series, Table
from ..ranges import range_details, range_notes
from ..search import figures, little_to_gain_notes
from ..tables import before_after
from . import wording
from .sheets import plan_sheets, plans_table, unit_types_table, unreachable_sheet
from .tables import move_tables, ranking_table

_MOST_RANKED = 6


def locate_answer(standings: Standings) -> Answer:
    today, best, (paper,) = standings.today, standings.ranked[0], standings.entered
    winning = tr(
        "The best plan found has {bases} in place of today's {today}: {result}.",
        bases=wording.bases_text(best),
        today=number(len(today.location.bases)),
        result=wording.result_clause(best),
    )
    old, new = today.location, best.location
    only_bases_differ = len(new.sites) == len(old.sites) and len(new.bases) != len(old.bases)
    summary = {**plan_summary(best), "today": figures(today.modelled)}
    if best is not paper:
        summary["unrefined"] = plan_summary(paper)
    before, after = best.beside_today[0] if best.beside_today else (None, best.figures)
    names = () if best.wins else (tr("Current"), tr("Other plan"))
    return standings_answer(
        standings,
        tr("which bases to open"),
        wording.verdict_sentences(standings, winning if only_bases_differ else ""),
        [before_after(before, after, names)] if after else [],
        _bar_charts(standings.in_order),
        summary,
        details=[
            f"{wording.status_sentence(paper.location)} {wording.timing_sentence(paper.location)}"
        ],
    )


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
    on_paper = tr(
        "On paper, coverage goes from {low} to {high} as the bases go from {few} to {many}.",
        low=percent(points[0].location.coverage),
        high=percent(points[-1].location.coverage),
        few=number(bases[0]),
        many=number(bases[-1]),
    )
    sentences, listed = wording.verdict_sentences(standings), standings.ranked[:_MOST_RANKED]
    if enough := [plan for plan in standings.ranked if plan.holds_its_own]:
        fewest = min(enough, key=lambda plan: len(plan.location.bases))
        listed += [] if fewest in listed else [fewest]
        sentences = [_fewest_sentence(fewest, today), " ".join(sentences[:2]), *sentences[2:]]
    summary = {
        "points": [_with_refinement(standings, plan, plan_summary) for plan in points],
        "today": figures(today.modelled),
    }
    question, tables = tr("how many bases to have"), [ranking_table(today, listed)]
    return standings_answer(
        standings, question, sentences, tables, [chart], summary, details=[on_paper]
    )


def _fewest_sentence(fewest: Plan, today: Plan) -> str:
    bases, todays = wording.bases_text(fewest), wording.bases_text(today)
    if today.figures is None:
        return tr("The smallest plan found that keeps up with the calls has {bases}.", bases=bases)
    if len(fewest.location.bases) >= len(today.location.bases):
        return tr("No plan found with fewer than today's {bases} serves as well.", bases=todays)
    return tr(
        "The city as a whole can be served no worse with {bases} than with today's {today}.",
        bases=bases,
        today=number(len(today.location.bases)),
    )


def five_plans_answer(standings: Standings, keys: Sequence[str]) -> Answer:
    """`keys` are those of the plans that were found."""
    missing = [
        tr("There is no plan “{name}”: none met the model's demands, or time ran out.", name=name)
        for key, name in wording.five_plan_names().items()
        if key not in keys
    ]
    standings = replace(standings, warnings=[*standings.warnings, *missing])
    best = standings.ranked[0]
    winning = wording.five_plans_sentence(
        keys[standings.entered.index(best.refined_from or best)], best
    )
    by_type = unit_types_table(standings.in_order)

    def with_types(plan: Plan) -> dict[str, Any]:
        rows = [row for row in by_type.records() if row.pop("plan") == plan.name]
        return {**plan_summary(plan), "by_unit_type": rows}

    plans = zip(["today", *keys], [standings.today, *standings.entered])
    summary = {"plans": {key: _with_refinement(standings, p, with_types) for key, p in plans}}
    # A plan on paper gives way to its refinement.
    listed = [plan for plan in standings.ranked if not standings.refinement_of(plan)]
    return standings_answer(
        standings,
        tr("new bases, or relocation by period"),
        wording.verdict_sentences(standings, winning),
        [ranking_table(standings.today, listed)],
        _bar_charts(standings.in_order),
        summary,
        plans_table(standings.in_order),
        by_type,
    )


def infeasible_answer(planning: Planning, reason: Infeasible) -> Answer:
    study = planning.study
    sheets = [
        sites_sheet(study, study.sites_of(planning.offered)),
        *([unreachable_sheet(study, reason.unreachable)] if reason.unreachable else []),
        atom_sheet(study, "atoms", tr("Districts"), [], _style_atoms),
    ]
    model = planning.request.model
    return Answer(
        title=tr("{study}: no plan", study=study.name),
        sentences=[tr("No plan meets these demands.")],
        details=[tr("The aim was: {aim}.", aim=wording.model_choices()[model.key])],
        warnings=[
            wording.with_known_places(study, str(reason), reason.unreachable),
            *planning.warnings,
        ],
        sheets=sheets,
        crs_wkt=study.crs_wkt,
        summary={"model": model.key, **reason.to_dict()},
    )


def standings_answer(
    standings: Standings,
    question: str,
    sentences: Sequence[str],
    tables: Sequence[Table],
    charts: Sequence[Chart],
    summary: dict[str, Any],
    *sheets: Sheet,
    shown: Plan | None = None,
    details: Sequence[str] = (),
) -> Answer:
    """With the maps and moves of the best plan and the sheet of plans, unless others are given."""
    shown, today = shown or standings.ranked[0], standings.today
    study = shown.planning.study
    best = standings.ranked[0] if standings.ranked[0].wins else today
    has_range = shown.holds_its_own and bool(shown.beside_today)
    return Answer(
        title=tr("{study}: {question}", study=study.name, question=question),
        sentences=sentences,
        # Nobody is to act on the moves of a plan that loses.
        tables=[*tables, *([] if shown.loses else move_tables(shown))],
        details=[
            tr("The plan on the map is “{name}”.", name=shown.name),
            *wording.plan_details(shown, today),
            *details,
            *(range_details(study) if has_range else ()),
            *wording.advice_sentences(standings),
        ],
        warnings=list(dict.fromkeys(_notes(standings, shown))),
        sheets=plan_sheets(shown, *(sheets or [plans_table(standings.in_order)])),
        crs_wkt=study.crs_wkt,
        charts=charts,
        proposals=[plan.scenario for plan in _proposed(standings)],
        summary={**summary, "best": best.name, "stopped": standings.stopped},
    )


def _notes(standings: Standings, shown: Plan) -> list[str]:
    planning = shown.planning
    # A refined plan has the fleet of its plan on paper, and so the same cautions.
    own = [*shown.location.notes, *(shown.refined_from or shown).location.notes]
    said = [*([stopped_sentence()] if standings.stopped else []), *own]
    missed = shown.location.unreachable
    others = (
        aside(tr("Scenario “{name}”: {problem}", name=plan.name, problem=note))
        for plan in standings.ranked
        for note in plan.location.notes
        if note not in (*said, *left_out_notes(plan.location)) and rank_of(note) == Rank.DECISIVE
    )
    rejected = Note(
        tr("“{name}” is worse than the current plan.", name=shown.name),
        tr("The map shows its moves only for comparison."),
    )
    instead = tr("Set a shorter standard, or ask “Where should the fleet stand?”")
    covering = standings.today.figures if planning.request.model.worth else None
    return [
        *([rejected] if shown.loses else []),
        *little_to_gain_notes(covering, instead),
        *(wording.with_known_places(planning.study, note, missed) for note in said),
        *wording.overload_warnings(standings),
        *range_notes(planning.study),
        *wording.unrefined_warnings(standings),
        *wording.steady_state_warnings(planning, standings.in_order),
        *planning.warnings,
        *standings.warnings,
        *others,
        *(shown.modelled.notes if shown.modelled else ()),
    ]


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
    return [replace(chart, is_detail=True)] if series else []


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
