"""A planner's question about one scenario of a study."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

from ..study.scenario import Scenario
from ..study.scenario_week import with_fleet_of
from ..study.study import Study
from ..system import System
from .budget import Budget
from .constraints import Constraints
from .sites import Offer, sites_kept


@dataclass(frozen=True, eq=False)
class Question:
    """What a search is asked about."""

    study: Study
    scenario: Scenario
    offered: Scenario  # the same, with the candidate sites that the study does not hold
    system: System  # of `offered`
    constraints: Constraints
    budget: Budget
    warnings: Sequence[str]

    @classmethod
    def about(
        cls, study: Study, scenario: Scenario, offer: Offer, limits: Constraints, budget: Budget
    ) -> Question:
        """The study adds what it knows of its sites to `limits`."""
        system = study.system(offer.scenario)
        if limits.sites is None:
            limits = replace(limits, sites=offer.site_ids)
        limits = limits.at(study.sites_of(offer.scenario), system)
        return cls(study, scenario, offer.scenario, system, limits, budget, offer.warnings)

    @property
    def name(self) -> str:
        return self.scenario.name

    def plan(self, system: System, name: str) -> Scenario:
        """The scenario with this system's fleet, and only the new sites that it uses."""
        extra = sites_kept(self.scenario, self.offered, {unit.site for unit in system.units})
        return replace(with_fleet_of(self.scenario, system), name=name, extra_sites=extra)
