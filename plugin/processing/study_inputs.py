"""The parameters with which algorithms pick a study, a scenario, and changes to it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from ...core.errors import InputError
from ...core.study.file import add_scenarios, read_study
from ...core.study.modelling import Modelling
from ...core.study.move_up import at_fixed_sites
from ...core.study.scenario import Scenario
from ...core.study.study import Study
from ...core.study.what_if import WhatIf
from ...core.text import tr
from ..answers.answer import Answer
from ..answers.evaluation import dispatch_choices, hours_choices, method_choices
from ..output.rescue import rescue
from . import parameters
from .run import Run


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
        *modelling_parameters(),
    ]


def modelling_parameters() -> list[Any]:
    return parameters.advanced(
        parameters.choice("HOURS", tr("Hours"), hours_choices()),
        parameters.choice("DISPATCH_BY", tr("The nearest unit is chosen"), dispatch_choices()),
    )


def chosen_study(run: Run) -> Study:
    modelling = Modelling(run.choice("HOURS"), run.choice("DISPATCH_BY"))
    return replace(read_study(run.text("STUDY") or ""), modelling=modelling)


def chosen_scenario(run: Run) -> tuple[Study, Scenario]:
    """The study, and its scenario as the parameters change it."""
    study = chosen_study(run)
    if _saved_name(run) == study.baseline:
        raise InputError(
            tr(
                "“{name}” is the baseline, with which the other scenarios are compared. Keep the "
                "result under another name.",
                name=study.baseline,
            )
        )
    return study, as_asked(run, study.scenario(run.text("SCENARIO")))


def chosen_fixed_scenario(run: Run) -> tuple[Study, Scenario]:
    """For a question about fixed sites. The answer will say if that sets a move-up aside."""
    study, scenario = chosen_scenario(run)
    fixed, notes = at_fixed_sites(scenario)
    run.notes.extend(notes)
    return study, fixed


def as_asked(run: Run, scenario: Scenario) -> Scenario:
    """With the period, the demand factor and the standard that the parameters give."""
    return _what_if(run).applied_to(scenario)


def _what_if(run: Run) -> WhatIf:
    factor = run.number("DEMAND_FACTOR") or 1.0
    return WhatIf(run.number("THRESHOLD"), factor, run.text("PERIOD"))


def method_parameter() -> Any:
    return parameters.choice("METHOD", tr("Method"), method_choices())


def chosen_method(run: Run) -> str:
    return run.choice("METHOD")


def save_as_parameter() -> Any:
    return parameters.text("SAVE_AS", tr("Keep the result in the study, as a scenario named"))


def deliver_and_keep(
    run: Run, study: Study, answer: Answer, *plans: Scenario, by_name: bool = False
) -> dict[str, Any]:
    """Keeps the plans if SAVE_AS asks. `by_name` tells several apart by adding their own names."""
    try:
        return run.deliver(answer)
    finally:  # a long search is not lost with an output that cannot be written
        if name := _saved_name(run):
            _keep(run, study, plans, name, by_name)


def _keep(run: Run, study: Study, plans: Sequence[Scenario], name: str, by_name: bool) -> None:
    """Without the run's period, demand factor and standard, so that they compare with the rest."""
    asked, what_if = study.scenario(run.text("SCENARIO")), _what_if(run)
    kept = [
        replace(what_if.lifted_from(plan, asked), name=f"{name}: {plan.name}" if by_name else name)
        for plan in plans
    ]
    path = Path(run.text("STUDY") or "")
    if not kept:
        run.feedback.pushWarning(
            tr("There is no plan to keep, so “{name}” was not saved.", name=name)
        )
        return
    try:
        warnings = add_scenarios(path, kept, study)
    except InputError as error:
        raise InputError(f"{error} {rescue(path, study, kept)}") from error
    run.wrote(path)
    for warning in warnings:
        run.feedback.pushWarning(warning)


def _saved_name(run: Run) -> str:
    return (run.text("SAVE_AS") or "").strip() if run.has("SAVE_AS") else ""
