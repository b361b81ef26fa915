"""The models as planners' questions, and their results in words."""

from __future__ import annotations

import math
from collections.abc import Sequence

from ....core.covering.contest import Plan, Standings
from ....core.covering.infeasible import unreachable_sentence
from ....core.covering.models import MODELS
from ....core.covering.question import Planning
from ....core.covering.result import Location
from ....core.localities import localities_of
from ....core.measures import main_measure, minutes_text
from ....core.notes import Note, aside, rank_of
from ....core.study.study import Study
from ....core.text import listing, number, percent, tr, trn
from ..guards import setback_sentence
from ..ranges import gain_sentences
from ..tables import who_loses_sentence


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


def bases_text(plan: Plan) -> str:
    return trn("{count} base", "{count} bases", len(plan.location.bases))


def size_text(plan: Plan) -> str:
    """The units are counted only if they are not as many as today."""
    units, bases = len(plan.location.sites), bases_text(plan)
    if plan.today is not None and units == len(plan.today.location.sites):
        return bases
    return trn("{count} unit at {bases}", "{count} units at {bases}", units, bases=bases)


def result_clause(plan: Plan) -> str:
    """What the plan does once units are sometimes busy, for the end of a sentence."""
    if plan.overloaded:
        return tr("its units cannot keep up with the calls")
    if plan.figures is None:
        return tr("there was no time to score it with busy units counted")
    before, after = plan.beside_today[0] if plan.beside_today else (None, plan.figures)
    if before is None:
        if math.isnan(after.coverage):
            return tr(
                "a response takes {time} on average", time=minutes_text(after.mean_response, 1)
            )
        return tr("{share} of calls are reached in time", share=percent(after.coverage))
    shares = tr(
        "{after} of calls are reached in time, against {before} today",
        after=percent(after.coverage),
        before=percent(before.coverage),
    )
    if main_measure(before).key == "coverage":
        return shares
    decimals = 1 + (abs(after.mean_response - before.mean_response) < 0.1)
    times = tr(
        "a response takes {after} on average, against {before} today",
        after=minutes_text(after.mean_response, decimals),
        before=minutes_text(before.mean_response, decimals),
    )
    return times if math.isnan(after.coverage) else f"{shares}; {times}"


def verdict_sentences(standings: Standings, winning: str = "") -> list[str]:
    """`winning` is the question's own finding, for a best plan that beats today's."""
    today, best = standings.today, standings.ranked[0]
    words = {"size": size_text(best), "result": result_clause(best)}
    found = tr("The best plan found has {size}: {result}.", **words)
    if best.wins:
        return [winning or found, *consequences(best)]
    if today.figures is None or verdict(best) == "unscored":
        return [found]
    unbeaten = tr("The current plan stays best: no plan found beats it once busy units count.")
    other = tr("The best other plan has {size}: {result}.", **words)
    return [unbeaten, other, *([setback_sentence(best.setbacks)] if best.setbacks else [])]


def consequences(plan: Plan) -> list[str]:
    """How sure its gain is, and who loses."""
    if not plan.beside_today:
        is_relief = plan.today is not None and plan.today.overloaded
        return [tr("Where they stand today, the units cannot keep up.")] if is_relief else []
    study = plan.planning.study
    # The model comes last. Its figures for small areas are free of chance.
    losers = who_loses_sentence(study, *plan.beside_today[-1])
    return [*gain_sentences(study, *plan.beside_today[0]), *filter(None, [losers])]


def five_plans_sentence(key: str, best: Plan) -> str:
    result = result_clause(best)
    return {
        "stations_once": tr(
            "The best plan found needs no new base and no moves during the day: {result}.",
            result=result,
        ),
        "stations_by_period": tr(
            "The best plan found needs no new base, and lets units move between periods: {result}.",
            result=result,
        ),
        "free_once": tr(
            "The best plan found chooses its bases afresh, and needs no moves during the "
            "day: {result}.",
            result=result,
        ),
        "free_by_period": tr(
            "The best plan found chooses its bases afresh, and lets units move between "
            "periods: {result}.",
            result=result,
        ),
    }[key]


