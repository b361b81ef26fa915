from dataclasses import replace

import pytest
from support.logged_town import played_log, study_of

from hypercube_ems.core.covering.periods import Cut, cut_week
from hypercube_ems.core.simulation.assumptions import ONE_STAGE, Assumptions
from hypercube_ems.core.simulation.scenarios import inputs_of
from hypercube_ems.core.week.period import Period, week_hours
from hypercube_ems.core.week.shifts import Shift


def daily(name, start, length, factor):
    return Period(name, week_hours(range(7), start, length), factor)


def test_the_simulator_and_the_covering_models_have_the_same_roads():
    """The shortest period prevails, and of equals the later. A plan has no say in the roads."""
    periods = (daily("Day", 6, 12, 1.2), daily("School", 7, 2, 1.4), daily("Rush", 8, 2, 1.6))
    study = replace(study_of(played_log(0, days=7)), periods=periods)
    scenario = replace(study.scenario(), plan=(Shift(daily("Works", 9, 2, 2.0), {}),))
    expected = [*[1] * 6, 1.2, 1.4, 1.6, 1.6, *[1.2] * 8, *[1] * 6]

    (simulated,) = inputs_of(study, [scenario], Assumptions(times=ONE_STAGE))
    assert simulated.road_factors.tolist() == pytest.approx(expected * 7)
    hourly = cut_week(study, scenario, Cut(1))
    assert [shift.period.travel_factor for shift in hourly] == pytest.approx(expected)
