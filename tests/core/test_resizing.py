"""More or fewer units, in a town of three islands, where the right places follow from counting."""

from collections import Counter
from dataclasses import replace

import numpy as np

from hypercube_ems import core
from hypercube_ems.core.study.from_system import study_of
from hypercube_ems.core.study.resizing import with_count

FAR = 60


def islands(sites):
    """A has six times the calls of B, and C has none."""
    system = core.load_system(
        {
            "atoms": [*"ABC"],
            "travel_minutes": (1 + FAR * (1 - np.eye(3))).tolist(),
            "units": [{"id": f"U{n}", "site": at, "service_rate": 2} for n, at in enumerate(sites)],
            "call_types": [{"id": "any", "rates": [6, 1, 0]}],
        }
    )
    study = study_of(system, None, {})
    return replace(study, sites=tuple(replace(site, is_station=True) for site in study.sites))


def test_new_units_go_where_calls_are_likeliest_to_find_nobody():
    study = islands("C")
    larger = with_count(study, study.scenario(), "", 8)
    # Each unit is busy 7/16 of the time, so the nth on an island saves rate x (7/16)^(n - 1):
    # 6, 2.6, 1.15, 0.50, 0.22 on A, and 1, 0.44, 0.19 on B.
    assert "".join(unit.site for unit in larger.units) == "CAAABABA"


def test_the_least_useful_units_go_first_and_pinned_ones_last():
    study = islands("CCABBAAA")
    today = study.scenario()
    assert Counter(u.site for u in with_count(study, today, "", 6).units) == {"A": 4, "B": 2}
    pinned = replace(today, units=(replace(today.units[0], pinned=True), *today.units[1:]))
    assert with_count(study, pinned, "", 1).units == pinned.units[:1]
