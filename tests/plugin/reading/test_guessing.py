"""Fields are told by their values, and the user's choices are held against them."""

from datetime import timedelta

import numpy as np
import pytest
from support.demand import START

from hypercube_ems.core.demand.calls import group_rows
from hypercube_ems.core.demand.written_positions import Box, read_positions
from hypercube_ems.core.parsing.cells import parse_coordinates, text_column
from hypercube_ems.plugin.reading.call_fields import CallSample, DistrictSample, guess_fields
from hypercube_ems.plugin.reading.guessing.stages import MOMENTS

ROWS = 60
TIMES = [START + timedelta(minutes=16 + 113 * at) for at in range(ROWS)]
IDS = list(range(1000, 1000 + ROWS))
LON = [round(-34.93 + at / 1237, 5) for at in range(ROWS)]
LAT = [round(-8.06 + (at * 7 % ROWS) / 2711, 5) for at in range(ROWS)]
RECIFE = Box((-34.945, -8.075), (-34.865, -8.025))
USUAL_MINUTES = (0, 2, 3, 10, 25, 35, 52)


def cells(columns):
    return {name: text_column(map(str, values)) for name, values in columns.items()}


def cycle(*values):
    return [values[at % len(values)] for at in range(ROWS)]


def after(minutes, form="%d/%m/%Y %H:%M:%S", every=1):
    stamps = (f"{when + timedelta(minutes=minutes):{form}}" for when in TIMES)
    return [stamp if at % every == 0 else "" for at, stamp in enumerate(stamps)]


def guess(log=None, districts=None, **chosen):
    calls = log and CallSample(cells({"time": TIMES, **log} if "time" not in log else log))
    return guess_fields(
        calls, DistrictSample(cells(districts or {}), {"EPSG:4326": RECIFE}), chosen
    )


def stamps(columns, **chosen):
    return guess_fields(CallSample(cells(columns)), None, chosen)


@pytest.mark.parametrize(
    "names",
    [
        "INCIDENT_DATETIME FIRST_ASSIGNMENT FIRST_ACTIVATION FIRST_ON_SCENE FIRST_TO_HOSP "
        "FIRST_HOSP_ARRIVAL INCIDENT_CLOSE",
        "Data_ocorrência Data_controlador Saída_da_base Chegada_no_local Saída_para_hospital "
        "Chegada_no_hospital Atendimento_encerrado",
        "Notruf Alarmierung Ausrücken Eintreffen Abfahrt Übergabe Einsatzbereit",
        "recepción asignación salida llegada salida_2 llegada_2 fin",
        "PSAP UnitNotified UnitEnRoute ArrivedOnScene LeftScene ArrivedAtDestination BackInService",
        "g f e d c b a",
    ],
)
@pytest.mark.parametrize("form", ["%m/%d/%Y %I:%M:%S %p", "%H:%M"])
def test_stamps_are_told_apart_by_their_order(names, form):
    columns = {name: after(minutes, form) for name, minutes in zip(names.split(), USUAL_MINUTES)}
    found = stamps(dict(sorted(columns.items())))
    assert found.fields == dict(zip(MOMENTS, names.split()))


@pytest.mark.parametrize(
    ("minutes", "moments"),
    [((0, 3, 53), (0, 1, 6)), ((0, 2, 11, 60), (0, 1, 3, 6)), ((0, 2, 3, 10, 52), (0, 1, 2, 3, 6))],
)
def test_a_few_unnamed_stamps_are_told_by_their_gaps(minutes, moments):
    found = stamps({f"t{delay}": after(delay) for delay in minutes})
    assert found.fields == {MOMENTS[at]: f"t{delay}" for at, delay in zip(moments, minutes)}


def test_durations_and_other_dates_are_no_stamps():
    columns = {
        "data_as_of": ["01/06/2024 03:00:00"] * ROWS,
        "nascimento": cycle("13/01/1975", "22/07/1988"),
        "response time": cycle("00:07:10", "00:09:00"),
        "time on scene": cycle("00:17:10", "00:19:00"),
        "last_updated": after(70),
        "dia": after(0, "%Y-%m-%dT00:00:00"),
        "hora": after(0, "2024-06-01 %H:%M"),
        "despacho": after(2, "%H:%M"),
    }
    assert stamps(columns).fields == {
        "DATE_FIELD": "dia",
        "TIME_FIELD": "hora",
        "DISPATCHED_FIELD": "despacho",
    }
    assert stamps(columns, DATE_FIELD="nascimento").replacements == {"DATE_FIELD": "dia"}


