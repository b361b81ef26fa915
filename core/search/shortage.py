"""A fleet that cannot keep up with its calls: how to compare plans for it, and what it lacks."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import islice

import numpy as np

from ..arrays import Bools, Floats, distinct_rows, ratio, sums_by
from ..dispatch.edits import with_nearest_first
from ..dispatch.ranks import NEVER, preference_ranks
from ..errors import ModelError, OverloadError
from ..performance import Performance
from ..planning.fleet import duty_shares, fleet_text, type_counts, with_unit
from ..progress import SILENT, Progress
from ..system import System
from ..text import tr
from ..week.week import at_own_sites
from ..weekly.evaluation import assess, choose_method, evaluate
from ..weekly.groups import ROUGH

_MOST_LACKING = 500
WITH_BACKLOG = ROUGH._replace(follows_backlog=True)


@dataclass(frozen=True)
class Shortage:
    # Unit type → how many more, beside the busiest, just keep up. Empty if very many would not.
    units: dict[str, int]

    @property
    def sentence(self) -> str:
        if not self.units:
            return tr(
                "The fleet cannot keep up with the calls, even with hundreds of units more. Check "
                "the call rates and the service times."
            )
        return tr(
            "The fleet cannot keep up with the calls: it is about {fleet} short, and with just "
            "those the waits would still be long.",
            fleet=fleet_text(self.units),
        )

    @property
    def caveat(self) -> str:
        """On figures that are `without_queue`."""
        return tr(
            "These figures count the calls that find no unit free as lost, since a queue would "
            "grow without end."
        )

    @property
    def note(self) -> str:
        return f"{self.sentence} {self.caveat}"


def without_queue(system: System) -> System:
    """As if another service took the calls that find nobody free, which no load upsets."""
    return replace(system, queue_capacity=0)


def evaluate_if_stable(
    system: System, method: str, progress: Progress, seconds: float | None = None
) -> Performance | None:
    """None if the fleet cannot keep up with an unlimited queue."""
    try:
        return evaluate(system, method, seconds=seconds, progress=progress.quiet())
    except OverloadError:
        return None


def todays_figures(
    system: System, progress: Progress, seconds: float | None = None, method: str = "auto"
) -> tuple[Performance, Shortage | None]:
    """With a shortage, they are those `without_queue`."""
    if today := evaluate_if_stable(system, method, progress, seconds):
        return today, None
    today = evaluate(without_queue(system), method, seconds=seconds, progress=progress.quiet())
    return today, shortage_of(system, progress.quiet())


def shortage_of(system: System, progress: Progress = SILENT) -> Shortage:
    """Of a fleet that is overloaded."""
    more = _larger_fleets(with_nearest_first(system))
    fleets: list[System] = []
    while further := list(islice(more, max(known := len(fleets), 1))):
        fleets += further
        if _keeps_up(fleets[-1], progress):
            lacking = fleets[_first_to_keep_up(fleets, known, progress)].units[len(system.units) :]
            return Shortage(type_counts(lacking))
    return Shortage({})


def with_shortage(error: OverloadError, system: System, progress: Progress) -> OverloadError:
    """The same error, led by how many units are lacking."""
    return OverloadError(f"{shortage_of(system, progress.quiet()).sentence}\n\n{error}")


def _keeps_up(system: System, progress: Progress) -> bool:
    try:
        assess(system, choose_method(system, 0), WITH_BACKLOG, progress=progress)
    except ModelError:
        return False
    return True


def _first_to_keep_up(fleets: list[System], low: int, progress: Progress) -> int:
    """The last one does."""
    high = len(fleets) - 1
    while low < high:
        middle = (low + high) // 2
        low, high = (low, middle) if _keeps_up(fleets[middle], progress) else (middle + 1, high)
    return high


def _larger_fleets(system: System) -> Iterator[System]:
    """Each has one more unit, beside the most loaded of those that the most loaded calls ask.

    Those that plainly have more work than hours are left out.
    """
    fine = at_own_sites(system).fine
    ranks = preference_ranks(fine)
    listed, heads = ranks != NEVER, ranks == 0
    sizes = np.array([k.units_needed * k.service_factor * (not k.at_base) for k in fine.call_types])
    calls = fine.rates * sizes[:, None] * listed.any(axis=2)
    own_calls = np.einsum("ta,tau->u", ratio(calls, heads.sum(axis=2), 0.0), heads)
    pools, pool_calls = _pools(listed, calls)
    finished = system.service_rates * duty_shares(system)
    loads = ratio(pool_calls, pools @ finished, 0.0)
    for _ in range(_MOST_LACKING):
        pool = pools[np.argmax(loads)]
        busiest = int(np.argmax(np.where(pool, own_calls / finished, -1)))
        system = with_unit(system, system.units[busiest].type, system.unit_sites[busiest])
        finished[busiest] += system.units[-1].service_rate
        loads = ratio(pool_calls, pools @ finished, 0.0)
        if loads.max() < 1:
            yield system


def _pools(listed: Bools, calls: Floats) -> tuple[Bools, Floats]:
    """Each list's units, and the calls an hour that have no others."""
    pools, pool = distinct_rows(listed.reshape(-1, listed.shape[2]))
    is_within = (1.0 - pools) @ pools.T == 0
    return pools, is_within @ sums_by(pool, calls.ravel())
