"""The menu that a right-click on the map opens."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import Any

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QMenu

from ...core.naming import unit_mentions
from ...core.study import edits
from ...core.study.scenario import Scenario
from ...core.text import tr
from ..widgets.basics import without_shortcut
from ..workbench import Workbench


def map_menu(bench: Workbench, place: edits.Place, unit_id: str | None, parent: Any) -> QMenu:
    menu = QMenu(parent)
    menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    session, study = bench.session, bench.session.study

    def offer(text: str, change: Callable[[Scenario], Scenario]) -> None:
        action = menu.addAction(without_shortcut(text))
        action.triggered.connect(lambda: session.edit(text, change, what_if=True))

    if unit_id is not None:
        unit = edits.unit_named(session.scenario, unit_id)
        name = unit_mentions(bench.drawn.units)[unit_id]
        change = partial(edits.change_unit, study, unit_id=unit_id)
        if unit.pinned:
            offer(tr("Unpin {unit}", unit=name), partial(change, pinned=False))
        else:
            text = tr("Pin {unit}, so that searches leave it here", unit=name)
            offer(text, partial(change, pinned=True))
        for kind in edits.unit_types(study):
            if kind and kind != unit.type:
                text = tr("Change {unit} to type {type}", unit=name, type=kind)
                offer(text, partial(edits.retype_unit, study, unit_id=unit_id, unit_type=kind))
        offer(tr("Remove {unit}", unit=name), partial(edits.remove_units, unit_ids=[unit_id]))
        menu.addSeparator()
    for kind in edits.unit_types(study):
        text = tr("Add a unit of type {type} here", type=kind) if kind else tr("Add a unit here")
        offer(text, partial(edits.add_unit, study, unit_type=kind, place=place))
    # Its entries are about the state in which it was opened.
    session.changed.connect(menu.close)
    session.opened.connect(menu.close)
    return menu