@pytest.mark.parametrize(
    ("columns", "parameters"),
    [
        (
            {"data": after(0, "%Y-%m-%d"), "hora": after(0, "%H%M"), "despacho": after(2, "%H%M")},
            "DATE TIME DISPATCHED",
        ),
        ({"data": after(0, "%Y-%m-%d"), "hora": after(0, "%H")}, "DATE TIME"),
        ({"data": after(0, "%Y-%m-%d"), "response_time": cycle(5, 9, 14)}, "TIME"),
        ({"quando": after(0.5), "hora": after(0, "%H"), "hora_minuto": after(0, "%H:%M")}, "TIME"),
        ({"created_local": after(0), "created_utc": after(-120)}, "TIME"),
    ],
)
def test_times_as_numbers_and_times_given_twice(columns, parameters):
    keys = [f"{word}_FIELD" for word in parameters.split()]
    assert stamps(columns).fields == dict(zip(keys, columns))


def test_a_stamp_that_few_rows_have_gives_way():
    columns = {"call": after(0), "despacho": after(2), "encerrado": after(52)}
    columns["liberação"] = after(92, every=20)
    assert stamps(columns).fields["FREE_FIELD"] == "encerrado"
    found = stamps(columns, FREE_FIELD="LIBERACAO")
    assert found.replacements == {"FREE_FIELD": "encerrado"}
    assert "only 3 of 60 rows" in found.objections["FREE_FIELD"]


def test_stamps_count_though_most_calls_get_no_unit():
    columns = {"call": after(0), "sent": after(2, every=6), "free": after(52, every=6)}
    right = dict(zip(np.take(MOMENTS, [0, 1, 6]), columns))
    assert stamps(columns).fields == right
    assert not stamps({**columns, "closed": after(40)}, **right).objections


def test_two_ends_that_differ_are_rivals():
    columns = {"call": after(0), "despacho": after(2), "encerrado": after(52), "retorno": after(65)}
    found = stamps(columns)
    assert (set(found.rivals["FREE_FIELD"]), found.fields.get("FREE_FIELD")) == (
        {"encerrado", "retorno"},
        None,
    )
    assert not stamps(columns, FREE_FIELD="retorno").rivals


@pytest.mark.parametrize(("one", "other"), [(2, 3), (1, 6), (0, 1), (0, 6)])
def test_stamps_chosen_in_an_impossible_order_are_put_right(one, other):
    right = {key: f"t{delay}" for key, delay in zip(MOMENTS, USUAL_MINUTES)}
    columns = {f"t{delay}": after(delay) for delay in USUAL_MINUTES}
    a, b = MOMENTS[one], MOMENTS[other]
    found = stamps(columns, **{**right, a: right[b], b: right[a]})
    assert (found.used, set(found.objections)) == (right, {a, b})
    assert "is later in most rows" in found.objections[a]
    assert not stamps(columns, **right).objections


@pytest.mark.parametrize(("time", "why"), [("day", "no times of day"), ("end", "far from")])
def test_a_doubtful_time_of_the_call_is_kept_with_a_word(time, why):
    columns = {"day": after(0, "%Y-%m-%d"), "received": after(0), "end": after(52)}
    found = stamps(columns, TIME_FIELD=time)
    assert why in found.objections["TIME_FIELD"]
    assert ("“received”" in found.objections["TIME_FIELD"], found.replacements) == (True, {})


@pytest.mark.parametrize(
    "wrong", [cycle("Vermelho", "Amarelo", "Verde"), cycle(1, 2, 3, 2), cycle(999999), cycle(0)]
)
def test_a_class_or_a_constant_is_no_id(wrong):
    log = {"Código da ocorrência": wrong, "Ocorrência": IDS}
    assert guess(log).fields["CALL_ID_FIELD"] == "Ocorrência"
    assert guess(log, CALL_ID_FIELD="Código da ocorrência").used["CALL_ID_FIELD"] == "Ocorrência"


