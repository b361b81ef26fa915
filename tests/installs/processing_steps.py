"""Runs inside the QGIS window: installs the zip, then works Processing's own dialogs."""

import inspect
import json
import shutil

import pyplugin_installer
from processing.gui.AlgorithmDialog import AlgorithmDialog
from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog
from processing.modeler.ModelerParametersDialog import ModelerParametersDialog
from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsProject,
)
from qgis.PyQt.QtWidgets import QTextEdit
from support.events import pause, wait_until

REGISTRY = QgsApplication.processingRegistry()
Source = QgsProcessingModelChildParameterSource


def install_and_process(driver):
    (archive,) = driver.folder.glob("*.zip")
    pyplugin_installer.instance().installFromZipFile(str(archive))
    inputs = json.loads((driver.folder / "inputs.json").read_text())
    study = run_in_dialog(algorithm("buildstudy"), inputs)["OUTPUT"]
    run_in_dialog(algorithm("evaluate"), {"STUDY": study})
    return {
        "home": inspect.getfile(type(driver.window)),
        "toolbox": take_groups(),
        "batch": run_batch(driver.folder, study, factors=(1, 2, 3)),
        "batch_groups": take_groups(),
        "model": run_model(driver.folder, inputs),
        "model_groups": take_groups(),
        "offered": {one.name(): offered(one.name()) for one in provider().algorithms()},
    }


def provider():
    return REGISTRY.providerById("hypercube")


def algorithm(name):
    return REGISTRY.createAlgorithmById(f"hypercube:{name}")


def close(dialog):
    dialog.close()
    dialog.deleteLater()
    pause(0)


def take_groups():
    """What is in the layer tree, which is then emptied: each group's layers and their renderers."""
    groups = [
        [
            [node.layer().source().rpartition("=")[2], type(node.layer().renderer()).__name__]
            for node in group.findLayers()
        ]
        for group in QgsProject.instance().layerTreeRoot().children()
    ]
    QgsProject.instance().clear()
    return groups


def run_in_dialog(chosen, parameters):
    """Outputs that are not given stay temporary, as the dialog offers them."""
    dialog = AlgorithmDialog(chosen)
    dialog.setParameters(parameters)
    dialog.show()
    dialog.runButton().click()
    wait_until(dialog.runButton().isEnabled)
    results = dialog.results()
    assert results, dialog.findChild(QTextEdit, "txtLog").toPlainText()
    close(dialog)
    return results


def run_batch(folder, study, factors):
    dialog = BatchAlgorithmDialog(algorithm("evaluate"))
    panel = dialog.mainWidget()
    panel.addRow(len(factors) - panel.batchRowCount())
    columns = panel.parameter_to_column
    for row, factor in enumerate(factors):
        for name, value in (("STUDY", study), ("DEMAND_FACTOR", factor)):
            panel.wrappers[row][columns[name]].setParameterValue(value, panel.processing_context)
        for name, suffix in (("OUTPUT", "gpkg"), ("SUMMARY", "json")):
            cell = panel.tblParameters.cellWidget(row + 1, columns[name])
            cell.setValue(str(folder / f"row{row}.{suffix}"))
    dialog.show()
    dialog.runButton().click()
    wait_until(dialog.runButton().isEnabled)
    close(dialog)
    return [json.loads((folder / f"row{row}.json").read_text()) for row in range(len(factors))]


def designed_step(model, name):
    """As the designer's dialog makes it when nothing is changed."""
    dialog = ModelerParametersDialog(algorithm(name), model)
    step = dialog.createAlgorithm()
    dialog.deleteLater()
    return step


def add_step(model, name, values, study=None, outputs=()):
    step = designed_step(model, name)
    step.setChildId(name)
    sources = {key: Source.fromStaticValue(value) for key, value in values.items()}
    if study:
        sources["STUDY"] = Source.fromChildOutput(study, "OUTPUT")
    for key, source in sources.items():
        step.addParameterSources(key, [source])
    final = {key: QgsProcessingModelOutput(key, f"{name} {key}") for key in outputs}
    for key, output in final.items():
        output.setChildId(name)
        output.setChildOutputName(key)
    step.setModelOutputs(final)
    model.addChildAlgorithm(step)


def run_model(folder, inputs):
    model = QgsProcessingModelAlgorithm("Main job")
    add_step(model, "buildstudy", inputs)
    add_step(model, "evaluate", {}, "buildstudy", ["SUMMARY"])
    add_step(model, "optimize", {"ITERATIONS": 2}, "buildstudy", ["OUTPUT", "SUMMARY"])
    add_step(model, "report", {"MAX_MOVES": 0}, "buildstudy", ["OUTPUT"])
    model.updateDestinationParameters()
    assert model.toFile(str(folder / "job.model3"))
    reloaded = QgsProcessingModelAlgorithm()
    assert reloaded.fromFile(str(folder / "job.model3"))
    assert reloaded.validate() == (True, [])
    reloaded.setProvider(REGISTRY.providerById("model"))
    finals = reloaded.destinationParameterDefinitions()
    results = run_in_dialog(reloaded.create(), {one.name(): "TEMPORARY_OUTPUT" for one in finals})
    # QGIS deletes temporary outputs when it quits.
    return {
        one.description(): str(shutil.copy(results[one.name()], folder / one.description()))
        for one in finals
    }


def offered(name):
    """The settings with which a script, and each untouched dialog, would run the algorithm."""
    from hypercube_ems.plugin.processing.run import Run

    single, batch = AlgorithmDialog(algorithm(name)), BatchAlgorithmDialog(algorithm(name))
    panel, model = batch.mainWidget(), QgsProcessingModelAlgorithm()
    step, chosen = designed_step(model, name), algorithm(name)
    inputs = [one.name() for one in chosen.parameterDefinitions() if not one.isDestination()]
    cells = {key: panel.wrappers[0][panel.parameter_to_column[key]] for key in inputs}
    values = {
        "script": {},
        "toolbox": {key: single.mainWidget().wrappers[key].parameterValue() for key in inputs},
        "batch": {key: cell.parameterValue() for key, cell in cells.items()},
        "model": {key: given[0].staticValue() for key, given in step.parameterSources().items()},
    }
    close(single)
    close(batch)
    context = QgsProcessingContext()
    return {place: Run(chosen, given, context, None).settings() for place, given in values.items()}
