"""The models as planners' questions, and their results in words."""

from __future__ import annotations

import math
from collections.abc import Sequence

from ....core.covering.models import MODELS
from ....core.covering.question import Plan, Planning
from ....core.covering.result import Location
from ....core.text import number, percent, tr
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


def named_by_model(location: Location) -> dict[str, Location]:
    return {tr("{model} plan", model=location.request.model.name): location}


def named_by_bases(locations: Sequence[Location]) -> dict[str, Location]:
    return {tr("Bases: {count}", count=number(len(each.bases))): each for each in locations}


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


def worse_warnings(plan: Plan, today: Plan) -> list[str]:
    text = tr(
        "Once busy units are counted, this plan reaches fewer calls in time than before. "
        "Try another model, or start the hypercube search from it."
    )
    return [text] if plan.merit < today.merit - 1e-6 else []
