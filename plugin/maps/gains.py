"""What a further unit would gain at each site."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import partial
from typing import Any

import numpy as np
from qgis.core import QgsFeatureRequest, QgsPalLayerSettings

from ...core.measures import Measure
from ...core.places import Site
from ...core.planning.question import Question
from ...core.search.next_unit import NextUnit
from ...core.search.objective import Objective
from ...core.study.study import Study
from ...core.text import number, tr
from . import styles
from .results import map_sheets
from .sheet import Column, Sheet
from .sites import point_sheet
from .station_names import box_around, name_columns, name_labels, without_names
from .units import DOTS, Drawing, units_sheet

_SIZES_MM = (1.6, 2.4, 3.3, 4.3, 5.4)
_LABELLED, _BEST_MM = 3, 7.5
_NAMED = 10  # of the best sites, also those that are no stations


def gain_column(objective: Objective, name: str, title: str, gains: Any) -> Column:
    is_share = objective.shown_as.is_share
    unit = tr("share") if is_share else tr("min")
    return Column(name, f"{title} ({unit})", float, gains, is_share=is_share)


def next_unit_sheets(question: Question, found: NextUnit) -> list[Sheet]:
    """The gains lie on top, and today's units are small, so that they hide no site."""
    study, scenario = question.study, question.scenario
    gains = _gain_sheets(study, study.sites_of(question.offered), found)
    named = [row["site"] for row in gains[0].records() if row["label"] or row["label_site"]]
    units = units_sheet(study, scenario, found.before, Drawing(DOTS))
    shading = [
        s for s in map_sheets(study, scenario, found.before) if s.name not in ("units", "sites")
    ]
    return [*gains, without_names(units, named), *shading]


def _gain_sheets(study: Study, sites: Sequence[Site], found: NextUnit) -> list[Sheet]:
    """One layer a unit type, on one scale; only that of the most helpful type is shown."""
    highest = max(float(np.nanmax(option.gains)) for option in found.by_type)
    step = _round_step(highest / len(_SIZES_MM))
    style = partial(_style, step, found.objective.shown_as)
    sheets = []
    for at, option in enumerate(found.by_type):
        order = option.ranked
        sources = np.where(option.solved[order], "model", "estimate")
        names = [sites[index].id for index in order]
        labels = [f"{n}. {name}" if n <= _LABELLED else None for n, name in enumerate(names, 1)]
        places = [sites[index] for index in order]
        others = [
            site.id if rank > _LABELLED and (site.is_station or rank <= _NAMED) else None
            for rank, site in enumerate(places, 1)
        ]
        columns = [
            Column("site", tr("Site"), str, names),
            Column("unit_type", tr("Unit type"), str, [option.unit_type] * len(order)),
            Column("rank", tr("Rank"), int, np.arange(1, len(order) + 1)),
            gain_column(found.objective, "gain", tr("Gain"), option.gains[order]),
            Column(
                "source",
                tr("Found by"),
                str,
                sources,
                {"model": tr("Model"), "estimate": tr("Estimate")},
            ),
            Column("label", tr("Label"), str, labels, is_for_drawing=True),
            *name_columns(study, others, [box_around(_SIZES_MM[-1])] * len(order)),
        ]
        title = tr("Gain of a further {type}", type=option.unit_type or tr("unit"))
        sheets.append(
            point_sheet(study, f"gain_{at + 1}", title, places, columns, style, visible=at == 0)
        )
    return sheets


def _round_step(rough: float) -> float:
    """A round width of a class, at most this one, so that the top class is never empty."""
    power = 10.0 ** math.floor(math.log10(max(rough, 1e-4)))
    return power * max((n for n in (1.5, 2, 2.5, 3, 4, 5, 6, 8) if n * power <= rough), default=1)


def _style(step: float, shown: Measure, layer: Any) -> None:
    width = shown.scaled(step)
    decimals = next((n for n in range(1, 5) if math.isclose(round(width, n), width)), 5)

    def bare(gain: float) -> str:
        return number(shown.scaled(gain), decimals)

    def spell(gain: float) -> str:
        return shown.change_text(bare(gain))

    symbols = [styles.marker(c, size, "diamond") for c, size in zip(styles.GREENS, _SIZES_MM)]
    for symbol in symbols:
        symbol.appendSymbolLayer(_badge())
    breaks = [step * n for n in range(1, len(symbols))]
    styles.graduate(layer, "gain", breaks, symbols, spell, bare)
    layer.renderer().setOrderBy(
        QgsFeatureRequest.OrderBy([QgsFeatureRequest.OrderByClause("gain")])
    )
    layer.renderer().setOrderByEnabled(True)
    name = styles.boxed_label("label")
    name.dist = _BEST_MM / 2
    rank = styles.label(
        f'if("rank" <= {_LABELLED}, "rank", NULL)', 13, colour="#ffffff", bold=True, halo=False
    )
    rank.placement, rank.priority = QgsPalLayerSettings.Placement.OverPoint, 10
    rank.isExpression = rank.displayAll = True
    styles.set_labels(layer, name, rank, *name_labels(6.5), styles.obstacle())


def _badge() -> Any:
    """Over the diamonds of the best sites."""
    size, ring = (f'if("rank" <= {_LABELLED}, {mm}, 0)' for mm in (_BEST_MM, 0.7))
    return styles.varying_marker("circle", styles.ACCENT, "#ffffff", Size=size, StrokeWidth=ring)
