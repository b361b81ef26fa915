"""Road layers as they really are."""

import math
import zipfile

import pytest
from support.qgis_app import AlgorithmFailed
from support.road_files import od_matrix, placed, write_layer

from hypercube_ems.plugin.reading import road_layer
from hypercube_ems.plugin.reading.road_fields import guess_road_parameters

pytestmark = pytest.mark.usefixtures("qgis_app")
ENDS = [(0, 0), (1000, 0)]
STREET = "LINESTRING (0 0, 1000 0)"
DETOUR = "LINESTRING (0 0, 0 1000, 1000 1000, 1000 0)"


def close(minutes):
    return pytest.approx(minutes, rel=0.002)


def on_roads(folder, wkts, fields=None, places=ENDS, **parameters):
    roads = write_layer(folder / "streets.gpkg", wkts, **(fields or {}))
    return od_matrix(folder, places, ROADS=roads, **parameters)


def on_each(folder, values, field, other_value, **parameters):
    """The trips there and back along each of a row of streets, which all have a detour."""
    wkts, column = [], []
    for at, value in enumerate(values):
        west, east = 1000 * at, 1000 * at + 1000
        wkts.append(f"LINESTRING ({west} 0, {east} 0)")
        wkts.append(f"LINESTRING ({west} 0, {west + 500} 1200, {east} 0)")
        column += [value, other_value]
    places = [(1000 * at, 0) for at in range(len(values) + 1)]
    found = on_roads(folder, wkts, {field: column}, places, **parameters)
    names = [(str(at + 1), str(at + 2)) for at in range(len(values))]
    return [(found.minutes[pair], found.minutes[pair[::-1]]) for pair in names], found


@pytest.mark.parametrize(
    ("wkts", "minutes"),
    [
        (["MULTILINESTRING ((0 0, 400 0), (1000 0, 400 0))"], 1),
        (["MULTILINESTRING ((0 0, 0 1000), (1000 0, 1000 1000, 0 1000))"], 3),
        (["CIRCULARSTRING (0 0, 500 500, 1000 0)"], math.pi / 2),
        (
            ["MULTICURVE (COMPOUNDCURVE ((0 0, 500 0), CIRCULARSTRING (500 0, 750 250, 1000 0)))"],
            0.5 + math.pi / 4,
        ),
        (["LINESTRING Z (0 0 5, 500 0 900)", "LINESTRING Z (500 0 0, 1000 0 0)"], 1),
        (["MULTILINESTRING ZM ((0 0 1 2, 1000 0 3 4))"], 1),
        ([STREET, STREET, "LINESTRING (1000 0, 0 0)"], 1),
        (["LINESTRING (0 0, 499.5 0)", "LINESTRING (500.5 0, 1000 0)"], 1),
        (["LINESTRING (0 0, 600 600)", "LINESTRING (1000 0, 400 600)"], math.sqrt(2)),
    ],
    ids=["parts", "parts apart", "arc", "curves", "z", "zm", "duplicates", "gap", "crossing"],
)
def test_geometries(tmp_path, wkts, minutes):
    assert on_roads(tmp_path, wkts).there == close(minutes)


def test_features_with_no_line_are_counted(tmp_path):
    found = on_roads(tmp_path, [STREET, None, "LINESTRING EMPTY"], {"speed": [30, 60, 60]})
    assert (found.there, found.summary["roads_without_line"]) == (close(2), 2)
    assert "2 roads have no usable line" in found.warnings


@pytest.mark.parametrize(
    "crs", ["EPSG:4326", "EPSG:2227", "EPSG:3857"], ids=["degrees", "feet", "web"]
)
def test_any_crs(tmp_path, crs):
    assert on_roads(tmp_path, [STREET], {"crs": crs}).there == close(1)


@pytest.mark.parametrize(
    "speeds",
    [
        {"50": 50, "30 mph": 48.28, "50;80": 50, " 72,5 KM/H": 72.5, "40;30 mph": 48.28},
        {"none": 40, None: 40, "0": 40, "": 40, "BR:urban": 40, "-1": 40, "999": 40},
        {50: 50, 0: 40, None: 40},
        {62.5: 62.5, 0.0: 40},
    ],
    ids=["stated", "unknown", "integers", "reals"],
)
def test_speeds(tmp_path, speeds):
    trips, found = on_each(tmp_path, list(speeds), "v", None, SPEED_FIELD="V", DEFAULT_SPEED=40)
    assert [there for there, _ in trips] == close([60 / kmh for kmh in speeds.values()])
    assert "40 km/h is assumed" in found.warnings


