"""The fleet as a table that can be edited."""

from __future__ import annotations

from functools import partial
from typing import Any

from qgis.PyQt.QtCore import QAbstractTableModel, QModelIndex, Qt, pyqtSignal
from qgis.PyQt.QtWidgets import (
    QComboBox,
    QDoubleSpinBox,
    QHeaderView,
    QStyledItemDelegate,
    QTableView,
)

from ...core.study import duty, edits
from ...core.study.scenario import Scenario
from ...core.system import Unit
from ...core.text import number, tr
from ...core.week.period import brief_hours, week_hours
from ..state.session import Session
from ..widgets.basics import tooltip
from ..widgets.sheet_table import compact_table, fit_height

_ROLES = Qt.ItemDataRole
_MINUTES = ("service_rate", "travel_in_service", "at_base_service_rate")
_FIELDS = ("id", "type", "site", "hours", "pinned", *_MINUTES)
_SITE, _HOURS = _FIELDS.index("site"), _FIELDS.index("hours")
_MOST_ROWS = 10
_SITE_LETTERS = 19  # that it keeps in a narrow dock, unless one span of hours needs the room
_OPENING_KEYS = (Qt.Key.Key_F2, Qt.Key.Key_Return, Qt.Key.Key_Enter)


def _headings() -> list[tuple[str, str]]:
    return [
        (tr("Unit"), ""),
        (tr("Type"), ""),
        (tr("Site"), ""),
        (tr("On duty"), ""),
        (tr("Pin"), tr("A search leaves a pinned unit where it is.")),
        (tr("Service"), tr("Mean minutes that a call keeps the unit busy, travel included.")),
        (tr("Travel"), tr("How many of the service minutes were travel when they were measured.")),
        (tr("At base"), tr("Mean minutes that a patient who comes to the base takes.")),
    ]


def _converted(field: str, value: Any) -> Any:
    """Rates are shown as minutes; the same division leads back."""
    return 60 / value if field.endswith("_rate") and value else value


class UnitModel(QAbstractTableModel):
    def __init__(self, session: Session, parent: Any) -> None:
        super().__init__(parent)
        self._session = session
        self.units: tuple[Unit, ...] = ()
        self._hours: dict[str, str] = {}

    def show_fleet(self, scenario: Scenario) -> None:
        units, hours = scenario.units, duty.hours_on_duty(scenario)
        texts = {own: brief_hours(own) for own in set(hours.values())}
        self._hours = {unit: texts[own] for unit, own in hours.items()}
        if len(units) == len(self.units):
            self.units = units
            self.dataChanged.emit(self.index(0, 0), self.index(len(units) - 1, len(_FIELDS) - 1))
        else:
            self.beginResetModel()
            self.units = units
            self.endResetModel()

    def rowCount(self, parent: QModelIndex | None = None) -> int:
        return len(self.units)

    def columnCount(self, parent: QModelIndex | None = None) -> int:
        return len(_FIELDS)

    def headerData(self, section: int, orientation: Any, role: Any = _ROLES.DisplayRole) -> Any:
        if orientation != Qt.Orientation.Horizontal:
            return None
        title, tip = _headings()[section]
        return {_ROLES.DisplayRole: title, _ROLES.ToolTipRole: tooltip(tip)}.get(role)

    def flags(self, index: QModelIndex) -> Any:
        if index.column() == _HOURS:
            return super().flags(index)
        is_tick = _FIELDS[index.column()] == "pinned"
        editing = Qt.ItemFlag.ItemIsUserCheckable if is_tick else Qt.ItemFlag.ItemIsEditable
        return super().flags(index) | editing

    def data(self, index: QModelIndex, role: Any = _ROLES.DisplayRole) -> Any:
        unit, field = self.units[index.row()], _FIELDS[index.column()]
        value = self._hours.get(unit.id) if field == "hours" else getattr(unit, field)
        value = _converted(field, value)
        if field == "pinned":
            state = Qt.CheckState.Checked if value else Qt.CheckState.Unchecked
            return state if role == _ROLES.CheckStateRole else None
        if role == _ROLES.DisplayRole:
            return number(value, 1) if field in _MINUTES else value
        if role == _ROLES.ToolTipRole:
            return tooltip(_headings()[index.column()][1] or value or "")
        if role == _ROLES.TextAlignmentRole and field in _MINUTES:
            return Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
        if value is None and field in _MINUTES:
            value = 0.0 if field == "travel_in_service" else unit.service_minutes
        return value if role == _ROLES.EditRole else None

    def setData(self, index: QModelIndex, value: Any, role: Any = _ROLES.EditRole) -> bool:
        unit, field = self.units[index.row()], _FIELDS[index.column()]
        if field == "pinned":
            value = not unit.pinned
        elif field in _MINUTES:
            if round(self.data(index, _ROLES.EditRole), 1) == value:
                return False
            value = _converted(field, value)
        elif field != "site":
            value = " ".join(value.split())
        change = partial(edits.change_unit, self._session.study, unit_id=unit.id, **{field: value})
        return self._session.edit(tr("Edit {unit}", unit=unit.id), change)