def plan_details(plan: Plan, today: Plan) -> list[str]:
    """Of the plan on the map."""
    location, details = plan.location, []
    if opened := [site for site in location.bases if site not in today.location.bases]:
        details.append(tr("Bases that are not in use today: {names}.", names=listing(opened, 20)))
    if closed := [site for site in today.location.bases if site not in location.bases]:
        details.append(tr("Bases that it does without: {names}.", names=listing(closed, 20)))
    if location.relocations:
        details.append(
            trn(
                "There is {count} move between periods in each cycle.",
                "There are {count} moves between periods in each cycle.",
                len(location.relocations),
            )
        )
    if len(plan.beside_today) > 1 and not math.isnan(plan.beside_today[1][1].coverage):
        before, after = plan.beside_today[1]
        details.append(
            tr(
                "The figures are simulated. By the hypercube model, {after} of calls are reached "
                "in time, against {before} today.",
                after=percent(after.coverage),
                before=percent(before.coverage),
            )
        )
    return [*details, objective_sentence(location), *_refinement_sentences(plan)]


def advice_sentences(standings: Standings) -> list[str]:
    text = tr("To improve on the current plan itself, ask “Where should the fleet stand?”")
    return [text] if standings.ranked[0].loses else []


def _refinement_sentences(best: Plan) -> list[str]:
    paper = best.refined_from
    if paper is None:
        return []
    text = tr(
        "A further search made it from “{name}”, which covers {share} of calls on "
        "paper but loses to the current plan.",
        name=paper.name,
        share=percent(paper.location.coverage),
    )
    if paper.location.covered is None:
        text = tr(
            "A further search made it from “{name}”, which loses to the current plan.",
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
    is_shown = standings.today.overloaded or standings.ranked[0].overloaded
    return [text if is_shown else aside(text)] if names else []


def objective_sentence(location: Location) -> str:
    key, objective = location.request.model.key, location.objective
    if key == "p_median":
        minutes = number(objective / location.calls.sum(), 1)
        return tr("On paper the nearest unit is {minutes} min away on average.", minutes=minutes)
    if key == "p_centre":
        minutes = number(objective, 1)
        return tr("On paper no place is more than {minutes} min from a unit.", minutes=minutes)
    if key == "lscp":
        return trn(
            "On paper it takes {count} unit to reach every district in time.",
            "On paper it takes {count} units to reach every district in time.",
            objective,
        )
    return tr(
        "On paper, by the simpler model that chose its bases, the plan covers {share} of calls.",
        share=percent(location.coverage),
    )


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
    name, status = location.request.model.name, status_text(location).lower()
    return tr("The plan on paper, by the model {model}: {status}.", model=name, status=status)


def with_known_places(study: Study, note: str, unreachable: Sequence[str]) -> str:
    """The note, naming parts of the city if it lists the districts that are out of reach."""
    listed = unreachable_sentence(unreachable)
    if listed not in note:
        return note
    known = tr(
        "No allowed site is near enough to reach all calls in time in these parts of the city: "
        "{names}.",
        names=listing(localities_of(study, unreachable)),
    )
    return Note(note.replace(listed, known), rank=rank_of(note))


def unrefined_warnings(standings: Standings) -> list[str]:
    """A refined plan has had a chance that its rivals have not."""
    has_rivals = any(p.loses and not standings.refinement_of(p) for p in standings.entered)
    fact = tr(
        "Only the plans marked “refined” were improved by a further search, so the others may "
        "understate what their bases can do."
    )
    return [fact] if standings.refined and has_rivals else []


def steady_state_warnings(planning: Planning, plans: Sequence[Plan]) -> list[str]:
    periods = {frozenset(s.period.hours for s in planning.study.shifts(p.scenario)) for p in plans}
    text = Note(
        tr(
            "At mean rates each period of a plan is a steady state of its own, so these "
            "plans differ also through their periods."
        ),
        tr("Compare them over the week."),
    )
    return [text] if planning.study.modelling.hours == "mean" and len(periods) > 1 else []
