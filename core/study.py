"""A study: what was slow to build for one region, and the scenarios tried on it."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any, TypeVar

import numpy as np

from .demand.demand import Demand
from .errors import InputError
from .period import Period
from .places import Atom, Site
from .roads.router import Router
from .scenario import Scenario
from .system import System
from .text import folded, listing, tr
from .travel import Travel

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
        """In the order of the sites of `system(scenario)`."""
        return self.sites + scenario.extra_sites

    def system(self, scenario: Scenario | None = None) -> System:
        scenario = scenario or self.scenario()
        period = self.period(scenario.period) if scenario.period else None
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


def _named(items: Iterable[Named], name: str) -> Named | None:
    """An exact match, or else one that differs only in case, accents or spacing."""
    alike = [item for item in items if folded(item.name) == folded(name)]
    return next((item for item in alike if item.name == name), alike[0] if alike else None)
