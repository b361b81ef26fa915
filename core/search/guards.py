"""What a plan must not make worse, and the floors that a planner sets. docs/search.md has both."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..arrays import Floats, weighted_mean
from ..chance import chance_margin
from ..dispatch.right_type import right_types
from ..errors import InputError
from ..measures import CLOSE_MINUTES, Measure, measure
from ..naming import call_type_name
from ..performance import Performance
from ..planning.constraints import Constraints
from ..system import System
from ..text import tr

# In points for a share, and relative for a time. Smaller changes are within the models' error.
TOLERANCES = {
    "p_loss": 0.001,
    "mean_response": 0.01,
    "coverage": 0.005,
    "right_type_share": 0.005,
    "right_type_response": 0.01,
}
RIGHT_TYPE = ("right_type_share", "right_type_response")
_LEAST_AMISS = 0.01  # keeps the proportion of two tiny figures near one
_MARGIN = 0.0005
_SHORTEST_MINUTES = 0.1  # against which a change in a time is measured


@dataclass(frozen=True, eq=False)
class Limit:
    """The worst that a measure may be: for all calls, for one type's, or in every atom."""

    measure: Measure
    bound: Any  # a number, or one for each atom
    call_type: int | None = None
    by_atom: bool = False

    def values(self, performance: Performance) -> Any:
        """NaN for an atom with no calls."""
        if not self.by_atom:
            return self.measure.of(performance, self.call_type)
        has_calls = performance.system.rates[performance.travels].any(axis=0)
        return np.where(has_calls, getattr(performance.by_atom, self.measure.key), np.nan)

    def excess(self, performance: Performance) -> Floats:
        return self.beyond(self.values(performance))

    def beyond(self, values: Any) -> Floats:
        """How far beyond the bound: as a share of the calls, or of the time allowed."""
        beyond = np.asarray(values - self.bound)
        if not self.measure.is_share:
            beyond = beyond / np.maximum(self.bound, _SHORTEST_MINUTES)
        return np.fmax((-beyond if self.measure.more_is_better else beyond) - 1e-12, 0.0)

    def loosened(self, room: float) -> Limit:
        if not self.measure.is_share:
            return replace(self, bound=self.bound * (1 + room))
        return replace(self, bound=self.bound + (-room if self.measure.more_is_better else room))

    def as_seen(self, rough: Performance, true: Performance) -> Limit:
        """For a rough method, given its figures and the true ones of the same plan.

        Its error is taken to be in proportion to what is amiss: the calls late, or the minutes.
        """
        perfect = 1 + _LEAST_AMISS if self.measure.more_is_better else -_LEAST_AMISS
        factor = (self.values(rough) - perfect) / (self.values(true) - perfect)
        return replace(
            self, bound=perfect + (self.bound - perfect) * np.nan_to_num(factor, nan=1.0)
        )

    def worst(self, performance: Performance) -> float:
        return float(
            (np.nanmin if self.measure.more_is_better else np.nanmax)(self.values(performance))
        )

    def name(self, system: System) -> str:
        """As it stands within a sentence."""
        name = self.measure.name.lower()
        if self.call_type is None:
            return name
        kind = call_type_name(system.call_types[self.call_type].id)
        return tr("{measure} for “{type}” calls", measure=name, type=kind)


@dataclass(frozen=True)
class Setback:
    key: str
    call_type: str | None
    before: float
    after: float
    text: str

    def to_dict(self) -> dict[str, Any]:
        values = {"before": self.before, "after": self.after}
        return {"measure": self.key, "call_type": self.call_type, **values}


@dataclass(frozen=True, eq=False)
class Guards:
    kept: tuple[Limit, ...] = ()  # today's figures, less the tolerance
    floors: tuple[Limit, ...] = ()  # which today may not meet, and so come second

    @classmethod
    def of(cls, today: Performance, constraints: Constraints) -> Guards:
        """A floor on the right type that lies below today's takes the place of both figures."""
        floors = tuple(floors_of(today, constraints))
        lower = {f.call_type for f in floors if not (f.by_atom or f.excess(today))}
        kept = [
            limit
            for limit in _todays_limits(today)
            if limit.measure.key not in RIGHT_TYPE or limit.call_type not in lower
        ]
        return cls(() if constraints.allow_worse else tuple(kept), floors)

    @property
    def limits(self) -> tuple[Limit, ...]:
        return self.kept + self.floors

    def as_seen(self, rough: Performance, true: Performance) -> Guards:
        both = (self.kept, self.floors)
        return Guards(*(tuple(limit.as_seen(rough, true) for limit in own) for own in both))

    def tightened(self) -> Guards:
        """By a little, to aim within them."""
        both = (self.kept, self.floors)
        return Guards(*(tuple(limit.loosened(-_MARGIN) for limit in own) for own in both))


