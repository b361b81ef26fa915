"""What a study itself holds, in place of the inputs that an update cannot find."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ...core.controls import control
from ...core.demand.measured_times import measure_times
from ...core.errors import InputError
from ...core.places import named_apart, xy_of
from ...core.privacy.shown import demand_places
from ...core.progress import Progress
from ...core.roads.travel_times import Routed
from ...core.study.study import Study
from ...core.text import tr
from ...core.travel import Travel
from ..crs import crs_from
from ..findings import Findings
from .demand_inputs import DemandBuild, read_demand
from .demand_parameters import demand_parameters
from .road_inputs import road_parameters
from .run import Run
from .site_inputs import SitesBuild, read_all_sites, site_parameters
from .travel_inputs import TravelBuild, read_travel


@dataclass(frozen=True, eq=False)
class HeldInputs:
    run: Run  # of the build, with the study's settings and the user's changes
    old: Study
    lost: Collection[str]  # the parameters whose layers or files were not found
    changed: Collection[str]
    findings: Findings

    def demand(self, progress: Progress) -> DemandBuild:
        old = self.old
        if "CALLS" not in self.lost:
            return read_demand(self.run, self.findings, progress)
        places = demand_places(old)
        if places is None or self._is_changed(demand_parameters()):
            raise needed_error(old.settings, "CALLS")
        periods = old.calibration.periods_before if old.calibration else old.periods
        times = measure_times(old.demand)
        return DemandBuild(crs_from(old.crs_wkt), old.atoms, old.demand, places, periods, times)

    def sites(self, demand: DemandBuild) -> SitesBuild:
        old = self.old
        if "STATIONS" in self.lost:
            if self._is_changed(site_parameters()):
                raise needed_error(old.settings, "STATIONS")
            units = (old.match.before if old.match else old.scenario()).units
            own = {site.id for site in old.sites}
            stands = [(u.site if u.site in own else old.sites[0].id, u.type) for u in units]
            return SitesBuild(
                old.sites, old.hospitals, old.recipe.stands if old.recipe else tuple(stands)
            )
        places = read_all_sites(self.run, demand, self.findings)
        if "CANDIDATES" in self.lost:
            candidates = named_apart((s for s in old.sites if not s.is_station), places.sites)
            places = replace(places, sites=(*places.sites, *candidates))
            self.findings.summary["candidates"] = len(candidates)
        return replace(places, hospitals=old.hospitals) if "HOSPITALS" in self.lost else places

    def travel(self, demand: DemandBuild, places: SitesBuild, progress: Progress) -> TravelBuild:
        old, earlier, network = self.old, None, None
        if "TRAVEL_MATRIX" in self.lost and old.travel:
            ids = [
                [part.id for part in parts]
                for parts in (old.atoms, old.sites, demand.atoms, places.sites)
            ]
            if ids[:2] != ids[2:] or "MATRIX_UNIT" in self.changed:
                raise needed_error(old.settings, "TRAVEL_MATRIX")
            return TravelBuild(Travel(old.travel.road_minutes, old.travel.road_scene_minutes), None)
        if old.travel and old.router:
            earlier = Routed(old.travel, old.router, xy_of(old.sites))
        if "ROADS" in self.lost and old.router and not self.run.text("TRAVEL_MATRIX"):
            if self._is_changed(road_parameters()):
                raise needed_error(old.settings, "ROADS")
            factors = np.array(old.calibration.class_factors if old.calibration else [1.0])
            fitted = (factors != 1).any()
            network = (old.router.with_class_factors(1 / factors) if fitted else old.router).network
        return read_travel(
            self.run, demand, places.sites, self.findings, progress, earlier, network
        )

    def _is_changed(self, definitions: list[Any]) -> bool:
        return any(each.name() in self.changed for each in definitions)


def needed_error(settings: Mapping[str, Any], name: str) -> InputError:
    return InputError(
        tr(
            "This update needs “{layer}”, which is not where it was. Choose it again as {control}.",
            layer=settings[name],
            control=control(name),
        )
    )
