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
        "1710342240000000000",
        "1.71034224e+09",
        "/Date(1710342240000)/",
        "2025961440",  # SAS
        "2025961440000",  # Stata
        "13929721440",  # SPSS
        "2024 Mar 13 03:04:00 PM",
        "13-MAR-24 03.04.00.000000000 PM AMERICA/SAO_PAULO",
        "13/03/24 15:04:00,000000000 -03:00",
        "Mar 13 2024  3:04PM",
        "Mar 13 2024  3:04:00:000PM",
        "2024-03-13-15.04.00.000000",
        "13MAR2024:15:04:00",
        "13mar2024 15:04:00",
        "Wed Mar 13 15:04:00 BRT 2024",
        "Wed Mar 13 15:04:00 2024",
        "Wed Mar 13 2024 15:04:00 GMT-0300 (Horário Padrão de Brasília)",
        "Wed, 13 Mar 2024 15:04:00 -0300",
        "2024-03-13T15:04-03:00[America/Sao_Paulo]",
        "2024-03-13 15:04:00 -03",
        "(03/13/24 15:04:00)",
        "quarta-feira, 13 de março de 2024 às 15:04",
        "miércoles, 13 de marzo del 2024, a las 3:04 p. m.",
        "March 13th, 2024 at 3:04 PM",
        "13. 3. 2024 15:04 hs",
        "13/03/2024 1504",
        "15:04 13/03/2024",
        '="13/03/2024 15:04"',
        "2024年3月13日 15:04",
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
    with pytest.raises(InputError, match=r"“01/02/2024”.*Order of dates"):
        moments("01/02/2024", "02/02/2024")
    assert moments("01/02/2024", order="day_first") == [datetime(2024, 2, 1)]
    assert moments("01/02/2024", order="month_first") == [datetime(2024, 1, 2)]


def test_a_short_year_in_front_is_not_taken_for_the_day():
    texts = [f"24-03-{day}" for day in range(10, 20)]
    with pytest.raises(InputError, match="Order of dates"):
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


def beside_dates(times, dates=None, **stages):
    dates = parts(*(dates or [f"{13 + at}/03/2024" for at in range(len(times))]))
    return read_timeline(parts(*times), dates, {k: parts(*v) for k, v in stages.items()})


@pytest.mark.parametrize(
    "times",
    [
        "0016|0905|1430",
        "16|905|1430",
        "16.0|905.0|1430.0",
        "1600|90500|143000",
        "0.16|9.05|14.3",
        "00,16|09,05|14,30",
        "0.266667|9.083333|14.5",
        "0h16|9h05min|14H 30M 0S",
        "00.16.00|09.05.00|14.30.00",
        "12:16a|9:05 a.m.|2:30 PM",
        "0 days 00:16:00|PT09H05M00S|14:30 hs",
        "2024-06-10 00:16|2024-06-10 09:05|2024-06-10 14:30",
        "01/02/2025 00:16|01/02/2025 09:05|01/02/2025 14:30",
    ],
)
def test_times_beside_their_dates(times):
    first = (datetime(2024, 3, 13) - datetime(1970, 1, 1)) / timedelta(minutes=1)
    found = beside_dates(times.split("|")).received - first
    assert found == pytest.approx([16, 1440 + 545, 2880 + 870], abs=0.001)


@pytest.mark.parametrize("times", ["0|9|14", "0h|9h|14h", "12 AM|9am|2 p.m."])
def test_the_hour_alone_is_a_time_but_no_start_for_stamps(times):
    assert (beside_dates(times.split("|")).received % 1440).tolist() == [0, 540, 840]
    with pytest.raises(InputError, match="only the hour"):
        beside_dates(times.split("|"), free=["15:00"] * 3)


@pytest.mark.parametrize(
    "free", ["0040|1030|1530", "2024-06-10 0:40|2024-06-10 10:30|2024-06-10 15:30"]
)
def test_stamps_come_in_the_forms_of_times(free):
    line = beside_dates(["2350", "0930", "1430"], free=free.split("|"))
    assert (line.stamps[:, -1] - line.received).tolist() == [50, 60, 60]


@pytest.mark.parametrize("dates", ["20240304|20240313", "04032024|13032024", "4032024|3132024"])
def test_dates_without_marks(dates):
    month = 4 if dates[0] == "4" else 3
    assert moments(*dates.split("|")) == [datetime(2024, month, 7 - month), datetime(2024, 3, 13)]


@pytest.mark.parametrize("times", ["morning|night|night", "1275|890|1199", "3680|52199|86100"])
def test_unreadable_times_are_not_passed_over_for_their_dates(times):
    with pytest.raises(InputError, match="cannot be read as a time of day"):
        beside_dates(times.split("|"))


def test_serial_dates_and_parts_of_a_day_are_not_taken_for_other_numbers():
    line = beside_dates(["0.25", "0.5", "0.75"], free=["45364.3125", "0", "45366.8125"])
    np.testing.assert_equal(line.received % 1440, [360, 720, 1080])
    np.testing.assert_equal(line.stamps[:, -1] - line.received, [90, np.nan, 90])


def test_dates_that_are_mostly_empty_are_called_so():
    with pytest.raises(InputError, match=r"empty in 66\.7%"):
        beside_dates(["1:00", "2:00", "3:00"], ["13/03/2024", "", ""])


def test_times_without_dates_ask_for_the_date_field():
    with pytest.raises(InputError, match="Date, if apart from the time"):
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
