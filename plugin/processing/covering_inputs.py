"""The parameters of the covering models, and the course that their algorithms share."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from typing import Any

import numpy as np

from ...core.arrays import Floats
from ...core.covering.fleets import resized
from ...core.covering.infeasible import Infeasible
from ...core.covering.milp.process import Solver
from ...core.covering.models import MODELS
from ...core.covering.periods import Cut, cut_week, plan_periods_of, shifts_of_today
from ...core.covering.question import Planning
from ...core.covering.request import Request, check_request
from ...core.dispatch.edits import has_fixed_lists, with_nearest_first
from ...core.parsing.names import known_name, known_names
from ...core.planning.budget import Budget, Effort
from ...core.planning.constraints import Constraints
from ...core.planning.fleet import count_of, unit_types
from ...core.study.scenario import Scenario
from ...core.study.study import Study
from ...core.system import System, travel_of
from ...core.text import tr
from ...core.week.shifts import Staffing
from ..answers.answer import Answer
from ..answers.covering.answers import infeasible_answer
from ..answers.covering.wording import model_choices
from . import parameters
from .candidate_inputs import candidate_parameters, read_offer
from .run import Run
from .search_inputs import table_number
from .study_inputs import chosen_scenario, deliver_and_keep, study_parameters

SOLVING_SHARE = 0.8  # of the progress bar; scoring takes the rest
_CUTS = {"none": None, "6": Cut(6), "3": Cut(3), "1": Cut(1), "week": Cut(8, by_weekday=True)}


def covering_parameters(seconds: float, *, coverage_only: bool, periods: str = "none") -> list[Any]:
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
        parameters.number("MAX_BASES", tr("Most bases (empty: any number)"), least=1, whole=True),
        parameters.number("SECONDS", tr("Time limit (seconds)"), seconds),
        parameters.flag("SIMULATE", tr("Also score by simulation")),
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
        parameters.number("RELIABILITY", reliability, 90.0, least=1, most=99.99),
        parameters.number("MOST_COUNTED", counted, 3, least=1, whole=True),
        parameters.number("RELOCATION_COST", cost, 0.6),
        parameters.number("CERTAINTY", certainty, 50.0, least=50, most=99.9),
        parameters.flag("PROVE", tr("Prove or bound the plan with the integer solver"), True),
        parameters.number("SEED", tr("Random seed"), 0, whole=True),
    ]


def fleet_parameter() -> Any:
    headers = [tr("Unit type"), tr("Units on duty"), tr("Period (empty: other hours)")]
    return parameters.advanced(
        parameters.table("FLEET", tr("Fleet, if not the scenario's"), headers)
    )[0]


def answer_with(
    run: Run, ask: Callable[[Planning, Budget, Solver], Answer], *, coverage_only: bool
) -> dict[str, Any]:
    """Delivers the answer, or why there is no plan, and keeps the plans if asked to."""
    planning = _read_planning(run)
    effort = Effort(run.number("SECONDS") or 0.0, planning.seed)
    try:
        with Solver(run.flag("PROVE")) as solver:
            answer = ask(planning, Budget(effort, run.progress.part(0, SOLVING_SHARE)), solver)
    except Infeasible as reason:
        answer = infeasible_answer(planning, reason)
    return deliver_and_keep(run, planning.study, answer, *answer.proposals, by_name=coverage_only)


def _read_planning(run: Run) -> Planning:
    study, scenario = chosen_scenario(run)
    scenario, cautions = _with_lists_that_follow(study, scenario)
    offered, site_ids, warnings = read_offer(run, study, scenario)
    system = study.system_during(offered, study.period_of(offered))
    staffing = _staffing(run, study, system)
    staffed = resized(system, _fleet_sizes(staffing))
    planned = replace(offered, units=staffed.units, call_types=staffed.call_types)
    cut = _CUTS[run.choice("PERIODS")]
    by_period = staffing if any(row.period for row in staffing) else []
    shifts = cut_week(study, planned, cut, by_period)
    pinned = known_names(run.text("PINNED"), list(staffed.unit_ids))
    fixed = known_names(run.text("FIXED"), list(system.sites))
    limits = Constraints((*site_ids, *fixed), pinned=pinned)
    request = Request(
        system=staffed,
        model=MODELS[run.choice("MODEL")],
        plan_periods=plan_periods_of(study, planned, shifts),
        relocate=cut is not None,
        constraints=limits.at(study.sites_of(offered), system),
        fixed=fixed,
        forbidden=known_names(run.text("FORBIDDEN"), list(system.sites)),
        share_as_today=True,
        road_minutes_between=_between_sites(run, study, offered) if shifts else None,
        **_settings(run),
    )
    check_request(request)
    plan_periods = plan_periods_of(study, offered, shifts_of_today(study, offered, shifts))
    today = replace(request, system=system, plan_periods=plan_periods, fixed=())
    seed, simulate = run.integer("SEED") or 0, run.flag("SIMULATE")
    warnings = [*cautions, *warnings]
    return Planning(study, scenario, offered, shifts, request, today, simulate, seed, warnings)


def _settings(run: Run) -> dict[str, Any]:
    return {
        "by_type": run.flag("BY_TYPE"),
        "max_bases": run.integer("MAX_BASES"),
        "reliability": (run.number("RELIABILITY") or 0.0) / 100,
        "most_counted": run.integer("MOST_COUNTED") or 0,
        "relocation_cost": (run.number("RELOCATION_COST") or 0.0) / 60,
        "certainty": (run.number("CERTAINTY") or 0.0) / 100,
    }


def _with_lists_that_follow(study: Study, scenario: Scenario) -> tuple[Scenario, list[str]]:
    system = study.system_during(scenario, None)
    travel_of(system)
    if not has_fixed_lists(system):
        return scenario, []
    text = tr(
        "Preference lists that are given outright cannot follow units to new bases, so all these "
        "figures, the current fleet's too, send the nearest unit of the same types."
    )
    return replace(scenario, call_types=with_nearest_first(system).call_types), [text]


def _staffing(run: Run, study: Study, system: System) -> list[Staffing]:
    """A type that has rows for some periods only keeps today's number in the other hours."""
    types = unit_types(system)
    rows = [
        Staffing(
            types[0] if len(types) == 1 and not name else known_name(str(name or ""), types),
            int(table_number(count, whole=True)),
            study.period(str(period)) if period else None,
        )
        for name, count, period in (run.table("FLEET") if run.has("FLEET") else ())
    ]
    usual = {row.unit_type for row in rows if row.period is None}
    others = dict.fromkeys(row.unit_type for row in rows if row.unit_type not in usual)
    return [*rows, *(Staffing(name, count_of(system, name), None) for name in others)]


def _fleet_sizes(staffing: list[Staffing]) -> dict[str, int]:
    return {row.unit_type: row.units for row in sorted(staffing, key=lambda row: row.units)}


def _between_sites(run: Run, study: Study, scenario: Scenario) -> Floats | None:
    if study.router is None:
        return None
    xy = np.array([(site.x, site.y) for site in study.sites_of(scenario)], dtype=float)
    return study.router.minutes_between(xy, xy, run.progress.quiet())
