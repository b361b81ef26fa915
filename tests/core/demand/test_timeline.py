from datetime import datetime, timedelta

import numpy as np
import pytest

from hypercube_ems.core.demand.log import STAGES
from hypercube_ems.core.demand.timeline import read_timeline
from hypercube_ems.core.errors import InputError
from hypercube_ems.core.parsing.cells import parse_number, text_column
from hypercube_ems.core.parsing.stamps import split_stamps


def parts(*texts):
    return split_stamps("when", text_column(texts))


def moments(*texts, order="auto"):
    minutes = read_timeline(parts(*texts), None, {}, order).received
    start = datetime(1970, 1, 1)
    return [None if np.isnan(m) else start + timedelta(seconds=round(60 * m)) for m in minutes]


@pytest.mark.parametrize(
    "text",
    [
        "2024-03-13 15:04",
        "2024-03-13T15:04:00.000-03:00",
        "2024/3/13 15:04:00+00",
        "2024-03-13 15:04:00.000000 UTC",
        "13/03/2024 15:04:00",
        "13.03.24 15.04",
        "13-3-2024 às 15h04",
        "13/03/2024, 15:04",
        "3/13/2024 3:04 PM",
        "3/13/24 3:04:00\u202fp.m.",
        "13-MAR-24 03.04.00.000000 PM",
        "13 de março de 2024 15:04",
        "Wednesday, March 13, 2024 3:04 pm",
        "qua 13/mar/2024 15:04",
        "20240313150400",
        "20240313T1504",
        "45364.627777778",
        "45364,627777778",
        "1710342240",
        "1710342240000",
    ],
)
def test_forms_of_one_moment(text):
    assert moments(text) == [datetime(2024, 3, 13, 15, 4)]


def test_twelve_o_clock():
    hours = [when.hour for when in moments("3/13/2024 12:10 AM", "3/13/2024 12:10 PM")]
    assert hours == [0, 12]


def test_one_telling_date_decides_the_whole_column():
    assert moments("01/02/2024", "13/02/2024")[0] == datetime(2024, 2, 1)
    assert moments("01/02/2024", "01/13/2024")[0] == datetime(2024, 1, 2)


def test_ambiguous_dates_are_asked_about():
    with pytest.raises(InputError, match=r"“01/02/2024”.*DATE_ORDER"):
        moments("01/02/2024", "02/02/2024")
    assert moments("01/02/2024", order="day_first") == [datetime(2024, 2, 1)]
    assert moments("01/02/2024", order="month_first") == [datetime(2024, 1, 2)]


def test_a_short_year_in_front_is_not_taken_for_the_day():
    texts = [f"24-03-{day}" for day in range(10, 20)]
    with pytest.raises(InputError, match="DATE_ORDER"):
        moments(*texts)
    assert moments(*texts, order="year_first")[0] == datetime(2024, 3, 10)


def test_contradictory_orders_are_refused():
    with pytest.raises(InputError, match="“02/14/2024”"):
        moments("13/02/2024", "15/02/2024", "02/14/2024")
    with pytest.raises(InputError, match="“13/02/2024”"):
        moments("13/02/2024", "01/02/2024", order="month_first")


def test_dates_that_a_spreadsheet_half_converted_are_refused():
    texts = [f"2024-{day:02}-03" if day <= 12 else f"{day}/03/2024" for day in range(1, 31)]
    with pytest.raises(InputError, match="exchanged day and month"):
        moments(*texts)


@pytest.mark.parametrize(
    "bad", ["", "soon", "2024-02-30 10:00", "2024-03-13 25:00", "1900-01-01 00:00", "2024-03-13"]
)
def test_a_bad_value_is_unknown(bad):
    assert moments("2024-03-13 10:00", "2024-03-13 11:00", bad)[2] is None


def test_times_without_dates_ask_for_the_date_field():
    with pytest.raises(InputError, match="DATE_FIELD"):
        moments("10:00", "11:00")


@pytest.mark.parametrize(
    ("stamps", "expected"),
    [
        ("23:46 23:47 23:58 00:00 00:01 00:02", [6, 7, 18, 20, 21, 22]),
        ("23:46 23:47 03:00 00:10 00:20 00:30", [6, 7, None, 30, 40, 50]),
        ("23:46 23:58 23:47 00:10 00:20 00:30", [6, None, None, 30, 40, 50]),
        ("23:39 23:47 - ? 00:20 00:30", [None, 7, None, None, 40, 50]),
    ],
)
@pytest.mark.parametrize("dated", [False, True])
def test_stamps_run_past_midnight_and_those_out_of_order_are_dropped(stamps, expected, dated):
    texts = [f"2024-03-{13 + (t < '12')} {t}" if dated else t for t in stamps.split()]
    stages = {stage: parts(text, "10:30") for stage, text in zip(STAGES, texts)}
    line = read_timeline(parts("23:40", "10:00"), parts("13/03/2024", "13/03/2024"), stages)
    np.testing.assert_equal(line.stamps[0] - line.received[0], np.array(expected, dtype=float))


def test_midnight_as_a_placeholder_and_durations_are_not_taken_for_times():
    received = parts(*(f"2024-03-13 {hour}:10" for hour in range(24)))
    free = parts(*(f"{hour}:50" if hour < 18 else "00:00" for hour in range(24)))
    line = read_timeline(received, None, {"on_scene": parts(*["00:07:00"] * 24), "free": free})
    assert np.isnan(line.stamps[:, STAGES.index("on_scene")]).all()
    np.testing.assert_equal(line.stamps[:, -1] - line.received, [40] * 18 + [np.nan] * 6)


@pytest.mark.parametrize(
    ("text", "value"),
    [("-31,3375", -31.3375), ("1.234,5", 1234.5), ("1,234.5", 1234.5), ("6.500.000", 6.5e6)],
)
def test_numbers(text, value):
    assert parse_number(text) == value
