"""The stages of a call, and how their times vary."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Floats
from ..system import CallType

SHAPES = ("log", "exponential", "lognormal", "gamma")


@dataclass(frozen=True, eq=False)
class Duration:
    minutes: float = 0.0  # the mean
    shape: str = "exponential"  # one of SHAPES
    variation: float = 1.0  # standard deviation ÷ mean, for lognormal and gamma; 0 is constant
    logged: Floats | None = None  # for "log": the times to draw from, divided by their mean
    stretches: bool = False  # whether a unit's pace multiplies it

    def draw(self, count: int, rng: np.random.Generator) -> Floats:
        if self.minutes == 0 or self.variation == 0:
            return np.full(count, float(self.minutes))
        if self.shape == "log" and self.logged is not None:
            return self.minutes * rng.choice(self.logged, count)
        if self.shape == "lognormal":
            return self.minutes * lognormal(np.sqrt(np.log1p(self.variation**2)), count, rng)
        if self.shape == "gamma":
            return rng.gamma(self.variation**-2, self.minutes * self.variation**2, count)
        return rng.exponential(self.minutes, count)


@dataclass(frozen=True, eq=False)
class Stages:
    """Those of one call type. Driving comes from the travel times."""

    handling: Duration = Duration()  # before any unit is asked
    turnout: Duration = Duration()
    on_scene: Duration = Duration()
    transport_share: float = 0.0
    to_hospital: Duration = Duration()  # only where the trip cannot be routed
    handover: Duration = Duration()
    restocking: Duration = Duration()
    is_one_setup: bool = False  # turn-out is then long or short as that call's handling is

    @property
    def work_minutes(self) -> float:
        """From arrival on."""
        carrying = self.to_hospital.minutes + self.handover.minutes
        return self.on_scene.minutes + self.transport_share * carrying + self.restocking.minutes

    def with_work(self, minutes: float) -> Stages:
        def scaled(stage: Duration) -> Duration:
            return replace(stage, minutes=stage.minutes * minutes / self.work_minutes)

        return replace(
            self,
            on_scene=scaled(self.on_scene),
            to_hospital=scaled(self.to_hospital),
            handover=scaled(self.handover),
            restocking=scaled(self.restocking),
        )


def single_stage(kind: CallType) -> Stages:
    """As the hypercube model has it: the unit's pace is its whole mean service time."""
    setup = Duration(kind.setup_minutes, "log", logged=np.array(kind.setup_multiples))
    return Stages(
        setup, on_scene=Duration(1.0 if kind.at_base else kind.service_factor, stretches=True)
    )


def lognormal(spread: float, count: int, rng: np.random.Generator) -> Floats:
    """With a mean of one; `spread` is the standard deviation of the logarithm."""
    return rng.lognormal(-(spread**2) / 2, spread, count) if spread else np.ones(count)
