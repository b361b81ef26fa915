"""Which bases should be open, and where should the units stand, by a covering model?"""

from __future__ import annotations

from collections.abc import Collection, Mapping
from contextlib import suppress
from typing import Any

from ..arguments import check_kind, real
from ..errors import InputError
from ..input_checks import with_threshold
from ..planning.budget import Budget, Effort
from ..planning.constraints import Constraints, id_list
from ..progress import SILENT, Progress
from ..system import System, travel_of
from ..text import tr
from .best_location import best_location
from .fleets import resized
from .milp.process import Solver
from .models import model_named
from .periods import periods_on_duty, without_relocations
from .request import PlanPeriod, Request, check_request, common_cells
from .result import Location


def locate(
    system: System,
    model: str = "mclp",
    threshold: float | None = None,
    seconds: float = 10,
    seed: int = 0,
    *,
    units: int | Mapping[str, int] | None = None,
    by_type: bool | None = None,
    periods: Mapping[str, tuple[float, System]] | None = None,
    relocate: bool = True,
    max_bases: int | None = None,
    fixed: Collection[str] = (),
    forbidden: Collection[str] = (),
    constraints: Constraints | None = None,
    reliability: float = 0.9,
    most_counted: int = 3,
    relocation_cost: float = 0.01,
    certainty: float = 0.5,
    place_all: bool = False,
    prove: bool = True,
    iterations: int | None = None,
    progress: Progress = SILENT,
) -> Location:
    """The best plan that variable neighbourhood search and the integer solver find together.

    `model` is "mclp", "mexclp", "malp1", "malp2", "p_median", "p_centre", "lscp", "fleet_ict",
    "lr_mexclp_ict" or "relocation". `threshold`, in minutes, replaces the response standard of
    every call type. `periods` maps a name to its hours and the service in them, in the order of
    the cycle. Without them, each unit gets one site and keeps its hours on duty.
    docs/covering.md describes the rest. Raises `Infeasible` if there is no plan. A run that
    `progress` stops returns its best plan so far.
    """
    if not isinstance(system, System):
        raise InputError(tr("Give a system. That of a study is study.system(scenario)."))
    check_kind(progress, "progress", Progress)
    check_kind(constraints or Constraints(), "constraints", Constraints)
    budget = Budget(Effort(seconds, seed, iterations), progress)
    travel_of(system)
    if units is not None and periods:
        raise InputError(tr("With periods, give each its own fleet instead of a number of units."))
    chosen = model_named(model)
    system = system if units is None else resized(system, units)
    system = without_relocations(system)
    plan_periods = _plan_periods(periods) if periods else periods_on_duty(system)
    request = Request(
        system=system,
        model=chosen,
        plan_periods=plan_periods,
        relocate=relocate and bool(periods),
        by_type=chosen.by_type if by_type is None else by_type,
        constraints=constraints or Constraints(),
        max_bases=max_bases,
        fixed=id_list(fixed),
        forbidden=id_list(forbidden),
        reliability=reliability,
        most_counted=most_counted,
        relocation_cost=relocation_cost,
        certainty=certainty,
        place_all=place_all,
        cells=common_cells([system, *(period.system for period in plan_periods)]),
    ).with_systems(lambda own: with_threshold(own, threshold))
    check_request(request)
    with Solver(prove) as solver:
        return best_location(request, budget, solver)


def _plan_periods(periods: Any) -> tuple[PlanPeriod, ...]:
    with suppress(AttributeError, TypeError, ValueError):
        found = [PlanPeriod(name, real(hours), own) for name, (hours, own) in periods.items()]
        if all(isinstance(period.system, System) for period in found):
            return tuple(found)
    raise InputError(tr("Give the periods as a dict of name: (hours, system)."))
