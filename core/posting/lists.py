"""Priority lists to try: constructions by the cheap model, and small changes to a good list."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import zip_longest

import numpy as np

from ..move_up import PostList
from ..text import tr
from ..week.period import ALL_HOURS, EVERY_DAY, week_hours
from .estimate import Estimate, Order
from .squads import Recipe, Squad

Lists = tuple[PostList, ...]
_EMPTY_CHANCES = (0.3, 0.15, 0.5)  # the likeliest to suit first
_DAY_STARTS, _DAY_HOURS = 7, 12
_PROMISING = 40  # of a list's neighbours
_MOST_STEPS = 3


@dataclass(frozen=True, eq=False)
class ListMaker:
    squads: Sequence[Squad]
    sites: Sequence[str]
    has_time: Callable[[], bool]

    def constructions(self, key: str) -> dict[Lists, Recipe]:
        """Short responses also make calls timely, so lists for either aim are tried for that."""
        recipes = [
            Recipe(k, q, c)
            for q in _EMPTY_CHANCES
            for c in (1, 0)
            for k in dict.fromkeys([key, "mean_response"])
        ]
        found: dict[Lists, Recipe] = {}
        for recipe in recipes:
            models = self._models(recipe, ALL_HOURS)
            greedy = [model.greedy() for model in models]
            orders = [[m.improved(order, self.has_time) for m, order in zip(models, greedy)]]
            if not found:
                orders.append(greedy)
                orders.append([m.ordered(s.posts_of(s.units)) for m, s in zip(models, self.squads)])
            for own in orders:
                found.setdefault(self._lists(own), recipe)
            if not self.has_time():
                break
        return found

    def changed(
        self, lists: Lists, recipe: Recipe, count: int, rng: np.random.Generator
    ) -> list[Lists]:
        """Each differs by a few of the steps that the cheap model likes best."""
        models, orders = self._models(recipe, ALL_HOURS), self._orders(lists)
        steps = [m.neighbours(order)[:_PROMISING] for m, order in zip(models, orders)]
        pool = [(at, new) for row in zip_longest(*steps) for at, new in enumerate(row) if new]
        found = []
        for _ in range(count if pool else 0):
            own = list(orders)
            for pick in rng.integers(len(pool), size=rng.integers(_MOST_STEPS) + 1):
                at, new = pool[pick]
                merged = tuple(n if n != o else c for n, o, c in zip(new, orders[at], own[at]))
                room = self.squads[at].room
                own[at] = merged if (np.bincount(merged, None, len(room)) <= room).all() else new
            found.append(self._lists(own))
        return found

    def by_day_and_night(self, lists: Lists, recipe: Recipe) -> Lists:
        """The lists, each fitted to the calls and the free units of those hours."""
        day = week_hours(EVERY_DAY, _DAY_STARTS, _DAY_HOURS)
        night = tuple(sorted(set(ALL_HOURS) - set(day)))
        found: Lists = ()
        for name, hours in ((tr("Day"), day), (tr("Night"), night)):
            pairs = zip(self._models(recipe, hours), self._orders(lists))
            found += self._lists([m.improved(own, self.has_time) for m, own in pairs], hours, name)
        return found

    def _models(self, recipe: Recipe, hours: tuple[int, ...]) -> list[Estimate]:
        return [squad.estimate(recipe, hours) for squad in self.squads]

    def _lists(
        self, orders: Sequence[Order], hours: tuple[int, ...] = ALL_HOURS, name: str = ""
    ) -> Lists:
        return tuple(
            PostList(
                tuple(self.sites[squad.posts[at]] for at in order), squad.unit_types, hours, name
            )
            for squad, order in zip(self.squads, orders)
        )

    def _orders(self, lists: Lists) -> list[Order]:
        return [
            tuple(np.searchsorted(squad.posts, [*map(self.sites.index, own.posts)]).tolist())
            for squad, own in zip(self.squads, lists)
        ]
