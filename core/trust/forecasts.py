"""The model's forecast of responses and the naive one, each against what then happened."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from ..arrays import Bools, Floats, ratio, sums_by
from ..performance import Performance
from ..privacy import FEWEST
from ..study.records import AreaErrors, ComparedAtoms, ComparedCurve, ComparedMeasure
from .durations import known
from .observation import Responses

FEWEST_CALLS = 30
_CURVE_POINTS = 61
_MEAN_ERROR_PER_DEVIATION = math.sqrt(2 / math.pi)


class Forecasts:
    """The naive forecast is that the later days are as the earlier ones were."""

    def __init__(self, model: Performance, earlier: Responses, later: Responses) -> None:
        self._model, self._earlier, self._later = model, earlier, later
        kinds = model.system.call_types
        self._standards = np.array([kind.standard_minutes for kind in kinds], dtype=float)
        self._can_tell = len(later.minutes) >= FEWEST_CALLS and model.system.travel is not None

    def measures(self, within: Sequence[float]) -> list[ComparedMeasure]:
        if not self._can_tell:
            return []
        model, seen = self._model, self._later
        response, *coverage = self.main_measures()
        p90, margin = seen.p90()
        tail: ComparedMeasure = {
            "measure": "p90_response",
            "predicted": model.response_percentile(),
            "observed": p90,
            "margin": margin,
            "naive": self._earlier.percentile(0.9) if len(self._earlier.minutes) else math.nan,
        }
        measures = [response, tail, *coverage]
        for limit in within:
            share = self._of_served(model.reached_within(limit)[0])
            compared = self._mean("within", share, self._earlier.within(limit), seen.within(limit))
            measures.append({**compared, "minutes": limit})
        if len(known(seen.travel_minutes)) >= FEWEST_CALLS:
            trips = self._earlier.travel_minutes, seen.travel_minutes
            measures.append(self._mean("mean_travel", model.mean_travel, *trips))
        return measures

    def main_measures(self, call_type: int | None = None) -> list[ComparedMeasure]:
        """Mean response, and coverage where there is a standard. Empty with too few calls."""
        earlier, later = (
            each if call_type is None else each.of(each.call_type == call_type)
            for each in (self._earlier, self._later)
        )
        if not self._can_tell or len(later.minutes) < FEWEST_CALLS:
            return []
        ours = self._model.overall if call_type is None else self._model.by_type
        at: Any = () if call_type is None else call_type
        own = Forecasts(self._model, earlier, later)
        measures = [
            own._mean("mean_response", ours.mean_response[at], earlier.minutes, later.minutes)
        ]
        in_time = [each.within(self._standards[each.call_type]) for each in (earlier, later)]
        if not np.isnan(in_time[1]).any():
            measures.append(
                own._mean("coverage", ours.coverage[at] / (1 - ours.p_loss[at]), *in_time)
            )
        return measures

    def by_call_type(self) -> list[ComparedMeasure]:
        kinds = self._model.system.call_type_ids
        return [
            {**compared, "call_type": name}
            for at, name in enumerate(kinds if len(kinds) > 1 else ())
            for compared in self.main_measures(at)
        ]

    def atoms(self) -> ComparedAtoms:
        """Mean response, with a list for each key in the order of the study's atoms."""
        calls, observed = self._by_atom(self._later)
        earlier, naive = self._by_atom(self._earlier)
        usual = ratio(self._earlier.minutes.sum(), len(self._earlier.minutes))
        return {
            "calls": calls.astype(int),
            "predicted": self._model.by_atom.mean_response,
            "observed": observed,
            "naive": np.where(earlier >= FEWEST, naive, usual),
        }

    def area_errors(self) -> AreaErrors | None:
        """Each atom counts by its calls."""
        atoms, later = self.atoms(), self._later
        judged: Bools = (atoms["calls"] >= FEWEST) & ~np.isnan(atoms["predicted"] + atoms["naive"])
        if not self._can_tell or judged.sum() < 3:
            return None
        calls = atoms["calls"][judged]
        deviation = np.std(later.minutes - atoms["observed"][later.atom])

        def error(forecast: Floats) -> float:
            return float(np.average(np.abs(forecast - atoms["observed"])[judged], weights=calls))

        return {
            "atoms": int(judged.sum()),
            "model": error(atoms["predicted"]),
            "naive": error(atoms["naive"]),
            "by_chance": float(
                _MEAN_ERROR_PER_DEVIATION * deviation * np.sqrt(calls).sum() / calls.sum()
            ),
        }

    def curve(self) -> ComparedCurve | None:
        if not self._can_tell:
            return None
        minutes = np.linspace(0, math.ceil(self._later.percentile(0.98)), _CURVE_POINTS)
        return {
            "minutes": minutes,
            "predicted": self._of_served(self._model.reached_within(minutes)),
            "observed": [self._later.within(limit).mean() for limit in minutes],
        }

    def _by_atom(self, seen: Responses) -> tuple[Floats, Floats]:
        atoms = len(self._model.system.atoms)
        calls = sums_by(seen.atom, None, atoms)
        return calls, ratio(sums_by(seen.atom, seen.minutes, atoms), calls)

    def _mean(self, name: str, predicted: float, earlier: Floats, later: Floats) -> ComparedMeasure:
        return {
            "measure": name,
            "predicted": float(predicted),
            "observed": float(np.nanmean(later)),
            "margin": self._later.margin(later),
            "naive": float(ratio(np.nansum(earlier), len(known(earlier)))),
            "calls": len(known(later)),
        }

    def _of_served(self, share: Any) -> Any:
        """The log has response times only for calls that were served."""
        return share / (1 - self._model.overall.p_loss)
