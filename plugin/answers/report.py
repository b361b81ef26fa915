"""What a report found, and where it is."""

from __future__ import annotations

from pathlib import Path

from ...core.search.recommendation import Subject
from ...core.text import number, tr
from ...core.trust.beside_the_log import BesideTheLog
from .answer import Answer
from .evaluation import headline_sentences
from .observed import gap_sentences
from .sharing import thin_atom_warnings


def report_answer(
    subject: Subject,
    title: str,
    pdf: Path,
    project: Path,
    layout: str,
    *,
    is_temporary: bool,
    beside: BesideTheLog | None = None,
) -> Answer:
    """`layout` is its name in the open project, if there is one."""
    sentences = [
        *gap_sentences(beside),
        finding(subject),
        origin(subject),
        tr("The report is “{path}”.", path=pdf),
        tr("Its layout is saved beside it, in “{name}”.", name=project.name),
        *([tr("In this project it is the layout “{name}”.", name=layout)] if layout else []),
    ]
    fleeting = tr(
        "The report and the layers of its maps are temporary, and go when QGIS closes. To keep "
        "them, run it again with a file name."
    )
    warnings = [
        *([fleeting] if is_temporary else []),
        *subject.notes,
        *thin_atom_warnings(subject.study),
    ]
    proposals = [case.scenario for case in subject.cases[1:] if subject.search]
    return Answer(title, sentences, warnings, proposals=proposals, layout=layout)


def finding(subject: Subject) -> str:
    """The report in one sentence."""
    first, proposal = subject.first, subject.proposal
    if proposal is None:
        return headline_sentences(first.performance)[0]
    main = first.main_measure
    before, after = (main.text(main.of(case.performance)) for case in subject.pair)
    values = {"figure": main.label, "before": before, "after": after}
    if subject.search:
        return tr(
            "{figure}: {after} with the recommended moves, against {before} without them.", **values
        )
    return tr(
        "{figure}: {after} in “{name}”, against {before} in “{baseline}”.",
        name=proposal.name,
        baseline=first.name,
        **values,
    )


def origin(subject: Subject) -> str:
    """Where the moves come from, or why there are none."""
    if subject.search is not None:
        tried = {"count": number(subject.search.placements), "moves": number(subject.most_moves)}
        if subject.proposal:
            return tr(
                "The moves come from a short search (placements tried: {count}; most units to "
                "move: {moves}). A longer one may find better moves.",
                **tried,
            )
        return tr(
            "A short search found no clear improvement (placements tried: {count}; most units to "
            "move: {moves}).",
            **tried,
        )
    if subject.proposal:
        return tr("The changes are those of the scenario “{name}”.", name=subject.proposal.name)
    if subject.problem:
        return tr("No moves could be sought. {problem}", problem=subject.problem)
    if not subject.most_moves:
        return tr("No search for moves was asked for.")
    if subject.study.travel is None:
        return tr("The study has no travel times, so no moves were sought.")
    return tr("The units follow a plan by period, so no further moves were sought.")
