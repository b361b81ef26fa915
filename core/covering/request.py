"""What the planner asks for."""

from __future__ import annotations

import math
from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass, field, replace
from numbers import Integral

import numpy as np

from ..arguments import real
from ..arrays import Floats, Ints
from ..cells import Cells
from ..errors import InputError
from ..input_checks import check_system
from ..planning.constraints import Constraints
from ..system import System, travel_of
from ..text import listing, number, tr
from .models import Model


@dataclass(frozen=True, eq=False)
class PlanPeriod:
    """One period of the cycle: its calls, its travel times and the units on duty."""

    name: str
    hours: float  # in one cycle
    system: System


@dataclass(frozen=True, eq=False)
class Request:
    system: System  # with the whole fleet, where it stands today
    model: Model
    plan_periods: tuple[PlanPeriod, ...]
    relocate: bool = False  # whether units may stand elsewhere in each period
    by_type: bool = False
    constraints: Constraints = field(default_factory=Constraints)
    max_bases: int | None = None
    fixed: Collection[str] = ()
    forbidden: Collection[str] = ()
    reliability: float = 0.9
    most_counted: int = 3
    relocation_cost: float = 0.01  # calls covered that a minute of relocating is worth
    certainty: float = 0.5  # δ: travel counts as its mean + z_δ standard deviations
    place_all: bool = False  # even by a model that may leave units out
    share_as_today: bool = False  # under "one of a type a base", a station may keep today's number
    road_minutes_between: Floats | None = None  # sites × sites
    cells: Cells | None = None  # in which reach is decided; None: in whole atoms
    # For a model that must reach everywhere: the mean trip to each atom will do.
    reaches_means: bool = False

    @property
    def hours(self) -> float:
        return sum(plan_period.hours for plan_period in self.plan_periods)

    @property
    def today(self) -> Ints:
        """Periods × units: the site of each, or -1 when it is off duty."""
        stands = [dict(zip(s.system.unit_ids, s.system.unit_sites)) for s in self.plan_periods]
        return np.array([[at.get(unit, -1) for unit in self.system.unit_ids] for at in stands])

    @property
    def bases_today(self) -> tuple[str, ...]:
        """The sites that hold a unit in some period."""
        return tuple(self.system.sites[at] for at in np.unique(self.today) if at >= 0)

    @property
    def may_leave_out(self) -> bool:
        return self.model.leaves_out and not self.place_all

    @property
    def in_whole_atoms(self) -> Request:
        return replace(self, cells=None, reaches_means=False)

    def rates(self, plan_period: PlanPeriod) -> Floats:
        """Call types × cells."""
        rates = plan_period.system.rates
        return rates if self.cells is None else self.cells.spread(rates)

    def by_atom(self, by_cell: Floats) -> Floats:
        return by_cell if self.cells is None else self.cells.summed(by_cell)

    def with_systems(self, change: Callable[[System], System]) -> Request:
        plan_periods = tuple(
            replace(plan_period, system=change(plan_period.system))
            for plan_period in self.plan_periods
        )
        return replace(self, system=change(self.system), plan_periods=plan_periods)


def common_cells(systems: Sequence[System]) -> Cells | None:
    """None unless they all use the same."""
    first, *others = (system.cells_in_use for system in systems)
    if first is None or any(system.travel is None for system in systems):
        return None
    alike = (own is not None and np.array_equal(own.of_point, first.of_point) for own in others)
    return first if all(alike) else None


def check_request(request: Request) -> None:
    system, limits = request.system, request.constraints
    travel_of(system)
    check_system(system)
    _check_periods(request)
    if not (0 < real(request.reliability) < 1 and 0.5 <= real(request.certainty) < 1):
        raise InputError(
            tr("The reliability must lie between 0 and 100%, the certainty from 50% to under 100%.")
        )
    bases = 1 if request.max_bases is None else request.max_bases
    if not (real(request.most_counted) >= 1 and isinstance(bases, Integral) and int(bases) >= 1):
        raise InputError(
            tr("The most bases and the most units counted must be whole numbers of 1 or more.")
        )
    if not 0 <= real(request.relocation_cost) < math.inf:
        raise InputError(tr("The cost of relocating must be a number of 0 or more."))
    if (limits.max_moves, limits.max_new_stations, limits.max_workload) != (None, None, None):
        raise InputError(
            tr(
                "This question cannot limit moves, new stations or workloads. Limit the bases "
                "instead, or ask “Where should the fleet stand?”"
            )
        )
    if limits.has_atom_floors or limits.min_right_type_share or limits.max_right_type_minutes:
        raise InputError(
            tr("This question cannot keep to floors. Ask “Where should the fleet stand?”")
        )
    _check_bases(request)


def _check_periods(request: Request) -> None:
    system = request.system
    for plan_period in request.plan_periods:
        own = plan_period.system
        alike = (own.atoms, own.sites, own.rates.shape) == (
            system.atoms,
            system.sites,
            system.rates.shape,
        )
        if not (
            alike and set(own.unit_ids) <= set(system.unit_ids) and 0 < plan_period.hours < math.inf
        ):
            raise InputError(
                tr(
                    "The period “{name}” must last some hours and have the service's own "
                    "districts, sites, call types and units.",
                    name=plan_period.name,
                )
            )
        if own is not system and own.units and own.rates.any():
            check_system(own)


def _check_bases(request: Request) -> None:
    fixed, forbidden = set(request.fixed), set(request.forbidden)
    unknown = sorted((fixed | forbidden) - set(request.system.sites))
    if unknown:
        raise InputError(
            tr("The constraints name sites that do not exist: {names}.", names=listing(unknown))
        )
    if fixed & forbidden:
        raise InputError(
            tr(
                "These sites are both fixed and forbidden: {names}. Take them off one list.",
                names=listing(sorted(fixed & forbidden)),
            )
        )
    if request.max_bases is not None and len(fixed) > request.max_bases:
        raise InputError(
            tr(
                "{fixed} bases are fixed, but at most {most} are allowed. Raise the limit.",
                fixed=number(len(fixed)),
                most=number(request.max_bases),
            )
        )
