"""Layers in any code page, tables of points, and files that are not what they seem."""

import zipfile
from dataclasses import replace

import pytest
from osgeo import gdal
from qgis.core import QgsVectorLayer
from shapely.geometry import box
from support.demand import four_days, read, two_districts, write_csv
from support.qgis_app import AlgorithmFailed, run_algorithm
from support.workbooks import write_xlsx

from hypercube_ems.core.errors import InputError
from hypercube_ems.core.progress import SILENT
from hypercube_ems.plugin.crs import crs_from
from hypercube_ems.plugin.reading.layer import layer_input
from hypercube_ems.plugin.reading.point_tables import Region, as_points
from hypercube_ems.plugin.reading.records import RecordSource, read_records
from hypercube_ems.plugin.reading.table import read_table_file

pytestmark = pytest.mark.usefixtures("qgis_app")


@pytest.mark.parametrize(
    ("encoding", "names"),
    [
        ("cp1252", "Nº 1ª|Água Fria"),
        ("cp850", "Várzea|São José"),
        ("cp1250", "Łódź|Śródmieście"),
        ("cp1251", "Северная|ЮЖНАЯ"),
        ("koi8-r", "Северная|Южная"),
        ("cp1253", "Κέντρο|Πειραιάς"),
        ("cp1256", "المركز|الشمال"),
        ("gbk", "朝阳急救站|海淀"),
        ("cp950", "信義分隊|松山"),
        ("cp932", "渋谷消防署|みなと"),
        ("cp949", "강남센터|종로"),
    ],
)
def test_a_tables_code_page_is_found_and_an_unusual_one_is_named(tmp_path, encoding, names):
    rows = [[name, "1"] for name in names.split("|")]
    table = read_table_file(write_csv(tmp_path / "a.csv", [["name", "n"], *rows], ",", encoding))
    assert table.rows() == rows
    assert len(table.notes) == (encoding not in ("cp1252", "cp850"))


def named_layer(folder, suffix, names, encoding, stated=None):
    """Two points, with the field “Região” where the encoding can spell it."""
    field = "Região".encode(encoding, "ignore").decode(encoding)
    rows = [["WKT", field], *([f"POINT ({at} 1)", name] for at, name in enumerate(names))]
    source, path = write_csv(folder / "source.csv", rows), folder / f"a{suffix}"
    if suffix in (".shp", ".zip"):
        gdal.VectorTranslate(str(folder / "a.shp"), str(source), options="-lco ENCODING=UTF-8")
        table = (folder / "a.dbf").read_bytes()
        for text, filler in ((field, b"\0"), *((name, b" ") for name in names)):
            assert text.encode() in table
            recoded = text.encode(encoding).ljust(len(text.encode()), filler)
            table = table.replace(text.encode(), recoded)
        (folder / "a.dbf").write_bytes(table)
        (folder / "a.cpg").write_text(stated) if stated else (folder / "a.cpg").unlink()
        with zipfile.ZipFile(folder / "a.zip", "w") as archive:
            for part in ("a.shp", "a.shx", "a.dbf"):
                archive.write(folder / part, part)
    else:
        gdal.VectorTranslate(str(path), str(source))
        path.write_bytes(path.read_text("utf-8").encode(encoding))
    return path, field


@pytest.mark.parametrize(
    ("suffix", "encoding", "stated"),
    [
        (".shp", "cp1252", None),
        (".shp", "cp1252", "UTF-8"),
        (".shp", "cp1252", "1251"),
        (".shp", "utf-8", "1252"),
        (".shp", "cp1251", "ISO-8859-1"),
        (".shp", "cp1251", "1251"),
        (".zip", "cp1252", None),
        (".geojson", "cp1252", None),
        (".csv", "cp1251", None),
    ],
)
def test_a_layer_with_no_code_page_or_a_wrong_one(tmp_path, suffix, encoding, stated):
    names = ["Северный", "Южный"] if encoding == "cp1251" else ["São José", "Várzea"]
    path, field = named_layer(tmp_path, suffix, names, encoding, stated)
    shown = QgsVectorLayer(str(path))
    layer = layer_input(shown)
    assert layer.field(shown.fields().names()[-1]) == field
    assert [feature[field] for feature in layer.features([field])] == names
    assert len(layer.notes) == (encoding == "cp1251" and stated != "1251")


def test_the_encoding_set_on_a_layer_holds(tmp_path):
    """Byte for byte, “Plzeň” could be the Western “Plzeò”."""
    shown = QgsVectorLayer(str(named_layer(tmp_path, ".shp", ["Plzeň"], "cp1250")[0]))
    shown.setProviderEncoding("windows-1250")
    assert next(layer_input(shown).features())[1] == "Plzeň"
    shown = QgsVectorLayer(str(named_layer(tmp_path, ".csv", ["Hafnarfjörður"], "cp1252")[0]))
    shown.setProviderEncoding("windows-1252")
    assert layer_input(shown).table().rows()[0][1] == "Hafnarfjörður"
    path = write_csv(tmp_path / "b.csv", [["name", "n"], ["Plzeň", 1]], ",", "cp1250")
    for shown in (QgsVectorLayer(str(path)), QgsVectorLayer(path.as_uri(), "", "delimitedtext")):
        shown.setProviderEncoding("windows-1250")
        assert layer_input(shown).table().rows() == [["Plzeň", "1"]]


