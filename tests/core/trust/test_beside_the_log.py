"""The log's figures against sums over its stamps, and gaps against logs whose truth is known."""

import gc
import weakref
from dataclasses import replace

import numpy as np
import pytest
from support import logged_town as town

from hypercube_ems.core.demand.demand import Demand
from hypercube_ems.core.study.evaluation import evaluate_scenario
from hypercube_ems.core.study.modelling import Modelling
from hypercube_ems.core.study.what_if import WhatIf
from hypercube_ems.core.trust.beside_the_log import beside_the_log, today_beside_the_log
from hypercube_ems.core.trust.observed_figures import observed_in


@pytest.fixture(scope="module")
def study():
    built = town.study_of(town.played_log(0, days=40))
    return replace(built, modelling=Modelling("mean", "atoms"))


def with_log(study, log):
    types = int(log.call_type.max()) + 1
    ids, today = tuple(map(str, range(types))), study.scenario()
    demand = Demand(ids, log.counts(types, 12) / len(log.observed_hours), log)
    kinds = tuple(replace(today.call_types[0], id=name) for name in ids)
    return replace(study, demand=demand).with_scenario(replace(today, call_types=kinds))


def answered_in(log, minutes):
    stamps = np.full(log.dispatches.stamps.shape, np.nan)
    stamps[:, 0], stamps[:, 2] = log.minute, log.minute + minutes
    return town.restamped(log, lambda _: stamps)


def beside(study, scenario=None):
    scenario = scenario or study.scenario()
    return beside_the_log(study, scenario, evaluate_scenario(study, scenario))


def test_the_figures_are_of_the_period_and_the_standard(study):
    log = study.demand.log
    minutes = log.dispatches.stamp("on_scene") - log.minute
    at_night = log.minute % 1440 < 360
    found = observed_in(study, WhatIf(6.0, period="Night").applied_to(study.scenario()))
    for figures, own in (
        (found.overall, minutes[at_night]),
        (found.by_atom()[3], minutes[at_night & (log.atom == 3)]),
    ):
        assert figures.calls == len(own)
        assert figures.values["coverage"] == pytest.approx(np.mean(own <= 6), abs=0.01)
        assert figures.values["mean_response"] == pytest.approx(own.mean())
        assert np.mean(own <= figures.values["p90_response"]) == pytest.approx(0.9, abs=0.04)


def test_types_without_a_standard_or_a_trip_are_left_out(study):
    log = study.demand.log
    kinds = np.arange(len(log.minute)) % 3
    typed = with_log(study, answered_in(replace(log, call_type=kinds), 5.0 + 10 * kinds))
    first, second, third = typed.scenario().call_types
    asked = (first, replace(second, standard_minutes=None), replace(third, at_base=True))
    found = observed_in(typed, replace(typed.scenario(), call_types=asked))
    assert found.overall.values["coverage"] == 1
    assert found.overall.values["mean_response"] == pytest.approx(10, abs=0.01)
    assert found.by_type[2].calls is None


@pytest.mark.parametrize(
    "change",
    [
        lambda log: replace(log, dispatches=None),
        lambda log: replace(log, has_clock=False),
        lambda log: replace(log, is_made_up=True),
        lambda log: answered_in(log, np.nan),
    ],
)
def test_some_logs_have_no_figures(study, change):
    changed = with_log(study, change(study.demand.log))
    assert observed_in(changed, changed.scenario()) is None


def test_they_are_worked_out_once_and_go_with_the_log(study):
    own = with_log(study, replace(study.demand.log))
    moved = own.scenario().moved({"Unit 1": town.STATIONS[1]})
    assert observed_in(own, moved) is observed_in(own, own.scenario())
    held = weakref.ref(observed_in(own, moved))
    del own
    gc.collect()
    gc.collect()
    assert held() is None


def test_only_the_baseline_as_it_is_gets_judged(study):
    today = study.scenario()
    found = beside(study)
    assert found.verdict == "misses"  # the trips took 1.5 min and 30% more than the roads say
    assert found.gaps[0].model > found.gaps[0].log + 0.1
    assert beside(study, WhatIf(6.0, period="Night").applied_to(today)).verdict == "misses"
    for other in (
        today.moved({"Unit 1": town.STATIONS[1]}),
        replace(today, units=today.units[:2]),
        WhatIf(demand_factor=1.2).applied_to(today),
    ):
        assert (beside(study, other).verdict, beside(study, other).gaps) == ("", [])
        again = today_beside_the_log(study, other, evaluate_scenario(study, other))
        assert again.gaps == found.gaps


def test_lost_calls_are_not_held_against_the_model(study):
    lossy = study.with_scenario(replace(study.scenario(), queue_capacity=0).with_standard(60))
    found = beside(lossy)
    assert found.today.coverage < 0.99
    assert found.pairs()[0].model == pytest.approx(1)
    assert found.atom_coverage()[0] == pytest.approx(1)
    assert found.is_adjusted


def test_a_type_with_no_arrivals_is_left_out_of_the_model_too(study):
    log = study.demand.log
    kinds = np.arange(len(log.minute)) % 2
    typed = with_log(study, answered_in(replace(log, call_type=kinds), np.where(kinds, np.nan, 5)))
    quick, slow = typed.scenario().call_types
    slowed = replace(typed.scenario(), call_types=(quick, replace(slow, setup_minutes=30)))
    found = beside(typed.with_scenario(slowed))
    assert [p.model for p in found.pairs()] == pytest.approx([p.model for p in found.pairs(0)])


def test_many_types_raise_no_false_alarm_and_hide_no_real_one(study):
    """Response times are drawn from the model's own distribution."""
    log = replace(study.demand.log, call_type=np.arange(len(study.demand.log.minute)) % 12)
    typed = with_log(study, log)
    model = evaluate_scenario(typed, typed.scenario())
    grid, rng = np.linspace(0, 120, 2401), np.random.default_rng(0)
    curves = [model.reached_within(grid, kind) for kind in range(12)]

    def gaps(delay=0.0):
        minutes = np.empty(len(log.minute))
        for kind, curve in enumerate(curves):
            own = log.call_type == kind
            minutes[own] = np.interp(rng.random(own.sum()), curve, grid)
        drawn = with_log(study, answered_in(log, minutes + delay))
        return beside_the_log(drawn, drawn.scenario(), model).gaps

    assert sum(bool(gaps()) for _ in range(40)) <= 5
    assert 7 in [gap.call_type for gap in gaps(6.0 * (log.call_type == 7))]
