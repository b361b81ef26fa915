from dataclasses import replace
from functools import cache

import pytest
from support import covering_by_hand as by_hand
from support.marks import needs_solver

from hypercube_ems import core
from hypercube_ems.core.covering import search_and_prove as solving
from hypercube_ems.core.covering import vns
from hypercube_ems.core.covering.milp import proof
from hypercube_ems.core.covering.milp.quick_bounds import quick_bounds
from hypercube_ems.core.covering.models import MODELS
from hypercube_ems.core.covering.request_to_problem import build

CASES = [(model, seed) for model in MODELS for seed in range(6)]
CRAMPED = [(model, -seed) for model in ("fleet_ict", "lr_mexclp_ict") for seed in range(1, 9)]


@cache
def solved(model, seed):
    case = by_hand.instance(model, seed) if seed >= 0 else by_hand.cramped(model, -seed)
    return case, by_hand.brute_force(case)


def checked(model, seed, **effort):
    """The plan, once its own objective and that of brute force have been compared with it."""
    case, best = solved(model, seed)
    if best is None:
        with pytest.raises(core.Infeasible):
            core.locate(case.system, **case.arguments(), **effort)
        return None
    found = core.locate(case.system, **case.arguments(), **effort)
    case = replace(case, system=found.request.system)
    plan = by_hand.stands_of(case, found.sites_by_period)
    assert found.objective == pytest.approx(by_hand.objective(case, plan), rel=1e-9)
    assert found.objective == pytest.approx(best[0], rel=1e-9)
    return found, *by_hand.tie_breakers(case, plan)


@pytest.fixture
def idle_search(monkeypatch):
    """Leaves the integer solver to find every plan itself."""
    monkeypatch.setattr(vns.Search, "_descend", lambda self, placement: None)
    monkeypatch.setattr(vns.Search, "_with_better_bases", lambda self, placement: placement)
    monkeypatch.setattr(solving, "_OPENING_SHAKES", 0)


@pytest.mark.parametrize(("model", "seed"), CASES + CRAMPED)
def test_the_search_alone_finds_the_best_plan(model, seed):
    result = checked(model, seed, prove=False, iterations=80)
    if result is not None:
        assert result[0].status in ("no_bound", "optimal")
        assert result[1] == solved(model, seed)[1][1]


@pytest.mark.parametrize(("model", "seed"), CASES + CRAMPED)
@needs_solver
def test_the_solver_alone_proves_the_best_plan_with_fewest_bases_and_moves(
    model, seed, idle_search
):
    result = checked(model, seed, iterations=0)
    if result is not None:
        found, *bases_and_moves = result
        assert (found.status, found.gap) == ("optimal", 0)
        assert tuple(bases_and_moves) == solved(model, seed)[1][1:]


@pytest.mark.parametrize(("model", "seed"), [c for c in CASES + CRAMPED if abs(c[1]) < 3])
@needs_solver
def test_the_pieces_of_a_large_problem_give_a_true_bound(model, seed, monkeypatch):
    monkeypatch.setattr(proof, "_SMALL_ENTRIES", 0)
    result = checked(model, seed, iterations=0)
    if result is not None:
        assert result[0].status == "optimal"


@pytest.mark.parametrize("model", ["mexclp", "malp1", *by_hand.TYPED])
def test_no_plan_beats_the_quick_bound(model):
    for case, best in (solved(model, seed) for own, seed in CASES + CRAMPED if own == model):
        if best is not None:
            found = core.locate(case.system, **case.arguments(), prove=False, iterations=0)
            assert best[0] <= min(quick_bounds(build(found.request))) < 2 * best[0]


def test_cramped_bases_leave_units_out_in_most_instances_but_not_all():
    assert 8 <= sum(solved(*case)[1][1] > 0 for case in CRAMPED) < len(CRAMPED)


@pytest.mark.parametrize("model", MODELS)
def test_most_instances_have_a_plan(model):
    assert sum(solved(model, seed)[1] is not None for seed in range(6)) >= 3
