"""First-choice areas and coverage on tiles."""

from dataclasses import replace

import numpy as np
import pytest
from scipy.spatial import cKDTree
from shapely import wkb
from support import one_street, private_town
from support.one_street import X0, Y0
from support.qgis_app import run_algorithm

from hypercube_ems.core.dispatch.rule import DispatchRule
from hypercube_ems.core.study.evaluation import evaluate_scenario
from hypercube_ems.core.study.file import read_study
from hypercube_ems.core.study.modelling import Modelling
from hypercube_ems.core.tiles.coverage import tile_figures
from hypercube_ems.core.tiles.ground import ground_of
from hypercube_ems.core.week.period import Period
from hypercube_ems.core.week.shifts import Shift
from hypercube_ems.plugin.maps.results import map_sheets

DAY = tuple(hour for hour in range(168) if 7 <= hour % 24 < 19)


@pytest.fixture(scope="module")
def street(qgis_app, tmp_path_factory):
    """A unit at each end, each the first choice of half the calls, and no queue."""
    stations = [(0, {"name": "Home"}), (10, {"name": "End"})]
    inputs = one_street.inputs(tmp_path_factory.mktemp("street"), stations)
    run_algorithm("buildstudy", **inputs, THRESHOLD=8)
    study = replace(read_study(inputs["OUTPUT"]), modelling=Modelling(hours="mean"))
    today = study.scenario()
    units = tuple(replace(unit, service_rate=1 / 6, travel_in_service=None) for unit in today.units)
    return study.with_scenario(replace(today, units=units, queue_capacity=0, travel_spread=0))


@pytest.fixture(scope="module")
def town(qgis_app, tmp_path_factory):
    folder = tmp_path_factory.mktemp("town")
    run_algorithm("buildstudy", **private_town.inputs(folder), OUTPUT=folder / "study.gpkg")
    return read_study(folder / "study.gpkg")


def sheets_of(study, scenario=None):
    scenario = scenario or study.scenario()
    sheets = map_sheets(study, scenario, evaluate_scenario(study, scenario))
    return {sheet.name: sheet for sheet in sheets}


def spans_km(sheet):
    return [[(wkb.loads(shape).bounds[at] - X0) / 1000 for at in (0, 2)] for shape in sheet.wkbs]


def with_rule(scenario, rule):
    return replace(scenario, call_types=tuple(replace(k, rule=rule) for k in scenario.call_types))


def test_areas_meet_half_way_between_the_units_and_not_at_the_districts_border(street):
    areas = sheets_of(street)["areas"]
    assert spans_km(areas) == [[0, 5], [5, 10]]
    assert [(row["atoms"], row["calls_per_day"]) for row in areas.records()] == [
        (2, pytest.approx(2)),
        (1, pytest.approx(2)),
    ]
    limited = with_rule(street.scenario(), DispatchRule(max_travel_minutes=4.2))
    assert np.allclose(spans_km(sheets_of(street, limited)["areas"]), [[0, 4.2], [5.8, 10]])


def test_where_each_atom_has_one_list_the_areas_are_atoms_and_there_are_no_tiles(street):
    home, end = ((unit.id,) for unit in street.scenario().units)
    listed = with_rule(street.scenario(), DispatchRule(preferences=((home, end), (end, home))))
    by_atom = replace(street, modelling=Modelling("mean", "atoms"))
    for sheets in (sheets_of(street, listed), sheets_of(by_atom)):
        assert spans_km(sheets["areas"]) == [[0, 4], [4, 10]]
        assert "fine_coverage" not in sheets
        assert sheets["coverage"].visible


def test_tiles_have_the_figures_of_erlangs_loss_system(street):
    """At a load of one, both units are busy 20% of the time, and each one 40%."""
    sheets = sheets_of(street)
    x, y = ((ground_of(street).grid.centres - (X0, Y0)) / 1000).T
    coverage, response = (column.values for column in sheets["fine_coverage"].columns)
    by_road, nearer = np.abs(y) < 0.15, np.minimum(x, 10 - x)
    assert coverage[by_road] == pytest.approx(np.where(nearer < 2, 0.6, 0.8)[by_road], abs=1e-4)
    expected = (0.6 * nearer + 0.2 * (10 - nearer)) / 0.8
    assert response[by_road] == pytest.approx(expected[by_road], abs=0.03)
    assert np.isnan(coverage[np.abs(y) > 0.2]).all()
    assert [sheets[n].visible for n in ("borders", "fine_coverage", "coverage")] == [1, 1, 0]
    assert len(sheets["coverage"].wkbs) == 2


@pytest.mark.parametrize(
    "change", ["none", "slow days", "off by night", "two units a call", "one of each"]
)
def test_tiles_weighted_by_the_calls_give_the_models_figures(town, change):
    study, scenario = town, town.scenario().with_standard(3.5)
    if change == "slow days":
        study = replace(town, periods=(Period("Day", DAY, travel_factor=1.5),))
    elif change == "off by night":
        night = Period("Night", tuple(hour for hour in range(168) if hour % 24 < 6))
        scenario = replace(scenario, plan=(Shift(night, {scenario.units[0].id: None}),))
    elif change == "two units a call":
        first, *others = scenario.call_types
        scenario = replace(scenario, call_types=(replace(first, units_needed=2), *others))
    elif change == "one of each":
        units = tuple(replace(u, type="ab"[at > 0]) for at, u in enumerate(scenario.units))
        rule = DispatchRule((("a",), ("b",)), one_of_each=True)
        scenario = with_rule(replace(scenario, units=units), rule)
    performance, points = evaluate_scenario(study, scenario), study.travel.points
    tile = cKDTree(ground_of(study).grid.centres).query(study.router.points_xy)[1]
    figures = tile_figures(study, scenario, performance)
    calls = performance.system.rates.sum(axis=0)[points.atom] * points.share
    known = ~np.isnan(figures.coverage[tile])
    coverage, response = (np.average(v[tile][known], weights=calls[known]) for v in figures)
    assert 0.2 < performance.coverage < 0.9
    assert coverage == pytest.approx(performance.coverage, abs=0.02)
    assert response == pytest.approx(performance.mean_response, rel=0.03)
