"""A folder whose name means something in a URL, and in a layer's source."""

import shutil

import pytest
from qgis.core import QgsProject
from support import one_street
from support.qgis_app import run_algorithm
from support.reports import pdf_pages
from support.toolbox import run_and_load

from hypercube_ems.core.study.file import read_study
from hypercube_ems.plugin.output.export.folder import format_names
from hypercube_ems.plugin.sample import SAMPLE_PATH
from hypercube_ems.ui.map import layer_tree
from hypercube_ems.ui.project_link import ProjectLink

ODD = "São João's #1? a&b=c|d [100%]"


@pytest.fixture(params=[ODD, f"My%20Documents {ODD}"], ids=["marks", "escape"])
def folder(request, tmp_path):
    folder = tmp_path / request.param
    folder.mkdir()
    return folder


def all_are_valid(layers):
    return bool(layers) and all(layer.isValid() for layer in layers.values())


def test_inputs(qgis_app, folder):
    inputs, calls = one_street.inputs(folder), folder / "calls.csv"
    rows = [f"2024-01-{day:02} 10:00,-50.99,-27.1225" for day in range(1, 29)]
    for encoding in ("utf-8", "utf-16"):
        calls.write_text("\n".join(["time,lon,lat", *rows]), encoding)
        run_algorithm("buildstudy", **{**inputs, "CALLS": calls})
        assert read_study(inputs["OUTPUT"]).summary["calls_used"] == 28
    town = shutil.copyfile(SAMPLE_PATH, folder / "town.gpkg")
    given = {"ORIGINS": f"{town}|layername=stations", "ROADS": f"{town}|layername=roads"}
    assert run_algorithm("odmatrix", **given, OUTPUT=folder / "matrix.gpkg")


def test_outputs(empty_rig, street, folder):
    project, study = QgsProject.instance(), shutil.copyfile(street, folder / "study.gpkg")
    for _ in range(2):
        run_and_load("evaluate", STUDY=str(study), OUTPUT=str(folder / "a.gpkg"))
    assert len(project.layerTreeRoot().children()) == 1
    maps_only = {key: key == "PNG" for key in format_names()}
    run_algorithm("export", RESULTS=folder / "a.gpkg", OUTPUT=folder, **maps_only)
    assert (folder / "maps/coverage.png").is_file()
    run_algorithm("report", STUDY=study, MAX_MOVES=0, OUTPUT=folder / "a.pdf")
    assert "Reached in time" in pdf_pages(folder / "a.pdf")[0]
    assert all_are_valid(project.mapLayers())
    assert project.read(str(folder / "a.layout.qgz"))
    assert all_are_valid(project.mapLayers())


def test_the_dock(empty_rig, street, folder):
    rig, project = empty_rig, QgsProject.instance()
    rig.open(shutil.copyfile(street, folder / "study.gpkg"))
    rig.dock.data.card.layers.click()
    assert all_are_valid(layer_tree.view_layers(layer_tree.DATA))
    link = ProjectLink(rig.session)
    assert project.write(str(folder / "city.qgz"))
    link.close()
    assert project.read(str(folder / "city.qgz"))
    assert all_are_valid(project.mapLayers())
