"""A plan that a covering model chose, and how good it is known to be."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from ..arrays import Bools, Floats, Ints, plain
from ..dispatch.edits import for_fleet
from ..system import System
from ..text import brief
from .fleets import without_units
from .request import Request
from .times import Times


class Relocation(NamedTuple):
    unit: str
    origin: str
    end: str
    minutes: float


@dataclass(frozen=True, eq=False, repr=False)
class Location:
    request: Request  # for LSCP, with the fleet that the plan needs
    placement: Ints  # periods × units: the site of each, or -1 when it is off duty or left out
    objective: float
    bound: float = math.nan  # no plan has a better objective
    covered: Floats | None = None  # by atom, calls an hour on paper; None with no standard
    unreachable: tuple[str, ...] = ()  # atoms of which no allowed site reaches any part in time
    notes: tuple[str, ...] = ()
    stopped: bool = False  # by the user, while this plan was being sought
    seconds_to_best: float = math.nan  # until its objective was first reached
    seconds_to_proof: float = math.nan  # until that was known to be optimal

    def __repr__(self) -> str:
        facts = {"objective": self.objective, "status": self.status, "bases": len(self.bases)}
        return brief(self, model=self.request.model.key, **facts)

    @property
    def status(self) -> str:
        """One of "optimal", "bounded" (see `gap`) and "no_bound"."""
        if math.isnan(self.bound):
            return "no_bound"
        return "optimal" if self.bound == self.objective else "bounded"

    @property
    def gap(self) -> float:
        """How far the bound is from the objective, as a share of the larger of the two."""
        apart = abs(self.bound - self.objective)
        return apart and apart / max(abs(self.bound), abs(self.objective))

    @cached_property
    def calls(self) -> Floats:
        """By atom, an hour on average, of those that need a trip."""
        request = self.request
        travels = [not kind.at_base for kind in request.system.call_types]
        by_stage = (s.hours * s.system.rates[travels].sum(axis=0) for s in request.plan_periods)
        return sum(by_stage, np.zeros(1)) / request.hours

    @property
    def coverage(self) -> float:
        """The share of the calls that is covered on paper."""
        return math.nan if self.covered is None else float(self.covered.sum() / self.calls.sum())

    @cached_property
    def left_out(self) -> tuple[str, ...]:
        """The units that the plan never places."""
        never = self._idle.any(axis=0) & (self.placement < 0).all(axis=0)
        return tuple(unit for unit, out in zip(self.request.system.unit_ids, never) if out)

    @property
    def left_out_at_times(self) -> tuple[str, ...]:
        """Those that it places in only some of the periods in which they are on duty."""
        at_times = self._idle.any(axis=0) & (self.placement >= 0).any(axis=0)
        return tuple(unit for unit, out in zip(self.request.system.unit_ids, at_times) if out)

    @property
    def leaves_calls_unserved(self) -> bool:
        """Whether it leaves out, in some period, every unit that some calls may ask."""
        for plan_period, idle in zip(self.request.plan_periods, self._idle):
            system, out = plan_period.system, set(np.array(self.request.system.unit_ids)[idle])
            units = [unit for unit in system.units if unit.id not in out]
            kinds = zip(system.call_types, system.rates)
            if out and not (units and all(for_fleet(*kind, units) for kind in kinds)):
                return True
        return False

    @cached_property
    def _idle(self) -> Bools:
        return (self.placement < 0) & (self.request.today >= 0)

    @cached_property
    def system(self) -> System:
        """With each unit where it stands the longest, and without those left out."""
        request = self.request
        hours = np.array([plan_period.hours for plan_period in request.plan_periods])
        longest = request.system.unit_sites.copy()
        for unit, sites in enumerate(self.placement.T):
            if (on_duty := sites >= 0).any():
                longest[unit] = np.bincount(sites[on_duty], hours[on_duty]).argmax()
        leaving = [unit for unit in request.system.units if unit.id in self.left_out]
        return without_units(request.system.placed(longest), leaving)

    @property
    def sites(self) -> dict[str, str]:
        return {unit.id: str(unit.site) for unit in self.system.units}

    @property
    def sites_by_period(self) -> dict[str, dict[str, str | None]]:
        system = self.request.system
        return {
            plan_period.name: {
                u: system.sites[at] if at >= 0 else None for u, at in zip(system.unit_ids, row)
            }
            for plan_period, row in zip(self.request.plan_periods, self.placement)
        }

    @property
    def bases(self) -> tuple[str, ...]:
        used, fixed = set(self.placement.ravel().tolist()), set(self.request.fixed)
        sites = enumerate(self.request.system.sites)
        return tuple(site for at, site in sites if at in used or site in fixed)

    @cached_property
    def relocations(self) -> tuple[Relocation, ...]:
        """In the order of the periods; the first follows the last."""
        periods = range(len(self.placement))
        return tuple(move for at in periods for move in self.moves_between(at - 1, at))

    def moves_between(self, before: int, period: int) -> list[Relocation]:
        system, plan_period = self.request.system, self.request.plan_periods[period]
        origins, ends, found = self.placement[before], self.placement[period], []
        for unit in np.flatnonzero((origins != ends) & (origins >= 0) & (ends >= 0)):
            minutes = (
                Times(self.request).relocations(plan_period, origins[[unit]], ends[[unit]]).item()
            )
            old, new = system.sites[origins[unit]], system.sites[ends[unit]]
            found.append(Relocation(system.units[unit].id, old, new, minutes))
        return found

    def to_dict(self) -> dict[str, Any]:
        """As plain JSON; docs/covering.md defines each key."""
        figures = {
            "model": self.request.model.key,
            "sites": self.sites,
            "objective": self.objective,
            "status": self.status,
            "bound": self.bound,
            "gap": self.gap,
            "paper_coverage": self.coverage,
            "bases": self.bases,
            "left_out": self.left_out,
            "unreachable": self.unreachable,
            "notes": self.notes,
            "stopped": self.stopped,
            "seconds_to_best": self.seconds_to_best,
            "seconds_to_proof": self.seconds_to_proof,
        }
        if len(self.request.plan_periods) > 1:
            figures["sites_by_period"] = self.sites_by_period
            figures["relocations"] = len(self.relocations)
            figures["relocation_minutes"] = sum(move.minutes for move in self.relocations)
        return plain(figures)
