"""A form for an algorithm's parameters: a few in sight, the rest folded away."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from qgis.core import QgsProcessingContext, QgsProcessingParameterDefinition, QgsProject
from qgis.gui import QgsMapLayerComboBox
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QAbstractSpinBox, QCheckBox, QLabel, QLayout, QWidget

from ...core.study.scenario import Scenario
from ...core.study.study import Study
from ...core.text import tr
from ...plugin.compat import none_if_null
from ..map.layer_tree import own_layers
from ..widgets.basics import column, fold, form, label, row, tooltip
from .editors import Editor, make_editor

_FLAGS = QgsProcessingParameterDefinition.Flag
_NUMBER_LETTERS = 18


class ParameterForm(QWidget):
    layer_chosen = pyqtSignal(str, object)  # the parameter's name, and the layer or None

    def __init__(
        self, algorithm: Any, shown: Mapping[str, str], folds: Mapping[str, Sequence[str]]
    ) -> None:
        """`shown` maps names to short titles; an empty title stands for the parameter's own.

        `folds` maps headings to the names under them.
        """
        super().__init__()
        self._algorithm = algorithm  # it owns the definitions
        self._context = QgsProcessingContext()
        self._context.setProject(QgsProject.instance())
        self.editors: dict[str, Editor] = {}
        layout = column(self._rows(shown), on=self)
        for heading, names in folds.items():
            if names:
                layout.addWidget(fold(heading, self._rows(dict.fromkeys(names, ""))))
        for name, editor in self.editors.items():
            if isinstance(editor.widget, QgsMapLayerComboBox):
                editor.widget.layerChanged.connect(lambda layer, n=name: self._follow(n, layer))

    def values(self) -> dict[str, Any]:
        """Without those that are left empty."""
        values = {name: editor.get() for name, editor in self.editors.items()}
        return {name: value for name, value in values.items() if _is_given(value)}

    def set_values(self, values: Mapping[str, Any]) -> None:
        """Layers first, since choosing one empties its fields."""
        known = [name for name in values if name in self.editors]
        for name in sorted(known, key=lambda name: self.editors[name].follow_layer is not None):
            self.editors[name].set(values[name])

    def follow_study(self, study: Study, current: Scenario) -> None:
        for editor in self.editors.values():
            if editor.follow_study is not None:
                editor.follow_study(study, current)

    def showEvent(self, event: Any) -> None:
        self.leave_out_results()

    def leave_out_results(self) -> None:
        # Never read that list back: it keeps pointers to deleted layers, and QGIS would crash.
        for box in self.findChildren(QgsMapLayerComboBox):
            box.setExceptedLayerList(own_layers())

    def _rows(self, titles: Mapping[str, str]) -> QLayout:
        is_short = all(titles.values())
        layout = form() if is_short else column()
        for name, short_title in titles.items():
            definition = self._algorithm.parameterDefinition(name)
            if definition is None or definition.flags() & _FLAGS.FlagHidden:
                continue
            editor = self.editors[name] = make_editor(definition, self._context)
            title = short_title or definition.description()
            tip = tooltip(" ".join([definition.description(), definition.help()]).strip())
            caption = label(title, wrap=not is_short)
            for widget in (caption, editor.widget):
                widget.setToolTip(tip)
            editor.widget.setAccessibleName(title)
            if is_short:
                layout.addRow(caption, editor.widget)
            else:
                layout.addLayout(_long_row(caption, editor.widget))
        return layout

    def _follow(self, layer_name: str, layer: Any) -> None:
        for name, editor in self.editors.items():
            definition = self._algorithm.parameterDefinition(name)
            if editor.follow_layer and definition.parentLayerParameterName() == layer_name:
                editor.follow_layer(layer)
        self.layer_chosen.emit(layer_name, layer)


def plain_form(algorithm: Any, left_out: Sequence[str]) -> ParameterForm:
    """With the advanced parameters folded away."""
    asked = [d for d in algorithm.parameterDefinitions() if d.name() not in left_out]
    folded = [d.name() for d in asked if d.flags() & _FLAGS.FlagAdvanced]
    shown = {d.name(): "" for d in asked if d.name() not in folded}
    return ParameterForm(algorithm, shown, {tr("More settings"): folded})


def _is_given(value: Any) -> bool:
    parts = value if isinstance(value, list) else [value]
    return any(none_if_null(part) not in (None, "") for part in parts)


def _long_row(caption: QLabel, widget: QWidget) -> QLayout:
    """Processing's titles are long, so they wrap: beside a small widget, above a wide one."""
    if isinstance(widget, QCheckBox):
        widget.setText("")
        caption.mouseReleaseEvent = lambda _: widget.toggle()
        line = row(widget, caption)
        line.setStretch(1, 1)
    elif isinstance(widget, QAbstractSpinBox):
        widget.setFixedWidth(_NUMBER_LETTERS * widget.fontMetrics().averageCharWidth())
        line = row(caption, widget)
    else:
        line = column(caption, widget)
        line.setSpacing(2)
    return line
