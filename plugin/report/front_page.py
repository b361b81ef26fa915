"""Page one, for whoever decides: the question, the evidence, what to do, and who loses."""

from __future__ import annotations

import math
from dataclasses import replace
from datetime import date

import numpy as np

from ...core.notes import Rank, fact_of, of_rank
from ...core.search.recommendation import Subject
from ...core.study.assumed import units_at_assumed_posts
from ...core.study.move_up import posts_of
from ...core.text import date_text, listing, number, percent, tr
from ...core.trust.beside_the_log import BesideTheLog
from ...core.trust.ranges import gain_of
from ...core.week.period import brief_hours
from ...core.week.shifts import stands_by_hour
from ..answers.data_notes import reader_facts
from ..answers.headlines import headlines
from ..answers.observed import gap_sentences, standing
from ..answers.ranges import gain_sentences, range_details
from ..answers.report import finding, origin, overload_sentence, question, recommendation
from ..answers.right_type import right_type_sentences
from ..layout.blocks import (
    BAD,
    BODY,
    LEAD,
    MUTED,
    NOTE,
    TITLE,
    TOPIC,
    Block,
    Heading,
    Paragraph,
    Tile,
    Tiles,
)
from .changes import front_changes
from .checks import trust_sentence
from .hours import peak_and_night
from .observed import log_sentences
from .places import front_losers

_TILES = 5


def front_page(subject: Subject, title: str, beside: BesideTheLog | None) -> list[Block]:
    dated = tr("Report of {date}.", date=date_text(date.today()))
    return [
        Heading(title, TITLE),
        Paragraph(dated, replace(BODY, colour=MUTED)),
        *_topic(tr("The question"), question(subject), *_conditions(subject)),
        *_topic(tr("What the log shows"), *log_sentences(subject, beside)),
        *_model(subject, beside),
        *_recommendation(subject),
        *front_losers(subject),
        *_doubts(subject, beside),
        *peak_and_night(subject, is_today=_is_today(subject, beside)),
    ]


def _topic(title: str, *sentences: str) -> list[Block]:
    return [Heading(title, TOPIC), *_paragraph(*sentences)]


def _paragraph(*sentences: str) -> list[Block]:
    text = " ".join(filter(None, sentences))
    return [Paragraph(text)] if text else []


def _conditions(subject: Subject) -> list[str]:
    scenario, said = subject.first.scenario, []
    if period := subject.study.period_of(scenario):
        words = {"name": period.name, "hours": brief_hours(period.hours)}
        said.append(tr("All times and shares are for “{name}” ({hours}).", **words))
    on_duty = {len(units) for units in stands_by_hour(scenario.plan, scenario.units).values()}
    if len(on_duty) > 1 and not period:
        counts = {"least": number(min(on_duty)), "most": number(max(on_duty))}
        said.append(tr("Between {least} and {most} units are on duty at a time.", **counts))
    if (more := scenario.demand_factor - 1) > 0:
        said.append(tr("The model is given {share} more calls.", share=percent(more, 0)))
    elif more < 0:
        said.append(tr("The model is given {share} fewer calls.", share=percent(-more, 0)))
    return said


def _model(subject: Subject, beside: BesideTheLog | None) -> list[Block]:
    first = subject.first
    known = [each for each in headlines(first.performance) if not math.isnan(each.value)]
    lost = tr(
        "Since a queue would grow without end, these figures and all that follow count the calls "
        "that find no unit free as lost."
    )
    title = tr("What the model says of “{name}”", name=first.name)
    if first.performance.system.move_up is not None:
        title = tr("What the simulation says of “{name}”", name=first.name)
    return [
        Heading(title, TOPIC),
        Tiles([Tile(each.title, each.text, each.detail) for each in known[:_TILES]]),
        *_paragraph(
            lost if subject.is_overloaded else "",
            *right_type_sentences(first.performance),
            _beside_the_log(subject, beside),
        ),
    ]


def _is_today(subject: Subject, beside: BesideTheLog | None) -> bool:
    return beside is not None and beside.today is subject.first.performance


def _beside_the_log(subject: Subject, beside: BesideTheLog | None) -> str:
    """A gap stands among the doubts."""
    if beside is None:
        return ""
    if not _is_today(subject, beside):
        return tr("The log describes today's service, not this scenario.")
    return "" if beside.gaps else standing(beside)


