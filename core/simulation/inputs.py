"""Everything that a simulation needs to know, apart from any run of it."""

from __future__ import annotations

import math
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from ..arrays import Bools, Floats, Ints, row_kinds
from ..dispatch.ranks import NEVER, own_areas, preference_ranks
from ..dispatch.right_type import is_right_type
from ..move_up import MoveUp
from ..progress import SILENT, Progress
from ..roads.ground import Ground
from ..system import System
from ..travel import DemandPoints, Travel
from ..week.period import HOURS_PER_WEEK
from ..week.week import Rosters, at_own_sites, staffed_by
from .arrivals import Poisson, Replay
from .clock import Cycle
from .stages import Stages, single_stage
from .terrain import Terrain, rows_of, terrain_of

OFF_DUTY = -1


@dataclass(frozen=True, eq=False)
class Roster:
    """One shift, in the form that the event loop reads fastest. Units are the whole fleet's."""

    ranks: (
        Ints  # lists × units; there is a list for each call type in each of the fine system's atoms
    )
    sites: list[int]  # by unit, or OFF_DUTY

    @cached_property
    def _order(self) -> Ints:
        return np.argsort(self.ranks, axis=1, kind="stable")

    @cached_property
    def lists(self) -> list[list[int]]:
        """The units in the order they are asked."""
        lengths = (self.ranks != NEVER).sum(axis=1).tolist()
        return [units[:length] for units, length in zip(self._order.tolist(), lengths)]

    @cached_property
    def next_tied(self) -> list[memoryview]:
        """By list and unit: the next on the list if that is tied with it, or else −1."""
        order = self._order
        is_tied = np.diff(np.take_along_axis(self.ranks, order, axis=1)) == 0
        following = np.full(order.shape, -1, dtype=np.int16)
        np.put_along_axis(following, order[:, :-1], np.where(is_tied, order[:, 1:], -1), axis=1)
        return rows_of(following)

    @cached_property
    def rank_rows(self) -> list[memoryview]:
        return rows_of(self.ranks)


