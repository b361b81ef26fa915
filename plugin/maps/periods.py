"""Layers of a plan that show one period at a time, or else follow the temporal controller."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any

from qgis.core import QgsCategorizedSymbolRenderer, QgsRendererCategory

from ...core.text import tr
from . import styles
from .sheet import Column

STEP = "step"
_REPEATED, _BY_CLOCK = -1, -2
_SHOWN = f'if(@map_start_time IS NULL, "{STEP}", {_BY_CLOCK})'


def step_column(periods: Sequence[int], starts: Sequence[int]) -> Column:
    """Each row's period, but only the first time that this comes round."""
    first = dict(reversed(list(zip(periods, starts))))
    steps = [at if first[at] == start else _REPEATED for at, start in zip(periods, starts)]
    return Column(STEP, tr("Step"), int, steps, is_for_drawing=True)


def style_by_period(names: Sequence[str], style: Callable[[Any], None], layer: Any) -> None:
    """With a tick for each period in the legend. `style` sets a single symbol."""
    style(layer)
    classes = [*enumerate(names), (_BY_CLOCK, tr("As the temporal controller says"))]
    categories = [
        QgsRendererCategory(step, layer.renderer().symbol().clone(), name, step <= 0)
        for step, name in classes
    ]
    renderer = QgsCategorizedSymbolRenderer(_SHOWN, categories)
    renderer.setUsingSymbolLevels(True)
    layer.setRenderer(renderer)
    styles.show_in_time(layer, "starts", "ends")


def period_ticks(layer: Any) -> list[tuple[str, bool]]:
    """Each period's name, and whether it is shown. Empty for a layer in any other style."""
    renderer = layer.renderer()
    if not isinstance(renderer, QgsCategorizedSymbolRenderer):
        return []
    categories = renderer.categories()[:-1] if renderer.classAttribute() == _SHOWN else []
    return [(category.label(), category.renderState()) for category in categories]


def show_period(layer: Any, step: int) -> None:
    for at in range(len(period_ticks(layer))):
        layer.renderer().updateCategoryRenderState(at, at == step)
    layer.triggerRepaint()
