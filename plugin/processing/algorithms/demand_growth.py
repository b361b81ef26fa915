"""hypercube:demandgrowth"""

from __future__ import annotations

import math
from dataclasses import replace
from typing import Any

from ....core.errors import InputError
from ....core.parsing.cells import parse_number_list
from ....core.parsing.names import known_names
from ....core.performance import Performance
from ....core.planning.question import Question
from ....core.search.growth import Growth, demand_growth
from ....core.search.objective import Objective
from ....core.study.scenario import Scenario
from ....core.text import listing, number, percent, tr
from ...answers import search as words
from ...answers.answer import Answer, Chart, Series
from ...maps.results import result_sheets
from ...maps.sheet import Column, Sheet
from ...reading.chosen_atoms import atoms_within
from .. import parameters, search_inputs
from ..algorithm import Algorithm
from ..run import Run
from ..study_inputs import study_parameters


class DemandGrowth(Algorithm):
    key = "demandgrowth"

    def displayName(self) -> str:
        return tr("What happens with more calls?")

    def description(self) -> str:
        return tr(
            "Shows how the service copes with more calls, everywhere or in chosen districts, and "
            "whether the units should then stand elsewhere.\n\n"
            "The map shows the greatest increase that the fleet can bear where it stands."
        )

    def inputs(self) -> list[Any]:
        area = parameters.layer(
            "AREA", tr("Only inside these polygons"), parameters.POLYGONS, optional=True
        )
        return [
            *study_parameters(),
            parameters.text("INCREASES", tr("More calls (%)"), "20; 30; 40"),
            parameters.text("ATOMS", tr("Only in the districts named (empty: everywhere)")),
            *parameters.advanced(area),
            *search_inputs.objective_parameters("mean_response"),
            *parameters.advanced(search_inputs.max_moves_parameter()),
            *search_inputs.search_parameters(workload_cap=False),
            *parameters.outputs(tr("With more calls")),
        ]

    def work(self, run: Run) -> dict[str, Any]:
        question = search_inputs.read_question(run)
        system, area = question.system, run.layer("AREA")
        atoms = known_names(run.text("ATOMS"), list(system.atoms))
        atoms = tuple(
            dict.fromkeys([*atoms, *(atoms_within(area, question.study) if area else ())])
        )
        objective = search_inputs.read_objective(run, system)
        factors = _factors(run.text("INCREASES") or "")
        levels = demand_growth(
            system, factors, objective, question.constraints, question.budget, atoms
        )
        return run.deliver(_answer(question, levels, atoms))


def _factors(text: str) -> list[float]:
    factors = [1 + increase / 100 for increase in parse_number_list(text.replace("%", " "))]
    if not (any(factor > 1 for factor in factors) and all(factor >= 1 for factor in factors)):
        raise InputError(tr("Give the increases in calls as percentages, such as 20; 30; 40."))
    return factors


def _placements() -> dict[str, str]:
    return {"today": tr("Where they stand"), "best": tr("Best placement")}


def _increase(level: Growth) -> str:
    share = round(level.factor - 1, 6)
    return percent(share, 0 if share == round(share, 2) else 1)


def _grown(scenario: Scenario, level: Growth, atoms: tuple[str, ...]) -> Scenario:
    if not atoms:
        return replace(scenario, demand_factor=scenario.demand_factor * level.factor)
    factors = {atom: scenario.atom_factors.get(atom, 1.0) * level.factor for atom in atoms}
    return replace(scenario, atom_factors={**scenario.atom_factors, **factors})


def _proposals(question: Question, level: Growth, atoms: tuple[str, ...]) -> list[Scenario]:
    """With the units where they stand, and moved; each only if the fleet then keeps up."""
    found, share = level.found, _increase(level)
    plans = []
    if level.unmoved is not None:
        plans.append(question.plan(question.system, tr("{share} more calls", share=share)))
    if found is not None and found.moves:
        plans.append(question.plan(found.system, tr("{share} more calls, moved", share=share)))
    return [_grown(plan, level, atoms) for plan in plans]


def _answer(question: Question, levels: list[Growth], atoms: tuple[str, ...]) -> Answer:
    study = question.study
    solved = [(level, level.found) for level in levels if level.found is not None]
    level, found = next((pair for pair in solved[::-1] if pair[0].unmoved), solved[-1])
    shown = _proposals(question, level, atoms)[0]
    table = _table(levels)
    where = [tr("Calls grow only in: {atoms}.", atoms=listing(atoms, 10))] if atoms else []
    return Answer(
        title=tr("{study}: {scenario}", study=study.name, scenario=shown.name),
        sentences=[*map(_sentence, levels), *where, tr("The map shows “{name}”.", name=shown.name)],
        warnings=[*question.warnings, *found.notes, *found.performance.notes],
        sheets=words.with_tables(
            result_sheets(study, shown, level.unmoved or found.performance), table
        ),
        crs_wkt=study.crs_wkt,
        charts=[_chart(levels, solved[0][1].objective)],
        proposals=[plan for level in levels[:0:-1] for plan in _proposals(question, level, atoms)],
        summary={"atoms": list(atoms), "levels": table.records()},
    )


def _sentence(level: Growth) -> str:
    found, unmoved = level.found, level.unmoved
    calls = tr("{share} more calls", share=_increase(level))
    if level.factor <= 1:
        calls = tr("Current demand")
    if found is None:
        return tr("{calls}: the fleet cannot keep up, and the queue grows forever.", calls=calls)
    if unmoved is None:
        return tr("{calls}: the fleet keeps up only if units move.", calls=calls)
    text = tr(
        "{calls}: a response takes {minutes} min, {waiting} wait and {lost} are lost.",
        calls=calls,
        minutes=number(unmoved.mean_response, 1),
        waiting=percent(float(unmoved.overall.p_wait)),
        lost=percent(float(unmoved.overall.p_loss)),
    )
    if not math.isnan(unmoved.coverage):
        text += " " + tr("{share} of calls are reached in time.", share=percent(unmoved.coverage))
    if found.moves:
        text += " " + tr(
            "Moving {count} of the units gives {after} instead of {before}.",
            count=number(len(found.moves)),
            after=found.objective.text(found.cost),
            before=found.objective.text(found.cost_before),
        )
    return text


def _moved(level: Growth) -> Performance | None:
    return None if level.found is None else level.found.performance


def _table(levels: list[Growth]) -> Sheet:
    moves = [(0, level.found and len(level.found.moves)) for level in levels]
    columns = [
        Column("factor", tr("Demand factor"), float, [v.factor for v in levels for _ in range(2)]),
        Column("placement", tr("Placement"), str, [*_placements()] * len(levels), _placements()),
        Column("moves", tr("Units moved"), int, [count for pair in moves for count in pair]),
    ]
    rows = [row for level in levels for row in (level.unmoved, _moved(level))]
    return words.figures_table("levels", tr("Figures by demand"), columns, rows)


def _chart(levels: list[Growth], objective: Objective) -> Chart:
    def series(name: str, rows: list[Performance | None]) -> Series:
        values = [objective.value(objective.cost(row)) if row else math.nan for row in rows]
        return Series(name, [100 * (level.factor - 1) for level in levels], values)

    lines = [
        series(_placements()["today"], [level.unmoved for level in levels]),
        series(_placements()["best"], [_moved(level) for level in levels]),
    ]
    return words.objective_chart(objective, tr("As calls grow"), tr("More calls (%)"), lines)
