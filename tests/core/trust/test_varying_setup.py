"""A set-up time that varies is a mixture of fixed ones, in every engine."""

from dataclasses import replace

import numpy as np
import pytest
from support.logged_town import played_log, study_of

from hypercube_ems import core

MULTIPLES = (0.2, 0.7, 2.1)


def street(spread, **setup):
    system = study_of(played_log(0, days=10, per_hour=3)).system()
    travel = replace(system.travel, spread=spread, fixed_minutes=1.0)
    return replace(system, travel=travel, call_types=(replace(system.call_types[0], **setup),))


@pytest.mark.parametrize("method", ["exact", "approximate"])
@pytest.mark.parametrize("spread", [0.0, 0.3])
def test_the_models_give_the_mean_of_the_fixed_cases(method, spread):
    mixed = core.evaluate(street(spread, setup_minutes=4, setup_multiples=MULTIPLES), method)
    fixed = [core.evaluate(street(spread, setup_minutes=4 * m), method) for m in MULTIPLES]
    assert mixed.overall.p_wait > 0.1
    by_atom = np.mean([each.calls.coverage for each in fixed], axis=0)
    assert mixed.calls.coverage == pytest.approx(by_atom, abs=2e-4)
    curve = np.mean([each.reached_within([3, 8, 20]) for each in fixed], axis=0)
    assert mixed.reached_within([3, 8, 20]) == pytest.approx(curve, abs=2e-3)
    assert mixed.mean_response == pytest.approx(np.mean([each.mean_response for each in fixed]))


def test_the_simulator_agrees():
    system = street(0.3, setup_minutes=4, setup_multiples=MULTIPLES)
    simulated, modelled = core.simulate(system, 40_000), core.evaluate(system)
    assert simulated.reached_within([4, 8]) == pytest.approx(
        modelled.reached_within([4, 8]), abs=0.02
    )
