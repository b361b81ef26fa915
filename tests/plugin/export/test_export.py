"""From km 0, the street's one unit reaches the west's calls in time whenever it is free: 6/7."""

import csv
import json
import re
import shutil
import zipfile

import pytest
from osgeo import ogr
from qgis.core import QgsProject, QgsRenderContext, QgsVectorLayer
from qgis.PyQt.QtGui import QColor, QImage
from support.qgis_app import AlgorithmFailed, Feedback, run_algorithm
from support.reports import EXPRESSION, FORMULA, MARKUP, street_study

from hypercube_ems.plugin.output.export.folder import format_names
from hypercube_ems.plugin.output.export.shapefile import short_names


def only(*formats):
    return {key: key in formats for key in format_names()}


def rows_of(path, delimiter=","):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file, delimiter=delimiter))


def contents(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


@pytest.fixture(scope="module")
def study(qgis_app, tmp_path_factory):
    yield street_study(tmp_path_factory.mktemp("street"))
    QgsProject.instance().clear()


@pytest.fixture(scope="module")
def folder(study, tmp_path_factory):
    folder = tmp_path_factory.mktemp("export")
    run_algorithm("export", STUDY=study, OUTPUT=folder, CSV_STYLE=1)
    return folder


@pytest.mark.parametrize(
    ("source", "field"),
    [
        ("results.gpkg|layername=response", "mean_response"),
        ("geojson/response.geojson", "mean_response"),
        ("shapefile/response.shp", "mean_resp"),
    ],
)
def test_layers_open_with_their_figures_and_their_style(folder, source, field):
    layer = QgsVectorLayer(f"{folder}/{source}", "", "ogr")
    features = list(layer.getFeatures())
    minutes = {feature["atom"]: feature[field] for feature in features}
    assert minutes == pytest.approx({FORMULA: 2, "East": 7.5}, abs=0.01)
    assert layer.attributeDisplayName(layer.fields().indexOf(field)) == "Mean response (min)"
    renderer, context = layer.renderer().clone(), QgsRenderContext()
    renderer.startRender(context, layer.fields())
    assert len({renderer.symbolForFeature(f, context).color().name() for f in features}) == 2
    renderer.stopRender(context)


def test_geojson_is_in_degrees_and_shapefiles_keep_accents(folder):
    sites = json.loads((folder / "geojson/sites.geojson").read_text("utf-8"))["features"]
    # The central meridian of UTM zone 22 south, 3,000 km from the equator.
    assert sites[0]["geometry"]["coordinates"] == pytest.approx([-51, -27.12], abs=0.01)
    shapes = ogr.Open(str(folder / "shapefile/sites.shp"))
    assert [site["site"] for site in shapes.GetLayer()] == [MARKUP, EXPRESSION]


def test_short_names_are_unique_and_do_not_depend_on_order():
    names = ["coverage_before", "coverage_change", "neighbourhood_a", "neighbourhoods_a", "cov_bef"]
    short = short_names(names)
    assert short == short_names(names[::-1])
    assert (short["coverage_change"], short["cov_bef"]) == ("cov_chg", "cov_bef")
    assert len(set(short.values())) == len(names)
    assert max(map(len, short.values())) <= 10


def test_csv_for_either_excel(study, folder, tmp_path):
    west = rows_of(folder / "csv/coverage.csv")[0]
    assert (west["atom"], float(west["coverage"])) == ("'=1+1", pytest.approx(6 / 7))
    run_algorithm("export", STUDY=study, OUTPUT=tmp_path, CSV_STYLE=2, **only("CSV"))
    assert rows_of(tmp_path / "csv/coverage.csv", ";")[0]["coverage"].startswith("0,85714")
    assert (tmp_path / "csv/sites.csv").read_bytes().startswith(b"\xef\xbb\xbf")
    assert {path.name for path in tmp_path.iterdir()} == {"csv", "fields.csv"}
    key = {row["field"]: row for row in rows_of(folder / "fields.csv") if row["layer"] == "units"}
    assert key["calls_per_day"]["shapefile_field"] == "calls_day"


def test_the_workbook_has_numbers_and_text_but_no_formula(folder):
    with zipfile.ZipFile(folder / "results.xlsx") as book:
        parts = {name: book.read(name).decode() for name in book.namelist()}
    assert not any(re.search("<f[ >]", xml) for xml in parts.values())
    assert all(f">{t}<" in parts["xl/sharedStrings.xml"] for t in (FORMULA, "&lt;b&gt;São"))
    assert any("<v>0.85714" in xml for xml in parts.values())


def test_the_picture_shows_the_atoms(folder):
    image = QImage(str(folder / "maps/coverage.png"))
    across = range(100, int(0.75 * image.width()), 20)
    colours = [QColor(image.pixel(x, image.height() // 2 + 15)) for x in across]
    blue, red = ([c for c in colours if sign * (c.blue() - c.red()) > 40] for sign in (1, -1))
    assert len(red) > len(blue) > 10  # the east is late, and longer


def test_single_calls_only_when_asked_for(study, tmp_path):
    results, feedback = tmp_path / "simulated.gpkg", Feedback()
    run_algorithm("simulate", STUDY=study, CALL_COUNT=5000, RECORD_DAYS=2, OUTPUT=results)
    run_algorithm("export", feedback, RESULTS=results, OUTPUT=tmp_path / "a", PNG=False)
    assert "Simulated calls" in feedback.warnings[0]
    assert not list((tmp_path / "a").rglob("calls.*"))
    assert ogr.Open(str(tmp_path / "a/results.gpkg")).GetLayerByName("calls") is None
    layer = QgsVectorLayer(str(tmp_path / "a/shapefile/response.shp"), "", "ogr")
    assert layer.renderer().classAttribute() == "mean_resp"
    run_algorithm("export", RESULTS=results, OUTPUT=tmp_path / "b", SINGLE_CALLS=True, PNG=False)
    shapes = ogr.Open(str(tmp_path / "b/shapefile/calls.shp"))
    assert re.fullmatch(r"[\d-]{10}T[\d:]{8}", shapes.GetLayer().GetNextFeature()["received"])


def test_a_failed_or_cancelled_run_changes_nothing(study, folder, tmp_path):
    earlier = shutil.copytree(folder, tmp_path / "earlier")
    before, feedback = contents(earlier), Feedback()
    given = {"STUDY": study, "SCENARIO": "Moved", "OUTPUT": earlier}
    feedback.progressChanged.connect(lambda done: done > 65 and feedback.cancel())
    assert not run_algorithm("export", feedback, **given)
    with pytest.raises(AlgorithmFailed, match="its own input"):
        run_algorithm("export", RESULTS=earlier / "results.gpkg", OUTPUT=earlier, PNG=False)
    (earlier / "results.xlsx").chmod(0o444)
    with pytest.raises(AlgorithmFailed, match="read-only"):
        run_algorithm("export", **given, PNG=False)
    assert contents(earlier) == before


def test_a_study_in_the_folder_is_never_replaced(study, tmp_path):
    shutil.copyfile(study, tmp_path / "results.gpkg")
    with pytest.raises(AlgorithmFailed, match="study"):
        run_algorithm("export", STUDY=study, OUTPUT=tmp_path, **only("GEOPACKAGE"))
    assert (tmp_path / "results.gpkg").read_bytes() == study.read_bytes()


def test_files_of_an_earlier_export_are_pointed_out(study, tmp_path):
    run_algorithm("export", STUDY=study, SCENARIO="Moved", OUTPUT=tmp_path, **only("CSV"))
    feedback = Feedback()
    run_algorithm("export", feedback, STUDY=study, OUTPUT=tmp_path, **only("CSV"))
    assert "moves.csv" in feedback.warnings[-1]


def test_other_files_are_refused(study, tmp_path):
    (tmp_path / "other.gpkg").write_text("something else")
    with pytest.raises(AlgorithmFailed, match="not a result"):
        run_algorithm("export", RESULTS=tmp_path / "other.gpkg", OUTPUT=tmp_path)
    with pytest.raises(AlgorithmFailed, match="Choose a study"):
        run_algorithm("export", OUTPUT=tmp_path)
