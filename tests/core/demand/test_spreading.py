"""A square town of 10 km, where a kilometre takes a minute, and a station at its centre."""

import math
import sqlite3
from contextlib import closing
from dataclasses import replace

import numpy as np
import pytest
from shapely.geometry import box

from hypercube_ems.core.demand.areas import Area, as_atoms
from hypercube_ems.core.demand.atoms import AtomPlan
from hypercube_ems.core.demand.demand import Demand
from hypercube_ems.core.demand.estimation import estimate_from_population
from hypercube_ems.core.demand.placing import Positions, place_rows
from hypercube_ems.core.demand.shapes import spread_points
from hypercube_ems.core.parsing.cells import Categories
from hypercube_ems.core.places import CallLocations, Site
from hypercube_ems.core.progress import SILENT
from hypercube_ems.core.roads.network import StraightLines
from hypercube_ems.core.roads.travel_times import build_travel
from hypercube_ems.core.study.file import create_study, read_study, save_scenarios
from hypercube_ems.core.study.scenario import Scenario
from hypercube_ems.core.study.study import Study
from hypercube_ems.core.system import CallType, Unit

MEAN_KM = 10 * (math.sqrt(2) + math.asinh(1)) / 6  # from the centre of a square


def strips(count):
    edges = np.linspace(-5000, 5000, count + 1)
    shapes = (box(west, -5000, east, 5000) for west, east in zip(edges, edges[1:]))
    return [Area(str(at), shape, 1e5 / count) for at, shape in enumerate(shapes)]


def check_even(km, weights=None):
    assert np.average(km, weights=weights) == pytest.approx(MEAN_KM, rel=0.005)
    for radius in (1.5, 3, 4.5):
        share = np.average(km <= radius, weights=weights)
        assert share == pytest.approx(math.pi * radius**2 / 100, abs=0.01)


def weighted_places(districts, plan):
    found = estimate_from_population(districts, 0.06, plan, SILENT)
    places = found.locations
    share = places.weight / np.bincount(places.atom, places.weight)[places.atom]
    return places.xy / 1000, share * found.demand.mean_rates[0, places.atom]


@pytest.mark.parametrize("count", [1, 10, 40])
def test_people_are_spread_finely_however_few_the_districts(count):
    km, weights = weighted_places(strips(count), AtomPlan())
    check_even(np.hypot(*km.T), weights)
    assert len(km) < 6000


@pytest.mark.parametrize("method", ["merged", "clusters", "hexagons"])
def test_large_atoms_keep_the_districts_pattern(method):
    districts = [replace(a, population=1e4 * (at % 2)) for at, a in enumerate(strips(10))]
    km, weights = weighted_places(districts, AtomPlan(method, 1e6, 3, 5000))
    assert np.average(np.floor(km[:, 0] + 5) % 2, weights=weights) > 0.99


@pytest.mark.parametrize("calls", [2500, 20_000])
def test_calls_known_only_by_district_are_spread_finely(calls):
    unknown = np.full((calls, 2), np.nan)
    positions = Positions(unknown, unknown, np.zeros(calls, dtype=bool))
    names = Categories(names=("0",), codes=np.zeros(calls, dtype=int))
    check_even(np.hypot(*place_rows(strips(1), positions, names, 0).xy.T) / 1000)


def stored_in_format_1(path, districts, **settings):
    """One atom, with sixteen points for each district, a calibration and a picked site."""
    xy = np.vstack([spread_points(district.shape, 16) for district in districts])
    weights = np.repeat([district.population for district in districts], len(xy) // len(districts))
    places = CallLocations(xy, np.zeros(len(xy), dtype=int), weights)
    travel, router = build_travel(StraightLines(60, 1), np.zeros((1, 2)), places)
    units, picked = (Unit("u", 1.0, "Picked"),), (Site("Picked", 5000, 5000),)
    study = Study(
        "Square",
        as_atoms(strips(1)),
        (Site("Centre", 0.0, 0.0),),
        Demand(("all",), np.array([[0.1]])),
        replace(travel, factor=1.3, fixed_minutes=1.5, spread=0.2),
        (Scenario("Today", units, (CallType("all"),), extra_sites=picked),),
        "Today",
        router=router,
        settings=settings,
    )
    create_study(path, study)
    with closing(sqlite3.connect(path)) as file, file:
        file.execute("UPDATE hypercube_values SET json = '1' WHERE name = 'format'")
    return path


def test_a_study_of_format_1_gets_enough_points_and_keeps_the_rest(tmp_path):
    path = stored_in_format_1(tmp_path / "old.gpkg", strips(1))
    before, study = path.read_bytes(), read_study(path)
    assert path.read_bytes() == before
    points = study.travel.points
    check_even(points.road_minutes[0], points.share)
    assert study.travel.spread == 0.2
    # From a corner, a square is twice as far as from its centre.
    expected = 1.5 + 1.3 * MEAN_KM * np.array([[1], [2]])
    assert study.system().travel.minutes == pytest.approx(expected, rel=0.001)

    save_scenarios(path, add=[replace(study.scenario(), name="New")], seen=study)
    saved = read_study(path)
    assert np.array_equal(saved.router.points_xy, study.router.points_xy)
    assert np.array_equal(saved.travel.points.road_minutes, points.road_minutes)


def test_merged_districts_of_format_1_keep_their_pattern(tmp_path):
    west, east = strips(2)
    districts = [west, replace(east, population=3 * west.population)]
    study = read_study(stored_in_format_1(tmp_path / "old.gpkg", districts, ATOM_METHOD=1))
    share = study.travel.points.share
    assert len(share) > 3000
    assert share @ (study.router.points_xy[:, 0] > 0) == pytest.approx(0.75, abs=0.01)
