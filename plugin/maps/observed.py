"""What the log says happened, and where the model differs from it, as maps and a table."""

from __future__ import annotations

from functools import partial
from typing import Any
from weakref import WeakKeyDictionary

import numpy as np
from qgis.core import QgsRendererRange

from ...core.measures import measure, minutes_text
from ...core.privacy import FEWEST
from ...core.text import number, tr
from ...core.trust.beside_the_log import BesideTheLog
from ...core.trust.observed_figures import MEASURES, Observed
from . import styles
from .atoms import atom_sheet, shade_atoms, style_coverage
from .classes import Classes, classes_of
from .sheet import Column, Sheet, flag_column, measure_column
from .tables import call_type_column

OBSERVED, GAP = "observed_coverage", "coverage_gap"
_GAP_STEPS = (0.1, 0.2)
# ColorBrewer's PuOr, so that a gap is taken neither for a level of coverage nor for a gain.
_GLOOMY_TO_HOPEFUL = ("#542788", "#8073ac", "#b2abd2", "#dedede", "#fdb863", "#e08214", "#b35806")
_UNKNOWN = -9
# The same sheet at every drag, by which the dock knows that its layer needs no filling.
_made: WeakKeyDictionary[Observed, dict[tuple[Classes, int | None], Sheet]] = WeakKeyDictionary()


def observed_maps(beside: BesideTheLog | None, call_type: int | None = None) -> list[Sheet]:
    """Hidden at first. There are none without a standard."""
    if beside is None or np.isnan(beside.observed.of(call_type).values["coverage"]):
        return []
    made = _made.setdefault(beside.observed, {})
    standards = [
        None if np.isnan(minutes) else minutes for minutes in beside.observed.standards.tolist()
    ]
    key = classes_of(beside.study, standards, call_type), call_type
    if key not in made:
        made[key] = _observed_sheet(beside, *key)
    return [made[key], *([_gap_sheet(beside, call_type)] if beside.is_compared else [])]


def observed_table(beside: BesideTheLog) -> Sheet:
    """A row for all calls, and one for each type. The model's columns are only for today."""
    rows = [None, *beside.call_types]
    names = [tr("All calls") if at is None else beside.study.demand.type_ids[at] for at in rows]
    columns = [call_type_column(names)]
    for key, pairs in zip(MEASURES, zip(*map(beside.pairs, rows))):
        shown, (model_title, log_title) = measure(key), _titles(key)
        model, log = [pair.model for pair in pairs], [pair.log for pair in pairs]
        if beside.is_compared:
            columns.append(Column(f"model_{key}", model_title, float, model, {}, shown.is_share))
        columns.append(Column(key, log_title, float, log, {}, shown.is_share))
    columns.append(_calls_column([beside.observed.of(at).calls for at in rows]))
    if not beside.is_compared:
        return Sheet("observed", tr("What happened with today's service"), columns)
    missed = {gap.call_type for gap in beside.gaps}
    return Sheet("observed", tr("Model and log"), [*columns, _flags(at in missed for at in rows)])


def _titles(key: str) -> tuple[str, str]:
    return {
        "coverage": (tr("In time, model"), tr("In time, log")),
        "mean_response": (tr("Mean, model (min)"), tr("Mean, log (min)")),
        "p90_response": (tr("9 in 10, model (min)"), tr("9 in 10, log (min)")),
    }[key]


def _calls_column(calls: list[int | None]) -> Column:
    return Column("calls", tr("Calls reached"), int, calls)


def _flags(flags: Any) -> Column:
    return flag_column("differs", tr("Beyond chance"), flags)


def _margin_column(margins: Any) -> Column:
    return Column("margin", tr("Margin of chance (±)"), float, margins, is_share=True)


def _observed_sheet(beside: BesideTheLog, classes: Classes, call_type: int | None) -> Sheet:
    atoms, standards = beside.observed.by_atom(call_type), beside.observed.standards
    columns = [
        _calls_column([own.calls for own in atoms]),
        *(measure_column(key, [own.values[key] for own in atoms]) for key in MEASURES),
        _margin_column([own.margins["coverage"] for own in atoms]),
    ]
    standards = standards if call_type is None else standards[call_type : call_type + 1]
    first, *others = np.unique(standards[~np.isnan(standards)]).tolist()
    title = tr("Log: reached within {time}", time=minutes_text(first))
    title = tr("Log: reached in time") if others else title
    return atom_sheet(
        beside.study, OBSERVED, title, columns, partial(_style_observed, classes), visible=False
    )


def _gap_sheet(beside: BesideTheLog, call_type: int | None) -> Sheet:
    model, log, margins, differ = beside.atom_coverage(call_type)
    model_title, log_title = _titles("coverage")
    columns = [
        _calls_column([own.calls for own in beside.observed.by_atom(call_type)]),
        Column("model", model_title, float, model, is_share=True),
        Column("observed", log_title, float, log, is_share=True),
        Column("gap", tr("Model − log"), float, model - log, is_share=True),
        _margin_column(margins),
        _flags(differ),
    ]
    title = tr("In time: model against log")
    return atom_sheet(beside.study, GAP, title, columns, _style_gap, visible=False)


def _style_observed(classes: Classes, layer: Any) -> None:
    style_coverage(classes, f'coalesce("coverage", {_UNKNOWN})', layer)
    _add_unknown(layer, [])


def _style_gap(layer: Any) -> None:
    steps = (1e-9, *_GAP_STEPS)
    breaks = [*(-step for step in steps[::-1]), *steps]
    field = f'coalesce("gap" * "differs", {_UNKNOWN})'
    shade_atoms(layer, field, breaks, _GLOOMY_TO_HOPEFUL, number)
    points = [number(100 * step) for step in _GAP_STEPS]
    lower = [tr("{points}+ points lower", points=text) for text in points]
    higher = [tr("{points}+ points higher", points=text) for text in points]
    middle = [tr("A little lower"), tr("No clear difference"), tr("A little higher")]
    _add_unknown(layer, [*lower[::-1], *middle, *higher])


def _add_unknown(layer: Any, labels: list[str]) -> None:
    """`labels` replace those of the other classes."""
    renderer = layer.renderer().clone()
    for index, label in enumerate(labels):
        renderer.updateRangeLabel(index, label)
    renderer.updateRangeLowerValue(0, -1.5)
    blank = styles.fill("#ffffff", outline="#c4c4c4", width_mm=0.15)
    few = tr("Fewer than {count} calls", count=FEWEST)
    renderer.addClassRange(QgsRendererRange(_UNKNOWN - 1, _UNKNOWN + 1, blank, few))
    layer.setRenderer(renderer)
