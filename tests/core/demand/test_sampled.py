import numpy as np
import pytest

from hypercube_ems.core.demand.log import CallLog
from hypercube_ems.core.demand.observed import observe
from hypercube_ems.core.demand.sampled import days_covered


@pytest.mark.parametrize("is_in_order", [True, False])
@pytest.mark.parametrize(("gap_days", "tolerance"), [(0, 0.01), (180, 0.1)])
def test_the_days_of_a_log_are_told_from_runs_of_its_rows(is_in_order, gap_days, tolerance):
    rng = np.random.default_rng(0)
    minutes = rng.uniform(0, 180 * 1440, 100_000)
    minutes += 19_000 * 1440 + gap_days * 1440 * (minutes > 90 * 1440)
    rows = np.linspace(0, 99_000, 20).astype(int)[:, None] + np.arange(1000)
    sample = np.sort((np.sort(minutes) if is_in_order else minutes)[rows.ravel()])
    zeros = np.zeros(len(sample), dtype=int)
    log = CallLog(sample, zeros, zeros, np.zeros((len(sample), 2)), observe(sample, True).hours)
    assert days_covered(log, 5, False) == pytest.approx(180, rel=tolerance)
