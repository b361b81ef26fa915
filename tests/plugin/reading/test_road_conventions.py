"""How the usual street layers mark directions and levels, read without being told."""

import json

import numpy as np
import pytest
from qgis.core import QgsVectorLayer
from support.demand import write_geojson
from support.road_files import od_matrix, write_layer
from support.road_lines import trip

from hypercube_ems.core.errors import InputError
from hypercube_ems.core.progress import SILENT
from hypercube_ems.core.roads.building import build_network
from hypercube_ems.plugin.findings import Findings
from hypercube_ems.plugin.reading.layer import layer_input
from hypercube_ems.plugin.reading.road_fields import guess_road_parameters
from hypercube_ems.plugin.reading.roads import RoadSettings, read_roads

pytestmark = pytest.mark.usefixtures("qgis_app")


def layer_of(folder, fields, shapes=None):
    rows = [dict(zip(fields, row)) for row in zip(*fields.values())]
    shapes = shapes or [[(0, 10 * at), (1000, 10 * at)] for at in range(len(rows))]
    features = [({"type": "LineString", "coordinates": xy}, row) for xy, row in zip(shapes, rows)]
    return QgsVectorLayer(
        str(write_geojson(folder / "streets.geojson", features, 32610)), "streets"
    )


def read(folder, fields, shapes=None, /, **settings):
    """The lines, and the warnings that are not about speeds."""
    layer, findings = layer_of(folder, fields, shapes), Findings()
    given = layer_input(layer)
    roads = read_roads(
        given, layer.crs(), RoadSettings(default_kmh=60, **settings), findings, SILENT
    )
    return roads.lines, "\n".join(text for text in findings.warnings if "peed" not in text)


def of_open(lines, values):
    """None for a line that is left out."""
    return [value if at in lines.line else None for at, value in enumerate(values.tolist())]


def denied(**when):
    return [{"access_type": "denied", "when": when, "between": None}]


OVERTURE = [
    denied(heading="backward", mode=None),
    denied(heading="forward", mode=["motor_vehicle"]),
    denied(heading="backward", mode=["bicycle"]),
    None,
]


@pytest.mark.parametrize(
    ("fields", "expected"),
    [
        ({"DIR_TRAVEL": ["F", "T", "B", "N"]}, [1, -1, 0, None]),
        (
            {"TrafDir": ["W", "A", "T", "P", " "], "BIKE_TRAFDIR": ["TF"] * 5},
            [1, -1, 0, None, None],
        ),
        ({"TrafDir": ["T", "T"]}, [0, 0]),
        ({"TRAFDIR": ["FT", "TF", "TW", "NV"]}, [1, -1, 0, None]),
        ({"ONEWAY_DIR_CODE": [1, -1, 0]}, [1, -1, 0]),
        ({"Dir": [1, -1, 0]}, [1, -1, 0]),
        ({"restr": ["FT", "TF", None]}, [1, -1, 0]),
        ({"cost": [2, -1, 2, -1], "reverse_cost": [-2, 2, 2, -1]}, [1, -1, 0, None]),
        ({"cost": [0.1, 0.1], "reverse_co": [1000000.0, 0.1]}, [1, 0]),
        ({"Mão": ["Única", "Dupla"]}, [1, 0]),
        ({"TP_SENTIDO": ["U", "D"]}, [1, 0]),
        ({"mao_dupla": ["N", "S", None]}, [1, 0, 0]),
        ({"obs": ["Mão única", "Mão dupla"], "pista": ["dupla", "simples"]}, [1, 0]),
        ({"oneway": ["[False, True]", "[False]", "nan"]}, [1, 0, 0]),
        ({"oneway": ["t", "f"] * 10}, [1, 0] * 10),
        ({"oneway": ["no", "no"], "sentido": ["único", "duplo"]}, [1, 0]),
        ({"pre_dir": ["N", "S"], "unit": ["FT", "FT"], "paved": ["T", "F"]}, [0, 0]),
        ({"sentido": ["N", "S", "L", "O"]}, [0, 0, 0, 0]),
        ({"access_restrictions": OVERTURE}, [1, -1, 0, 0]),
        ({"access_res": [r and " " + repr(r) for r in OVERTURE]}, [1, -1, 0, 0]),
        ({"class": ["primary", "subway"], "subtype": ["road", "rail"]}, [0, None]),
    ],
    ids=lambda value: next(iter(value)) if isinstance(value, dict) else "",
)
def test_directions(tmp_path, fields, expected):
    lines, _ = read(tmp_path, fields)
    assert of_open(lines, lines.direction) == expected


