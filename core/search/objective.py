"""What a search aims at, as one figure of a `Performance`."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, Union

import numpy as np

from ..arguments import check_kind, real
from ..arrays import Bools, Floats, ratio, weighted_mean
from ..dispatch.ranks import own_areas
from ..errors import InputError
from ..measures import Measure, measure
from ..naming import call_type_name
from ..performance import Performance
from ..system import CallType, System, travel_of
from ..text import listing, tr

# Scripts choose by position, so only ever append.
_OBJECTIVES = (
    "mean_travel",
    "mean_response",
    "coverage",
    "worst_atom",
    "workload_balance",
    "outside_share",
)
_MOST_WEIGHT = 1e30  # so that their sum is still a number


def measure_names() -> dict[str, str]:
    return {key: measure(key).name for key in _OBJECTIVES}


def usual_aim(call_types: Sequence[CallType]) -> str:
    """Calls reached in time, if every call type has a standard."""
    has_standard = all(kind.standard_minutes is not None or kind.at_base for kind in call_types)
    return "coverage" if has_standard else "mean_response"


@dataclass(frozen=True)
class Objective:
    """One measure, or a weighted mix in which each counts relative to its starting value."""

    weights: Mapping[str, float]  # key of `measure_names` → weight
    type_weights: Mapping[str, float] = field(default_factory=dict)  # call type → weight; else 1
    scales: Mapping[str, float] = field(default_factory=dict)  # set by `relative_to`

    @property
    def measures(self) -> tuple[str, ...]:
        return tuple(name for name, weight in self.weights.items() if weight > 0)

    @property
    def key(self) -> str:
        return self.measures[0] if len(self.measures) == 1 else "mix"

    @property
    def shown_as(self) -> Measure:
        return measure(self.key)

    @property
    def factors(self) -> dict[str, float]:
        """What each measure's cost is multiplied by."""
        total = sum(self.weights.values())
        return {m: self.weights[m] / total / self.scales.get(m, 1.0) for m in self.measures}

    def relative_to(self, start: Performance) -> Objective:
        if self.key != "mix" or self.scales:
            return self
        costs = {name: self._cost_of(name, start) for name in self.measures}
        return replace(self, scales={name: max(cost, 1e-3) for name, cost in costs.items()})

    def cost(self, performance: Performance) -> float:
        """Lower is better."""
        return sum(f * self._cost_of(name, performance) for name, f in self.factors.items())

    def value(self, cost: float) -> float:
        """The cost as users know it: coverage, unlike the rest, should be high."""
        return 1 - cost if self.key == "coverage" else cost

    def text(self, cost: float) -> str:
        return self.shown_as.text(self.value(cost), 2)

    def call_weights(self, system: System) -> Floats:
        """Call types × atoms: the share of the objective that rests on these calls."""
        by_type = [0 if k.at_base else self.type_weights.get(k.id, 1) for k in system.call_types]
        weights = system.rates * np.array(by_type, dtype=float)[:, None]
        return weights / max(weights.sum(), 1e-300)

    def atom_minutes(self, performance: Performance) -> Floats:
        """Each atom's mean response; NaN where it has no calls that count."""
        minutes, served = self._served(performance, "mean_response")
        known = ~np.isnan(minutes)
        sums = np.array([np.where(known, minutes, 0.0) * served, known * served]).sum(axis=1)
        cells = performance.system.cells if performance.by_cell else None
        return ratio(*(sums if cells is None else cells.summed(sums)))

    def _cost_of(self, name: str, performance: Performance) -> float:
        if name == "coverage":
            weights = self.call_weights(performance.system)
            return 1 - float(weighted_mean(performance.calls.coverage, weights))
        if name == "worst_atom":
            return float(np.nanmax(self.atom_minutes(performance)))
        if name == "workload_balance":
            return float(performance.workload.std())
        if name == "outside_share":
            return self._outside_share(performance.fine)
        return float(weighted_mean(*self._served(performance, name)))

    def _served(self, performance: Performance, name: str) -> tuple[Floats, Floats]:
        """Minutes and weights by cell. Calls with no unit listed count as the longest trip."""
        whole, performance = performance.system, performance.fine
        system, minutes = performance.system, getattr(performance.calls, name)
        weights = self.call_weights(system)
        served = weights * (1 - np.nan_to_num(performance.calls.p_loss))
        unlisted = unlisted_cells(performance)
        if unlisted.any():
            setup = max(kind.setup_minutes for kind in system.call_types)
            longest = travel_of(whole.fine).minutes.max() * system.travel_factors.max() + setup
            minutes = np.where(unlisted, longest, minutes)
            served = np.where(unlisted, weights, served)
        return minutes, served

    def _outside_share(self, performance: Performance) -> float:
        weights = self.call_weights(performance.system)
        trips = np.einsum("ta,tau->au", weights, np.nan_to_num(performance.dispatch))
        return float(trips[~own_areas(performance.system)].sum() / max(trips.sum(), 1e-300))


Aim = Union[str, Mapping[str, float], Objective]


def unlisted_cells(performance: Performance) -> Bools:
    """Call types × atoms: whether no unit may be sent."""
    return performance.calls.p_loss > 1 - 1e-9


def checked_objective(aim: Aim, system: System) -> Objective:
    if not isinstance(aim, Objective):
        aim = Objective(_by_name(aim, "objective"))
    check_kind(aim.type_weights, "type_weights", dict)
    type_weights = _by_name(aim.type_weights, "type_weights")
    aim = replace(aim, weights=_by_name(aim.weights, "weights"), type_weights=type_weights)
    _check_weights(aim.weights, list(measure_names()))
    _check_weights(aim.type_weights, [kind.id for kind in system.call_types])
    travel_of(system)
    counted = aim.call_weights(system).any(axis=1)
    if not aim.measures or not counted.any():
        raise InputError(
            tr("Nothing counts in this search. Give a figure and a call type a weight above 0.")
        )
    for kind, counts in zip(system.call_types, counted):
        if counts and kind.standard_minutes is None and "coverage" in aim.measures:
            raise InputError(
                tr(
                    "Without a response standard for “{type}”, the calls reached in time cannot be "
                    "counted. Set a standard in minutes, or improve the mean response instead.",
                    type=call_type_name(kind.id),
                )
            )
    return aim


def _by_name(weights: Any, argument: str) -> dict[str, float]:
    """Of a mapping, of pairs, or of one name alone."""
    try:
        named = {weights: 1.0} if isinstance(weights, str) else dict(weights)
    except (TypeError, ValueError):
        check_kind(weights, argument, str, dict)
        raise
    return {str(name): weight for name, weight in named.items()}


def _check_weights(weights: Mapping[str, float], known: list[str]) -> None:
    for name, weight in weights.items():
        if name not in known:
            raise InputError(
                tr(
                    "A weight is given for “{name}”, which is unknown. Choose from: {names}.",
                    name=name,
                    names=listing(known, 20),
                )
            )
        if not 0 <= real(weight) <= _MOST_WEIGHT:
            raise InputError(
                tr("The weight of “{name}” must be 0 or more, and at most 10³⁰.", name=name)
            )
