"""What does nearest-unit dispatch gain over today's lists?"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Ints
from ..dispatch.edits import with_nearest_first, with_one_tier
from ..dispatch.ranks import preference_ranks
from ..performance import Performance
from ..progress import SILENT, Progress
from ..system import System, travel_of
from ..week.week import at_own_sites
from .shortage import Shortage, evaluate_if_stable, todays_figures


@dataclass(frozen=True, eq=False)
class NearestDispatch:
    today: Performance
    # "within_tiers": unit types are asked in today's order. "across_tiers": the nearest of all
    # the types that may go today. Left out if it changes no list; None if it overloads the fleet.
    alternatives: dict[str, Performance | None]
    shortage: Shortage | None = None


def nearest_dispatch(system: System, progress: Progress = SILENT) -> NearestDispatch:
    travel_of(system)
    today, shortage = todays_figures(system, progress)
    system, method = today.system, "auto" if today.method == "simulation" else today.method
    within = with_nearest_first(system)
    changes = {"within_tiers": (system, within), "across_tiers": (within, with_one_tier(within))}
    alternatives = {
        name: evaluate_if_stable(changed, method, progress)
        for name, (previous, changed) in changes.items()
        if not np.array_equal(_lists(previous, system), _lists(changed, system))
    }
    return NearestDispatch(today, alternatives, shortage)


def _lists(changed: System, system: System) -> Ints:
    """By the cells of the system, even if the lists are the same all over each atom."""
    ranks, cells = preference_ranks(at_own_sites(changed).fine), system.cells
    return ranks if cells is None or changed.cells_in_use else ranks[:, cells.atom]