def test_a_delimited_text_layer_of_points_in_another_code_page(tmp_path):
    path = write_csv(tmp_path / "a.csv", [["name", "x", "y"], ["Северная", 1, 2]], ",", "cp1251")
    shown = QgsVectorLayer(f"{path.as_uri()}?xField=x&yField=y", "a", "delimitedtext")
    assert next(layer_input(shown).features())["name"] == "Северная"
    assert "windows-1251" in layer_input(shown, is_part=True).notes[0]


def test_letters_that_are_lost_for_good_get_a_word(tmp_path):
    shown = QgsVectorLayer(
        str(named_layer(tmp_path, ".geojson", ["S\ufffdo Jos\ufffd"], "utf-8")[0])
    )
    layer = layer_input(shown)
    assert len(list(layer.features())) == 1
    assert "“S\ufffdo Jos\ufffd”" in layer.notes[0]


def test_a_part_of_a_workbook_gets_a_word(tmp_path):
    shown = QgsVectorLayer(str(write_xlsx(tmp_path / "a.xlsx", {"a": [["a", "b"], [1, 2]]})))
    assert layer_input(shown).notes == []
    assert "times of day" in layer_input(shown, is_part=True).notes[0]


def test_a_table_of_coordinates_becomes_points(tmp_path):
    rows = [["Pontos"], ["nome", "Latitude", "Longitude"], ["A", "-22,5", -45.25], ["B", "", ""]]
    layer = as_points(
        layer_input(QgsVectorLayer(str(write_xlsx(tmp_path / "a.xlsx", {"a": rows}))))
    )
    found = [(feature["nome"], feature.geometry().asWkt()) for feature in layer.features()]
    assert (found, layer.crs.authid()) == ([("A", "Point (-45.25 -22.5)"), ("B", "")], "EPSG:4326")
    metres = write_csv(tmp_path / "a.csv", [["x", "y"], [500_000, 7_500_000]])
    with pytest.raises(InputError, match="not longitudes and latitudes"):
        as_points(layer_input(QgsVectorLayer(str(metres))))


@pytest.mark.parametrize(
    "rows",
    [
        [["a", "b"], [-22.5, -45.00001]],
        [["lon", "lat"], [-22.5, -45.0]],
        [["local"], ["-22.5, -45.0"]],
        [["lon", "lat"], [-45_000_000, -22_500_000]],
        [["leste", "norte"], [500_000, 7_511_830]],  # 0.9996 of the meridian's arc to 22.5° south
    ],
)
def test_a_tables_coordinates_are_known_by_the_region(tmp_path, rows):
    path = write_csv(tmp_path / "a.csv", [["name", *rows[0]], ["A", *rows[1]]], ";")
    region = Region([box(490_000, 7_500_000, 510_000, 7_520_000)], crs_from("EPSG:32723"))
    layer = as_points(layer_input(QgsVectorLayer(str(path))), region)
    point = layer.transform_to(region.crs).transform(next(layer.features()).geometry().asPoint())
    assert point.distance(500_000, 7_511_830) < 20
    assert len(layer.notes) == (rows[0][0] == "leste")


@pytest.mark.parametrize("suffix", [".csv", ".gpkg", ".dbf"])
def test_a_sample_of_any_layer_reaches_its_last_row(tmp_path, suffix):
    path = write_csv(tmp_path / "a.csv", [["id", "n"], *([at, 1] for at in range(1000))])
    if suffix != ".csv":
        gdal.VectorTranslate(str(path.with_suffix(suffix)), str(path))
    shown = QgsVectorLayer(str(path.with_suffix(suffix)))
    layer = replace(layer_input(shown), sample_rows=100)
    ids = read_records(RecordSource(layer, layer.table()), ["id"], None, SILENT).columns["id"]
    assert (len(ids) < 200, ids[0], ids[-1]) == (True, b"0", b"999")


@pytest.mark.parametrize("name", ["calls.xls", "calls.xlsx", "calls.csv"])
def test_a_web_page_with_a_table_is_read_under_any_name(tmp_path, name):
    rows = [["time", "lon", "lat", "type"], *four_days()]
    cells = "".join("<tr>" + "".join(f"<td>{cell}</td>" for cell in row) for row in rows)
    (tmp_path / name).write_text(f"<html><table>{cells}</table>", "utf-8")
    build, _ = read(DISTRICTS=two_districts(tmp_path), CALLS=tmp_path / name, TIME_FIELD="time")
    assert build.demand.mean_rates.sum() == pytest.approx(12 / 96)


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("a.csv", b"", "is empty"),
        ("a.xlsx", b"", "is empty"),
        ("a.geojson", b"\n", "is empty"),
        ("a.gpkg", b"<!DOCTYPE html><title>Sign in</title>", "it is a web page"),
        ("a.csv", b"<!DOCTYPE html>\n<title>Sign in, please</title>\n", "it is a web page"),
        ("a.xls", b"%PDF-1.4", "it is a PDF"),
        ("a.csv", b"\x1f\x8b\x08", "compressed archive"),
        ("a.xlsx", b"PK\x03\x04\x14", "damaged or incomplete"),
        ("a.geojson", b'{"type": "FeatureCollection", "feat', "damaged or incomplete"),
        ("a.shp", b"\0\0\x27\x0a".ljust(100, b"\0"), "lacks a.shx, a.dbf"),
    ],
)
def test_the_message_says_what_a_file_is(tmp_path, name, content, cause):
    (tmp_path / name).write_bytes(content)
    files = {"ROADS": two_districts(tmp_path), "OUTPUT": tmp_path / "out.gpkg"}
    with pytest.raises(AlgorithmFailed, match=cause):
        run_algorithm("odmatrix", ORIGINS=tmp_path / name, **files)
