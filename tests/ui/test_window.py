"""A whole workshop in the real QGIS window, with the X server's mouse and keys."""

from pathlib import Path

from qgis.core import QgsProject
from support.desktop import run_in_desktop

STEPS = Path(__file__).with_name("window_steps.py")


def test_a_workshop_from_the_sample_to_a_reopened_project(qgis_app, tmp_path):
    project_file = run_in_desktop(STEPS, "workshop", tmp_path)

    # What a colleague without the plugin gets.
    project = QgsProject()
    assert project.read(project_file)
    (units,) = [
        node.layer()
        for node in project.layerTreeRoot().findLayers()
        if node.isVisible() and node.name() == "Units: time busy"
    ]
    assert units.providerType() == "ogr"
    assert len([feature["workload"] for feature in units.getFeatures()]) == 8
    assert units.renderer().classAttribute() == "workload"
    assert all(layer.isValid() for layer in project.mapLayers().values())
