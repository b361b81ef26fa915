"""Rules that several parts need are written once."""

import re
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[1]
SOURCES = {
    path.relative_to(ROOT).as_posix(): path.read_text("utf-8")
    for layer in ("core", "plugin", "ui")
    for path in (ROOT / layer).rglob("*.py")
}


@pytest.mark.parametrize(
    ("pattern", "owners"),
    [
        pytest.param(
            r"\.(preferences|tiers|k_nearest|max_travel_minutes)\b",
            ("core/dispatch/", "core/parsing/system_file.py", "ui/fleet/rule_editor.py"),
            id="what a dispatch rule holds",
        ),
        pytest.param(
            r"(?<!kind\.)travel_factor [!=]= 1",  # a call type's factor always applies
            ("core/week/",),
            id="which period's travel factor prevails",
        ),
        pytest.param(
            r"\bsetup_multiples\(",
            ("core/demand/measured_times.py", "core/study/todays_fleet.py"),
            id="the fleet's times from the log",
        ),
        pytest.param(
            r"steady_state\b", ("core/weekly/", "core/hypercube/"), id="the one way to the figures"
        ),
        pytest.param(
            r"(?s)(study|modelling)_parameters\(\).*\bread_study\(",
            ("plugin/processing/study_inputs.py",),
            id="the study as the parameters model it",
        ),
        pytest.param(r"\bhypercube_arrays\b", ("core/study/tables.py",), id="the study's arrays"),
    ],
)
def test_only_its_owner_knows(pattern, owners):
    knowing = [name for name, text in SOURCES.items() if re.search(pattern, text)]
    assert knowing
    assert [name for name in knowing if not name.startswith(owners)] == []


@pytest.mark.parametrize(
    ("folder", "unknown"),
    [
        ("weekly", "study|planning|search|covering|simulation|trust"),
        ("hypercube", "study|week|weekly|planning|search|covering|simulation|trust"),
        ("dispatch", "study|week|hypercube|planning|search|covering|simulation|trust"),
        ("week", "study|hypercube|planning|search|covering|simulation|trust"),
        ("study", "planning|search|covering|simulation|trust"),
        ("planning", "search|covering|simulation|trust"),
        ("search", "covering"),
    ],
)
def test_a_folder_of_core_imports_none_that_builds_on_it(folder, unknown):
    def imported(name, text):
        dots = re.escape("." * name.count("/"))
        found = re.findall(rf"^from {dots}({unknown})\b", text, re.MULTILINE)
        # A scenario with move-up has no figures but the simulator's.
        return set(found) - ({"simulation"} if name == "core/study/evaluation.py" else set())

    inside = {name: text for name, text in SOURCES.items() if name.startswith(f"core/{folder}/")}
    inside.pop("core/weekly/stand_in.py", None)  # where the simulator stands in for the models
    assert inside
    assert {name: found for name, text in inside.items() if (found := imported(name, text))} == {}
