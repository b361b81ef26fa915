"""Every row of a dirty log is used rightly or accounted for."""

import json
from datetime import timedelta

import numpy as np
import pytest
from support.demand import EAST, START, WEST, four_days, read, sheet_rows, two_districts, write_csv

from hypercube_ems.core.errors import InputError
from hypercube_ems.core.notes import Rank, fact_of, of_rank
from hypercube_ems.core.stored import decode, encode

pytestmark = pytest.mark.usefixtures("qgis_app")

NOON = START + timedelta(hours=12)
METRES_PER_DEGREE_EAST = 95_170  # at 31.34° south


def run(folder, header, rows, **parameters):
    calls = write_csv(folder / "calls.csv", [header.split(), *rows])
    return read(DISTRICTS=two_districts(folder), CALLS=calls, TIME_FIELD="time", **parameters)


def counts(build):
    return np.bincount(build.demand.log.atom, minlength=2).tolist()


def test_every_row_is_accounted_for(tmp_path):
    rows = [
        (1, NOON, *WEST, "", "yes"),
        (1, NOON, "", "", "", "yes"),  # the second unit of that call
        (2, NOON, *EAST[::-1], "", "yes"),
        (3, NOON, -54.08 + 300 / METRES_PER_DEGREE_EAST, -31.34, "", "yes"),
        (4, NOON, -54.08 + 700 / METRES_PER_DEGREE_EAST, -31.34, "", "yes"),
        (5, NOON, 0, 0, "", "yes"),
        (6, NOON, 0, 0, "SAO JOSE ", "yes"),
        (7, NOON, "", "", "Atlantis", "yes"),
        (8, NOON, "n/a", "", "", "yes"),
        (9, "31/02/2024 10:00", *WEST, "", "yes"),
        (10, NOON, *WEST, "", "no"),
        (11, NOON, 5411, 313375, "", "yes"),
        (12, NOON, -54, 11, -31, "yes", 3375),
    ]
    build, findings = run(
        tmp_path,
        "id time x y district sent",
        rows,
        X_FIELD="x",
        Y_FIELD="y",
        CALL_ID_FIELD="id",
        CALL_DISTRICT_FIELD="district",
        CALL_FILTER="sent = 'yes'",
    )
    assert counts(build) == [3, 2]
    quality = {code: rows for *_, rows, code in sheet_rows(findings, "call_quality")}
    assert quality == {
        "inside": 2,
        "just_outside": 1,
        "swapped": 1,
        "by_name": 1,
        "same_call": 1,
        "filtered_out": 1,
        "far_off": 2,
        "unknown_district": 1,
        "zero_coordinates": 1,
        "no_position": 1,
        "extra_cells": 1,
    }
    assert sum(quality.values()) == findings.summary["rows_read"] == len(rows)
    assert findings.summary["calls_without_time"] == 1
    assert [(row, code) for row, _, code in sheet_rows(findings, "rejected_calls")] == [
        (6, "far_off"),
        (7, "zero_coordinates"),
        (9, "unknown_district"),
        (10, "no_position"),
        (13, "far_off"),
        (14, "extra_cells"),
    ]
    decisive = of_rank(findings.warnings, Rank.DECISIVE)
    assert "6 calls (54.5%) could not be placed on the map and were left out." in map(
        fact_of, decisive
    )
    assert any("1 call lay just outside" in warning for warning in findings.warnings)


def test_the_distance_outside_can_be_set(tmp_path):
    rows = [(NOON, *WEST), (NOON, -54.08 + 700 / METRES_PER_DEGREE_EAST, -31.34)]
    assert counts(run(tmp_path, "time x y", rows, OUTSIDE_METRES=690)[0]) == [1, 0]
    assert counts(run(tmp_path, "time x y", rows, OUTSIDE_METRES=710)[0]) == [1, 1]


def test_a_call_on_a_border_counts_once(tmp_path):
    rows = [(NOON, -54.10, -31.34), (NOON, -54.10, -31.35), (NOON, -54.12, -31.34)]
    _, findings = run(tmp_path, "time x y", rows, OUTSIDE_METRES=0)
    assert findings.summary["calls_placed"]["inside"] == findings.summary["calls_used"] == 3


def test_degrees_minutes_seconds_and_projected_coordinates(tmp_path):
    build, _ = run(tmp_path, "time x y", [(NOON, "54°05'24\"W", "31°20'15\"S")])
    assert counts(build) == [0, 1]
    assert build.crs.authid() == "EPSG:32721"
    x = 6378137 * np.radians(EAST[0])
    y = 6378137 * np.log(np.tan(np.pi / 4 + np.radians(EAST[1]) / 2))
    mercator, _ = run(tmp_path, "time x y", [(NOON, x, y)], CALLS_CRS="EPSG:3857")
    assert mercator.locations.xy[0] == pytest.approx(build.locations.xy[0], abs=0.01)


