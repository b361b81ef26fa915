"""Where does the next unit, of each type, help most?"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..dispatch.edits import with_nearest_first
from ..errors import InputError
from ..performance import Performance, Table
from ..planning.budget import Budget
from ..planning.constraints import Constraints, Rules
from ..planning.fleet import unit_types, with_unit
from ..progress import SILENT
from ..system import System
from ..text import brief, tr
from ..weekly.evaluation import assess
from .estimate import Estimator
from .guards import Guards, Limit, setbacks
from .judge import Judge, quick_detail, quick_method
from .objective import Aim, Objective, checked_objective
from .shortage import Shortage, evaluate_if_stable, todays_figures

_FEWEST_SOLVED = 4
_FINALISTS = 5


@dataclass(frozen=True, eq=False)
class SiteGains:
    unit_type: str
    gains: Floats  # by site: the fall in the objective's cost; NaN where the unit may not stand
    solved: Bools  # by site: by the model, rather than read off from the solved sites
    best: Performance  # with the new unit, the last of the fleet, at the best site

    @property
    def ranked(self) -> Ints:
        """The sites with room: the best, and then the others by their gains."""
        is_other = np.arange(len(self.gains)) != self.best.system.unit_sites[-1]
        return np.lexsort([-self.gains, is_other])[: np.isfinite(self.gains).sum()]


@dataclass(frozen=True, eq=False, repr=False)
class NextUnit:
    before: Performance
    objective: Objective
    by_type: tuple[SiteGains, ...]  # the most helpful first; types with no room are left out
    # If today's fleet cannot keep up. All figures then count the calls that find nobody as lost.
    shortage: Shortage | None = None

    def __repr__(self) -> str:
        return brief(self, objective=self.objective.key, best_sites=self.best_sites)

    @property
    def best_sites(self) -> dict[str, str]:
        """Unit type → site id, the most helpful type first."""
        return {option.unit_type: str(option.best.system.units[-1].site) for option in self.by_type}

    @property
    def performance(self) -> Performance:
        """With the most helpful further unit."""
        return self.by_type[0].best

    def site_table(self) -> Table:
        """A row for each unit type and each site that has room for it."""
        rows = [(o, at) for o in self.by_type for at in np.flatnonzero(~np.isnan(o.gains))]
        return {
            "unit_type": [option.unit_type for option, _ in rows],
            "site": [self.before.system.sites[at] for _, at in rows],
            "gain": np.array([option.gains[at] for option, at in rows]),
            "solved": np.array([option.solved[at] for option, at in rows]),
        }


def next_unit(system: System, aim: Aim, constraints: Constraints, budget: Budget) -> NextUnit:
    """Lists given outright cannot name a new unit, so the nearest goes, also `before`."""
    objective = checked_objective(aim, system)
    system = with_nearest_first(system)
    began = budget.elapsed
    seconds = budget.part(1 / len(unit_types(system))).for_one_evaluation
    before, shortage = todays_figures(system, budget.progress, seconds)
    evaluation_seconds = budget.elapsed - began
    objective = objective.relative_to(before)
    rules = Rules(before.system, constraints)
    types = [name for name in unit_types(system) if rules.room_for(name).any()]
    options = []
    for at, name in enumerate(types):
        part = budget.part(1 / (len(types) - at))
        options.append(_site_gains(rules, name, objective, before, part, evaluation_seconds))
    lacking = shortage.units if shortage else types
    found = sorted(
        filter(None, options),
        key=lambda o: (o.unit_type not in lacking, *_rank(o.best, before, objective, constraints)),
    )
    if not found:
        raise InputError(
            tr("No site has room for another unit. Offer more sites, or raise their capacity.")
        )
    return NextUnit(before, objective, tuple(found), shortage)


def _rank(
    after: Performance, before: Performance, objective: Objective, constraints: Constraints
) -> tuple[bool, float]:
    """Even a further unit can do harm, as by drawing calls from afar."""
    return not constraints.allow_worse and bool(setbacks(before, after)), objective.cost(after)


def promising_sites(
    rules: Rules,
    unit_type: str,
    objective: Objective,
    now: Performance,
    prices: Sequence[tuple[Limit, float]] = (),
) -> Floats:
    """By site: the estimated cost with a further unit there, up to a constant; inf if no room.

    `now` may lack the fleet's last units.
    """
    room = rules.room_for(unit_type)
    larger = with_unit(rules.system, unit_type, 0)
    types = np.array([unit.type for unit in larger.units])
    known = types[: len(now.workload)]
    added = [now.workload[known == name].mean() for name in types[len(known) :]]
    workload = np.append(now.workload, added)
    estimate = Estimator(larger, objective).estimate(larger.unit_sites, now, workload, prices)
    return np.where(room, estimate.moves[-1], np.inf)


def _site_gains(
    rules: Rules,
    unit_type: str,
    objective: Objective,
    before: Performance,
    budget: Budget,
    evaluation_seconds: float,
) -> SiteGains | None:
    estimates = promising_sites(rules, unit_type, objective, before)
    ranked = np.argsort(estimates, kind="stable")[: np.isfinite(estimates).sum()]
    larger = with_unit(rules.system, unit_type, int(ranked[0]))
    method = quick_method(larger, before.method)
    judge = Judge(
        Rules(larger, Constraints()), objective, method, detail=quick_detail(rules, objective)
    )
    # Both ends of a gain come from one method, so that most of its error cancels.
    base = assess(rules.system, method, judge.detail).performance
    judge.guards = Guards.of(base, Constraints(allow_worse=rules.constraints.allow_worse))
    costs, harms = np.full((2, len(estimates)), np.nan)
    solving = budget.part(max(0.8 - 3 * evaluation_seconds / max(budget.left, 1e-9), 0.4))
    trial, most = None, budget.effort.iterations
    for done, site in enumerate(ranked[_best_and_spread(len(ranked))]):
        if done >= _FEWEST_SOLVED and (solving.spent or (most is not None and done >= most)):
            break
        solving.report(tr("Trying one more unit at each site…"), done)
        trial = judge.trial(np.append(rules.today, site), trial)
        costs[site], harms[site] = trial.score.cost, trial.score.setback > 0
    solved = ~np.isnan(costs)
    usable = np.flatnonzero(np.isfinite(costs))
    finalists: list[Performance | None] = []
    for site in usable[np.lexsort([costs[usable], harms[usable]])[:_FINALISTS]]:
        if finalists and (budget.spent or (budget.timed and budget.left < 3 * evaluation_seconds)):
            break
        placed = with_unit(rules.system, unit_type, int(site))
        finalists.append(evaluate_if_stable(placed, "auto", SILENT, budget.for_one_evaluation))
    rank = partial(_rank, before=before, objective=objective, constraints=rules.constraints)
    best = min(filter(None, finalists), key=rank, default=None)
    if best is None:
        return None
    # The rest keep their estimated order, on the scale of the solved sites.
    guessed = ranked[~solved[ranked]]
    costs[guessed] = np.interp(
        estimates[guessed], np.sort(estimates[usable]), np.sort(costs[usable])
    )
    gains = np.where(np.isfinite(costs), objective.cost(base) - costs, np.nan)
    if best.method == before.method:
        gains[best.system.unit_sites[-1]] = objective.cost(before) - objective.cost(best)
    return SiteGains(unit_type, gains, solved, best)


def _best_and_spread(count: int) -> Ints:
    """Ranks in the order to solve them: by turns the best left, and one far from those solved."""
    golden = (np.sqrt(5) - 1) / 2
    spread = count - 1 - (np.arange(count) * golden % 1 * count).astype(int)
    turns = np.column_stack([np.arange(count), spread]).ravel()
    return turns[np.sort(np.unique(turns, return_index=True)[1])]
