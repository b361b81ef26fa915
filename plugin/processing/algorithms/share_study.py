"""hypercube:sharestudy"""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from ....core.notes import aside
from ....core.privacy.likeness import likenesses
from ....core.privacy.sharing import shareable
from ....core.study.file import read_study
from ....core.study.move_up import at_fixed_sites
from ....core.text import tr
from ...answers.sharing import sharing_answer
from ...output.overwriting import replacement_warnings
from ...output.study_file import write_study
from .. import parameters
from ..algorithm import Algorithm
from ..run import Run


class ShareStudy(Algorithm):
    key = "sharestudy"
    makes_study = True

    def displayName(self) -> str:
        return tr("Copy a study for sharing")

    def description(self) -> str:
        return tr(
            "Writes a copy of a study that holds no single calls, and says how close its "
            "figures are to the study's.\n\n"
            "It keeps the districts, sites, roads and scenarios, the number of calls by "
            "district and type, and the week's pattern. The places and times of calls are made "
            "up.\n\n"
            "Evaluation, searches, simulation and reports work on the copy. Matching the log, "
            "the back-test, the checks of assumptions and replay need the original."
        )

    def inputs(self) -> list[Any]:
        return [
            parameters.input_file("STUDY", tr("Study"), parameters.GEOPACKAGES),
            *parameters.outputs(tr("Copy for sharing")),
        ]

    def work(self, run: Run) -> dict[str, Any]:
        study, progress = read_study(run.text("STUDY") or ""), run.progress
        progress.update(0, tr("Replacing the calls"))
        copy = shareable(study, progress.part(0, 0.6))
        progress.update(0.6, tr("Comparing the figures"))
        answer = sharing_answer(study, likenesses(study, copy, progress.part(0.6, 0.95)))
        run.notes.extend(
            aside(note) for each in study.scenarios for note in at_fixed_sites(each)[1]
        )
        progress.update(0.95, tr("Saving the study"))
        output = run.destination("OUTPUT") or ""
        warnings = [*replacement_warnings(output), *answer.warnings]
        write_study(output, copy, answer.sheets)
        return run.finish(replace(answer, warnings=warnings))
