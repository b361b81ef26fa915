import json

import numpy as np
import pytest
from osgeo import ogr
from support.qgis_app import AlgorithmFailed, Feedback, run_algorithm
from support.small_services import CASES, published_case

from hypercube_ems.core.dispatch.rule import DispatchRule
from hypercube_ems.core.study.file import read_study

pytestmark = pytest.mark.usefixtures("qgis_app")

TABLES = {
    "rates": "atom,urgent,routine\nCentro,0.2,0.5\nSão João,0.1,\n",
    "travel": ",São João,Centro\nCentro,9,4\nsao joao,3,8.5\nPosto,6,7\n",
    "units": "id,site,type,service minutes\nA,Centro,USA,40\nB,posto,USB,30\n",
    "call_types": 'id,tiers,priority,standard_minutes\nUrgent,"USA, USB",1,8\nroutine,usb,2,\n',
}


def csv_files(folder, **changes):
    paths = {}
    for part, text in {**TABLES, **changes}.items():
        if text is not None:
            paths[part.upper().replace("RATES", "INPUT")] = path = folder / f"{part}.csv"
            path.write_text(text, encoding="utf-8")
    return paths


def imported(folder, feedback=None, **parameters):
    run_algorithm("importsystem", feedback, OUTPUT=folder / "study.gpkg", **parameters)
    return read_study(folder / "study.gpkg")


def evaluated(folder):
    outputs = {"OUTPUT": folder / "result.gpkg", "SUMMARY": folder / "result.json"}
    run_algorithm("evaluate", STUDY=folder / "study.gpkg", **outputs)
    return json.loads(outputs["SUMMARY"].read_text())


def assert_is_the_example(system):
    assert (system.atoms, system.sites[2:]) == (("Centro", "São João"), ("Posto",))
    assert system.rates.tolist() == [[0.2, 0.1], [0.5, 0]]
    assert system.unit_minutes.tolist() == [[4, 9], [7, 6]]
    assert system.travel.scene_minutes.tolist() == [[4, 9], [8.5, 3]]
    assert system.service_rates.tolist() == [1.5, 2]
    assert [(kind.rule, kind.priority, kind.standard_minutes) for kind in system.call_types] == [
        (DispatchRule((("USA",), ("USB",))), 1, 8),
        (DispatchRule((("USB",),)), 2, 10),
    ]
    assert system.queue_capacity is None


@pytest.mark.parametrize("name", ["ouro-preto-previous", "highway-walk-ins", "highway-medical-car"])
def test_a_published_case_keeps_its_figures(name, tmp_path):
    study = imported(tmp_path, INPUT=CASES / f"{name}.json")
    assert (study.source, study.has_map) == (published_case(name).source, False)
    expected = json.loads((CASES.parents[1] / "tests/core/expected.json").read_text())[name]
    workloads = pytest.approx(expected["recomputed"]["workload"], abs=1e-6)
    assert evaluated(tmp_path)["workload"] == workloads


def test_csv_tables(tmp_path):
    assert_is_the_example(imported(tmp_path, **csv_files(tmp_path)).system())
    assert sum(evaluated(tmp_path)["calls_per_day"].values()) == pytest.approx(24 * 0.8)


def test_tables_from_a_brazilian_spreadsheet(tmp_path):
    paths = csv_files(tmp_path)
    rates = "Taxas 2024;;;\n\n;urgent;routine;Total\nCentro;0,2;0,5;0,7\nSão João;0,1;0;0,1\n"
    paths["INPUT"].write_text(rates + "TOTAL;0,3;0,5;0,8\n", encoding="cp1252")
    feedback = Feedback()
    assert_is_the_example(imported(tmp_path, feedback, **paths).system())
    assert any("TOTAL, Total" in warning for warning in feedback.warnings)


def test_one_workbook(tmp_path):
    book = ogr.GetDriverByName("XLSX").CreateDataSource(str(tmp_path / "service.xlsx"))
    paths = csv_files(tmp_path, travel="from" + TABLES["travel"])
    for path in reversed(paths.values()):
        table = ogr.Open(str(path))
        book.CopyLayer(table.GetLayer(0), path.stem.title())
    del book
    assert_is_the_example(imported(tmp_path, INPUT=tmp_path / "service.xlsx").system())


