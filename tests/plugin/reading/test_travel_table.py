"""Travel times from elsewhere."""

import numpy as np
import pytest

from hypercube_ems.core.errors import InputError
from hypercube_ems.core.places import CallLocations
from hypercube_ems.core.progress import SILENT
from hypercube_ems.plugin.findings import Findings
from hypercube_ems.plugin.reading.travel_table import read_travel_table

SITES, ATOMS = ("Sé", "Luz"), ("1", "2", "3")
MINUTES = [[1.5, 3, 6], [6, 4.5, 1.5]]
WIDE = "site,1,2,3\nSé,1.5,3,6\nLuz,6,4.5,1.5\n"


def long(header, spell=str):
    pairs = [(s, a, m) for s, row in zip(SITES, MINUTES) for a, m in zip(ATOMS, row)]
    return "\n".join([header, *(f"{s},{a},{spell(m)}" for s, a, m in pairs)]) + "\n"


def read(folder, text, unit="auto", encoding="utf-8"):
    (folder / "times.csv").write_text(text, encoding=encoding)
    return read_travel_table(folder / "times.csv", SITES, ATOMS, unit, SILENT)


def travel(table, findings):
    """The atoms lie on a line, where the table's times mean 60 km/h."""
    calls = CallLocations(np.array([(1500.0, 0), (3000, 0), (6000, 0)]), np.arange(3), np.ones(3))
    return table.travel(np.array([(0.0, 0), (7500, 0)]), calls, findings, SILENT)


@pytest.mark.parametrize(
    "text",
    [
        WIDE,
        ",1,2,3\nSé,1.5,3,6\nLuz,6,4.5,1.5\n",
        "Tempos\n\nbase;3;9;2.0;1\nLUZ ;1,5;7;4,5;6\nse;6;7;3;1,5\nOther;1;1;1;1\n",
        "atom,Sé,Luz\n1,1.5,6\n2,3,4.5\n3,6,1.5\n",
        "fid,site,1,2,3\n1,Sé,1.5,3,6\n2,Luz,6,4.5,1.5\n",
        long("origin,destination,minutes"),
        long("a,b,c"),
        long("Origem,Destino,Tempo (s)", lambda minutes: 60 * minutes),
        long("FROM_ID,TO_ID,DURATION_H,DIST_KM", lambda minutes: f"{minutes / 60},99"),
        long("origin_id,destination_id,entry_cost,total_cost", lambda minutes: f"0,{minutes}"),
        long("from,to,time", lambda minutes: f"00:{int(minutes):02}:{int(minutes % 1 * 60):02}"),
    ],
    ids=["wide", "bare", "untidy", "turned", "fid", "long", "unnamed", "s", "h", "total", "clock"],
)
def test_layouts(tmp_path, text):
    np.testing.assert_allclose(read(tmp_path, text, encoding="cp1252").minutes, MINUTES)


def test_a_chosen_unit(tmp_path):
    assert read(tmp_path, WIDE, "hours").minutes[0, 0] == 90


def test_seconds_taken_for_minutes_are_noticed(tmp_path):
    table = read(tmp_path, long("from,to,time", lambda minutes: 60 * minutes))
    with pytest.raises(InputError, match=r"1\.0 km/h"):
        travel(table, Findings())


def test_times_between_atoms_are_estimated_unless_given(tmp_path):
    findings = Findings()
    assert travel(read(tmp_path, WIDE), findings).road_scene_minutes[0, 2] == pytest.approx(4.5)
    assert "straight lines at 60 km/h" in findings.warnings[-1]
    given = travel(read(tmp_path, WIDE + "1,0,7,8\n2,7,,9\n3,8,9,2\n"), Findings())
    np.testing.assert_allclose(given.road_scene_minutes, [[0.75, 7, 8], [7, 0.75, 9], [8, 9, 2]])


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (WIDE.replace("4.5", ""), "no time for 1 trip .*Luz → 2"),
        (WIDE.replace("4.5", "-1"), "Row 3 .* “-1” for Luz → 2"),
        (WIDE.replace("4.5", "far"), "“far”"),
        (WIDE + "Luz,6,9,1.5\n", "Row 4 .* “9”"),
        (long("origin,destination,dist_km"), "were not found among its columns"),
    ],
)
def test_faults_are_named(tmp_path, text, message):
    with pytest.raises(InputError, match=message):
        read(tmp_path, text)


