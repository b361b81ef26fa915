"""The models as planners' questions, and their results in words."""

from __future__ import annotations

import math
from collections.abc import Sequence

from ....core.covering.contest import Plan, Standings
from ....core.covering.models import MODELS
from ....core.covering.question import Planning
from ....core.covering.result import Location
from ....core.text import listing, number, percent, tr
from ..guards import setback_sentence
from ..search import response_sentence


def model_choices(coverage_only: bool = False) -> dict[str, str]:
    questions = {
        "mclp": tr("Most calls with a unit in reach"),
        "mexclp": tr("Most calls with a free unit in reach"),
        "malp1": tr("Most calls reliably covered"),
        "malp2": tr("Most calls reliably covered, by local workload"),
        "p_median": tr("Shortest mean trip"),
        "p_centre": tr("Shortest longest trip"),
        "lscp": tr("Fewest units that reach everywhere"),
        "fleet_ict": tr("Most calls in reach, one unit of a type a base"),
        "lr_mexclp_ict": tr("Most calls with a free unit, one of a type a base"),
        "relocation": tr("Reach everywhere, and relocate only where it pays"),
    }
    return {
        key: f"{questions[key]} ({model.name})"
        for key, model in MODELS.items()
        if model.worth or not coverage_only
    }


def five_plan_names() -> dict[str, str]:
    return {
        "stations_once": tr("Same bases, once"),
        "stations_by_period": tr("Same bases, by period"),
        "free_once": tr("Free bases, once"),
        "free_by_period": tr("Free bases, by period"),
    }


def model_name(location: Location) -> str:
    return tr("{model} plan", model=location.request.model.name)


def bases_name(location: Location) -> str:
    return tr("Bases: {count}", count=number(len(location.bases)))


def fleet_and_bases_name(units: int, location: Location) -> str:
    bases = number(len(location.bases))
    return tr("Units: {units}, bases: {bases}", units=number(units), bases=bases)


def verdict(plan: Plan) -> str:
    """A key of `verdict_names`."""
    applies = {
        "overloaded": plan.overloaded,
        "today": plan.today is None,
        "better": plan.wins,
        "worse": plan.loses,
        "no_worse": plan.holds_its_own,
    }
    return next((key for key, holds in applies.items() if holds), "unscored")


def verdict_names() -> dict[str, str]:
    return {
        "today": tr("Current"),
        "better": tr("Better"),
        "no_worse": tr("About the same"),
        "worse": tr("Worse"),
        "overloaded": tr("Cannot keep up"),
        "unscored": tr("Not scored"),
    }


def verdict_sentences(standings: Standings) -> list[str]:
    """Who wins, and how the plan on the map does."""
    today, best = standings.today, standings.ranked[0]
    if best.wins:
        sentences = [tr("“{name}” does best once busy units are counted.", name=best.name)]
    else:
        unbeaten = tr("The current plan stays best: no plan scored beats it once busy units count.")
        is_judged = today.figures is not None and verdict(best) != "unscored"
        shown = [tr("The map shows “{name}”.", name=best.name), *_loss_sentences(best)]
        sentences = [*([unbeaten] if is_judged else []), " ".join(shown)]
    return [*sentences, *score_sentences(best, today), *_refinement_sentences(best)]


def advice_sentences(standings: Standings) -> list[str]:
    text = tr("To improve on the current plan itself, ask “Where should the fleet stand?”")
    return [text] if standings.ranked[0].loses else []


def _loss_sentences(plan: Plan) -> list[str]:
    if plan.overloaded:
        return [tr("Its units cannot keep up with the calls.")]
    return [setback_sentence(plan.setbacks)] if plan.setbacks else []


def _refinement_sentences(best: Plan) -> list[str]:
    paper = best.refined_from
    if paper is None:
        return []
    text = tr(
        "The hypercube search made it from “{name}”, which covers {share} of calls on paper but "
        "loses to the current plan.",
        name=paper.name,
        share=percent(paper.location.coverage),
    )
    if paper.location.covered is None:
        text = tr(
            "The hypercube search made it from “{name}”, which loses to the current plan.",
            name=paper.name,
        )
    return [text]


def overload_warnings(standings: Standings) -> list[str]:
    names = [f"“{plan.name}”" for plan in standings.in_order if plan.overloaded]
    text = tr(
        "In these plans the units cannot keep up with the calls, so they have figures on paper "
        "only: {names}.",
        names=listing(names, len(names)),
    )
    return [text] if names else []


def objective_sentence(location: Location) -> str:
    key, objective = location.request.model.key, location.objective
    if key == "p_median":
        minutes = number(objective / location.calls.sum(), 1)
        return tr("On paper the nearest unit is {minutes} min away on average.", minutes=minutes)
    if key == "p_centre":
        minutes = number(objective, 1)
        return tr("On paper no place is more than {minutes} min from a unit.", minutes=minutes)
    if key == "lscp":
        return tr("Units needed to reach every atom, on paper: {count}.", count=number(objective))
    return tr("On paper the plan covers {share} of calls.", share=percent(location.coverage))


def status_text(location: Location) -> str:
    if location.status == "bounded":
        return tr("Within {gap} of the best", gap=percent(math.ceil(1e4 * location.gap) / 1e4, 2))
    return tr("Optimal") if location.status == "optimal" else tr("No bound is known")


def timing_sentence(location: Location) -> str:
    found = number(location.seconds_to_best, 1)
    if location.status != "optimal":
        return tr("Its best plan was found in {found} s.", found=found)
    proven = number(location.seconds_to_proof, 1)
    return tr(
        "Its optimum was found in {found} s, and proven in {proven} s.", found=found, proven=proven
    )


def status_sentence(location: Location) -> str:
    return tr(
        "{model}: {status}. Bases: {count}.",
        model=location.request.model.name,
        status=status_text(location).lower(),
        count=number(len(location.bases)),
    )


def score_sentences(plan: Plan, today: Plan) -> list[str]:
    """What the plan does once units are sometimes busy."""
    methods = (
        (tr("By the hypercube model"), plan.modelled, today.modelled),
        (tr("In simulation"), plan.simulated, today.simulated),
    )
    sentences = []
    for method, after, before in methods:
        if after is None or math.isnan(after.coverage):
            continue
        if before is None:
            share = percent(after.coverage)
            text = tr("{method}, {share} of calls are reached in time.", method=method, share=share)
        else:
            text = tr(
                "{method}, {after} of calls are reached in time, against {before} before.",
                method=method,
                after=percent(after.coverage),
                before=percent(before.coverage),
            )
        sentences.append(text)
    if plan.modelled is not None and today.modelled is not None:
        sentences.append(response_sentence(today.modelled, plan.modelled))
    return sentences


def steady_state_warnings(planning: Planning, plans: Sequence[Plan]) -> list[str]:
    periods = {frozenset(s.period.hours for s in planning.study.shifts(p.scenario)) for p in plans}
    text = tr(
        "At mean rates each period of a plan is a steady state of its own, so these plans differ "
        "also through their periods. Compare them over the week."
    )
    return [text] if planning.study.modelling.hours == "mean" and len(periods) > 1 else []
