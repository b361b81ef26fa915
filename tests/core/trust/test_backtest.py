"""The back-test on a log that follows the model, and on ones that do not."""

from dataclasses import replace

import numpy as np
import pytest
from support.logged_town import START_HOUR, STATIONS, played_log, restamped, study_of, to_the_minute
from support.played_service import played

from hypercube_ems.core.errors import InputError
from hypercube_ems.core.trust.backtest import backtest
from hypercube_ems.core.trust.travel_calibration import calibrate_travel
from hypercube_ems.core.trust.verdicts import verdict_on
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
        assert abs(measure["predicted"] - measure["observed"]) < 2 * measure["margin"]
    assert figures["workload_error"] < 0.025


def test_later_days_that_differ_are_not_blamed_on_the_model(log):
    later = (log.minute >= CUT)[:, None]
    slower = restamped(log, lambda stamps: stamps + 2 * later)
    assert backtest(study_of(slower))["verdict"] == "days_differ"


def test_the_naive_forecast_is_the_earlier_days(log, figures):
    earlier, response = log.minute < CUT, log.dispatches.stamp("on_scene") - log.minute
    naive = {m["measure"]: m.get("naive") for m in figures["measures"]}
    assert naive["mean_response"] == pytest.approx(response[earlier].mean())
    assert figures["atoms"]["naive"][3] == pytest.approx(response[earlier & (log.atom == 3)].mean())
    morning, own = figures["by_time_of_day"][2], log.minute // 360 % 4 == 1
    assert (morning["hours"], morning["measure"]) == ([6, 12], "mean_response")
    assert morning["observed"] == pytest.approx(response[~earlier & own].mean())
    assert morning["naive"] == pytest.approx(response[earlier & own].mean())


def test_a_model_that_cannot_tell_placements_apart_does_not_pass():
    study = played(days=60, trip=lambda km, kind, hour: 7.8 + 0.17 * km)
    line = backtest(study, stations=dict(zip("XYZ", STATIONS)), fit="line")
    assert verdict_on(line["measures"][1]) == "agrees"
    assert line["verdict"] == "flat"


def test_a_call_type_that_is_far_off_fails_a_model_whose_mean_is_right():
    study = played(days=60, trip=lambda km, kind, hour: (1.5 + 1.3 * km) * (0.6, 1.4)[kind])
    line = backtest(study, stations=dict(zip("XYZ", STATIONS)), fit="line")
    assert (verdict_on(line["measures"][1]), line["verdict"]) == ("agrees", "misses")
    assert backtest(study)["verdict"] == "passes"


def test_what_is_imputed_is_marked(log):
    def forget(stamps):
        stamps = stamps.copy()
        stamps[::4, 5] = np.nan
        return stamps

    units = backtest(study_of(restamped(log, forget)))["units"]
    assert [unit["imputed"] for unit in units] == pytest.approx([0.25] * 3, abs=0.05)


def test_uncalibrated_travel_misses(log):
    plain = backtest(study_of(log), fit=None)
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
    assert backtest(study)["units"][0]["logged_as"] == "E4, R"  # by where its trips point
    untied = backtest(study, fit="line")
    assert untied["calls_left_out"] == np.count_nonzero(unit == 3)
    assert [row["unit"] for row in untied["ties"] if row["site"] is None] == ["R"]


def test_workloads_are_shares_of_the_hours_on_duty(log, figures):
    study = study_of(log)
    plan = (Shift(study.period("Night"), {"Unit 1": None}),)
    shifts = backtest(study.with_scenario(replace(study.scenario(), plan=plan)))
    assert shifts["units"][0]["observed"] == pytest.approx(figures["units"][0]["observed"] / 0.75)


def test_a_log_that_names_no_units_still_tests_response():
    log = played_log(0, days=120)
    sent = replace(log.dispatches, unit=np.full(len(log.minute), -1), unit_ids=())
    found = backtest(study_of(replace(log, dispatches=sent)))
    assert (found["units"], found["travel_calibration"]["slope_from"]) == ([], "assumed")
    assert found["verdict"] == "passes_for_today"


def test_the_given_set_up_stays_where_the_log_has_no_time_of_dispatch(log):
    found = backtest(study_of(restamped(log, lambda stamps: stamps * [np.nan, 1, 1, 1, 1, 1])))
    predicted = measures(found, "predicted")
    assert predicted["mean_response"] > predicted["mean_travel"] + 2


def test_what_cannot_be_tested_is_refused(log):
    with pytest.raises(InputError, match="No days are left"):
        backtest(study_of(log), 90)
    with pytest.raises(InputError, match="cannot be tied to the fleet: A, B, C"):
        backtest(study_of(renamed(log, "A", "B", "C")), fit="line")
    with pytest.raises(InputError, match="does not say what happened"):
        backtest(study_of(replace(log, dispatches=None)))
    with pytest.raises(InputError, match="Too few calls to tell"):
        backtest(study_of(played_log(0, days=20, per_hour=0.3)), 1)
