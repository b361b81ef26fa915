"""Results by atom."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np

from ...core.localities import has_named_districts
from ...core.measures import measures, minutes_text
from ...core.performance import CallMeasures, Performance
from ...core.study.study import Study
from ...core.text import percent, tr
from . import styles
from .classes import Classes, classes_of
from .sheet import Column, Sheet, measure_column


def measure_columns(of_calls: CallMeasures, rows: Any = ...) -> list[Column]:
    values = of_calls.as_mapping()
    return [
        measure_column(key, np.ravel(values[key][rows]))
        for key, each in measures().items()
        if key in values and each.is_shown(values[key])
    ]


def atom_sheet(
    study: Study,
    name: str,
    title: str,
    columns: Sequence[Column],
    style: Callable[[Any], None],
    *,
    visible: bool = True,
) -> Sheet:
    """One row an atom, with its id first: a map, or a table if the study has no map."""
    ids = Column("atom", tr("District"), str, [atom.id for atom in study.atoms])
    return Sheet(
        name,
        title,
        [ids, *columns],
        "MultiPolygon" if study.has_map else None,
        [atom.wkb for atom in study.atoms],
        style if has_named_districts(study) else partial(_without_labels, style),
        visible,
    )


def atom_result_sheets(
    study: Study, performance: Performance, call_type: int | None = None
) -> list[Sheet]:
    system = performance.system
    if call_type is None:
        rates, figures = system.rates.sum(axis=0), measure_columns(performance.by_atom)
        kinds = [kind for kind in system.call_types if not kind.at_base]
    else:
        rates, figures = system.rates[call_type], measure_columns(performance.calls, call_type)
        kinds = [system.call_types[call_type]]
    columns = [measure_column("calls_per_day", 24 * rates), *figures]
    standards = {kind.standard_minutes for kind in kinds}
    known = standards != {None}
    title = tr("Calls reached in time")
    if known and len(standards) == 1:
        title = tr("Calls reached within {time}", time=minutes_text(standards.pop() or 0))
    response = tr("Mean response time")
    classes = classes_of(study, (kind.standard_minutes for kind in system.call_types), call_type)
    by_share, by_time = partial(style_coverage, classes, "coverage"), partial(_style_time, classes)
    sheets = [
        atom_sheet(study, "coverage", title, columns, by_share, visible=known),
        atom_sheet(study, "response", response, columns, by_time, visible=not known),
    ]
    return [replace(sheet, classes=classes) for sheet in sheets]


def whole_percent(share: float) -> str:
    """With a decimal only for a break such as 99.5%."""
    return percent(share, int(99.05 < 100 * share < 99.95))


def shade_atoms(
    layer: Any,
    field: str,
    breaks: Sequence[float],
    colours: Sequence[str],
    spell: Callable[[float], str],
) -> None:
    styles.graduate(layer, field, breaks, [styles.fill(colour) for colour in colours], spell)
    styles.set_labels(layer, styles.area_label("atom", colour="#3d4451"))


def style_coverage(classes: Classes, field: str, layer: Any) -> None:
    shade_atoms(layer, field, classes.coverage, classes.coverage_colours, whole_percent)


def _style_time(classes: Classes, layer: Any) -> None:
    shade_atoms(layer, "mean_response", classes.response, styles.YELLOW_TO_BROWN, minutes_text)


def _without_labels(style: Callable[[Any], None], layer: Any) -> None:
    """Codes tell a reader nothing. They can be turned on in the layer's properties."""
    style(layer)
    layer.setLabelsEnabled(False)
