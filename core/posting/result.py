"""What the search for a move-up policy found, measured on calls that nothing was chosen on."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any

from ..arrays import plain, ratio
from ..measures import measure
from ..move_up import MoveUp
from ..notes import Note, aside
from ..performance import Performance
from ..planning.constraints import Constraints
from ..search.guards import Setback, floor_figures, floors_of, setbacks, total_excess
from ..simulation.comparison import Difference, differences
from ..simulation.outcome import Outcome, half_width
from ..study.scenario import Scenario
from ..text import brief, number, tr
from ..weekly.stand_in import with_chance

_WORTHWHILE = {"coverage": 0.1, "mean_response": 0.02}  # of the late calls, or of the minutes


def is_gain(key: str, found: Difference) -> bool:
    return found.is_real and (found.change > 0) == measure(key).more_is_better


def moves_a_shift(outcome: Outcome) -> float:
    return outcome.moving.moves_a_shift if outcome.moving else 0.0


@dataclass(frozen=True, eq=False)
class Measured:
    scenario: Scenario
    outcome: Outcome

    @cached_property
    def performance(self) -> Performance:
        return with_chance(self.outcome)

    @property
    def rules(self) -> MoveUp:
        return self.scenario.move_up or MoveUp()

    @property
    def moves_a_shift(self) -> float:
        return moves_a_shift(self.outcome)

    def to_dict(self) -> dict[str, Any]:
        rules, figures = self.rules, self.performance
        return {
            "policy": rules.policy,
            "busy_fraction": rules.busy_fraction if rules.posts else None,
            "weighs_chances": rules.weighs_chances,
            "moves_waiting_units": rules.moves_waiting_units,
            "most_moves_a_shift": rules.most_moves_a_shift,
            "moves_a_shift": self.moves_a_shift,
            "coverage": figures.coverage,
            "mean_response": figures.mean_response,
            "sites": {unit.id: unit.site for unit in self.scenario.units},
            "lists": [
                {"posts": own.posts, "unit_types": own.unit_types, "hours": own.hours}
                for own in rules.lists
            ],
        }


@dataclass(frozen=True, eq=False, repr=False)
class Posting:
    key: str  # of the aim: "coverage" or "mean_response"
    constraints: Constraints
    today: Measured  # today's sites, to which units return
    fixed: Measured  # the best fixed placement; `today` itself if that is
    best: Measured | None  # the move-up that was chosen; None if none was asked for
    dmexclp: Measured | None  # the plain rule, at its best q
    listed: Measured | None  # the best priority list
    others: tuple[Measured, ...]  # with fewer moves
    policies_tried: int
    stopped: bool
    is_hurried: bool  # the search for the fixed placement was

    def __repr__(self) -> str:
        before, after = (
            measure(self.key).of(p) for p in (self.fixed.performance, self.performance)
        )
        return brief(self, aim=self.key, fixed=before, value=after, is_worth_it=self.is_worth_it)

    @cached_property
    def is_worth_it(self) -> bool:
        if self.best is None or self.objections or self.misses_floors:
            return False
        return self.beats(self.best, self.fixed)

    @cached_property
    def misses_floors(self) -> bool:
        """Whether the move-up misses those that the fixed placement meets."""
        floors = list(floors_of(self.today.performance, self.constraints))
        fixed, best = (
            total_excess(floors, p.performance) for p in (self.fixed, self.best or self.fixed)
        )
        return best > 0 == fixed

    @cached_property
    def objections(self) -> list[Setback]:
        """What rules the move-up out: it is worse than today in these ways."""
        if self.best is None or self.constraints.allow_worse:
            return []
        return setbacks(self.today.performance, self.best.performance)

    @property
    def recommended(self) -> Measured:
        return self.best if self.best and self.is_worth_it else self.fixed

    @property
    def performance(self) -> Performance:
        return self.recommended.performance

    @property
    def plans(self) -> list[Measured]:
        """The fixed placement and each move-up, from the fewest moves to the most."""
        known = (self.fixed, self.best, self.listed, self.dmexclp, *self.others)
        return sorted(dict.fromkeys(filter(None, known)), key=lambda each: each.moves_a_shift)

    @property
    def calls(self) -> int:
        """On which each plan was measured."""
        return self.fixed.outcome.calls

    @property
    def setbacks(self) -> list[Setback]:
        return setbacks(self.today.performance, self.performance)

    def change(self, plan: Measured, against: Measured) -> Difference:
        """In the aim."""
        return differences(against.outcome, plan.outcome)[self.key]

    def beats(self, plan: Measured, against: Measured) -> bool:
        """Beyond chance."""
        return is_gain(self.key, self.change(plan, against))

    def late_calls_saved(self, plan: Measured, against: Measured) -> Difference:
        """As a share of those that `against` has."""

        def saved(old: Performance, new: Performance) -> float:
            return float(ratio(new.coverage - old.coverage, 1 - old.coverage))

        each = list(map(saved, against.outcome.without_each, plan.outcome.without_each))
        return Difference(saved(against.performance, plan.performance), float(half_width(each)))

    @property
    def _is_undecided(self) -> bool:
        if self.best is None or (found := self.change(self.best, self.fixed)).is_real:
            return False
        shown = measure(self.key)
        value = shown.of(self.fixed.performance)
        gain, amiss = (found.change, 1 - value) if shown.is_share else (-found.change, value)
        return gain + found.half_width > _WORTHWHILE[self.key] * amiss

    @property
    def notes(self) -> list[str]:
        if self.stopped:
            fact = tr(
                "The search was stopped. This is the best plan found by then, and it was checked "
                "on only {calls} calls.",
                calls=number(self.calls),
            )
            return [Note(fact)]
        if self._is_undecided:
            fact = tr("Too few calls were simulated to rule out a worthwhile gain from move-up.")
            return [Note(fact, tr("Allow more time."))]
        if not (self.is_hurried and self.is_worth_it):
            return []
        fact = tr(
            "Time ran out while the fixed placement could still be improved, which may flatter "
            "move-up."
        )
        return [aside(fact, tr("Allow more time."))]

    def to_dict(self) -> dict[str, Any]:
        """The recommended plan's figures, and more: docs/move-up.md has the keys."""

        def gain(plan: Measured | None, against: Measured | None) -> dict[str, Any] | None:
            if plan is None or against is None:
                return None
            change, saved = self.change(plan, against), self.late_calls_saved(plan, against)
            return {
                **vars(change),
                "is_real": change.is_real,
                "late_calls_saved": saved.change,
                "late_calls_saved_half_width": saved.half_width,
            }

        named = {"today": self.today, "fixed": self.fixed, "best": self.best}
        named.update(dmexclp=self.dmexclp, list=self.listed)
        figures = self.performance.to_dict()
        return plain(
            {
                **figures,
                "notes": [*figures["notes"], *self.notes],
                "objective": self.key,
                "is_worth_it": self.is_worth_it,
                **{name: plan and plan.to_dict() for name, plan in named.items()},
                "gain": gain(self.best, self.fixed),
                "gain_over_dmexclp": gain(self.best, self.dmexclp),
                "fixed_gain": gain(self.fixed, self.today),
                "plans": [plan.to_dict() for plan in self.plans],
                "calls_simulated": self.calls,
                "policies_tried": self.policies_tried,
                "stopped": self.stopped,
                "worse": [setback.to_dict() for setback in self.setbacks],
                "floors": floor_figures(self.performance, self.constraints, None),
            }
        )
