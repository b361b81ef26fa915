"""hypercube:report"""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingUtils

from ....core.parsing.scenario_lists import listed_scenarios
from ....core.planning.budget import Effort
from ....core.search.recommendation import Subject, compared, searched, with_peak_and_night
from ....core.study.study import Study
from ....core.text import tr
from ....core.trust.beside_the_log import today_beside_the_log
from ...answers.report import report_answer
from ...report.document import compose
from ...report.publishing import publish
from ...report.settings import Settings, data_credit
from .. import parameters
from ..algorithm import Algorithm
from ..run import Run
from ..study_inputs import as_asked, chosen_method, chosen_study, method_parameter, study_parameters
from ..zone_inputs import chosen_zones, zone_parameters
from .build_study import BuildStudy
from .import_system import ImportSystem


class Report(Algorithm):
    key = "report"

    def displayName(self) -> str:
        return tr("Write a report")

    def description(self) -> str:
        return tr(
            "Writes a PDF for someone who was not in the room: what is recommended, how sure "
            "that is and who loses, with maps, charts and the method. It is kept as a print "
            "layout that you can edit. If the districts have only codes, give named polygons, "
            "such as neighbourhoods.\n\n"
            "A scenario is compared with the baseline. To compare others, list them with "
            "semicolons between them. For the baseline, or a list of one, a short search looks "
            "for moves; allow no moves to skip it.\n\n"
            "The layout is added to the open project, and saved beside the PDF with its layers. "
            "The report holds no single calls."
        )

    def inputs(self) -> list[Any]:
        return [
            *study_parameters(),
            parameters.text("SCENARIOS", tr("Scenarios to report on")),
            parameters.number(
                "MAX_MOVES", tr("Most moves to recommend for a single scenario"), 3, whole=True
            ),
            parameters.text("TITLE", tr("Title (empty: the study's name)")),
            parameters.text("CREDIT", tr("Credit for the data")),
            *zone_parameters(tr("Name places by these polygons, such as neighbourhoods")),
            *parameters.advanced(
                parameters.number("SECONDS", tr("Time limit (seconds)"), 5.0),
                parameters.number(
                    "ITERATIONS",
                    tr("Iterations, instead of a time limit (repeats exactly)"),
                    whole=True,
                ),
                parameters.number("SEED", tr("Random seed"), 0, whole=True),
                method_parameter(),
            ),
            parameters.output_file("OUTPUT", tr("Report"), "PDF (*.pdf)"),
        ]

    def work(self, run: Run) -> dict[str, Any]:
        study, progress = chosen_study(run), run.progress
        zones = chosen_zones(run, study)
        subject = replace(_subject(run, study), zones=zones.zoning if zones else None)
        subject = with_peak_and_night(subject, chosen_method(run), progress.part(0.4, 0.5))
        first = subject.first
        beside = today_beside_the_log(
            study, first.scenario, first.performance, chosen_method(run), progress.quiet()
        )
        progress.update(0.5, tr("Drawing the charts"))
        builder = ImportSystem() if "INPUT" in study.settings else BuildStudy()
        build = Settings(builder.create(), study.settings)
        title = (run.text("TITLE") or "").strip() or study.name
        credit = run.text("CREDIT") or data_credit(subject, build)
        document = compose(
            subject, title, credit, [build, Settings(self, run.settings())], beside, self.additions
        )
        progress.update(0.55, tr("Laying out the pages"))
        pdf = Path(run.destination("OUTPUT") or "").absolute()
        edition = publish(document, pdf, run.context.project(), progress.part(0.55, 1))
        is_temporary = Path(QgsProcessingUtils.tempFolder()) in pdf.parents
        answer = report_answer(
            subject,
            title,
            pdf,
            edition.project,
            edition.layout_name,
            is_temporary=is_temporary,
            beside=beside,
        )
        answer = replace(answer, warnings=[*answer.warnings, *(zones.notes if zones else ())])
        # The dock adopts a plan as a change to its current scenario.
        is_current = subject.first.name == study.scenario(run.text("SCENARIO")).name
        return run.finish(answer if is_current else replace(answer, proposals=()))


def _subject(run: Run, study: Study) -> Subject:
    current = study.scenario(run.text("SCENARIO")).name
    listed = listed_scenarios(study, run.text("SCENARIOS"))
    names = dict.fromkeys(listed or [study.baseline, current])
    in_order = sorted(names, key=lambda name: name != study.baseline)
    scenarios = [as_asked(run, study.scenario(name)) for name in in_order]
    method, progress = chosen_method(run), run.progress.part(0, 0.4)
    if len(scenarios) > 1:
        return compared(study, scenarios, current, method, progress)
    effort = Effort(
        run.number("SECONDS") or 0.0, run.integer("SEED") or 0, run.integer("ITERATIONS")
    )
    return searched(study, scenarios[0], run.integer("MAX_MOVES") or 0, effort, method, progress)
