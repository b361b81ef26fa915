"""Where units may stand, and which moves keep a placement within the planner's limits."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np
from scipy.optimize import linear_sum_assignment

from ..arguments import check_kind, real
from ..arrays import Bools, Ints
from ..dispatch.edits import has_fixed_lists
from ..errors import InputError
from ..places import Site
from ..system import System, Unit, travel_of
from ..text import listing, number, tr
from ..week.week import Rosters


@dataclass(frozen=True)
class Constraints:
    """Sites and units are named by their ids. A unit may always stay where it stands today."""

    sites: Collection[str] | None = None  # where units may go; None: every site
    capacity: Mapping[str, int] = field(default_factory=dict)  # site → the most units
    unit_types: Mapping[str, Collection[str]] = field(default_factory=dict)  # site → those allowed
    stations: Collection[str] | None = None  # the sites that are not new; None: those in use
    pinned: Collection[str] = ()  # units that stay, besides those that the fleet pins
    max_moves: int | None = None
    max_new_stations: int | None = None
    max_workload: float | None = None  # a share of the time
    allow_worse: bool = False  # than today, in what the objective does not aim at
    # Floors. Those on the right type of unit are today's figures unless they are given.
    min_right_type_share: float | None = None
    max_right_type_minutes: float | None = None
    min_atom_coverage: float | None = None
    max_atom_minutes: float | None = None  # of mean response
    # Unit type → site → the most units of that type.
    type_capacity: Mapping[str, Mapping[str, int]] = field(default_factory=dict)

    def __post_init__(self) -> None:
        check_kind(self.capacity, "capacity", dict)
        check_kind(self.unit_types, "unit_types", dict)
        check_kind(self.type_capacity, "type_capacity", dict)
        for own in self.type_capacity.values():
            check_kind(own, "type_capacity", dict)
        tidied = {
            "sites": None if self.sites is None else id_list(self.sites),
            "capacity": {str(site): most for site, most in self.capacity.items()},
            "unit_types": {str(site): id_list(names) for site, names in self.unit_types.items()},
            "stations": None if self.stations is None else id_list(self.stations),
            "pinned": id_list(self.pinned),
        }
        for name, value in tidied.items():
            object.__setattr__(self, name, value)

    @property
    def has_atom_floors(self) -> bool:
        return bool(self.min_atom_coverage or self.max_atom_minutes)

    def without_atom_floors(self) -> Constraints:
        return replace(self, min_atom_coverage=None, max_atom_minutes=None)

    def at(self, sites: Sequence[Site], system: System) -> Constraints:
        """With what a study knows of its sites. Those that the system uses count as stations.

        What these constraints say of a site prevails.
        """
        used = {unit.site for unit in system.units}
        stations = tuple(s.id for s in sites if s.is_station or s.id in used)
        return replace(
            self,
            capacity={
                **{s.id: s.capacity for s in sites if s.capacity is not None},
                **self.capacity,
            },
            unit_types={**{s.id: s.unit_types for s in sites if s.unit_types}, **self.unit_types},
            stations=stations if self.stations is None else self.stations,
        )

    def with_stations_of(self, system: System) -> Constraints:
        """Fixes which sites are new, for work in which the fleet changes."""
        if self.stations is not None:
            return self
        return replace(self, stations=tuple(str(unit.site) for unit in system.units))


def id_list(given: Collection[str] | int | None) -> tuple[str, ...]:
    """A lone "12" is one id, not two; and a number is an id too, as in a system file."""
    if isinstance(given, str) or not isinstance(given, Iterable):
        return () if given in (None, "") else (str(given),)
    return tuple(map(str, given))


class Rules:
    """The constraints on one fleet, as arrays. A placement is each unit's site index."""

    def __init__(self, system: System, constraints: Constraints) -> None:
        _check(system, constraints)
        self.system, self.constraints = system, constraints
        self.today = system.unit_sites
        count = len(system.units)
        self.pinned = np.array([u.pinned or u.id in constraints.pinned for u in system.units])
        self.kinds = _interchangeable_kinds(system, self.pinned)
        capacities = [constraints.capacity.get(site, count + 1) for site in system.sites]
        self.capacity = np.array([min(most, count + 1) for most in capacities], dtype=int)
        # For each set of hours: which units are at their own sites, and the room that is theirs.
        # A limit on one unit type has sets of its own, with only the units of that type.
        limited = [(None, constraints.capacity), *constraints.type_capacity.items()]
        rooms = [_room(system, name, most) for name, most in limited]
        self._present, self.room = (np.vstack(part) for part in zip(*rooms))
        self._limited_type = [name for (name, _), (own, _) in zip(limited, rooms) for _ in own]
        self.is_new = ~self._named(constraints.with_stations_of(system).stations or ())
        self.max_moves = count if constraints.max_moves is None else constraints.max_moves
        self.max_new = constraints.max_new_stations
        self._today_counts = self._counts(self.today)
        self._offered = self._named(
            system.sites if constraints.sites is None else constraints.sites
        ) & ~(self.is_new & (self.max_new == 0))
        self.allowed = self._allowed()
        # A site that is in use but not on offer keeps its units, and takes no others.
        self._not_offered = np.intersect1d(self.today, np.flatnonzero(~self._offered))

    def key(self, placement: Ints) -> bytes:
        """Equal for placements that differ only in the names of interchangeable units."""
        return np.sort(self.kinds * len(self.capacity) + placement).astype(np.int32).tobytes()

    def moves_made(self, placement: Ints) -> int:
        return int(np.maximum(self._counts(placement) - self._today_counts, 0).sum())

    def away(self, placement: Ints) -> Bools:
        """By unit: whether its site holds more units of its kind than today."""
        return (self._counts(placement) > self._today_counts)[self.kinds, placement]

    def vacated(self, placement: Ints) -> Bools:
        """Units × sites: whether the site holds fewer units of that kind than today."""
        return (self._counts(placement) < self._today_counts)[self.kinds]

    def permits(self, placement: Ints) -> bool:
        held = self._held(placement)
        return bool(
            self.allowed[np.arange(len(placement)), placement].all()
            and not self.crowded(placement).any()
            and (self.max_new is None or np.count_nonzero(held[self.is_new]) <= self.max_new)
            and self.moves_made(placement) <= self.max_moves
            and not (len(self._not_offered) and (self._places_left(placement) < 0).any())
        )

    def crowded(self, placement: Ints, among: Bools | bool = True) -> Bools:
        """By unit: whether its site ever holds too many of these units while it is there."""
        is_over = self._held_by_hours(placement, among) > self.room
        return (is_over[:, placement] & self._present & among).any(axis=0)

    @property
    def limits_swaps(self) -> bool:
        """Whether a swap between sites that take both units may still be forbidden."""
        is_limited = self.constraints.max_moves is not None or len(self._not_offered) > 0
        return is_limited or len(self.room) > 1

    @property
    def reachable(self) -> Bools:
        """Units × sites: where each unit stands today, or may go."""
        return self.allowed & (self._offered | (self.today[:, None] == np.arange(len(self.is_new))))

    def open_moves(self, placement: Ints) -> Bools:
        """Units × sites: the single moves that lead to another permitted placement."""
        held = self._held(placement)
        moves = self.allowed & ~(self._present.T @ (self._held_by_hours(placement) >= self.room))
        moves[np.arange(len(placement)), placement] = False
        if len(self._not_offered):
            moves[:, self._not_offered] &= self._places_left(placement)[self.kinds] > 0
        if self.moves_made(placement) >= self.max_moves:
            moves &= self.away(placement)[:, None] | self.vacated(placement)
        if self._no_more_new(held):
            closes_one = (self.is_new & (held == 1))[placement]
            moves &= closes_one[:, None] | ~self.is_new | (held > 0)
        return moves

    def room_for(self, unit_type: str) -> Bools:
        """By site: whether a further unit may stand there while the others stay."""
        held = self._held(self.today)
        applies = [name in (None, unit_type) for name in self._limited_type]
        is_free = (self._held_by_hours(self.today) < self.room)[applies].all(axis=0)
        room = self._offered & self._takes(unit_type) & is_free
        return room & (~self.is_new | (held > 0)) if self._no_more_new(held) else room

    def matched(self, placement: Ints) -> Ints:
        """The same placement, in which as few units as possible move, and as short a way."""
        result = placement.copy()
        for kind in np.flatnonzero(np.bincount(self.kinds) > 1):
            units = np.flatnonzero(self.kinds == kind)
            new = placement[units]
            result[units] = new[least_moving(self.system, self.today[units], new)[1]]
        return result

    def _places_left(self, placement: Ints) -> Ints:
        """Kinds × the sites that are in use but not on offer."""
        return (self._today_counts - self._counts(placement))[:, self._not_offered]

    def _no_more_new(self, held: Ints) -> bool:
        return self.max_new is not None and np.count_nonzero(held[self.is_new]) >= self.max_new

    def _held(self, placement: Ints) -> Ints:
        return np.bincount(placement, minlength=len(self.capacity))

    def _held_by_hours(self, placement: Ints, among: Bools | bool = True) -> Ints:
        return np.array([self._held(placement[here & among]) for here in self._present])

    def _counts(self, placement: Ints) -> Ints:
        shape = (self.kinds.max() + 1, len(self.capacity))
        cells = self.kinds * shape[1] + placement
        return np.bincount(cells, minlength=shape[0] * shape[1]).reshape(shape)

    def _named(self, sites: Collection[str]) -> Bools:
        wanted = set(sites)
        return np.array([site in wanted for site in self.system.sites])

    def _takes(self, unit_type: str) -> Bools:
        allowed = self.constraints.unit_types
        return np.array([unit_type in allowed.get(s, (unit_type,)) for s in self.system.sites])

    def _allowed(self) -> Bools:
        units = self.system.units
        takes = {name: self._takes(name) for name in {unit.type for unit in units}}
        allowed = (self._today_counts > 0)[self.kinds] | (self._offered & ~self.pinned[:, None])
        return allowed & np.array([takes[unit.type] for unit in units]) & (self.capacity > 0)


