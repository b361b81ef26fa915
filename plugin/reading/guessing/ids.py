"""Finds the field that ties the rows of one call together, and checks one that was chosen."""

from __future__ import annotations

import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass

import numpy as np

from ....core.arrays import Floats
from ....core.demand.calls import group_rows
from ....core.errors import InputError
from ....core.text import number, tr, trn
from .guesses import Guesses, foremost, name_rank
from .samples import CallSample

ID = "(id|n|no|nr|nro|num|number|numero|cod|codigo|code)(d[aeo]|del|dela)?"
_CALL = "(call|chamad[ao]|llamada)"
_INCIDENT = "(incident[eo]?|ocorrencia|evento?|atendimento|case|run)"
_NAMES = (
    f"^{_CALL}{ID}$|^{ID}{_CALL}$",
    f"^(cad|master)?{_INCIDENT}{ID}$|^{ID}{_INCIDENT}$",
    f"^({ID})?(protocolo|ocorrencia|chamad[ao]|folio|incident|call|cad{ID})$",
)
_CODE = re.compile(rb"[a-z#]{0,6}[-/ ]?\d[\da-z./_-]{3,}$|[\da-f-]{32,36}$")
_FEWEST_ROWS = 12
_MOST_CLASSES = 20
_MOST_ROWS_PER_CALL = 10


@dataclass(frozen=True)
class _Trial:
    """Of a field as the id."""

    calls: int
    values: int
    strays: int
    is_id: bool
    is_exact: bool  # no value comes again in another call


def guess_id(
    sample: CallSample,
    received: Floats | None,
    taken: Collection[str],
    chosen: Mapping[str, str],
    found: Guesses,
) -> None:
    name = chosen.get("CALL_ID_FIELD")
    if name == "" or not sample.rows:
        return
    minutes = np.full(sample.rows, np.nan) if received is None else received
    trials = _trials(sample, minutes, {*taken, name or ""})
    if name is None:
        found.offer("CALL_ID_FIELD", _best(sample, trials))
    elif sample.rows >= _FEWEST_ROWS and (trial := _try(sample, name, minutes)):
        _check(sample, name, trial, trials, found)


def _check(
    sample: CallSample, name: str, trial: _Trial, others: Mapping[str, _Trial], found: Guesses
) -> None:
    sounder = {key: other for key, other in others.items() if other.strays <= trial.strays / 5}
    # A number for each row has no strays either, so only a field that is better named will do.
    is_outdone = trial.strays > max(0.02 * sample.rows, 5) and any(
        name_rank(key, _NAMES) < name_rank(name, _NAMES) for key in sounder
    )
    tying = {key: other for key, other in others.items() if other.calls < 0.9 * sample.rows}
    if _share_given(sample, name) < 0.1:
        why = tr("“{field}”, chosen as the call's id, is blank or zero in most rows.", field=name)
        (found.reject if others else found.doubt)("CALL_ID_FIELD", why, _best(sample, others))
    elif is_outdone or not trial.is_id:
        why = trn(
            "“{field}” is no id of calls: it has only {count} value in {rows} rows looked at, and "
            "would join calls that are hours apart.",
            "“{field}” is no id of calls: it has only {count} different values in {rows} rows "
            "looked at, and would join calls that are hours apart.",
            trial.values,
            field=name,
            rows=number(sample.rows),
        )
        found.reject("CALL_ID_FIELD", why, _best(sample, sounder))
    elif tying and trial.calls >= 0.99 * sample.rows:
        why = tr(
            "“{field}”, chosen as the call's id, differs in every row, so each unit sent counts "
            "as a call.",
            field=name,
        )
        found.doubt("CALL_ID_FIELD", why, _best(sample, tying))


def _trials(sample: CallSample, minutes: Floats, taken: Collection[str]) -> dict[str, _Trial]:
    """Of the fields that may be the id. One with no such name must tie rows together."""
    trials = {}
    for name in sample.columns:
        is_named = name_rank(name, _NAMES) < len(_NAMES)
        if name in taken or _share_given(sample, name) < 0.5:
            continue
        if not (is_named or all(_CODE.match(cell.lower()) for cell in sample.glimpse(name))):
            continue
        trial = _try(sample, name, minutes)
        if trial is None or not trial.is_id:
            continue
        if is_named or (trial.is_exact and trial.calls < 0.98 * sample.rows):
            trials[name] = trial
    return trials


def _best(sample: CallSample, trials: Mapping[str, _Trial]) -> list[str]:
    """And any that is as well named but makes other calls of the rows."""
    fewest = min((trial.strays for trial in trials.values()), default=0)
    trials = {n: t for n, t in trials.items() if t.strays <= fewest + 0.02 * sample.rows}
    best = foremost(
        {
            name: (trial.calls >= 0.98 * sample.rows, name_rank(name, _NAMES) == len(_NAMES))
            for name, trial in trials.items()
        }
    )
    best.sort(key=lambda name: name_rank(name, _NAMES))
    return best[:1] + [n for n in best if abs(trials[n].calls / trials[best[0]].calls - 1) > 0.05]


def _share_given(sample: CallSample, name: str) -> float:
    return float(np.mean([bool(key.strip("0")) for key in sample.keys[name]]))


def _try(sample: CallSample, name: str, minutes: Floats) -> _Trial | None:
    """None for ids that a spreadsheet has rounded, which the reading of the log refuses."""
    try:
        grouping = group_rows(minutes, sample.columns[name])
    except InputError:
        return None
    calls, values = len(grouping.minute), sample.variety(name)
    rows = int(sample.is_filled(name).sum())
    strays = grouping.strays(minutes)
    is_class = values <= min(_MOST_CLASSES, rows / 3)
    has_words = not any(re.search(r"\d", key) for key in set(sample.keys[name]))
    is_no_id = (
        strays > (0.1 if is_class else 0.25) * rows
        or sample.rows > _MOST_ROWS_PER_CALL * calls
        or (is_class and has_words)
    )
    is_exact = not strays and calls - (sample.rows - rows) <= 1.01 * values
    return _Trial(calls, values, strays, rows < _FEWEST_ROWS or not is_no_id, is_exact)
