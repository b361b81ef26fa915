"""The parameters that the searches share: the objective, the constraints and the effort."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from ...core.errors import InputError
from ...core.naming import call_type_name, unit_names
from ...core.parsing.cells import parse_number
from ...core.parsing.names import known_name, known_names
from ...core.planning.budget import Budget, Effort
from ...core.planning.constraints import Constraints
from ...core.planning.question import Question
from ...core.search.objective import Objective, measure_names
from ...core.study.study import Study
from ...core.system import System, Unit
from ...core.text import tr
from ..answers.guards import tolerance_sentence
from . import parameters
from .candidate_inputs import candidate_parameters, read_offer
from .run import Run
from .study_inputs import chosen_fixed_scenario, chosen_scenario

_MIX_POSITION = 6  # scripts pass this number, so further objectives come after it


def read_question(run: Run, *, replaces_move_up: bool = False) -> Question:
    budget = Budget(_effort(run), run.progress)
    study, scenario = (chosen_scenario if replaces_move_up else chosen_fixed_scenario)(run)
    scenario = replace(scenario, move_up=None)

    def number(name: str, per: float = 1) -> float | None:
        value = run.number(name) if run.has(name) else None
        return None if value is None else value / per

    pinned = run.text("PINNED") if run.has("PINNED") else None
    limits = Constraints(
        pinned=known_names(
            pinned, [unit.id for unit in scenario.units], unit_aliases(study, scenario.units)
        ),
        max_moves=run.integer("MAX_MOVES") if run.has("MAX_MOVES") else None,
        max_new_stations=run.integer("MAX_NEW_STATIONS"),
        max_workload=number("MAX_WORKLOAD", 100),
        allow_worse=run.flag("ALLOW_WORSE"),
        min_right_type_share=number("RIGHT_TYPE_SHARE", 100),
        max_right_type_minutes=number("RIGHT_TYPE_MINUTES"),
        min_atom_coverage=number("DISTRICT_COVERAGE", 100),
        max_atom_minutes=number("DISTRICT_MINUTES"),
    )
    return Question.about(study, scenario, read_offer(run, study, scenario), limits, budget)


def unit_aliases(study: Study, units: Sequence[Unit]) -> dict[str, str]:
    """Leads to a unit's id from the name that answers give it, or from one that it once had."""
    return {**study.former_unit_ids, **{name: unit for unit, name in unit_names(units).items()}}


def objective_parameters(first: str = "mean_travel") -> list[Any]:
    """The options keep one order in every algorithm; `first` is the default."""
    names = list(measure_names().items())
    mix = ("mix", tr("A mix of these, with the weights below"))
    options = dict([*names[:_MIX_POSITION], mix, *names[_MIX_POSITION:]])
    objective = parameters.choice("OBJECTIVE", tr("What to improve"), options)
    objective.setDefaultValue(list(options).index(first))
    weights = [
        parameters.number(f"WEIGHT_{key.upper()}", tr("Weight in a mix: {name}", name=name), 0.0)
        for key, name in measure_names().items()
    ]
    by_type = parameters.table(
        "TYPE_WEIGHTS", tr("Weights by call type (others count 1)"), [tr("Call type"), tr("Weight")]
    )
    return [objective, *parameters.advanced(*weights, by_type)]


def read_objective(run: Run, system: System) -> Objective:
    key = run.choice("OBJECTIVE")
    weights = {key: 1.0}
    if key == "mix":
        weights = {name: run.number(f"WEIGHT_{name.upper()}") or 0.0 for name in measure_names()}
    type_ids = [kind.id for kind in system.call_types]
    shown = {call_type_name(kind): kind for kind in type_ids}
    by_type = {
        known_name(str(name), type_ids, former=shown): table_number(weight)
        for name, weight in run.table("TYPE_WEIGHTS")
    }
    return Objective(weights, by_type)


def max_moves_parameter(default: int | None = None) -> Any:
    title = tr("Most units to move") if default else tr("Most units to move (empty: any number)")
    return parameters.number("MAX_MOVES", title, default, whole=True)


def site_parameters(seconds: float = 10.0) -> list[Any]:
    """Where units may go, and for how long to look."""
    repeatable = tr("Rounds of search, instead of a time limit (repeats exactly)")
    worse = parameters.flag("ALLOW_WORSE", tr("Allow plans that are worse than today in some way"))
    worse.setHelp(tolerance_sentence())
    return [
        *candidate_parameters(),
        parameters.number("SECONDS", tr("Time limit (seconds)"), seconds),
        *parameters.advanced(
            worse,
            parameters.number("MAX_NEW_STATIONS", tr("Most new stations"), whole=True),
            parameters.number("ITERATIONS", repeatable, whole=True),
        ),
    ]


def search_parameters(seconds: float = 10.0, *, workload_cap: bool = True) -> list[Any]:
    """The site parameters, and those of a search that moves units."""
    variants = {
        "basic": tr("Basic: random moves, then improve on them"),
        "reduced": tr("Reduced: random moves only"),
    }
    steps = {"first": tr("The first move that helps"), "best": tr("The best move tried")}
    cap = parameters.number("MAX_WORKLOAD", tr("Cap on any unit's workload (%)"), least=1, most=100)
    return [
        *site_parameters(seconds),
        *_floor_parameters(),
        *parameters.advanced(
            parameters.text(
                "PINNED", tr("Units that must not move, besides those pinned (separated by commas)")
            ),
            *([cap] if workload_cap else []),
            parameters.number("SEED", tr("Random seed"), 0, whole=True),
            parameters.choice("VARIANT", tr("Variant of the search"), variants),
            parameters.choice("IMPROVEMENT", tr("Move to take at each step"), steps),
        ),
    ]


def _floor_parameters() -> list[Any]:
    in_time = tr("Require in every district: calls reached in time, at least (%)")
    longest = tr("Require in every district: mean response, at most (min)")
    share = tr("Require the right type of unit for at least (% of calls; empty: as today)")
    minutes = tr("Require the right type of unit within (mean min; empty: as today)")
    return parameters.advanced(
        parameters.number("DISTRICT_COVERAGE", in_time, most=100),
        parameters.number("DISTRICT_MINUTES", longest, least=0.01),
        parameters.number("RIGHT_TYPE_SHARE", share, most=100),
        parameters.number("RIGHT_TYPE_MINUTES", minutes, least=0.01),
    )


def table_number(cell: Any, *, whole: bool = False) -> float:
    value = parse_number(str(cell), whole=whole)
    if not 0 <= value < math.inf:
        raise InputError(tr("“{text}” is not a number of 0 or more. Correct it.", text=cell or ""))
    return value


def _effort(run: Run) -> Effort:
    effort = Effort(run.number("SECONDS") or 0.0, iterations=run.integer("ITERATIONS"))
    if not run.has("VARIANT"):
        return effort
    return replace(
        effort,
        seed=run.integer("SEED") or 0,
        variant=run.choice("VARIANT"),
        improvement=run.choice("IMPROVEMENT"),
    )
