"""What a further unit would gain at each site."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import partial
from typing import Any

import numpy as np
from qgis.core import QgsFeatureRequest, QgsProperty, QgsSymbolLayer

from ...core.measures import Measure
from ...core.places import Site
from ...core.search.next_unit import NextUnit
from ...core.search.objective import Objective
from ...core.study.study import Study
from ...core.text import number, tr
from . import styles
from .sheet import Column, Sheet
from .sites import point_sheet

_SIZES_MM = (1.6, 2.4, 3.3, 4.3, 5.4)
_LABELLED = 3


def gain_column(objective: Objective, name: str, title: str, gains: Any) -> Column:
    is_share = objective.shown_as.is_share
    unit = tr("share") if is_share else tr("min")
    return Column(name, f"{title} ({unit})", float, gains, is_share=is_share)


def gain_sheets(study: Study, sites: Sequence[Site], found: NextUnit) -> list[Sheet]:
    """One layer a unit type, on one scale; only that of the most helpful type is shown."""
    highest = max(float(np.nanmax(option.gains)) for option in found.by_type)
    step = _round_step(highest / len(_SIZES_MM))
    style = partial(_style, step, found.objective.shown_as)
    sheets = []
    for at, option in enumerate(found.by_type):
        order = np.argsort(-option.gains, kind="stable")[: np.isfinite(option.gains).sum()]
        sources = np.where(option.solved[order], "model", "estimate")
        names = [sites[index].id for index in order]
        labels = [f"{n}. {name}" if n <= _LABELLED else None for n, name in enumerate(names, 1)]
        columns = [
            Column("site", tr("Site"), str, names),
            Column("unit_type", tr("Unit type"), str, [option.unit_type] * len(order)),
            Column("rank", tr("Rank"), int, np.arange(1, len(order) + 1)),
            gain_column(found.objective, "gain", tr("Gain"), option.gains[order]),
            Column("source", tr("Found by"), str, sources),
            Column("label", tr("Label"), str, labels),
        ]
        title = tr("Gain of a further {type}", type=option.unit_type or tr("unit"))
        places = [sites[index] for index in order]
        sheets.append(
            point_sheet(study, f"gain_{at + 1}", title, places, columns, style, visible=at == 0)
        )
    return sheets


def _round_step(rough: float) -> float:
    """A round width of a class, at most this one, so that the top class is never empty."""
    power = 10.0 ** math.floor(math.log10(max(rough, 1e-4)))
    return power * max((n for n in (1.5, 2, 2.5, 3, 4, 5, 6, 8) if n * power <= rough), default=1)


def _style(step: float, shown: Measure, layer: Any) -> None:
    decimals = max(1, 1 - math.floor(math.log10(shown.scaled(step)) + 1e-9))

    def spell(gain: float) -> str:
        return shown.change_text(number(shown.scaled(gain), decimals))

    symbols = [styles.marker(c, size, "diamond") for c, size in zip(styles.GREENS, _SIZES_MM)]
    for symbol in symbols:
        # A heavy outline tells which sites the labels belong to.
        symbol.symbolLayer(0).setDataDefinedProperty(
            QgsSymbolLayer.Property.PropertyStrokeWidth,
            QgsProperty.fromExpression(f'if("rank" <= {_LABELLED}, 1.1, 0.3)'),
        )
    styles.graduate(layer, "gain", [step * n for n in range(1, len(symbols))], symbols, spell)
    layer.renderer().setOrderBy(
        QgsFeatureRequest.OrderBy([QgsFeatureRequest.OrderByClause("gain")])
    )
    layer.renderer().setOrderByEnabled(True)
    label = styles.label("label", 8, bold=True)
    label.dist, label.priority = 2.5, 10
    styles.set_labels(layer, label)
