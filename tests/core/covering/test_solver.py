import sys
import threading
import time
from dataclasses import replace
from itertools import combinations

import numpy as np
import pytest
from benchmarks._covering_instances import city, malp_instance, or_library
from benchmarks._systems import random_city
from scipy import optimize
from support import covering_by_hand as by_hand
from support.marks import needs_solver

from hypercube_ems import core
from hypercube_ems.core.covering import moves
from hypercube_ems.core.covering.common_problem import Group, Problem, Room
from hypercube_ems.core.covering.milp import branching, formulation, proof
from hypercube_ems.core.covering.milp import child as worker
from hypercube_ems.core.covering.milp import process as solver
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
    stop, found = threading.Event(), []

    def work():
        progress, system = core.Progress(is_cancelled=stop.is_set), malp_instance(300, 6, 15, 1.0)
        found.append(core.locate(system, "malp1", seconds=600, iterations=1, progress=progress))

    thread = threading.Thread(target=work)
    thread.start()
    while not children and thread.is_alive():
        time.sleep(0.05)
    time.sleep(2)
    assert children[0].poll() is None
    stop.set()
    thread.join(30)
    assert found[0].stopped
    assert all(child.poll() is not None for child in children)


@pytest.mark.parametrize("model", ["mclp", "p_median", "p_centre", "lscp", "fleet_ict"])
def test_a_stopped_run_keeps_a_plan_within_the_limits(model, monkeypatch):
    case, stop, fill = by_hand.instance(model, 3), threading.Event(), moves.fill
    monkeypatch.setattr(moves, "fill", lambda *a, **k: (stop.set(), fill(*a, **k)))
    progress = core.Progress(is_cancelled=stop.is_set)
    found = core.locate(case.system, seconds=600, progress=progress, **case.arguments())
    plan = by_hand.stands_of(replace(case, system=found.request.system), found.sites_by_period)
    assert found.objective == pytest.approx(by_hand.objective(case, plan))
    assert found.to_dict()["stopped"]
    assert "stopped" in found.notes[0]


def test_a_run_that_is_stopped_before_it_starts_has_no_plan():
    with pytest.raises(core.Cancelled):
        core.locate(CITY, threshold=3, progress=core.Progress(is_cancelled=lambda: True))


@pytest.mark.parametrize("seed", range(8))
def test_branching_finds_and_proves_the_best_cover(seed, monkeypatch):
    """With prices so rough that it must branch, and for odd seeds with many equal plans."""
    monkeypatch.setattr(branching, "_STEPS", 3)
    rng = np.random.default_rng(seed)
    within, worth = rng.random((16, 40)) < 0.2, np.ones(40) if seed % 2 else rng.random(40)
    best = max(worth @ within[list(own)].any(axis=0) for own in combinations(range(16), 4))
    tree = branching.Branching(branching.Cover(within, worth, 4), lambda program: np.inf)
    while tree.can_go_on:
        assert tree.bound >= best - 1e-9
        tree.step(0.0, 1e-9)
    assert tree.held.sum() <= 4
    assert [worth @ (tree.held @ within > 0), tree.bound] == pytest.approx([best, best])


@needs_solver
def test_branches_that_linear_programs_bound_give_the_integer_solvers_optimum(monkeypatch):
    monkeypatch.setattr(branching, "_CLOSE", 1)
    monkeypatch.setattr(branching, "_MOST_CLOSE_ANCESTORS", 0)
    monkeypatch.setattr(branching, "_STEPS", 10)
    monkeypatch.setattr(proof, "_SMALL_ENTRIES", 0)
    system = malp_instance(30, 3, 6, 1.0)
    found = core.locate(system, seconds=60)
    monkeypatch.setattr(formulation.Formulation, "cover", None)
    expected = core.locate(system, seconds=60)
    assert (found.status, expected.status) == ("optimal", "optimal")
    assert found.objective == pytest.approx(expected.objective)
    assert 0 <= found.seconds_to_best <= found.seconds_to_proof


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
    moves.replace_base(placement, 0, 1)
    assert placement.counts.tolist() == [[0, 0, 1], [0, 1, 0]]
