import json
from dataclasses import replace

import pytest
from support.small_services import CASES, one_atom, published_case

from hypercube_ems import core
from hypercube_ems.core.errors import InputError, OverloadError
from hypercube_ems.core.input_checks import check_load

BAGE = (CASES / "bage.json").read_text(encoding="utf-8")


def changed(folder, changes):
    """`changes` maps a path such as "units/0/id" to a new value, or to ... to remove it."""
    content = json.loads(BAGE)
    for path, value in changes.items():
        *parents, last = (int(part) if part.isdigit() else part for part in path.split("/"))
        holder = content
        for part in parents:
            holder = holder[part]
        if value is ...:
            del holder[last]
        else:
            holder[last] = value
    (folder / "system.json").write_text(json.dumps(content))
    return folder / "system.json"


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252"])
def test_any_encoding(encoding, tmp_path):
    text = json.dumps(json.loads(BAGE), ensure_ascii=False, indent=1).replace("\n", "\r\n")
    (tmp_path / "a.json").write_bytes(text.encode(encoding))
    system = core.load_system(tmp_path / "a.json")
    assert (system.name, system.units) == ("SAMU Bagé, peak hours", published_case("bage").units)


def test_optional_keys(tmp_path):
    changes = {
        "_comment": "ignored",
        "sites": ["1", "North"],
        "site_travel_minutes": [[4, 10, 12], [1, 2, 3]],
        "travel_spread": 0.3,
        "queue_capacity": None,
        "units/0/site": "North",
        "units/1/site": 1,
        "call_types/0/standard_minutes": 8,
        "call_types/0/setup_minutes": 1.5,
        "call_types/0/k_nearest": 2,
        "call_types/0/max_travel_minutes": 11,
    }
    system = core.load_system(changed(tmp_path, changes))
    kind = system.call_types[0]
    assert system.unit_minutes[:2].tolist() == [[1, 2, 3], [4, 10, 12]]
    assert (system.travel.spread, system.queue_capacity) == (0.3, None)
    assert (kind.standard_minutes, kind.setup_minutes) == (8, 1.5)
    assert (kind.rule.k_nearest, kind.rule.max_travel_minutes) == (2, 11)


@pytest.mark.parametrize(
    ("path", "value", "message"),
    [
        ("travel_minutes/1", [9, 4], r"travel_minutes\[2\] has 2 entries, but needs 3"),
        ("travel_minutes/1/2", -1, "from “2” to “3” is -1"),
        ("travel_minutes/1/2", None, r"travel_minutes\[2\]\[3\] must be a number"),
        ("call_types/1/rates/2", -0.1, "“basic” in district “3” is -0.1"),
        ("call_types/1/rates/2", "0,1", r"“basic”\].rates\[3\] must be a number"),
        ("call_types/1/rates/2", float("nan"), r"rates\[3\] must be a number"),
        ("call_types/1/preferences/0", ["2", "9"], "district “1” names the unknown unit “9”"),
        ("call_types/1/preferences/0", ["2", ["3", "2"]], "unit “2” twice"),
        ("call_types/1/preferences/1", [], "No unit may serve the call type “basic” .*“2”"),
        ("call_types/1/tiers", [["basik"]], "“basik”, which no unit has"),
        ("call_types/1/priority", 1.5, "priority must be a whole number"),
        ("call_types/1/units_needed", 0, "at least one unit"),
        ("call_types/1/at_base", True, "Unit “1” .* at-base service rate"),
        ("call_types/1/prority", 2, "prority is unknown.*: priority"),
        ("units/1/service_rate", ..., r"units\[“2”\].service_rate is missing"),
        ("units/1/service_rate", 0, "unit “2” must be above zero"),
        ("units/1/site", "7", "“2” stands at “7”"),
        ("units/1/site", ..., "“2” has no site"),
        ("units/1/id", "1", "Two units have the id “1”"),
        ("units/1/travel_in_service", 40, "unit “2” .* less than that service time"),
        ("units/1", "2", r"units\[2\] must be an object"),
        ("units", [], "no units"),
        ("queue_capacity", -1, "capacity is negative"),
        ("sites", ["1"], "site_travel_minutes is missing"),
        ("format", 2, "Update the plugin"),
    ],
)
def test_a_bad_entry_is_named(path, value, message, tmp_path):
    with pytest.raises(InputError, match=f"(?s)system.json.*{message}"):
        core.load_system(changed(tmp_path, {path: value}))


def test_a_type_in_another_spelling_is_not_left_off_the_tiers(tmp_path):
    tiers = {"call_types/1/preferences": ..., "call_types/1/tiers": [["basic"]]}
    with pytest.raises(InputError, match="“2” has the type “Basic ”"):
        core.load_system(changed(tmp_path, {**tiers, "units/1/type": "Basic "}))


def test_several_bad_entries_are_named_together(tmp_path):
    with pytest.raises(InputError, match=r"(?s)“advanced” in district “1”.*unit “3”"):
        core.load_system(changed(tmp_path, {"call_types/0/rates/0": -1, "units/2/service_rate": 0}))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "not valid JSON"),
        ('{"atoms": [1,\n2 3]}', "line 2, column 3"),
        ("[]", "must be an object"),
        ('{"atoms": [], "atoms": []}', "“atoms” is given twice"),
        (None, "cannot be opened"),
    ],
)
def test_a_file_that_is_no_system(text, message, tmp_path):
    if text is not None:
        (tmp_path / "a.json").write_text(text)
    with pytest.raises(InputError, match=message):
        core.load_system(tmp_path / "a.json")


def test_overload_of_a_set_of_units_that_no_single_list_names():
    def service(rate):
        return one_atom("abcd", [(rate, 1, ["ab"]), (rate, 1, ["bc"]), (0.1, 1, ["abcd"])], None)

    check_load(service(1.49))
    check_load(replace(service(9), queue_capacity=5))
    for rate in (1.5, 1.51):
        with pytest.raises(OverloadError, match=r"3.00 an hour.\s+.*T0, T1.*: U0, U1, U2\."):
            check_load(service(rate))
