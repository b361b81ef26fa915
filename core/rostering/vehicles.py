"""From crews to units: which vehicle works which shifts, and where it stands at first."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import islice

import numpy as np

from ..arrays import Bools
from ..planning.constraints import Constraints, Rules
from ..planning.fleet import count_of, duty_shares, with_unit
from ..search.estimate import Estimate, Estimator
from ..search.objective import Objective
from ..study.duty import with_shift_table
from ..study.scenario import Scenario
from ..system import System, Unit
from ..week.period import ALL_HOURS
from ..week.week import staffed_by
from .terms import Turn, hours_covered

Duty = tuple[Turn, ...]  # of one vehicle: they do not overlap
_MOST_DUTIES = 3000  # that are looked at for one vehicle
_PULL = 0.2


def lineups(
    system: System, aim: Objective, most: Mapping[str, int], constraints: Constraints, busy: float
) -> dict[str, list[Unit]]:
    """By type, the vehicles in the order in which they come on duty as calls grow.

    Today's come first: the more hours they work, the earlier, and then the more they would be
    missed. Further ones follow where each helps most, while the sites have room: beside today's
    units if they can, so that what new sites gain is not put down to the hours.
    """
    shares = dict(zip(system.unit_ids, duty_shares(system)))
    everyone = staffed_by(system, system.units)
    lines: dict[str, list[Unit]] = {}
    for name in most:
        fleet, line = everyone, list[Unit]()
        while own := [at for at, unit in enumerate(fleet.units) if unit.type == name]:
            missed = _estimate(fleet, aim, busy).busy_cost
            last = min(own, key=lambda at: (shares[fleet.units[at].id], missed[at]))
            line.insert(0, fleet.units[last])
            fleet = replace(fleet, units=fleet.units[:last] + fleet.units[last + 1 :])
        lines[name] = line
    while short := [name for name in most if count_of(everyone, name) < most[name]]:
        name = min(short, key=lambda each: count_of(everyone, each) / most[each])
        sites = np.flatnonzero(Rules(everyone, constraints).room_for(name))
        if not len(sites):
            most = {**most, name: 0}
            continue
        if len(in_use := np.intersect1d(sites, everyone.unit_sites)):
            sites = in_use
        changes = _estimate(with_unit(everyone, name, sites[0]), aim, busy).moves[-1]
        everyone = with_unit(everyone, name, sites[np.argmin(changes[sites])])
        lines[name].append(everyone.units[-1])
    return lines


def _estimate(system: System, aim: Objective, busy: float) -> Estimate:
    workloads = np.full(len(system.units), busy)
    return Estimator(system, aim, _PULL).estimate(system.unit_sites, None, workloads)


def duties_of(crews: Mapping[Turn, int]) -> list[Duty]:
    """Shares the crews among few vehicles, those with the most hours first.

    Each vehicle takes the shifts that lower the remaining peak, and among those the most hours.
    """
    left, duties = +Counter(crews), []
    while left:
        turns = sorted(left, key=lambda turn: (-len(turn.hours), turn))
        covers = hours_covered(turns)
        load = np.array([left[turn] for turn in turns]) @ covers
        sets = list(islice(_apart(covers @ covers.T, list(range(len(turns)))), _MOST_DUTIES))
        worked = [covers[own].any(axis=0) for own in sets]
        ranks = [((load - w).max(), -w.sum(), -load @ w) for w in worked]
        duties.append(tuple(sorted(turns[at] for at in sets[ranks.index(min(ranks))])))
        left -= Counter(duties[-1])
    return sorted(duties, key=lambda duty: -sum(len(turn.hours) for turn in duty))


def _apart(overlap: Bools, among: list[int]) -> Iterator[list[int]]:
    """The sets of turns that do not overlap."""
    for at, first in enumerate(among):
        others = [other for other in among[at + 1 :] if not overlap[first, other]]
        yield from ([first, *rest] for rest in _apart(overlap, others))
        yield [first]


def crewed(line: Sequence[Unit], duties: list[Duty], pinned: Collection[str]) -> dict[Unit, Duty]:
    """Pinned units are the last to be left without a crew."""
    kept = sorted(line, key=lambda unit: not (unit.pinned or unit.id in pinned))[: len(duties)]
    return dict(zip((unit for unit in line if unit in kept), duties))


def with_duties(scenario: Scenario, duties: Mapping[Unit, Duty]) -> Scenario:
    """With only these units, in the scenario's order, each working its shifts from its site."""
    order = {unit.id: at for at, unit in enumerate(scenario.units)}
    units = tuple(sorted(duties, key=lambda unit: order.get(unit.id, len(order))))
    works = {unit.id: hours_covered(duty).any(axis=0) for unit, duty in duties.items()}
    table = [{unit: None for unit, own in works.items() if not own[hour]} for hour in ALL_HOURS]
    return with_shift_table(replace(scenario, units=units, plan=()), table)
