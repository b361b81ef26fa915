from support.simulated import line_study

from hypercube_ems.core.naming import short_site_names, unit_mentions, unit_names
from hypercube_ems.core.study import edits
from hypercube_ems.core.system import Unit


def test_only_numbered_units_are_named_after_their_sites_and_no_two_alike():
    stands = [
        ("Unit 1", "Hill"),
        ("Unit 2", "Port"),
        ("Unit 3", "Port"),
        ("Unit 4", "Port (A)"),
        ("Unit 5", "USB 3"),
        ("USB 3", "Hill"),
        ("Unit 6", None),
        ("6", "Hill"),
        ("7", "Hill"),
        ("New unit 1", "Bay"),
    ]
    units = [Unit(name, 1.0, site) for name, site in stands]
    expected = ["Hill", "Port (B)", "Port (C)", "Port (A)", "USB 3 (A)", "USB 3", "Unit 6"]
    assert list(unit_names(units).values()) == [*expected, "6", "Unit 7", "Bay"]
    mentions = unit_mentions(units)
    assert (mentions["Unit 1"], mentions["USB 3"]) == ("the unit at Hill", "USB 3")
    assert mentions["7"] == "Unit 7"


def test_a_name_that_a_user_gave_stays_but_is_not_passed_on():
    study = line_study("W")
    renamed = edits.change_unit(study, study.scenario(), "U0", id="Unit 7")
    east = study.sites[1]
    units = edits.add_unit(study, renamed, "", east).units
    assert unit_names(units) == {"Unit 7": "Unit 7", "Unit 1": east.id}


def test_a_shared_beginning_is_dropped_only_if_the_rest_is_unmistakable():
    ids = [f"Fire Station #{n}" for n in range(1, 11)]
    odd = ["Fire Station #11 - Headquarters", "Fire Station #1 - Annex", "Airport"]
    short = short_site_names([*ids, *odd])
    assert [short[name] for name in (*ids[:2], *odd)] == [ids[0], "#2", "#11", *odd[1:]]
    for kept in (ids[:4], [f"Site {n}" for n in range(20)]):
        assert list(short_site_names(kept).values()) == kept
