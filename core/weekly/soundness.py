"""Where a model's figures are too far off to be given.

`tools/benchmark approximation soundness` measures the errors on both sides of these limits.
"""

from __future__ import annotations

import numpy as np

from ..arrays import Bools
from ..dispatch.ranks import NEVER, preference_ranks
from ..errors import ModelError, OverloadError
from ..hypercube.approximate.model import SuspectedOverload
from ..hypercube.service_times import is_calibrated
from ..notes import aside
from ..performance import Performance
from ..text import tr
from .model import swamped_note

# Shares of the calls that wait.
_WITH_CUT_LISTS, _MANY, _MOST = 0.04, 0.3, 0.5
_WAITING_PART = 0.25  # of the mean response, with cut lists
_PEAK_SHARE, _TYPE_SHARE = 0.1, 0.02  # of the calls: those of whom most wait


def reason_to_simulate(found: Performance | ModelError) -> str | None:
    """As a note for the simulated figures. None if the model's result or refusal stands."""
    if isinstance(found, SuspectedOverload):
        return aside(
            tr(
                "These figures are simulated, because some units are so close to overload "
                "that the hypercube model cannot tell whether they keep up."
            )
        )
    if isinstance(found, ModelError):
        if isinstance(found, OverloadError):
            return None
        return aside(
            tr(
                "These figures are simulated, because neither the exact model nor the "
                "approximation can solve this service."
            )
        )
    return _overloaded_hours(found) or (_queues(found) if found.method == "approximate" else None)


def _overloaded_hours(found: Performance) -> str | None:
    """Both methods follow the week's backlog only roughly."""
    week, hourly = found.system.week, found.hourly
    if week is None or week.is_steady or hourly is None:
        return None
    calls = np.nan_to_num(hourly.calls_per_hour)
    in_peaks = calls[np.nan_to_num(hourly.p_wait) >= _MOST].sum() / calls.sum()
    is_swamped = swamped_note() in found.notes
    if in_peaks < _PEAK_SHARE and found.overall.p_wait < _MANY and not is_swamped:
        return None
    kinds = found.system.call_types
    is_alike = len({(kind.priority, kind.units_needed, kind.at_base) for kind in kinds}) == 1
    if is_alike and kinds[0].units_needed == 1 and _is_erlangs_queue(found):
        return None
    return aside(
        tr(
            "These figures are simulated, because so many calls wait in the busiest hours "
            "that the hypercube model would be far off."
        )
    )


def _queues(found: Performance) -> str | None:
    p_wait, system = found.overall.p_wait, found.system
    if not p_wait > 0 or _is_erlangs_queue(found):
        return None
    if any(map(_differ, _units_asked(found))):
        is_long = found.overall.mean_wait >= _WAITING_PART * found.mean_response
        if p_wait < _WITH_CUT_LISTS and not is_long:
            return None
        return aside(
            tr(
                "These figures are simulated, because calls often wait for the few units that "
                "may serve them, and the approximation would make their waits and travel too "
                "long."
            )
        )
    shares = system.rates.sum(axis=1) / system.calls_per_hour
    if p_wait < _MANY and shares[found.by_type.p_wait >= _MOST].sum() < _TYPE_SHARE:
        return None
    return aside(
        tr(
            "These figures are simulated, because so many calls wait that the "
            "approximation would be far off."
        )
    )


def _is_erlangs_queue(found: Performance) -> bool:
    """All calls wait for the same units, and waiting makes no service longer."""
    return not (_differ(np.vstack(_units_asked(found))) or is_calibrated(found.system))


def _units_asked(found: Performance) -> list[Bools]:
    """By call type: the cells whose calls may wait × units."""
    system = found.fine.system
    listed = preference_ranks(system) != NEVER
    may_wait = (system.rates > 0) & found.travels[:, None] & listed.any(axis=2)
    return [own[cells] for own, cells in zip(listed, may_wait)]


def _differ(lists: Bools) -> bool:
    return bool((lists != lists[:1]).any())
