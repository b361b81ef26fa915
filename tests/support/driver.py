"""Works the QGIS window from inside it. The mouse and the keys are the X server's own."""

import faulthandler
import json
import os
import runpy
import subprocess
import sys
import traceback
from pathlib import Path

import qgis.utils
from qgis.core import Qgis, QgsApplication, QgsProject
from qgis.PyQt.QtCore import QPoint, QTimer
from qgis.PyQt.QtWidgets import QApplication, QDockWidget, QToolBar

from .desktop import READY, SCREEN, START_SECONDS
from .events import pause, wait_until

_DIALOG_MILLISECONDS = 20_000


class Driver:
    def __init__(self, folder):
        self.folder = Path(folder)
        self.iface = qgis.utils.iface
        self.canvas = self.iface.mapCanvas()
        self.errors = []
        sys.excepthook = lambda *error: self.errors.append(
            "".join(traceback.format_exception(*error))
        )
        QgsApplication.messageLog().messageReceived.connect(self._log)
        self._dialog, self._watch = None, QTimer()
        self._watch.timeout.connect(self._close_stuck_dialog)
        self._watch.start(_DIALOG_MILLISECONDS)

    @property
    def window(self):
        return qgis.utils.plugins["hypercube_ems"].window

    def arrange(self):
        """A laptop's screen, with the panels and toolbars that a newcomer needs."""
        main = self.iface.mainWindow()
        kept = ("mFileToolBar", "mMapNavToolBar", "mPluginToolBar", "Layers")
        for part in (*main.findChildren(QToolBar), *main.findChildren(QDockWidget)):
            if part.parent() is main:
                part.setVisible(part.objectName() in kept)
        main.insertToolBar(self.iface.mapNavToolToolBar(), self.iface.pluginToolBar())
        main.setGeometry(0, 0, *SCREEN)
        main.activateWindow()
        pause(0.1)

    def settle(self):
        """Until the work, the figures and the map are all done."""
        bench = self.window.bench
        for _ in range(2):
            wait_until(
                lambda: (
                    not bench.session.runner.is_busy
                    and not bench.evaluator.is_working
                    and not self.canvas.isDrawing()
                )
            )
            pause(0.06)

    def click(self, widget, at=None, button=1):
        self._xdotool(*self._move(widget, at), "click", button)

    def press(self, widget, at):
        self._xdotool(*self._move(widget, at), "mousedown", 1)

    def move(self, widget, at):
        self._xdotool(*self._move(widget, at))

    def release(self):
        self._xdotool("mouseup", 1)

    def drag(self, widget, start, end):
        self.press(widget, start)
        self.move(widget, (start + end) / 2)
        self.move(widget, end)
        self.release()

    def keys(self, *keys):
        self._xdotool("key", *keys)

    def open_page(self, page):
        tabs = self.window.dock.tabs
        pause(0.02)  # the tabs move when the scenario bar comes or goes
        self.click(tabs.tabBar(), tabs.tabBar().tabRect(tabs.indexOf(page)).center())

    def picture(self, name):
        pause(0.12)
        QApplication.primaryScreen().grabWindow(0).save(str(self.folder / f"{name}.png"))

    def _move(self, widget, at):
        assert widget.isVisible()
        at = widget.rect().center() if at is None else QPoint(round(at.x()), round(at.y()))
        spot = widget.mapToGlobal(at)
        return "mousemove", spot.x(), spot.y()

    def _xdotool(self, *arguments):
        subprocess.run(["xdotool", *map(str, arguments)], check=True, timeout=60)
        pause(0.06)

    def _close_stuck_dialog(self):
        """One that the script does not expect would hold it until the watchdog's time is up."""
        earlier, self._dialog = self._dialog, QApplication.activeModalWidget()
        if earlier is not None and earlier is self._dialog:
            self.errors.append(f"The dialog “{earlier.windowTitle()}” stayed open.")
            self.picture("dialog")
            earlier.close()

    def _log(self, message, tag, level):
        if level == Qgis.MessageLevel.Critical:
            self.errors.append(f"{tag}: {message}")


def start(script, function, folder, seconds):
    """Shortly before the watchdog's `seconds` are over, every thread's stack goes to the log."""

    def run():
        driver, value = Driver(folder), None
        try:
            driver.arrange()
            (Path(folder) / READY).touch()
            _dump_stacks_before(seconds)
            value = runpy.run_path(script)[function](driver)
        except Exception:
            driver.errors.append(traceback.format_exc())
            driver.picture("failure")
        outcome = {"error": "\n".join(driver.errors), "value": value}
        (Path(folder) / "outcome.json").write_text(json.dumps(outcome))
        QgsProject.instance().setDirty(False)
        QTimer.singleShot(5000, lambda: driver.picture("exit") or os._exit(1))
        driver.iface.actionExit().trigger()

    faulthandler.enable(sys.__stderr__)
    _dump_stacks_before(START_SECONDS / 2)
    QTimer.singleShot(0, run)


def _dump_stacks_before(seconds):
    faulthandler.dump_traceback_later(seconds - 3, file=sys.__stderr__)
