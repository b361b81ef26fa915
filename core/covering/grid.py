"""Coverage for each size of the fleet and each limit on the bases."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple

from ..errors import Cancelled, InputError
from ..planning.budget import Budget
from ..planning.fleet import unit_types
from ..text import number, tr
from .best_location import is_late, why_no_plan
from .fleets import in_proportion
from .front import improving, narrowing
from .infeasible import Infeasible
from .milp.process import Solver
from .question import Planning
from .result import Location

_FLEET_STEP, _BASES_STEP = 0.1, 0.25  # of today's number
_MOST_VALUES, _MOST_UNITS = 12, 1000


class Row(NamedTuple):
    units: int
    planning: Planning
    plans: dict[int, Location]  # by the most bases; without the limits that gave none


def fleet_sizes(planning: Planning, asked: Sequence[float]) -> list[int]:
    system = planning.today.system
    return _values(asked, len(system.units), _FLEET_STEP, len(unit_types(system)))


def base_limits(planning: Planning, asked: Sequence[float]) -> list[int]:
    least = max(len(set(planning.request.fixed)), 1)
    return _values(asked, len(planning.today.bases_today), _BASES_STEP, least)


def _values(asked: Sequence[float], today: int, step: float, least: int) -> list[int]:
    """If none are asked for: today's, and two on either side."""
    if not asked:
        around = (today + at * max(round(step * today), 1) for at in range(-2, 3))
        return sorted({max(value, least) for value in around})
    if len(asked) > _MOST_VALUES or not all(
        least <= n <= _MOST_UNITS and n % 1 == 0 for n in asked
    ):
        raise InputError(
            tr(
                "Give up to {count} whole numbers from {least} to {most}, with semicolons between "
                "them, or leave the list empty.",
                count=number(_MOST_VALUES),
                least=number(least),
                most=number(_MOST_UNITS),
            )
        )
    return sorted({int(value) for value in asked})


def grid(
    planning: Planning, sizes: Sequence[int], limits: Sequence[int], budget: Budget, solver: Solver
) -> list[Row]:
    """Each fleet has today's mix of unit types. Raises Infeasible if no cell has a plan."""
    rows: dict[int, Row] = {}
    system = planning.today.system
    # The sizes nearest to today's first, in case the time runs out.
    for done, units in enumerate(sorted(sizes, key=lambda size: abs(size - len(system.units)))):
        if done and is_late(budget):
            break
        own = planning.with_fleet(in_proportion(system, units))
        step = budget.part(1 / (len(sizes) - done))
        rows[units] = Row(units, own, {})
        with suppress(Cancelled, Infeasible):
            for plan in improving(narrowing(own.request, limits[::-1], step, solver)):
                rows[units].plans.update((n, plan) for n in limits if n >= len(plan.bases))
    if not any(row.plans for row in rows.values()):
        largest = replace(rows[max(rows)].planning.request, max_bases=max(limits))
        raise why_no_plan(largest, budget, solver)
    return [rows[units] for units in sorted(rows)]
