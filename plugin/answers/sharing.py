"""What there is to say of a copy for sharing, and of results that come from the study itself."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import asdict, replace

from ...core.arrays import plain
from ...core.naming import call_type_name
from ...core.notes import Note
from ...core.privacy import FEWEST
from ...core.privacy.likeness import Likeness
from ...core.privacy.shown import thin_atoms
from ...core.study.study import Study
from ...core.text import listing, number, percent, tr, trn
from ..maps.sheet import Column, Sheet, measure_column
from .answer import Answer, Row, Table

_CLOSE_SHARE = 0.01
_MOST_ROWS = 3


def sharing_answer(study: Study, likenesses: Sequence[Likeness]) -> Answer:
    known = [each for each in likenesses if math.isfinite(each.coverage_gap)]
    gap = max((each.coverage_gap for each in known), default=None)
    sentences = [tr("The copy holds no single calls.")]
    warnings: list[str] = []
    if gap is not None:
        sentences.append(
            tr(
                "Its shares reached in time differ from the study's by at most {gap} points.",
                gap=number(100 * gap, 1),
            )
        )
    if apart := [_name(each) for each in known if each.coverage_gap > _CLOSE_SHARE]:
        warnings.append(
            Note(
                tr("The copy is over a point off for: {names}.", names=listing(apart)),
                tr("Quote the original's figures for these. A longer log gives a closer copy."),
            )
        )
    if not likenesses:
        warnings.append(tr("No scenario could be evaluated, so the figures were not compared."))
    return Answer(
        tr("Copy for sharing"),
        sentences,
        warnings,
        [_likeness_sheet(likenesses)],
        study.crs_wkt,
        tables=[_likeness_table(known)],
        summary=plain({"coverage_gap": gap, "figures": [asdict(each) for each in likenesses]}),
    )


def thin_atom_warnings(study: Study) -> list[str]:
    """For results by atom that are about to be published."""
    thin = [atom.id for atom, is_thin in zip(study.atoms, thin_atoms(study)) if is_thin]
    warning = Note(
        trn(
            "One district has calls from fewer than {fewest} places, and its travel times "
            "are those to these places: {names}.",
            "{count} districts have calls from fewer than {fewest} places, and their "
            "travel times are those to these places: {names}.",
            len(thin),
            names=listing(thin),
            fewest=FEWEST,
        ),
        tr("To publish them, work from a copy for sharing."),
    )
    return [warning] if thin and study.router is not None else []


def _name(likeness: Likeness) -> str:
    kind = likeness.call_type and call_type_name(likeness.call_type)
    return " / ".join(filter(None, (likeness.scenario, likeness.period, kind)))


def _likeness_table(likenesses: Sequence[Likeness]) -> Table:
    furthest = sorted(likenesses, key=lambda each: -each.coverage_gap)[:_MOST_ROWS]
    rows = [Row((_name(each), *map(percent, each.coverage))) for each in furthest]
    title = tr("Calls reached in time, where they differ most")
    return Table(("", tr("Original"), tr("Copy")), rows, title)


def _likeness_sheet(rows: Sequence[Likeness]) -> Sheet:
    def pair(key: str, title: str) -> list[Column]:
        old, new = (measure_column(key, [getattr(row, key)[at] for row in rows]) for at in (0, 1))
        return [replace(old, name=f"original_{key}", title=title), new]

    kinds = [row.call_type for row in rows]
    labels = {kind: call_type_name(kind) for kind in kinds if kind}
    columns = [
        Column("scenario", tr("Scenario"), str, [row.scenario for row in rows]),
        Column("period", tr("Period"), str, [row.period for row in rows]),
        Column("call_type", tr("Call type"), str, kinds, labels),
        *pair("coverage", tr("In time, in the original")),
        *pair("mean_response", tr("Response in the original (min)")),
    ]
    return Sheet("likeness", tr("The copy beside its original"), columns)
