"""Places whose true change is known, in made-up runs."""

from types import SimpleNamespace

import numpy as np
import pytest
from scipy.stats import t

from hypercube_ems.core.chance import chance_margin, clear_change


def simulated(runs):
    """Runs × places, as the simulator gives their mean."""
    rests = [SimpleNamespace(mean=np.delete(runs, at, 0).mean(0)) for at in range(len(runs))]
    return SimpleNamespace(mean=runs.mean(0), without_each_run=rests)


def test_only_the_places_that_really_lose_are_named():
    rng, truth = np.random.default_rng(0), np.repeat([-0.1, 0.0, 0.1], [3, 200, 3])
    same_calls = rng.normal(0.8, 0.3, (20, len(truth)))
    changes = truth + rng.normal(0, 0.05, same_calls.shape)
    before, after = simulated(same_calls), simulated(same_calls + changes)
    assert (after.mean - before.mean <= -0.01).sum() > 20
    found = clear_change(before, after, lambda each: each.mean)
    assert np.sign(found).tolist() == np.sign(truth).tolist()
    paired = t.ppf(0.975, 19) * changes[:, 0].std(ddof=1) / np.sqrt(20)
    assert chance_margin(before, after, lambda each: each.mean[0]) == pytest.approx(paired)
