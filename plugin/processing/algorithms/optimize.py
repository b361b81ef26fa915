"""hypercube:optimize"""

from __future__ import annotations

from typing import Any

from ....core.planning.question import Question
from ....core.search.optimization import best_placement
from ....core.search.result import Optimization
from ....core.study.scenario import Scenario
from ....core.text import number, tr
from ...answers import search as words
from ...answers.answer import Answer
from ...answers.evaluation import headline_sentences, method_names
from ...maps.results import result_sheets
from ...maps.sheet import Column
from .. import parameters, search_inputs
from ..algorithm import Algorithm
from ..run import Run
from ..study_inputs import save_as_parameter, save_if_asked, study_parameters


class Optimize(Algorithm):
    key = "optimize"

    def displayName(self) -> str:
        return tr("Where should the fleet stand?")

    def description(self) -> str:
        return tr(
            "Looks for better sites for the scenario's units. Stop it at any time to keep the best "
            "placement so far.\n\n"
            "Variable neighbourhood search tries placements, and the hypercube model judges each. "
            "It respects pinned units and each site's capacity and unit types."
        )

    def inputs(self) -> list[Any]:
        return [
            *study_parameters(),
            *search_inputs.objective_parameters(),
            search_inputs.max_moves_parameter(),
            *search_inputs.search_parameters(),
            save_as_parameter(),
            *parameters.outputs(tr("Best placement")),
        ]

    def work(self, run: Run) -> dict[str, Any]:
        question = search_inputs.read_question(run)
        objective = search_inputs.read_objective(run, question.system)
        found = best_placement(question.system, objective, question.constraints, question.budget)
        plan = question.plan(found.system, tr("{scenario}, optimised", scenario=question.name))
        results = run.deliver(_answer(question, plan, found))
        save_if_asked(run, question.study, plan)
        return results


def _answer(question: Question, plan: Scenario, found: Optimization) -> Answer:
    study, performance = question.study, found.performance
    names = Column("plan", tr("Plan"), str, [question.name, plan.name])
    table = words.figures_table(
        "before_after", tr("Before and after"), [names], [found.before, performance]
    )
    sheets = result_sheets(study, plan, performance, before=question.scenario)
    return Answer(
        title=tr("{study}: {scenario}", study=study.name, scenario=plan.name),
        sentences=_sentences(found),
        warnings=[*question.warnings, *found.notes, *performance.notes],
        sheets=words.with_tables(sheets, table),
        crs_wkt=study.crs_wkt,
        charts=words.convergence_charts(found),
        proposals=[plan] if found.moves else [],
        summary=found.to_dict(),
    )


def _sentences(found: Optimization) -> list[str]:
    if not found.moves:
        unbeaten = tr(
            "None of the {count} placements tried is better than the current one.",
            count=number(found.placements),
        )
        return [unbeaten, *headline_sentences(found.performance)]
    if found.before is None:
        relief = tr("The fleet cannot keep up where it stands, but it can after these moves.")
        return [relief, *words.move_sentences(found), *headline_sentences(found.performance)]
    return [
        words.change_sentence(found.objective, found.cost_before, found.cost),
        *words.comparison_sentences(found.before, found.performance, found.objective),
        *words.move_sentences(found),
        tr(
            "Placements tried: {count}. Final figures: {method}.",
            count=number(found.placements),
            method=method_names()[found.performance.method],
        ),
    ]
