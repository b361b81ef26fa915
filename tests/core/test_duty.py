"""Hours on duty, and the edits of a fleet that must keep them. NIGHT is 00–12, DAY 12–24."""

from dataclasses import replace

import pytest
from support.simulated import DAY, NIGHT, line_study

from hypercube_ems.core.errors import InputError
from hypercube_ems.core.parsing.shifts import with_shifts
from hypercube_ems.core.study import edits
from hypercube_ems.core.study.duty import (
    hours_on_duty,
    plan_periods,
    relocates,
    shift_table,
    with_hours,
)
from hypercube_ems.core.week.period import Period
from hypercube_ems.core.week.shifts import Shift

WEEK, WEEKDAYS = tuple(range(168)), tuple(range(120))
STUDY = line_study("WWW")
TODAY, EAST = STUDY.scenario(), STUDY.sites[1]


def planned(*shifts, **changes):
    return replace(TODAY, plan=shifts, **changes)


def told(scenario):
    return {shift.period.name: shift.sites for shift in scenario.plan}


def sites(scenario):
    return [unit.site for unit in scenario.units]


def test_the_plan_has_one_shift_for_each_set_of_absent_units():
    scenario = with_hours(with_hours(TODAY, ["U0", "U1"], DAY.hours), ["U2"], WEEKDAYS)
    assert hours_on_duty(scenario) == {"U0": DAY.hours, "U1": DAY.hours, "U2": WEEKDAYS}
    assert told(scenario) == {
        "Mon–Fri 00:00–12:00": {"U0": None, "U1": None},
        "Sat–Sun 00:00–12:00": {"U0": None, "U1": None, "U2": None},
        "Sat–Sun 12:00–24:00": {"U2": None},
    }
    assert {shift.period.travel_factor for shift in scenario.plan} == {1}
    assert not relocates(scenario)
    assert told(with_hours(scenario, ["U0", "U1"], WEEK)) == {"Sat–Sun": {"U2": None}}
    assert with_hours(scenario, ["U0", "U1", "U2"], WEEK) == TODAY


def test_a_unit_needs_some_hours():
    with pytest.raises(InputError, match=r"U1 would never be on duty.*remove it"):
        with_hours(TODAY, ["U1"], ())


def test_relocations_and_their_names_are_kept():
    scenario = planned(Shift(NIGHT, {"U0": "E"}), Shift(DAY, {}))
    assert relocates(scenario)
    assert told(with_hours(scenario, ["U1"], DAY.hours)) == {
        "Night": {"U0": "E", "U1": None},
        "Day": {},
    }
    assert told(with_hours(scenario, ["U0"], WEEKDAYS)) == {
        "Mon–Fri 00:00–12:00": {"U0": "E"},
        "Sat–Sun": {"U0": None},
    }
    nights_only = with_hours(scenario, ["U0"], NIGHT.hours)
    assert (sites(nights_only)[0], told(nights_only)) == ("E", {"Day": {"U0": None}})


@pytest.mark.parametrize("hours", [WEEK, WEEKDAYS, DAY.hours])
def test_the_period_that_a_scenario_is_about_stays_known(hours):
    scenario = with_hours(planned(Shift(NIGHT, {"U0": None}), period="night"), ["U0"], hours)
    assert STUDY.period_of(scenario) == NIGHT
    assert hours_on_duty(scenario)["U0"] == hours


def test_a_new_shift_does_not_take_the_name_of_the_scenarios_period():
    saturday = Period("Sat–Sun", tuple(range(120, 144)))
    scenario = with_hours(replace(TODAY, period="Sat–Sun"), ["U0"], WEEKDAYS)
    assert replace(STUDY, periods=(saturday,)).period_of(scenario) == saturday


@pytest.mark.parametrize(
    ("by_day", "own", "place"), [({}, "W", "E"), ({"U0": "W"}, "W", "E"), ({"U0": "W"}, "E", "E")]
)
def test_a_move_keeps_the_hours_however_the_plan_names_the_unit(by_day, own, place):
    scenario = planned(Shift(NIGHT, {"U0": None}), Shift(DAY, by_day)).moved({"U0": own})
    assert not relocates(scenario)
    moved = edits.change_unit(STUDY, scenario, "U0", site=place)
    assert (sites(moved), told(moved)) == (["E", "W", "W"], {"Night": {"U0": None}})


