import pytest

from hypercube_ems.core.parsing.fleets import parse_units
from hypercube_ems.core.study.todays_fleet import numbered_units, with_samu_rule
from hypercube_ems.core.system import CallType


@pytest.mark.parametrize(
    ("text", "types"),
    [
        ("3", ["", "", ""]),
        ("2,0", ["", ""]),
        ("0", []),
        ("", []),
        ("Nenhuma", []),
        ("sem viatura", []),
        ("none", []),
        ("uma USA e duas USB", ["USA", "USB", "USB"]),
        ("USA, USB, USB", ["USA", "USB", "USB"]),
        ("1 USA + 2 USB", ["USA", "USB", "USB"]),
        ("1 USA e 2 USB", ["USA", "USB", "USB"]),
        ("1USA,2USB", ["USA", "USB", "USB"]),
        ("2 x USB", ["USB", "USB"]),
        ("2xUSB", ["USB", "USB"]),
        ("USA: 1; USB: 2", ["USA", "USB", "USB"]),
        ("USB x2", ["USB", "USB"]),
        ("USB 02, USB-03", ["USB", "USB"]),
        ("medical  car", ["medical car"]),
    ],
)
def test_units_as_people_write_them(text, types):
    assert parse_units(text) == types


@pytest.mark.parametrize("text", ["1.5", "1,5", "-2", "1000", "2 USB 1 USA", "USB 2"])
def test_unclear_units_are_not_guessed(text):
    assert parse_units(text) is None


def test_units_are_numbered_within_their_type_however_it_is_spelled():
    units = numbered_units([("a", "USB"), ("a", "USA"), ("b", "usb"), ("b", "")], 1.0)
    assert [(unit.id, unit.type) for unit in units] == [
        ("USB 1", "USB"),
        ("USA 1", "USA"),
        ("USB 2", "USB"),
        ("Unit 1", ""),
    ]


def test_the_usual_rule_needs_every_name_to_be_plain():
    calls = [CallType("Básica"), CallType("AVANÇADA")]
    basic, advanced = with_samu_rule(calls, ["USB", "USA"])
    assert (advanced.rule.tiers, advanced.priority) == ((("USA",), ("USB",)), 1)
    assert (basic.rule.tiers, basic.priority) == ((("USB",),), 2)
    assert with_samu_rule(calls, ["USB", "USA", "Moto"]) is None
    assert with_samu_rule([*calls, CallType("Transfer")], ["USB", "USA"]) is None
