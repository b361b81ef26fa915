"""What the plugin adds to the QGIS window, and takes away again."""

from __future__ import annotations

from typing import Any

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QAction, QDockWidget

from ..core.text import tr
from ..plugin.resources import ICON, PRODUCT_NAME
from .dock import Dock
from .map import layer_tree
from .map.playback import prepare_playback
from .project_link import ProjectLink
from .workbench import Workbench


class Window:
    def __init__(self, iface: Any) -> None:
        self._iface = iface
        self.bench = Workbench(iface.mapCanvas(), iface.messageBar(), iface.layerTreeView())
        self.dock = Dock(self.bench, iface.mainWindow())
        iface.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self.dock)
        self.dock.hide()
        self.action = QAction(QIcon(str(ICON)), PRODUCT_NAME, iface.mainWindow())
        self.action.setObjectName("HypercubeAction")
        self.action.setToolTip(tr("Hypercube EMS: plan an ambulance service"))
        self.action.setCheckable(True)
        self.dock.setToggleVisibilityAction(self.action)
        iface.addToolBarIcon(self.action)
        iface.addPluginToMenu(PRODUCT_NAME, self.action)
        self.bench.layout_wanted.connect(iface.openLayoutDesigner)
        self.bench.playback_wanted.connect(self._open_temporal_controller)
        self._link = ProjectLink(self.bench.session)
        self._link.reopened.connect(lambda: self.dock.show_page("evaluate"))

    def unload(self) -> None:
        self.dock.hide()  # so that the last warnings go to the message bar, which stays
        self._link.close()
        self.bench.close()
        self.dock.close_pages()
        self._iface.removePluginMenu(PRODUCT_NAME, self.action)
        self._iface.removeToolBarIcon(self.action)
        self._iface.removeDockWidget(self.dock)
        self.dock.deleteLater()
        self.action.deleteLater()

    def _open_temporal_controller(self) -> None:
        panel = self._iface.mainWindow().findChild(QDockWidget, "Temporal Controller")
        if panel is not None:
            panel.show()
        layers = layer_tree.view_layers(layer_tree.ANSWER)
        prepare_playback(self._iface.mapCanvas().temporalController(), layers)