def test_the_id_is_the_field_that_ties_the_units_of_a_call():
    twice = {
        "time": [TIMES[at // 2] for at in range(ROWS)],
        "call_id": IDS,
        "Einsatz": [f"E-{IDS[at // 2]}" for at in range(ROWS)],
        "zip": [10001 + at // 2 % 5 for at in range(ROWS)],
    }
    assert guess(twice).fields["CALL_ID_FIELD"] == "Einsatz"
    assert "“Einsatz”" in guess(twice, CALL_ID_FIELD="call_id").objections["CALL_ID_FIELD"]


def test_a_code_of_places_gives_way_to_the_id():
    log = {"box": [at - (at % 6 == 2) * 2 for at in IDS], "call_number": IDS}
    assert guess(log, CALL_ID_FIELD="box").replacements == {"CALL_ID_FIELD": "call_number"}


def test_ids_may_start_again_each_day():
    daily = [sum(t.date() == when.date() for t in TIMES if t <= when) for when in TIMES]
    assert not guess({"n": daily}, CALL_ID_FIELD="n").objections


@pytest.mark.parametrize(
    ("placeholder", "rows"),
    [
        ("123456", slice(0, None, 3)),
        ("S/N", slice(4, 6)),
        ("9999999", slice(4, 9)),
        ("000", slice(9)),
    ],
)
def test_a_placeholder_joins_no_calls(placeholder, rows):
    ids = np.array(IDS, dtype=object)
    ids[rows] = placeholder
    assert len(group_rows(113.0 * np.arange(ROWS), text_column(map(str, ids))).minute) == ROWS


def test_a_great_incident_stays_one_call():
    ids = text_column(map(str, [7] * 8 + IDS[8:]))
    assert len(group_rows(50.0 * np.arange(ROWS), ids).minute) == ROWS - 7


@pytest.mark.parametrize(
    ("x", "y"), [("Länge", "Breite"), ("Long. Local", "Lat. Local"), ("a", "b"), ("lat", "lon")]
)
def test_coordinates_are_the_columns_that_fall_in_the_districts(x, y):
    log = {
        "latitude hospital": cycle(-8.05, -8.04),
        "longitude hospital": cycle(-34.9, -34.91),
        "weight": cycle(70.5, 8.05),
        y: LAT,
        x: LON,
    }
    found = guess(log)
    assert (found.fields["X_FIELD"], found.fields["Y_FIELD"]) == (x, y)
    found = guess(log, X_FIELD="longitude hospital", Y_FIELD="latitude hospital")
    assert found.replacements == {"X_FIELD": x, "Y_FIELD": y}


def test_the_coordinates_of_hospitals_are_not_taken_for_want_of_others():
    log = {"lat_hospital": cycle(-8.05, -8.04), "lon_hospital": cycle(-34.9, -34.91)}
    assert "X_FIELD" not in {**guess(log).fields, **stamps(log).fields}


@pytest.mark.parametrize("cell", ["8.05-", "(8,05)", "S 8.05", "-８.０５", "8º03'00″ s"])
def test_signs_and_digits_written_otherwise(cell):
    assert parse_coordinates(text_column([cell])) == pytest.approx([-8.05])


def test_two_pairs_are_rivals_only_if_they_differ():
    log = {"lon1": LON, "lat1": LAT, "lon2": LON[::-1], "lat2": LAT[::-1]}
    assert guess(log).rivals == {"X_FIELD": ("lon1", "lon2"), "Y_FIELD": ("lat1", "lat2")}
    log = {"place": [f"({y}, {x})" for x, y in zip(LON, LAT)], "lon": LON, "lat": LAT}
    assert guess(log).fields["X_FIELD"] == stamps(log).fields["X_FIELD"] == "lon"


@pytest.mark.parametrize(
    "cell",
    [
        "(-8.04578,-34.88444)",
        "-34.88444 -8.04578",
        "-8,04578; -34,88444",
        "-8,04578,-34,88444",
        "POINT (-34.88444 -8.04578)",
        "SRID=4326;POINT Z(-34.88444 -8.04578 12.5)",
        '{"type": "Point", "coordinates": [-34.88444, -8.04578]}',
        "Rua 7, km 1.5\nRecife 50000\n(-8.04578°, -34.88444°)",
        "8°02'44.8\"S 34°53'04.0\"W",
        "8.04578 S, 34.88444 W",
        "https://maps.example/?q=-8.04578,-34.88444",
        "-8.045.780, -34.884.440",
        "0101000020E6100000" + np.array([-34.88444, -8.04578], "<f8").tobytes().hex(),
    ],
)
def test_both_coordinates_in_one_column(cell):
    xy = read_positions(text_column([cell, ""]), None, RECIFE).xy
    assert xy[0] == pytest.approx([-34.88444, -8.04578], abs=1e-5)
    assert np.isnan(xy[1]).all()
    assert guess({"where": cycle(cell)}).fields["Y_FIELD"] == "where"


def test_lost_decimal_marks_are_put_back_only_where_that_is_certain():
    x = ["-34.884.440", "-3.488.444", "-3488444", "-34,884,440", "-3,488444E+15", "-34.88444"]
    y = ["-8.045.780", "-804.578", "-804578", "-8,045,780", "-8,04578E+14", "-8.045.780"]
    written = read_positions(text_column(x), text_column(y), RECIFE)
    assert written.xy == pytest.approx(np.tile([-34.88444, -8.04578], (6, 1)))
    elsewhere = read_positions(text_column(["-46.633.310"]), text_column(["-23.550.520"]), RECIFE)
    london = Box((-0.5, 51.3), (0.3, 51.7))
    unsure = read_positions(text_column(["-127.580"]), text_column(["51.507.350"]), london)
    assert not elsewhere.is_mended.any()
    assert not unsure.is_mended.any()


BAIRROS = {
    "OBJECTID": [1, 2, 3],
    "bairro_codigo": [3, 1, 2],
    "bairro_nome_ca": ["VARZEA", "SAO JOSE", "PINA"],
    "bairro_nome": ["Várzea", "São José", "Pina"],
    "cep": ["05001", "05002", "05003"],
    "cidade": ["Recife"] * 3,
}


@pytest.mark.parametrize(
    ("values", "field"),
    [
        (("VARZEA", "SAO JOSE", "IBURA"), "bairro_nome"),
        ((5001, 5003), "cep"),
        ((1, 2), "bairro_codigo"),
    ],
)
def test_the_district_name_is_the_field_that_matches_the_log(values, field):
    found = guess(
        {"municipio": cycle("RECIFE"), "prio": cycle(1, 2, 3), "bairro": cycle(*values)}, BAIRROS
    )
    assert (found.fields["CALL_DISTRICT_FIELD"], found.fields["DISTRICT_NAME_FIELD"]) == (
        "bairro",
        field,
    )


def test_district_fields_that_match_nothing_give_way():
    log = {"onde": cycle("Pina", "Várzea"), "rua": cycle("A", "B")}
    found = guess(log, BAIRROS, CALL_DISTRICT_FIELD="onde", DISTRICT_NAME_FIELD="bairro_codigo")
    assert found.replacements == {"DISTRICT_NAME_FIELD": "bairro_nome"}
    found = guess(log, BAIRROS, CALL_DISTRICT_FIELD="rua")
    assert (found.used["CALL_DISTRICT_FIELD"], found.used["DISTRICT_NAME_FIELD"]) == (
        "onde",
        "bairro_nome",
    )


def test_two_codes_that_both_match_are_rivals():
    found = guess({"zona": cycle(1, 2)}, {"cod_a": [1, 2], "cod_b": [2, 1]})
    assert found.rivals == {"DISTRICT_NAME_FIELD": ("cod_a", "cod_b")}


@pytest.mark.parametrize(
    ("districts", "total"),
    [
        ({"populacao_": 2, "populaca_1": 3, "populaca_2": 5, "population": 10}, "population"),
        ({"populacao_": 2, "populaca_1": 3, "populaca_2": 5, "populaca_3": 10}, "populaca_3"),
        ({"pop65": 2, "pop": 10, "pop_dens": 90}, "pop"),
        ({"pop_urbana": 9.9, "pop_rural": 0.1, "moradores": 10}, "moradores"),
        ({"homens": 4.8, "mulheres": 5.2, "total": 10, "domicilios": 3}, "total"),
        ({"pop2020": 10, "population": 10}, "pop2020"),
        ({"pop_0_14": 2, "pop_15_64": 7, "pop_65": 1}, None),
        ({"populacao_": 2, "populaca_1": 7, "populaca_2": 1}, None),
        ({"pop2010": 9, "pop2022": 10}, None),
    ],
)
def test_the_population_is_a_total(districts, total):
    """The figures are thousands in the first district, and the second is twice as large."""
    columns = {name: [round(1000 * n), round(2000 * n)] for name, n in districts.items()}
    found = guess(None, columns)
    assert found.fields.get("POPULATION_FIELD") == total
    assert total or {**found.rivals, **found.objections}.keys() == {"POPULATION_FIELD"}


def test_a_chosen_part_is_kept_with_a_word_but_a_density_is_not():
    columns = {"pop_idosos": [100, 300], "densidade": [5000, 900], "pop": [1000, 2000]}
    found = guess(None, columns, POPULATION_FIELD="pop_idosos")
    assert "400 of 3,000 people. A better fit: “pop”" in found.objections["POPULATION_FIELD"]
    assert found.used["POPULATION_FIELD"] == "pop_idosos"
    assert guess(None, columns, POPULATION_FIELD="densidade").used["POPULATION_FIELD"] == "pop"


def test_with_no_log_to_match_a_script_keeps_its_codes_and_the_dock_gets_names():
    districts = DistrictSample(cells(BAIRROS))
    found = [guess_fields(None, districts, {}, keeps_ids=keeps).fields for keeps in (True, False)]
    assert [each["DISTRICT_NAME_FIELD"] for each in found] == ["bairro_codigo", "bairro_nome"]