@pytest.mark.parametrize(("field", "flag"), [("speed_mph", False), ("speed", True)])
def test_plain_numbers_in_miles_per_hour(tmp_path, field, flag):
    found = on_roads(tmp_path, [STREET], {field: [30]}, SPEEDS_IN_MPH=flag)
    assert found.there == close(60 / 48.28)


@pytest.mark.parametrize(("chosen", "minutes"), [({}, 3), ({"SPEED_FIELD": "maxspeed"}, 0.75)])
def test_class_speeds_yield_only_to_a_chosen_field(tmp_path, chosen, minutes):
    fields = {"kind": ["VIA Básica "], "maxspeed": [80]}
    table = {"ROAD_CLASS_FIELD": "kind", "CLASS_SPEEDS": ["via basica", "20"]}
    assert on_roads(tmp_path, [STREET], fields, **table, **chosen).there == close(minutes)


def test_numeric_classes_and_a_closed_one(tmp_path):
    found = on_roads(
        tmp_path, [STREET, DETOUR], {"class": [1.0, 2.0]}, CLASS_SPEEDS=[1, 0, "2", 90]
    )
    assert (found.there, found.summary["roads_closed"]) == (close(2), 1)


@pytest.mark.parametrize(
    ("table", "message"),
    [(["lane", 30], "has the class lane; its classes are: street"), (["street", "x"], "“street”")],
)
def test_a_wrong_class_table_is_refused(tmp_path, table, message):
    with pytest.raises(AlgorithmFailed, match=message):
        on_roads(tmp_path, [STREET], {"class": ["street"]}, CLASS_SPEEDS=table)


@pytest.mark.parametrize(
    "directions",
    [
        {"yes": 1, "-1": -1, "no": 0, None: 0, " YES": 1, "true": 1, "reversible": 0},
        {"F": 1, "T": -1, "B": 0},
        {"FT": 1, "TF": -1, "": 0, "N": None},
        {"Sim": 1, "Não": 0, "S": 1, "N": 0},
        {1: 1, -1: -1, 0: 0},
        {1.0: 1, -1.0: -1},
        {True: 1, False: 0},
    ],
    ids=["osm", "geofabrik", "arcgis", "portuguese", "integers", "reals", "booleans"],
)
def test_one_way_values(tmp_path, directions):
    trips, found = on_each(tmp_path, list(directions), "way", None, ONEWAY_FIELD="way")
    expected = {1: (1, 2.6), -1: (2.6, 1), 0: (1, 1), None: (2.6, 2.6)}
    assert trips == [close(expected[direction]) for direction in directions.values()]
    assert "one-way values" not in found.warnings
    assert "not understood" not in found.warnings


@pytest.mark.parametrize(("values", "words"), [(["up", "no"], "(up)"), (["F", "T"], "F: only")])
def test_doubtful_one_way_values_are_reported(tmp_path, values, words):
    assert words in on_roads(tmp_path, [STREET, DETOUR], {"oneway": values}).warnings


def test_one_way_streets_may_be_ignored(tmp_path):
    assert on_roads(tmp_path, [STREET], {"oneway": ["yes"]}, IGNORE_ONEWAY=True).back == close(1)


@pytest.mark.parametrize(
    ("fields", "crossings"),
    [
        ({"bridge": ["viaduct", "no"]}, 0),
        ({"tunnel": ["T", "F"]}, 0),
        ({"bridge": ["F", "F"]}, 1),
        ({"other_tags": ['"name"=>"a\\"b","bridge"=>"yes"', None]}, 0),
    ],
)
def test_marked_bridges_and_tunnels_are_not_split(tmp_path, fields, crossings):
    found = on_roads(tmp_path, [STREET, "LINESTRING (500 -100, 500 100)"], fields)
    assert found.summary["road_crossings_joined"] == crossings


def osm_file(path, ways):
    corners = {1: (0, 0), 2: (1000, 0), 3: (0, 1000), 4: (1000, 1000)}
    text = '<?xml version="1.0"?><osm version="0.6">'
    for node, (x, y) in corners.items():
        point = placed(f"POINT ({x} {y})", "EPSG:4326")
        text += f'<node id="{node}" lon="{point.GetX():.7f}" lat="{point.GetY():.7f}"/>'
    for way, (nodes, tags) in enumerate(ways, 1):
        text += f'<way id="{way}">' + "".join(f'<nd ref="{node}"/>' for node in nodes)
        text += "".join(f'<tag k="{k}" v="{v}"/>' for k, v in tags.items()) + "</way>"
    path.write_text(text + "</osm>", encoding="utf-8")
    return f"{path}|layername=lines"