def test_district_names_in_place_of_coordinates(tmp_path):
    rows = [(when, "são josé" if x == WEST[0] else "CENTRO") for when, x, *_ in four_days()]
    build, _ = run(tmp_path, "time bairro", rows, CALL_DISTRICT_FIELD="bairro")
    assert counts(build) == [8, 4]
    assert np.isnan(build.demand.log.xy).all()
    assert len(np.unique(build.locations.xy, axis=0)) == 12


def test_rates_can_make_up_for_calls_with_no_position_and_use_stated_hours(tmp_path):
    rows = [call[:3] for call in four_days()] + [(NOON, 0, 0)] * 3 + [(NOON, 10, 10)]
    build, _ = run(tmp_path, "time x y", rows, COUNT_UNPLACED=True, HOURS_OBSERVED=100)
    assert build.demand.mean_rates[0] == pytest.approx([0.10, 0.05])


def test_an_id_that_is_used_again_on_another_day_is_another_call(tmp_path):
    rows = [(at % 3 + 1, *call[:3]) for at, call in enumerate(four_days())] * 2
    rows += [("", NOON, *WEST)] * 2
    assert counts(run(tmp_path, "id time x y", rows, CALL_ID_FIELD="id")[0]) == [10, 4]


def test_ids_that_start_again_each_day_do_not_join_an_evening_and_a_morning(tmp_path):
    hours = (20, 30, 60, 90, 119.9, 120.1)  # the last two are one call, across midnight
    rows = [(1, START + timedelta(hours=hour), *WEST) for hour in hours]
    assert counts(run(tmp_path, "id time x y", rows, CALL_ID_FIELD="id")[0]) == [5, 0]


def test_rows_that_look_like_one_call_are_pointed_out(tmp_path):
    _, findings = run(tmp_path, "time x y type", four_days() * 2)
    assert any(
        warning.startswith("12 rows of the log have the same time") for warning in findings.warnings
    )


def test_an_id_that_joins_distant_rows_is_pointed_out(tmp_path):
    rows = [(1, NOON, *WEST), (1, NOON, *EAST)]
    _, findings = run(tmp_path, "id time x y", rows, CALL_ID_FIELD="id")
    assert any("over 1 km" in warning for warning in findings.warnings)


@pytest.mark.parametrize(
    ("wanted", "calls", "hours"),
    [
        ("kind = 'rare' AND time >= '2024-03-18'", 2, 21 * 24),
        ("kind = 'rare' AND time IS NOT NULL", 2, 28 * 24),
        ("hour(time) IN (7, 8, 17, 18)", 28 * 4, 28 * 4),
        ("hour(time) >= 19 AND time < '2024-03-18 00:00'", 7 * 5, 7 * 5),
    ],
)
def test_a_filter_on_time_keeps_all_the_hours_that_it_picks(tmp_path, wanted, calls, hours):
    """Four weeks with a call every hour, of which two are rare."""
    rows = [
        (START + timedelta(hours=at + 0.5), *WEST, "rare" if at in (300, 400) else "usual")
        for at in range(28 * 24)
    ]
    summary = run(tmp_path, "time x y kind", rows, CALL_FILTER=wanted)[1].summary
    assert (summary["calls_used"], summary["hours_observed"]) == (calls, hours)


def test_calls_by_hour_and_weekday(tmp_path):
    rows = sheet_rows(run(tmp_path, "time x y type", four_days())[1], "calls_by_hour")
    assert rows[12:14] == [(12, 0, 0, 0, 0, None, None, None), (13, 1, 1, 1, 1, None, None, None)]


def test_ids_rounded_by_a_spreadsheet_are_refused(tmp_path):
    with pytest.raises(InputError, match="rounded the ids"):
        run(tmp_path, "id time x y", [("2.02403E+11", NOON, *WEST)], CALL_ID_FIELD="id")


@pytest.fixture
def stamped(tmp_path):
    rows = [
        ("A-77", "13/03/2024", "23:40", "23:46", "23:47", "23:55", "00:02", "USB 1", "USB", "b"),
        ("A-77", "13/03/2024", "23:40", "23:56", "23:59", "00:11", "00:56", "USA 1", "USA", "b"),
        ("A-78", "14/03/2024", "10:00", "10:02", "10:04", "09:10", "10:46", "usb 1", "usb", "a"),
        ("A-78", "14/03/2024", "10:00", "10:02", "10:04", "09:10", "10:46", "USB 1", "USB", "a"),
    ]
    return run(
        tmp_path,
        "id date time sent out there free unit kind type x y address",
        [(*row, *WEST, "Rua Sete 100") for row in rows],
        CALL_ID_FIELD="id",
        DATE_FIELD="date",
        DISPATCHED_FIELD="sent",
        EN_ROUTE_FIELD="out",
        ON_SCENE_FIELD="there",
        FREE_FIELD="free",
        UNIT_FIELD="unit",
        UNIT_TYPE_FIELD="kind",
        TYPE_FIELD="type",
    )