@pytest.mark.parametrize(
    ("fields", "words"),
    [
        ({"name": ["a"] * 20}, "No road is marked one-way"),
        ({"restr": ["FT", "TF"]}, "taken from the field “restr”"),
        ({"flow": [1, 2, 3]}, "“flow” of “streets” looks like one-way data (1, 2, 3)"),
        ({"oneway": [0, 1, 2]}, "0 or 2: both ways"),
        ({"oneway": ["yes", "no"], "dir": ["B", "F"]}, "“dir” of “streets” looks like one-way"),
        ({"F_ZLEV": [0, 1]}, "“F_ZLEV” of “streets” looks like such data"),
        ({"F_ELEV": [3.25, 4], "T_ELEV": [4, 7.5]}, "“T_ELEV” of “streets” looks like such data"),
        (
            {"road_flags": ['[{"values": ["is_bri', None]},
            "“road_flags” of “streets” is not used for 1 road,",
        ),
    ],
)
def test_what_is_doubtful_or_unused_gets_a_word(tmp_path, fields, words):
    assert words in read(tmp_path, fields)[1]


def test_ordinary_fields_get_no_word(tmp_path):
    fields = {"DIR_TRAVEL": ["F", "B"], "dir": ["N", "S"], "level": [1, 3], "layer": ["a1", "b1"]}
    assert read(tmp_path, {**fields, "F_ZLEV": [0, 0], "T_ZLEV": [0, 0]})[1] == ""


def test_two_one_way_fields_that_differ(tmp_path):
    fields = {"oneway": ["yes", "no"], "sentido": ["duplo", "único"]}
    with pytest.raises(InputError, match=r"“oneway” and “sentido” .* differ on 2 roads"):
        read(tmp_path, fields)
    assert guess_road_parameters(layer_of(tmp_path, fields)) == {}
    assert read(tmp_path, fields, fields={"ONEWAY_FIELD": "sentido"})[0].direction.tolist() == [
        0,
        1,
    ]


def test_lists(tmp_path):
    speeds = ["['80', '100']", "{100,80}", "(2:80,100)", "80; 100", "['50 mph', nan]"]
    assert read(tmp_path, {"maxspeed": speeds})[0].speed_kmh == pytest.approx([80] * 4 + [80.4672])
    classes = [["trunk", "motorway"], ["steps", "residential"], ["service", "primary"]]
    for spell in (list, str):
        lines, _ = read(tmp_path, {"highway": [spell(each) for each in classes]})
        assert of_open(lines, lines.speed_kmh) == [70, None, 15]
    lines, _ = read(tmp_path, {"highway": classes}, class_speeds_kmh={"trunk": 0, "primary": 10})
    assert of_open(lines, lines.speed_kmh) == [None, None, 10]
    plain = read(tmp_path, {"speed_limits": [40]}, fields={"SPEED_FIELD": "speed_limits"})[0]
    assert plain.speed_kmh.tolist() == [40]
    limits = [[{"max_speed": {"value": 25, "unit": "mph"}}], None]
    assert read(tmp_path, {"speed_limits": limits})[0].speed_kmh == pytest.approx([40.2336, 60])


# West to east and south to north, both split where they cross, and a way round from east to north.
CROSSING = [
    [(0, 0), (1000, 0)],
    [(1000, 0), (2000, 0)],
    [(1000, -1000), (1000, 0)],
    [(1000, 0), (1000, 1000)],
    [(2000, 0), (2000, 1000), (1000, 1000)],
]


def marks(ground, raised):
    return [ground, ground, raised, raised, ground]


def flags(between):
    return marks(None, json.dumps([{"values": ["is_bridge"], "between": between}]))


