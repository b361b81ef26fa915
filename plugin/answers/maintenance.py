"""Which unit is missed least, and how the rest should then stand."""

from __future__ import annotations

import math
from dataclasses import replace

from ...core.naming import unit_mentions, unit_names
from ...core.notes import Note, Rank, aside
from ...core.planning.fleet import duty_shares
from ...core.planning.question import Question
from ...core.search.guards import RIGHT_TYPE, setbacks
from ...core.search.maintenance import Absence, Maintenance
from ...core.text import listing, number, percent, tr, trn
from ..maps.gains import gain_column
from ..maps.sheet import Column, Sheet, flag_column
from . import search as words
from .answer import Answer, Chart, Row, Series, Table
from .effects import effect, effect_sentence
from .guards import missed_floor_sentences, price_sentences, setback_sentence
from .ranges import range_notes
from .tables import moves_details, moves_table, row_title, side_by_side, site_places

_AT_EACH_END = 3  # of the ranking


def maintenance_answer(question: Question, found: Maintenance) -> Answer:
    study, rest, unit = question.study, found.rest, found.absent.unit
    name = unit_mentions(found.before.system.units)[unit.id]
    unmoved = question.plan(rest.start, tr("Without {unit}", unit=name))
    moved = question.plan(rest.system, tr("Without {unit}, the rest moved", unit=name))
    plans = [moved, unmoved] if rest.moves else [unmoved]
    table = _table(found)
    details = [
        "" if rest.moves else tr("No move of the other units was found that makes up for it."),
        *moves_details(study, unmoved, moved),
        *words.change_details(study, found.comparable, rest.performance),
        *price_sentences(rest),
    ]
    return words.plan_answer(
        study,
        plans[0],
        rest.performance,
        table,
        question.scenario,
        title=tr("{study}: a unit out of service", study=study.name),
        **words.in_order(_sentences(question, found, name), details),
        tables=[_figures(found), moves_table(study, unmoved, moved), *_rankings(question, found)],
        warnings=[
            *dict.fromkeys(
                [*range_notes(study, question.scenario), *words.search_warnings(question, rest)]
            ),
            *words.full_coverage_notes(found.objective, found.before),
            *_warnings(found),
        ],
        charts=[_chart(found), *words.convergence_charts(rest)],
        proposals=plans,
        summary={**rest.to_dict(), "unit": unit.id, "absences": table.records()},
    )


def _names(found: Maintenance) -> dict[str, str]:
    return unit_names(found.before.system.units)


def _sentences(question: Question, found: Maintenance, name: str) -> list[str]:
    study, rest, today, objective = question.study, found.rest, found.comparable, found.objective
    sentences = words.shortage_sentences(found.shortage or rest.shortage)
    if rest.shortage and not found.shortage:
        text = tr("Today's fleet keeps up with the calls, but not without {unit}.", unit=name)
        sentences = [f"{text} {rest.shortage.note}"]
    change = tr("would leave the others unable to keep up where they stand")
    if rest.before is not None:
        change = effect(today, rest.before, objective)
    finding = tr("Taking {unit} out of service {effect}.", unit=name, effect=change)
    if found.absent.unit == found.absences[0].unit and (tried := len(found.absences)) > 1:
        finding = tr(
            "Of the {count} units tried, {unit} is missed least: taking it out of service "
            "{effect}.",
            count=number(tried),
            unit=name,
            effect=change,
        )
    action = trn("Moving one of the others", "Moving {count} of the others", len(rest.moves))
    relief = effect_sentence(action, rest.before, rest.performance, objective) if rest.moves else ""
    caution = _cautions(question, found)
    sure, losers = words.closing_sentences(study, today, rest.performance, "")
    closing = [losers, sure] if caution or relief else [sure, losers]
    return [*sentences, finding, caution, relief, *closing]


def _cautions(question: Question, found: Maintenance) -> str:
    """Without a unit, times and coverage are expected to suffer; care and calls are not."""
    rest, unseen = found.rest, (*RIGHT_TYPE, "p_loss")
    worse = [each for each in setbacks(found.comparable, rest.performance) if each.key in unseen]
    told = {(each.key, each.call_type) for each in worse}
    worse += [each for each in rest.setbacks if (each.key, each.call_type) not in told]
    missed = missed_floor_sentences(question.study, rest.performance, rest.constraints)
    return " ".join([setback_sentence(worse), *missed]).strip()


