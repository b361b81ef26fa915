"""hypercube:maintenance"""

from __future__ import annotations

import math
from typing import Any

from ....core.parsing.names import known_name
from ....core.planning.question import Question
from ....core.search.maintenance import Maintenance, maintenance
from ....core.text import listing, tr
from ...answers import search as words
from ...answers.answer import Answer, Chart, Series
from ...maps.gains import gain_column
from ...maps.results import result_sheets
from ...maps.sheet import Column, Sheet, flag_column
from .. import parameters, search_inputs
from ..algorithm import Algorithm
from ..run import Run
from ..study_inputs import save_as_parameter, save_if_asked, study_parameters


class UnitInMaintenance(Algorithm):
    key = "maintenance"

    def displayName(self) -> str:
        return tr("Which unit is missed least?")

    def description(self) -> str:
        return tr(
            "Ranks the units by what is lost while each is in maintenance, and finds how the rest "
            "should then stand.\n\n"
            "The last unit of a type ranks last, because no time or coverage shows the "
            "care that only it can give."
        )

    def inputs(self) -> list[Any]:
        return [
            *study_parameters(),
            *search_inputs.objective_parameters("coverage"),
            parameters.text("UNIT", tr("Unit out of service (empty: the one missed least)")),
            search_inputs.max_moves_parameter(2),
            *search_inputs.search_parameters(),
            save_as_parameter(),
            *parameters.outputs(tr("Fleet during maintenance")),
        ]

    def work(self, run: Run) -> dict[str, Any]:
        question = search_inputs.read_question(run)
        system, name = question.system, (run.text("UNIT") or "").strip()
        unit_id = known_name(name, list(system.unit_ids)) if name else None
        objective = search_inputs.read_objective(run, system)
        found = maintenance(system, objective, question.constraints, question.budget, unit_id)
        answer = _answer(question, found)
        results = run.deliver(answer)
        save_if_asked(run, question.study, answer.proposals[0])
        return results


def _answer(question: Question, found: Maintenance) -> Answer:
    study, rest, unit = question.study, found.rest, found.absent.unit.id
    unmoved = question.plan(rest.start, tr("Without {unit}", unit=unit))
    moved = question.plan(rest.system, tr("Without {unit}, the rest moved", unit=unit))
    plans = [moved, unmoved] if rest.moves else [unmoved]
    table = _table(found)
    sheets = result_sheets(study, plans[0], rest.performance, before=question.scenario)
    return Answer(
        title=tr("{study}: {scenario}", study=study.name, scenario=plans[0].name),
        sentences=_sentences(found),
        warnings=[*question.warnings, *_warnings(found), *rest.notes, *rest.performance.notes],
        sheets=words.with_tables(sheets, table),
        crs_wkt=study.crs_wkt,
        charts=[_chart(found), *words.convergence_charts(rest)],
        proposals=plans,
        summary={**rest.to_dict(), "unit": unit, "absences": table.records()},
    )


def _sentences(found: Maintenance) -> list[str]:
    objective, rest, unit = found.objective, found.rest, found.absent.unit.id
    today = objective.cost(found.before)
    sentences = [tr("{unit} is missed least.", unit=found.absences[0].unit.id)]
    if rest.before is not None:
        change = words.change_sentence(objective, today, rest.cost_before)
        sentences.append(tr("Without {unit}, and no moves – {change}", unit=unit, change=change))
    if not rest.moves:
        return [*sentences, tr("No move was found that makes up for {unit}.", unit=unit)]
    change = words.change_sentence(objective, today, rest.cost)
    sentences.append(tr("With the moves below – {change}", change=change))
    return [*sentences, *words.move_sentences(rest)]


def _warnings(found: Maintenance) -> list[str]:
    needed = [absence.unit.id for absence in found.absences if absence.irreplaceable]
    text = tr(
        "These units rank last, as each is the only one of its type or the others could not serve "
        "all its calls: {units}.",
        units=listing(needed, 10),
    )
    return [text] if needed else []


def _table(found: Maintenance) -> Sheet:
    absences = found.absences
    columns = [
        Column("unit", tr("Unit out of service"), str, [a.unit.id for a in absences]),
        Column("unit_type", tr("Unit type"), str, [a.unit.type for a in absences]),
        Column("site", tr("Site"), str, [a.unit.site for a in absences]),
        gain_column(found.objective, "loss", tr("Loss"), [a.loss for a in absences]),
        flag_column("irreplaceable", tr("Irreplaceable"), (a.irreplaceable for a in absences)),
    ]
    rows = [absence.performance for absence in absences]
    return words.figures_table("absences", tr("The fleet without each unit"), columns, rows)


def _chart(found: Maintenance) -> Chart:
    known = [absence for absence in found.absences if math.isfinite(absence.loss)]
    title = tr("Loss while each unit is away")
    series = [Series(title, [a.unit.id for a in known], [a.loss for a in known], "bars")]
    return words.difference_chart(found.objective, title, series)
