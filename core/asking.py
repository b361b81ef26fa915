"""The public questions, of a system or of a scenario in a study. docs/python.md describes them."""

from __future__ import annotations

import math
import os
import warnings
from collections.abc import Collection, Mapping
from dataclasses import replace
from numbers import Integral

from .arguments import check_kind, real
from .errors import InputError
from .input_checks import check_threshold
from .parsing.names import known_name
from .performance import Performance
from .planning.budget import Budget, Effort
from .planning.constraints import Constraints
from .planning.question import Question
from .planning.sites import SITE_CHOICES, offered_sites
from .posting import search as posting
from .posting.result import Posting
from .posting.wishes import POLICY_CHOICES, Wishes
from .progress import SILENT, Progress
from .rostering import search as rosters
from .rostering.result import Roster
from .rostering.terms import DAYS, LENGTHS, START_PRICE, STARTS, ByType, Terms
from .search import fleet_size as sizes
from .search import moves
from .search import next_unit as gains
from .search.objective import Aim
from .search.optimization import best_placement
from .search.result import Optimization
from .search.sizing import Simulator, as_modelled, simulator_for
from .search.target import Target
from .simulation import run
from .simulation.assumptions import ARRIVALS, TIMES, Assumptions
from .simulation.scenarios import inputs_of
from .study.evaluation import evaluate_scenario
from .study.file import read_study
from .study.modelling import DISPATCH_BY, HOURS, Modelling
from .study.move_up import Service, at_fixed_sites
from .study.scenario import Scenario
from .study.study import Study
from .study.what_if import WhatIf
from .system import System
from .text import tr
from .weekly import evaluation


def open_study(
    path: str | os.PathLike[str], *, hours: str = "week", dispatch_by: str = "cells"
) -> Study:
    """Reads a study that the plugin built. Needs no QGIS, and never changes the file.

    With `hours="mean"` its scenarios are one steady state at the mean rate, as in the published
    studies. With `dispatch_by="atoms"` all of an atom's calls share one preference list.
    """
    check_kind(path, "path", str, os.PathLike)
    modelling = Modelling(_one_of(HOURS, hours), _one_of(DISPATCH_BY, dispatch_by))
    return replace(read_study(os.fspath(path)), modelling=modelling)


def evaluate(
    system: System | Study,
    method: str = "auto",
    *,
    threshold: float | None = None,
    scenario: str | None = None,
    period: str | None = None,
    demand_factor: float = 1.0,
    progress: Progress = SILENT,
) -> Performance:
    """How the service performs in the long run.

    `method` is "exact", "approximate", or "auto": the exact model when it is quick, and the
    simulator where no model is sound.
    `threshold`, in minutes, replaces the response standard of every call type. `scenario` and
    `period` choose among a study's; by default its baseline, over all hours.
    """
    what_if = _what_if(threshold, demand_factor, period, progress)
    if isinstance(system, Study):
        return evaluate_scenario(system, _scenario(system, scenario, what_if), method, progress)
    return evaluation.evaluate(_system(system, scenario, what_if), method, progress=progress)


def simulate(
    system: System | Study,
    calls: int = run.CALLS,
    seed: int = 0,
    *,
    threshold: float | None = None,
    replications: int = run.REPLICATIONS,
    seconds: float | None = None,
    scenario: str | None = None,
    period: str | None = None,
    demand_factor: float = 1.0,
    arrivals: str | None = None,
    stage_times: str | None = None,
    progress: Progress = SILENT,
) -> Performance:
    """Simulates a system under the hypercube model's assumptions, or a study as its log shows it.

    About `calls` calls are shared among the replications, or as many as fit in `seconds`.
    The result's `half_widths` are those of the 95% confidence intervals. For a study, `arrivals`
    is "hourly", "constant" or "replay", and `stage_times` is "log", "exponential", "lognormal",
    "gamma" or "one_stage". The other arguments are those of `evaluate`.
    """
    what_if = _what_if(threshold, demand_factor, period, progress)
    if isinstance(system, Study):
        asked = Assumptions(_one_of(ARRIVALS, arrivals), _one_of(TIMES, stage_times))
        inputs = inputs_of(system, [_scenario(system, scenario, what_if)], asked, progress.quiet())
    else:
        _refuse_for_system(arrivals=arrivals, stage_times=stage_times)
        inputs = [run.inputs_as_modelled(_system(system, scenario, what_if))]
    outcomes = run.simulate_together(
        inputs, calls, seed, replications, seconds=seconds, progress=progress
    )
    return outcomes[0].performance


