"""However a log was saved, it gives the same demand."""

from datetime import time

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsProcessingFeatureSourceDefinition, QgsProject, QgsVectorLayer
from support.demand import (
    four_days,
    minute,
    read,
    serial,
    two_districts,
    write_csv,
    write_geojson,
    write_xlsx,
)

from hypercube_ems.core.errors import InputError
from hypercube_ems.plugin.reading import records
from hypercube_ems.plugin.reading.call_fields import call_field_names, guess_call_parameters
from hypercube_ems.plugin.reading.table import read_table_file

pytestmark = pytest.mark.usefixtures("qgis_app")

HEADER = ["Horário", "Lon", "Lat", "Tipo"]
FIELDS = {"TIME_FIELD": "Horário", "X_FIELD": "Lon", "Y_FIELD": "Lat", "TYPE_FIELD": "Tipo"}
TITLES = [["Relatório de ocorrências, março"], [], ["Gerado em", "15/03/2024"]]


def brazilian():
    return [
        [f"{when:%d/%m/%Y %H:%M}", str(x).replace(".", ","), str(y).replace(".", ","), kind]
        for when, x, y, kind in four_days()
    ]


def run(folder, calls, **parameters):
    return read(DISTRICTS=two_districts(folder), CALLS=calls, **{**FIELDS, **parameters})


def check(build):
    assert build.demand.type_ids == ("Avançada", "Básica")
    assert build.demand.mean_rates * 96 == pytest.approx(np.array([[0, 4], [8, 0]]))
    assert build.demand.log.minute.tolist() == [minute(call[0]) for call in four_days()]


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252", "cp850"]
)
@pytest.mark.parametrize("delimiter", [";", "\t"])
def test_encodings_delimiters_decimal_commas_and_titles(tmp_path, encoding, delimiter):
    rows = [*TITLES, HEADER, *brazilian()[:5], [], [""] * 4, *brazilian()[5:]]
    path = write_csv(tmp_path / "calls.csv", rows, delimiter, encoding)
    build, findings = run(tmp_path, path)
    check(build)
    assert findings.summary["rows_read"] == 12
    assert run(tmp_path, path, CALL_FILTER="\"Tipo\" = 'Básica'")[1].summary["calls_used"] == 8


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
@pytest.mark.parametrize("name", ["ocorrências 100% & mais.csv", "calls.txt"])
def test_files_that_gdal_will_not_open(tmp_path, name, encoding):
    path = write_csv(tmp_path / name, [["SAMU"], HEADER, *brazilian()], ";", encoding)
    check(run(tmp_path, path)[0])
    with pytest.raises(InputError, match=f"“{path.stem}” has no field"):
        run(tmp_path, path, TYPE_FIELD="kind")


def test_fields_can_go_by_the_names_that_qgis_shows(tmp_path):
    path = write_csv(tmp_path / "calls.csv", [["SAMU", "", "", ""], HEADER, *brazilian()], ";")
    shown = QgsVectorLayer(str(path)).fields().names()
    assert shown != HEADER
    check(run(tmp_path, path, **dict(zip(FIELDS, shown)))[0])


def test_another_code_page_can_be_named(tmp_path):
    rows = [[*call[:3], "Łódź"] for call in four_days()]
    path = write_csv(tmp_path / "calls.csv", [HEADER, *rows], encoding="cp1250")
    assert run(tmp_path, path, CALLS_ENCODING="windows-1250")[0].demand.type_ids == ("Łódź",)


def test_case_and_spaces_in_headers_and_categories(tmp_path):
    rows = [list(call) for call in four_days()]
    rows[0][3], rows[2][3], rows[1][3] = "BASICA ", " básica", "avancada"
    path = write_csv(tmp_path / "calls.csv", [[" HORARIO ", "lon", "LAT ", "tipo"], *rows])
    check(run(tmp_path, path)[0])
    assert run(tmp_path, path, CALL_FILTER="Tipo = 'Básica'")[1].summary["calls_used"] == 8


