import sys
import threading
import time

import numpy as np
import pytest
from benchmarks._covering_instances import city, malp_instance, or_library
from benchmarks._systems import random_city
from scipy import optimize
from support import covering_by_hand as by_hand
from support.marks import needs_solver

from hypercube_ems import core
from hypercube_ems.core.covering.common_problem import Group, Problem, Room
from hypercube_ems.core.covering.milp import child as worker
from hypercube_ems.core.covering.milp import process as solver
from hypercube_ems.core.covering.moves import replace_base
from hypercube_ems.core.covering.placement import Placement
from hypercube_ems.core.covering.request_to_problem import build, counts_of

CITY = random_city(4, 60, sites=40)


@pytest.fixture
def children(monkeypatch):
    """Sends even tiny programs to the second Python, and lists those started."""
    started, launch = [], solver._launch
    monkeypatch.setattr(solver, "_TINY_ENTRIES", 0)
    monkeypatch.setattr(solver, "_launch", lambda path: started.append(launch(path)) or started[-1])
    return started


def best_by_enumeration(system, minutes):
    reach, rates = system.travel.minutes <= minutes, system.rates[0]
    pairs = np.unique((reach[:, None] | reach).reshape(-1, len(rates)), axis=0)
    return max(((pair | pairs) @ rates).max() for pair in pairs)


@needs_solver
def test_a_second_python_is_found_when_the_executable_is_qgis(children, monkeypatch, tmp_path):
    monkeypatch.setattr(sys, "executable", str(tmp_path / "qgis-bin.exe"))
    found = core.locate(CITY, threshold=3, seconds=60, iterations=5)
    assert found.status == "optimal"
    assert found.objective == pytest.approx(best_by_enumeration(CITY, 3))
    assert [child.poll() is not None for child in children] == [True]


@needs_solver
def test_with_no_working_python_small_programs_are_solved_here(children, monkeypatch, tmp_path):
    monkeypatch.setattr(solver, "interpreters", lambda: [str(tmp_path / "gone"), "/bin/true"])
    assert core.locate(CITY, threshold=3, iterations=5).status == "optimal"
    monkeypatch.setattr(solver, "_FALLBACK_ENTRIES", 0)
    found = core.locate(CITY, threshold=3, iterations=5)
    assert found.status == "no_bound"
    assert "No Python program was found" in found.notes[-1]


@needs_solver
def test_without_milp_the_search_answers_and_claims_nothing(monkeypatch):
    monkeypatch.delattr(optimize, "milp")
    found = core.locate(CITY, threshold=3, iterations=100).to_dict()
    assert found["objective"] == pytest.approx(best_by_enumeration(CITY, 3))
    assert (found["status"], found["gap"], found["bound"]) == ("no_bound", None, None)
    assert "no integer solver" in found["notes"][-1]


@pytest.mark.parametrize(("error", "status"), [(0.5, "no_bound"), (1.05, "bounded")])
@needs_solver
def test_only_a_bound_that_the_plan_meets_makes_it_optimal(monkeypatch, error, status):
    solve = worker.solve
    monkeypatch.setattr(
        worker, "solve", lambda task: {"least": error * solve(task)["least"], "values": []}
    )
    found = core.locate(CITY, threshold=3, iterations=100)
    assert found.status == status
    assert status == "no_bound" or found.gap == pytest.approx(1 - 1 / error)


@needs_solver
def test_cancel_ends_the_solver_while_other_threads_keep_running(children):
    stop, caught = threading.Event(), []

    def work():
        progress, system = core.Progress(is_cancelled=stop.is_set), malp_instance(300, 6, 15, 1.0)
        with pytest.raises(core.Cancelled) as error:
            core.locate(system, "malp1", seconds=600, iterations=1, progress=progress)
        caught.append(error)

    thread = threading.Thread(target=work)
    thread.start()
    while not children and thread.is_alive():
        time.sleep(0.05)
    time.sleep(2)
    assert children[0].poll() is None
    stop.set()
    thread.join(30)
    assert caught
    assert all(child.poll() is not None for child in children)


def test_a_run_with_iterations_repeats():
    runs = [core.locate(CITY, "mexclp", 3, seed=3, iterations=30, prove=False) for _ in range(2)]
    assert runs[0].to_dict() == runs[1].to_dict()


def test_no_time_at_all_still_gives_a_plan_within_the_limits():
    case = by_hand.instance("fleet_ict", 1)
    found = core.locate(case.system, seconds=0, **case.arguments())
    plan = by_hand.stands_of(case, found.sites_by_period)
    assert found.objective == pytest.approx(by_hand.objective(case, plan))


@pytest.mark.parametrize("model", ["lr_mexclp_ict", "relocation", "p_median", "malp2"])
def test_a_move_gains_at_least_what_the_search_expects(model):
    request = city(model, 200, 120, (2, 5), 3, side_km=6 if model == "relocation" else 20)
    problem = build(request)
    placement = Placement(problem, counts_of(problem, request.today))
    for step in range(30):
        move = placement.best_move(step % len(problem.groups), whole=False)
        before = placement.score()
        if move is not None:
            placement.move(step % len(problem.groups), *move[1:])
            after = placement.score()
            assert after == Placement(problem, placement.counts).score()
            mended = 10 * problem.scale * (before.breaches - after.breaches)
            assert after.merit - before.merit + mended >= move[0] - 1e-9 * problem.scale


@needs_solver
def test_a_published_p_median_optimum_is_reached_and_proven(real_data):
    found = core.locate(or_library(real_data / "p-median" / "pmed1.txt"), "p_median", seconds=60)
    assert (found.objective, found.status) == (5819, "optimal")


@needs_solver
def test_a_python_that_is_still_starting_outlives_a_short_step(children, monkeypatch):
    stop, launch = threading.Event(), solver._launch
    monkeypatch.setattr(solver, "_launch", lambda path: (launch(path), stop.set())[0])
    one, zero = np.ones(1), np.zeros(1, dtype=np.int32)
    task = dict.fromkeys(("costs", "most", "whole", "low", "high", "data"), one)
    task.update(rows=zero, columns=zero)
    with solver.Solver() as shared:
        assert shared.solve(task, 60, stop) is None
        shared.interrupt()
        assert shared.solve(task, 60, threading.Event())["least"] == 1
    assert [child.poll() is not None for child in children] == [True]


def test_a_base_that_is_full_by_two_limits_takes_no_units_and_gives_none():
    crews = tuple(Group((at,), (0,), 1, np.ones(3, dtype=bool)) for at in range(2))
    rooms = (Room((0, 1), np.ones(3, dtype=int)),) * 2
    problem = Problem(crews, (), rooms, np.zeros(3, dtype=bool), np.zeros(3, dtype=bool), 1.0)
    placement = Placement(problem, [[1, 0, 0], [0, 1, 0]])
    replace_base(placement, 0, 1)
    assert placement.counts.tolist() == [[0, 0, 1], [0, 1, 0]]