def optimize(
    system: System | Study,
    objective: Aim = "mean_travel",
    seconds: float = 10,
    seed: int = 0,
    *,
    threshold: float | None = None,
    iterations: int | None = None,
    constraints: Constraints | None = None,
    variant: str = "basic",
    improvement: str = "first",
    method: str = "auto",
    scenario: str | None = None,
    period: str | None = None,
    demand_factor: float = 1.0,
    sites: str | None = None,
    progress: Progress = SILENT,
) -> Optimization:
    """The best placement that variable neighbourhood search finds.

    `objective` is "mean_travel", "mean_response", "coverage", "worst_atom", "workload_balance",
    "outside_share", a mapping of those to weights, or an `Objective`. `iterations` replaces the
    time limit, and makes the run repeat exactly. For a study, `sites` is "all", "stations" or
    "atoms". `method` gives the final figures; it and the other arguments are as in `evaluate`.
    A search that is cancelled returns its best so far.
    """
    budget = Budget(Effort(seconds, seed, iterations, variant, improvement), progress)
    what_if = _what_if(threshold, demand_factor, period, progress)
    system, limits = _placing(system, scenario, what_if, sites, constraints, budget)
    return best_placement(system, objective, limits, budget, method)


def best_moves(
    system: System | Study,
    objective: Aim = "mean_travel",
    seconds: float = 10,
    seed: int = 0,
    *,
    max_moves: int | None = None,
    threshold: float | None = None,
    iterations: int | None = None,
    constraints: Constraints | None = None,
    scenario: str | None = None,
    period: str | None = None,
    demand_factor: float = 1.0,
    sites: str | None = None,
    progress: Progress = SILENT,
) -> list[Optimization]:
    """The best plan of at most one move, of two, and so on to `max_moves`, by default three.

    The other arguments are those of `optimize`.
    """
    budget = Budget(Effort(seconds, seed, iterations), progress)
    what_if = _what_if(threshold, demand_factor, period, progress)
    system, limits = _placing(system, scenario, what_if, sites, constraints, budget)
    most = limits.max_moves if max_moves is None else max_moves
    if most is not None and not (isinstance(most, Integral) and most >= 1):
        raise InputError(tr("The most moves must be a whole number of 1 or more."))
    return moves.best_moves(system, objective, replace(limits, max_moves=most), budget)


def next_unit(
    system: System | Study,
    objective: Aim = "coverage",
    seconds: float = 10,
    *,
    threshold: float | None = None,
    iterations: int | None = None,
    constraints: Constraints | None = None,
    scenario: str | None = None,
    period: str | None = None,
    demand_factor: float = 1.0,
    sites: str | None = None,
    progress: Progress = SILENT,
) -> gains.NextUnit:
    """What one more unit of each type gains at every site. The arguments are `optimize`'s."""
    budget = Budget(Effort(seconds, iterations=iterations), progress)
    what_if = _what_if(threshold, demand_factor, period, progress)
    system, limits = _placing(system, scenario, what_if, sites, constraints, budget)
    return gains.next_unit(system, objective, limits, budget)


def fleet_size(
    system: System | Study,
    target: float = 0.9,
    seconds: float = 20,
    seed: int = 0,
    *,
    each_type: bool = True,
    costs: Mapping[str, float] | None = None,
    threshold: float | None = None,
    iterations: int | None = None,
    constraints: Constraints | None = None,
    scenario: str | None = None,
    period: str | None = None,
    demand_factor: float = 1.0,
    sites: str | None = None,
    progress: Progress = SILENT,
) -> sizes.FleetSize:
    """The cheapest fleet found that reaches the share `target` of the calls in time.

    It does so by the model and in the simulator. With `each_type` every call type must meet it.
    `costs` maps each unit type to its cost; by default all cost the same. The other arguments are
    those of `optimize`.
    """
    budget = Budget(Effort(seconds, seed, iterations), progress)
    what_if = _what_if(threshold, demand_factor, period, progress)
    simulator: Simulator = as_modelled
    if isinstance(system, Study):
        question = _question(system, scenario, what_if, sites, constraints, budget)
        system, limits, simulator = question.system, question.constraints, simulator_for(question)
    else:
        system, limits = _placing(system, scenario, what_if, sites, constraints, budget)
    aim = Target(target, each_type)
    return sizes.fleet_size(system, aim, limits, budget, None, costs, simulator)


def best_move_up(
    study: Study,
    policy: str = "best",
    seconds: float = posting.SECONDS,
    seed: int = 0,
    *,
    most_moves_a_shift: int | None = None,
    shift_hours: float = 12.0,
    longest_move_minutes: float | None = None,
    diverts: bool = False,
    threshold: float | None = None,
    iterations: int | None = None,
    constraints: Constraints | None = None,
    scenario: str | None = None,
    period: str | None = None,
    demand_factor: float = 1.0,
    sites: str | None = None,
    progress: Progress = SILENT,
) -> Posting:
    """Where free units should wait, and what that gains over the best fixed placement.

    `policy` is "best", "base", "dmexclp" or "list". With `diverts` a unit on its way to a call may
    be sent to a more urgent one. The other arguments are those of `optimize`.
    """
    budget = Budget(Effort(seconds, seed, iterations), progress)
    what_if = _what_if(threshold, demand_factor, period, progress)
    check_kind(study, "study", Study)
    limits = most_moves_a_shift, shift_hours, longest_move_minutes
    wishes = Wishes(_one_of(POLICY_CHOICES, policy), *limits, diverts)
    fixed = replace(_scenario(study, scenario, what_if), move_up=None)
    offer = offered_sites(study, fixed, _one_of(SITE_CHOICES, sites))
    question = Question.about(study, fixed, offer, _constraints(constraints), budget)
    return posting.best_move_up(question, wishes)


