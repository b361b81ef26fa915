"""hypercube:calibratetravel"""

from __future__ import annotations

from dataclasses import fields
from typing import Any

from ....core.errors import InputError
from ....core.study.file import read_study, save_parts
from ....core.study.study import Study
from ....core.text import tr
from ....core.trust.travel_calibration import calibrate_travel, uncalibrated
from ...answers.trust.travel_calibration import calibration_answer, undone_answer
from .. import parameters
from ..algorithm import Algorithm
from ..run import Run
from ..unit_stations import read_unit_stations, unit_station_parameters


class CalibrateTravel(Algorithm):
    key = "calibratetravel"

    def displayName(self) -> str:
        return tr("Calibrate travel times")

    def description(self) -> str:
        return tr(
            "Fits the study's travel times to the trips in the call log. This changes the study, "
            "for every scenario; it can be undone here.\n\n"
            "It finds a fixed part, a factor on road time and the spread around them, with "
            "further factors for road classes and periods that clearly differ. Running it again "
            "starts afresh."
        )

    def inputs(self) -> list[Any]:
        return [
            parameters.input_file("STUDY", tr("Study"), parameters.GEOPACKAGES),
            parameters.flag("UNDO", tr("Undo: go back to the times as built")),
            *unit_station_parameters(),
            *parameters.outputs(tr("Tables")),
        ]

    def work(self, run: Run) -> dict[str, Any]:
        path = run.text("STUDY") or ""
        study = read_study(path)
        if run.flag("UNDO"):
            if study.calibration is None:
                raise InputError(
                    tr("The study's travel is not calibrated, so there is nothing to undo.")
                )
            changed, answer = uncalibrated(study, run.progress), undone_answer()
        else:
            found = calibrate_travel(study, read_unit_stations(run), run.progress)
            changed, answer = found.study, calibration_answer(found)
        run.progress.check()
        parts = {part.name: getattr(changed, part.name) for part in fields(Study)}
        save_parts(path, study, **{k: v for k, v in parts.items() if v is not getattr(study, k)})
        run.wrote(path)
        return run.deliver(answer)
