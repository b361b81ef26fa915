"""Results by atom. The class breaks are fixed, so a colour means the same on every map."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from ...core.measures import measures, minutes_text
from ...core.performance import CallMeasures, Performance
from ...core.study.study import Study
from ...core.text import percent, tr
from . import styles
from .sheet import Column, Sheet, measure_column

COVERAGE_BREAKS = (0.25, 0.5, 0.7, 0.8, 0.9)
RESPONSE_BREAKS_MINUTES = (5, 8, 10, 12, 15, 20)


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
    ids = Column("atom", tr("Atom"), str, [atom.id for atom in study.atoms])
    return Sheet(
        name,
        title,
        [ids, *columns],
        "MultiPolygon" if study.has_map else None,
        [atom.wkb for atom in study.atoms],
        style,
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
    return [
        atom_sheet(study, "coverage", title, columns, _style_coverage, visible=known),
        atom_sheet(study, "response", response, columns, _style_response, visible=not known),
    ]


def whole_percent(share: float) -> str:
    return percent(share, 0)


def shade_atoms(
    layer: Any,
    field: str,
    breaks: Sequence[float],
    colours: Sequence[str],
    spell: Callable[[float], str],
) -> None:
    styles.graduate(layer, field, breaks, [styles.fill(colour) for colour in colours], spell)
    styles.set_labels(layer, styles.area_label("atom", colour="#3d4451"))


def _style_coverage(layer: Any) -> None:
    shade_atoms(layer, "coverage", COVERAGE_BREAKS, styles.BAD_TO_GOOD, whole_percent)


def _style_response(layer: Any) -> None:
    colours = styles.YELLOW_TO_BROWN
    shade_atoms(layer, "mean_response", RESPONSE_BREAKS_MINUTES, colours, minutes_text)
