"""A chain of two moves along a road of three places, all of whose calls are at the far end."""

from dataclasses import replace

import pytest

from hypercube_ems import core
from hypercube_ems.core.progress import SILENT
from hypercube_ems.core.search.recommendation import Case, by_fewer_moves
from hypercube_ems.core.study.from_system import study_of


@pytest.mark.parametrize(("tiers", "expected"), [(None, "CB"), ([["Y"], ["X"]], None)])
def test_one_move_replaces_a_chain_unless_the_types_matter(tiers, expected):
    calls = {"id": "any", "rates": [0, 0, 0.2], **({"tiers": tiers} if tiers else {})}
    units = [{"id": u, "type": u, "site": at, "service_rate": 1} for u, at in ("XA", "YB")]
    minutes = [[1 + 5 * abs(one - other) for one in range(3)] for other in range(3)]
    system = {"atoms": [*"ABC"], "travel_minutes": minutes, "units": units, "call_types": [calls]}
    study = study_of(core.load_system(system), None, {})
    scenarios = [study.scenario(), study.scenario().moved({"X": "B", "Y": "C"})]
    cases = [Case(each, core.evaluate(study.system(each))) for each in scenarios]
    found = core.optimize(study.system(), "mean_response", iterations=1)
    chain = replace(found, performance=cases[1].performance)
    simpler = by_fewer_moves(study, cases, chain, "exact", SILENT)
    assert (simpler and "".join(unit.site for unit in simpler.scenario.units)) == expected
