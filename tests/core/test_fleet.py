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
        ("USB 01 e 02", ["USB", "USB"]),
        ("USB 01/02", ["USB", "USB"]),
        ("USB-1, 2 e USA-1", ["USB", "USB", "USA"]),
        ("USB 1 e 2", ["USB", "USB"]),
        ("USB 10, USB 11", ["USB", "USB"]),
        ("USB 01 a 03", ["USB", "USB", "USB"]),
        ("USB01 USA01", ["USB", "USA"]),
        ("USB nº 2", ["USB"]),
        ("2 USB 1 USA", ["USB", "USB", "USA"]),
        ("USA USB", ["USA", "USB"]),
        ("USA-USB", ["USA", "USB"]),
        ("01 USA & 02 USBs", ["USA", "USB", "USB"]),
        ("1 USA - 2 USB.", ["USA", "USB", "USB"]),
        ("una USA y dos USB", ["USA", "USB", "USB"]),
        ("02 (duas) USB", ["USB", "USB"]),
        ("3 (1 USA E 2 USB)", ["USA", "USB", "USB"]),
        ("sete", [""] * 7),
        ("2 ambulâncias USB", ["USB", "USB"]),
        ("1 básica e 1 avançada", ["básica", "avançada"]),
        ("medical  car", ["medical car"]),
    ],
)
def test_units_as_people_write_them(text, types):
    assert parse_units(text) == types


@pytest.mark.parametrize(
    "text",
    [
        *("1.5", "1,5", "-2", "1000", "USB 2", "USA 1, USB 2", "USB - 2", "1/2", "USA, 2", "24h"),
        *("2ª USB", "USA ou USB", "USB?", "1 USB (reserva)", "USB 01, USB 01", "4 (1 USA, 2 USB)"),
        *("2 USB 01", "desativada", "12A", "USB A e B", "vinte USB", "USB duas"),
    ],
)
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
