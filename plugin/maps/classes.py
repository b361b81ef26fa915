"""The classes of the coverage and response maps, which are finer where a city is much alike.

They follow from the baseline and the standards alone, so a colour means the same in every
scenario, period and answer of a study, and stays while units are dragged.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from typing import Any
from weakref import WeakKeyDictionary

import numpy as np
from qgis.core import QgsGradientColorRamp, QgsGradientStop
from qgis.PyQt.QtGui import QColor
from scipy.special import entr

from ...core.arrays import Floats
from ...core.errors import HypercubeError
from ...core.study.evaluation import evaluate_scenario
from ...core.study.modelling import Modelling
from ...core.study.scenario import Scenario
from ...core.study.study import Study
from . import styles

Breaks = tuple[float, ...]
COVERAGE_BREAKS = (0.25, 0.5, 0.7, 0.8, 0.9)
RESPONSE_BREAKS_MINUTES = (5, 8, 10, 12, 15, 20)
_RED_UP_TO = 0.7  # on every map, so that the best of a badly served city does not look well served
_HALF = 0.5
_REDS = ("#b2182b", "#d6604d", "#f4a582", "#fddbc7", "#fef3ec")
_BLUES = ("#eaf3f8", "#c3dded", "#85bcda", "#4393c3", "#2166ac")
_NEARLY_ALL = (0.95, 0.98, 0.99, 0.995, 0.998, 0.999)
_COVERAGE_LADDERS = [(*(n / 100 for n in range(step, 91, step)), *_NEARLY_ALL) for step in (10, 5)]
_RESPONSE_LADDERS = [tuple(step * n for n in range(1, 41)) for step in (5, 2, 1, 0.5)]
_NEARLY_WHOLE_CITY = 0.8
_FEWEST_DISTRICTS = 12  # fewer may well fill only two classes


@dataclass(frozen=True)
class Classes:
    coverage: Breaks = COVERAGE_BREAKS
    response: Breaks = RESPONSE_BREAKS_MINUTES

    @property
    def coverage_colours(self) -> Sequence[str]:
        if self.coverage == COVERAGE_BREAKS:
            return styles.BAD_TO_GOOD
        reds = self.coverage.index(_RED_UP_TO) + 1
        return [*_shades(_REDS, reds), *_shades(_BLUES, len(self.coverage) + 1 - reds)]


USUAL = Classes()
# By the study's travel: the last baseline, and its classes for all calls and for each type.
_found: WeakKeyDictionary[Any, tuple[Scenario, dict[int | None, Classes]]] = WeakKeyDictionary()


def classes_of(
    study: Study, standards: Iterable[float | None], call_type: int | None = None
) -> Classes:
    """`standards` has the minutes of each call type, or None."""
    if study.travel is None or not study.has_map or len(study.atoms) < _FEWEST_DISTRICTS:
        return USUAL
    baseline = study.scenario()
    kinds = tuple(
        kind if kind.at_base else replace(kind, standard_minutes=minutes)
        for kind, minutes in zip(baseline.call_types, standards)
    )
    baseline = replace(baseline, call_types=kinds, move_up=None)
    known = _found.get(study.travel)
    if known is None or known[0] != baseline:
        known = _found[study.travel] = baseline, _fitted_to(study, baseline)
    return known[1].get(call_type, USUAL)


def fitted_classes(coverage: Floats, response: Floats) -> Classes:
    """To these figures of the districts."""
    shares = _fitted(coverage, COVERAGE_BREAKS, _COVERAGE_LADDERS)
    minutes = _fitted(response, RESPONSE_BREAKS_MINUTES, _RESPONSE_LADDERS)
    # A well served city may have a corner that is not.
    corner = [_HALF] if shares[0] >= _RED_UP_TO and (coverage <= _HALF).any() else []
    return Classes(tuple(sorted({*shares, *corner, _RED_UP_TO})), minutes)


def _fitted_to(study: Study, baseline: Scenario) -> dict[int | None, Classes]:
    """By the quickest model, since round breaks need no more."""
    try:
        found = evaluate_scenario(
            replace(study, modelling=Modelling("mean")), baseline, "approximate"
        )
    except HypercubeError:
        return {}
    by_type = map(fitted_classes, found.calls.coverage, found.calls.mean_response)
    overall = fitted_classes(found.by_atom.coverage, found.by_atom.mean_response)
    return {None: overall, **dict(enumerate(by_type))}


def _fitted(values: Floats, usual: Breaks, ladders: Sequence[Breaks]) -> Breaks:
    """The usual breaks, or else the run of round ones that divides the values most evenly."""
    known = values[~np.isnan(values)]

    def shares(breaks: Breaks) -> Floats:
        return np.bincount(np.searchsorted(breaks, known), minlength=2) / len(known)

    if len(known) < _FEWEST_DISTRICTS or np.sort(shares(usual))[-2:].sum() < _NEARLY_WHOLE_CITY:
        return usual
    size = len(usual)
    runs = (ladder[at : at + size] for ladder in ladders for at in range(len(ladder) - size + 1))
    return max((usual, *runs), key=lambda breaks: round(float(entr(shares(breaks)).sum()), 6))


def _shades(colours: Sequence[str], count: int) -> list[str]:
    """Evenly along the ramp. One alone is its middle."""
    stops = [QgsGradientStop(n / (len(colours) - 1), QColor(c)) for n, c in enumerate(colours)]
    ramp = QgsGradientColorRamp(QColor(colours[0]), QColor(colours[-1]), False, stops[1:-1])
    return [ramp.color((at + 0.5) / count).name() for at in range(count)]
