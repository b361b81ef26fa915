"""The three sources of travel times, through Build study."""

import numpy as np
import pytest
from support.qgis_app import AlgorithmFailed, Feedback, run_algorithm
from support.road_files import write_layer, write_points

from hypercube_ems.core.study.file import read_study

pytestmark = pytest.mark.usefixtures("qgis_app")


def build(folder, **parameters):
    """Two districts along one road, with a station at its western end."""
    boxes = [
        f"POLYGON (({w} -900, {e} -900, {e} 900, {w} 900, {w} -900))"
        for w, e in ((-100, 4000), (4000, 9000))
    ]
    places = [(1000, 0), (3000, 0), (5000, 0), (7000, 750)]
    times = [f"2024-03-{day} 10:30" for day in range(14, 18)]
    feedback = Feedback()
    run_algorithm(
        "buildstudy",
        feedback,
        DISTRICTS=write_layer(folder / "districts.gpkg", boxes, name=["East", "Far"]),
        DISTRICT_NAME_FIELD="name",
        CALLS=write_points(folder / "calls.gpkg", places, time=times),
        TIME_FIELD="time",
        STATIONS=write_points(folder / "stations.gpkg", [(0, 0)], name=["Base"]),
        STATION_NAME_FIELD="name",
        SERVICE_MINUTES=40,
        DEFAULT_SPEED=60,
        OUTPUT=folder / "study.gpkg",
        **parameters,
    )
    return read_study(folder / "study.gpkg"), "\n".join(feedback.warnings)


def test_roads(tmp_path):
    roads = write_layer(tmp_path / "roads.gpkg", ["LINESTRING (0 0, 9000 0)"], "EPSG:4326")
    study, warnings = build(tmp_path, ROADS=roads)
    assert study.travel.road_minutes[0] == pytest.approx([2, (5 + 7 + 3) / 2], rel=1e-3)
    assert "1 of 4 points to be reached is over 500 m" in warnings
    again = study.router.minutes_to_points(np.array([(study.sites[0].x, study.sites[0].y)]))
    assert (again == study.travel.points.road_minutes).all()


def test_roads_of_another_region(tmp_path):
    roads = write_layer(tmp_path / "elsewhere.gpkg", ["LINESTRING (0 90000, 9000 90000)"])
    with pytest.raises(AlgorithmFailed, match="“elsewhere” do not overlap the districts"):
        build(tmp_path, ROADS=roads)


def test_straight_lines(tmp_path):
    study, _ = build(tmp_path, DETOUR_FACTOR=1.5)
    assert study.travel.road_minutes[0, 0] == pytest.approx(3, rel=1e-3)
    assert study.router.minutes_between([(0, 0)], [(0, 2000)])[0, 0] == 3


def test_a_table(tmp_path):
    (tmp_path / "times.csv").write_text("site;Far;East\nBase;540;150\n", encoding="utf-16")
    study, _ = build(tmp_path, TRAVEL_MATRIX=tmp_path / "times.csv", MATRIX_UNIT=2)
    assert study.travel.road_minutes[0] == pytest.approx([2.5, 9])
    assert study.router is None
