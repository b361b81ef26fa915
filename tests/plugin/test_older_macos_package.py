"""Without what the GDAL 3.3 and shapely 1.7 of QGIS's older macOS package lack."""

import json
import sys

import pytest
import shapely
from osgeo import gdal, ogr
from support import one_street
from support.demand import write_xlsx
from support.qgis_app import run_algorithm

from hypercube_ems.core.study.file import read_study
from hypercube_ems.plugin.reading.table import read_table_file

HEXAGONS = 3
LATER_NAMES = {
    gdal: (
        *("GetThreadLocalConfigOption", "SetThreadLocalConfigOption"),
        *("config_option", "config_options", "quiet_errors"),
    ),
    shapely: ("contains_xy", "vectorized"),
}


@pytest.fixture(autouse=True)
def older_libraries(qgis_app, monkeypatch):
    for library, names in LATER_NAMES.items():
        for name in names:
            monkeypatch.delattr(library, name, raising=False)
    monkeypatch.setitem(sys.modules, "shapely.vectorized", None)


def test_a_workbook_is_read_as_text_and_gdal_is_left_as_it_was(tmp_path):
    path = write_xlsx(tmp_path / "rates.xlsx", [["atom", "calls"], ["A", 1.5], ["B", 2]])
    table = read_table_file(path)
    assert (table.headers, table.rows()) == (("atom", "calls"), [["A", "1.5"], ["B", "2"]])
    book = ogr.Open(str(path))
    assert [field.GetName() for field in book.GetLayer(0).schema] == ["atom", "calls"]


def test_a_study_is_built_evaluated_and_exported(tmp_path):
    inputs = one_street.inputs(tmp_path)
    run_algorithm("buildstudy", **inputs, ATOM_METHOD=HEXAGONS, QUEUE_CAPACITY=0)
    assert read_study(inputs["OUTPUT"]).demand.mean_rates.sum() == pytest.approx(1 / 6)
    files = {"OUTPUT": tmp_path / "maps.gpkg", "SUMMARY": tmp_path / "maps.json"}
    run_algorithm("evaluate", STUDY=inputs["OUTPUT"], **files)
    assert json.loads(files["SUMMARY"].read_text())["mean_travel"] == pytest.approx(4.75, abs=0.01)
    run_algorithm("export", STUDY=inputs["OUTPUT"], OUTPUT=tmp_path / "export")
    assert read_table_file(next((tmp_path / "export").rglob("*.xlsx"))).rows()
