"""A filter picks the rows that it picks in QGIS, and understands how logs are spelled."""

from datetime import datetime

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsExpression, QgsFeatureRequest, QgsVectorLayer
from support.demand import write_csv, write_geojson, write_xlsx

from hypercube_ems.core.errors import InputError
from hypercube_ems.core.progress import SILENT
from hypercube_ems.plugin.reading.layer import layer_input
from hypercube_ems.plugin.reading.records import RecordSource, read_records
from hypercube_ems.plugin.reading.row_filter import RowFilter

pytestmark = pytest.mark.usefixtures("qgis_app")

HEADER = ["n", "when", "kind", "code", "age", "km"]
ROWS = [
    (0, datetime(2024, 3, 13, 7, 5), "Básica", "01", 9, 1.5),
    (1, datetime(2024, 3, 31, 23, 40), "BASICA", "1", 10, 0.1234567),
    (2, datetime(2024, 4, 1, 0, 0), "Avançada", "A-1", None, 12.0),
    (3, datetime(2024, 4, 20, 10, 0), None, "A,1", 71, None),
    (4, datetime(2024, 5, 4, 19, 30), "d'água", None, 10, 2.25),
]


@pytest.fixture(scope="module")
def logs(qgis_app, tmp_path_factory):
    """The same rows as a Brazilian CSV, a workbook and layers with typed fields."""
    folder = tmp_path_factory.mktemp("logs")

    def brazilian(value):
        if isinstance(value, datetime):
            return f"{value:%d/%m/%Y %H:%M}"
        return "" if value is None else str(value).replace(".", ",")

    write_csv(folder / "log.csv", [HEADER, *(map(brazilian, row) for row in ROWS)], ";")
    write_xlsx(folder / "log.xlsx", [HEADER, *(["" if v is None else v for v in r] for r in ROWS)])
    features = [
        (
            {"type": "Point", "coordinates": [row[0], 0]},
            {**dict(zip(HEADER, row)), "when": row[1].isoformat(), "sent": row[0] < 2},
        )
        for row in ROWS
    ]
    source = write_geojson(folder / "log.geojson", features)
    gdal.VectorTranslate(str(folder / "log.gpkg"), str(source))
    layers = {path.suffix[1:]: QgsVectorLayer(str(path)) for path in folder.glob("log.*")}
    as_text = f"{(folder / 'log.csv').as_uri()}?delimiter=;&geomType=none&detectTypes=no"
    return {**layers, "csv": QgsVectorLayer(as_text, "log", "delimitedtext")}


def picked(layer, text):
    given = layer_input(layer)
    source = RecordSource(given, given.table())
    return np.flatnonzero(read_records(source, ["n"], RowFilter(text), SILENT).is_wanted).tolist()


def picked_by_qgis(layer, text):
    request = QgsFeatureRequest(QgsExpression(f"if({text}, 1, 0)"))  # so that no provider takes it
    return [int(feature["n"]) for feature in layer.getFeatures(request)]


ON_ANY_LAYER = [
    "kind LIKE 'B_sica'",
    "kind ILIKE 'bas%' OR kind LIKE '%''%'",
    "kind = 'd''água' OR left(kind, 2) = 'Bá'",
    "kind <> 'Avançada'",
    "kind IS NOT 'Avançada'",
    "NOT (kind IS NULL OR age > 9)",
    "code = '01'",
    "code = 1",
    "code LIKE '%,%' OR length(code) = 2",
    "code + 'x' = '1x'",
    "regexp_match(code, '^\\\\d+$')",
    "string_to_array(code, '-')[1] = '1'",
    "age NOT IN (9, 71)",
    "-age < -9.0000001",
    "(age - (n - 1)) * 2 = 20",
    "CASE WHEN age > 60 THEN 'old' WHEN age > 9 THEN 'young' END = 'young'",
    "coalesce(age, 0) < 10",
    "with_variable('limit', 9, age > @limit)",
]
ON_TEXT = [
    "\"when\" NOT LIKE '%/04/%'",
    "left(\"when\", 2) = '13'",
    "substr(\"when\", 4, 7) = '04/2024'",
    "\"when\" ~ '^[0-9]{2}/0[45]'",
    "\"when\" || '' = '13/03/2024 07:05'",
    "\"when\" IN ('13/03/2024 07:05', '01/04/2024 00:00')",
    "right(\"when\", 5) >= '19:00'",
    "month(to_date(left(\"when\", 10), 'dd/MM/yyyy')) = 4",
    "hour(to_datetime(\"when\", 'dd/MM/yyyy HH:mm')) = 7",
    "km LIKE '%,25'",
    "to_real(replace(km, ',', '.')) > 2",
]
ON_TYPED = [
    "\"when\" LIKE '2024-04%'",
    "left(\"when\", 10) = '2024-03-31'",
    "\"when\" >= '2024-04-01' AND \"when\" < '2024-05'",
    "\"when\" <= '2024-04-20'",
    "\"when\" >= to_datetime('2024-04-01 00:00:00')",
    '"when" > make_date(2024, 4, 2)',
    "to_date(\"when\") = '2024-04-20'",
    "to_time(\"when\") > to_time('19:00')",
    'month("when") = 4 AND day_of_week("when") = 6',
    'hour("when") * 60 + minute("when") = 425',
    "format_date(\"when\", 'dd/MM') = '31/03'",
    "\"when\" + to_interval('1 hour') > to_datetime('2024-04-01 00:30:00')",
    "day(age(\"when\", '2024-03-01')) > 40",
    "km = 0.1234567",
    "round(km) = 2",
    "km * 10 > age",
    "age > km",
    "age > '9'",
]


