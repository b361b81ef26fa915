"""The fleet as a table that can be edited."""

from __future__ import annotations

from functools import partial
from typing import Any

from qgis.PyQt.QtCore import QAbstractTableModel, QModelIndex, Qt
from qgis.PyQt.QtWidgets import (
    QComboBox,
    QDoubleSpinBox,
    QHeaderView,
    QStyledItemDelegate,
    QTableView,
)

from ...core.study import edits
from ...core.system import Unit
from ...core.text import number, tr
from ..state.session import Session
from ..widgets.basics import tooltip
from ..widgets.sheet_table import compact_table, fit_height

_ROLES = Qt.ItemDataRole
_FIELDS = (
    "id",
    "type",
    "site",
    "service_rate",
    "travel_in_service",
    "at_base_service_rate",
    "pinned",
)
_MINUTES = _FIELDS[3:6]
_MOST_ROWS = 10


def _headings() -> list[tuple[str, str]]:
    return [
        (tr("Unit"), ""),
        (tr("Type"), ""),
        (tr("Site"), ""),
        (tr("Service"), tr("Mean minutes that a call keeps the unit busy, travel included.")),
        (tr("Travel"), tr("How many of the service minutes were travel when they were measured.")),
        (tr("At base"), tr("Mean minutes that a patient who comes to the base takes.")),
        (tr("Pin"), tr("A search leaves a pinned unit where it is.")),
    ]


def _converted(field: str, value: Any) -> Any:
    """Rates are shown as minutes; the same division leads back."""
    return 60 / value if field.endswith("_rate") and value else value


class UnitModel(QAbstractTableModel):
    def __init__(self, session: Session, parent: Any) -> None:
        super().__init__(parent)
        self._session = session
        self.units: tuple[Unit, ...] = ()

    def show_units(self, units: tuple[Unit, ...]) -> None:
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
        is_tick = _FIELDS[index.column()] == "pinned"
        editing = Qt.ItemFlag.ItemIsUserCheckable if is_tick else Qt.ItemFlag.ItemIsEditable
        return super().flags(index) | editing

    def data(self, index: QModelIndex, role: Any = _ROLES.DisplayRole) -> Any:
        field = _FIELDS[index.column()]
        value = _converted(field, getattr(self.units[index.row()], field))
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
            value = 0.0 if field == "travel_in_service" else self.units[index.row()].service_minutes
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
        header.setSectionResizeMode(_FIELDS.index("site"), QHeaderView.ResizeMode.Stretch)

    def refresh(self) -> None:
        scenario = self._session.scenario
        self.units.show_units(scenario.units)
        is_calibrated = any(unit.travel_in_service is not None for unit in scenario.units)
        has_at_base = any(kind.at_base for kind in scenario.call_types)
        self.setColumnHidden(_FIELDS.index("travel_in_service"), not is_calibrated)
        self.setColumnHidden(_FIELDS.index("at_base_service_rate"), not has_at_base)
        fit_height(self, _MOST_ROWS)

    def resizeEvent(self, event: Any) -> None:
        super().resizeEvent(event)
        fit_height(self, _MOST_ROWS)

    def selected_units(self) -> list[Unit]:
        return [self.units.units[index.row()] for index in self.selectionModel().selectedRows()]
