"""How the figures were made and what they assume, in plain words."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ...core.measures import headline_measures, minutes_text, shown_for
from ...core.naming import call_type_name
from ...core.notes import Rank, fact_of, of_rank
from ...core.search.recommendation import Case, Subject
from ...core.system import CallType
from ...core.text import listing, number, percent, tr, trn
from ..answers.waiting import in_scenario, waiting_sentence
from ..layout.blocks import CAPTION, Block, Heading, Paragraph, Table
from .columns import names, numbers, text_table
from .tables import duty_tables


def method_section(subject: Subject) -> list[Block]:
    figures = shown_for(headline_measures(), *(case.performance for case in subject.cases))
    model = tr(
        "The figures come from a model of the service (Larson's hypercube queueing model, 1974). "
        "It works out how often each unit is busy, and so which unit takes a call when the "
        "nearest is out, and how long the caller waits. They are averages over a long time: any "
        "one day may be better or worse."
    )
    if subject.first.performance.system.move_up is not None:
        model = tr(
            "The figures come from a simulation, which plays calls one by one and follows each "
            "unit as it drives. Scenarios with the same demand meet the same calls, and a change "
            "that chance can explain is not counted as a gain or a loss. The figures are averages "
            "over a long time: any one day may be better or worse."
        )
    asides = map(fact_of, of_rank(subject.notes, Rank.ASIDE))
    return [
        Heading(tr("Method and assumptions")),
        Paragraph(model),
        *(Paragraph(text, bullet=True) for text in (*_assumptions(subject), *asides)),
        Heading(tr("Which unit is sent"), CAPTION),
        _rules(subject.cases),
        *duty_tables(subject),
        Heading(tr("What each figure means"), CAPTION),
        text_table([tr("Figure"), tr("Meaning")], [(m.label, m.definition) for m in figures]),
    ]


def _assumptions(subject: Subject) -> Iterator[str]:
    performance = subject.first.performance
    week, minutes = performance.system.week, round(float(performance.service_minutes.mean()))
    if week is not None and not week.is_steady:
        yield tr("Calls come at random, and the model follows the week hour by hour.")
    else:
        yield tr("Calls come at random, at a steady rate.")
    rules = {case.name: case.performance.system.move_up for case in subject.cases}
    if len(set(rules.values())) > 1:
        yield from (in_scenario(name, move_up) for name, move_up in rules.items())
    else:
        yield waiting_sentence(performance.system.move_up)
    yield tr("A call keeps a unit busy for {time} on average.", time=minutes_text(minutes))
    if not any(kind.setup_minutes for c in subject.cases for kind in c.scenario.call_types):
        yield tr("Call handling and turn-out count as no time here, so callers wait longer.")
    yield from _queues(subject.cases)
    yield from _trips(subject)
    if subject.search:
        yield tr(
            "The search tried moves among the known sites, and kept the best that makes no main "
            "figure worse for the city as a whole."
        )


def _queues(cases: Sequence[Case]) -> Iterator[str]:
    def rule(room: int | None) -> str:
        if room is None:
            return tr("A call that finds no unit free waits for one.")
        if room == 0:
            return tr("A call that finds no unit free is lost to this service.")
        return trn(
            "One call can wait for a unit; any further one is lost to this service.",
            "{count} calls can wait for a unit; any further one is lost to this service.",
            room,
        )

    usual = cases[0].scenario.queue_capacity
    yield rule(usual)
    for case in (case for case in cases if case.scenario.queue_capacity != usual):
        differs = rule(case.scenario.queue_capacity)
        yield tr("Scenario “{name}”: {problem}", name=case.name, problem=differs)


def _trips(subject: Subject) -> Iterator[str]:
    study = subject.study
    travel = study.system_during(subject.first.scenario, None).travel
    if travel is None:
        return
    if study.match:
        yield tr("The times of trips and of the work on a call were fitted to the call log.")
        return
    slow = [period for period in study.periods if period.changes_roads]
    if (travel.fixed_minutes, travel.factor) != (0, 1):
        yield tr(
            "A trip takes {fixed} min plus {factor} times the time by road.",
            fixed=number(travel.fixed_minutes, 1),
            factor=number(travel.factor, 2),
        )
    if travel.spread:
        yield tr("The same trip takes longer on some occasions than on others.")
    elif not slow:
        yield tr("A trip always takes the same time, whatever the traffic.")
    if slow:
        factors = (f"{period.name} × {number(period.travel_factor, 2)}" for period in slow)
        yield tr("Road times by period: {factors}.", factors=listing(factors, 12))


def _rules(cases: Sequence[Case]) -> Table:
    """Those of the first scenario, and those of the others that differ."""
    usual = cases[0].scenario.call_types
    rows = [
        (case, kind)
        for case in cases
        for kind in case.scenario.call_types
        if case is cases[0] or kind not in usual
    ]
    kinds = [kind for _, kind in rows]
    titles = [
        call_type_name(kind.id) + ("" if case is cases[0] else f" (“{case.name}”)")
        for case, kind in rows
    ]
    counts = {
        tr("Priority"): [kind.priority for kind in kinds],
        tr("Units sent"): [kind.units_needed for kind in kinds],
    }
    return Table(
        [
            names(tr("Call type"), titles),
            names(tr("Who is sent"), map(_who_is_sent, kinds)),
            *(numbers(title, own, 0) for title, own in counts.items() if set(own) != {1}),
            numbers(tr("Before it sets off (min)"), (kind.setup_minutes for kind in kinds)),
            numbers(tr("In time if within (min)"), (kind.standard_minutes for kind in kinds)),
        ]
    )


def _who_is_sent(kind: CallType) -> str:
    parts = [*kind.rule.in_words(), *([tr("served at the base")] if kind.at_base else [])]
    if abs(kind.travel_factor - 1) >= 0.005:
        share = percent(kind.travel_factor, 0)
        parts.append(tr("trips take {share} of the usual time", share=share))
    if abs(kind.service_factor - 1) >= 0.005:
        share = percent(kind.service_factor, 0)
        parts.append(tr("the work takes {share} of the usual time", share=share))
    return "; ".join(parts)
