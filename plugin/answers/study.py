"""What there is to say of a study that has just been built or imported."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ...core.notes import Note, aside
from ...core.study.assumed import has_constant_service
from ...core.study.first_calibration import FirstCalibration
from ...core.study.notes import Topic
from ...core.study.study import Study
from ...core.text import listing, number, tr
from ..maps.sheet import Sheet
from .answer import Answer
from .data_notes import assumption, overload_note, study_notes
from .totals import Totals, total_sentences
from .trust.match import match_summary


def study_answer(study: Study, sheets: Sequence[Sheet]) -> Answer:
    matched = match_summary(study)
    return Answer(
        study.name,
        [" ".join(total_sentences(Totals.of(study))), *matched[:1]],
        study_notes(study),
        sheets,
        study.crs_wkt,
        summary=study.summary,
        details=matched[1:],
    )


def build_warnings(found: FirstCalibration) -> Iterator[Note]:
    if found.travel_gap:
        yield Topic.TRAVEL_GAP.note(
            tr(
                "With the fleet that the study was built with, a trip takes {modelled} min in the "
                "model but {logged} min in the log, so response times and workloads are off too.",
                modelled=number(found.travel_gap[0], 1),
                logged=number(found.travel_gap[1], 1),
            ),
            tr("Check the fleet and the speeds, or run “Match the log”."),
        )
    if found.problem:
        yield overload_note(found.problem)
    elif has_constant_service(found.study, found.study.scenario()):
        yield assumption(Topic.CONSTANT_SERVICE)


def import_warnings(study: Study) -> Iterator[Note]:
    if study.has_map and (unplaced := [site.id for site in study.sites if site.x is None]):
        yield aside(
            tr(
                "These sites are not districts, so maps omit them: {names}.",
                names=listing(unplaced),
            )
        )
    if study.travel is None:
        yield Note(tr("Without travel times there are workloads and waits, but no response times."))
