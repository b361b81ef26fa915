from itertools import islice

import numpy as np
import pytest
from benchmarks import refit

from hypercube_ems.core.hypercube.approximate import correlation


@pytest.fixture(scope="module")
def references():
    return list(islice(refit.exact_references(large=False), 10))


def test_the_fit_recovers_the_constants_that_made_its_references(references):
    planted = refit.Constants(gain=1.3, saturation=0.4, overlap=1.0)
    assert refit.fit(refit.approximated(references[:3], planted)) == pytest.approx(
        planted, rel=0.02
    )
    assert (correlation.GAIN, correlation.SATURATION, correlation.OVERLAP) == refit.SHIPPED


def test_the_shipped_constants_beat_the_neutral_ones(references):
    shipped, neutral = (
        np.linalg.norm(refit.residuals(references, constants))
        for constants in (refit.SHIPPED, refit.NEUTRAL)
    )
    assert shipped < 0.8 * neutral


def test_the_services_that_are_reported_as_unseen_are_not_fitted(references, monkeypatch):
    fitted, reported = [], {}
    monkeypatch.setattr(refit, "exact_references", lambda large: iter(references))
    monkeypatch.setattr(refit, "fit", lambda seen: fitted.extend(seen) or refit.SHIPPED)
    monkeypatch.setattr(refit, "report", lambda title, cases, _: reported.update({title: cases}))
    refit.main(["--small", "4", "--large", "0", "--no-simulation"])
    unseen = reported["Not seen, against the exact model"]
    assert len(fitted) == len(unseen) == 4
    assert not set(map(id, fitted)) & set(map(id, unseen))
