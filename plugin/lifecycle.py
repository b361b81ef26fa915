"""The object that QGIS loads and unloads."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, Protocol

from qgis.core import Qgis, QgsApplication, QgsMessageLog

from .dependencies import broken_package_advice, missing_packages_advice
from .resources import PRODUCT_NAME
from .translation import follow_qgis_locale, forget_locale


class Unloadable(Protocol):
    def unload(self) -> None: ...


class Plugin:
    def __init__(self, iface: Any, make_window: Callable[[], Unloadable]) -> None:
        follow_qgis_locale()
        self.iface = iface
        self.window: Unloadable | None = None
        self._make_window = make_window
        self._provider: Any = None
        self._advice = missing_packages_advice()

    def initProcessing(self) -> None:
        if not self._advice and self._provider is None:
            self._add_provider()
        if self._advice:
            QgsMessageLog.logMessage(self._advice, PRODUCT_NAME, Qgis.MessageLevel.Critical)

    def _add_provider(self) -> None:
        try:
            from .processing.provider import Provider, algorithm_classes

            # Imported here, since an error would not come back from QGIS's call of the provider.
            algorithm_classes()
        except Exception as error:  # a broken library also raises OSError, ValueError and others
            self._advice = broken_package_advice(error)
            if not self._advice:
                raise
        else:
            self._provider = Provider()
            QgsApplication.processingRegistry().addProvider(self._provider)

    def initGui(self) -> None:
        self.initProcessing()
        if self._advice:
            self.iface.messageBar().pushCritical(PRODUCT_NAME, self._advice)
        else:
            self.window = self._make_window()

    def unload(self) -> None:
        if self.window is not None:
            self.window.unload()
        if self._provider is not None:
            QgsApplication.processingRegistry().removeProvider(self._provider)
        self.window = self._provider = None
        forget_locale()
