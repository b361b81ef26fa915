"""What there is to say of a copy for sharing, and of results that come from the study itself."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import asdict, replace

from ...core.arrays import plain
from ...core.privacy import FEWEST
from ...core.privacy.likeness import Likeness
from ...core.privacy.shown import thin_atoms
from ...core.study.study import Study
from ...core.text import listing, number, tr
from ..maps.sheet import Column, Sheet, measure_column
from .answer import Answer

_CLOSE_SHARE = 0.01


def sharing_answer(study: Study, likenesses: Sequence[Likeness]) -> Answer:
    known = [each for each in likenesses if math.isfinite(each.coverage_gap)]
    gap = max((each.coverage_gap for each in known), default=None)
    sentences, warnings = [tr("The copy holds no single calls.")], []
    if gap is not None:
        sentences.append(
            tr(
                "Its shares reached in time differ from the study's by at most {gap} points.",
                gap=number(100 * gap, 1),
            )
        )
    if apart := [_name(each) for each in known if each.coverage_gap > _CLOSE_SHARE]:
        warnings.append(
            tr(
                "The copy is over a point off for: {names}. Quote the original's figures for "
                "these. A longer log gives a closer copy.",
                names=listing(apart),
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
        summary=plain({"coverage_gap": gap, "figures": [asdict(each) for each in likenesses]}),
    )


def thin_atom_warnings(study: Study) -> list[str]:
    """For results by atom that are about to be published."""
    thin = [atom.id for atom, is_thin in zip(study.atoms, thin_atoms(study)) if is_thin]
    warning = tr(
        "These atoms have calls from fewer than {count} places, and their travel times are those "
        "to these places: {names}. To publish them, work from a copy for sharing.",
        count=FEWEST,
        names=listing(thin),
    )
    return [warning] if thin and study.router is not None else []


def _name(likeness: Likeness) -> str:
    return " / ".join(filter(None, (likeness.scenario, likeness.period, likeness.call_type)))


def _likeness_sheet(rows: Sequence[Likeness]) -> Sheet:
    def pair(key: str, title: str) -> list[Column]:
        old, new = (measure_column(key, [getattr(row, key)[at] for row in rows]) for at in (0, 1))
        return [replace(old, name=f"original_{key}", title=title), new]

    columns = [
        Column("scenario", tr("Scenario"), str, [row.scenario for row in rows]),
        Column("period", tr("Period"), str, [row.period for row in rows]),
        Column("call_type", tr("Call type"), str, [row.call_type for row in rows]),
        *pair("coverage", tr("In time, in the original")),
        *pair("mean_response", tr("Response in the original (min)")),
    ]
    return Sheet("likeness", tr("The copy beside its original"), columns)
