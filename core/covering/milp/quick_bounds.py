"""Lagrangian bounds within about a second, where the linear program may take minutes."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...arrays import Floats
from ..aims import InReach
from ..common_problem import Problem

_ROUNDS = 40
_ROUNDING = 1e-5  # of sums in single precision


def quick_bounds(problem: Problem) -> Iterator[float]:
    """One for each round, and none unless the aim is coverage.

    Each atom pays a price for a unit in reach: its slope at a spread-out plan, which Frank and
    Wolfe's method improves. All that ties the groups together is dropped.
    """
    aims = [aim for aim in problem.aims if isinstance(aim, InReach)]
    if len(aims) < len(problem.aims) or not problem.ceiling:
        return
    in_reach = [np.zeros(len(aim.worth)) for aim in aims]
    for done in range(_ROUNDS):
        prices = [_slopes(aim, units) for aim, units in zip(aims, in_reach)]
        earned = [aim.reach.totals(own[None, :])[0] for aim, own in zip(aims, prices)]
        total = sum(_surplus(aim, own) for aim, own in zip(aims, prices))
        counts = np.zeros((len(problem.groups), problem.sites), dtype=int)
        for at, group in enumerate(problem.groups):
            by_site = sum((earned[aim] for aim in problem.aims_of[at]), np.zeros(problem.sites))
            order = np.argsort(-by_site)
            filled = np.cumsum((problem.most_at(at) * group.allowed)[order])
            counts[at, order] = np.diff(np.minimum(filled, problem.most_placed(at)), prepend=0)
            total += (1 + _ROUNDING) * float(by_site @ counts[at])
        yield total
        for aim, units in zip(aims, in_reach):
            units += (
                (aim.reach.units(counts[list(aim.groups)].sum(axis=0)) - units) * 2 / (done + 2)
            )


def _slopes(aim: InReach, units: Floats) -> Floats:
    """Of each atom's worth, smoothly between whole numbers of units."""
    rises = np.diff(aim.worth[:, : aim.most_useful + 1], append=aim.worth[:, -1:])
    place, atoms = np.clip(units - 0.5, 0, rises.shape[1] - 1), np.arange(len(units))
    low, high = rises[atoms, np.floor(place).astype(int)], rises[atoms, np.ceil(place).astype(int)]
    return np.maximum(low + (high - low) * (place % 1), 0.0)


def _surplus(aim: InReach, prices: Floats) -> float:
    """The most that the atoms can keep of their worth, after paying for the units."""
    units = np.arange(aim.worth.shape[1])
    return float((aim.worth - prices[:, None] * units).max(axis=1).sum())
