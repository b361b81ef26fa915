from dataclasses import replace

import numpy as np
import pytest
from support.small_services import one_atom

from hypercube_ems import core
from hypercube_ems.core.scatter import SCORES, Scatter
from hypercube_ems.core.travel import Travel


def queue_of_two():
    """M/M/2 at one erlang: a third of the calls wait, for an exponential hour."""
    return one_atom("aa", [(1.0, 1, [])], None)


WAIT_VARIANCE = 60**2 * (2 / 3 - 1 / 9)


@pytest.mark.parametrize("method", ["exact", "approximate"])
def test_the_waits_of_erlangs_delay_system(method):
    found = core.evaluate(queue_of_two(), method)
    assert found.response_sd() == pytest.approx(WAIT_VARIANCE**0.5, rel=1e-3)


@pytest.mark.parametrize("scatter", [None, Scatter(1.0, 40.0, 0.0, tuple(SCORES))])
def test_the_variances_of_set_up_wait_and_trip_add_up(scatter):
    """The scatter is the lognormal too, but for its tails beyond three deviations."""
    system = queue_of_two()
    kind = replace(
        system.call_types[0],
        setup_minutes=40.0,
        setup_multiples=(0.5, 1.5),
        travel_factor=2.0,
        scatter=scatter,
    )
    minutes = np.full((1, 1), 40.0)
    system = replace(system, call_types=(kind,), travel=Travel(minutes, minutes, spread=0.4))
    expected = (WAIT_VARIANCE + 20**2 + 80**2 * np.expm1(0.4**2)) ** 0.5
    assert core.evaluate(system).response_sd() == pytest.approx(expected, rel=0.005)


def test_types_are_pooled_over_the_calls_that_are_served():
    """Half of the one type is lost, and three quarters of the other: 2 calls to 3 are served."""
    system = one_atom("ab", [(1.0, 1, ["a"]), (3.0, 1, ["b"])], 0)
    slow = replace(system.call_types[1], setup_minutes=10.0)
    figures = core.evaluate(replace(system, call_types=(system.call_types[0], slow))).to_dict()
    assert figures["response_sd"] == pytest.approx(10 * (0.4 * 0.6) ** 0.5)
    assert figures["call_types"]["T1"]["response_sd"] == pytest.approx(0, abs=1e-6)


def test_it_is_unknown_without_travel_times():
    assert core.evaluate(replace(queue_of_two(), travel=None)).to_dict()["response_sd"] is None