@pytest.mark.parametrize(
    ("fields", "minutes"),
    [
        ({"bridge": marks("no", "yes")}, 4),
        ({"tunnel": marks("nan", "['yes', 'covered']")}, 4),
        ({"layer": marks(0, 1)}, 4),
        ({"bridge": ["T"] * 5, "layer": [0, 0, 2, 2, 0]}, 4),
        ({"tipo": marks("Rua", "Viaduto")}, 4),
        ({"street": marks("Main", "Tunnel")}, 2),
        ({"road_flags": flags(None)}, 4),
        ({"road_flags": flags([0.1, 0.2])}, 2),
        ({"F_ZLEV": [0, 0, 0, 1, 0], "T_ZLEV": [0, 0, 1, 0, 0]}, 4),
        ({"F_ELEV": [0, -1, 0, 0, 0], "T_ELEV": [-1, 0, 0, 0, 0]}, 4),
        ({"NodeLevelF": list("MMMQM"), "NodeLevelT": list("MMQM*")}, 4),
        ({"FRM_LVL_CO": [13, 13, 13, 17, 13], "TO_LVL_CO": [13, 13, 17, 13, 13]}, 4),
        ({"F_ZLEV": [0, 1, 0, 1, 0], "T_ZLEV": [1, 0, 1, 0, 0]}, 2),
        ({"bridge": ["no", "no", "no", "yes", "no"]}, 2),
        ({"bridge": ["no", "yes", "no", "yes", "no"]}, 2),
        ({"bridge": marks("F", "T"), "osm_id": [1, 1, 2, 2, 3]}, 4),
        ({"bridge": marks("F", "T"), "osm_id": [1, 2, 3, 4, 5]}, 2),
        ({"bridge": marks(None, "yes"), "osmid": [1, 1, 2, 2, 3], "u": [1] * 5, "v": [2] * 5}, 2),
    ],
    ids=lambda value: "+".join(value) if isinstance(value, dict) else value,
)
def test_a_trip_turns_only_where_roads_meet(tmp_path, fields, minutes):
    lines, warnings = read(tmp_path, fields, CROSSING)
    assert trip(build_network(lines).network, (0, 0), (1000, 1000)) == pytest.approx(minutes)
    assert warnings == ""


@pytest.mark.parametrize("ground", [CROSSING[:2], [[(0, 0), (1000, 0), (2000, 0)]]])
def test_a_split_bridge_that_leads_nowhere_is_not_joined_to_the_road_below(tmp_path, ground):
    fields = {"bridge": ["yes", "yes"] + ["no"] * len(ground)}
    shapes = [[(1000, -100), (1000, 0)], [(1000, 0), (1000, 100)], *ground]
    lost = build_network(read(tmp_path, fields, shapes)[0]).lost
    assert [piece.metres for piece in lost] == [200]


def test_an_underpass_is_no_tunnel(tmp_path):
    lines, _ = read(tmp_path, {"layer": marks(0, -1)}, CROSSING)
    assert np.allclose(build_network(lines).network.snap([(1010, 500)]).road_xy, [(1000, 500)])


def test_points_behind_or_on_a_closed_road_are_named(tmp_path):
    spans = ((0, 2600), (2600, 2800), (2800, 3000))
    wkts = [f"LINESTRING ({west} 0, {east} 0)" for west, east in spans]
    roads = write_layer(tmp_path / "roads.gpkg", wkts, **{"class": ["a", "x", "a"]})
    places = [(0, 0), (3000, 0), (2700, 0), (1000, 300), (2620, 0)]
    found = od_matrix(tmp_path, places, ROADS=roads, CLASS_SPEEDS=["x", 0])
    assert "closed or cut off: 2, 3. Their times include up to 400 m" in found.warnings


def test_one_way_streets_drawn_anyhow_are_pointed_out(tmp_path):
    wkts = [
        "LINESTRING (0 0, 1000 0)",
        "LINESTRING (1000 0, 1000 900)",
        "LINESTRING (0 0, 1000 900)",
    ]
    roads = write_layer(tmp_path / "roads.gpkg", wkts, sentido=["duplo", "único", "único"])
    assert "drawn in the direction of travel" in od_matrix(tmp_path, [(0, 0)], ROADS=roads).warnings
