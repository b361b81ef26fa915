"""The maps as a colleague without the plugin gets them: from the GeoPackage alone."""

from itertools import combinations

import pytest
from qgis.core import (
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsRectangle,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QSize
from support import one_street
from support.qgis_app import run_algorithm

from hypercube_ems.core.system import Unit
from hypercube_ems.plugin.maps.units import drawing_offsets_mm, look_of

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


def test_every_unit_is_labelled_with_its_name_and_workload(open_layer):
    units = open_layer("units")
    expected = [
        text
        for unit in units.getFeatures()
        for text in (unit["unit"], f"{round(100 * unit['workload'])}%")
    ]
    assert len(expected) == 6
    assert sorted(drawn_labels(units)) == sorted(expected)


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


@pytest.mark.parametrize("count", [*range(2, 9), 20, 70])
def test_units_that_share_a_site_do_not_overlap(count):
    units = [Unit(str(n), 1.0, "here") for n in range(count)]
    offsets = drawing_offsets_mm(units)
    gaps = [abs(complex(*a) - complex(*b)) for a, b in combinations(offsets, 2)]
    assert min(gaps) >= max(look_of(units).sizes_mm)
