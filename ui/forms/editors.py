"""A widget for each Processing parameter: QGIS's own, or a narrower one."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from qgis.core import (
    QgsMapLayerProxyModel,
    QgsProcessingContext,
    QgsProject,
)
from qgis.gui import (
    QgsCheckableComboBox,
    QgsExpressionLineEdit,
    QgsGui,
    QgsMapLayerComboBox,
    QgsProcessingGui,
    QgsProcessingParameterWidgetContext,
)
from qgis.PyQt.QtWidgets import QComboBox, QWidget

from ...core.parsing.scenario_lists import joined_names, scenario_names
from ...core.study.scenario import Scenario
from ...core.study.study import Study
from ...core.text import tr
from ...plugin.compat import none_if_null
from ...plugin.processing import parameters
from ...plugin.reading.call_fields import call_field_names
from ..widgets.basics import combo, fill_combo, narrow


@dataclass(frozen=True)
class Editor:
    widget: QWidget
    get: Callable[[], Any]
    set: Callable[[Any], Any]
    follow_layer: Callable[[Any], Any] | None = None  # for a field or an expression
    follow_study: Callable[[Study, Scenario], Any] | None = None  # and the current scenario


class _LayerBox(QgsMapLayerComboBox):
    """Goes empty when its layer is removed, where QGIS's own would silently take the next."""

    def __init__(self) -> None:
        super().__init__()
        self._chosen: Any = None
        self.activated.connect(self._note_choice)
        QgsProject.instance().layersRemoved.connect(self._let_go)

    def choose(self, layer: Any) -> None:
        self.setLayer(layer)
        self._note_choice()

    def _note_choice(self) -> None:
        layer = self.currentLayer()
        self._chosen = None if layer is None else layer.id()

    def _let_go(self, layer_ids: list[str]) -> None:
        if self._chosen is None or self._chosen in layer_ids:
            self.choose(None)


def make_editor(definition: Any, context: QgsProcessingContext) -> Editor:
    kind, name = definition.type(), definition.name()
    if kind in ("source", "vector"):
        return layer_editor(definition.dataTypes())
    if kind == "field" and not definition.allowMultiple():
        is_of_calls = definition.parentLayerParameterName() == "CALLS"
        return field_editor(call_field_names if is_of_calls else None)
    if kind == "expression":
        line = QgsExpressionLineEdit()
        return Editor(line, line.expression, lambda v: line.setExpression(v or ""), line.setLayer)
    if name == "SCENARIOS":
        return _scenarios_editor()
    if name.endswith("_SCENARIO"):
        return _scenario_editor()
    return _processing_editor(definition, context)


def layer_editor(data_types: list[Any]) -> Editor:
    filters = QgsMapLayerProxyModel.Filter
    by_type = {
        parameters.POINTS: filters.PointLayer,
        parameters.LINES: filters.LineLayer,
        parameters.POLYGONS: filters.PolygonLayer,
    }
    box = narrow(_LayerBox())
    only = data_types[0] if len(data_types) == 1 else None
    box.setFilters(next((f for kind, f in by_type.items() if kind == only), filters.VectorLayer))
    box.setAllowEmptyLayer(True)
    box.setLayer(None)
    return Editor(box, box.currentLayer, box.choose)


def field_editor(names_of: Callable[[Any], list[str]] | None = None) -> Editor:
    """`names_of` gives a layer's columns, where those may differ from its fields."""
    box = narrow(QComboBox())

    def follow(layer: Any) -> None:
        box.clear()
        box.setEnabled(layer is not None)
        if layer is not None:
            box.addItems(["", *(names_of(layer) if names_of else layer.fields().names())])

    follow(None)
    return Editor(box, box.currentText, lambda name: box.setCurrentText(name or ""), follow)


def _scenario_editor() -> Editor:
    box = combo(lambda _: None)

    def follow(study: Study, current: Scenario) -> None:
        names = [(each.name, each.name) for each in study.scenarios if each.name != current.name]
        fill_combo(box, [(tr("None"), None), *names], box.currentData())

    return Editor(box, box.currentData, box.setCurrentText, follow_study=follow)


def _scenarios_editor() -> Editor:
    box = narrow(QgsCheckableComboBox())
    box.setDefaultText(tr("Tick the scenarios"))
    box.setSeparator("; ")  # names may hold commas

    def follow(study: Study, _: Scenario) -> None:
        names = [scenario.name for scenario in study.scenarios]
        if names != [box.itemText(at) for at in range(box.count())]:
            ticked = box.checkedItems()
            box.clear()
            box.addItems(names)
            box.setCheckedItems(ticked)

    def tick(text: str | None) -> None:
        box.deselectAllOptions()
        box.setCheckedItems(scenario_names(text or ""))

    return Editor(box, lambda: joined_names(box.checkedItems()), tick, follow_study=follow)


def _processing_editor(definition: Any, context: QgsProcessingContext) -> Editor:
    standard = QgsProcessingGui.WidgetType.Standard
    wrapper = QgsGui.processingGuiRegistry().createParameterWidgetWrapper(definition, standard)
    surroundings = QgsProcessingParameterWidgetContext()
    surroundings.setProject(QgsProject.instance())
    wrapper.setWidgetContext(surroundings)
    widget = wrapper.createWrappedWidget(context)
    wrapper.setParent(widget)
    for box in (widget, *widget.findChildren(QComboBox)):
        if isinstance(box, QComboBox):
            narrow(box)
    return Editor(
        widget,
        lambda: none_if_null(wrapper.parameterValue()),
        lambda value: wrapper.setParameterValue(value, context),
    )