def test_only_a_unit_that_changes_site_cannot_be_moved():
    scenario = planned(Shift(NIGHT, {"U0": "E", "U1": None, "U2": "W"}))
    with pytest.raises(InputError, match="U0 follows a plan by period"):
        edits.move_unit(STUDY, scenario, "U0", EAST)
    moved = edits.move_unit(STUDY, scenario, "U2", EAST)
    assert (sites(moved), told(moved)) == (["W", "W", "E"], {"Night": {"U0": "E", "U1": None}})
    fixed = edits.with_fixed_fleet(scenario, scenario.units)
    assert (sites(fixed), told(fixed)) == (["W", "W", "W"], {"Night": {"U1": None}})


def test_hours_follow_a_renamed_unit_and_go_with_a_removed_one():
    scenario = edits.change_unit(STUDY, planned(Shift(NIGHT, {"U0": None})), "U0", id="A")
    scenario = edits.retype_unit(STUDY, scenario, "A", "Moto")
    scenario = edits.add_unit(STUDY, scenario, "Moto", EAST, WEEKDAYS)
    assert hours_on_duty(scenario) == {"A": DAY.hours, "U1": WEEK, "U2": WEEK, "Moto 1": WEEKDAYS}
    assert told(edits.remove_units(scenario, ["A"])) == {"Sat–Sun": {"Moto 1": None}}
    assert edits.remove_units(scenario, ["A", "Moto 1"]).plan == ()


def test_a_new_type_must_be_allowed_wherever_the_unit_stands():
    study = replace(STUDY, sites=(STUDY.sites[0], replace(EAST, unit_types=("USB",))))
    with pytest.raises(InputError, match="“E” takes only"):
        edits.retype_unit(study, planned(Shift(NIGHT, {"U0": "E"})), "U0", "Moto")


def test_typed_shifts_give_the_same_plan_as_the_editor():
    rows = [("U0", "", "0", "12", ""), ("U0, U1", "Sat-Sun", "", "", ""), ("U1", "", "", "", "W")]
    afternoons = [hour for hour in WEEKDAYS if hour % 24 >= 12]
    assert with_shifts(STUDY, TODAY, rows) == with_hours(TODAY, ["U0"], afternoons)


def test_typed_shifts_may_take_a_unit_out_for_the_whole_week():
    assert hours_on_duty(with_shifts(STUDY, TODAY, [("U0", "", "", "", "")]))["U0"] == ()


def test_a_move_in_a_period_leaves_all_other_hours_as_they_were():
    scenario = planned(Shift(DAY, {"U0": EAST.id, "U1": None}))
    west, weekdays = STUDY.sites[0].id, Period("Weekdays", WEEKDAYS)

    def stands(plan, unit):
        return [sites.get(unit, west) for sites in shift_table(plan)]

    moved = edits.move_drawn_unit(STUDY, scenario, TODAY.units[1], EAST, weekdays)
    expected = [None if hour in DAY.hours else EAST.id if hour < 120 else west for hour in WEEK]
    assert stands(moved, "U1") == expected
    assert stands(moved, "U0") == stands(scenario, "U0")
    split = edits.move_drawn_unit(STUDY, scenario, TODAY.units[2], EAST, weekdays)
    assert stands(split, "U2") == [EAST.id] * 120 + [west] * 48
    assert stands(split, "U1") == stands(scenario, "U1")
    # With no period chosen, it leaves the site at which it is drawn.
    drawn = replace(TODAY.units[0], site=EAST.id)
    assert not relocates(edits.move_drawn_unit(STUDY, scenario, drawn, STUDY.sites[0], None))


def test_a_period_with_every_unit_at_home_can_still_be_stepped_to():
    scenario = planned(Shift(DAY, {"U0": EAST.id}), Shift(NIGHT, {}))
    assert plan_periods(edits.add_unit(STUDY, scenario, "", EAST), ()) == [NIGHT, DAY]
    assert plan_periods(planned(scenario.plan[0]), [Period("Weekdays", WEEKDAYS), NIGHT]) == [
        NIGHT,
        DAY,
    ]
