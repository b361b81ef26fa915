"""The parameters that the searches share: the objective, the constraints and the effort."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

from ...core.errors import InputError
from ...core.parsing.cells import parse_number
from ...core.planning.budget import Budget, Effort
from ...core.planning.constraints import Constraints
from ...core.search.objective import Objective, measure_names
from ...core.study.scenario import Scenario
from ...core.study.study import Study
from ...core.system import System
from ...core.text import folded, listing, tr
from ...core.week.shifts import Shift
from . import parameters
from .candidate_inputs import candidate_parameters, offered_sites
from .run import Run
from .study_inputs import chosen_scenario

_MIX_POSITION = 6  # scripts pass this number, so further objectives come after it


@dataclass(frozen=True, eq=False)
class Question:
    """What a search is asked about."""

    study: Study
    scenario: Scenario
    offered: Scenario  # the same, with the candidate sites that the study does not hold
    system: System  # of `offered`
    constraints: Constraints
    budget: Budget
    warnings: Sequence[str]

    @property
    def name(self) -> str:
        return self.scenario.name

    def plan(self, system: System, name: str) -> Scenario:
        """The scenario with this system's fleet, and only the new sites that it uses."""
        used = {unit.site for unit in system.units}
        extra = tuple(
            site
            for site in self.offered.extra_sites
            if site.id in used or site in self.scenario.extra_sites
        )
        return replace(
            self.scenario,
            name=name,
            extra_sites=extra,
            units=system.units,
            call_types=system.call_types,
        )


def read_question(run: Run) -> Question:
    budget = Budget(_effort(run), run.progress)
    study, scenario = one_placement(*chosen_scenario(run))
    offered, site_ids, warnings = offered_sites(run, study, scenario)
    system = study.system(offered)
    cap = run.number("MAX_WORKLOAD") if run.has("MAX_WORKLOAD") else None
    pinned = run.text("PINNED") if run.has("PINNED") else None
    constraints = Constraints(
        sites=site_ids,
        pinned=named(pinned, [unit.id for unit in scenario.units]),
        max_moves=run.integer("MAX_MOVES") if run.has("MAX_MOVES") else None,
        max_new_stations=run.integer("MAX_NEW_STATIONS"),
        max_workload=None if cap is None else cap / 100,
    ).at(study.sites_of(offered), system)
    return Question(study, scenario, offered, system, constraints, budget, warnings)


def one_placement(study: Study, scenario: Scenario) -> tuple[Study, Scenario]:
    """Of a scenario that changes by period, the chosen period alone, with its units on duty."""
    if not scenario.plan:
        return study, scenario
    system, period = study.system(scenario), study.shifts(scenario)[0].period
    return study, replace(
        scenario,
        units=system.units,
        call_types=system.call_types,
        period=period.name,
        plan=(Shift(period, {}),),
    )


def objective_parameters(first: str = "mean_travel") -> list[Any]:
    """The options keep one order in every algorithm; `first` is the default."""
    names = list(measure_names().items())
    mix = ("mix", tr("Weighted mix (see the advanced parameters)"))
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
    by_type = {
        known_name(str(name), type_ids): table_number(weight)
        for name, weight in run.table("TYPE_WEIGHTS")
    }
    return Objective(weights, by_type)


def max_moves_parameter(default: int | None = None) -> Any:
    title = tr("Most units to move") if default else tr("Most units to move (empty: any number)")
    return parameters.number("MAX_MOVES", title, default, whole=True)


def site_parameters(seconds: float = 10.0) -> list[Any]:
    """Where units may go, and for how long to look."""
    repeatable = tr("Iterations, instead of a time limit (repeats exactly)")
    return [
        *candidate_parameters(),
        parameters.number("SECONDS", tr("Time limit (seconds)"), seconds),
        *parameters.advanced(
            parameters.number("MAX_NEW_STATIONS", tr("Most new stations"), whole=True),
            parameters.number("ITERATIONS", repeatable, whole=True),
        ),
    ]


def search_parameters(seconds: float = 10.0, *, workload_cap: bool = True) -> list[Any]:
    """The site parameters, and those of a search that moves units."""
    variants = {"basic": tr("Basic: shake, then descend"), "reduced": tr("Reduced: shake only")}
    steps = {"first": tr("First improvement"), "best": tr("Best improvement")}
    cap = parameters.number("MAX_WORKLOAD", tr("Cap on any unit's workload (%)"), least=1, most=100)
    return [
        *site_parameters(seconds),
        *parameters.advanced(
            parameters.text("PINNED", tr("Further units that stay (separated by commas)")),
            *([cap] if workload_cap else []),
            parameters.number("SEED", tr("Random seed"), 0, whole=True),
            parameters.choice("VARIANT", tr("Variant of the search"), variants),
            parameters.choice("IMPROVEMENT", tr("Step of the descent"), steps),
        ),
    ]


def named(text: str | None, known: list[str]) -> tuple[str, ...]:
    """The names in a list separated by semicolons or commas, in the study's own spelling."""
    text = (text or "").strip()
    whole = folded(text) in map(folded, known)
    # A name may hold a comma.
    parts = [text] if whole else text.split(";" if ";" in text else ",")
    return tuple(known_name(part.strip(), known) for part in parts if part.strip())


def known_name(name: str, known: list[str]) -> str:
    alike = [other for other in known if folded(other) == folded(name)]
    if not alike:
        raise InputError(
            tr(
                "The study has no “{name}”. Choose from: {names}.",
                name=name,
                names=listing(known, 20),
            )
        )
    return name if name in alike else alike[0]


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