@pytest.mark.parametrize("form", [lambda when: when, serial, lambda when: f"{when:%d/%m/%Y %H:%M}"])
def test_xlsx_with_titles(tmp_path, form):
    rows = [[form(when), *rest] for when, *rest in four_days()]
    path = write_xlsx(tmp_path / "calls.xlsx", [*TITLES, HEADER, *rows])
    check(run(tmp_path, path)[0])
    assert run(tmp_path, path, CALL_FILTER="Lon > -54.1")[1].summary["calls_used"] == 4
    assert next(read_table_file(path).numbered_rows())[0] == 5


def test_xlsx_with_time_cells(tmp_path):
    rows = [
        [when.replace(hour=0, minute=0), time(when.hour, when.minute), *rest]
        for when, *rest in four_days()
    ]
    path = write_xlsx(tmp_path / "calls.xlsx", [["Data", *HEADER], *rows])
    check(run(tmp_path, path, DATE_FIELD="Data")[0])


def point_layer(folder, suffix, kind="Point"):
    features = [
        (
            {"type": kind, "coordinates": [x, y] if kind == "Point" else [[x, y], [-54.085, y]]},
            {"Horário": when.isoformat(), "Tipo": call_type},
        )
        for when, x, y, call_type in four_days()
    ]
    path = write_geojson(folder / "calls.geojson", features)
    if suffix != path.suffix:
        gdal.VectorTranslate(str(path.with_suffix(suffix)), str(path))
    return path.with_suffix(suffix)


@pytest.mark.parametrize("kind", ["Point", "MultiPoint"])
@pytest.mark.parametrize("suffix", [".geojson", ".gpkg"])
def test_point_layers_with_typed_dates(tmp_path, suffix, kind):
    check(run(tmp_path, point_layer(tmp_path, suffix, kind), X_FIELD=None, Y_FIELD=None)[0])


@pytest.mark.parametrize(
    ("expression", "calls", "hours"),
    [
        ("$x > -54.1", 4, 96),
        ("\"Horário\" >= '2024-03-13 02:00'", 6, 48),
        ("\"Horário\" < '2024-03-13 04:00'", 7, 72),
        ('day("Horário") < 13', 6, 48),
        ("Tipo = 'basica'", 8, 96),
    ],
)
@pytest.mark.parametrize("suffix", [".geojson", ".gpkg"])
def test_filters_on_a_point_layer(tmp_path, suffix, expression, calls, hours):
    _, found = run(
        tmp_path, point_layer(tmp_path, suffix), X_FIELD="", Y_FIELD="", CALL_FILTER=expression
    )
    assert (found.summary["calls_used"], found.summary["hours_observed"]) == (calls, hours)


@pytest.mark.parametrize(
    ("expression", "calls", "hours"),
    [
        ("\"Horário\" >= '2024-03-13'", 6, 48),
        ("\"Horário\" >= to_datetime('2024-03-13 00:00:00')", 6, 48),
        ("to_datetime(\"Horário\", 'dd/MM/yyyy HH:mm') < make_datetime(2024,3,12,0,0,0)", 3, 24),
        ("\"Horário\" - to_datetime('2024-03-11 00:00:00') < to_interval('1 day')", 3, 24),
        ("Lon > -54.1", 4, 96),
    ],
)
def test_filters_understand_dates_and_decimal_commas(tmp_path, expression, calls, hours):
    path = write_csv(tmp_path / "calls.csv", [HEADER, *brazilian()], ";")
    summary = run(tmp_path, path, CALL_FILTER=expression)[1].summary
    assert (summary["calls_used"], summary["hours_observed"]) == (calls, hours)
    assert summary["rows_filtered_out"] == 12 - calls