class _Editors(QStyledItemDelegate):
    def __init__(self, session: Session, parent: Any) -> None:
        super().__init__(parent)
        self._session = session

    def initStyleOption(self, option: Any, index: QModelIndex) -> None:
        super().initStyleOption(option, index)
        if index.column() == _HOURS:  # without their middle, two spans would read as one
            option.textElideMode = Qt.TextElideMode.ElideRight

    def createEditor(self, parent: Any, option: Any, index: QModelIndex) -> Any:
        field, study = _FIELDS[index.column()], self._session.study
        if field in _MINUTES:
            spin = QDoubleSpinBox(parent)
            spin.setDecimals(1)
            spin.setRange(0 if field == "travel_in_service" else 0.1, 10_000)
            spin.setButtonSymbols(QDoubleSpinBox.ButtonSymbols.NoButtons)
            return spin
        if field == "id":
            return super().createEditor(parent, option, index)
        box = QComboBox(parent)
        box.setEditable(field == "type")
        sites = study.sites_of(self._session.scenario)
        box.addItems(edits.unit_types(study) if field == "type" else [site.id for site in sites])
        box.view().setMinimumWidth(box.view().sizeHintForColumn(0) + 24)
        box.activated.connect(lambda _: self.commitData.emit(box))
        return box

    def setModelData(self, editor: Any, model: Any, index: QModelIndex) -> None:
        if not isinstance(editor, QComboBox) or editor.isEditable() or editor.count():
            super().setModelData(editor, model, index)


class UnitTable(QTableView):
    hours_wanted = pyqtSignal()  # to edit those of the selected units

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.units = UnitModel(session, self)
        self.setModel(self.units)
        self.setItemDelegate(_Editors(session, self))
        self.setAccessibleName(tr("Fleet"))
        compact_table(self)
        self.setTextElideMode(Qt.TextElideMode.ElideMiddle)  # sites often differ in a last number
        header = self.horizontalHeader()
        header.setMinimumSectionSize(28)
        header.setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        for fitted in (_SITE, _HOURS):
            header.setSectionResizeMode(fitted, QHeaderView.ResizeMode.Fixed)
        self.doubleClicked.connect(self._open_hours)

    def refresh(self) -> None:
        scenario = self._session.scenario
        self.units.show_fleet(scenario)
        is_calibrated = any(unit.travel_in_service is not None for unit in scenario.units)
        has_at_base = any(kind.at_base for kind in scenario.call_types)
        self.setColumnHidden(_FIELDS.index("travel_in_service"), not is_calibrated)
        self.setColumnHidden(_FIELDS.index("at_base_service_rate"), not has_at_base)
        self._fit()

    def resizeEvent(self, event: Any) -> None:
        super().resizeEvent(event)
        self._fit()

    def keyPressEvent(self, event: Any) -> None:
        if event.key() in _OPENING_KEYS and self.currentIndex().column() == _HOURS:
            self.hours_wanted.emit()
        else:
            super().keyPressEvent(event)

    def selected_units(self) -> list[Unit]:
        return [self.units.units[index.row()] for index in self.selectionModel().selectedRows()]

    def _open_hours(self, index: QModelIndex) -> None:
        if index.column() == _HOURS:
            self.hours_wanted.emit()

    def _fit(self) -> None:
        """Sites and hours stay legible. In a narrow dock, the last columns scroll instead."""
        header, room = self.horizontalHeader(), self.viewport().width()
        widths = [
            0
            if self.isColumnHidden(at)
            else max(self.sizeHintForColumn(at), header.sectionSizeHint(at))
            for at in range(len(_FIELDS))
        ]
        metrics, for_both = self.fontMetrics(), room - sum(widths[:_SITE])
        one_span = metrics.horizontalAdvance(brief_hours(week_hours(range(5), 7, 12)) + "…")
        least = min(widths[_SITE], _SITE_LETTERS * metrics.averageCharWidth())
        widths[_HOURS] = min(widths[_HOURS], max(for_both - least, one_span))
        least = max(min(least, for_both - widths[_HOURS]), header.sectionSizeHint(_SITE))
        self.setColumnWidth(_HOURS, widths[_HOURS])
        self.setColumnWidth(_SITE, max(least, room - sum(widths) + widths[_SITE]))
        fit_height(self, _MOST_ROWS)
