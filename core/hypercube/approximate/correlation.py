"""How strongly units are busy together, and what that means for a call on its way down a list.

A busy unit passes its calls to its neighbours. Taking each unit's inflow as linear in the states
of the others gives a Lyapunov equation for their covariances.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import Floats, row_kinds
from .lists import Lists

_DOUBLINGS = 5
_SUREST = 0.98
# Evidence from many units overlaps, so it adds up less than fully. These three were fitted to
# simulations of 8 to 140 units; `tools/benchmark refit` fits them afresh.
GAIN = 1.14
SATURATION = 0.15
OVERLAP = 2.0


@dataclass(frozen=True, eq=False)
class Flows:
    """Calls per hour."""

    at_once: Floats  # by unit
    from_queue: Floats  # by unit
    passed_on: Floats  # units × units: those that i takes because j is busy
    passed_out: Floats  # by unit: those lost because it is busy
    together: Floats | None = None  # units × units: those to which both are sent


def busy_evidence(workload: Floats, correlation: Floats) -> Floats:
    """units × units: how much the log odds that i is busy rise, given that j is."""
    root_odds = np.sqrt(workload / (1 - workload))
    scaled = correlation / root_odds
    less_free = np.minimum(scaled * root_odds[:, None], _SUREST)
    return np.log((1 + scaled / root_odds[:, None]) / (1 - less_free))


def busy_given(workload: Floats, evidence: Floats) -> Floats:
    """The chance that a unit is busy, given the summed evidence of other units that are."""
    shift = GAIN * evidence / (1 + SATURATION * evidence)
    return workload / (workload + (1 - workload) * np.exp(-shift))


def novelty(workload: Floats, evidence: Floats) -> Floats:
    """The share of what one of those units tells that the others have not told already."""
    return 1 / (1 + OVERLAP * evidence * workload)


class Coupling:
    def __init__(self, lists: Lists) -> None:
        _, group = row_kinds(lists.ranks.T)
        twins = group[:, None] == group
        self._twins = twins.astype(float) if twins.sum() > len(group) else None
        self._others = 1 - np.eye(len(group))
        if self._twins is not None:
            self._twin_pairs = np.maximum(self._twins @ self._others @ self._twins, 1)

    def drift(
        self, flows: Flows, workload: Floats, correlation: Floats, service_rates: Floats
    ) -> Floats:
        """units × units: how the rate at which i gets busier depends on whether j is busy."""
        passed = self._evened(flows.passed_on)
        heirs = passed / (passed.sum(axis=0) + flows.passed_out + 1e-300)
        deviation = np.sqrt(workload * (1 - workload))
        # The inflow that a unit forgoes by being busy, from its exact covariance with its state.
        alone = np.maximum(flows.at_once / (1 - workload) - flows.from_queue / workload, 0.0)
        together = heirs * correlation
        identity = np.eye(len(workload))
        forgone = np.linalg.solve(identity - together, alone * deviation) / deviation
        return heirs * forgone - identity * (forgone + service_rates)

    def correlation(self, drift: Floats, flows: Flows) -> Floats:
        noise = 2 * flows.at_once + 1e-12
        if flows.together is not None:
            noise = np.diag(noise) + self._evened(flows.together)
        covariance = _lyapunov(drift, noise)
        deviation = np.sqrt(covariance.diagonal())
        return covariance / deviation / deviation[:, None] * self._others

    def _evened(self, by_pair: Floats) -> Floats:
        """Tied units stand in an arbitrary order in the lists, which must not show."""
        by_pair = by_pair * self._others
        if self._twins is None:
            return by_pair
        return self._twins @ by_pair @ self._twins / self._twin_pairs * self._others


def _lyapunov(drift: Floats, noise: Floats) -> Floats:
    """C with drift·C + C·driftᵀ + noise = 0, by Smith's doubling: far quicker than Schur.

    A noise with one axis is the diagonal.
    """
    decay = -drift.diagonal()
    shift = np.sqrt(decay.min() * decay.max() / 2)
    identity = np.eye(len(drift))
    inverse = np.linalg.inv(shift * identity - drift)
    step = 2 * shift * inverse - identity
    covariance = 2 * shift * (inverse * noise if noise.ndim == 1 else inverse @ noise) @ inverse.T
    for _ in range(_DOUBLINGS):
        covariance += step @ covariance @ step.T
        step = step @ step
    return covariance
