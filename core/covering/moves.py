"""Changes to a placement that are larger than one move: filling it, bases, routes and shakes."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats, Ints
from .common_problem import PENALTY
from .placement import Placement

_ROUTE_SITES = 40


def fill(placement: Placement, group: int, banned: int | None = None) -> None:
    """Puts the group's missing units, one at a time, where each adds most."""
    problem = placement.problem
    spec = problem.groups[group]
    missing = spec.size - int(placement.counts[group].sum())
    if missing and problem.unit_cost and spec.allowed[-1]:
        placement.add(group, problem.sites - 1, missing)
        return
    for _ in range(missing):
        gains = placement.add_gains(group)
        if banned is not None:
            gains[banned] -= 1000 * PENALTY * problem.scale
        placement.add(group, int(gains.argmax()))


def replace_base(placement: Placement, old: int, new: int | None) -> None:
    """Empties a base. Its units go to the new one, or else to the best of the others."""
    problem = placement.problem
    groups = placement.counts[:, old].nonzero()[0].tolist()
    for group in groups:
        units = int(placement.counts[group, old])
        placement.add(group, old, -units)
        if new is not None and problem.groups[group].allowed[new]:
            # A unit that breaks several limits overflows each of them.
            placement.add(group, new, max(units - int(placement.overflow(group, units, new)), 0))
    for group in groups:
        fill(placement, group, banned=old)
    if new is not None:
        placement.unsettled.update(range(len(problem.groups)))


def base_estimates(placement: Placement) -> tuple[Ints, Floats, Floats]:
    """The bases that may close, the likely gain of closing each, and of each site in its stead."""
    problem, is_open = placement.problem, placement.bases
    bases = (is_open & ~problem.fixed).nonzero()[0]
    closing, swapping = np.zeros(len(bases)), np.zeros((len(bases), problem.sites))
    welcome = np.zeros(problem.sites)
    worst = -PENALTY * problem.scale
    for group in range(len(problem.groups)):
        origins, _, gains = placement.aim_gains(group, whole=False)
        gains = np.maximum(gains, worst)
        if problem.pays_to_relocate and placement.neighbours(group):
            drawn = gains - placement.relocation_rise(
                group, origins, np.arange(problem.sites), False
            )
        else:
            drawn = gains
        draw = np.maximum(drawn.max(axis=0), 0.0)
        welcome += draw
        mine = (is_open & ~problem.fixed)[origins]
        rows, units = np.searchsorted(bases, origins[mine]), placement.counts[group, origins[mine]]
        has_room = (is_open | ~problem.is_place) & (placement.overflow(group, 1) == 0)
        elsewhere = gains[:, has_room][mine].max(axis=1, initial=worst)
        closing[rows] += units * elsewhere
        either = np.maximum(gains[mine], elsewhere[:, None] + draw / 2)
        swapping[rows] += units[:, None] * either - draw
    swapping += welcome
    swapping[:, is_open | ~problem.is_place] = -np.inf
    return bases, closing, swapping


def reroute(placement: Placement, group: int, rng: np.random.Generator) -> None:
    """Takes one unit out of every period, and gives it the best round that the others leave."""
    problem = placement.problem
    chain, place = [group], int(rng.integers(problem.groups[group].size))
    old = [int(placement.stands(group)[place])]
    while (after := problem.groups[chain[-1]].after) not in (None, group):
        link = placement.link(chain[-1])
        old.append(int(link.ends[place]))
        place = int(link.order[place])
        chain.append(after or 0)
    for member, site in zip(chain, old):
        placement.add(member, site, -1)
    gains = np.array([placement.add_gains(member) for member in chain])
    best = np.argsort(-gains.sum(axis=0))[:_ROUTE_SITES]
    sites = np.unique([*best, *old, *gains.argmax(axis=1)])
    gains = gains[:, sites]
    costs = [problem.relocating(member, sites[:, None], sites) for member in chain]
    # Dynamic programming, from every first site at once.
    totals = [np.where(np.eye(len(sites)), gains[0], -np.inf)]
    for cost, gain in zip(costs, gains[1:]):
        totals.append((totals[-1][:, :, None] - cost).max(axis=1) + gain)
    closed = totals[-1] - costs[-1].T * (problem.groups[chain[-1]].after is not None)
    first, at = np.unravel_index(closed.argmax(), closed.shape)
    for step in range(len(chain) - 1, -1, -1):
        placement.add(chain[step], int(sites[at]))
        at = (totals[step - 1][first] - costs[step - 1][:, at]).argmax()


def shake_group(
    placement: Placement, group: int, moves: int, rng: np.random.Generator, stacking: float
) -> None:
    """`stacking` is the chance that a move takes several units, or joins others."""
    allowed = placement.problem.groups[group].allowed
    if placement.spare_bases <= 0 and len(placement.counts) > 1 and rng.random() < 0.8:
        allowed = allowed & placement.bases if (allowed & placement.bases).any() else allowed
    sites, row = allowed.nonzero()[0], placement.counts[group]
    for _ in range(moves):
        used = row.nonzero()[0]
        origin = int(used[rng.integers(len(used))])
        units, ends = 1, sites
        if rng.random() < stacking and placement.problem.is_place[origin]:
            units = int(row[origin] if rng.random() < 0.5 else rng.integers(1, row[origin] + 1))
            ends = used if rng.random() < 0.5 else sites
        placement.move(group, origin, int(ends[rng.integers(len(ends))]), units)


def scatter(placement: Placement, group: int, rng: np.random.Generator) -> None:
    """A fresh start at random sites, in stacks like the present ones or in equal ones."""
    spec, row = placement.problem.groups[group], placement.counts[group]
    stacks = row[row > 0]
    if rng.random() < 0.5:
        count = int(np.exp(rng.uniform(0, np.log(spec.size + 1))))
        stacks = np.bincount(np.arange(spec.size) % count)
    sites = np.repeat(rng.choice(spec.allowed.nonzero()[0], len(stacks)), stacks)
    placement.put(group, np.bincount(sites, minlength=placement.problem.sites))
