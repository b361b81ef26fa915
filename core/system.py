"""An ambulance service in one scenario: what every model takes."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from numbers import Integral
from typing import TYPE_CHECKING, Any
from weakref import WeakKeyDictionary

import numpy as np

from .arguments import check_kind
from .arrays import Bools, Floats, Ints
from .cells import Cells
from .dispatch.rule import DispatchRule
from .errors import InputError
from .parsing.names import known_name, respelled
from .scatter import Scatter
from .stored import stored
from .text import brief, tr
from .travel import Deadline, Travel

if TYPE_CHECKING:
    from .move_up import MoveUp
    from .roads.ground import Ground
    from .week.week import Week

# A search makes thousands of systems with one travel.
_travel_by_cell: WeakKeyDictionary[Travel, Travel] = WeakKeyDictionary()


@stored("unit")
@dataclass(frozen=True)
class Unit:
    id: str
    service_rate: float  # calls finished per busy hour
    site: str | None = None
    type: str = ""
    at_base_service_rate: float | None = None
    # The mean minutes of travel that the service time includes. Giving it turns calibration on.
    travel_in_service: float | None = None
    pinned: bool = False  # a search leaves it where it is
    # Its id, if a log or a user gave that. People then read it even if it is only “Unit 7”.
    given_name: str = field(default="", compare=False, repr=False)

    @property
    def service_minutes(self) -> float:
        return 60 / self.service_rate


@stored("call_type")
@dataclass(frozen=True)
class CallType:
    id: str
    rule: DispatchRule = field(default_factory=DispatchRule)
    priority: int = 1  # 1 is served first
    units_needed: int = 1  # set to the number of tiers, if the rule takes one of each
    at_base: bool = False
    standard_minutes: float | None = None  # the response time that counts as in time
    setup_minutes: float = 0.0  # call handling and turn-out, on average
    # How the set-up varies: equally likely multiples of it, whose mean is 1.
    setup_multiples: tuple[float, ...] = (1.0,)
    travel_factor: float = 1.0  # multiplies its trips: below 1 with lights and sirens
    service_factor: float = 1.0  # multiplies a unit's service time, apart from the trip
    scatter: Scatter | None = field(default=None, repr=False)  # None: its trips are lognormal

    def __post_init__(self) -> None:
        # A caller's rule may be anything, and is checked later.
        if isinstance(self.rule, DispatchRule) and self.rule.one_of_each:
            object.__setattr__(self, "units_needed", self.rule.tier_count)

    @property
    def setups(self) -> Floats:
        """Equally likely set-up times."""
        return self.setup_minutes * np.array(self.setup_multiples if self.setup_minutes else [1.0])

    @property
    def deadline(self) -> Deadline:
        limits = ((self.standard_minutes or 0.0) - self.setups) / self.travel_factor
        return Deadline(tuple(limits.tolist()), self.scatter)


@dataclass(frozen=True, eq=False, repr=False)
class System:
    """Not checked when made, because a search makes thousands: see `input_checks.check_system`."""

    atoms: tuple[str, ...]
    sites: tuple[str, ...]
    units: tuple[Unit, ...]
    call_types: tuple[CallType, ...]
    rates: Floats  # call types × atoms, per hour
    travel: Travel | None = None
    queue_capacity: int | None = 0  # None: no limit
    name: str = ""
    source: str = ""
    cells: Cells | None = None  # None: all of an atom's calls share one list
    week: Week | None = None  # None: every hour is like every other
    # `right_types` by call type's id, where this is one shift, whose own lists would mislead.
    fleet_right_types: Mapping[str, frozenset[str] | None] | None = None
    move_up: MoveUp | None = None  # only the simulator plays it
    ground: Ground | None = None  # None: nothing is known but the travel times

    def __repr__(self) -> str:
        sizes = {name: len(getattr(self, name)) for name in ("atoms", "sites", "units")}
        return brief(self, name=self.name, **sizes, call_types=self.call_type_ids)

    @property
    def cells_in_use(self) -> Cells | None:
        """Lists that are given outright are the same all over an atom."""
        return None if all(kind.rule.is_listed for kind in self.call_types) else self.cells

    @property
    def fine(self) -> System:
        """With the cells as its atoms, each under its atom's name; itself if it uses none."""
        return self._on_cells or self

    @cached_property
    def _on_cells(self) -> System | None:
        cells, travel = self.cells_in_use, self.travel
        if cells is None or travel is None:
            return None
        if travel not in _travel_by_cell:
            _travel_by_cell[travel] = cells.travel(travel)
        atom = cells.atom.tolist()
        return replace(
            self,
            atoms=tuple(self.atoms[at] for at in atom),
            call_types=tuple(replace(k, rule=k.rule.for_parts(atom)) for k in self.call_types),
            rates=cells.spread(self.rates),
            travel=_travel_by_cell[travel],
            cells=None,
            ground=self.ground and replace(self.ground, point_order=cells.points_by_cell),
            week=self.week and replace(self.week, patterns=self.week.patterns.take(atom, axis=2)),
        )

    @cached_property
    def unit_sites(self) -> Ints:
        """Each unit's index in `sites`, or -1 if it has no site."""
        index = dict(zip(self.sites, range(len(self.sites))))
        return np.array([-1 if u.site is None else index[u.site] for u in self.units], dtype=int)

    @cached_property
    def unit_minutes(self) -> Floats | None:
        """units × atoms: mean travel from each unit's site."""
        return None if self.travel is None else self.travel.minutes[self.unit_sites]

    @cached_property
    def service_rates(self) -> Floats:
        return np.array([unit.service_rate for unit in self.units], dtype=float)

    @property
    def travel_factors(self) -> Floats:
        return np.array([kind.travel_factor for kind in self.call_types], dtype=float)

    @property
    def service_factors(self) -> Floats:
        return np.array([kind.service_factor for kind in self.call_types], dtype=float)

    @property
    def takes_several(self) -> Bools:
        """By call type: whether a call takes more than one unit."""
        return np.array([kind.units_needed > 1 for kind in self.call_types])

    @property
    def unit_ids(self) -> tuple[str, ...]:
        return tuple(unit.id for unit in self.units)

    @property
    def call_type_ids(self) -> tuple[str, ...]:
        return tuple(kind.id for kind in self.call_types)

    def type_index(self, call_type: str | int) -> int:
        """Text is an id, and a whole number a position."""
        if isinstance(call_type, Integral) and 0 <= int(call_type) < len(self.call_types):
            return int(call_type)
        return self.call_type_ids.index(known_name(str(call_type), self.call_type_ids))

    @property
    def calls_per_hour(self) -> float:
        return float(self.rates.sum())

    def placed(self, site_indices: Sequence[int] | Ints) -> System:
        """With every unit at the site of that index."""
        sites = {unit.id: self.sites[at] for unit, at in zip(self.units, site_indices)}
        return replace(self, units=moved_units(self.units, sites))

    def moved(self, sites: Mapping[Any, str | int | None]) -> System:
        """With some units (unit id → site id) standing elsewhere. A number is an id too."""
        check_kind(sites, "sites", dict)
        by_id = {
            str(unit): None if site is None else respelled(str(site), self.sites)
            for unit, site in sites.items()
        }
        return replace(self, units=moved_units(self.units, by_id))

    def with_demand_factor(self, factor: float | Floats | Mapping[Any, float]) -> System:
        """With all rates multiplied, or each atom's, or those of the atoms named."""
        if hasattr(factor, "items"):  # also a pandas Series, whose order may be any
            named = {known_name(str(atom), self.atoms): value for atom, value in factor.items()}
            factor = np.array([named.get(atom, 1.0) for atom in self.atoms])
        try:
            return replace(self, rates=self.rates * np.asarray(factor, dtype=float))
        except (TypeError, ValueError, OverflowError):
            raise InputError(
                tr("The demand factor must be one number, or one for each district.")
            ) from None

    def with_standard(self, minutes: float | None) -> System:
        """With one response standard for every call type; None keeps their own."""
        if minutes is None:
            return self
        return replace(self, call_types=types_with_standard(self.call_types, minutes))


def types_with_standard(call_types: Sequence[CallType], minutes: float) -> tuple[CallType, ...]:
    return tuple(replace(kind, standard_minutes=minutes) for kind in call_types)


def moved_units(units: Sequence[Unit], sites: Mapping[str, str | None]) -> tuple[Unit, ...]:
    unknown = set(sites) - {unit.id for unit in units}
    if unknown:
        raise InputError(
            tr("There is no unit “{unit}” to move. Use an id from the fleet.", unit=min(unknown))
        )
    return tuple(
        unit if sites.get(unit.id, unit.site) == unit.site else replace(unit, site=sites[unit.id])
        for unit in units
    )


def travel_of(system: System) -> Travel:
    if system.travel is None:
        raise InputError(
            tr("This service has no travel times, so places cannot be compared. Add them first.")
        )
    return system.travel