def clock(minutes):
    return f"{int(minutes):02}:{int(minutes % 1 * 60):02}"


def numbered(text, header):
    """With R's column of row numbers."""
    return "\n".join([header, *(f"{at},{row}" for at, row in enumerate(text.split()[1:], 1))])


@pytest.mark.parametrize(
    "text",
    [
        long("origem,destino,tempo", clock),
        long("origem,destino,tempo (h)", lambda minutes: f"{clock(minutes)} min"),
        long("from,to,duration", lambda minutes: f"{minutes} mins"),
        long("from,to,duration", lambda minutes: f"{60 * minutes:.0f}s"),
        long("from,to,duration", lambda minutes: clock(minutes).replace(":", "'")),
        long("from,to,duration", lambda minutes: f"0 h {clock(minutes).replace(':', ' min ')} s"),
        long("from,to,duration", lambda minutes: f"PT{clock(minutes).replace(':', 'M')}S"),
        long("from,to,duration", lambda minutes: f"0 days 00:{clock(minutes)}"),
        long("from,to,time", lambda minutes: f"{clock(minutes)}:00"),
        numbered(long("-"), ",fromId,toId,travel_time"),
        numbered(long("-"), "fromId,toId,travel_time"),
        numbered(long("-"), ",a,b,c"),
        long("OriginID,DestinationID,DestinationRank,Total_TravelTime", lambda m: f"1,{m}"),
        "Tempos em segundos\nbase,1,2,3\nSé,90,180,360\nLuz,360,270,90\n",
    ],
    ids=lambda text: text.splitlines()[1],
)
def test_times_as_programs_and_people_write_them(tmp_path, text):
    np.testing.assert_allclose(travel(read(tmp_path, text), Findings()).road_minutes, MINUTES)


@pytest.mark.parametrize(
    ("header", "spell", "factor"),
    [
        ("from,to,seconds", lambda minutes: f'"{240 * minutes:,.0f}"', 4),
        ("from,to,seconds", lambda minutes: f"{720 * minutes:,.0f}".replace(",", "."), 12),
        ("from,to,minutes", lambda minutes: f"{minutes:.3f}", 1),
        ("from,to,time", lambda minutes: f"0:{2 * minutes:02.0f}", 2),
    ],
    ids=["some thousands", "all thousands", "three decimals", "hours and minutes"],
)
def test_the_speed_tells_two_readings_apart(tmp_path, header, spell, factor):
    minutes = travel(read(tmp_path, long(header, spell)), Findings()).road_minutes
    np.testing.assert_allclose(minutes, factor * np.array(MINUTES))


def test_the_speed_is_checked_whatever_unit_is_named(tmp_path):
    text, findings = long("from,to,minutes", lambda minutes: minutes / 1440), Findings()
    with pytest.raises(InputError, match=r"86,400\.0 km/h"):
        travel(read(tmp_path, text), findings)
    travel(read(tmp_path, text, "minutes"), findings)
    assert "86,400.0 km/h" in findings.warnings[0]


@pytest.mark.parametrize("value", ["0", "500"])
def test_a_trip_out_of_step_with_the_rest_is_named(tmp_path, value):
    findings = Findings()
    travel(read(tmp_path, WIDE.replace("4.5", value)), findings)
    assert f"Luz → 2 ({value}.0 min, 4.5 km)" in findings.warnings[0]
    assert "at 60 km/h" in findings.warnings[-1]


@pytest.mark.parametrize("value", ["9999", "999.0", "99", "1e9", "2147483647", "-1", "Inf", "NA"])
def test_no_route(tmp_path, value):
    with pytest.raises(InputError, match="Luz → 2, which stands for no route"):
        read(tmp_path, WIDE.replace("4.5", value))
    findings, between = Findings(), f"1,0,7,{value}\n2,7,,9\n3,8,9,2\n"
    scene = travel(read(tmp_path, WIDE + between), findings).road_scene_minutes
    assert scene[0, 1:] == pytest.approx([7, 4.5])
    assert "no route between two districts" in findings.warnings[-1]


@pytest.mark.parametrize(
    "text",
    [
        WIDE.replace("site", "Distância (km)"),
        "Distances in miles\n" + WIDE,
        WIDE.replace("4.5", "4.5 km"),
    ],
)
def test_distances_are_refused(tmp_path, text):
    with pytest.raises(InputError, match="holds distances"):
        read(tmp_path, text)
