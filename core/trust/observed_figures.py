"""The log's own coverage and response times, for the hours and standards of a scenario."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from threading import Lock
from typing import Any
from weakref import WeakKeyDictionary, ref

import numpy as np

from ..arrays import Floats, Ints, plain
from ..demand.log import CallLog
from ..privacy import FEWEST
from ..study.scenario import Scenario
from ..study.study import Study
from .observation import Responses, observed_responses

MEASURES = ("coverage", "mean_response", "p90_response")
_KEPT = 4  # periods, and sets of standards, of each log


@dataclass(frozen=True)
class Figures:
    """Of some calls that were reached. Too few to show have no count, and NaN for the rest."""

    calls: int | None = None
    with_standard: int = 0  # the calls that `coverage` is of
    values: Mapping[str, float] = field(default_factory=lambda: dict.fromkeys(MEASURES, math.nan))
    # How far chance alone may move each value, 19 times in 20.
    margins: Mapping[str, float] = field(default_factory=lambda: dict.fromkeys(MEASURES, math.nan))

    def to_dict(self) -> dict[str, Any]:
        return plain({"calls": self.calls, **self.values, "margins": dict(self.margins)})


@dataclass(frozen=True, eq=False)
class Observed:
    """Each part is worked out when it is first asked for."""

    responses: Responses
    standards: Floats  # by call type; NaN for none
    atoms: int
    _by_atom: dict[int | None, tuple[Figures, ...]] = field(default_factory=dict)

    @cached_property
    def overall(self) -> Figures:
        return _figures(self.responses, self.standards)

    @cached_property
    def by_type(self) -> tuple[Figures, ...]:
        return self._grouped(self.responses, self.responses.call_type, len(self.standards))

    @cached_property
    def counts(self) -> Ints:
        """Call types × atoms. Not to be shown, since it tells of single calls."""
        seen, types = self.responses, len(self.standards)
        cells = seen.call_type.astype(np.int64) * self.atoms + seen.atom
        return np.bincount(cells, minlength=types * self.atoms).reshape(types, self.atoms)

    def of(self, call_type: int | None) -> Figures:
        return self.overall if call_type is None else self.by_type[call_type]

    def by_atom(self, call_type: int | None = None) -> tuple[Figures, ...]:
        if call_type not in self._by_atom:
            seen = self.responses
            seen = seen if call_type is None else seen.of(seen.call_type == call_type)
            self._by_atom[call_type] = self._grouped(seen, seen.atom, self.atoms)
        return self._by_atom[call_type]

    def _grouped(self, seen: Responses, group: Ints, groups: int) -> tuple[Figures, ...]:
        ends = np.cumsum(np.bincount(group, minlength=groups))
        members = np.split(np.argsort(group, kind="stable"), ends[:-1])
        return tuple(_figures(seen.of(rows), self.standards) for rows in members)


class _Memory:
    """Of one log. The dock asks again at every drag."""

    def __init__(self, log: CallLog) -> None:
        self._log = ref(log)  # or `_memories` would never let go of it
        self._responses = lru_cache(_KEPT)(self._find_responses)
        self.observed = lru_cache(_KEPT)(self._observe)

    def _find_responses(
        self, hours: tuple[int, ...] | None, at_base: tuple[bool, ...]
    ) -> Responses | None:
        log = self._log()
        if log is None or log.dispatches is None or not len(log.dispatches.call):
            return None
        seen = observed_responses(log, log.dispatches)
        seen = seen if hours is None else seen.of(np.isin(seen.week_hour, hours))
        return seen.of(~np.array(at_base)[seen.call_type])

    def _observe(
        self,
        hours: tuple[int, ...] | None,
        at_base: tuple[bool, ...],
        standards: tuple[float | None, ...],
        atoms: int,
    ) -> Observed | None:
        seen = self._responses(hours, at_base)
        if seen is None or len(seen.minutes) < FEWEST:
            return None
        return Observed(seen, np.array(standards, dtype=float), atoms)


_memories: WeakKeyDictionary[CallLog, _Memory] = WeakKeyDictionary()
_lock = Lock()


def observed_in(study: Study, scenario: Scenario) -> Observed | None:
    """None if the log does not tell when units arrived in the scenario's hours."""
    log, period, kinds = study.demand.log, study.period_of(scenario), scenario.call_types
    if log is None or log.is_made_up or not log.has_clock:
        return None
    with _lock:
        if log not in _memories:
            _memories[log] = _Memory(log)
        return _memories[log].observed(
            None if period is None else tuple(period.hours),
            tuple(kind.at_base for kind in kinds),
            tuple(None if kind.at_base else kind.standard_minutes for kind in kinds),
            len(study.atoms),
        )


def _figures(seen: Responses, standards: Floats) -> Figures:
    if len(seen.minutes) < FEWEST:
        return Figures()
    in_time = seen.within(standards[seen.call_type])
    with_standard = int(np.count_nonzero(~np.isnan(in_time)))
    coverage = (math.nan, math.nan)
    if with_standard >= FEWEST:
        coverage = float(np.nanmean(in_time)), seen.margin(in_time)
    values, margins = zip(
        coverage,
        (float(seen.minutes.mean()), seen.margin(seen.minutes)),
        seen.p90(),
    )
    return Figures(
        len(seen.minutes), with_standard, dict(zip(MEASURES, values)), dict(zip(MEASURES, margins))
    )
