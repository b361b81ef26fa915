"""Who gains, who loses and who is served worst, by names that people know."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from ...core.localities import (
    Locality,
    bad_change,
    compared_localities,
    hidden_losses,
    notable_change,
    worst_served,
)
from ...core.measures import Measure, minutes_text
from ...core.search.recommendation import Subject
from ...core.text import listing, number, percent, tr, trn
from ..answers.report import who_loses
from ..answers.tables import row_title
from ..layout.blocks import (
    BODY,
    CAPTION,
    NOTE,
    TOPIC,
    Block,
    Heading,
    Paragraph,
    Table,
    TableColumn,
)
from .columns import change_cell, names
from .maps import Atlas

_WORST, _LOSERS, _GAINERS, _NAMED = 10, 10, 5, 3
_POINTS, _ROW_MM, _HEAD_MM = 8.0, 5.2, 16.0


def front_losers(subject: Subject) -> list[Block]:
    """Or who is served worst, if nothing changes."""
    main, worst = subject.main_measure, _worst(subject)
    if sentence := who_loses(subject):
        further = " ".join(filter(None, [_worst_worse_off(subject), _hidden(subject)]))
        return [Heading(tr("Who loses"), TOPIC), *map(Paragraph, filter(None, [sentence, further]))]
    if len(worst) < 2:
        return []
    named = listing(f"{part.name} ({main.text(part.before)})" for part in worst[:_NAMED])
    said = f"{row_title(main, subject.first.performance)}: {named}."
    return [Heading(tr("Who is served worst"), TOPIC), Paragraph(said)]


def gains_section(subject: Subject, atlas: Atlas | None) -> list[Block]:
    main, proposal = subject.main_measure, subject.proposal
    if proposal is None or not _is_by_place(main):
        return []
    parts = compared_localities(subject.localities, main, *(c.performance for c in subject.pair))
    losers = [part for part in parts if part.gain <= -notable_change(main)]
    gainers = [part for part in parts[::-1] if part.gain >= notable_change(main)]
    counted = tr(
        "“{name}” against “{baseline}”. Places that are better off by {step} or more have "
        "{gain_share} of the calls ({gain} of {count}). Those worse off by as much have "
        "{lose_share} ({lose} of {count}).",
        name=proposal.name,
        baseline=subject.first.name,
        step=_step_text(main, notable_change(main)),
        gain=number(len(gainers)),
        lose=number(len(losers)),
        count=number(len(parts)),
        gain_share=percent(sum(part.share for part in gainers), 0),
        lose_share=percent(sum(part.share for part in losers), 0),
    )
    losers, gainers = losers[:_LOSERS], gainers[:_GAINERS]
    blocks: list[Block] = [Heading(tr("Who gains and who loses")), Heading(counted, BODY)]
    blocks.append(Heading(_what_places_are(subject, atlas), NOTE))
    if atlas:
        worst_hit = [part.name for part in _hidden_losses(subject)[:1]]
        view = atlas.change(proposal, [part.name for part in (*losers, *gainers)], worst_hit)
        blocks.append(replace(view, spare_mm=_height_mm(losers) + _height_mm(gainers)))
    blocks += _ranked(subject, tr("Those that lose most"), losers, 1)
    blocks += _ranked(subject, tr("Those that gain most"), gainers, len(losers) + 1)
    return blocks if atlas or losers or gainers else []


def worst_section(subject: Subject, atlas: Atlas | None) -> list[Block]:
    worst, first = _worst(subject), subject.first
    if not worst:
        return []
    about = tr(
        "How soon a unit arrives in “{name}”, allowing for units that are already out on a call.",
        name=first.name,
    )
    blocks: list[Block] = [Heading(tr("Where the service is weakest")), Heading(about, BODY)]
    if subject.proposal is None:
        blocks.append(Heading(_what_places_are(subject, atlas), NOTE))
    if atlas:
        view = atlas.service([part.name for part in worst])
        blocks.append(replace(view, spare_mm=_height_mm(worst)))
    return [*blocks, *_ranked(subject, tr("Those served worst"), worst, 1)]


def _height_mm(parts: Sequence[Locality]) -> float:
    return _HEAD_MM + _ROW_MM * len(parts) if parts else 0.0


def _is_by_place(main: Measure) -> bool:
    return main.key in ("coverage", "mean_response")


def _worst(subject: Subject) -> list[Locality]:
    main, before, after = subject.main_measure, subject.first, subject.pair[-1]
    if not _is_by_place(main):
        return []
    return worst_served(subject.localities, main, before.performance, after.performance)[:_WORST]


def _worst_worse_off(subject: Subject) -> str:
    main, worst = subject.main_measure, _worst(subject)
    if len(worst) < 2:
        return ""
    last, step = worst[0], notable_change(main)
    said = tr(
        "The worst served, {name}, goes from {before} to {after}.",
        name=last.name,
        before=main.text(last.before),
        after=main.text(last.after),
    )
    count = sum(part.gain <= -step for part in worst)
    if not count or len(subject.localities.zones) < 2 * _WORST:
        return said
    further = trn(
        "Of the city's {worst} worst-served places, one loses {step} or more.",
        "Of the city's {worst} worst-served places, {count} lose {step} or more.",
        count,
        worst=number(len(worst)),
        step=_step_text(main, step),
    )
    return f"{said} {further}"


def _hidden_losses(subject: Subject) -> list[Locality]:
    main, (before, after) = subject.main_measure, (c.performance for c in subject.pair)
    return hidden_losses(subject.study, subject.localities, main, before, after)


def _hidden(subject: Subject) -> str:
    main, hidden = subject.main_measure, _hidden_losses(subject)
    if not hidden:
        return ""
    worst = hidden[0]
    return trn(
        "The averages hide one small district that loses {step} or more: {name} goes from "
        "{before} to {after}.",
        "The averages hide {count} small districts that lose {step} or more. The worst hit, "
        "{name}, goes from {before} to {after}.",
        len(hidden),
        step=_step_text(main, bad_change(main)),
        name=f"{worst.name} ({worst.within})" if worst.within else worst.name,
        before=main.text(worst.before),
        after=main.text(worst.after),
    )


def _step_text(main: Measure, step: float) -> str:
    if main.is_share:
        return trn("{count} point", "{count} points", round(100 * step))
    return minutes_text(step) if step >= 1 else tr("{count} seconds", count=number(60 * step))


def _ranked(subject: Subject, title: str, parts: Sequence[Locality], start: int) -> list[Block]:
    """Numbered as on the map."""
    main = subject.main_measure
    columns = [
        names(tr("Place"), (f"{at}. {part.name}" for at, part in enumerate(parts, start))),
        TableColumn(tr("Share of the calls"), [percent(part.share) for part in parts]),
        TableColumn(subject.first.name, [main.text(part.before) for part in parts]),
    ]
    if subject.proposal:
        changes = [change_cell(main, p.before, p.after, is_clear=p.gain != 0) for p in parts]
        columns += [
            TableColumn(subject.proposal.name, [main.text(part.after) for part in parts]),
            TableColumn(tr("Change"), changes),
        ]
    figure = row_title(main, *(case.performance for case in subject.pair))
    return (
        [Heading(f"{title} ({figure.lower()})", CAPTION), Table(columns, _POINTS)] if parts else []
    )


def _what_places_are(subject: Subject, atlas: Atlas | None) -> str:
    said = [tr("The numbers in the tables are those on the map.")] if atlas else []
    if subject.zones:
        said.append(tr("The places are those of a separate map of named areas."))
        if subject.zones.is_withheld[:-1].any():
            said.append(
                tr("Those with very few calls are left out, to keep their callers private.")
            )
    elif len(subject.localities.zones) < len(subject.study.atoms):
        said.append(
            tr("Districts that have only codes are gathered and named by their nearest station.")
        )
    said.append(tr("A table gives the average of each place; parts of it fare better or worse."))
    return " ".join(said)
