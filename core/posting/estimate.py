"""A cheap model of one priority list, which makes lists and ranks changes to them.

With n units free, each of the first n posts is taken to be empty with the chance q, and a call
gets the nearest that is not. Its loss is then a sum over rings of sites around it: the loss
added by having to go beyond the ring, times q to the number of posts within it.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Ints, row_kinds, sums_by

Order = tuple[int, ...]  # of posts, by their positions among those on offer
_MOST_RINGS = 24
_MOST_SWEEPS = 6
_LEAST_GAIN = 1e-6  # of the whole loss


@dataclass(frozen=True, eq=False)
class Rings:
    inside: Floats  # posts × rings: 1 or 0
    loss: Floats  # by ring: what calls lose if no unit is within it

    @classmethod
    def of(cls, losses: Floats) -> Rings:
        """From posts × areas: what the area's calls lose if they are served from the post."""
        count = len(losses)
        sizes = np.arange(1, count + 1)
        if count > _MOST_RINGS:
            sizes = np.unique(np.geomspace(1, count, _MOST_RINGS).round().astype(int))
        edges = np.sort(losses, axis=0)[sizes - 1]
        inside = (losses[:, None, :] <= edges[None, :-1]).reshape(count, -1)
        if not inside.size:
            return cls(np.ones((count, 1), np.float32), np.ones(1, np.float32))
        first, kind = row_kinds(np.packbits(inside.T, axis=1))
        loss = sums_by(kind, np.diff(edges, axis=0).ravel())
        return cls(inside[:, first].astype(np.float32), loss.astype(np.float32))


@dataclass(frozen=True, eq=False)
class Estimate:
    rings: Rings
    free: Floats  # the share of calls that find 1, 2, … of the list's units free
    room: Ints  # by post: how often it may stand on the list
    q: Floats  # by ring

    def loss(self, order: Order) -> float:
        return float(self.free[: len(order)] @ self._exposed(order).sum(axis=1))

    def greedy(self) -> Order:
        """Each post is the one that adds most to those before it, as DMEXCLP would choose."""
        order, exposed, room = [], self.rings.loss, self.room.copy()
        for _ in range(min(len(self.free), room.sum())):
            post = int(
                np.argmax(np.where(room > 0, self.rings.inside @ (exposed * (1 - self.q)), -1))
            )
            order.append(post)
            room[post] -= 1
            exposed = exposed * self._kept(post)
        return tuple(order)

    def ordered(self, posts: Ints) -> Order:
        """These posts first, as far as there is room, in the greedy order."""
        room = np.minimum(np.bincount(posts, minlength=len(self.room)), self.room)
        order = Estimate(self.rings, self.free, room, self.q).greedy()
        for post in self.greedy():
            if len(order) < len(self.free) and order.count(post) < self.room[post]:
                order += (post,)
        return order

    def improved(self, order: Order, has_time: Callable[[], bool] = lambda: True) -> Order:
        least = _LEAST_GAIN * self.loss(order)
        for _ in range(_MOST_SWEEPS):
            before = order
            for at in range(len(order)):
                change, changed = min(self._changes(order, at), default=(0.0, order))
                order = changed if change < -least else order
                if not has_time():
                    return order
            if order == before:
                break
        return order

    def neighbours(self, order: Order) -> list[Order]:
        """The most promising first, but none that changes only what next to no call meets."""
        needed = np.cumsum(self.free[::-1])[::-1] > 0.05 * self.free.sum()
        changes = (
            c for at in np.flatnonzero(needed[: len(order)]) for c in self._changes(order, at)
        )
        return list(dict.fromkeys(changed for _, changed in sorted(changes)))

    def _changes(self, order: Order, at: int) -> Iterator[tuple[float, Order]]:
        """The post at this place gives way to another, or changes places with a later one."""
        old = order[at]
        without = self._exposed(order)[at:] / self._kept(old)
        saved = self.free[at : len(order), None] * (without * (1 - self.q) @ self.rings.inside.T)
        change = np.cumsum(saved[:, [old]] - saved, axis=0)
        for new in np.flatnonzero(
            np.bincount(order, minlength=len(self.room)) < self.room
        ).tolist():
            if new != old:
                yield float(change[-1, new]), (*order[:at], new, *order[at + 1 :])
        for later, new in enumerate(order[at + 1 :], at + 1):
            if new != old:
                swapped = (*order[:at], new, *order[at + 1 : later], old, *order[later + 1 :])
                yield float(change[later - at - 1, new]), swapped

    def _exposed(self, order: Order) -> Floats:
        """Free units × rings: the loss that is left."""
        return self.rings.loss * np.cumprod(self._kept(list(order)), axis=0)

    def _kept(self, posts: int | list[int]) -> Floats:
        return np.asarray(1 - (1 - self.q) * self.rings.inside[posts])
