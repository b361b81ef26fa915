"""hypercube:backtest"""

from __future__ import annotations

import math
from typing import Any

from ....core.errors import InputError
from ....core.parsing.cells import parse_number_list
from ....core.study.file import save_parts
from ....core.text import tr
from ....core.trust.backtest import backtest
from ...answers.evaluation import method_choices, method_names
from ...answers.trust.backtest import backtest_answer
from .. import parameters
from ..algorithm import Algorithm
from ..run import Run
from ..study_inputs import chosen_study, modelling_parameters
from ..unit_stations import fit_parameter, read_unit_stations, unit_station_parameters


class BackTest(Algorithm):
    key = "backtest"

    def displayName(self) -> str:
        return tr("Back-test on the log")

    def description(self) -> str:
        return tr(
            "Tests whether the model can be trusted: fits it on the earlier days of the call "
            "log, predicts the later ones, and shows that against what happened.\n\n"
            "It compares workloads, response times and coverage, by call type, time of day and "
            "district, beside the naive forecast that nothing changes. The result is kept in "
            "the study for the report; nothing else changes."
        )

    def inputs(self) -> list[Any]:
        days = tr("Last days to predict (empty: a third)")
        return [
            parameters.input_file("STUDY", tr("Study"), parameters.GEOPACKAGES),
            parameters.number("TEST_DAYS", days, least=1, most=100_000, whole=True),
            parameters.choice("METHOD", tr("Method"), _methods()),
            *parameters.advanced(
                parameters.text("WITHIN", tr("Also compare the calls reached within (5, 8… min)")),
                parameters.flag("CALIBRATE", tr("Match the log on the earlier days"), True),
                fit_parameter(),
            ),
            *modelling_parameters(),
            *unit_station_parameters(),
            *parameters.outputs(tr("Maps and tables")),
        ]

    def work(self, run: Run) -> dict[str, Any]:
        path = run.text("STUDY") or ""
        study = chosen_study(run)
        figures = backtest(
            study,
            run.integer("TEST_DAYS"),
            stations=read_unit_stations(run),
            within_minutes=_minutes(run.text("WITHIN") or ""),
            fit=run.choice("FIT") if run.flag("CALIBRATE") else None,
            method=run.choice("METHOD"),
            progress=run.progress,
        )
        run.progress.check()
        try:
            save_parts(path, study, backtest=figures)
        except InputError as error:
            return run.deliver(backtest_answer(study, figures, not_kept=str(error)))
        run.wrote(path)
        return run.deliver(backtest_answer(study, figures))


def _methods() -> dict[str, str]:
    return {**method_choices(), "simulation": method_names()["simulation"]}


def _minutes(text: str) -> list[float]:
    minutes = parse_number_list(text)
    if not all(0 < value < math.inf for value in minutes):
        raise InputError(
            tr("“{text}” is not a list of minutes. Write it like 5, 8 or 7.5; 10.", text=text)
        )
    return sorted(set(minutes))
