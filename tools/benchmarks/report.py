"""How long a report holds QGIS's window, against QGIS's own export of the same layout."""

from __future__ import annotations

import sys
import tempfile
import time
from pathlib import Path

from qgis.core import (
    QgsApplication,
    QgsLayoutExporter,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProject,
)
from qgis.PyQt.QtCore import QEventLoop, QTimer


def pauses_during_report(study: Path, pdf: Path) -> list[float]:
    """CPU seconds of the main thread between the ticks of a timer, as the window would feel."""
    algorithm = QgsApplication.processingRegistry().algorithmById("hypercube:report")
    context, feedback = QgsProcessingContext(), QgsProcessingFeedback()
    context.setProject(QgsProject.instance())
    given = {"STUDY": str(study), "OUTPUT": str(pdf), "ITERATIONS": 1}
    task = QgsProcessingAlgRunnerTask(algorithm, given, context, feedback)
    loop, timer, ticks = QEventLoop(), QTimer(), [time.thread_time()]
    timer.timeout.connect(lambda: ticks.append(time.thread_time()))
    timer.start(5)
    task.executed.connect(loop.quit)
    QgsApplication.taskManager().addTask(task)
    loop.exec()
    ticks.append(time.thread_time())
    return [after - before for before, after in zip(ticks, ticks[1:])]


def main() -> None:
    sys.path.insert(0, str(Path(__file__).resolve().parents[2] / "tests"))
    from support.qgis_app import run_algorithm, start_qgis

    from hypercube_ems.plugin.sample import sample_parameters

    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        start_qgis(folder)
        run_algorithm("buildstudy", **sample_parameters(), OUTPUT=folder / "study.gpkg")
        began = time.process_time()
        pause = max(pauses_during_report(folder / "study.gpkg", folder / "report.pdf"))
        whole = time.process_time() - began
        (layout,) = QgsProject.instance().layoutManager().printLayouts()
        exporter, began = QgsLayoutExporter(layout), time.process_time()
        exporter.exportToPdf(str(folder / "own.pdf"), exporter.PdfExportSettings())
        own = time.process_time() - began
        print(f"Pages: {layout.pageCollection().pageCount()}")
        rows = {"QGIS's own export": own, "The whole report": whole, "Longest pause": pause}
        for title, seconds in rows.items():
            print(f"{title:20}{seconds:6.2f} s{seconds / own:6.2f} ×")
        QgsProject.instance().clear()


if __name__ == "__main__":
    main()
