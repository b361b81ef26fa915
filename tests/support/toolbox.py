from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingUtils, QgsProject

from .qgis_app import Feedback


def run_and_load(name, **values):
    """Runs an algorithm and puts its layers into the project, as the toolbox does."""
    project, context, feedback = QgsProject.instance(), QgsProcessingContext(), Feedback()
    context.setProject(project)
    algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"hypercube:{name}")
    assert algorithm.run(values, context, feedback)[1], feedback.errors
    for source, details in context.layersToLoadOnCompletion().items():
        layer = QgsProcessingUtils.mapLayerFromString(source, context)
        layer.setName(details.name)
        project.addMapLayer(context.temporaryLayerStore().takeMapLayer(layer))
        details.postProcessor().postProcessLayer(layer, context, feedback)