def roster(
    study: Study,
    seconds: float = rosters.SECONDS,
    seed: int = 0,
    *,
    lengths: Collection[int] = LENGTHS,
    starts: Collection[int] = STARTS,
    days: Collection[str] = DAYS,
    unit_hours: ByType = None,
    target: float | None = None,
    least_on_duty: ByType = None,
    max_vehicles: ByType = None,
    start_price: float = START_PRICE,
    threshold: float | None = None,
    iterations: int | None = None,
    constraints: Constraints | None = None,
    scenario: str | None = None,
    demand_factor: float = 1.0,
    sites: str | None = None,
    progress: Progress = SILENT,
) -> Roster:
    """The shifts that serve calls best with today's unit-hours, and the sites of their units.

    A shift lasts one of `lengths`, from one of the hours `starts`, on one of the sets of `days`.
    `unit_hours` a week replaces today's; with a `target` share of the calls in time, the fewest
    are sought. `unit_hours`, `least_on_duty` and `max_vehicles` are each a number for every unit
    type, or a mapping by type. Each start time costs the share `start_price` of what is minimised.
    The other arguments are those of `optimize`.
    """
    check_kind(study, "study", Study)
    budget = Budget(Effort(seconds, seed, iterations), progress)
    what_if = _what_if(threshold, demand_factor, None, progress)
    terms = Terms(
        lengths, starts, days, unit_hours, 1.0, target, least_on_duty, max_vehicles, start_price
    )
    return rosters.best_roster(
        _question(study, scenario, what_if, sites, constraints, budget), terms
    )


def _what_if(
    threshold: float | None, demand_factor: float, period: str | None, progress: Progress
) -> WhatIf:
    """Checks the arguments that every question takes."""
    check_kind(progress, "progress", Progress)
    check_threshold(threshold)
    if not 0 < real(demand_factor) < math.inf:
        raise InputError(tr("The demand factor must be a number above zero."))
    return WhatIf(threshold, demand_factor, None if period is None else str(period))


def _scenario(study: Study, name: str | None, what_if: WhatIf) -> Scenario:
    return what_if.applied_to(study.scenario(name))


def _fixed_scenario(study: Study, name: str | None, what_if: WhatIf) -> Scenario:
    return _fixed(_scenario(study, name, what_if))


def _fixed(service: Service) -> Service:
    fixed, notes = at_fixed_sites(service)
    for note in notes:
        warnings.warn(note, stacklevel=2)
    return fixed


def _system(system: System, scenario: str | None, what_if: WhatIf) -> System:
    if not isinstance(system, System):
        raise InputError(
            tr(
                "Give a system or a study, not {kind}. Use load_system, make_system or open_study.",
                kind=type(system).__name__,
            )
        )
    _refuse_for_system(scenario=scenario, period=what_if.period)
    system = system.with_standard(what_if.standard_minutes)
    return (
        system if what_if.demand_factor == 1 else system.with_demand_factor(what_if.demand_factor)
    )


def _placing(
    subject: System | Study,
    name: str | None,
    what_if: WhatIf,
    sites: str | None,
    constraints: Constraints | None,
    budget: Budget,
) -> tuple[System, Constraints]:
    if isinstance(subject, Study):
        question = _question(subject, name, what_if, sites, constraints, budget)
        return question.system, question.constraints
    _refuse_for_system(sites=sites)
    return _fixed(_system(subject, name, what_if)), _constraints(constraints)


def _question(
    study: Study,
    name: str | None,
    what_if: WhatIf,
    sites: str | None,
    constraints: Constraints | None,
    budget: Budget,
) -> Question:
    scenario = _fixed_scenario(study, name, what_if)
    offer = offered_sites(study, scenario, _one_of(SITE_CHOICES, sites))
    return Question.about(study, scenario, offer, _constraints(constraints), budget)


def _constraints(given: Constraints | None) -> Constraints:
    check_kind(given or Constraints(), "constraints", Constraints)
    return given or Constraints()


def _refuse_for_system(**arguments: str | None) -> None:
    for name, value in arguments.items():
        if value is not None:
            raise InputError(
                tr("“{name}” is for a study, and this is a system. Leave it out.", name=name)
            )


def _one_of(choices: Collection[str], choice: str | None) -> str:
    """The first by default."""
    return next(iter(choices)) if choice is None else known_name(str(choice), choices)
