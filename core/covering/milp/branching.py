"""Branch and bound for the plain maximal covering problem, many times quicker than HiGHS on it.

Any price on each atom gives a Lagrangian bound: the worth that the atoms keep beyond their
prices, plus the most that the units can collect in prices. Good prices come from a few hundred
steps of a primal-dual gradient method, for many branches at once. Poor ones cost time, never truth.
"""

from __future__ import annotations

import heapq
import math
from collections.abc import Callable
from itertools import count
from typing import Any, NamedTuple

import numpy as np
from scipy import sparse

from ...arrays import Bools, Floats, Ints
from ..aims import InReach, Reach
from .program import Program, each

_BRANCHES_AT_ONCE = 24
_STEPS, _ROUNDS, _FIRST_ROUNDS = 50, 3, 12  # a round restarts the method from where it has got to
_PRIMAL_STEP = 0.4  # against the dual one, when the mean atom is worth 1
_DENSE_FROM = 0.15
_MOST_NUMBERS_HELD = 3e7  # in the open branches
_CLOSE = 3e-4  # of the value: nearer than this, the prices may never be exact enough to cut off
_MOST_CLOSE_ANCESTORS = 2


class Cover(NamedTuple):
    """Choose at most so many sites, for the most worth within reach of any."""

    within: Bools  # sites × atoms
    worth: Floats
    units: int


class _Branch(NamedTuple):
    taken: Bools  # by site
    possible: Bools  # by site, the taken ones included
    point: tuple[Floats, ...]  # where the gradient method goes on from
    close_ancestors: int = 0


class Branching:
    def __init__(self, cover: Cover, linear_bound: Callable[[Program], float]) -> None:
        """`linear_bound` solves a linear program exactly, or gives infinity."""
        matters = (cover.worth > 0) & cover.within.any(axis=0)
        self._within, self._worth = cover.within[:, matters], cover.worth[matters]
        self._units, self._linear_bound = min(cover.units, len(cover.within)), linear_bound
        self._aim = InReach((), Reach(self._within), np.outer(self._worth, [0, 1]))
        self._site_worth = self._within @ self._worth
        self._grain = _grain(self._worth)
        self._matrix = sparse.csr_matrix(self._within, dtype=float)
        self._order, self._cut_off = count(), -math.inf
        self.value = 0.0
        self.held: Ints = np.zeros(len(self._within), dtype=int)  # the best plan found here
        self._open: list[tuple[float, int, _Branch]] = []
        if matters.any():
            self._gradient = _Gradient(self._within, self._worth, self._units)
            everywhere = np.ones(len(self._within), dtype=bool)
            self._keep(self._worth.sum(), _Branch(~everywhere, everywhere, self._gradient.start))

    @property
    def bound(self) -> float:
        return max(self.value, self._cut_off, -self._open[0][0] if self._open else -math.inf)

    @property
    def is_done(self) -> bool:
        return not self._open

    @property
    def can_go_on(self) -> bool:
        return 0 < len(self._open) * sum(self._within.shape) < _MOST_NUMBERS_HELD

    def step(self, known: float, margin: float) -> None:
        """Works on the most promising branches. Those within `margin` of a known value end."""
        is_first = not self.value
        size = min(_BRANCHES_AT_ONCE, len(self._open))
        popped = [heapq.heappop(self._open) for _ in range(size)]
        alive = [(-key, own) for key, _, own in popped if self._beats(-key, known, margin)]
        if not alive:
            return
        branches = [branch for _, branch in alive]
        points = self._gradient.improved(branches, _FIRST_ROUNDS if is_first else _ROUNDS)
        self._round([point[0] for point in points])
        for (inherited, branch), point in zip(alive, points):
            self._split(branch._replace(point=point), inherited, known, margin)

    def _beats(self, bound: float, known: float, margin: float) -> bool:
        """If not, the bound is remembered, since the branch is dropped."""
        if bound > max(known, self.value) + margin:
            return True
        self._cut_off = max(self._cut_off, bound)
        return False

    def _rounded(self, bound: Any) -> Any:
        """Down to a value that a plan can have."""
        return np.floor(bound / self._grain + 1e-6) * self._grain if self._grain else bound

    def _keep(self, bound: float, branch: _Branch) -> None:
        heapq.heappush(self._open, (-bound, next(self._order), branch))

    def _round(self, shares: list[Floats]) -> None:
        """Takes the sites with the largest shares, and improves the best such plan by moves."""
        plans = np.zeros((len(shares), len(self._within)), dtype=int)
        np.put_along_axis(plans, np.argsort(shares)[:, -self._units :], 1, axis=1)
        held = max(plans, key=self._aim.value)
        while True:
            origins = held.nonzero()[0]
            gains = self._aim.move_gains(held, origins, held[origins])
            row, end = divmod(int(gains.argmax()), len(held))
            if gains[row, end] <= 1e-9 * self._aim.ceiling:
                break
            held[origins[row]], held[end] = 0, 1
        self._offer(held)

    def _offer(self, held: Ints) -> None:
        if (value := self._aim.value(held)) > self.value:
            self.value, self.held = value, held

    def _split(self, branch: _Branch, inherited: float, known: float, margin: float) -> None:
        taken, free = branch.taken, branch.possible & ~branch.taken
        spare = self._units - int(taken.sum())
        if not 0 < spare < free.sum():
            self._offer(1 * (branch.possible if spare else taken))
            return
        prices = self._gradient.prices(branch.point)
        collected = self._matrix @ prices
        ranked = -np.sort(-collected[free])
        own = np.maximum(self._worth - prices, 0).sum() + collected[taken].sum()
        own += ranked[:spare].sum()
        bound, best = self._rounded(min(own, inherited)), max(known, self.value)
        close = (branch.close_ancestors + 1) * (bound < best * (1 + _CLOSE))
        if close > _MOST_CLOSE_ANCESTORS and bound > best + margin:
            bound, close = min(bound, self._linear_bound(self._program(branch))), 0
        if not self._beats(bound, known, margin):
            return
        # No plan that takes the one kind of site, or does without the other, beats the best.
        useless = free & (self._rounded(own + collected - ranked[spare - 1]) <= best)
        needed = free & (self._rounded(own - collected + ranked[spare]) <= best)
        self._cut_off = max(self._cut_off, best)
        branch = _Branch(taken | needed, branch.possible & ~useless, branch.point, close)
        free = branch.possible & ~branch.taken
        if not free.any() or branch.taken.sum() == self._units:
            self._offer(1 * branch.taken)
            return
        shares = branch.point[0]
        doubt = (np.minimum(shares, 1 - shares) + 1e-3 * shares) * self._site_worth
        site = np.arange(len(free)) == np.where(free, doubt, -1).argmax()
        self._keep(bound, branch._replace(taken=branch.taken | site))
        self._keep(bound, branch._replace(possible=branch.possible & ~site))

    def _program(self, branch: _Branch) -> Program:
        program, sites = Program(), (branch.possible & ~branch.taken).nonzero()[0]
        is_covered = self._within[branch.taken].any(axis=0)
        program.constant = float(self._worth[is_covered].sum())
        units = program.variables(len(sites))
        atoms = program.variables(int((~is_covered).sum()), self._worth[~is_covered])
        in_reach = self._within[np.ix_(sites, ~is_covered)].T
        program.require([(in_reach, units), (-each(len(atoms)), atoms)], least=0)
        spare = self._units - branch.taken.sum()
        program.require([(np.ones((1, len(sites))), units)], most=spare)
        return program


