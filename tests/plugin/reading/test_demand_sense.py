"""What a build does with doubtful fields, and what it says of totals that no city has."""

from datetime import timedelta

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsVectorLayer
from support.demand import START, WEST, polygon, read, two_districts, write_csv, write_geojson

from hypercube_ems.core.errors import InputError
from hypercube_ems.plugin.reading.call_fields import (
    guess_call_parameters,
    guess_district_parameters,
)

pytestmark = pytest.mark.usefixtures("qgis_app")

# 48 calls in 4 days, half of them in each district.
TIMES = [START + timedelta(hours=1 + 2 * at) for at in range(48)]
LON = [round(-54.11 + 0.02 * (at % 2) + at / 10_000, 5) for at in range(48)]
LAT = [round(-31.345 + at / 5_000, 5) for at in range(48)]
PLACES = {"lon": LON, "lat": LAT}


def after(minutes, every=1):
    return [t + timedelta(minutes=minutes) if at % every == 0 else "" for at, t in enumerate(TIMES)]


def town(folder, bounds=(-54.12, -31.35, -54.08, -31.33), **properties):
    return write_geojson(folder / "town.geojson", [(polygon(*bounds), properties)])


def run(folder, columns, **parameters):
    """The build, its summary and its warnings as one text."""
    columns = {"time": TIMES, **columns}
    calls = write_csv(folder / "calls.csv", [list(columns), *zip(*columns.values())], ";")
    given = {"DISTRICTS": two_districts(folder), "TIME_FIELD": "time", **parameters}
    build, findings = read(CALLS=calls, **given)
    return build, findings.summary, " ".join(findings.warnings)


def test_a_sound_log_has_its_totals_and_no_warning_but_its_length(tmp_path):
    fields = {"X_FIELD": "lon", "Y_FIELD": "lat"}
    _, summary, said = run(tmp_path, PLACES, DISTRICTS=town(tmp_path, pop=50_000), **fields)
    assert (summary["population"], summary["days"], summary["calls_per_day"]) == (50_000, 4, 12)
    assert summary["fields"] == {"TIME_FIELD": "time", "POPULATION_FIELD": "pop", **fields}
    assert said.startswith("The log does not cover every day")
    assert said.endswith("covers, if known”.")


def test_days_are_those_stated_or_have_only_the_hours_picked(tmp_path):
    summary = run(tmp_path, PLACES, HOURS_OBSERVED=240)[1]
    assert (summary["days"], summary["calls_per_day"]) == (10, pytest.approx(4.8))
    hourly = [START + timedelta(hours=at + 0.5) for at in range(14 * 24)]
    columns = {"time": hourly, "lon": LON * 7, "lat": LAT * 7}
    summary = run(tmp_path, columns, CALL_FILTER="hour(time) < 6")[1]
    assert (summary["days"], summary["calls_per_day"]) == (14, pytest.approx(6))


def test_a_wrong_id_and_a_rare_stamp_are_set_aside(tmp_path):
    columns = {"cor": ["Verde", "Amarelo"] * 24, "protocolo": range(100, 148), **PLACES}
    columns.update(despacho=after(2), encerrado=after(52), base=after(92, 16), chegada=after(9))
    fields = {"CALL_ID_FIELD": "cor", "DISPATCHED_FIELD": "despacho", "FREE_FIELD": "base"}
    build, summary, said = run(tmp_path, columns, **fields)
    assert (summary["calls_used"], build.times.overall.service) == (48, 50)
    assert "“cor” is no id" in said
    assert "“encerrado”. It was used as “Time free again” instead." in said
    assert "were not chosen: “chegada” as “Time on scene”." in said
    del columns["encerrado"]
    build, _, said = run(tmp_path, columns, **fields)
    assert build.times.overall.service is None
    assert "Only 3 of 48 rows of the log have a usable “Time free again”" in said
    assert "not used. Check the field “base”." in said


def test_a_stamp_is_not_rare_if_the_rows_that_pass_the_filter_have_it(tmp_path):
    columns = {"kind": ["a", *"bbbbb"] * 8, "sent": after(2), "closed": after(52), **PLACES}
    fields = {"DISPATCHED_FIELD": "sent", "FREE_FIELD": "back", "CALL_FILTER": "kind = 'a'"}
    assert run(tmp_path, {**columns, "back": after(62, 6)}, **fields)[0].times.overall.service == 60


def test_rivals_are_named_unless_one_is_chosen(tmp_path):
    columns = {**PLACES, "lon2": LON[::-1], "lat2": LAT[::-1]}
    with pytest.raises(InputError, match="“lon”, “lat”; “lon2”, “lat2”"):
        run(tmp_path, columns)
    districts = town(tmp_path, pop2010=40_000, pop2022=50_000)
    with pytest.raises(InputError, match=r"“Population”.*“pop2010”, “pop2022”"):
        read(DISTRICTS=districts)
    _, findings = read(DISTRICTS=districts, POPULATION_FIELD="pop2022")
    assert findings.summary["population"] == 50_000
    assert "may be in “pop2022”" in run(tmp_path, PLACES, DISTRICTS=districts)[2]


