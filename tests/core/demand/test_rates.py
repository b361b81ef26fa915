"""Hours observed and rates by period, on Poisson logs whose truth is known."""

from datetime import date

import numpy as np
import pytest

from hypercube_ems.core.demand.demand import Demand
from hypercube_ems.core.demand.log import CallLog, hour_of_week
from hypercube_ems.core.demand.observed import observe
from hypercube_ems.core.errors import InputError
from hypercube_ems.core.parsing.periods import with_own_periods
from hypercube_ems.core.week.period import Period, describe_hours
from hypercube_ems.core.week.usual_periods import peak_hours

MONDAY = 24 * (date(2024, 1, 1) - date(1970, 1, 1)).days
DAYTIME = Period("Day", tuple(hour for hour in range(168) if 8 <= hour % 24 < 20))


def hours_of(days):
    return MONDAY + (24 * np.array(days)[:, None] + np.arange(24)).ravel()


def poisson_minutes(hours, rate, seed=0):
    generator = np.random.default_rng(seed)
    daily = 1 + 0.6 * np.sin((hours % 24 - 9) * np.pi / 12)
    starts = np.repeat(hours, generator.poisson(rate * daily))
    return 60 * (starts + generator.random(len(starts)))


@pytest.mark.parametrize("rate", [0.05, 0.3, 3, 50])
def test_quiet_times_are_not_gaps(rate):
    for seed in range(10):
        seen = observe(poisson_minutes(hours_of(range(120)), rate, seed))
        assert seen.gaps == []
        assert len(seen.hours) == pytest.approx(120 * 24, rel=0.05 if rate < 0.1 else 0.01)


@pytest.mark.parametrize(
    ("days", "rate"),
    [
        ([*range(20), *range(50, 60)], 0.5),
        (range(0, 360, 36), 0.8),
        (range(0, 100, 2), 0.4),
        ([day for day in range(56) if day % 7 < 5], 5),
    ],
)
@pytest.mark.parametrize("has_clock", [True, False])
def test_missing_and_sampled_days(days, rate, has_clock):
    minutes = poisson_minutes(hours_of(days), rate)
    seen = observe(minutes if has_clock else minutes // 1440 * 1440, has_clock)
    assert seen.hours.tolist() == hours_of(days).tolist()


def test_an_outage_and_a_log_that_starts_and_ends_in_mid_day():
    hours = np.delete(hours_of(range(14)), range(105, 113))[14:-9]
    assert observe(poisson_minutes(hours, 14)).hours.tolist() == hours.tolist()


@pytest.mark.parametrize(("start", "end", "step"), [(19, 31, 60), (8, 10, 6), (7, 19, 20)])
def test_a_log_of_one_shift_covers_only_that_shift(start, end, step):
    minutes = 60.0 * MONDAY + np.arange(60 * start, 60 * end, step)
    assert (observe(minutes).hours - MONDAY).tolist() == list(range(start, end))


def test_a_log_of_daytime_only():
    hours = hours_of(range(30))
    hours = hours[np.isin(hour_of_week(hours), DAYTIME.hours)]
    seen = observe(poisson_minutes(hours, 2))
    assert (seen.hours.tolist(), seen.gaps) == (hours.tolist(), [])


@pytest.mark.parametrize("clock", [(3, 9, 15, 21), (3, 13, 21), (10,), range(1, 13)])
@pytest.mark.parametrize("days", [5, 22, 200])
def test_a_regular_log_or_a_12_hour_clock_covers_whole_days(clock, days):
    hours = hours_of(range(days))
    assert observe(60.0 * hours[np.isin(hours % 24, clock)]).hours.tolist() == hours.tolist()


def test_a_mistyped_year_adds_no_hours():
    minutes = poisson_minutes(hours_of(range(30)), 0.5)
    minutes[:2] += np.array([-10, 50]) * 365 * 1440
    assert observe(minutes).hours.tolist() == hours_of(range(30)).tolist()


def demand_of(week_rates, weeks=8):
    """From true rates by hour of the week × atom."""
    hours, atoms = hours_of(range(7 * weeks)), week_rates.shape[1]
    calls = np.random.default_rng(0).poisson(week_rates[hour_of_week(hours)]).ravel()
    hour, atom = np.divmod(np.repeat(np.arange(len(calls)), calls), atoms)
    log = CallLog(60.0 * hours[hour], atom, 0 * atom, np.zeros((len(atom), 2)), hours)
    return Demand(("all",), log.counts(1, atoms) / len(hours), log)


def test_chance_does_not_move_demand_between_atoms():
    demand = demand_of(np.full((168, 200), 0.02))
    short = Period("Short", tuple(range(10, 168, 24)))
    inside = np.isin(demand.log.week_hours(), short.hours)
    raw = np.bincount(demand.log.atom[inside], minlength=200) / 56
    rates = demand.rates(short)[0]
    assert rates.sum() == pytest.approx(raw.sum())
    assert np.abs(rates - 0.02).mean() < np.abs(raw - 0.02).mean() / 3


def test_a_real_shift_between_day_and_night_is_kept():
    by_day = np.isin(np.arange(168), DAYTIME.hours)[:, None]
    demand = demand_of(np.where(by_day, [2, 0.2, 0.2], [0.2, 1, 1]))
    assert demand.rates(DAYTIME)[0] == pytest.approx([2, 0.2, 0.2], rel=0.15)


def test_a_range_of_days_and_calls_with_no_time():
    minutes = 60.0 * MONDAY + np.array([10, 20, 30, 1500, np.nan, np.nan])
    atom = np.array([0, 0, 1, 1, 0, 1])
    log = CallLog(minutes, atom, 0 * atom, np.zeros((6, 2)), hours_of([0, 1]))
    demand = Demand(("all",), np.array([[3, 3]]) / 48, log)
    first = demand.between(date(2024, 1, 1), date(2024, 1, 1))
    assert first.mean_rates[0] == pytest.approx([2 * 1.5 / 24, 1.5 / 24])
    assert demand.rates(Period("First hour", (0,))).sum() == pytest.approx(3 * 1.5)
    with pytest.raises(InputError, match="covers no hour"):
        demand.rates(Period("Sunday", (160,)))
    with pytest.raises(InputError, match="2024-01-01 to 2024-01-02"):
        demand.between(date(2025, 1, 1), date(2025, 1, 2))


@pytest.mark.parametrize(("days", "text"), [(7, "Mon–Sun"), (5, "Mon–Fri")])
def test_the_suggested_peak(days, text):
    week = np.ones((7, 24))
    week[:days, 17:21] = 4
    assert describe_hours(peak_hours(demand_of(week.reshape(168, 1)).log)) == f"{text} 17:00–21:00"


def test_own_periods_add_up_and_run_past_midnight():
    rows = [("Late", "Sun", "22", "2", ""), ("late", "1, quarta-feira", "5h", "06:00", "1,5")]
    assert with_own_periods([], rows) == (Period("Late", (0, 1, 5, 53, 166, 167), 1.5),)


@pytest.mark.parametrize(
    "row",
    [
        ("", "", "1", "2", ""),
        ("A", "Xmas", "", "", ""),
        ("A", "", "7:30", "9", ""),
        ("A", "", "", "", "0"),
    ],
)
def test_unreadable_periods_are_refused(row):
    with pytest.raises(InputError, match="period"):
        with_own_periods([], [row])