def total_excess(limits: Sequence[Limit], performance: Performance) -> float:
    return float(sum(limit.excess(performance).sum() for limit in limits))


def setbacks(before: Performance, after: Performance) -> list[Setback]:
    """What is worse beyond the tolerance, and beyond chance."""
    system = before.system
    found = []
    for limit in _todays_limits(before):
        old, new, shown = limit.values(before), limit.values(after), limit.measure
        if math.isnan(new) and shown.key == RIGHT_TYPE[0] and limit.call_type is not None:
            new = _share_by_former_rule(system, after, limit.call_type)
        if limit.beyond(new) and not abs(new - old) <= chance_margin(before, after, limit.values):
            decimals = 2 if abs(new - old) < CLOSE_MINUTES else 1
            text = tr(
                "{measure}, from {before} to {after}",
                measure=limit.name(system),
                before=shown.text(old, decimals),
                after=shown.text(new, decimals),
            )
            kind = None if limit.call_type is None else system.call_types[limit.call_type].id
            found.append(Setback(shown.key, kind, old, new, text))
    return found


def _share_by_former_rule(former: System, after: Performance, call_type: int) -> float:
    """Of the calls that get what was their right type, where the rule no longer prefers it."""
    wanted = right_types(former)[call_type] or ()
    sent = after.dispatch[call_type] @ [unit.type in wanted for unit in after.system.units]
    return float(weighted_mean(np.minimum(sent, 1), after.system.rates[call_type]))


def floor_figures(
    plan: Performance, constraints: Constraints, unfloored: Performance | None
) -> list[dict[str, Any]]:
    """For a summary: each floor, and how the plan and the best plan without the floors fare."""
    system = plan.system
    return [
        {
            "measure": floor.measure.key,
            "call_type": None if floor.call_type is None else system.call_types[floor.call_type].id,
            "floor": floor.bound,
            "met": not floor.excess(plan).any(),
            "worst": floor.worst(plan),
            "worst_without": unfloored and floor.worst(unfloored),
        }
        for floor in floors_of(plan, constraints)
    ]


def _todays_limits(today: Performance) -> Iterator[Limit]:
    types = types_with_calls(today.system)
    for key, tolerance in TOLERANCES.items():
        subjects: list[int | None] = [*types] if key in RIGHT_TYPE else [None]
        if key == "coverage" and len(types) > 1:
            subjects += types
        shown = measure(key)
        for subject in subjects:
            if math.isfinite(value := shown.of(today, subject)):
                yield Limit(shown, value, subject).loosened(tolerance)


def floors_of(today: Performance, asked: Constraints) -> Iterator[Limit]:
    for key, bound in zip(RIGHT_TYPE, (asked.min_right_type_share, asked.max_right_type_minutes)):
        if bound is not None:
            limits = (Limit(measure(key), bound, at) for at in types_with_calls(today.system))
            known = [limit for limit in limits if math.isfinite(limit.values(today))]
            if not known and bound > 0:
                raise InputError(
                    tr(
                        "No call type falls back on another type of unit, so there is no “right "
                        "type” to require. Leave that empty."
                    )
                )
            yield from known
    if asked.min_atom_coverage:
        if math.isnan(today.coverage):
            raise InputError(
                tr("A requirement on the calls reached in time needs a response standard. Set one.")
            )
        yield Limit(measure("coverage"), asked.min_atom_coverage, by_atom=True)
    if asked.max_atom_minutes is not None:
        yield Limit(measure("mean_response"), asked.max_atom_minutes, by_atom=True)


def types_with_calls(system: System) -> list[int]:
    kinds = zip(system.call_types, system.rates)
    return [at for at, (kind, rates) in enumerate(kinds) if rates.any() and not kind.at_base]