def test_a_delimited_text_layer_and_a_selection_of_it(tmp_path):
    path = write_csv(tmp_path / "calls.csv", [HEADER, *four_days()])
    uri = f"{path.as_uri()}?type=csv&xField=Lon&yField=Lat&crs=EPSG:4326"
    layer = QgsProject.instance().addMapLayer(QgsVectorLayer(uri, "calls", "delimitedtext"))
    check(run(tmp_path, layer, X_FIELD=None, Y_FIELD=None)[0])
    layer.selectByExpression("Tipo = 'Básica'")
    selection = QgsProcessingFeatureSourceDefinition(layer.id(), True)
    assert run(tmp_path, selection, X_FIELD=None, Y_FIELD=None)[1].summary["calls_used"] == 8
    QgsProject.instance().removeMapLayer(layer)


def test_fields_are_guessed_below_a_title(tmp_path):
    header = "Nº Ocorrência;Data;Hora;Despacho;Saída;Chegada local;Chegada hospital;Liberação"
    row = "41000;13/03/2024;23:40;23:46;23:47;23:55;00:10;00:32"
    rows = [["SAMU 192"], [header, "Viatura;Latitude;Longitude"], [row, "USB 1;-31,3;-54,1"]]
    layer = QgsVectorLayer(str(write_csv(tmp_path / "calls.csv", rows, ";", "cp1252")))
    assert call_field_names(layer)[0] == "Nº Ocorrência"
    assert guess_call_parameters(layer) == {
        "CALL_ID_FIELD": "Nº Ocorrência",
        "DATE_FIELD": "Data",
        "TIME_FIELD": "Hora",
        "DISPATCHED_FIELD": "Despacho",
        "EN_ROUTE_FIELD": "Saída",
        "ON_SCENE_FIELD": "Chegada local",
        "AT_HOSPITAL_FIELD": "Chegada hospital",
        "FREE_FIELD": "Liberação",
        "UNIT_FIELD": "Viatura",
        "X_FIELD": "Longitude",
        "Y_FIELD": "Latitude",
    }


def test_an_unclosed_quote_is_named_rather_than_hiding_rows(tmp_path):
    rows = [list(call) for call in four_days()]
    rows[3][3] = '"Básica'
    with pytest.raises(InputError, match=r"Line 5 .* quotation mark"):
        run(tmp_path, write_csv(tmp_path / "calls.csv", [HEADER, *rows]))


def test_a_quoted_line_break_is_part_of_its_cell(tmp_path):
    rows = [[*call, '"Rua A, 10\nfundos"'] for call in four_days()]
    check(run(tmp_path, write_csv(tmp_path / "calls.csv", [[*HEADER, "Rua"], *rows]))[0])


@pytest.mark.parametrize(
    ("parameters", "message"),
    [
        ({"TIME_FIELD": "when"}, "no field “when”.*Horário"),
        ({"TIME_FIELD": "Tipo"}, "“Tipo”, such as “Básica”, cannot be read as a date"),
        ({"TIME_FIELD": None}, "“Horário” as “Time of the call”"),
        ({"Y_FIELD": None}, "both “Longitude or X.* and “Latitude or Y"),
        ({"CALL_FILTER": "Tipo = "}, "does not work"),
        ({"CALL_FILTER": "Kind = 'x'"}, "no field “Kind”"),
        ({"CALL_FILTER": "Tipo = 'x'"}, "No row of “calls” passes"),
        ({"CALL_FILTER": "\"Horário\" > '13/03/2024'"}, "2024-01-31"),
        ({"CALLS_CRS": "EPSG:31983"}, "No call of “calls” lies in the districts.*EPSG:31983"),
    ],
)
def test_bad_settings_name_the_cause(tmp_path, parameters, message):
    with pytest.raises(InputError, match=message):
        run(tmp_path, write_csv(tmp_path / "calls.csv", [HEADER, *four_days()]), **parameters)


def test_empty_and_oversized_logs_are_refused(tmp_path, monkeypatch):
    with pytest.raises(InputError, match="“empty” is empty"):
        run(tmp_path, write_csv(tmp_path / "empty.csv", [HEADER]))
    monkeypatch.setattr(records, "MAX_ROWS", 11)
    with pytest.raises(InputError, match="more than 11 rows"):
        run(tmp_path, write_csv(tmp_path / "calls.csv", [HEADER, *four_days()]))
