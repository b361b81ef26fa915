"""Moves a group's steady state to the congestion that its hours really meet.

The steady state says who goes where, given that a unit is free or that none is. The backlog
says how often none is, and for how long. Each figure moves as its pool's does from Erlang's
steady state to the week, so what Erlang's queue gets wrong about the pool mostly cancels.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

import numpy as np

from ..arrays import Floats, Ints, ratio, row_kinds, weighted_mean
from ..hypercube.solution import Solution, Waits
from .groups import Hours
from .pools import Pool, Solved


@dataclass(frozen=True, eq=False)
class Corrected:
    solved: Solved
    solution: Solution
    blocked: Floats  # the group's hours × call types
    lost: Floats


def _uncorrected(solved: Solved) -> Corrected:
    solution = solved.solution
    blocked, lost = (
        np.tile(_by_type(solved, chances), (len(solved.group.hours), 1))
        for chances in (solution.p_loss + solution.from_queue.sum(axis=2), solution.p_loss)
    )
    return Corrected(solved, solution, blocked, lost)


def corrected(hours: Hours, solved: Solved, at: int, pools: Sequence[Pool]) -> Corrected:
    """`at` is the group's place among the pools' steady states."""
    solution, own, before = solved.solution, solved.group.hours, _uncorrected(solved)
    if not pools:
        return before
    was_waiting = solution.from_queue.sum(axis=2)
    was_blocked = was_waiting + solution.p_loss
    blocked, lost, stretch = was_blocked.copy(), solution.p_loss.copy(), np.ones(was_blocked.shape)
    for pool in pools:
        tight, kinds = _tightest(pool, pools, at), pool.calls
        then, now = tight.steady[at], tight.hourly
        calls = hours.type_rates[own][:, kinds.any(axis=1)].sum(axis=1) + 1e-100
        mean_blocked, mean_lost = (
            np.average(v[own], weights=calls) for v in (now.blocked, now.lost)
        )
        served = was_blocked[kinds] < 1
        blocked[kinds] = np.where(served, _moved(was_blocked[kinds], then.blocked, mean_blocked), 1)
        refused = ratio(solution.p_loss[kinds], was_blocked[kinds], 0.0)
        shares = ratio([then.lost, mean_lost], [then.blocked, mean_blocked], 0.0)
        refused = np.where(was_waiting[kinds] > 0, _moved(refused, *shares), refused)
        lost[kinds] = blocked[kinds] * refused
        waiting = calls * (now.blocked - now.lost)[own] + 1e-200
        stretch[kinds] = np.average(now.wait_hours[own], weights=waiting) / then.wait_hours
        rates = solved.trips.system.rates + 1e-100
        share = (rates * kinds).sum(axis=1) / rates.sum(axis=1)
        for table, was, steady, hourly in (
            (before.blocked, was_blocked, then.blocked, now.blocked),
            (before.lost, solution.p_loss, then.lost, now.lost),
        ):
            usual = np.nan_to_num(weighted_mean(was, rates * kinds, axis=1))
            table += share * (_moved(usual, steady, hourly[own, None]) - usual)
    free = ratio(1 - blocked, 1 - was_blocked, 1.0)
    from_queue = solution.from_queue * ratio(blocked - lost, was_waiting, 0.0)[..., None]
    workload = _workload(solved, at, pools)
    busy, full_no_queue = _number_busy(solved, at, pools)
    moved = replace(
        solution,
        arrivals=solution.arrivals * free[..., None],
        from_queue=from_queue,
        p_loss=lost,
        p_first_choice=solution.p_first_choice * free,
        waits=_waits(solved, from_queue, stretch, pools, at),
        workload=workload,
        at_base_workload=solution.at_base_workload * ratio(workload, solution.workload, 1.0),
        busy_distribution=busy,
        p_all_busy_no_queue=full_no_queue,
    )
    return replace(before, solution=moved)


def _by_type(solved: Solved, values: Floats) -> Floats:
    return weighted_mean(values, solved.trips.system.rates + 1e-100, axis=1)


def _moved(chances: Any, start: Any, end: Any) -> Floats:
    """As `start` moves to `end`: in proportion, to nil for those below it and to one above."""
    below, above = ratio(chances, start, 1.0), ratio(1 - chances, 1 - start, 1.0)
    return np.clip(chances + (end - start) * np.minimum(below, above), 0.0, 1.0)


def _tightest(pool: Pool, pools: Sequence[Pool], at: int) -> Pool:
    """Calls are blocked only while every pool within theirs is, which the fullest decides."""
    smaller = (other for other in pools if other.members.sum() < pool.members.sum())
    within = (other for other in smaller if not (other.members & ~pool.members).any())
    return max([pool, *within], key=lambda other: float(other.steady[at].busy_share))


def _workload(solved: Solved, at: int, pools: Sequence[Pool]) -> Floats:
    """Each unit follows the smallest pools that it is in, as far as it takes their calls."""
    solution, steady = solved.solution, solved.solution.workload
    taken = solved.trips.system.rates[..., None] * (solution.arrivals[0] + solution.from_queue)
    sizes = np.array([np.where(p.members, p.members.sum(), np.inf)[solved.units] for p in pools])
    weights = np.array([taken[pool.calls].sum(axis=0) + 1e-100 for pool in pools])
    weights *= (sizes == sizes.min(axis=0)) & np.isfinite(sizes)
    moved = [
        _moved(steady, p.steady[at].busy_share, p.hourly.busy_share[solved.group.hours].mean())
        for p in pools
    ]
    return np.where(weights.any(axis=0), weighted_mean(np.array(moved), weights, axis=0), steady)


def _number_busy(solved: Solved, at: int, pools: Sequence[Pool]) -> tuple[Floats, float]:
    solution, own, units = solved.solution, solved.group.hours, len(solved.units)
    busy, full_no_queue = solution.busy_distribution, solution.p_all_busy_no_queue
    whole = next((pool for pool in pools if len(pool.steady[at].number_busy) == units), None)
    if whole is None:
        return busy, full_no_queue
    tight = _tightest(whole, pools, at)
    then, now = tight.steady[at], tight.hourly
    full = float(_moved(busy[-1], then.blocked, now.blocked[own].mean()))
    change = ratio(whole.hourly.number_busy[own, :units].mean(0), whole.steady[at].number_busy, 1)
    rest = busy[:-1] * change
    rest = rest if rest.any() else busy[:-1]
    no_queue = ratio(
        [full_no_queue, then.full_no_queue, now.full_no_queue[own].mean()],
        [busy[-1], then.blocked, now.blocked[own].mean()],
        1.0,
    )
    busy = np.append(ratio(rest, rest.sum(), 0.0) * (1 - full), full)
    return busy, full * float(_moved(*no_queue))


def _waits(
    solved: Solved, from_queue: Floats, stretch: Floats, pools: Sequence[Pool], at: int
) -> Waits | None:
    """A backlog falls on the calls of the lowest priority, since the others overtake it."""
    waits = solved.solution.waits
    if waits is None:
        return None
    priorities = [[kind.priority] for kind in solved.trips.system.call_types]
    priority, waited = np.broadcast_to(priorities, stretch.shape), from_queue.sum(axis=2)
    queue = solved.group.rates * waited * np.where(waited > 0, waits.mean_minutes[waits.classes], 0)
    for tight in pools:
        sharing = [pool.calls for pool in pools if _tightest(pool, pools, at) is tight]
        kinds = np.any(sharing, axis=0) & (queue > 0)
        if not kinds.any():
            continue
        last = kinds & (priority == priority[kinds].max())
        wanted = stretch[kinds] @ queue[kinds]
        ahead = kinds & ~last
        stretch[ahead] = np.minimum(stretch[ahead], 1.0)
        stretch[last] = (wanted - stretch[ahead] @ queue[ahead]) / queue[last].sum()
    scales, own_scale = np.unique(np.maximum(stretch, 1e-9).ravel(), return_inverse=True)
    pairs = np.column_stack([own_scale, waits.classes.ravel()])
    firsts, classes = row_kinds(pairs)
    scale, old = pairs[firsts].T
    return Waits(
        classes.reshape(waits.classes.shape),
        waits.mean_minutes[old] * scales[scale],
        partial(_stretched, waits, scales, scale, old),
    )


def _stretched(waits: Waits, scales: Floats, scale: Ints, old: Ints, minutes: Floats) -> Floats:
    return np.array([waits.over_within(minutes / each) for each in scales])[scale, old]
