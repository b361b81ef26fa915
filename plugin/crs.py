"""The one place that makes a coordinate reference system.

QGIS caches each CRS for all threads, but empties it when the thread that first made it ends. Its
pool retires an idle worker after 30 seconds, and every layer that shares that CRS then goes blank.
"""

from __future__ import annotations

from concurrent.futures import Future
from queue import SimpleQueue
from threading import Thread

from qgis.core import QgsCoordinateReferenceSystem
from qgis.PyQt.QtCore import QCoreApplication, QThread

WGS_84 = "EPSG:4326"

_requests: SimpleQueue[tuple[str, Future[QgsCoordinateReferenceSystem]]] = SimpleQueue()


def crs_from(definition: str) -> QgsCoordinateReferenceSystem:
    """From WKT or an id such as EPSG:31983, in any thread."""
    if is_main_thread():
        return QgsCoordinateReferenceSystem(definition)
    made: Future[QgsCoordinateReferenceSystem] = Future()
    _requests.put((definition, made))
    return made.result()


def is_main_thread() -> bool:
    return QThread.currentThread() == QCoreApplication.instance().thread()


def _serve() -> None:
    while True:
        definition, made = _requests.get()
        try:
            made.set_result(QgsCoordinateReferenceSystem(definition))
        except Exception as error:
            made.set_exception(error)


# Not the main thread, which may be waiting for the worker. It must outlast even the plugin.
Thread(target=_serve, name="Hypercube EMS coordinate systems", daemon=True).start()