@dataclass(frozen=True, eq=False)
class Inputs:
    system: System  # the whole fleet, and the mean rates of the hours that count
    rates: Poisson
    shifts: tuple[System, ...]  # each with the units then on duty
    shift_of_hour: Ints = field(default_factory=lambda: np.zeros(HOURS_PER_WEEK, int))
    counted_hours: Floats = field(default_factory=lambda: np.ones(HOURS_PER_WEEK))  # 1 or 0
    road_factors: Floats | None = None  # by hour of the week; None: the system's
    replay: Replay | None = None
    staged: tuple[Stages, ...] | None = None  # by call type; None: one exponential stage
    pace: Floats | None = None  # by unit: multiplies the stages that stretch
    returns: bool = False  # a unit with nothing to do stays busy until it is back; not with move-up
    hospital_minutes: Floats | None = None  # hospitals × demand points, on the road

    @classmethod
    def as_modelled(cls, system: System) -> Inputs:
        week = system.week
        if week is None:
            return cls(system, Poisson.constant(system.rates), (system,))
        rosters = Rosters.of(system, week)
        # Only a limit on travel makes the lists depend on the roads.
        is_cut = any(kind.rule != kind.rule.at_any_distance() for kind in system.call_types)
        roads = week.road_factors if is_cut else np.ones(HOURS_PER_WEEK)
        hours, shift_of_hour = row_kinds(np.column_stack([rosters.of_hour, roads]))
        shifts = (staffed_by(system, rosters.on_duty[rosters.of_hour[h]], roads[h]) for h in hours)
        patterns = (week.patterns * system.rates).reshape(len(week.patterns), -1)
        return cls(
            replace(system, units=rosters.fleet, week=None),
            Poisson(patterns, week.pattern_of_hour, week.level),
            tuple(shifts),
            shift_of_hour,
            week.counted * 1.0,
            week.road_factors * (system.travel.factor if system.travel else 1.0),
        )

    def with_move_up(self, move_up: MoveUp | None) -> Inputs:
        """Shares the tables, none of which depends on where free units wait."""
        shared = {name: getattr(self, name) for name in ("heads", "own_areas", "_terrains")}
        other = replace(self, system=replace(self.system, move_up=move_up))
        vars(other).update({**vars(self), **shared, "system": other.system})
        return other

    def shift_at(self, minute: float) -> tuple[int, float]:
        """The shift, and the minute at which it ends."""
        hour, by_hour = math.floor(minute / 60), self.shift_of_hour
        shift = by_hour[hour % HOURS_PER_WEEK]
        later = (
            n for n in range(hour, hour + HOURS_PER_WEEK) if by_hour[n % len(by_hour)] != shift
        )
        return shift, 60 * next(later, math.inf)

    @cached_property
    def areas(self) -> int:
        """Those that have lists of their own: the cells, or else the atoms."""
        cells = self.system.cells_in_use
        return len(self.system.atoms if cells is None else cells.atom)

    @cached_property
    def area_of_point(self) -> Ints:
        cells = self.system.cells_in_use
        return self.points.atom if cells is None else cells.of_point

    @cached_property
    def fine_shifts(self) -> list[System]:
        return [(at_own_sites(shift) if shift.units else shift).fine for shift in self.shifts]

    @cached_property
    def stages(self) -> tuple[Stages, ...]:
        return self.staged or tuple(single_stage(kind) for kind in self.system.call_types)

    @cached_property
    def travel(self) -> Travel:
        """All zero if the system has none."""
        sites, atoms = max(len(self.system.sites), 1), len(self.system.atoms)
        return self.system.travel or Travel(np.zeros((sites, atoms)), np.zeros((atoms, atoms)))

    @cached_property
    def ground(self) -> Ground:
        return self.system.ground or Ground(())

    @cached_property
    def points(self) -> DemandPoints:
        atoms = np.arange(len(self.system.atoms))
        return self.travel.points or DemandPoints(atoms, atoms * 0 + 1.0, self.travel.road_minutes)

    @cached_property
    def rosters(self) -> list[Roster]:
        column = {unit: at for at, unit in enumerate(self.system.unit_ids)}
        rosters = []
        for shift, fine in zip(self.shifts, self.fine_shifts):
            on_duty = [column[unit] for unit in shift.unit_ids]
            ranks = np.full((fine.rates.size, len(column)), NEVER, dtype=np.int16)
            ranks[:, on_duty] = preference_ranks(fine).reshape(len(ranks), len(on_duty))
            sites = np.full(len(column), OFF_DUTY)
            sites[on_duty] = np.maximum(shift.unit_sites, 0)
            rosters.append(Roster(ranks, sites.tolist()))
        return rosters

    @cached_property
    def heads(self) -> Bools:
        """Shifts × lists × units: whether the unit is a first choice."""
        return np.array([roster.ranks == 0 for roster in self.rosters])

    @cached_property
    def is_right_type(self) -> Bools:
        return is_right_type(self.system)

    @cached_property
    def own_areas(self) -> Bools:
        """Shifts × areas × units: whether the unit is first choice for some trip there."""
        areas = np.zeros((len(self.shifts), self.areas, len(self.system.units)), bool)
        for area, shift in zip(areas, self.fine_shifts):
            on_duty = np.isin(self.system.unit_ids, shift.unit_ids)
            area[:, on_duty] = own_areas(shift)
        return areas

    @cached_property
    def at_base(self) -> Bools:
        return np.array([kind.at_base for kind in self.system.call_types])

    @cached_property
    def counted(self) -> Cycle:
        """Accrues the hours that the figures are about."""
        if self.replay is None:
            return Cycle(self.counted_hours)
        observed = self.replay.observed
        return Cycle(observed * np.resize(self.counted_hours, len(observed)))

    @cached_property
    def duty_share(self) -> Floats:
        """By unit: the share of the counted hours that it is on duty."""
        hourly = self.counted.hourly
        hours = np.bincount(np.resize(self.shift_of_hour, len(hourly)), hourly, len(self.shifts))
        return hours @ [np.not_equal(r.sites, OFF_DUTY) for r in self.rosters] / hours.sum()

    @cached_property
    def is_steady(self) -> bool:
        """Whether every hour is like every other."""
        by_hour = [self.shift_of_hour, self.counted_hours, self.rates.level]
        by_hour += [self.rates.pattern_of_hour, self.hourly_road_factors]
        return self.replay is None and all(np.all(values == values[0]) for values in by_hour)

    @cached_property
    def hourly_road_factors(self) -> Floats:
        own = np.full(HOURS_PER_WEEK, self.travel.factor)
        return own if self.road_factors is None else self.road_factors

    @cached_property
    def site_rows(self) -> dict[int, memoryview]:
        """For each site in use: the road minutes to every demand point."""
        used = sorted({site for roster in self.rosters for site in roster.sites} - {OFF_DUTY})
        return dict(zip(used, rows_of(self.points.road_minutes[used].astype(float))))

    @cached_property
    def scene_rows(self) -> list[memoryview]:
        """Between areas."""
        between = self.system.cells_in_use or self.travel
        return rows_of(np.asarray(between.road_scene_minutes, dtype=float))

    @cached_property
    def hospital_rows(self) -> list[memoryview]:
        return [] if self.hospital_minutes is None else rows_of(self.hospital_minutes.astype(float))

    @cached_property
    def minutes_to_hospitals(self) -> Floats | None:
        """Hospitals × demand points, from the points."""
        ground = self.ground
        if self.hospital_minutes is None or ground.router is None:
            return self.hospital_minutes
        return ground.in_order(ground.router.minutes_from_points(ground.hospitals_xy))

    @cached_property
    def rows_to_sites(self) -> dict[int, memoryview]:
        """As `site_rows`, the other way. Without roads, both ways are taken to be alike."""
        ground = self.ground
        if ground.router is None:
            return self.site_rows
        minutes = ground.like_a_site(ground.router.minutes_from_points(self._sites_xy))
        return dict(zip(self.site_rows, rows_of(minutes)))

    @cached_property
    def hospital_to_site(self) -> dict[int, list[float]]:
        """By site and hospital."""
        minutes = self._to_sites(self.ground.hospitals_xy, self.hospital_rows)
        return dict(zip(self.site_rows, minutes.T.tolist()))

    @cached_property
    def site_to_site(self) -> dict[int, dict[int, float]]:
        rows = self.site_rows
        minutes = self._to_sites(self._sites_xy, list(rows.values())).tolist()
        return {site: dict(zip(rows, own)) for site, own in zip(rows, minutes)}

    def _to_sites(self, from_xy: Floats, from_rows: list[memoryview]) -> Floats:
        """Places × the sites in use. Without roads, by way of the best demand point."""
        router, rows = self.ground.router, np.array(list(self.site_rows.values()))
        if router is None:
            return np.array([(rows + np.asarray(own)).min(axis=1) for own in from_rows])
        return router.minutes_between(from_xy, self._sites_xy)

    @cached_property
    def _sites_xy(self) -> Floats:
        """Of the sites in use, where there are roads."""
        used = self.site_rows if self.ground.router else ()
        return self.ground.sites_xy(self.system.sites[site] for site in used)

    def terrain(self, progress: Progress = SILENT) -> Terrain:
        """With the units' sites and the posts. It is made again only if it lacks any."""
        system, known = self.system, self._terrains
        wanted = set(system.move_up.site_ids if system.move_up else ())
        if not known or not wanted <= known[0].of_site.keys():
            own = known[0].of_site if known else (system.sites[at] for at in self.site_rows)
            known[:] = [terrain_of(self, wanted.union(own), progress)]
        return known[0]

    @cached_property
    def _terrains(self) -> list[Terrain]:
        return []
