"""What an export holds, and what there is to say once it is written."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from ...core.notes import Note
from ...core.performance import Performance
from ...core.study.evaluation import as_evaluated
from ...core.study.scenario import Scenario
from ...core.study.study import Study
from ...core.text import listing, tr, trn
from ..maps.posts import with_posts
from ..maps.results import result_sheets
from ..maps.sheet import Sheet
from .answer import Answer
from .sharing import thin_atom_warnings


def scenario_contents(study: Study, scenario: Scenario, performance: Performance) -> Answer:
    before = None if scenario.name == study.baseline else study.scenario()
    sheets = result_sheets(study, as_evaluated(scenario, performance), performance, before=before)
    sheets = with_posts(study, scenario, sheets)
    title = tr("{study}: {scenario}", study=study.name, scenario=scenario.name)
    return Answer(
        title, (), [*performance.notes, *thin_atom_warnings(study)], sheets, study.crs_wkt
    )


def file_contents(
    name: str, sheets: Sequence[Sheet], crs_wkt: str, left_out: Sequence[str]
) -> Answer:
    note = Note(
        tr("Left out, since they show single calls: {names}.", names=listing(left_out)),
        tr("Tick “Include layers of single calls” to export them."),
    )
    return Answer(name, (), [note] if left_out else [], sheets, crs_wkt)


def export_answer(contents: Answer, folder: Path, files: int, warnings: Sequence[str]) -> Answer:
    said = trn(
        "{count} file was written to “{path}”.",
        "{count} files were written to “{path}”.",
        files,
        path=folder,
    )
    return Answer(contents.title, [said], [*contents.warnings, *warnings])