def _room(system: System, unit_type: str | None, most: Mapping[str, int]) -> tuple[Bools, Ints]:
    """Sets of hours × units of the type (None: any) at their own sites; and × sites, their room.

    That is less the units that a move leaves there.
    """
    week, units = system.week, system.units
    on_duty = Rosters.of(system, week).on_duty if week and most else (units,)
    rosters = [[unit for unit in own if unit_type in (None, unit.type)] for own in on_duty]
    present = np.array([[unit in roster for unit in units] for roster in rosters])
    others = [Counter(unit.site for unit in roster if unit not in units) for roster in rosters]
    room = [[most.get(site, np.inf) - there[site] for site in system.sites] for there in others]
    return present, np.clip(room, 0, len(units) + 1).astype(int)


def least_moving(system: System, old: Ints, new: Ints) -> tuple[Ints, Ints]:
    """Pairs of positions in two lists of sites, with the fewest moves and then the shortest."""
    minutes = travel_of(system.fine).minutes
    # Sites are not routed to each other, so this goes by way of an atom.
    apart = np.array([(minutes[site] + minutes[new]).min(axis=1) for site in old])
    return linear_sum_assignment((old[:, None] != new) * (apart.sum() + 1) + apart)


def traits_of(unit: Unit, system: System) -> object:
    """All but its name and its site."""
    return replace(unit, id="", site=None), system.week and system.week.duty_of(unit.id)


