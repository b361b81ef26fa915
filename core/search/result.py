"""What a search found."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from ..arrays import plain
from ..dispatch.edits import has_fixed_lists
from ..notes import Note, aside
from ..performance import Performance
from ..planning.constraints import Constraints
from ..system import System
from ..text import brief, percent, tr
from .guards import Setback, floor_figures, setbacks
from .judge import unlisted_share
from .objective import Objective
from .shortage import Shortage
from .vns import Improvement


@dataclass(frozen=True, eq=False, repr=False)
class Optimization:
    performance: Performance  # of the placement found, as `evaluate` gives it
    before: Performance | None  # None if the fleet keeps up only after the moves
    start: System
    objective: Objective
    constraints: Constraints
    evaluation_seconds: float
    # By `search_method`, which may be rougher than the final one.
    history: tuple[Improvement, ...] = ()
    placements: int = 0  # judged in all
    iterations: int = 0
    search_method: str = ""
    stopped: bool = False  # by the user
    is_hurried: bool = False  # time ran out in the first descent
    # If no placement keeps up. All figures then count the calls that find nobody as lost.
    shortage: Shortage | None = None
    unfloored: Performance | None = None  # the best found without the floors for atoms, if any
    baseline: Performance | None = None  # in place of `before`, for the guards

    def __repr__(self) -> str:
        value, before = map(self.objective.value, (self.cost, self.cost_before))
        return brief(
            self, objective=self.objective.key, value=value, before=before, moves=len(self.moves)
        )

    @property
    def system(self) -> System:
        return self.performance.system

    @property
    def sites(self) -> dict[str, str]:
        """Unit id → site id."""
        return {unit.id: str(unit.site) for unit in self.system.units}

    @property
    def moves(self) -> list[tuple[str, str, str]]:
        """(unit, from, to) for each unit that moves."""
        pairs = zip(self.start.units, self.system.units)
        return [(a.id, str(a.site), str(b.site)) for a, b in pairs if a.site != b.site]

    @property
    def cost(self) -> float:
        return self.objective.cost(self.performance)

    @property
    def cost_before(self) -> float:
        return float("nan") if self.before is None else self.objective.cost(self.before)

    @property
    def held_to(self) -> Performance | None:
        return self.baseline or self.before

    @property
    def setbacks(self) -> list[Setback]:
        return setbacks(self.held_to, self.performance) if self.held_to else []

    @property
    def notes(self) -> tuple[str, ...]:
        """What a user should know about the search, besides the model's own notes."""
        notes: list[str] = []
        if self.stopped:
            notes.append(Note(tr("The search was stopped. This is the best plan found by then.")))
        elif self.is_hurried:
            fact = tr("Time ran out while there were still moves to try.")
            remedy = tr("With a longer time limit, the search may do better.")
            notes.append(aside(fact, remedy) if self.moves else Note(fact, remedy))
        if has_fixed_lists(self.system) and self.moves:
            fact = tr("The fixed lists of which unit to send do not follow a unit that moves.")
            notes.append(Note(fact, tr("Review them, or send the nearest unit.")))
        unlisted = unlisted_share(self.performance)
        if unlisted > 0:
            fact = tr(
                "For {share} of calls, no unit may be sent. The search avoids raising that share, "
                "and counts these calls as the longest trip in the region.",
                share=percent(unlisted),
            )
            notes.append(Note(fact))
        ignores_calls = set(self.objective.measures) <= {"workload_balance", "outside_share"}
        if ignores_calls and self.constraints.allow_worse:
            fact = tr(
                "The aim of this search ignores how soon calls are reached, and may gather the "
                "units at one site."
            )
            notes.append(Note(fact, tr("Mix it with the calls reached in time, or the response.")))
        return tuple(notes)

    def to_dict(self) -> dict[str, Any]:
        """The final placement's figures, and what the search adds; docs/search.md has the keys."""
        figures, value = self.performance.to_dict(), self.objective.value
        lacking = [self.shortage.note] if self.shortage else []
        return plain(
            {
                **figures,
                "notes": [*figures["notes"], *self.notes, *lacking],
                "sites": self.sites,
                "moves": [dict(zip(("unit", "from", "to"), move)) for move in self.moves],
                "objective": self.objective.key,
                "value": value(self.cost),
                "value_before": value(self.cost_before),
                "before": None if self.before is None else self.before.to_dict(),
                "history": [
                    {"placements": point.placements, "value": value(point.cost)}
                    for point in self.history
                ],
                "placements": self.placements,
                "iterations": self.iterations,
                "stopped": self.stopped,
                "worse": [setback.to_dict() for setback in self.setbacks],
                "units_short": self.shortage and self.shortage.units,
                "floors": floor_figures(self.performance, self.constraints, self.unfloored),
            }
        )
