"""The parameters with which algorithms pick a study, a scenario, and changes to it."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from ...core.hypercube.evaluation import METHODS
from ...core.scenario import Scenario
from ...core.study import Study
from ...core.text import tr
from ..evaluation import method_choices
from ..study.file import read_study, save_scenarios
from . import parameters
from .algorithm import Call


def study_parameters() -> list[Any]:
    return [
        parameters.input_file("STUDY", tr("Study"), parameters.GEOPACKAGES),
        parameters.text("SCENARIO", tr("Scenario (empty: the baseline)")),
        parameters.text("PERIOD", tr("Period (empty: the scenario's)")),
        parameters.number(
            "THRESHOLD",
            tr("Response standard in minutes (empty: each call type's own)"),
            least=0.01,
        ),
        parameters.number(
            "DEMAND_FACTOR", tr("Demand factor (1.2 means 20% more calls)"), 1.0, least=0.01
        ),
    ]


def chosen_scenario(call: Call) -> tuple[Study, Scenario]:
    """The study, and its scenario as the parameters change it."""
    study = read_study(call.text("STUDY") or "")
    return study, as_asked(call, study.scenario(call.text("SCENARIO")))


def as_asked(call: Call, scenario: Scenario) -> Scenario:
    """With the period, the demand factor and the standard that the parameters give."""
    scenario = replace(
        scenario,
        period=call.text("PERIOD") or scenario.period,
        demand_factor=scenario.demand_factor * (call.number("DEMAND_FACTOR") or 1.0),
    )
    return scenario.with_standard(call.number("THRESHOLD"))


def method_parameter() -> Any:
    return parameters.choice("METHOD", tr("Method"), method_choices())


def chosen_method(call: Call) -> str:
    return call.choice("METHOD", METHODS)


def save_as_parameter() -> Any:
    return parameters.text("SAVE_AS", tr("Keep the result in the study, as a scenario named"))


def save_if_asked(call: Call, scenario: Scenario) -> None:
    name = (call.text("SAVE_AS") or "").strip()
    if name:
        save_scenarios(call.text("STUDY") or "", add=[replace(scenario, name=name)])
