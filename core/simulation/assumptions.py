"""What a user may choose about a simulation of a study."""

from __future__ import annotations

from dataclasses import dataclass

from .stages import SHAPES

ARRIVALS = ("hourly", "constant", "replay")
ONE_STAGE = "one_stage"
TIMES = (*SHAPES, ONE_STAGE)


@dataclass(frozen=True)
class Assumptions:
    """By default, as close to the call log as the study allows. None means: from the log."""

    arrivals: str = "hourly"  # one of ARRIVALS
    times: str = "log"  # one of TIMES
    variation: float | None = None  # of lognormal and gamma times: standard deviation ÷ mean
    turnout_minutes: float | None = None  # the part of the set-up time in which the unit is busy
    on_scene_minutes: float | None = None
    transport_share: float | None = None
    handover_minutes: float | None = None
    restocking_minutes: float | None = None
    returns: bool | None = None  # whether a unit is busy until it is back at its site


AS_MODELLED = Assumptions("constant", ONE_STAGE)
