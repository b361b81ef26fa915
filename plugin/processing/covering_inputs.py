"""The parameters of the covering models, and the course that their algorithms share."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any

from ...core.covering.contest import Contest
from ...core.covering.infeasible import Infeasible
from ...core.covering.milp.process import Solver
from ...core.covering.models import MODELS
from ...core.covering.periods import Cut
from ...core.covering.question import Planning, planning_about
from ...core.parsing.names import known_name
from ...core.planning.budget import Budget, Effort
from ...core.study.scenario import Scenario
from ...core.study.study import Study
from ...core.text import tr
from ...core.week.shifts import Staffing
from ..answers.answer import Answer
from ..answers.covering.answers import infeasible_answer
from ..answers.covering.wording import model_choices
from . import parameters
from .candidate_inputs import candidate_parameters, read_offer
from .run import Run
from .search_inputs import table_number
from .study_inputs import chosen_fixed_scenario, deliver_and_keep, study_parameters

_CUTS = {"none": None, "6": Cut(6), "3": Cut(3), "1": Cut(1), "week": Cut(8, by_weekday=True)}


def covering_parameters(
    seconds: float, *, coverage_only: bool, periods: str = "none", limits: Sequence[Any] = ()
) -> list[Any]:
    """`limits` take the place of the one limit on bases."""
    most = parameters.number("MAX_BASES", tr("Most bases (empty: any number)"), least=1, whole=True)
    models = model_choices(coverage_only)
    model = parameters.choice("MODEL", tr("What to aim for"), models)
    model.setDefaultValue(list(models).index("mexclp"))
    cuts = {
        "none": tr("One plan for all hours"),
        "6": tr("Every 6 hours"),
        "3": tr("Every 3 hours"),
        "1": tr("Every hour"),
        "week": tr("Every 8 hours, each weekday apart"),
    }
    cut = parameters.choice("PERIODS", tr("How often units may relocate"), cuts)
    cut.setDefaultValue(list(cuts).index(periods))
    return [
        *study_parameters(),
        model,
        cut,
        *candidate_parameters(),
        *(limits or [most]),
        parameters.number("SECONDS", tr("Time limit (seconds)"), seconds),
        parameters.flag("SIMULATE", tr("Also check the plans by simulation")),
        *parameters.advanced(*_advanced_parameters()),
    ]


def _advanced_parameters() -> list[Any]:
    reliability = tr("Chance wanted of a free unit in reach (%; MALP, Andrade–Cunha)")
    counted = tr("Most units in reach that count (LR-MEXCLP-ICt)")
    cost = tr("Calls covered that an hour of relocating is worth (Andrade–Cunha)")
    certainty = tr("Share of trips that must be in time (%; 50 takes mean times)")
    return [
        parameters.text("FIXED", tr("Bases that stay open (separated by commas)")),
        parameters.text("FORBIDDEN", tr("Sites that may not be used (separated by commas)")),
        parameters.text("PINNED", tr("Further units that stay (separated by commas)")),
        parameters.flag("BY_TYPE", tr("Cover each call type with its own unit type"), True),
        parameters.flag("PLACE_ALL", tr("Leave no unit out (FLEET-ICt, LR-MEXCLP-ICt)")),
        parameters.number("RELIABILITY", reliability, 90.0, least=1, most=99.99),
        parameters.number("MOST_COUNTED", counted, 3, least=1, whole=True),
        parameters.number("RELOCATION_COST", cost, 0.6),
        parameters.number("CERTAINTY", certainty, 50.0, least=50, most=99.9),
        parameters.flag("PROVE", tr("Try to prove that the plan is the best on paper"), True),
        parameters.number("SEED", tr("Random seed"), 0, whole=True),
    ]


def refine_parameter() -> Any:
    title = tr("Search further from a plan that loses to the current one")
    return parameters.advanced(parameters.flag("REFINE", title, True))[0]


def fleet_parameter() -> Any:
    headers = [tr("Unit type"), tr("Units on duty"), tr("Period (empty: other hours)")]
    return parameters.advanced(
        parameters.table("FLEET", tr("Fleet, if not the scenario's"), headers)
    )[0]


def answer_with(
    run: Run, ask: Callable[[Planning, Contest, Solver], Answer], *, coverage_only: bool
) -> dict[str, Any]:
    """Delivers the answer, or why there is no plan, and keeps the plans if asked to."""
    planning = _read_planning(run)
    budget = Budget(Effort(run.number("SECONDS") or 0.0, planning.seed), run.progress)
    try:
        with Solver(run.flag("PROVE")) as solver:
            answer = ask(planning, Contest(planning, budget), solver)
    except Infeasible as reason:
        answer = infeasible_answer(planning, reason)
    plans = [plan for plan in answer.proposals if plan is not planning.asked]
    kept = plans if coverage_only else plans[:1]
    return deliver_and_keep(run, planning.study, answer, *kept, by_name=coverage_only)


def _read_planning(run: Run) -> Planning:
    study, scenario = chosen_fixed_scenario(run)
    planning = planning_about(
        study,
        scenario,
        read_offer(run, study, scenario),
        staffing=_staffing(run, study, scenario),
        cut=_CUTS[run.choice("PERIODS")],
        pinned=run.text("PINNED"),
        fixed=run.text("FIXED"),
        forbidden=run.text("FORBIDDEN"),
        progress=run.progress.quiet(),
        model=MODELS[run.choice("MODEL")],
        by_type=run.flag("BY_TYPE"),
        place_all=run.flag("PLACE_ALL"),
        max_bases=run.integer("MAX_BASES") if run.has("MAX_BASES") else None,
        reliability=(run.number("RELIABILITY") or 0.0) / 100,
        most_counted=run.integer("MOST_COUNTED") or 0,
        relocation_cost=(run.number("RELOCATION_COST") or 0.0) / 60,
        certainty=(run.number("CERTAINTY") or 0.0) / 100,
    )
    refine, seed = run.has("REFINE") and run.flag("REFINE"), run.integer("SEED") or 0
    return replace(planning, simulate=run.flag("SIMULATE"), refine=refine, seed=seed)


def _staffing(run: Run, study: Study, scenario: Scenario) -> list[Staffing]:
    types = list(dict.fromkeys(unit.type for unit in scenario.units))
    return [
        Staffing(
            types[0] if len(types) == 1 and not name else known_name(str(name or ""), types),
            int(table_number(count, whole=True)),
            study.period(str(period)) if period else None,
        )
        for name, count, period in (run.table("FLEET") if run.has("FLEET") else ())
    ]
