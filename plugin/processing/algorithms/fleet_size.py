"""hypercube:fleetsize"""

from __future__ import annotations

from dataclasses import astuple
from typing import Any

from ....core.planning.fleet import unit_types
from ....core.planning.question import Question
from ....core.search.fleet_size import fleet_size
from ....core.search.per_head import PerHead, PerHeadRule
from ....core.search.sizing import simulator_for
from ....core.search.target import Target
from ....core.text import tr
from ...answers.fleet_size import fleet_size_answer
from ...country import country_of
from .. import parameters, search_inputs
from ..algorithm import Algorithm
from ..run import Run
from ..study_inputs import deliver_and_keep, save_as_parameter, study_parameters

# Brazil's rule of 2003: unit type, and the fewest and the most people for each unit.
_BRAZIL_2003 = ["USB", 100_000, 150_000, "USA", 400_000, 450_000]


class FleetSizeForTarget(Algorithm):
    key = "fleetsize"

    def displayName(self) -> str:
        return tr("How many units meet a target?")

    def description(self) -> str:
        return tr(
            "Finds the smallest or cheapest fleet that reaches your target share of calls in time, "
            "and where it should stand.\n\n"
            "Units are added, taken away and exchanged between types, and each fleet is placed "
            "anew. The answer is checked in the simulator. In Brazil, the per-head rule of 2003 "
            "is shown beside it."
        )

    def inputs(self) -> list[Any]:
        headers = [tr("Unit type"), tr("People per unit, from"), tr("People per unit, to")]
        rule = parameters.table("PER_HEAD_RULE", tr("Per-head rule"), headers)
        rule.setDefaultValue(_BRAZIL_2003)
        costs = parameters.table(
            "UNIT_COSTS", tr("Cost of a unit (empty: all the same)"), [tr("Unit type"), tr("Cost")]
        )
        return [
            *study_parameters(),
            parameters.number("TARGET", tr("Calls to reach in time (%)"), 90, least=1, most=99.99),
            parameters.flag("EACH_TYPE", tr("Every call type must meet the target"), True),
            costs,
            *search_inputs.search_parameters(20.0, workload_cap=False),
            *parameters.advanced(
                parameters.number("POPULATION", tr("Population (empty: the districts')"), least=1),
                parameters.flag("PER_HEAD", tr("Show the per-head rule outside Brazil too")),
                rule,
            ),
            save_as_parameter(),
            *parameters.outputs(tr("Fleet size")),
        ]

    def work(self, run: Run) -> dict[str, Any]:
        question = search_inputs.read_question(run)
        target = Target((run.number("TARGET") or 90) / 100, run.flag("EACH_TYPE"))
        per_head = _per_head(run, question)
        rows = run.table("UNIT_COSTS")
        found = fleet_size(
            question.system,
            target,
            question.constraints,
            question.budget,
            per_head.fleet(unit_types(question.system)) if per_head else None,
            {str(name or ""): search_inputs.table_number(cost) for name, cost in rows},
            simulator_for(question),
        )
        answer = fleet_size_answer(question, target, found, per_head)
        plans = answer.proposals[: 1 if found.smallest else 0]
        return deliver_and_keep(run, question.study, answer, *plans)


def _per_head(run: Run, question: Question) -> PerHead | None:
    """None where nobody asked for it, and Brazil's rule does not apply."""
    rules = [
        PerHeadRule(
            str(name or ""),
            search_inputs.table_number(fewest, whole=True),
            search_inputs.table_number(most or fewest, whole=True),
        )
        for name, fewest, most in run.table("PER_HEAD_RULE")
    ]
    is_own = [part for rule in rules for part in astuple(rule)] != _BRAZIL_2003
    is_asked = is_own or run.flag("PER_HEAD") or run.number("POPULATION")
    if not rules or not (is_asked or country_of(question.study) == "BRA"):
        return None
    population = run.number("POPULATION") or sum(a.population or 0 for a in question.study.atoms)
    return PerHead.of(rules, population, unit_types(question.system))
