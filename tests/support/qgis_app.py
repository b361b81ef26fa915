import os

from osgeo import gdal
from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback, QgsProject

import hypercube_ems

_kept = []


def start_qgis(profile):
    os.environ["QGIS_CUSTOM_CONFIG_PATH"] = str(profile)
    # The desktops that come with newer GDALs turn its exceptions on; QGIS 3.22 leaves them off.
    if int(gdal.VersionInfo()) >= 3_070_000:
        gdal.UseExceptions()
    app = QgsApplication([], True)
    app.initQgis()
    plugin = hypercube_ems.classFactory(None)
    plugin.initProcessing()
    _kept.extend([app, plugin])
    return app


class AlgorithmFailed(Exception):
    pass


class Feedback(QgsProcessingFeedback):
    def __init__(self):
        super().__init__()
        self.errors, self.warnings = [], []

    def reportError(self, error, fatalError=False):
        self.errors.append(error)

    def pushWarning(self, warning):
        self.warnings.append(warning)


def run_algorithm(name, feedback=None, **parameters):
    """The results of hypercube:<name>; raises AlgorithmFailed with what the user would read."""
    algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"hypercube:{name}")
    feedback = feedback or Feedback()
    context = QgsProcessingContext()
    context.setProject(QgsProject.instance())
    given = {
        key: str(value) if isinstance(value, os.PathLike) else value
        for key, value in parameters.items()
    }
    valid, problem = algorithm.checkParameterValues(given, context)
    if not valid:
        raise AlgorithmFailed(problem)
    results, succeeded = algorithm.run(given, context, feedback)
    if not succeeded:
        raise AlgorithmFailed("\n".join(feedback.errors))
    return results
