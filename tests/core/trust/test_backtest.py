"""The back-test on a log that follows the model, and on ones that do not."""

from dataclasses import replace

import numpy as np
import pytest
from support.logged_town import START_HOUR, STATIONS, played_log, restamped, study_of, to_the_minute

from hypercube_ems.core.errors import InputError
from hypercube_ems.core.trust.backtest import backtest
from hypercube_ems.core.trust.travel_calibration import calibrate_travel
from hypercube_ems.core.week.shifts import Shift

CUT = 60 * (START_HOUR + 24 * 60)


@pytest.fixture(scope="module")
def log():
    return played_log(4, days=90)


@pytest.fixture(scope="module")
def figures(log):
    return backtest(study_of(log), within_minutes=[5])


def measures(figures, side):
    return {measure["measure"]: measure[side] for measure in figures["measures"]}


def renamed(log, *names):
    return replace(log, dispatches=replace(log.dispatches, unit_ids=names))


def test_the_observed_side_is_the_later_days(log, figures):
    later, sent = log.minute >= CUT, log.dispatches
    response = (sent.stamp("on_scene") - log.minute)[later]
    assert figures["test_days"] == ["2024-03-01", "2024-03-30"]
    assert measures(figures, "observed") == pytest.approx(
        {
            "calls_per_day": later.sum() / 30,
            "mean_response": response.mean(),
            "p90_response": np.quantile(response, 0.9),
            "coverage": np.mean(response <= 8),
            "within": np.mean(response <= 5),
            "mean_travel": (sent.stamp("on_scene") - sent.stamp("en_route"))[later].mean(),
        },
        rel=3e-3,
    )
    busy = np.bincount(sent.unit[later], (sent.stamp("free") - sent.stamp("dispatched"))[later])
    assert [unit["observed"] for unit in figures["units"]] == pytest.approx(busy / (30 * 1440))
    assert figures["atoms"]["observed"][3] == pytest.approx(response[log.atom[later] == 3].mean())


def test_a_service_that_follows_the_model_is_predicted(figures):
    for measure in figures["measures"]:
        assert abs(measure["predicted"] - measure["observed"]) < 1.5 * measure["margin"]
    assert figures["workload_error"] < 0.025


def test_uncalibrated_travel_misses(log):
    plain = backtest(study_of(log), calibrate=False)
    assert measures(plain, "predicted")["coverage"] > measures(plain, "observed")["coverage"] + 0.1


def test_nothing_of_the_later_days_reaches_the_prediction(log, figures):
    later, stamps = log.minute >= CUT, log.dispatches.stamps
    slower = np.where(later[:, None], 3 * stamps - 2 * log.minute[:, None], stamps)
    xy = np.where(later[:, None], log.xy // 1000 * 1000, log.xy)
    other = replace(log, xy=xy, dispatches=replace(log.dispatches, stamps=slower))
    # The study has even been calibrated on all its days.
    changed = backtest(calibrate_travel(study_of(other)).study, within_minutes=[5])
    assert (
        measures(changed, "observed")["mean_travel"]
        > 2 * measures(figures, "observed")["mean_travel"]
    )
    assert measures(changed, "predicted") == pytest.approx(measures(figures, "predicted"))
    assert changed["atoms"]["predicted"] == pytest.approx(figures["atoms"]["predicted"])
    assert [unit["predicted"] for unit in changed["units"]] == pytest.approx(
        [unit["predicted"] for unit in figures["units"]]
    )


def test_stamps_in_whole_minutes_give_the_same_picture(log, figures):
    rounded = backtest(study_of(to_the_minute(log)), within_minutes=[5])
    for side in ("observed", "predicted"):
        assert measures(rounded, side) == pytest.approx(measures(figures, side), rel=0.04)


def test_a_reserve_vehicle_adds_to_the_unit_of_its_station(log, figures):
    sent = log.dispatches
    unit = np.where((sent.unit == 0) & (log.minute // 1440 % 2 == 0), 3, sent.unit)
    study = study_of(
        renamed(replace(log, dispatches=replace(sent, unit=unit)), "E4", "E7", "E12", "R")
    )
    matched = backtest(study, stations={"R": STATIONS[0]})
    assert matched["units"][0]["logged_as"] == "E4, R"
    assert matched["units"][0]["observed"] == pytest.approx(figures["units"][0]["observed"])
    untied = backtest(study)
    assert untied["calls_left_out"] == np.count_nonzero(unit == 3)
    assert [row["unit"] for row in untied["ties"] if row["site"] is None] == ["R"]


def test_workloads_are_shares_of_the_hours_on_duty(log, figures):
    study = study_of(log)
    plan = (Shift(study.period("Night"), {"Unit 1": None}),)
    shifts = backtest(study.with_scenario(replace(study.scenario(), plan=plan)))
    assert shifts["units"][0]["observed"] == pytest.approx(figures["units"][0]["observed"] / 0.75)


def test_a_log_that_names_no_units_still_tests_response(log):
    sent = replace(log.dispatches, unit=np.full(len(log.minute), -1), unit_ids=())
    found = backtest(study_of(replace(log, dispatches=sent)))
    assert (found["units"], found["travel_calibration"]) == ([], None)
    assert "mean_response" in measures(found, "observed")
    assert "cannot be calibrated" in found["notes"][0]


def test_the_given_set_up_stays_where_the_log_has_no_time_of_dispatch(log):
    found = backtest(study_of(restamped(log, lambda stamps: stamps * [np.nan, 1, 1, 1, 1, 1])))
    predicted = measures(found, "predicted")
    assert predicted["mean_response"] > predicted["mean_travel"] + 2


def test_what_cannot_be_tested_is_refused(log):
    with pytest.raises(InputError, match="No days are left"):
        backtest(study_of(log), 90)
    with pytest.raises(InputError, match="cannot be tied to the fleet: A, B, C"):
        backtest(study_of(renamed(log, "A", "B", "C")))
    with pytest.raises(InputError, match="does not say what happened"):
        backtest(study_of(replace(log, dispatches=None)))
    with pytest.raises(InputError, match="Too few calls to tell"):
        backtest(study_of(played_log(0, days=20, per_hour=0.3)), 1)