@pytest.mark.parametrize(
    ("tags", "there", "back"),
    [
        ({"highway": "primary", "maxspeed": "30 mph", "oneway": "yes"}, 60 / 48.28, 6),
        ({"highway": "primary", "maxspeed": "60", "junction": "roundabout"}, 1, 6),
        ({"highway": "motorway"}, 60 / 90, 6),
        ({"highway": "motorway", "maxspeed": "60", "oneway": "no"}, 1, 1),
        ({"highway": "footway"}, 6, 6),
        ({"waterway": "river"}, 6, 6),
    ],
)
def test_openstreetmap_needs_no_settings(tmp_path, tags, there, back):
    ways = [((1, 2), tags), ((1, 3, 4, 2), {"highway": "residential"})]
    found = od_matrix(tmp_path, ENDS, ROADS=osm_file(tmp_path / "map.osm", ways))
    assert (found.there, found.back) == close((there, back))


@pytest.mark.parametrize("name", ["map.osm", "map.zip", "map.zip|layername=lines"])
def test_an_openstreetmap_file_is_opened_at_its_lines(tmp_path, name):
    osm_file(tmp_path / "map.osm", [((1, 2), {"highway": "residential"})])
    with zipfile.ZipFile(tmp_path / "map.zip", "w") as archive:
        archive.write(tmp_path / "map.osm", "map.osm")
    assert od_matrix(tmp_path, ENDS, ROADS=tmp_path / name).there == close(2)


@pytest.mark.parametrize(
    ("speeds", "doubts"), [([25, 45], ["like miles"]), ([8, 14], ["11.0 km/h"]), ([40, 60], [])]
)
def test_speeds_in_another_unit_are_pointed_out(tmp_path, speeds, doubts):
    found = on_roads(tmp_path, [STREET, DETOUR], {"limit": speeds}, SPEED_FIELD="limit")
    assert [words for words in ("like miles", "11.0 km/h") if words in found.warnings] == doubts


def test_a_shapefile_of_openstreetmap(tmp_path):
    fields = {"fclass": ["steps", "primary"], "oneway": ["B", "B"], "maxspeed": [0, 90]}
    roads = write_layer(tmp_path / "roads.shp", [STREET, DETOUR], **fields)
    assert od_matrix(tmp_path, ENDS, ROADS=roads).there == close(2)


def test_a_field_of_highway_names_is_not_openstreetmap(tmp_path):
    found = on_roads(tmp_path, [STREET, DETOUR], {"highway": [None, "BR-116"]})
    assert (found.there, found.summary["roads_closed"]) == (close(1), 0)


def test_fields_are_guessed_for_the_dock(tmp_path):
    from qgis.core import QgsVectorLayer

    path = write_layer(tmp_path / "r.gpkg", [STREET], Velocidade=[1], **{"Mão única": ["S"]})
    assert guess_road_parameters(QgsVectorLayer(path)) == {
        "SPEED_FIELD": "Velocidade",
        "ONEWAY_FIELD": "Mão única",
    }


@pytest.mark.parametrize(
    ("wkts", "fields", "message"),
    [
        ([], {}, "“streets” is empty"),
        ([None], {}, "“streets” has no lines"),
        (["LINESTRING (90000 0, 91000 0)"], {}, "“streets” do not overlap.* 89.0 km"),
        (["LINESTRING (-5000 5000, 5000 5000, 5000 -5000)"], {}, "“streets” do not overlap"),
        ([STREET], {"oneway": ["yes"]}, "No road of “streets” can be driven there and back"),
        ([STREET], {"highway": ["footway"]}, "“streets” has no road that vehicles may use"),
    ],
)
def test_useless_layers_are_named(tmp_path, wkts, fields, message):
    with pytest.raises(AlgorithmFailed, match=message):
        on_roads(tmp_path, wkts, fields)


def test_a_layer_with_no_crs_is_named(tmp_path):
    with pytest.raises(AlgorithmFailed, match="“bare” has no coordinate reference system"):
        od_matrix(tmp_path, ENDS, ROADS=write_layer(tmp_path / "bare.shp", [STREET], crs=None))


def test_too_large_a_layer_is_refused(tmp_path, monkeypatch):
    monkeypatch.setattr(road_layer, "MOST_ROAD_FEATURES", 1)
    with pytest.raises(AlgorithmFailed, match="“streets” is too large"):
        on_roads(tmp_path, [STREET, DETOUR])


def test_a_field_that_was_not_chosen_is_named_when_used(tmp_path):
    assert "from the field “vel_max”" in on_roads(tmp_path, [STREET], {"vel_max": [50]}).warnings


def test_classes_that_only_resemble_openstreetmap_lose_no_roads(tmp_path):
    trips, _ = on_each(tmp_path, ["motorway", "primary", "lane", None], "class", "service")
    assert trips == [close((minutes, minutes)) for minutes in (60 / 90, 60 / 50, 1, 1)]
