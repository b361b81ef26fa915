"""Where a further unit most shortens trips, by a rule of thumb that takes no evaluation."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..arrays import Floats
from ..places import Site
from ..system import System, Unit, travel_of

_STEPS = 60


class Posts:
    """Units are taken to be busy independently, each for the same share of its time."""

    def __init__(self, system: System, sites: Sequence[Site], busy: float, has_tiers: bool) -> None:
        """`sites` are the system's first ones. With tiers, each unit type is spread on its own."""
        fine = system.fine
        self._index = {site.id: at for at, site in enumerate(sites)}
        offered = [at for at, site in enumerate(sites) if site.is_station] or [*range(len(sites))]
        self.offered = [sites[at] for at in offered]
        minutes = travel_of(fine).road_minutes[: len(sites)]
        scaled = minutes / (minutes[offered].max() + 1e-9) * _STEPS
        self._step = np.minimum(scaled, _STEPS - 1).astype(int)
        self._offered_step = self._step[offered]
        self._busy, self._calls = float(np.clip(busy, 0.1, 0.8)), fine.rates.sum(axis=0)
        self._has_tiers = has_tiers
        # By pool, cells × steps: the chance that no free unit is within so many steps.
        self._missed: dict[str, Floats] = {}

    def gains(self, unit_type: str) -> Floats:
        """By offered site."""
        return self._saved(unit_type, self._offered_step)

    def worth(self, unit: Unit, duty: float = 1.0) -> float:
        """What a unit that stands already saves."""
        self.withdraw(unit, duty)
        saved = self._saved(unit.type, self._step[self._index[str(unit.site)]])
        self.stand(unit, duty)
        return duty * float(saved)

    def stand(self, unit: Unit, duty: float = 1.0) -> None:
        """`duty` is the share of the hours that it works."""
        self._pool(unit.type)[:] *= self._unavailable(unit, duty)

    def withdraw(self, unit: Unit, duty: float = 1.0) -> None:
        self._pool(unit.type)[:] /= self._unavailable(unit, duty)

    def _saved(self, unit_type: str, step: np.ndarray) -> Floats:
        beyond = self._pool(unit_type)[:, ::-1].cumsum(axis=1)[:, ::-1]
        return beyond[np.arange(len(self._calls)), step] @ self._calls

    def _unavailable(self, unit: Unit, duty: float) -> Floats:
        reaches = np.arange(_STEPS) >= self._step[self._index[str(unit.site)], :, None]
        return np.where(reaches, self._busy * duty + (1 - duty), 1)

    def _pool(self, unit_type: str) -> Floats:
        name = unit_type if self._has_tiers else ""
        if name not in self._missed:
            self._missed[name] = np.ones((len(self._calls), _STEPS))
        return self._missed[name]
