"""What any number of units is worth in each hour of the week, by the hypercube model."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np
from scipy.interpolate import PchipInterpolator

from ..arrays import Floats, Ints, ratio, row_kinds
from ..errors import InputError, ModelError
from ..input_checks import check_system
from ..progress import Progress
from ..search.guards import Limit
from ..search.judge import quick_method
from ..system import System, Unit
from ..text import tr
from ..week.period import HOURS_PER_WEEK
from ..week.week import Week, at_own_sites, staffed_by
from ..weekly.evaluation import assess
from ..weekly.groups import lagged

_ROAD_WEIGHT = 1.5  # of a relative change in the roads, against one in the calls
_STEP = 0.35  # of the units beyond the fewest that keep up: the gap to the next number solved
_WORST_MINUTES = 120.0


class Worth:
    """Of some figures, each as what is amiss: the share that misses it, or the minutes."""

    def __init__(
        self,
        system: System,
        week: Week,
        lines: Mapping[str, Sequence[Unit]],
        of: Sequence[Limit],
        groups: int,
    ) -> None:
        self._lines, self._figures = list(lines.values()), of
        everyone = tuple(unit for line in self._lines for unit in line)
        fine = at_own_sites(replace(system, units=everyone, week=replace(week, shifts=()))).fine
        own_week = fine.week or week
        rates = week.type_rates(system.rates)
        calls = rates.sum(axis=1)
        lag = np.mean(1 / system.service_rates) * (1 + week.service.variation**2) / 2
        felt = calls if week.is_steady else lagged(calls, float(lag), np.ones(HOURS_PER_WEEK))
        self._groups = _like_hours(felt, week.road_factors, np.flatnonzero(calls > 0), groups)
        self._states = []
        for hours in self._groups:
            roads, rate = (
                np.average(v[hours], None, calls[hours]) for v in (week.road_factors, felt)
            )
            mix = own_week.rates_during(fine.rates, hours)
            state = staffed_by(fine, everyone, float(roads))
            self._states.append(replace(state, rates=mix * rate / mix.sum()))
        travelling = rates @ [not kind.at_base for kind in system.call_types]
        counted = np.array(
            [travelling if f.call_type is None else rates[:, f.call_type] for f in of]
        )
        self._weights = ratio(counted, counted.sum(axis=1, keepdims=True), 0.0)
        self._worst = np.array([1.0 if f.measure.is_share else _WORST_MINUTES for f in of])
        self._known: dict[tuple[int, ...], Floats | None] = {}

    def table(self, on_duty: Ints, most: Ints, progress: Progress) -> Floats:
        """Figures × types × hours × units on duty. Summed over types and hours, the week's.

        One type's number varies at a time, while the others' are those of `on_duty`.
        """
        types = len(most)
        table = np.zeros((len(self._figures), types, HOURS_PER_WEEK, most.max() + 1))
        for group, hours in enumerate(self._groups):
            progress.update(group / len(self._groups), tr("Weighing units against calls by hour"))
            usual = np.minimum(np.ceil(on_duty[:, hours].mean(axis=1) - 0.25).astype(int), most)
            while self._amiss(group, usual, progress) is None and (usual < most).any():
                usual = np.minimum(usual + 1, most)
            for at in range(types):
                curves = self._curves(group, usual, at, most[at], progress)
                curves = curves[:, np.minimum(np.arange(most.max() + 1), most[at])]
                if at:  # the first type's curve holds the level, and the others only their change
                    curves = curves - curves[:, usual[at], None]
                table[:, at, hours] = self._weights[:, hours, None] * curves[:, None]
        return table

    def _curves(self, group: int, usual: Ints, at: int, most: int, progress: Progress) -> Floats:
        """Figures × units. Of too few to keep up, each one less is as bad again as the worst."""

        def amiss(count: int) -> Floats | None:
            return self._amiss(group, np.where(np.arange(len(usual)) == at, count, usual), progress)

        fewest, enough = 0, min(usual[at], most) + (amiss(usual[at]) is None)
        while fewest < enough:
            middle = (fewest + enough) // 2
            fewest, enough = (middle + 1, enough) if amiss(middle) is None else (fewest, middle)
        solved = {n: self._worst * (1 + fewest - n) for n in range(fewest)}
        count = fewest
        while count <= most:
            found = amiss(count)
            solved[count] = self._worst if found is None else found
            count = max(min(count + 1 + int(_STEP * (count - fewest)), most), count + 1)
        counts, values = list(solved), np.array(list(solved.values()))
        curves = PchipInterpolator(counts, values)(np.arange(most + 1)) if most else values
        return curves.T

    def _amiss(self, group: int, counts: Ints, progress: Progress) -> Floats | None:
        """None where there is no sound figure."""
        key = (group, *counts.tolist())
        if key not in self._known:
            units = tuple(unit for line, n in zip(self._lines, counts) for unit in line[:n])
            self._known[key] = self._solved(replace(self._states[group], units=units), progress)
        return self._known[key]

    def _solved(self, state: System, progress: Progress) -> Floats | None:
        try:
            if {unit.type for unit in state.units} != {line[0].type for line in self._lines}:
                check_system(state)
            method = quick_method(state, "exact")
            found = assess(state, method, progress=progress.quiet()).performance
        except (InputError, ModelError):
            return None
        values = np.array([amiss(figure, figure.values(found)) for figure in self._figures])
        if not self._figures[0].measure.is_share:  # or losing the far calls would look good
            values[0] += _WORST_MINUTES * float(found.overall.p_loss)
        return np.fmin(values, self._worst)


def amiss(figure: Limit, value: float) -> float:
    return 1 - value if figure.measure.more_is_better else value


def _like_hours(calls: Floats, roads: Floats, hours: Ints, most: int) -> list[Ints]:
    """The group that is most scattered in its calls or its roads is halved, again and again."""
    traits = np.log(np.column_stack([calls[hours], roads[hours] ** _ROAD_WEIGHT])).round(9)
    groups = [np.arange(len(hours))]
    for _ in range(min(most, len(row_kinds(traits)[0])) - 1):
        scatter = np.array([traits[own].var(axis=0) * calls[hours[own]].sum() for own in groups])
        widest, trait = divmod(int(scatter.argmax()), 2)
        own = groups.pop(widest)
        is_low = traits[own, trait] < traits[own, trait].mean()
        groups += [own[is_low], own[~is_low]]
    return [hours[own] for own in groups if len(own)]
