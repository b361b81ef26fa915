"""What a search for a roster found."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ..arrays import Ints, plain
from ..performance import Performance, Table
from ..planning.constraints import Constraints
from ..planning.fleet import type_counts
from ..search.guards import Setback, floor_figures, setbacks
from ..search.objective import Objective
from ..search.recommendation import During
from ..study.duty import hours_on_duty
from ..study.scenario import Scenario
from ..system import Unit
from ..text import brief
from ..week.period import HOURS_PER_WEEK, clock_text
from .terms import Terms, Turn
from .vehicles import Duty


@dataclass(frozen=True, eq=False, repr=False)
class Roster:
    today: Scenario
    before: Performance | None  # None if today's fleet cannot keep up
    scenario: Scenario  # today's, if no better roster was found
    performance: Performance  # as `evaluate` gives it for `scenario`
    unmoved: Performance  # of the same hours, before any unit changes site
    objective: Objective
    terms: Terms
    constraints: Constraints
    duties: Mapping[str, Duty] = field(default_factory=dict)  # by unit id
    gains_only_with_vehicles: bool = False  # more than today's
    night: During | None = None  # before and after, if the study has such a period
    stopped: bool = False
    notes: tuple[str, ...] = ()

    def __repr__(self) -> str:
        figures = {"unit_hours": self.unit_hours, "vehicles": self.vehicles}
        return brief(self, coverage=self.performance.coverage, **figures)

    @property
    def unit_hours(self) -> dict[str, int]:
        return unit_hours_of(self.scenario)

    @property
    def vehicles(self) -> dict[str, int]:
        return type_counts(self.scenario.units)

    @property
    def start_hours(self) -> list[int]:
        return sorted({turn.start for duty in self.duties.values() for turn in duty})

    @property
    def meets_target(self) -> bool | None:
        return None if self.terms.target is None else self.performance.coverage >= self.terms.target

    @property
    def setbacks(self) -> list[Setback]:
        return setbacks(self.before, self.performance) if self.before else []

    def shifts(self) -> list[tuple[Unit, Turn]]:
        """One for each crew's line in the rota. A vehicle's days with the same times are one."""
        found = []
        for unit in self.scenario.units:
            days: dict[tuple[int, int], list[int]] = {}
            for turn in self.duties.get(unit.id, ()):
                days.setdefault((turn.start, turn.length), []).extend(turn.days)
            found += [(unit, Turn(*times, tuple(sorted(own)))) for times, own in days.items()]
        return sorted(found, key=lambda shift: (shift[0].type, shift[1]))

    def shift_table(self) -> Table:
        shifts = self.shifts()
        return {
            "unit_type": [unit.type for unit, _ in shifts],
            "days": [turn.days_text for _, turn in shifts],
            "start": [clock_text(turn.start) for _, turn in shifts],
            "end": [clock_text(turn.end) for _, turn in shifts],
            "site": [unit.site for unit, _ in shifts],
            "unit": [unit.id for unit, _ in shifts],
            "shift_hours": [turn.length for _, turn in shifts],
            "hours_a_week": [len(turn.hours) for _, turn in shifts],
        }

    def to_dict(self) -> dict[str, Any]:
        """The plan's figures, and what the search adds; docs/roster.md has the keys."""
        figures, shifts, aim = self.performance.to_dict(), self.shift_table(), self.objective
        return plain(
            {
                **figures,
                "notes": [*figures["notes"], *self.notes],
                "shifts": [dict(zip(shifts, row)) for row in zip(*shifts.values())],
                "start_hours": self.start_hours,
                "unit_hours": self.unit_hours,
                "unit_hours_before": unit_hours_of(self.today),
                "vehicles": self.vehicles,
                "vehicles_before": type_counts(self.today.units),
                "on_duty": on_duty_by_type(self.scenario),
                "on_duty_before": on_duty_by_type(self.today),
                "objective": aim.key,
                "value": aim.value(aim.cost(self.performance)),
                "value_unmoved": aim.value(aim.cost(self.unmoved)),
                "value_before": self.before and aim.value(aim.cost(self.before)),
                "before": self.before and self.before.to_dict(),
                "meets_target": self.meets_target,
                "stopped": self.stopped,
                "worse": [setback.to_dict() for setback in self.setbacks],
                "floors": floor_figures(self.performance, self.constraints, None),
            }
        )


def on_duty_by_type(scenario: Scenario) -> dict[str, Ints]:
    """By hour of the week."""
    hours = hours_on_duty(scenario)
    counts = {name: np.zeros(HOURS_PER_WEEK, dtype=int) for name in type_counts(scenario.units)}
    for unit in scenario.units:
        counts[unit.type][list(hours[unit.id])] += 1
    return counts


def unit_hours_of(scenario: Scenario) -> dict[str, int]:
    return {name: int(own.sum()) for name, own in on_duty_by_type(scenario).items()}
