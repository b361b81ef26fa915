"""The main job under Windows' rules for open files."""

import pytest
from qgis.core import (
    QgsProject,
    QgsSingleSymbolRenderer,
    QgsSymbol,
    QgsVectorLayer,
)
from support import one_street
from support.events import wait_until
from support.open_files import impose_windows_rules, open_files
from support.qgis_app import AlgorithmFailed, Feedback, run_algorithm
from support.reports import pdf_pages
from support.toolbox import run_and_load

from hypercube_ems.ui.project_link import ProjectLink


@pytest.fixture(autouse=True)
def windows(monkeypatch, tmp_path):
    rules = impose_windows_rules(monkeypatch)
    yield rules
    assert rules.refused == []


def run_in_the_background(rig, name, **values):
    answers = []
    given = {key: v if isinstance(v, (int, float)) else str(v) for key, v in values.items()}
    rig.session.runner.run_algorithm(name, given, lambda answer, _: answers.append(answer))
    rig.settle()
    assert rig.refusals == []
    return answers[0]


def show(source):
    return QgsProject.instance().addMapLayer(QgsVectorLayer(str(source), "shown"))


def total(layer, field="calls_per_day"):
    return sum(feature[field] for feature in layer.getFeatures())


def test_a_study_is_built_again_while_it_is_open_and_shown(empty_rig, tmp_path):
    rig, inputs = empty_rig, one_street.inputs(tmp_path)
    path = inputs.pop("OUTPUT")
    table = tmp_path / "stations.csv"
    table.write_text(f"name,x,y\nHome,{one_street.X0},{one_street.Y0}\n")
    uri = f"{table.as_uri()}?xField=x&yField=y&crs=EPSG:{one_street.UTM}"
    stations = QgsProject.instance().addMapLayer(QgsVectorLayer(uri, "", "delimitedtext"))
    values = {key: str(value) for key, value in inputs.items()} | {"STATIONS": stations}
    rig.dock.data.make_study("buildstudy", values, path)
    rig.settle()
    rig.dock.data.card.layers.click()
    rig.session.rename("Mine")
    sites = show(f"{path}|layername=sites")
    rig.dock.data.make_study("buildstudy", {**values, "SERVICE_MINUTES": 30}, path)
    rig.settle()
    assert rig.refusals == []
    assert (rig.session.study.baseline, sites.featureCount()) == ("Today", 1)
    assert "study.earlier-1.gpkg" in rig.dock.data.card.warnings.text()


def test_layers_of_an_output_show_the_next_result(rig, street, tmp_path):
    given = {"STUDY": street, "OUTPUT": tmp_path / "results.gpkg"}
    run_in_the_background(rig, "evaluate", **given)
    units, atoms = (show(f"{given['OUTPUT']}|layername={name}") for name in ("units", "coverage"))
    atoms.setRenderer(QgsSingleSymbolRenderer(QgsSymbol.defaultSymbol(atoms.geometryType())))
    atoms.setSubsetString("atom = 'West'")
    before, own_style = total(units), atoms.renderer().dump()
    run_in_the_background(rig, "evaluate", **given, DEMAND_FACTOR=2)
    assert total(units) == pytest.approx(2 * before, rel=1e-3)
    assert (atoms.renderer().dump(), atoms.featureCount()) == (own_style, 1)
    assert units.crs().authid() == f"EPSG:{one_street.UTM}"
    assert units.labelsEnabled()
    assert not list(tmp_path.glob("*earlier*"))


