"""hypercube:buildstudy"""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import Any

from ....core.study.recipe import Source
from ....core.text import tr
from ...answers.study import study_answer
from ...findings import Findings
from ...output.overwriting import replacement_warnings
from ...output.study_file import write_study
from .. import building, parameters
from ..algorithm import Algorithm
from ..demand_inputs import read_demand
from ..run import Run
from ..service_inputs import check_service_time_is_known
from ..site_inputs import read_all_sites
from ..sources import sources_of
from ..travel_inputs import read_travel


class BuildStudy(Algorithm):
    key = "buildstudy"
    makes_study = True

    def displayName(self) -> str:
        return tr("Build study")

    def description(self) -> str:
        return tr(
            "Turns districts, calls, roads and stations into a study: one GeoPackage with the "
            "call rates, travel times and today's fleet. The other algorithms work on it.\n\n"
            "The layers may be in any coordinate systems. Read the warnings in the log: they say "
            "what was assumed, repaired or left out. The study holds no addresses."
        )

    def inputs(self) -> list[Any]:
        return [*building.build_parameters(), *parameters.outputs(tr("Study"))]

    def prepareAlgorithm(self, parameters: Any, context: Any, feedback: Any) -> bool:
        super().prepareAlgorithm(parameters, context, feedback)
        run = Run(self, parameters, context, feedback)
        self.sources: dict[str, Source] = sources_of(run, run.destination("OUTPUT") or "")
        return True

    def work(self, run: Run) -> dict[str, Any]:
        output, progress, findings = run.destination("OUTPUT") or "", run.progress, Findings()
        # Processing calls a temporary file after its parameter.
        stem = Path(output).stem
        name = run.text("NAME") or (tr("Study") if stem == "OUTPUT" else stem)
        check_service_time_is_known(run)
        demand = read_demand(run, findings, progress.part(0, 0.35))
        progress.update(0.35, tr("Reading the stations"))
        places = read_all_sites(run, demand, findings)
        study = building.unrouted_study(run, name, demand, places, self.sources, findings)
        study = building.with_todays_shifts(run, study)  # before the slow part, in case of a slip
        routed = read_travel(run, demand, places.sites, findings, progress.part(0.37, 0.75))
        study = replace(study, travel=routed.travel, router=routed.router)
        takes_fleet = building.takes_fleet_from_log(run, demand)
        study = building.settled(run, study, findings, take_fleet=takes_fleet)
        progress.update(0.95, tr("Saving the study"))
        findings.warnings[:0] = replacement_warnings(output)
        study = study.with_findings(findings.summary, findings.warnings)
        return run.finish(study_answer(study, write_study(output, study, findings.sheets)))
