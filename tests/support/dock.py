"""The dock with a real canvas, layer tree and message bar, but without QGIS's costly window."""

import html

from qgis.core import QgsLayerTreeModel, QgsProject
from qgis.gui import QgsLayerTreeView, QgsMapCanvas, QgsMessageBar
from qgis.PyQt import sip

from hypercube_ems.core.study.file import read_study
from hypercube_ems.ui.dock import Dock
from hypercube_ems.ui.map import layer_tree
from hypercube_ems.ui.workbench import Workbench

from .events import pause, wait_until


class DockRig:
    def __init__(self):
        self.canvas, self.bar, self._tree = QgsMapCanvas(), QgsMessageBar(), QgsLayerTreeView()
        self._model = QgsLayerTreeModel(QgsProject.instance().layerTreeRoot())
        self._tree.setModel(self._model)
        self.bench = Workbench(self.canvas, self.bar, self._tree)
        self.session, self.evaluator = self.bench.session, self.bench.evaluator
        self.refusals = []
        self.session.refused.connect(self.refusals.append)
        self.dock = Dock(self.bench)
        self.dock.resize(self.dock.minimumWidth(), 680)
        self.dock.show()

    def open(self, path):
        self.dock.data.open_study(path)
        self.settle()

    def settle(self):
        wait_until(lambda: not (self.session.runner.is_busy or self.evaluator.is_working), 60)

    def page(self, name):
        self.dock.show_page(name)
        return getattr(self.dock, name)

    def told(self):
        """The refusal in the dock, or else the message bar's text."""
        return self.dock.refusal.text() or html.unescape(self.bar.currentItem().text())

    def saved(self):
        assert self.session.store.flush()
        return read_study(self.session.store.path)

    def figure(self, key):
        self.settle()
        return next(figure.value for figure in self.evaluator.result.figures if figure.key == key)

    def layers(self):
        return layer_tree.view_layers(layer_tree.SCENARIO)

    def close(self):
        self.bench.close()
        self.dock.close_pages()
        pause(0)
        for part in (self.dock, self._tree, self._model, self.bar, self.canvas):
            sip.delete(part)


def choose(box, text):
    """As a user picks an entry."""
    index = box.findText(text)
    assert index >= 0
    box.setCurrentIndex(index)
    box.activated.emit(index)