def _interchangeable_kinds(system: System, pinned: Bools) -> Ints:
    """Equal numbers for units that nothing but their names and sites tells apart."""
    named = has_fixed_lists(system)
    seen: dict[object, int] = {}
    traits = (
        unit if named or stays else traits_of(unit, system)
        for unit, stays in zip(system.units, pinned)
    )
    return np.array([seen.setdefault(trait, len(seen)) for trait in traits])


def _check(system: System, constraints: Constraints) -> None:
    capacities = [constraints.capacity, *constraints.type_capacity.values()]
    sites = set(constraints.sites or ()).union(*capacities, constraints.unit_types)
    unknown = sorted((sites | set(constraints.stations or ())) - set(system.sites))
    if unknown:
        raise InputError(
            tr("The constraints name sites that do not exist: {names}.", names=listing(unknown))
        )
    unknown = sorted(set(constraints.pinned) - set(system.unit_ids))
    if unknown:
        raise InputError(
            tr(
                "There is no unit “{unit}” to pin. Choose from: {names}.",
                unit=unknown[0],
                names=listing(system.unit_ids, 20),
            )
        )
    counts = [constraints.max_moves or 0, constraints.max_new_stations or 0]
    counts += [most for own in capacities for most in own.values()]
    if not all(real(n) >= 0 and n % 1 == 0 for n in counts):
        raise InputError(
            tr("Capacities, the most moves and the most new stations must be whole numbers from 0.")
        )
    shares = (constraints.min_right_type_share, constraints.min_atom_coverage)
    if not all(share is None or 0 <= real(share) <= 1 for share in shares):
        raise InputError(tr("A floor on a share of the calls must be from 0 to 1."))
    times = (constraints.max_right_type_minutes, constraints.max_atom_minutes)
    if not all(minutes is None or 0 < real(minutes) < np.inf for minutes in times):
        raise InputError(tr("A limit on a mean response must be a number of minutes above 0."))
    cap = constraints.max_workload
    if cap is not None and not 0 < real(cap) <= 1:
        raise InputError(
            tr(
                "The cap on workload is {cap}. Give a share above 0 and at most 1.",
                cap=number(real(cap), 2),
            )
        )
