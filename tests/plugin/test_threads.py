"""No QGIS object that an algorithm made may die with the worker that ran it."""

import gc
import re
import shutil
import threading
from pathlib import Path

import pytest
from public_surface.outputs import OUTPUT_NAMES, RUNS
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProject,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, QThread
from support.events import wait_until

from hypercube_ems.core.study.file import read_study
from hypercube_ems.plugin.crs import crs_from

pytestmark = pytest.mark.usefixtures("qgis_app")
ROOT = Path(__file__).parents[2]
STUDY = ROOT / "tests" / "released" / "format-1-in-use.gpkg"
# Between them, these use every reader of layers and every writer.
ALGORITHMS = ("buildstudy", "odmatrix", "evaluate", "export", "report")


class Worker(QThread):
    """As in QGIS's pool: it stays for a while after its work, and then ends."""

    def __init__(self, work):
        super().__init__()
        self.work, self.results, self.retired = work, [], threading.Event()

    def run(self):
        try:
            self.results.append(self.work())
        except Exception as error:
            self.results.append(error)
        self.retired.wait()


def emptied_after(work, definitions):
    """Those that the main thread takes from the cache after the work, and then loses."""
    QgsCoordinateTransform.invalidateCache()
    QgsCoordinateReferenceSystem.invalidateCache()
    worker = Worker(work)
    worker.start()
    try:
        wait_until(lambda: worker.results, 120)
        assert not isinstance(worker.results[0], Exception), worker.results
        shared = {text: QgsCoordinateReferenceSystem(text) for text in definitions}
        objects = [o for o in gc.get_objects() if isinstance(o, QObject) and not sip.isdeleted(o)]
        assert [o for o in objects if QObject.thread(o) is worker] == []
    finally:
        worker.retired.set()
        worker.wait()
    return [text for text, crs in shared.items() if not crs.toWkt()]


def test_a_crs_made_by_a_worker_outlives_it():
    assert emptied_after(lambda: crs_from("EPSG:31983"), ["EPSG:31983"]) == []


def test_a_worker_gets_its_crs_while_the_main_thread_waits_for_it():
    made = []
    worker = threading.Thread(target=lambda: made.append(crs_from("EPSG:31982")))
    worker.start()
    worker.join(60)
    assert made[0].description() == "SIRGAS 2000 / UTM zone 22S"


@pytest.mark.parametrize("name", ALGORITHMS)
def test_an_algorithm_leaves_nothing_that_dies_with_its_worker(name, tmp_path):
    output = tmp_path / OUTPUT_NAMES.get(name, "output.gpkg")
    given = {**RUNS[name], "STUDY": shutil.copy(STUDY, tmp_path), "OUTPUT": str(output)}
    algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"hypercube:{name}")
    context, feedback, project = QgsProcessingContext(), QgsProcessingFeedback(), QgsProject()
    context.setProject(project)
    assert algorithm.prepare({**given, "MAX_MOVES": 0}, context, feedback)
    zones = [f"EPSG:{32700 + zone}" for zone in range(20, 26)]
    definitions = ["EPSG:4326", *zones, read_study(STUDY).crs_wkt]

    def work():
        return algorithm.runPrepared({**given, "MAX_MOVES": 0}, context, feedback)

    assert emptied_after(work, definitions) == []
    algorithm.postProcess(context, feedback)
    project.clear()


def test_only_one_module_makes_a_crs():
    making = re.compile(r"QgsCoordinateReferenceSystem(\(|\.from)|\.createFrom")
    sources = [*(ROOT / "plugin").rglob("*.py"), *(ROOT / "ui").rglob("*.py")]
    assert [path.name for path in sources if making.search(path.read_text("utf-8"))] == ["crs.py"]
