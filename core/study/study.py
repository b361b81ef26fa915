"""A study: what was slow to build for one region, and the scenarios tried on it."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any, TypeVar
from weakref import WeakKeyDictionary

import numpy as np

from ..arrays import Floats
from ..cells import Cells, cells_wanted, make_cells
from ..demand.demand import Demand
from ..dispatch.edits import listing_only
from ..errors import InputError
from ..move_up import check_posts
from ..notes import Note
from ..parsing.names import in_any_language
from ..place_effects import PlaceEffects
from ..places import Atom, Site
from ..privacy.shown import off_calls
from ..roads.ground import Ground
from ..roads.router import Router
from ..system import System
from ..text import brief, folded, listing, tr
from ..travel import Travel
from ..week.period import HOURS_PER_WEEK, Period
from ..week.shifts import Shift, divided
from ..week.traffic import road_factors
from .format_1_notes import recognised
from .modelling import Modelling
from .notes import NoteRecord, note_records
from .recipe import Recipe
from .records import BackTest, LogMatch, TravelCalibration
from .scenario import Scenario
from .scenario_week import with_week

Named = TypeVar("Named", Scenario, Period)
# Every change to a scenario makes a new study, with the same router.
_cells: WeakKeyDictionary[Router, Cells | None] = WeakKeyDictionary()
_with_effects: WeakKeyDictionary[Travel, tuple[PlaceEffects, Travel]] = WeakKeyDictionary()


@dataclass(frozen=True, eq=False, repr=False)
class Study:
    name: str
    atoms: tuple[Atom, ...]
    sites: tuple[Site, ...]
    demand: Demand
    travel: Travel | None
    scenarios: tuple[Scenario, ...]
    baseline: str  # the name of the scenario that the others are compared with
    crs_wkt: str = ""  # projected, in metres; empty in a study with no map
    router: Router | None = None  # None if new places cannot be routed
    periods: tuple[Period, ...] = ()
    hospitals: tuple[Site, ...] = ()
    source: str = ""  # credit for the data
    settings: Mapping[str, Any] = field(default_factory=dict)  # the parameters that built it
    recipe: Recipe | None = None  # None in a copy for sharing, and in a study of format 1
    summary: Mapping[str, Any] = field(default_factory=dict)  # what the build found
    today: str = ""  # the name that the build gave its scenario, whose key is "today"
    calibration: TravelCalibration | None = None
    backtest: BackTest | None = None  # the latest
    build: str = ""  # tells this study from a later one in the same file; empty until it is saved
    modelling: Modelling = field(default_factory=Modelling)  # of this run; never stored
    notes: tuple[NoteRecord, ...] = ()  # the summary's warnings in full; none in format 1

    def __repr__(self) -> str:
        sizes = {"atoms": len(self.atoms), "sites": len(self.sites)}
        return brief(self, name=self.name, **sizes, scenarios=self.scenario_names)

    @property
    def scenario_names(self) -> tuple[str, ...]:
        return tuple(scenario.name for scenario in self.scenarios)

    @property
    def period_names(self) -> tuple[str, ...]:
        return tuple(period.name for period in self.periods)

    @property
    def has_map(self) -> bool:
        return bool(self.crs_wkt)

    @property
    def build_notes(self) -> list[Note]:
        """The summary's warnings, whether or not they are still true."""
        if self.notes:
            return [record.note for record in self.notes]
        return [recognised(text, self.summary) for text in self.summary.get("warnings", ())]

    def with_findings(self, summary: Mapping[str, Any], warnings: Iterable[str]) -> Study:
        notes = list(dict.fromkeys(warnings))
        texts = [str(note) for note in notes]
        return replace(self, summary={**summary, "warnings": texts}, notes=note_records(notes))

    def scenario(self, name: str | None = None) -> Scenario:
        """The scenario of that name; the baseline by default."""
        wanted = self.baseline if name in (None, "") else str(name)
        found = _named(self.scenarios, wanted, {"today": self.today})
        if found is None:
            raise InputError(
                tr(
                    "The study has no scenario “{name}”. Choose one of: {names}.",
                    name=name,
                    names=listing(self.scenario_names, 20),
                )
            )
        return found

    def period(self, name: str) -> Period:
        found = _named(self.periods, name, {period.key: period.name for period in self.periods})
        if found is None:
            raise InputError(
                tr(
                    "The study has no period “{name}”. Leave it empty for all hours, or choose "
                    "one of the study's periods ({names}).",
                    name=name,
                    names=listing(self.period_names, 20),
                )
            )
        return found

    def with_scenario(self, scenario: Scenario) -> Study:
        """With the scenario added, or in place of the one that has its name."""
        by_name = {known.name: known for known in (*self.scenarios, scenario)}
        return replace(self, scenarios=tuple(by_name.values()))

    def sites_of(self, scenario: Scenario) -> tuple[Site, ...]:
        """In the order of the sites of `system(scenario)`, and where maps may show them."""
        return self.sites + off_calls(self, scenario.extra_sites)

    def period_of(self, scenario: Scenario) -> Period | None:
        """The hours that the scenario is about; None for all."""
        if not scenario.period:
            return None
        planned = _named((shift.period for shift in scenario.plan), scenario.period, {})
        return planned or self.period(scenario.period)

    def shifts(self, scenario: Scenario) -> tuple[Shift, ...]:
        """The scenario's hours, divided among the shifts of its plan with no overlap."""
        whole = self.period_of(scenario) or Period(tr("Other hours"), tuple(range(HOURS_PER_WEEK)))
        return divided(whole, scenario.plan)

    @property
    def road_factors(self) -> Floats:
        """By hour of the week."""
        record, match = self.calibration, self.match
        if record is None or match is None:
            return road_factors(self.periods)
        added = [
            period
            for period in self.periods
            if period not in record.periods + record.periods_before
        ]
        return match.hour_factors * road_factors(added)

    @property
    def match(self) -> LogMatch | None:
        return self.calibration.match if self.calibration else None

    @property
    def former_unit_ids(self) -> dict[str, str]:
        """The id of the unit that a station had by default → that of the log's unit there."""
        if self.match is None or not self.match.fleet_from_log:
            return {}
        at = {unit.site: unit.id for unit in reversed(self.match.after.units)}
        return {unit.id: at[unit.site] for unit in self.match.before.units if unit.site in at}

    @property
    def place_effects(self) -> PlaceEffects | None:
        match = self.match
        return match.places if match and match.places != PlaceEffects() else None

    @property
    def cells(self) -> Cells | None:
        """The same for every scenario, so that no difference between two comes from the cells."""
        travel, router = self.travel, self.router
        if travel is None or router is None or self.modelling.dispatch_by != "cells":
            return None
        if router not in _cells:
            rates = self.demand.mean_rates.sum(axis=0)
            wanted = cells_wanted(sum(site.is_station for site in self.sites), float(rates.sum()))
            _cells[router] = make_cells(travel, router.points_xy, rates, wanted)
        return _cells[router]

    def system(self, scenario: Scenario | str | None = None) -> System:
        """The service of a scenario: the units on duty in its hours, where they stand longest."""
        scenario = scenario if isinstance(scenario, Scenario) else self.scenario(scenario)
        self._check_plan(scenario)
        return with_week(self, scenario)

    def shift_system(self, scenario: Scenario, shift: Shift) -> System:
        """The service during one of `shifts(scenario)`, with the units on duty only."""
        self._check_plan(scenario)
        units = shift.on_duty(scenario.units)
        ids = {unit.id: unit.id for unit in units}
        call_types = tuple(listing_only(kind, ids) for kind in scenario.call_types)
        on_duty = replace(scenario, units=units, call_types=call_types)
        return self.system_during(on_duty, shift.period)

    def system_during(self, scenario: Scenario, period: Period | None) -> System:
        """At the period's mean rates, with the units at their own sites whatever the plan says."""
        self._check_fits(scenario)
        atom_factors = np.array([scenario.atom_factors.get(atom.id, 1.0) for atom in self.atoms])
        return System(
            atoms=tuple(atom.id for atom in self.atoms),
            sites=self._site_ids(scenario),
            units=scenario.units,
            call_types=scenario.call_types,
            rates=self.demand.rates(period) * scenario.demand_factor * atom_factors,
            travel=self._travel(scenario, period),
            queue_capacity=scenario.queue_capacity,
            name=scenario.name,
            source=self.source,
            cells=self.cells,
            move_up=scenario.move_up,
            ground=Ground(
                self.sites + scenario.extra_sites, self.hospitals, self.router, self.place_effects
            ),
        )

    def require_router(self) -> Router:
        if self.router is None:
            raise InputError(
                tr(
                    "This study holds no roads, so units can stand only at its own sites. "
                    "Build it from a road layer to use any point on the map."
                )
            )
        return self.router

    def _site_ids(self, scenario: Scenario) -> tuple[str, ...]:
        """Those of `sites_of`, without its search among the calls, which only maps need."""
        return tuple(site.id for site in self.sites + scenario.extra_sites)

    def _check_plan(self, scenario: Scenario) -> None:
        used = {site for shift in scenario.plan for site in shift.sites.values()}
        if unknown := used - {None, *self._site_ids(scenario)}:
            raise InputError(
                tr(
                    "The plan of “{name}” uses sites that the study lacks: {sites}. "
                    "Make the plan again.",
                    name=scenario.name,
                    sites=listing(sorted(map(str, unknown))),
                )
            )

    def _check_fits(self, scenario: Scenario) -> None:
        sites = {None, *self._site_ids(scenario)}
        if unknown := {unit.site for unit in scenario.units} - sites:
            raise InputError(
                tr(
                    "The scenario “{name}” has units at sites that the study lacks: {sites}. "
                    "Move those units, or delete the scenario.",
                    name=scenario.name,
                    sites=listing(sorted(map(str, unknown))),
                )
            )
        if scenario.move_up is not None:
            check_posts(scenario.move_up, self._site_ids(scenario), scenario.name)
        if tuple(kind.id for kind in scenario.call_types) != self.demand.type_ids or not all(
            kind.rule.fits(len(self.atoms)) for kind in scenario.call_types
        ):
            raise InputError(
                tr(
                    "The scenario “{name}” was made for other call types or districts than the "
                    "study has. Delete it, and make it again.",
                    name=scenario.name,
                )
            )

    def _travel(self, scenario: Scenario, period: Period | None) -> Travel | None:
        travel = self.travel
        if travel is None:
            return None
        effects, points_xy = self.place_effects, self.router.points_xy if self.router else None
        if effects is not None:
            known = _with_effects.get(travel)
            if known is None or known[0] != effects:
                known = _with_effects[travel] = effects, effects.applied_to(travel, points_xy)
            travel = known[1]
        if scenario.extra_sites:
            xy = np.array([(site.x, site.y) for site in scenario.extra_sites], dtype=float)
            added = self.require_router().minutes_to_points(xy)
            travel = travel.with_more_sites(
                effects.road_minutes(added, points_xy) if effects else added
            )
        if period is not None:
            travel = replace(travel, factor=travel.factor * period.travel_factor)
        if scenario.travel_spread is not None:
            travel = replace(travel, spread=scenario.travel_spread)
        return travel


def _named(items: Iterable[Named], name: str, by_key: Mapping[str, str]) -> Named | None:
    by_name = {item.name: item for item in reversed(list(items))}
    meant = in_any_language(name, list(by_name)[::-1]) or by_key.get(folded(name), "")
    return by_name.get(meant)