class _Gradient:
    """Chambolle and Pock's method on the linear relaxation, reflected and anchored after Halpern.

    A point is the sites' shares of a unit, the atoms' shares covered, their prices, and a unit's.
    """

    def __init__(self, within: Bools, worth: Floats, units: int) -> None:
        self._scale, self._units = worth.mean(), units
        self._worth = _column(worth / self._scale)
        form: Any = np.ascontiguousarray if within.mean() > _DENSE_FROM else sparse.csr_matrix
        self._by_site, self._by_atom = (form(m, dtype=np.float32) for m in (within, within.T))
        self._site_step = _column(_PRIMAL_STEP / (within.sum(axis=1) + 1))
        self._price_step = _column(1 / _PRIMAL_STEP / (within.sum(axis=0) + 1))
        sizes = (len(within), len(worth), len(worth), 1)
        self.start = tuple(np.zeros(size, dtype=np.float32) for size in sizes)

    def prices(self, point: tuple[Floats, ...]) -> Floats:
        return self._scale * point[2].astype(float)

    def improved(self, branches: list[_Branch], rounds: int) -> list[tuple[Floats, ...]]:
        least = np.column_stack([branch.taken for branch in branches]).astype(np.float32)
        most = np.column_stack([branch.possible for branch in branches]).astype(np.float32)
        point = [np.column_stack(part) for part in zip(*(branch.point for branch in branches))]
        for _ in range(rounds):
            anchor = point
            for step in range(2, _STEPS + 1):
                reflected = self._stepped(point, least, most)[1]
                point = [far + (old - far) / step for far, old in zip(reflected, anchor)]
            point = self._stepped(point, least, most)[0]
        return [tuple(part[:, at].copy() for part in point) for at in range(len(branches))]

    def _stepped(self, point: list[Any], least: Any, most: Any) -> tuple[list[Any], list[Any]]:
        """The next point, and the one that lies twice as far."""
        shares, covered, prices, rent = point
        new_shares = shares + self._site_step * (self._by_site @ prices - rent)
        new_shares = np.minimum(np.maximum(new_shares, least), most)
        new_covered = np.minimum(np.maximum(covered + _PRIMAL_STEP * (self._worth - prices), 0), 1)
        far_shares, far_covered = 2 * new_shares - shares, 2 * new_covered - covered
        uncovered = far_covered - self._by_atom @ far_shares
        new_prices = np.maximum(prices + self._price_step * uncovered, 0)
        excess = far_shares.sum(axis=0, keepdims=True) - self._units
        new_rent = np.maximum(rent + excess / (_PRIMAL_STEP * len(shares)), 0)
        return (
            [new_shares, new_covered, new_prices, new_rent],
            [far_shares, far_covered, 2 * new_prices - prices, 2 * new_rent - rent],
        )


def _grain(worth: Floats) -> float:
    """The least worth if all are multiples of it, as counts of calls often are; otherwise 0."""
    least = worth.min(initial=math.inf)
    return least if np.allclose(worth / least, np.round(worth / least), 0, 1e-10) else 0.0


def _column(values: Floats) -> Any:
    return values.astype(np.float32)[:, None]
