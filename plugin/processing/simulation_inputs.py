"""The parameters that say what a simulation assumes."""

from __future__ import annotations

from typing import Any

from ...core.simulation.assumptions import ARRIVALS, TIMES, Assumptions
from ...core.text import tr
from . import parameters as p
from .run import Run

_RETURNS = {"log": None, "yes": True, "no": False}


def assumption_parameters() -> list[Any]:
    arrivals = (tr("By hour and weekday"), tr("At a constant rate"), tr("Replayed from the log"))
    times = (
        tr("Drawn from the log"),
        tr("Exponential"),
        tr("Lognormal"),
        tr("Gamma"),
        tr("One stage, as in the model"),
    )
    return [
        p.choice("ARRIVALS", tr("Calls arrive"), dict(zip(ARRIVALS, arrivals))),
        p.choice("STAGE_TIMES", tr("Times of a call's stages"), dict(zip(TIMES, times))),
    ]


def stage_parameters() -> list[Any]:
    returns = (tr("As the log suggests"), tr("Yes"), tr("No"))
    return [
        p.number("TURNOUT_MINUTES", tr("Minutes of the set-up that are turn-out (empty: the log)")),
        p.number("ON_SCENE_MINUTES", tr("Minutes on scene (empty: from the service time)")),
        p.number("TRANSPORT_SHARE", tr("Share taken to hospital, 0 to 1 (empty: the log)"), most=1),
        p.number("HANDOVER_MINUTES", tr("Minutes of handover at hospital (empty: the log)")),
        p.number("RESTOCKING_MINUTES", tr("Minutes of restocking (empty: the log)")),
        p.choice("RETURN_TRIP", tr("Busy until back at base"), dict(zip(_RETURNS, returns))),
        p.number(
            "VARIATION",
            tr("Standard deviation ÷ mean of lognormal and gamma times (empty: the log)"),
            most=5,
        ),
    ]


def chosen_assumptions(run: Run) -> Assumptions:
    return Assumptions(
        arrivals=run.choice("ARRIVALS"),
        times=run.choice("STAGE_TIMES"),
        variation=run.number("VARIATION"),
        turnout_minutes=run.number("TURNOUT_MINUTES"),
        on_scene_minutes=run.number("ON_SCENE_MINUTES"),
        transport_share=run.number("TRANSPORT_SHARE"),
        handover_minutes=run.number("HANDOVER_MINUTES"),
        restocking_minutes=run.number("RESTOCKING_MINUTES"),
        returns=_RETURNS[run.choice("RETURN_TRIP")],
    )
