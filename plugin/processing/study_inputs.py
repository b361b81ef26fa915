"""The parameters with which algorithms pick a study, a scenario, and changes to it."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import Any

from ...core.errors import InputError
from ...core.scenario import Scenario
from ...core.study import Study
from ...core.text import tr
from ..evaluation import method_choices
from ..study.file import add_scenarios, read_study
from ..study.rescue import rescue
from ..what_if import WhatIf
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
    if _saved_name(call) == study.baseline:
        raise InputError(
            tr(
                "“{name}” is the baseline, with which the other scenarios are compared. Keep the "
                "result under another name.",
                name=study.baseline,
            )
        )
    return study, as_asked(call, study.scenario(call.text("SCENARIO")))


def as_asked(call: Call, scenario: Scenario) -> Scenario:
    """With the period, the demand factor and the standard that the parameters give."""
    return _what_if(call).applied_to(scenario)


def _what_if(call: Call) -> WhatIf:
    factor = call.number("DEMAND_FACTOR") or 1.0
    return WhatIf(call.number("THRESHOLD"), factor, call.text("PERIOD"))


def method_parameter() -> Any:
    return parameters.choice("METHOD", tr("Method"), method_choices())


def chosen_method(call: Call) -> str:
    return call.choice("METHOD")


def save_as_parameter() -> Any:
    return parameters.text("SAVE_AS", tr("Keep the result in the study, as a scenario named"))


def save_if_asked(call: Call, study: Study, *plans: Scenario, by_name: bool = False) -> None:
    """Without the run's period, demand factor and standard, so that they compare with the rest.

    `by_name` tells several plans apart by adding their own names.
    """
    name = _saved_name(call)
    if not name:
        return
    asked, what_if = study.scenario(call.text("SCENARIO")), _what_if(call)
    kept = [
        replace(what_if.lifted_from(plan, asked), name=f"{name}: {plan.name}" if by_name else name)
        for plan in plans
    ]
    path = Path(call.text("STUDY") or "")
    warnings = [tr("There is no plan to keep, so “{name}” was not saved.", name=name)]
    try:
        warnings = add_scenarios(path, kept, study) if kept else warnings
    except InputError as error:
        raise InputError(f"{error} {rescue(path, study, kept)}") from error
    for warning in warnings:
        call.feedback.pushWarning(warning)


def _saved_name(call: Call) -> str:
    return (call.text("SAVE_AS") or "").strip() if call.has("SAVE_AS") else ""
