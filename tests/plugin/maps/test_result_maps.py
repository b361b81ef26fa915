"""The maps as a colleague without the plugin gets them: from the GeoPackage alone."""

import numpy as np
import pytest
from qgis.core import (
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsRectangle,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QSize
from qgis.PyQt.QtGui import QColor
from scipy.spatial.distance import pdist
from support import one_street
from support.demand import polygon, write_geojson
from support.one_street import UTM
from support.qgis_app import run_algorithm

from hypercube_ems.core.study.evaluation import evaluate_scenario
from hypercube_ems.core.study.file import read_study
from hypercube_ems.core.system import Unit
from hypercube_ems.plugin.layers import empty_memory_layer
from hypercube_ems.plugin.maps.atoms import atom_result_sheets
from hypercube_ems.plugin.maps.classes import fitted_classes
from hypercube_ems.plugin.maps.spreading import Room, offsets_mm
from hypercube_ems.plugin.maps.units import look_of

ODD_NAME = "<b>=1+1</b> [% 1 %] O'Brien"


@pytest.fixture(scope="module")
def open_layer(qgis_app, tmp_path_factory):
    folder = tmp_path_factory.mktemp("maps")
    stations = [(0, {"name": "Edge", "units": 3}), (2, {"name": "Near", "units": 0})]
    stations += [(7, {"name": "Far", "units": 0})]
    inputs = one_street.inputs(folder, stations, west=ODD_NAME)
    run_algorithm("buildstudy", **inputs, UNITS_FIELD="units")
    run_algorithm("optimize", STUDY=inputs["OUTPUT"], SECONDS=1, OUTPUT=folder / "maps.gpkg")
    return lambda name: QgsVectorLayer(f"{folder / 'maps.gpkg'}|layername={name}", name)


def legend(layer):
    return [item.label() for item in layer.renderer().legendSymbolItems()]


def drawn_labels(layer):
    settings = QgsMapSettings()
    settings.setLayers([layer])
    settings.setDestinationCrs(layer.crs())
    x, y = one_street.X0, one_street.Y0
    settings.setExtent(QgsRectangle(x - 2000, y - 2000, x + 12_000, y + 2000))
    settings.setOutputSize(QSize(1400, 400))
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    results = job.takeLabelingResults()
    return [label.labelText for label in results.labelsWithinRect(settings.visibleExtent())]


def test_legends_are_in_real_units(open_layer):
    assert legend(open_layer("coverage"))[-2:] == ["80% to 90%", "Over 90%"]
    assert legend(open_layer("response"))[:2] == ["Up to 5 min", "5 min to 8 min"]
    units = open_layer("units")
    assert units.renderer().classAttribute() == "workload"
    assert units.fields().field("workload").alias() == "Share of time busy"


def test_numbered_units_show_their_workloads_and_every_station_its_name_once(open_layer):
    units = open_layer("units")
    workloads = [f"{round(100 * unit['workload'])}%" for unit in units.getFeatures()]
    assert sorted(drawn_labels(units)) == sorted([*workloads, "Near", "Far"])
    assert sorted(unit["unit"] for unit in units.getFeatures()) == ["Unit 1", "Unit 2", "Unit 3"]
    assert drawn_labels(open_layer("sites")) == ["Edge"]


def test_a_districts_name_stays_text(open_layer):
    assert ODD_NAME in drawn_labels(open_layer("coverage"))


def test_arrows_run_from_the_old_site_to_the_new(open_layer):
    km = {"Edge": 0, "Near": 2, "Far": 7}
    moves = list(open_layer("moves").getFeatures())
    assert len(moves) == 3
    for move in moves:
        ends = [(point.x() - one_street.X0) / 1000 for point in move.geometry().asPolyline()]
        assert ends == pytest.approx([0, km[move["to_site"]]], abs=1e-3)


def test_a_first_choice_area_is_the_district_nearest_to_the_unit(open_layer):
    site = {unit["unit"]: unit["site"] for unit in open_layer("units").getFeatures()}
    areas = {
        (site[a["unit"]], round(a.geometry().area() / 1e6))
        for a in open_layer("areas").getFeatures()
    }
    assert areas == {("Near", 4), ("Far", 6)}


@pytest.mark.parametrize(
    ("count", "sites"), [(2, 1), (7, 1), (70, 1), (12, 9), (43, 25), (150, 90)]
)
@pytest.mark.parametrize("across_mm", [0.01, 15, 60])
def test_no_unit_is_drawn_over_another(count, sites, across_mm):
    rng = np.random.default_rng(count)
    spots = rng.normal(0, across_mm / 4, (sites, 2))[rng.integers(sites, size=count)]
    look = look_of([Unit(str(n), 1.0) for n in range(count)])
    drawn = spots + offsets_mm(tuple(map(tuple, spots)), look.room)
    assert pdist(drawn).min() >= max(look.sizes_mm)


def test_a_unit_with_room_stays_on_its_site():
    offsets = offsets_mm(((0, 0), (1, 0), (50, 0), None), Room(6, 6))
    assert offsets[2:] == ((0, 0), (0, 0))
    assert max(map(np.linalg.norm, offsets)) < 3  # each gives way by half of the 5 mm


@pytest.mark.parametrize(
    ("lowest", "highest", "breaks", "reds"),
    [
        (0.05, 0.99, (0.25, 0.5, 0.7, 0.8, 0.9), 3),
        (0.35, 0.65, (0.4, 0.45, 0.5, 0.55, 0.6, 0.7), 6),
        (0.985, 1.0, (0.7, 0.98, 0.99, 0.995, 0.998, 0.999), 1),
    ],
)
def test_classes_are_finer_where_a_city_is_alike(qgis_app, lowest, highest, breaks, reds):
    classes = fitted_classes(np.linspace(lowest, highest, 61), np.linspace(1.6, 4.9, 61))
    assert (classes.coverage, classes.response) == (breaks, (2, 2.5, 3, 3.5, 4, 4.5))
    colours = list(map(QColor, classes.coverage_colours))
    assert len({colour.name() for colour in colours}) == len(breaks) + 1
    assert [c.red() > c.blue() for c in colours] == [at < reds for at in range(len(colours))]


def test_a_town_of_coded_strips_keeps_its_classes_and_shows_its_best_sites(qgis_app, tmp_path):
    stations = [(km, {"name": f"Km {km}", "units": int(km == 5)}) for km in (1, 3, 5, 8)]
    inputs, x, y = one_street.inputs(tmp_path, stations), one_street.X0, one_street.Y0
    strips = [
        (polygon(x + 500 * n, y - 500, x + 500 * (n + 1), y + 500), {"name": f"0607{n:02}"})
        for n in range(20)
    ]
    inputs["DISTRICTS"] = write_geojson(tmp_path / "strips.geojson", strips, UTM)
    run_algorithm("buildstudy", **inputs, UNITS_FIELD="units")
    study = read_study(inputs["OUTPUT"])

    def response_layer(scenario):
        sheet = atom_result_sheets(study, evaluate_scenario(study, scenario))[1]
        layer = empty_memory_layer(sheet, study.crs_wkt)
        sheet.dress(layer)
        return layer

    today = study.scenario()
    moved, usual = map(response_layer, (today.moved({"Unit 1": "Km 1"}), today))
    assert legend(moved) == legend(usual)
    assert legend(usual)[0] != "Up to 5 min"
    assert not usual.labelsEnabled()

    output = tmp_path / "next.gpkg"
    run_algorithm("nextunit", STUDY=inputs["OUTPUT"], SECONDS=30, OUTPUT=output)
    gains = QgsVectorLayer(f"{output}|layername=gain_1")
    *best, last = (row["site"] for row in gains.getFeatures())
    ranked = [text for n, site in enumerate(best, 1) for text in (f"{n}", f"{n}. {site}")]
    assert sorted(drawn_labels(gains)) == sorted([*ranked, last])