def test_the_toolbox_renews_its_group_rather_than_add_another(rig, street, tmp_path):
    rig.session.add(rig.session.scenario.moved({"USA 1": "Far <b>end"}), "")
    plan = rig.saved().scenarios[-1].name
    rig.session.close()
    project, given = QgsProject.instance(), {"STUDY": str(street), "OUTPUT": f"{tmp_path}/a.gpkg"}
    project.clear()
    run_and_load("evaluate", **given)
    first = set(project.mapLayers())
    run_and_load("evaluate", **given, SCENARIO=plan, THRESHOLD=7)
    (group,) = project.layerTreeRoot().children()
    assert plan in group.name()
    assert set(project.mapLayers()) == first
    for layer in project.mapLayers().values():
        stored = QgsVectorLayer(layer.source())
        assert layer.attributeAliases() == stored.attributeAliases()
        assert not layer.isSpatial() or layer.renderer().dump() == stored.renderer().dump()
    del stored
    run_and_load("compare", **given)
    (group,) = project.layerTreeRoot().children()
    tables = {node.layer().source().split("=")[-1] for node in group.children()}
    assert {"units", "change"} <= tables
    assert "coverage" not in tables


def test_a_file_that_cannot_be_let_go_is_refused_before_the_work(rig, street, tmp_path, windows):
    output, log, steps = tmp_path / "results.gpkg", Feedback(), []
    log.progressChanged.connect(steps.append)
    run_algorithm("evaluate", STUDY=street, OUTPUT=output)
    (tmp_path / "results.xlsx").write_text("earlier")
    layer = show(f"{output}|layername=units")
    windows.held_elsewhere = {output, tmp_path / "results.xlsx"}
    with pytest.raises(AlgorithmFailed, match="has it open"):
        run_algorithm("optimize", log, STUDY=street, OUTPUT=output)
    with pytest.raises(AlgorithmFailed, match=r"results\.xlsx.*has it open"):
        run_algorithm("export", log, STUDY=street, OUTPUT=tmp_path, GEOPACKAGE=False)
    windows.held_elsewhere = set()
    assert layer.startEditing()
    with pytest.raises(AlgorithmFailed, match="is being edited"):
        run_algorithm("optimize", log, STUDY=street, OUTPUT=output)
    assert (steps, layer.featureCount()) == ([], 3)
    layer.rollBack()


def test_a_report_is_written_and_the_next_is_stopped(rig, street, tmp_path):
    folder = tmp_path / "reports"
    given = {"STUDY": str(street), "MAX_MOVES": 0, "OUTPUT": str(folder / "a.pdf")}
    run_in_the_background(rig, "report", **given)
    written, pages = set(folder.glob("a.*[gfz]")), pdf_pages(folder / "a.pdf")
    rig.session.runner.run_algorithm("report", given, lambda *_: pytest.fail("not stopped"))
    wait_until(lambda: any(name.endswith("layout-2.gpkg") for name in open_files()), 60)
    rig.session.runner.stop()
    rig.settle()
    left = {path for path in folder.iterdir() if not path.name.endswith(("-wal", "-shm"))}
    assert (left, pdf_pages(folder / "a.pdf"), rig.refusals) == (written, pages, [])


def test_an_export_replaces_files_that_are_shown(rig, street, tmp_path):
    folder = tmp_path / "export"
    run_in_the_background(rig, "export", STUDY=street, OUTPUT=folder, PNG=False)
    names = ("results.gpkg|layername=units", "geojson/units.geojson", "shapefile/units.shp")
    layers = [show(folder / name) for name in names]
    before = total(layers[0], "workload")
    run_in_the_background(rig, "export", STUDY=street, OUTPUT=folder, DEMAND_FACTOR=2)
    after = [total(layer, "workload") for layer in layers]
    assert after == pytest.approx([2 * before] * 3, rel=0.02)
    assert not list(folder.glob(".*"))


def test_a_project_is_saved_reopened_and_saved_again(rig, tmp_path):
    project, link = QgsProject.instance(), ProjectLink(rig.session)
    try:
        for _ in range(2):
            assert project.write(str(tmp_path / "city.qgz"))
        assert project.read(str(tmp_path / "city.qgz"))
        rig.settle()
        own = show(f"{tmp_path / 'city.result-layers.gpkg'}|layername=units")
        assert project.write()
        assert (own.featureCount(), rig.refusals) == (3, [])
        assert not list(tmp_path.glob("*earlier*"))
    finally:
        link.close()
