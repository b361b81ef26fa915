"""The calibration finds the travel times that made a log."""

from dataclasses import replace

import numpy as np
import pytest
from support.logged_town import (
    NIGHT,
    STATIONS,
    TRUTH,
    played_log,
    restamped,
    study_of,
    to_the_minute,
)

from hypercube_ems import core
from hypercube_ems.core.errors import InputError
from hypercube_ems.core.places import Site
from hypercube_ems.core.trust.travel_calibration import calibrate_travel, uncalibrated
from hypercube_ems.core.trust.unit_stations import match_units
from hypercube_ems.core.week.shifts import Shift


@pytest.fixture(scope="module")
def log():
    return played_log(0, days=120)


@pytest.fixture(scope="module")
def uneven():
    """Slow on the far class and quick at night, before and after calibration."""
    study = study_of(played_log(1, days=150, truth=replace(TRUTH, far_class=1.6, night=0.75)))
    planned = replace(study.scenario(), name="Plan", plan=(Shift(NIGHT, {}),))
    study = study.with_scenario(planned)
    return study, calibrate_travel(study).study


def assert_truth(study):
    travel = study.travel
    assert travel.fixed_minutes == pytest.approx(TRUTH.fixed, abs=0.12)
    assert travel.factor == pytest.approx(TRUTH.factor, abs=0.06)
    assert travel.spread == pytest.approx(TRUTH.spread, abs=0.02)
    assert set(study.calibration.to_dict()["class_factors"]) == {1}
    assert {period.travel_factor for period in study.periods} == {1}


@pytest.mark.parametrize("stamped", [lambda log: log, to_the_minute])
def test_it_recovers_the_line_and_the_spread(log, stamped):
    assert_truth(calibrate_travel(study_of(stamped(log))).study)


def test_forgotten_and_premature_stamps_do_not_move_it(log):
    def spoil(stamps):
        stamps = stamps.copy()
        stamps[::10, 2] = np.fmax(stamps[::10, 5], stamps[::10, 2] + 25)
        stamps[5::20, 2] = stamps[5::20, 1]
        return stamps

    study = calibrate_travel(study_of(restamped(log, spoil))).study
    assert_truth(study)
    record = study.calibration.to_dict()
    # The forgotten ones are known by their stamps, and never get to the fit.
    assert record["outliers"] / (record["outliers"] + record["trips"]) == pytest.approx(0.056, 0.1)


def test_trips_from_the_last_scene_are_left_out():
    log = played_log(2, per_hour=4, truth=replace(TRUTH, from_last_scene=True))
    assert_truth(calibrate_travel(study_of(log)).study)


def test_it_works_on_a_matrix_with_no_roads(log):
    study = study_of(log)
    study = replace(study, router=None, travel=replace(study.travel, points=None))
    travel = calibrate_travel(study).study.travel
    assert (travel.fixed_minutes, travel.factor) == pytest.approx((1.5, 1.3), rel=0.1)
    # Where a call lies in its atom is now part of the spread.
    assert 0.25 < travel.spread < 0.31


def test_every_place_and_period_gets_the_true_times(uneven):
    _, study = uneven
    dragged = replace(study.scenario(), extra_sites=(Site("Dragged", 7000.0, 0.0),))
    road_minutes = 1 + 3.5 * 1.6  # from km 7 to the middle of the last atom
    for period, pace in (("Day", 1.0), ("Night", 0.75)):
        travel = study.system(replace(dragged, period=period)).travel
        assert travel.minutes[-1, -1] == pytest.approx(1.5 + 1.3 * pace * road_minutes, rel=0.05)
        assert travel.minutes[1, 2] == pytest.approx(1.5 + 1.3 * pace * 3.5, rel=0.05)
    assert study.scenario("Plan").plan[0].period == study.period("Night")


def test_few_trips_give_no_factor_by_class_or_period():
    log = played_log(3, days=4, truth=replace(TRUTH, far_class=1.6, night=0.75))
    record = calibrate_travel(study_of(log)).study.calibration.to_dict()
    assert {*record["class_factors"], *record["period_factors"].values()} == {1}


def test_the_service_time_of_today_stays_as_given(uneven):
    result = core.evaluate(uneven[1].system())
    assert result.mean_travel > 1.5 * core.evaluate(uneven[0].system()).mean_travel
    mean = np.average(result.service_minutes, weights=result.calls_per_day)
    assert mean == pytest.approx(25, rel=0.015)


def assert_same(study, other):
    assert study.travel.minutes == pytest.approx(other.travel.minutes)
    assert study.router.network.speed_kmh == pytest.approx(other.router.network.speed_kmh)
    factors = [[period.travel_factor for period in each.periods] for each in (study, other)]
    assert factors[0] == pytest.approx(factors[1])
    for name in ("Today", "Plan"):
        ours, theirs = (s.system(replace(s.scenario(name), period="Night")) for s in (study, other))
        for measure in ("coverage", "workload"):
            expected = getattr(core.evaluate(theirs), measure)
            assert getattr(core.evaluate(ours), measure) == pytest.approx(expected, rel=1e-5)


def test_it_does_not_compound_and_can_be_undone(uneven):
    built, once = uneven
    twice = calibrate_travel(once).study
    assert_same(twice, once)
    assert_same(uncalibrated(twice), built)
    assert uncalibrated(twice).calibration is None


def test_logs_that_cannot_support_it_are_refused(log):
    with pytest.raises(InputError, match="takes 50 trips"):
        calibrate_travel(study_of(played_log(0, days=1, per_hour=2)))
    with pytest.raises(InputError, match="set off and arrived"):
        calibrate_travel(study_of(replace(log, dispatches=None)))
    elsewhere = np.random.default_rng(0).permutation(len(log.atom))
    with pytest.raises(InputError, match="no longer"):
        calibrate_travel(study_of(replace(log, atom=log.atom[elsewhere], xy=log.xy[elsewhere])))


def matched(log, names, given=None):
    log = replace(log, dispatches=replace(log.dispatches, unit_ids=names))
    matches = match_units(study_of(log), log, given or {})
    return {
        names[unit]: (match.site, match.how) for unit, match in matches.by_unit.items()
    }, matches.doubted


def test_units_are_tied_by_id_name_number_or_table(log):
    assert matched(log, ("UNIT-01", "E07", "station 12"))[0] == {
        "UNIT-01": (0, "id"),
        "E07": (1, "number"),
        "station 12": (2, "name"),
    }
    assert matched(log, ("E04", "Rescue", "M2"), {"rescue": "7", "M 02": STATIONS[2]})[0] == {
        "E04": (0, "number"),
        "Rescue": (1, "given"),
        "M2": (2, "given"),
    }
    assert set(matched(log, ("E04", "E1", "7/12"))[0]) == {"E04"}
    assert set(matched(log, ("E04", "E07", "E12"), {"E04": "4", "E07": "Harbour"})[0]) == {
        "E04",
        "E12",
    }
    with pytest.raises(InputError, match="No row of the table"):
        matched(log, ("A", "B", "C"), {"A": "Harbour"})


def test_names_that_agree_by_accident_are_not_believed(log):
    assert matched(log, ("Unit 3", "Unit 2", "Unit 1")) == ({}, {0: 0, 2: 2})
    found, doubted = matched(log, ("A", "B", "C"), {"A": STATIONS[2]})
    assert (found, doubted) == ({"A": (2, "given")}, {0: 0})
