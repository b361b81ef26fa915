"""With Windows' 32-bit default integers. `--narrow-integers` runs any other test that way."""

from types import SimpleNamespace

import numpy as np
import pytest
from support.narrow_integers import narrow, run_narrowly


@pytest.mark.parametrize(
    ("expression", "bits"),
    [
        ("np.arange(3)", 32),
        ("np.array([1, 2]) * 3 + 1", 32),
        ("np.zeros(2, int)", 32),
        ("np.ones(2).astype(int)", 32),
        ("np.ones(2, bool).cumsum()", 32),
        ("np.ones(2, np.int16).sum()", 32),
        ("np.ones(2, bool) * 3", 32),
        ("np.where(np.ones(2, bool), 1, 0)", 32),
        ("np.array([2**40])", 64),
        ("np.arange(3).astype(np.int64) * 3", 64),
        ("np.bincount([0, 1]).cumsum()", 64),
        ("np.flatnonzero([1]) + np.arange(1)", 64),
    ],
)
def test_the_widths_are_those_of_windows(expression, bits):
    names = {"np": np}
    run_narrowly(f"result = {expression}", names)
    assert 8 * names["result"].itemsize == bits


def service(units, call_types, **more):
    fleet = [{"id": str(at), "service_rate": 1, "site": "A"} for at in range(units)]
    content = {"atoms": ["A"], "units": fleet, "call_types": call_types, **more}
    return narrow("core.parsing.system_file").system_from_json(content)


def test_eighteen_units_with_three_priorities_have_the_figures_of_their_queue():
    """9,880 words of the queue × 2¹⁸ states of the fleet make keys beyond 2³¹."""
    units, room, load = 18, 37, 0.9 * 18
    in_order = [[str(at) for at in range(units)]]
    calls = [
        {"id": level, "priority": level, "rates": [load / 3], "preferences": in_order}
        for level in (1, 2, 3)
    ]
    found = narrow("core").evaluate(service(units, calls, queue_capacity=room), "exact")
    chances = np.cumprod([1, *(load / min(n, units) for n in range(1, units + room + 1))])
    chances /= chances.sum()  # M/M/c/K
    assert found.overall.p_loss == pytest.approx(chances[-1], rel=1e-5)
    assert found.workload.sum() == pytest.approx(load * (1 - chances[-1]))


def test_a_capacity_beyond_32_bits_is_no_limit():
    core = narrow("core")
    system = service(
        2,
        [{"id": "call", "rates": [0.1], "standard_minutes": 5}],
        sites=["A", "B"],
        travel_minutes=[[1]],
        site_travel_minutes=[[9], [1]],
    )
    roomy = core.Constraints(capacity={"A": 0, "B": 3 * 10**9})
    assert set(core.optimize(system, iterations=2, constraints=roomy).sites.values()) == {"B"}
    plan = core.locate(system, iterations=2, prove=False, constraints=roomy)
    assert set(plan.sites.values()) == {"B"}


def test_the_size_of_a_program_with_very_many_sites():
    group = SimpleNamespace(allowed=np.ones(50_000, bool), move_costs=np.zeros(1))
    problem = SimpleNamespace(aims=(), groups=[group])
    assert narrow("core.covering.milp.formulation").entries(problem) == 2 * 50_000**2


def test_pairs_of_nodes_stay_apart_in_a_large_network():
    """In 32 bits, the keys tail × nodes + head of these two arcs would be equal."""
    tail, head = np.array([[1, 2**15 + 1], [5, 5]], np.int32)
    arcs = narrow("core.roads.graph").Arcs.fastest(2**17, tail, head, np.ones(2))
    assert arcs.find(tail, head).tolist() == [0, 1]


def test_time_stamps_after_2038():
    cells = narrow("core.parsing.cells").text_column(["2040-01-01 00:01", "2208988920"])
    parts = narrow("core.parsing.stamps").split_stamps("time", cells)
    received = narrow("core.demand.timeline").read_timeline(parts, None, {}).received
    assert (received - 25_567 * 1440).tolist() == [1, 2]
