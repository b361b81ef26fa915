"""Each check on logs whose truth is known, both ways."""

import re
from dataclasses import replace

import numpy as np
import pytest
from support.logged_town import DAY, NIGHT, call_log, dispatches, poisson_minutes, to_the_minute

from hypercube_ems.core.study.scenario import Scenario
from hypercube_ems.core.system import CallType, Unit
from hypercube_ems.core.trust.checks.arrivals import arrival_check
from hypercube_ems.core.trust.checks.demand import demand_checks
from hypercube_ems.core.trust.checks.service import service_checks

TODAY = Scenario("Today", (Unit("A", 1.0),), (CallType("all"),))


def checks_of(log, today=TODAY, is_matched=False):
    service = service_checks(log, today, is_matched)
    checks = [*demand_checks(log), arrival_check(log, (NIGHT, DAY)), *service]
    return {check.key: check for check in checks}


def verdicts(log, *keys, today=TODAY):
    checks = checks_of(log, today)
    return [checks[key].verdict for key in keys or checks]


def arrivals(per_hour, days=120, seed=0):
    return call_log(poisson_minutes(np.random.default_rng(seed), days, per_hour), days)


def served(log, service=None, travel_share=0.05, seed=0):
    """`service(rng, unit)` gives the minutes; by default exponential with a mean of 15."""
    rng = np.random.default_rng([seed, 1])
    unit = rng.integers(3, size=len(log.minute))
    minutes = service(rng, unit) if service else rng.exponential(15, len(unit))
    start = log.minute
    sent = dispatches(unit, start, start + travel_share * minutes, start + minutes)
    return replace(log, dispatches=sent)


def daily_wave(hours):
    return 1 + 0.6 * np.sin(2 * np.pi * hours / 24)


@pytest.mark.parametrize("stamped", [lambda log: log, to_the_minute])
def test_a_log_that_follows_the_model_is_seldom_faulted(stamped):
    found = [verdicts(stamped(served(arrivals(3, seed=n), seed=n))) for n in range(25)]
    assert np.mean(np.array(found) == "holds", axis=0).min() >= 0.92
    assert np.sum(np.array(found) == "fails") <= 1


def test_rounding_does_not_fault_a_city_with_two_calls_a_minute():
    log = to_the_minute(served(arrivals(lambda hours: 120 * daily_wave(hours), days=40)))
    assert verdicts(log, "poisson", "shape", "units") == ["holds"] * 3


def test_a_small_log_passes_nothing():
    for seed in range(10):
        assert set(verdicts(served(arrivals(0.5, days=5, seed=seed), seed=seed))) == {"too_few"}
    one_call = call_log(arrivals(1).minute[:1], 1)
    assert set(verdicts(served(one_call))) == {"too_few"}


@pytest.mark.parametrize(
    ("key", "shape"),
    [
        ("hour", daily_wave),
        ("weekday", lambda hours: np.where(hours // 24 % 7 == 5, 1.4, 1)),
        ("month", lambda hours: np.where(hours // 24 < 31, 1.3, 1)),
        ("days", lambda hours: np.random.default_rng(5).gamma(16, 1 / 16, 120)[hours // 24]),
    ],
)
def test_uneven_demand_is_blamed_on_its_own_cause(key, shape):
    checks = checks_of(arrivals(lambda hours: 4 * shape(hours)))
    assert [name for name, check in checks.items() if check.verdict == "fails"] == [key]
    assert checks[key].advice


def test_the_size_of_a_departure_is_measured():
    evidence = checks_of(arrivals(lambda hours: 10 * daily_wave(hours)))["hour"].evidence
    assert evidence.departure == pytest.approx(0.6 / np.sqrt(2), abs=0.02)


def test_a_huge_log_calls_a_slight_departure_trivial():
    log = arrivals(lambda hours: 60 + 2 * np.sin(2 * np.pi * hours / 24))
    log = served(log, lambda rng, unit: rng.gamma(1.1, 15 + 0.5 * unit))
    assert verdicts(log, "hour", "shape", "units") == ["trivial"] * 3
    assert not checks_of(log)["hour"].advice


@pytest.mark.parametrize("stamped", [lambda log: log, to_the_minute])
def test_calls_that_are_logged_twice_are_not_poisson(stamped):
    minutes = arrivals(3).minute
    echoes = np.minimum(minutes[::5] + 0.5, minutes[-1])
    check = checks_of(stamped(call_log(np.sort(np.append(minutes, echoes)), 120)))["poisson"]
    assert check.verdict == "fails"
    assert "call id" in check.advice


def test_booked_trips_at_night_are_not_poisson():
    log = arrivals(lambda hours: 20.0 * (hours % 24 >= 6), days=40)
    booked = 60 * log.observed_hours[log.observed_hours % 24 < 6, None] + [10.3, 30.3, 50.3]
    check = checks_of(call_log(np.sort(np.append(log.minute, booked)), 40))["poisson"]
    assert check.verdict == "fails"
    assert "Night" in check.finding
    assert check.details["by_period"]["Day"].verdict == "holds"


def test_regular_service_times_fail_and_shorten_the_waits():
    check = checks_of(served(arrivals(3), lambda rng, unit: rng.gamma(4, 15, len(unit))))["shape"]
    assert check.verdict == "fails"
    mean, spread = map(float, re.findall(r"([\d.]+) min", check.finding)[:2])
    assert (mean, spread) == pytest.approx((60, 30), abs=1)  # 4 × 15, and √4 × 15
    assert "0.6 times" in check.advice  # (1 + 0.5²) / 2


def test_a_slow_unit_is_named_unless_its_type_explains_it():
    log = served(arrivals(3), lambda rng, unit: rng.exponential(np.where(unit == 1, 60, 40)))
    check = checks_of(log)["units"]
    assert check.verdict == "fails"
    assert "most of all: E07" in check.finding
    sent = log.dispatches
    typed = replace(sent, unit_type=(sent.unit == 1).astype(int), unit_type_ids=("USB", "USA"))
    assert verdicts(replace(log, dispatches=typed), "units") == ["holds"]


def test_much_travel_fails_unless_service_times_follow_it():
    log = served(arrivals(3), travel_share=0.3)
    assert verdicts(log, "travel_share") == ["fails"]
    assert checks_of(log)["travel_share"].evidence.departure == pytest.approx(0.3)
    following = replace(TODAY, units=(Unit("A", 1.0, travel_in_service=5.0),))
    assert verdicts(log, "travel_share", today=following) == ["holds"]


def test_second_units_fail_unless_the_rule_sends_them():
    log = served(arrivals(3))
    log = replace(log, dispatches=replace(log.dispatches, call=log.dispatches.call // 2))
    assert verdicts(log, "one_unit") == ["fails"]
    double = replace(TODAY, call_types=(CallType("all", units_needed=2),))
    assert verdicts(log, "one_unit", today=double) == ["holds"]
    twice_the_work = replace(TODAY, call_types=(CallType("all", service_factor=2.0),))
    assert checks_of(log, twice_the_work, is_matched=True)["one_unit"].is_allowed_for
    assert not checks_of(log, TODAY, is_matched=True)["one_unit"].is_allowed_for


def test_what_the_log_lacks_is_unknown():
    log = arrivals(3)
    dates_only = replace(log, minute=log.minute // 1440 * 1440, has_clock=False)
    assert verdicts(dates_only, "hour", "poisson", "shape", "units") == ["unknown"] * 4
    assert verdicts(dates_only, "weekday", "month") == ["holds"] * 2
