from dataclasses import replace

import numpy as np
import pytest
from support.logged_town import DAY, NIGHT, call_log, played_log, poisson_minutes

from hypercube_ems.core.demand.demand import Demand
from hypercube_ems.core.privacy.made_up_log import made_up_log
from hypercube_ems.core.simulation.assumptions import Assumptions
from hypercube_ems.core.simulation.logged_stages import LoggedStages
from hypercube_ems.core.system import CallType


def commuters(seed):
    """Atom 0 calls by day and atom 1 by night. Atom 2 has one call, of a type of its own."""
    minutes = poisson_minutes(np.random.default_rng(seed), 28, 1.0)
    atom = np.where((minutes // 60 - 6) % 24 < 12, 0.0, 1.0)
    atom[100] = 2
    return replace(call_log(minutes, 28, atom), call_type=(atom == 2).astype(int))


def test_the_week_and_each_atoms_share_of_a_period_are_kept():
    log = commuters(0)
    made = made_up_log(log, 2)
    assert np.array_equal(made.week_counts(), log.week_counts())
    assert np.array_equal(made.counts(2, 3), log.counts(2, 3))
    rates = log.counts(2, 3) / len(log.observed_hours)
    for period in (DAY, NIGHT):
        old, new = (Demand(("a", "b"), rates, each).rates(period) for each in (log, made))
        assert new == pytest.approx(old, abs=0.02)


def test_a_lone_calls_hour_is_any_hour():
    same_half = []
    for log in map(commuters, range(60)):
        made = made_up_log(log, 2)
        old, new = (each.week_hours()[each.atom == 2][0] for each in (log, made))
        same_half.append(old % 24 // 12 == new % 24 // 12)
    assert 0.3 < np.mean(same_half) < 0.7


def test_calls_with_no_time_or_no_clock_stay_so():
    log = commuters(0)
    minute = np.append(log.minute[:-3] // 1440 * 1440, [np.nan] * 3)
    made = made_up_log(replace(log, minute=minute, has_clock=False), 2)
    assert np.isnan(made.minute[-3:]).all()
    assert not (made.minute[:-3] % 1440).any()


def test_stages_keep_their_means_and_spread_but_no_single_time():
    log, kinds = played_log(0, days=20), [CallType("all", setup_minutes=2)]
    old, new = (
        LoggedStages(each, Assumptions()).stages(kinds, what_if=False)[0].on_scene
        for each in (log, made_up_log(log, 1))
    )
    assert new.minutes == pytest.approx(old.minutes)
    assert new.variation == pytest.approx(old.variation, rel=0.02)
    assert len(new.logged) <= len(old.logged) / 5
    assert new.logged.max() < old.logged.max()
