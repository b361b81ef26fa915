"""A study: what was slow to build for one region, and the scenarios tried on it."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any, TypeVar

import numpy as np

from ..demand.demand import Demand
from ..errors import InputError
from ..places import Atom, Site
from ..privacy.shown import off_calls
from ..roads.router import Router
from ..system import CallType, System, Unit
from ..text import listing, matching_name, tr
from ..travel import Travel
from ..week.period import HOURS_PER_WEEK, Period
from ..week.shifts import Shift
from .scenario import Scenario

Named = TypeVar("Named", Scenario, Period)


@dataclass(frozen=True, eq=False)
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
    summary: Mapping[str, Any] = field(default_factory=dict)  # what the build found
    build: str = ""  # tells this study from a later one in the same file; empty until it is saved

    @property
    def has_map(self) -> bool:
        return bool(self.crs_wkt)

    def scenario(self, name: str | None = None) -> Scenario:
        """The scenario of that name; the baseline by default."""
        found = _named(self.scenarios, name or self.baseline)
        if found is None:
            raise InputError(
                tr(
                    "The study has no scenario “{name}”. Choose one of: {names}.",
                    name=name,
                    names=listing((scenario.name for scenario in self.scenarios), 20),
                )
            )
        return found

    def period(self, name: str) -> Period:
        found = _named(self.periods, name)
        if found is None:
            raise InputError(
                tr(
                    "The study has no period “{name}”. Leave it empty for all hours, or choose "
                    "one of the study's periods ({names}).",
                    name=name,
                    names=listing((period.name for period in self.periods), 20),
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
        planned = _named((shift.period for shift in scenario.plan), scenario.period)
        return planned or self.period(scenario.period)

    def shifts(self, scenario: Scenario) -> tuple[Shift, ...]:
        """The scenario's hours, divided among the shifts of its plan with no overlap."""
        whole = self.period_of(scenario) or Period(tr("Other hours"), tuple(range(HOURS_PER_WEEK)))
        left, parts = set(whole.hours), []
        for shift in (*scenario.plan, Shift(whole, {})):
            hours = tuple(sorted(left.intersection(shift.period.hours)))
            left.difference_update(hours)
            own_factor = shift.period.travel_factor
            factor = whole.travel_factor if own_factor == 1 else own_factor
            if hours:
                parts.append(replace(shift, period=Period(shift.period.name, hours, factor)))
        return tuple(parts)

    def system(self, scenario: Scenario | None = None) -> System:
        """The service of a scenario that has one placement in its hours."""
        scenario = scenario or self.scenario()
        if not scenario.plan:
            return self.system_during(scenario, self.period_of(scenario))
        shifts = self.shifts(scenario)
        if len(shifts) > 1:
            raise InputError(
                tr(
                    "The scenario “{name}” changes its units by period, and this step needs one "
                    "placement. Choose one of its periods: {names}.",
                    name=scenario.name,
                    names=listing(shift.period.name for shift in scenario.plan),
                )
            )
        return self.shift_system(scenario, shifts[0])

    def shift_system(self, scenario: Scenario, shift: Shift) -> System:
        """The service during one of `shifts(scenario)`, with the units on duty only."""
        known = {None, *(site.id for site in self.sites_of(scenario))}
        unknown = set(shift.sites.values()) - known
        if unknown:
            raise InputError(
                tr(
                    "The plan of “{name}” uses sites that the study lacks: {sites}. "
                    "Make the plan again.",
                    name=scenario.name,
                    sites=listing(sorted(map(str, unknown))),
                )
            )
        units = shift.on_duty(scenario.units)
        call_types = tuple(_asking_only(kind, units) for kind in scenario.call_types)
        on_duty = replace(scenario, units=units, call_types=call_types)
        return self.system_during(on_duty, shift.period)

    def system_during(self, scenario: Scenario, period: Period | None) -> System:
        """With the units at their own sites, whatever the plan says."""
        self._check_fits(scenario)
        atom_factors = np.array([scenario.atom_factors.get(atom.id, 1.0) for atom in self.atoms])
        return System(
            atoms=tuple(atom.id for atom in self.atoms),
            sites=tuple(site.id for site in self.sites_of(scenario)),
            units=scenario.units,
            call_types=scenario.call_types,
            rates=self.demand.rates(period) * scenario.demand_factor * atom_factors,
            travel=self._travel(scenario, period),
            queue_capacity=scenario.queue_capacity,
            name=scenario.name,
            source=self.source,
        )

    def _check_fits(self, scenario: Scenario) -> None:
        sites = {None, *(site.id for site in self.sites_of(scenario))}
        if unknown := {unit.site for unit in scenario.units} - sites:
            raise InputError(
                tr(
                    "The scenario “{name}” has units at sites that the study lacks: {sites}. "
                    "Move those units, or delete the scenario.",
                    name=scenario.name,
                    sites=listing(sorted(map(str, unknown))),
                )
            )
        lists = (kind.rule.preferences for kind in scenario.call_types)
        if tuple(kind.id for kind in scenario.call_types) != self.demand.type_ids or any(
            by_atom is not None and len(by_atom) != len(self.atoms) for by_atom in lists
        ):
            raise InputError(
                tr(
                    "The scenario “{name}” was made for other call types or atoms than the "
                    "study has. Delete it, and make it again.",
                    name=scenario.name,
                )
            )

    def _travel(self, scenario: Scenario, period: Period | None) -> Travel | None:
        travel = self.travel
        if scenario.extra_sites:
            if travel is None or self.router is None:
                raise InputError(
                    tr(
                        "This study holds no roads, so units can stand only at its own sites. "
                        "Build it from a road layer to use any point on the map."
                    )
                )
            xy = np.array([(site.x, site.y) for site in scenario.extra_sites], dtype=float)
            travel = travel.with_more_sites(self.router.minutes_to_points(xy))
        if travel is None:
            return None
        if period is not None:
            travel = replace(travel, factor=travel.factor * period.travel_factor)
        if scenario.travel_spread is not None:
            travel = replace(travel, spread=scenario.travel_spread)
        return travel


def _asking_only(kind: CallType, units: Iterable[Unit]) -> CallType:
    """With only these units left on lists that are given outright."""
    if kind.rule.preferences is None:
        return kind
    ids = {unit.id for unit in units}
    lists = tuple(
        tuple(tuple(filter(ids.__contains__, tied)) for tied in groups if ids.intersection(tied))
        for groups in kind.rule.preferences
    )
    return replace(kind, rule=replace(kind.rule, preferences=lists))


def _named(items: Iterable[Named], name: str) -> Named | None:
    items = list(items)
    meant = matching_name(name, (item.name for item in items))
    return next((item for item in items if item.name == meant), None)
