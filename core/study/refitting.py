"""Fits a study's scenarios to other sites, atoms, call types and periods."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property, partial

from shapely import wkb

from ..dispatch.edits import for_fleet, with_nearest_first
from ..naming import call_type_name
from ..parsing.names import spelled
from ..places import Site, named_apart
from ..system import CallType
from ..text import listing, tr
from .move_up import posts_of, with_posts_renamed
from .scenario import Scenario
from .study import Study

SAME_SITE_METRES = 50
_LEAST_OVERLAP = 0.7  # of a district with its successor


def metres_apart(one: Site, other: Site) -> float:
    if one.x is None or one.y is None or other.x is None or other.y is None:
        return math.inf
    return math.hypot(one.x - other.x, one.y - other.y)


def successors(old: Sequence[Site], new: Sequence[Site]) -> dict[str, Site]:
    """By id. The place counts before the name, since sites without one are numbered by row."""
    by_id = {site.id: site for site in new}
    found = {
        site.id: by_id[site.id]
        for site in old
        if site.id in by_id and metres_apart(site, by_id[site.id]) <= SAME_SITE_METRES
    }
    free = {name: site for name, site in by_id.items() if name not in found}
    for site in (site for site in old if site.id not in found):
        nearest = min(free.values(), key=partial(metres_apart, site), default=None)
        if nearest and metres_apart(site, nearest) <= SAME_SITE_METRES:
            found[site.id] = free.pop(nearest.id)
    return {**{site.id: free[site.id] for site in old if site.id in free}, **found}


class Refitting:
    """`new` has only the scenario that its own inputs give."""

    def __init__(self, old: Study, new: Study) -> None:
        self.old, self.new = old, new
        self._sites = successors(old.sites, new.sites)
        self._losses: dict[str, list[str]] = defaultdict(list)

    @property
    def losses(self) -> list[str]:
        """What could not be carried over, each with the scenarios that it concerns."""
        return [
            tr("{loss} Scenarios: {names}.", loss=loss, names=listing(names))
            for loss, names in self._losses.items()
        ]

    def fitted(self, scenario: Scenario) -> Scenario:
        """It has no units if too few have anywhere to stand."""
        factors = scenario.atom_factors
        if gone := [name for name in factors if name not in self._atoms]:
            text = tr(
                "The growth of districts that are gone was dropped: {names}.", names=listing(gone)
            )
            self._lose(scenario, text)
        return self._at_new_sites(
            replace(
                scenario,
                call_types=tuple(self._call_types(scenario)),
                atom_factors={self._atoms[n]: by for n, by in factors.items() if n in self._atoms},
                period=self._period(scenario),
            )
        )

    @cached_property
    def _atoms(self) -> dict[str, str]:
        """Old id → new id. Clusters are drawn anew, and a name alone is then no guide."""
        by_shape = {atom.wkb: atom.id for atom in self.new.atoms}
        by_id = {atom.id: atom for atom in self.new.atoms}
        found = {}
        for atom in self.old.atoms:
            if atom.wkb in by_shape:
                found[atom.id] = by_shape[atom.wkb]
            elif atom.id in by_id:
                was, now = wkb.loads(atom.wkb), wkb.loads(by_id[atom.id].wkb)
                if was.intersection(now).area >= _LEAST_OVERLAP * max(was.area, now.area):
                    found[atom.id] = atom.id
        return found

    def _at_new_sites(self, scenario: Scenario) -> Scenario:
        used = {unit.site for unit in scenario.units}
        used.update(site for shift in scenario.plan for site in shift.sites.values())
        posts = posts_of(scenario.move_up)
        if closed := [s.id for s in self.old.sites if s.id in posts - used - set(self._sites)]:
            text = tr(
                "These posts are no longer in the layers, and move-up goes on without them: "
                "{names}. Ask again where free units should wait.",
                names=listing(closed),
            )
            self._lose(scenario, text)
        gone = [site for site in self.old.sites if site.id in used and site.id not in self._sites]
        picked = [*scenario.extra_sites, *(replace(site, is_station=False) for site in gone)]
        if picked and self.new.router is None:
            text = tr(
                "The table of travel times lacks {names}, so the units that stood there are gone.",
                names=listing(site.id for site in picked),
            )
            self._lose(scenario, text)
            scenario, picked = self._only_at_known_sites(scenario), []
        elif gone:
            text = tr(
                "These sites are no longer in the layers, and their units stay where they were: "
                "{names}. Move them if the sites have closed.",
                names=listing(site.id for site in gone),
            )
            self._lose(scenario, text)
        extra = named_apart(picked, self.new.sites)
        names: dict[str | None, str] = {name: site.id for name, site in self._sites.items()}
        names.update((was.id, now.id) for was, now in zip(picked, extra))
        plan = (
            replace(shift, sites={unit: names.get(site) for unit, site in shift.sites.items()})
            for shift in scenario.plan
        )
        moved = scenario.moved({unit.id: names.get(unit.site) for unit in scenario.units})
        move_up = with_posts_renamed(scenario.move_up, names)
        return replace(moved, extra_sites=tuple(extra), plan=tuple(plan), move_up=move_up)

    def _only_at_known_sites(self, scenario: Scenario) -> Scenario:
        units = tuple(unit for unit in scenario.units if unit.site in self._sites)
        rates, ids = self.new.demand.mean_rates, {unit.id: unit.id for unit in units}
        kinds = [for_fleet(kind, own, units) for kind, own in zip(scenario.call_types, rates)]
        if not (units and all(kinds)):
            text = tr(
                "The units that are left cannot serve all calls. The baseline takes the new fleet, "
                "and any other scenario is dropped."
            )
            self._lose(scenario, text)
            return replace(scenario, units=(), plan=())
        plan = tuple(shift.naming(ids) for shift in scenario.plan)
        return replace(scenario, units=units, call_types=tuple(filter(None, kinds)), plan=plan)

    def _call_types(self, scenario: Scenario) -> Iterator[CallType]:
        own = {kind.id: kind for kind in self._with_lists_by_new_atoms(scenario)}
        for kind, rates in zip(self.new.scenario().call_types, self.new.demand.mean_rates):
            if (name := spelled(kind.id, list(own))) is not None:
                yield replace(own.pop(name), id=kind.id)
                continue
            text = tr(
                "The call type “{type}” is new: check its rule and standard.",
                type=call_type_name(kind.id),
            )
            self._lose(scenario, text)
            any_type = replace(kind, rule=kind.rule.for_any_type())
            yield for_fleet(kind, rates, scenario.units) or any_type
        if own:
            text = tr(
                "These call types are gone, with their rules: {names}.",
                names=listing(map(call_type_name, own)),
            )
            self._lose(scenario, text)

    def _with_lists_by_new_atoms(self, scenario: Scenario) -> Sequence[CallType]:
        index = {self._atoms.get(atom.id): at for at, atom in enumerate(self.old.atoms)}
        order = [index.get(atom.id, -1) for atom in self.new.atoms]
        if -1 not in order or not any(kind.rule.is_listed for kind in scenario.call_types):
            return [replace(kind, rule=kind.rule.for_parts(order)) for kind in scenario.call_types]
        text = tr("There are new districts, so lists by district gave way to the nearest unit.")
        self._lose(scenario, text)
        kinds = with_nearest_first(self.old.system_during(scenario, None)).call_types
        return [replace(kind, rule=replace(kind.rule, preferences=None)) for kind in kinds]

    def _period(self, scenario: Scenario) -> str | None:
        was = self.old.period_of(scenario)
        if was is None or was not in self.old.periods:
            return scenario.period
        now = next((period.name for period in self.new.periods if period.id == was.id), None)
        if now is None:
            self._lose(scenario, tr("The period “{name}” is gone: all hours count.", name=was.name))
        return now

    def _lose(self, scenario: Scenario, text: str) -> None:
        self._losses[text].append(scenario.name)
