"""hypercube:calibratetravel"""

from __future__ import annotations

from dataclasses import fields
from typing import Any

from ....core.errors import InputError
from ....core.study.file import read_study, save_parts
from ....core.study.move_up import at_fixed_sites
from ....core.study.study import Study
from ....core.text import tr
from ....core.trust.matching.match import match_log
from ....core.trust.travel_calibration import calibrate_travel, uncalibrated
from ...answers.trust.match import match_answer
from ...answers.trust.travel_calibration import calibration_answer, undone_answer
from .. import parameters
from ..algorithm import Algorithm
from ..run import Run
from ..unit_stations import fit_parameter, read_unit_stations, unit_station_parameters


class CalibrateTravel(Algorithm):
    key = "calibratetravel"

    def displayName(self) -> str:
        return tr("Match the log")

    def description(self) -> str:
        return tr(
            "Fits the study's travel times, workloads and hours on duty to its call log. This "
            "changes every scenario of the study, and can be undone here.\n\n"
            "Build study does the same by default: it fits trips by length, call type, hour and "
            "area, and set-up and service times. Run it again after you correct today's fleet. "
            "It always starts afresh."
        )

    def inputs(self) -> list[Any]:
        return [
            parameters.input_file("STUDY", tr("Study"), parameters.GEOPACKAGES),
            parameters.flag("FLEET_FROM_LOG", tr("Take the fleet from the log too")),
            parameters.flag("UNDO", tr("Undo: go back to the study without it")),
            *parameters.advanced(fit_parameter()),
            *unit_station_parameters(),
            *parameters.outputs(tr("Tables")),
        ]

    def work(self, run: Run) -> dict[str, Any]:
        path = run.text("STUDY") or ""
        study = read_study(path)
        if run.flag("UNDO"):
            if study.calibration is None:
                raise InputError(
                    tr("The study is not matched to its log, so there is nothing to undo.")
                )
            changed, answer = uncalibrated(study, run.progress), undone_answer()
        elif run.choice("FIT") == "match":
            matched = match_log(
                study,
                read_unit_stations(run),
                take_fleet=run.flag("FLEET_FROM_LOG"),
                progress=run.progress,
            )
            changed, answer = matched.study, match_answer(matched)
        else:
            found = calibrate_travel(study, read_unit_stations(run), run.progress)
            changed, answer = found.study, calibration_answer(found)
        if not run.flag("UNDO"):
            run.notes.extend(at_fixed_sites(study.scenario())[1])
        run.progress.check()
        parts = {part.name: getattr(changed, part.name) for part in fields(Study)}
        save_parts(path, study, **{k: v for k, v in parts.items() if v is not getattr(study, k)})
        run.wrote(path)
        return run.deliver(answer)
