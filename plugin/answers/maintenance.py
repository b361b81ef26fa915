"""Which unit is missed least, and how the rest should then stand."""

from __future__ import annotations

import math

from ...core.planning.question import Question
from ...core.search.guards import RIGHT_TYPE, setbacks
from ...core.search.maintenance import Maintenance
from ...core.text import listing, number, tr
from ..maps.gains import gain_column
from ..maps.sheet import Column, Sheet, flag_column
from . import search as words
from .answer import Answer, Chart, Series
from .guards import leading_sentences, price_sentences, setback_sentence


def maintenance_answer(question: Question, found: Maintenance) -> Answer:
    rest, unit = found.rest, found.absent.unit.id
    unmoved = question.plan(rest.start, tr("Without {unit}", unit=unit))
    moved = question.plan(rest.system, tr("Without {unit}, the rest moved", unit=unit))
    plans = [moved, unmoved] if rest.moves else [unmoved]
    table = _table(found)
    return words.plan_answer(
        question.study,
        plans[0],
        rest.performance,
        table,
        question.scenario,
        sentences=[*_leading_sentences(found), *_sentences(found), *_closing_sentences(found)],
        warnings=[*question.warnings, *_warnings(found), *rest.notes, *rest.performance.notes],
        charts=[_chart(found), *words.convergence_charts(rest)],
        proposals=plans,
        summary={**rest.to_dict(), "unit": unit, "absences": table.records()},
    )


def _leading_sentences(found: Maintenance) -> list[str]:
    """Without a unit, times and coverage are expected to suffer; care and calls are not."""
    rest, objective = found.rest, found.objective
    unseen = (*RIGHT_TYPE, "p_loss")
    worse = [each for each in setbacks(found.comparable, rest.performance) if each.key in unseen]
    sentences = [found.shortage.note] if found.shortage and not rest.shortage else []
    if rest.shortage and not found.shortage:
        text = tr(
            "Today's fleet keeps up ({measure}: {value}). What follows is about the fleet without "
            "{unit}.",
            measure=objective.shown_as.name,
            value=objective.text(objective.cost(found.before)),
            unit=found.absent.unit.id,
        )
        sentences.append(text)
    return [*sentences, *leading_sentences(rest), *([setback_sentence(worse)] if worse else [])]


def _closing_sentences(found: Maintenance) -> list[str]:
    rest = found.rest
    return [*words.right_type_sentences(found.comparable, rest.performance), *price_sentences(rest)]


def _sentences(found: Maintenance) -> list[str]:
    objective, rest, unit = found.objective, found.rest, found.absent.unit.id
    today = objective.cost(found.comparable)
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
    warnings = [text] if needed else []
    if lesser := [a.unit.id for a in found.absences if a.right_type_lost and not a.irreplaceable]:
        text = tr(
            "These units rank after the others, as fewer calls would get the right type of unit "
            "without them: {units}.",
            units=listing(lesser, 10),
        )
        warnings.append(text)
    if untried := len(found.before.workload) - len(found.absences):
        text = tr(
            "There was no time to try the {count} busiest units. Allow more time to rank them all.",
            count=number(untried),
        )
        warnings.append(text)
    return warnings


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
