"""What the call log shows, and how the model of today's service compares with it."""

from __future__ import annotations

import math
from collections.abc import Iterator

from ...core.measures import minutes_text
from ...core.naming import call_type_name
from ...core.search.recommendation import Subject
from ...core.study.study import Study
from ...core.text import date_text, number, percent, tr
from ...core.trust.beside_the_log import BesideTheLog, Pair
from ...core.trust.verdicts import MISSES
from ..answers.totals import Totals
from ..layout.blocks import BAD, BODY, CAPTION, Block, Cell, Heading, Table, TableColumn
from ..maps.observed import GAP, observed_maps, observed_table
from .columns import names
from .maps import Atlas


def log_sentences(subject: Subject, beside: BesideTheLog | None) -> Iterator[str]:
    """Or, without a log, what the number of calls rests on."""
    study, totals = subject.study, Totals.of(subject.study)
    rate = number(totals.calls_per_day, 0 if totals.calls_per_day >= 10 else 1)
    if not totals.calls:
        yield _without_a_log(study, totals, rate)
        return
    if first := study.summary.get("first_day"):
        yield tr(
            "From {first} to {last} there were {calls} calls, or {rate} a day.",
            first=date_text(first),
            last=date_text(study.summary["last_day"]),
            calls=number(totals.calls),
            rate=rate,
        )
    else:
        yield tr("It has {calls} calls, or {rate} a day.", calls=number(totals.calls), rate=rate)
    if beside is None:
        yield tr("There are no real response times to hold the model against.")
        return
    values = beside.observed.overall.values
    if not math.isnan(values["coverage"]):
        yield tr(
            "Of those with a recorded arrival, {share} were reached in time.",
            share=percent(values["coverage"]),
        )
    yield tr(
        "A response took {mean} on average, and nine in ten took at most {slow}.",
        mean=minutes_text(values["mean_response"], 1),
        slow=minutes_text(values["p90_response"], 1),
    )


def observed_section(beside: BesideTheLog | None, atlas: Atlas | None) -> list[Block]:
    if beside is None:
        return []
    blocks: list[Block] = [Heading(tr("What happened"))]
    blocks += [Heading(_title(beside), CAPTION), _table(beside)]
    for sheet in observed_maps(beside) if atlas else ():
        about = tr("The share of the log's calls that a unit reached in time.")
        if sheet.name == GAP:
            about = tr(
                "Where the model of “{name}” has a higher or lower share than the log. Only gaps "
                "that matter and are beyond chance are coloured; one district in twenty may be so "
                "by luck.",
                name=beside.study.baseline,
            )
        blocks += [Heading(about, BODY), *([atlas.of_the_log(sheet)] if atlas else [])]
    return blocks


def _without_a_log(study: Study, totals: Totals, rate: str) -> str:
    per_thousand = study.settings.get("CALLS_PER_1000")
    if not (per_thousand and totals.population):
        return tr(
            "There is no call log. The calls, {rate} an hour, were given as figures.",
            rate=number(totals.calls_per_day / 24, 2),
        )
    return tr(
        "There is no call log. The {rate} calls a day are estimated from where the {people} "
        "residents live, at {count} calls a year for every 1,000.",
        rate=rate,
        people=number(totals.population),
        count=number(per_thousand, 1 if per_thousand % 1 else 0),
    )


def _title(beside: BesideTheLog) -> str:
    if not beside.is_compared:
        return tr("What happened with today's service")
    name = beside.study.baseline
    if beside.gaps:
        return tr("The model of “{name}” beside the call log, with gaps in red", name=name)
    return tr("The model of “{name}” beside the call log", name=name)


def _table(beside: BesideTheLog) -> Table:
    rows, ids = [None, *beside.call_types], beside.study.demand.type_ids
    titles = {column.name: column.title for column in observed_table(beside).columns}
    labels = [call_type_name(ids[at]) for at in beside.call_types]
    columns = [
        names(titles["call_type"], [tr("All calls"), *labels]),
        TableColumn(titles["calls"], [number(beside.observed.of(at).calls) for at in rows]),
    ]
    for pairs in zip(*map(beside.pairs, rows)):
        key = pairs[0].measure
        if math.isnan(pairs[0].log):
            continue
        if beside.is_compared:
            columns.append(TableColumn(titles[f"model_{key}"], [_cell(p, p.model) for p in pairs]))
        columns.append(TableColumn(titles[key], [_cell(p, p.log) for p in pairs]))
    return Table(columns)


def _cell(pair: Pair, value: float) -> Cell:
    text = percent(value) if pair.measure == "coverage" else number(value, 1)
    return Cell(text, BAD) if pair.verdict == MISSES else Cell(text)
