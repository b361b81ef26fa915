"""How far a gain may be from the truth, given the size of the log and the doubt in the fit."""

from __future__ import annotations

import math
from operator import attrgetter
from typing import NamedTuple

import numpy as np

from ..arrays import weighted_mean
from ..chance import are_paired, chance_margin
from ..performance import Performance
from ..study.study import Study

RANGED = ("coverage", "mean_response", "mean_travel")
_DEVIATIONS = 1.645  # nine times in ten
# Standard deviations, as shares of the gain, for what the model leaves out.
_MATCHED, _STRAIGHT_LINE, _UNMATCHED, _POSTS_ASSUMED = 0.11, 0.2, 0.3, 0.3


class Gain(NamedTuple):
    """After less before, in the measure's own unit."""

    change: float
    low: float
    high: float


def gain_of(study: Study, before: Performance, after: Performance, key: str) -> Gain | None:
    """None for a measure that is unknown, and for a study that was given as a table of figures."""
    if key not in RANGED or not study.has_map or not study.settings:
        return None
    change = getattr(after, key) - getattr(before, key)
    if math.isnan(change):
        return None
    errors = [_from_the_calls(study, before, after, key), change * _relative_doubt(study)]
    if are_paired(before, after):
        errors.append(chance_margin(before, after, attrgetter(key)) / 1.96)
    else:
        errors += [each.half_widths.get(key, 0.0) / 1.96 for each in (before, after)]
    width = _DEVIATIONS * math.hypot(*errors)
    return Gain(change, change - width, change + width)


def gain_ranges(
    study: Study, before: Performance | None, after: Performance
) -> dict[str, list[float]]:
    """For a summary."""
    gains = {key: before and gain_of(study, before, after, key) for key in RANGED}
    return {key: [gain.low, gain.high] for key, gain in gains.items() if gain}


def _relative_doubt(study: Study) -> float:
    """A gain grows in proportion to the slope of trips on road times."""
    match = study.match
    if match is None:
        return _UNMATCHED if study.calibration is None else _STRAIGHT_LINE
    return math.hypot(match.slope_doubt, _POSTS_ASSUMED if match.assumed_posts else _MATCHED)


def _from_the_calls(study: Study, before: Performance, after: Performance, key: str) -> float:
    """The gain is a mean over the log's calls, which another log would have had elsewhere."""
    log, (old, new) = study.demand.log, (getattr(p.fine.calls, key) for p in (before, after))
    if log is None or old.shape != new.shape:
        return 0.0
    rates, changes, week = after.fine.system.rates, new - old, after.system.week
    variance = weighted_mean((changes - weighted_mean(changes, rates)) ** 2, rates)
    # A period has fewer calls, but its map of them leans on that of all hours.
    calls = len(log.minute) * (1.0 if week is None else math.sqrt(week.counted.mean()))
    return float(np.sqrt(np.nan_to_num(variance) / calls))