def test_stage_times_past_midnight_by_unit_and_type(stamped):
    build, findings = stamped
    overall = build.times.overall
    assert (overall.handling, overall.turnout, overall.travel, overall.service) == (4, 2, 10, 40)
    assert {unit: m.service for unit, m in build.times.by_unit.items()} == {
        "USA 1": 60,
        "USB 1": 30,
    }
    assert build.times.by_unit_type["USA"].turnout == 3
    assert build.times.by_call_type["b"].service == 38
    assert build.times.by_call_type["a"].travel is None
    assert findings.summary["calls_used"] == 2
    assert findings.summary["bad_stamps"] == {"sent": 0, "out": 0, "there": 2, "free": 0}


def test_the_stored_log_is_anonymous_and_survives_storing(stamped):
    demand, arrays = stamped[0].demand, {}
    text = json.dumps(encode(demand, arrays, "demand"))
    assert "Rua" not in text
    assert "A-77" not in text
    assert all(array.dtype.kind in "if" for array in arrays.values())
    log = decode(json.loads(text), arrays.__getitem__).log
    assert (log.xy % 10 == 0).all()
    assert np.abs(log.xy - stamped[0].locations.xy[0]).max() <= 5
    assert log.dispatches.call.tolist() == [0, 0, 1]
    last_day = demand.between(log.days[-1], log.days[-1]).log
    assert last_day.dispatches.call.tolist() == [0]
    assert last_day.dispatches.stamp("free") - last_day.minute == [46]


def test_very_long_services_are_pointed_out(tmp_path):
    rows = [(NOON, *WEST, "12:00", free) for free in ("12:30", "13:30", "22:00")]
    _, findings = run(
        tmp_path, "time x y sent free", rows, DISPATCHED_FIELD="sent", FREE_FIELD="free"
    )
    assert any("from 60.0 to 240.0 minutes" in warning for warning in findings.warnings)


def test_a_few_stale_stamps_do_not_move_the_means(tmp_path):
    """Calls two hours apart that take 2 minutes to handle and 50 to serve."""
    delays = {5: (470, 520), 10: (2, 420), 99: (2, 1000)}
    rows = []
    for at in range(100):
        when = START + timedelta(hours=2 * at)
        stamps = (when + timedelta(minutes=delay) for delay in delays.get(at, (2, 52)))
        rows.append((when, *WEST, *stamps, "USB 1"))
    fields = {"DISPATCHED_FIELD": "sent", "FREE_FIELD": "free", "UNIT_FIELD": "unit"}
    build, findings = run(tmp_path, "time x y sent free unit", rows, **fields)
    assert (build.times.overall.handling, build.times.overall.service) == (2, 50)
    warnings = " ".join(findings.warnings)
    assert "1 handling or turn-out time of over an hour was left out" in warnings
    assert "2 jobs were closed hours too late" in warnings


def test_dates_with_no_time(tmp_path):
    rows = [(f"{when:%d/%m/%Y}", x, y) for when, x, y, _ in four_days()]
    build, findings = run(tmp_path, "time x y", rows)
    assert findings.summary["calls_per_hour"] == pytest.approx(12 / 96)
    assert [period.name for period in build.periods] == ["Weekdays"]
    with pytest.raises(InputError, match="whole days"):
        run(tmp_path, "time x y", rows, PERIODS=["Day", "", 7, 19, ""])


def test_own_periods_and_a_shifted_clock(tmp_path):
    periods = ["Rush", "seg-sex", 10, "11:00", "1,25", "Peak", "", "", "", 1.1]
    build, _ = run(tmp_path, "time x y type", four_days(), PERIODS=periods, CLOCK_SHIFT_HOURS=-3)
    rush = build.periods[-1]
    assert (rush.hours, rush.travel_factor) == ((10, 34, 58, 82, 106), 1.25)
    assert build.demand.rates(rush).sum() == pytest.approx(1)
    assert build.periods[0].travel_factor == 1.1


@pytest.mark.parametrize(
    ("districts", "calls"), [("neighbourhoods.geojson", 3922), ("tracts.zip", 3908)]
)
def test_san_francisco(real_data, districts, calls):
    """The tracts leave out Treasure Island, which had 14 calls."""
    build, findings = read(
        DISTRICTS=real_data / "san-francisco" / districts,
        CALLS=real_data / "san-francisco" / "calls.csv",
        TIME_FIELD="received_timestamp",
        X_FIELD="longitude",
        Y_FIELD="latitude",
        CALL_FILTER="unit_type IN ('MEDIC', 'PRIVATE')",
        CALL_ID_FIELD="call_number",
        DISPATCHED_FIELD="dispatch_timestamp",
        FREE_FIELD="available_timestamp",
    )
    summary = findings.summary
    assert (summary["calls_used"], summary["calls_rejected"]) == (calls, 3922 - calls)
    assert summary["calls_per_hour"] == pytest.approx(calls / (12 * 24))
    assert build.times.overall.service == pytest.approx(60.3, abs=0.1)
