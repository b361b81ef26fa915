import heapq

import numpy as np
import pytest

from hypercube_ems.core.demand.demand import Demand
from hypercube_ems.core.demand.log import STAGES, CallLog, Dispatches
from hypercube_ems.core.demand.measured_times import measure_times


@pytest.mark.parametrize(
    ("units", "load", "has_free", "tolerance"),
    [(1, 0.6, True, 0.1), (4, 0.6, True, 0.1), (4, 0.4, False, 0.3)],
)
def test_handling_leaves_out_the_wait_for_a_free_unit(units, load, has_free, tolerance):
    """A first-come queue whose calls take 2 minutes to handle, on average."""
    generator, count = np.random.default_rng(0), 4000
    received = generator.exponential(60 / units / load, count).cumsum()
    stamps, free_at = np.full((count, len(STAGES)), np.nan), [0.0] * units
    for call, ready in enumerate(received + generator.uniform(1, 3, count)):
        stamps[call, 0] = max(ready, heapq.heappop(free_at))
        stamps[call, -1] = stamps[call, 0] + generator.exponential(60)
        heapq.heappush(free_at, stamps[call, -1])
    if not has_free:
        stamps[:, -1] = np.nan
    none = np.zeros(count, dtype=int)
    sent = Dispatches(np.arange(count), none - 1, none - 1, stamps)
    log = CallLog(received, none, none, np.zeros((count, 2)), np.arange(1), sent)
    assert (stamps[:, 0] - received).mean() > 3.5
    handling = measure_times(Demand(("all",), np.ones((1, 1)), log)).overall.handling
    assert handling == pytest.approx(2, abs=tolerance)