@pytest.mark.parametrize(
    ("columns", "fields", "words"),
    [
        ({"at": [f"({y}, {x})" for x, y in zip(LON, LAT)]}, {"X_FIELD": "at"}, ""),
        ({"at": [f"POINT ({x} {y})" for x, y in zip(LON, LAT)]}, {}, "by the field “at”"),
        (
            {k: [f"{round(v * 1e6):,}".replace(",", ".") for v in PLACES[k]] for k in PLACES},
            {},
            "decimal mark",
        ),
        ({"onde": ["SAO JOSE", "centro"] * 24}, {}, "by the field “onde”"),
        ({"e": [775_000, 776_900] * 24, "n": [6_529_000] * 48}, {}, "EPSG:32721"),
    ],
)
def test_calls_are_placed_by_what_fits(tmp_path, columns, fields, words):
    build, _, said = run(tmp_path, columns, **fields)
    assert build.demand.log.atom.tolist() == [0, 1] * 24
    assert words in said
    assert "exchanged" not in said


def test_coordinates_beyond_repair_are_named_as_the_cause(tmp_path):
    equator = town(tmp_path, (-51.1, -0.05, -51.0, 0.1))
    with pytest.raises(InputError, match="lost their decimal mark"):
        run(tmp_path, {"lon": ["-51.066.400"] * 48, "lat": ["34.934"] * 48}, DISTRICTS=equator)
    with pytest.raises(InputError, match="minus signs"):
        run(tmp_path, {"lon": np.abs(LON), "lat": LAT})
    columns = {"lon": np.abs(LON), "lat": LAT, "bairro": ["Centro"] * 48}
    said = run(tmp_path, columns, X_FIELD="lon", Y_FIELD="lat", CALL_DISTRICT_FIELD="bairro")[2]
    assert "48 rows of the log could not be used. The coordinates lack their minus signs" in said


@pytest.mark.parametrize("suffix", [".geojson", ".geojsonl", ".fgb", ".gpkg"])
@pytest.mark.parametrize("zone", ["Z", "-03:00"])
def test_times_marked_utc_warn_from_every_format(tmp_path, suffix, zone):
    point = {"type": "Point", "coordinates": WEST}
    path = write_geojson(tmp_path / "c.json", [(point, {"t": TIMES[0].isoformat() + zone})])
    gdal.VectorTranslate(str(path.with_suffix(suffix)), str(path))
    _, found = read(
        DISTRICTS=two_districts(tmp_path), CALLS=path.with_suffix(suffix), TIME_FIELD="t"
    )
    assert any("marked UTC" in warning for warning in found.warnings) == (zone == "Z")


@pytest.mark.parametrize(
    ("people", "words"),
    [
        (2_000, "2,192 calls a year per 1,000 people"),  # 12 × 365.25 ÷ 2
        (9_000_000, "9,000,000 people on 8.5 km²"),
        (52.431, "fractions of people"),
    ],
)
def test_a_population_that_cannot_be_right(tmp_path, people, words):
    assert words in run(tmp_path, PLACES, DISTRICTS=town(tmp_path, pop=people))[2]


def test_many_calls_on_one_point_and_many_rows_in_a_call(tmp_path):
    columns = {"lon": LON[:30] + [WEST[0]] * 18, "lat": LAT[:30] + [WEST[1]] * 18}
    assert (
        "38% of the calls with coordinates lie on one point, in “São José”"
        in run(tmp_path, columns)[2]
    )
    columns = {**PLACES, "time": np.repeat(TIMES[:8], 6), "id": np.repeat(range(1, 9), 6)}
    assert "8 calls of 48 rows, or 6.0 rows a call" in run(tmp_path, columns, CALL_ID_FIELD="id")[2]


def test_ids_that_join_rows_hours_apart_get_a_word(tmp_path):
    ids = [at - (at % 12 == 2) * 2 for at in range(120, 168)]
    said = run(tmp_path, {**PLACES, "box": ids}, CALL_ID_FIELD="box")[2]
    assert "4 rows of the log come over two hours after another" in said


def test_the_other_layer_settles_a_guess(tmp_path):
    districts = QgsVectorLayer(str(town(tmp_path, name="Bagé", cep=96400)))
    rows = [("time", "zip", "u", "v"), *zip(TIMES, [96400] * 48, LAT, LON)]
    calls = QgsVectorLayer(str(write_csv(tmp_path / "calls.csv", rows)))
    assert guess_call_parameters(calls, districts)["X_FIELD"] == "v"
    unopened = QgsVectorLayer(str(write_csv(tmp_path / "wide.csv", rows, encoding="utf-16")))
    assert guess_call_parameters(unopened)["X_FIELD"] == "v"
    assert guess_district_parameters(districts) == {"DISTRICT_NAME_FIELD": "name"}
    calls = QgsVectorLayer(str(write_csv(tmp_path / "zips.csv", [row[:2] for row in rows])))
    assert guess_district_parameters(districts, calls) == {"DISTRICT_NAME_FIELD": "cep"}