def _figures(found: Maintenance) -> Table:
    rest, count = found.rest, 3 if found.rest.moves else 2
    names = (tr("Today"), tr("Without it"), tr("After moves"))
    return side_by_side([found.comparable, rest.before, rest.performance][:count], names[:count])


def _rankings(question: Question, found: Maintenance) -> list[Table]:
    objective, names, absences = found.objective, _names(found), found.absences
    # A unit may be missed little only because it works little.
    duty = dict(zip(found.before.system.unit_ids, duty_shares(found.before.system)))
    has_hours = bool(min(duty.values()) < 1)
    headings = [
        tr("Unit"),
        *[tr("On duty")] * has_hours,
        row_title(objective.shown_as, found.before),
    ]

    def row(absence: Absence) -> Row:
        loss = words.change_text(objective, -absence.loss)
        if absence.irreplaceable:
            loss = tr("cannot be spared")
        elif absence.right_type_lost:
            loss = tr("its type is needed")
        places = site_places(question.study, question.scenario, absence.unit.site)
        hours = [percent(duty[absence.unit.id], 0)] * has_hours
        return Row([names[absence.unit.id], *hours, loss], places=places)

    least, most = absences[:_AT_EACH_END], absences[_AT_EACH_END:][::-1][:_AT_EACH_END]
    if len(absences) < len(names):  # there was no time for the busiest
        rows = list(map(row, least)) if len(least) > 1 else []
        return [Table(headings, rows, tr("Missed least, of those tried"))]
    return [
        Table(headings, list(map(row, least)), tr("Missed least")),
        Table(headings, list(map(row, most)), tr("Missed most")),
    ]


def _warnings(found: Maintenance) -> list[str]:
    names, warnings = _names(found), list[str]()
    if needed := [names[a.unit.id] for a in found.absences if a.irreplaceable]:
        text = trn(
            "{units} cannot be spared: it is the only one of its type, or the others could not "
            "serve all its calls.",
            "{units} cannot be spared: each is the only one of its type, or the others could not "
            "serve all its calls.",
            len(needed),
            units=listing(needed, 10),
        )
        warnings.append(aside(text))
    if lesser := [a for a in found.absences if a.right_type_lost and not a.irreplaceable]:
        text = trn(
            "{units} ranks after the others, as fewer calls would get the right type of unit "
            "without it.",
            "{units} rank after the others, as fewer calls would get the right type of unit "
            "without them.",
            len(lesser),
            units=listing((names[absence.unit.id] for absence in lesser), 10),
        )
        warnings.append(aside(text))
    if untried := len(names) - len(found.absences):
        text = trn(
            "There was no time to try the fleet without its busiest unit.",
            "There was no time to try the fleet without each of its {count} busiest units.",
            untried,
        )
        rank = Rank.ASIDE if len(found.absences) > _AT_EACH_END else Rank.DECISIVE
        warnings.append(Note(text, tr("Allow more time to rank them all."), rank))
    return warnings


def _table(found: Maintenance) -> Sheet:
    absences, names = found.absences, _names(found)
    columns = [
        Column("unit", tr("Unit out of service"), str, [a.unit.id for a in absences], names),
        Column("unit_type", tr("Unit type"), str, [a.unit.type for a in absences]),
        Column("site", tr("Site"), str, [a.unit.site for a in absences]),
        gain_column(found.objective, "loss", tr("Loss"), [a.loss for a in absences]),
        flag_column("irreplaceable", tr("Irreplaceable"), (a.irreplaceable for a in absences)),
    ]
    rows = [absence.performance for absence in absences]
    return words.figures_table("absences", tr("The fleet without each unit"), columns, rows)


def _chart(found: Maintenance) -> Chart:
    known = sorted((a for a in found.absences if math.isfinite(a.loss)), key=lambda a: -a.loss)
    title, names = tr("Loss while each unit is away"), _names(found)
    series = [Series(title, [names[a.unit.id] for a in known], [a.loss for a in known], "bars")]
    return replace(words.difference_chart(found.objective, title, series), is_detail=True)