def _recommendation(subject: Subject) -> list[Block]:
    blocks: list[Block] = [Heading(tr("Recommendation"), TOPIC)]
    if subject.proposal is None:
        return [*blocks, Paragraph(recommendation(subject), LEAD), *_paragraph(finding(subject))]
    before, after = (case.performance for case in subject.pair)
    key = subject.main_measure.key
    ranged = [] if subject.unfairness else gain_sentences(subject.study, before, after, key)
    if not subject.study.has_map:
        ranged = [tr("No range can be given, since the service was given only as figures.")]
    is_full = key != "coverage" and not math.isnan(before.coverage)
    full = tr("Nearly all calls are in time already, so the mean response decides.")
    is_resized = len(before.system.units) != len(after.system.units)
    costs = tr("The cost of the units is not weighed here.")
    is_assumed = units_at_assumed_posts(subject.study, subject.first.scenario) > 0
    posts = tr("It may be quite different if units do not wait today where they are assumed to.")
    said = [*(_calls_a_day(subject) or [_seconds(subject), *ranged]), posts * is_assumed]
    return [
        *blocks,
        Paragraph(f"{recommendation(subject)} {finding(subject)}", LEAD),
        *_paragraph(*said, full * is_full, costs * is_resized),
        *front_changes(subject),
        *_paragraph(_the_others(subject), *map(overload_sentence, subject.overloads)),
    ]


def _the_others(subject: Subject) -> str:
    main, others = subject.main_measure, subject.cases[2:]
    figures = (f"“{case.name}” ({main.text(main.of(case.performance))})" for case in others)
    return tr("Also examined: {scenarios}.", scenarios=listing(figures)) if others else ""


def _seconds(subject: Subject) -> str:
    if subject.unfairness or subject.main_measure.key != "mean_response":
        return ""
    before, after = (case.performance for case in subject.pair)
    seconds = round(60 * (round(after.mean_response, 2) - round(before.mean_response, 2)))
    if not 1 < abs(seconds) < 90:
        return ""
    if seconds < 0:
        return tr("That is {count} seconds sooner.", count=number(-seconds))
    return tr("That is {count} seconds later.", count=number(seconds))


def _calls_a_day(subject: Subject) -> list[str]:
    """The change and its range in one unit, if that can be calls a day."""
    before, after = (case.performance for case in subject.pair)
    gain = gain_of(subject.study, before, after, "coverage")
    if gain is None or subject.unfairness or subject.main_measure.key != "coverage":
        return []
    calls, *ends = 24 * after.system.rates[after.travels].sum() * np.array(gain)
    if not (min(map(abs, ends)) >= 0.1 and ends[0] * ends[1] > 0 and _is_round_the_clock(subject)):
        return []
    sizes = (abs(calls), *sorted(map(abs, ends)))
    count, low, high = (number(size, 1 if sizes[1] < 10 else 0) for size in sizes)
    likely = tr(
        "Allowing for error, the likely range is {low} to {high} a day.", low=low, high=high
    )
    if calls > 0:
        return [tr("That is {count} more calls a day reached in time.", count=count), likely]
    return [tr("That is {count} fewer calls a day reached in time.", count=count), likely]


def _is_round_the_clock(subject: Subject) -> bool:
    """Only then does a day bring 24 times the hourly rate."""
    study = subject.study
    if subject.first.scenario.period or not study.has_map:
        return False
    return len(set(np.flatnonzero(np.isfinite(study.demand.week_rates())) % 24)) == 24


def _doubts(subject: Subject, beside: BesideTheLog | None) -> list[Block]:
    study = subject.study
    gaps = [fact_of(text) for text in gap_sentences(beside)[:1]]
    facts = [
        *reader_facts(study, [case.scenario for case in subject.cases], Rank.DECISIVE),
        *map(fact_of, of_rank(subject.notes, Rank.DECISIVE)),
        trust_sentence(study),
    ]
    if any(posts_of(case.scenario.move_up) for case in subject.pair):
        facts.append(
            tr("The move-up is untested on real calls, and crews are taken to always follow it.")
        )
    before, after = subject.first.performance, subject.pair[-1].performance
    has_range = not subject.unfairness and gain_sentences(study, before, after)
    small = [*(range_details(study) if subject.proposal and has_range else ()), origin(subject)]
    return [
        Heading(tr("How sure this is"), TOPIC),
        *(Paragraph(gap, replace(BODY, bold=True, colour=BAD), bullet=True) for gap in gaps),
        *(Paragraph(fact, bullet=True) for fact in dict.fromkeys(facts)),
        *([Paragraph(" ".join(small), NOTE)] if any(small) else []),
    ]