@pytest.mark.parametrize("kind", ["csv", "xlsx", "gpkg", "geojson"])
def test_as_qgis_evaluates_it(logs, kind):
    """Dates and numbers, however written, count as QGIS counts those of typed fields."""
    on_itself = ON_ANY_LAYER + (ON_TEXT if kind == "csv" else [])
    cases = [(text, "gpkg" if kind == "xlsx" else kind) for text in on_itself]
    cases += [(text, "gpkg") for text in ON_TYPED[2 if kind == "csv" else 0 :]]
    expected = {text: picked_by_qgis(logs[judge], text) for text, judge in cases}
    assert all(0 < len(rows) < len(ROWS) for rows in expected.values())
    assert {text: picked(logs[kind], text) for text in expected} == expected


@pytest.mark.parametrize("kind", ["csv", "xlsx", "gpkg", "geojson"])
def test_quoted_values_match_however_they_are_spelled(logs, kind):
    expected = {
        "kind = ' basica'": [0, 1],
        "lower(kind) = 'basica'": [0, 1],
        "coalesce(kind, 'None') IN ('none', 'avancada')": [2, 3],
        "kind = 'basica' AND kind LIKE 'BAS%'": [1],
        "kind IN ('avancada') OR kind IS NULL": [2, 3],
        "kind = ''": [3],
        "code IN ('1', 'a,1')": [1, 3],
        "age IN ('10', '71') OR age IS NULL": [1, 2, 3, 4],
        "km IN ('1.5', '12', '2,25')": [0, 2, 4],
        "\"when\" <= '2024-04-20 10:00'": [0, 1, 2, 3],
        "\"when\" IN ('2024-04-20 10:00:00', '2024-04-01T00:00')": [2, 3],
        '"when" >= \'2024-04-01\' AND "when" IS NOT NULL AND age IS NULL': [2],
        " OR ".join(f"age = {age}" for age in range(11, 600)): [3],
    }
    assert {text: picked(logs[kind], text) for text in expected} == expected


@pytest.mark.parametrize("kind", ["csv", "gpkg"])
def test_between(logs, kind):
    if QgsExpression("1 BETWEEN 0 AND 2").hasParserError():
        pytest.skip("BETWEEN came with QGIS 3.26")
    assert picked(logs[kind], "km BETWEEN 1 AND 2.25") == [0, 4]
    assert picked(logs[kind], "\"when\" NOT BETWEEN '2024-04-01' AND '2024-04-20 10:00'") == [
        0,
        1,
        4,
    ]


@pytest.mark.parametrize("kind", ["gpkg", "geojson"])
def test_truth_values_and_geometry(logs, kind):
    for text in ("sent", "sent IN ('True')", "sent IN ('1')", "sent = true"):
        assert picked(logs[kind], text) == [0, 1]
    assert picked(logs[kind], "$x > 0.5 AND (kind = 'basica' OR NOT $x < 4)") == [1, 4]


def test_times_of_day_unusual_dates_and_lists():
    def passes(text, cells):
        row_filter = RowFilter(text)
        row_filter.add_rows([cells], len(cells))
        return row_filter.verdicts(SILENT).tolist()

    assert passes("t >= '07:00' AND t < '19:00'", ["7:05", "6:59", "19:00"]) == [1, 0, 0]
    assert passes("t >= '2024-03-14'", ["45364", "45365"]) == [0, 1]
    assert passes("t > 45364 AND month(t) = 3", ["45364", "45365"]) == [0, 1]
    assert passes("year(t) = 1948", ["29/02/1948", "31/12/1999", "01/01/2024"]) == [1, 0, 0]
    assert passes("t = '2024-03-13'", ["2024-03-13", "2024-03-13 10:00"]) == [1, 0]
    assert passes("t IS NOT '1900-01-01'", ["1900-01-01", "2024-03-13"]) == [0, 1]
    assert passes("array_contains(t, 'a')", [["a", "b"], ["b"], None]) == [1, 0, 0]


@pytest.mark.parametrize(
    ("text", "message"),
    [("\"when\" > '13/03/2024'", "like '2024-01-31'"), ("kind = @wanted", "variable @wanted")],
)
def test_what_would_mislead_is_refused(logs, text, message):
    with pytest.raises(InputError, match=message):
        picked(logs["csv"], text)
