import pickle
from dataclasses import replace

import numpy as np
import pytest
from support.simulated import NIGHT, line_study
from support.small_services import crew_shares, published_case, taking_one_of_each

from hypercube_ems import core
from hypercube_ems.core.errors import InputError
from hypercube_ems.core.week.shifts import Shift


def test_pairs_on_the_highway_go_while_both_units_are_free():
    found = core.evaluate(published_case("highway-double-dispatch"), "exact")
    states, shares = found.state_table(), crew_shares(pickle.loads(pickle.dumps(found)))
    for units, busy in {"1 + 2": (0, 0), "1": (0, 1), "2": (1, 0)}.items():
        when = (states["busy_1"] == busy[0]) & (states["busy_2"] == busy[1])
        assert shares["double", "1", units] == pytest.approx(states["chance"][when].sum())
    rates = found.system.rates[1]
    assert found.to_dict()["call_types"]["double"]["crews"][0] == {
        "units": ["1", "2"],
        "share": pytest.approx(shares["double", "1", "1 + 2"] * rates[:3].sum() / rates.sum()),
    }


def test_the_simulator_sends_the_same_pairs_and_triples():
    system = taking_one_of_each(308, most_units=6, capacities=(2,))
    exact = crew_shares(core.evaluate(system, "exact"))
    simulated = crew_shares(core.simulate(system, 40_000))
    assert {units.count("+") for _, _, units in exact} == {0, 1, 2}
    assert simulated.keys() <= exact.keys()
    busy = [key for key in exact if system.rates[system.type_index(key[0]), "ABC".index(key[1])]]
    assert [simulated.get(key, 0) for key in busy] == pytest.approx(
        [exact[key] for key in busy], abs=0.02
    )


def test_a_week_of_shifts_counts_each_unit_in_its_own_hours():
    """A unit is in just the crews that add up to its own share of the calls."""
    study = line_study("WEE", queue_capacity=1)
    today = study.scenario()
    kinds = (replace(today.call_types[0], units_needed=2),)
    plan = (Shift(NIGHT, {today.units[0].id: None}),)
    found = core.evaluate(study.system(replace(today, call_types=kinds, plan=plan)), "exact")
    system, shares = found.system, np.zeros(found.dispatch.shape[1:])
    for (_, atom, units), share in crew_shares(found).items():
        shares[system.atoms.index(atom), np.isin(system.unit_ids, units.split(" + "))] += share
    assert shares == pytest.approx(found.dispatch[0])
    assert found.unit_table(0)["unit_travel"] == pytest.approx(found.unit_travel)


def test_where_there_are_none_the_error_says_why():
    with pytest.raises(InputError, match="No call takes several"):
        core.evaluate(published_case("bage")).crew_table()