def test_numbered_atoms_and_the_usual_rule(tmp_path):
    paths = csv_files(
        tmp_path,
        rates="advanced,basic,atom\n0.2,0.5,1\n0.1,0.3,2\n",
        travel=",1,2\n1,4,9\n2,8,3\nPosto,1,2\n",
        units="id,site,type,service_rate\n1,1,USA,2\n2,Posto,USB,2\n",
        call_types=None,
    )
    system = imported(tmp_path, QUEUE_CAPACITY=0, **paths).system()
    assert (system.unit_minutes.tolist(), system.queue_capacity) == ([[4, 9], [1, 2]], 0)
    assert system.call_types[1].rule == DispatchRule((("USB",),))


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (
            {"rates": "atom,urgent,routine\nCentro,-1,2\nSão João,1,1\n"},
            "Row 2 .*“-1” under “urgent”",
        ),
        ({"rates": "atom,urgent,routine\nCentro,1,2\ncentro,1,1\n"}, "Row 3 .* earlier row"),
        ({"rates": "atom,urgent,routine\nCentro,0,2,1\nSão João,1,1\n"}, "Row 2 .* more cells"),
        ({"travel": ",Centro,São João\nCentro,1,2\n"}, "one row and one column.*São João"),
        ({"travel": ",Centro,São João\nCentro,1,2\nSão João,3\n"}, "Row 3 .* under “São João”"),
        ({"units": "id,site,service_minutes\nA,Sul,40\n"}, "“Sul” under “site”.*Centro"),
        ({"units": "id,site,type\nA,Centro,USA\n"}, "service_minutes or service_rate"),
        ({"units": None}, "units are missing"),
        ({"call_types": "id,tiers\nurgent,UTI\n"}, "“UTI” under “tiers”.*USA, USB"),
    ],
)
def test_a_bad_table_is_named_and_nothing_is_written(change, message, tmp_path):
    with pytest.raises(AlgorithmFailed, match=message):
        imported(tmp_path, **csv_files(tmp_path, **change))
    assert not (tmp_path / "study.gpkg").exists()


def test_a_column_says_which_calls_take_one_unit_of_each_tier(tmp_path):
    call_types = 'id,tiers,one of each\nurgent,"USA, USB",yes\nroutine,USB,no\n'
    kinds = imported(tmp_path, **csv_files(tmp_path, call_types=call_types)).scenario().call_types
    assert [(kind.rule.one_of_each, kind.units_needed) for kind in kinds] == [(True, 2), (False, 1)]


def test_an_unknown_column_and_an_overload_are_warned_of(tmp_path):
    units = "id,site,type,service_minutes,travel_in_servce\nA,Centro,USA,40,5\nB,Posto,USB,300,5\n"
    feedback = Feedback()
    imported(tmp_path, feedback, **csv_files(tmp_path, units=units))
    assert "not used: travel_in_servce" in feedback.warnings[0]
    assert "grow without end" in feedback.warnings[1]


def test_the_summary_may_not_overwrite_the_system_file(tmp_path):
    path = tmp_path / "bage.json"
    path.write_bytes((CASES / "bage.json").read_bytes())
    with pytest.raises(AlgorithmFailed, match="would destroy it"):
        imported(tmp_path, INPUT=path, SUMMARY=path)


def squares(folder, names):
    corners = np.array([(0, 0), (1, 0), (1, 1), (0, 1), (0, 0)])
    features = [
        {
            "type": "Feature",
            "properties": {"zone": name, "label": f"Zone {name}"},
            "geometry": {
                "type": "Polygon",
                "coordinates": [(np.add(corners, (at, 0)) / 50 + (-54.1, -31.3)).tolist()],
            },
        }
        for at, name in enumerate(names)
    ]
    path = folder / "zones.geojson"
    path.write_text(json.dumps({"type": "FeatureCollection", "features": features}))
    return path


def test_polygons_are_joined_by_id(tmp_path):
    feedback, zones = Feedback(), squares(tmp_path, [3, 1, 2, 2, 9])
    study = imported(tmp_path, feedback, INPUT=CASES / "bage.json", DISTRICTS=zones)
    shapes = [ogr.CreateGeometryFromWkb(atom.wkb) for atom in study.atoms]
    assert shapes[1].Area() == pytest.approx(2 * shapes[0].Area(), rel=1e-3)
    assert study.sites[2].x < study.sites[0].x < study.sites[1].x
    assert any("match no district" in warning and "9" in warning for warning in feedback.warnings)
    assert evaluated(tmp_path)["mean_travel"] == pytest.approx(8.115238, abs=1e-6)
    result = ogr.Open(str(tmp_path / "result.gpkg"))
    assert all(feature.GetGeometryRef() for feature in result.GetLayer("units"))


def test_a_site_that_is_no_atom_is_left_off_the_map(tmp_path):
    feedback, zones = Feedback(), squares(tmp_path, ["Centro", "São João"])
    imported(tmp_path, feedback, DISTRICTS=zones, **csv_files(tmp_path))
    assert any("omit them: Posto" in warning for warning in feedback.warnings)
    assert len(evaluated(tmp_path)["workload"]) == 2


def test_an_atom_without_a_polygon(tmp_path):
    layer = {"DISTRICTS": squares(tmp_path, [1, 2]), "DISTRICT_NAME_FIELD": "zone"}
    with pytest.raises(AlgorithmFailed, match="lacks these districts: 3"):
        imported(tmp_path, INPUT=CASES / "bage.json", **layer)
