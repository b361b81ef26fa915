"""Plans by period: their shifts, and the hypercube model's figures for them."""

from dataclasses import replace

import pytest
from support.simulated import DAY, NIGHT, line_study

from hypercube_ems import core
from hypercube_ems.core.errors import InputError
from hypercube_ems.core.parsing.shifts import with_shifts
from hypercube_ems.core.stored import decode, encode
from hypercube_ems.core.study.evaluation import evaluate_scenario
from hypercube_ems.core.study.modelling import Modelling
from hypercube_ems.core.week.period import Period
from hypercube_ems.core.week.shifts import Shift

MONDAY = Period("Monday", tuple(range(24)))


def test_periods_are_weighed_by_their_calls_and_hours():
    """Erlang's formula: one unit loses 1/2 of the calls, and two lose 1/5."""
    plan = (Shift(MONDAY, {"U0": "E", "U1": None}),)
    study = line_study("WW", rates=(1, 0), queue_capacity=0, plan=plan)
    study = replace(study, modelling=Modelling(hours="mean"))
    found = evaluate_scenario(study, study.scenario())
    served_on_monday, served_later = 1 / 7 * 0.5, 6 / 7 * 0.8
    served = served_on_monday + served_later
    assert found.overall.p_loss == pytest.approx(1 - served)
    assert found.coverage == pytest.approx(served_later)
    assert found.mean_travel == pytest.approx(10 * served_on_monday / served)
    assert found.reached_within([5, 11]) == pytest.approx([served_later, served])
    assert found.workload == pytest.approx([(0.5 + 6 * 0.4) / 7, 0.4])
    assert found.calls_per_day.sum() == pytest.approx(24 * served)
    assert found.busy_distribution[-1] == pytest.approx(1 - served)
    assert "plan by period" in found.notes[0]


def test_a_plan_is_never_ignored():
    study = line_study("WW", plan=(Shift(NIGHT, {"U0": "E", "U1": None}),))
    assert core.evaluate(study.system()).to_dict() == core.evaluate(study).to_dict()
    assert set(core.evaluate(study.system()).hour_table()["units_on_duty"]) == {1, 2}
    night = study.system(replace(study.scenario(), period="night"))
    assert [(unit.id, unit.site) for unit in night.units] == [("U0", "E")]


def test_the_first_shift_that_has_an_hour_holds():
    study = line_study(plan=(Shift(MONDAY, {}), Shift(DAY, {})))
    hours = [len(shift.period.hours) for shift in study.shifts(study.scenario())]
    assert hours == [24, 72, 72]


@pytest.mark.parametrize(
    ("sites", "message"), [({"U0": "Gone"}, "lacks: Gone"), ({"U0": None}, "Night.*no units")]
)
def test_bad_plans(sites, message):
    study = line_study(plan=(Shift(NIGHT, sites),))
    with pytest.raises(InputError, match=message):
        evaluate_scenario(study, study.scenario())


def test_a_plan_can_be_stored():
    scenario = line_study(plan=(Shift(NIGHT, {"U0": None}),)).scenario()
    assert decode(encode(scenario, {}, ""), {}.get) == scenario


def test_typed_shifts_overlap_and_keep_the_plan():
    study = line_study("WWW", plan=(Shift(MONDAY, {"U2": "E"}),))
    rows = [("u0, U1", "", "22", "6", ""), ("U1", "Mon", "0", "2", "e")]
    scenario = with_shifts(study, study.scenario(), rows)

    def stands(hour):
        shift = next(each for each in study.shifts(scenario) if hour in each.period.hours)
        return {unit.id: unit.site for unit in shift.on_duty(scenario.units)}

    assert stands(1) == {"U1": "E", "U2": "E"}
    assert stands(3) == {"U2": "E"}
    assert stands(12) == {"U0": "W", "U1": "W", "U2": "E"}
    assert stands(25) == {"U2": "W"}
    with pytest.raises(InputError, match="U7"):
        with_shifts(study, scenario, [("U7", "", "", "", "")])
