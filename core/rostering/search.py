"""When should crews work? Shifts are chosen, judged over the week, and then placed."""

from __future__ import annotations

import math
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..arrays import Floats, Ints
from ..covering.milp.process import Solver
from ..dispatch.edits import has_fixed_lists, with_nearest_first
from ..errors import Cancelled, InputError, ModelError, OverloadError
from ..measures import main_measure, measure
from ..notes import Note, aside
from ..performance import Performance
from ..planning.budget import Budget
from ..planning.constraints import Constraints, Rules
from ..planning.fleet import type_counts
from ..planning.question import Question
from ..planning.sites import sites_kept
from ..progress import SILENT
from ..search.feasibility import permitted_start
from ..search.guards import RIGHT_TYPE, Guards, Limit, total_excess
from ..search.objective import checked_objective, usual_aim
from ..search.optimization import best_placement
from ..search.recommendation import During
from ..search.shortage import evaluate_if_stable, todays_figures
from ..study.scenario import Scenario
from ..study.scenario_week import with_fleet_of
from ..text import tr
from ..week.period import HOURS_PER_WEEK
from ..week.week import Week
from ..weekly.evaluation import evaluate
from .choice import Choice, searched
from .program import solved
from .result import Roster, on_duty_by_type
from .terms import Limits, Terms, hours_covered
from .vehicles import Duty, crewed, duties_of, lineups, with_duties
from .worth import Worth, amiss

SECONDS = 40.0
_LEAST_GAIN = 0.001  # in points of a share, or as a share of a mean time
_FURTHER_SHARE = 0.25  # of the fleet: the vehicles that are tried if today's leave nothing to gain
_VEHICLE_PRICE = 0.005  # as the price of a start time
_ROUNDS = 4
_GROUPS, _FEW_GROUPS = 14, 6  # of like hours
_SOLVER_SHARE = 0.3  # of the time left
_UNTIMED_SECONDS = 3600.0
_MARGIN = 0.0005  # within a bound
_AIM_WITH_TARGET = 0.01  # only breaks ties between equal unit-hours


class Draft(NamedTuple):
    scenario: Scenario
    performance: Performance
    duties: dict[str, Duty]
    is_solved: bool


def best_roster(question: Question, terms: Terms) -> Roster:
    with Solver() as solver:
        return _Search(question, terms, solver).run()


def _checked_week(question: Question) -> Week:
    week = question.system.week
    if question.scenario.period or question.study.modelling.hours == "mean":
        raise InputError(
            tr(
                "A roster is made for the whole week, hour by hour. Choose all hours in place of "
                "a period or of the mean rate."
            )
        )
    if week is None or np.ptp(week.level[week.level > 0]) + np.ptp(week.road_factors) < 1e-6:
        raise InputError(
            tr(
                "In this study every hour is like every other, so there is no better time for a "
                "crew to work. Build it from a call log with dates and times, long enough to show "
                "its peaks."
            )
        )
    return week


class _Search:
    def __init__(self, question: Question, terms: Terms, solver: Solver) -> None:
        self.question, self.terms, self.solver = question, terms, solver
        self.budget, self.constraints = question.budget, question.constraints
        self.week, self.turns = _checked_week(question), terms.turns
        # Lists that are given outright cannot follow units that come and go.
        self.system = with_nearest_first(question.system)
        self.today = replace(question.offered, call_types=self.system.call_types)
        owned = type_counts(self.system.units)
        self.types = list(owned)
        self.limits = Limits.of(
            terms,
            self.types,
            self._on_duty(self.today),
            np.array(list(owned.values())),
            self.week.level > 0,
        )
        self.widest = self._widest()
        self.widest.check(self.turns)
        self.now, self.shortage = todays_figures(self.system, self.budget.progress)
        is_telling = usual_aim(self.system.call_types) == main_measure(self.now).key == "coverage"
        key = "coverage" if is_telling or terms.target else "mean_response"
        self.aim = checked_objective(key, self.system)
        self.guards = self._guards()
        self.target = [Limit(measure(key), terms.target)] if terms.target else []
        self.drafts: list[Draft] = []
        self.has_shifts = False  # that fit the limits, whether or not they keep up

    def run(self) -> Roster:
        needs_vehicles, start = False, Draft(self.today, self.now, {}, False)
        try:
            if self.target and not self.shortage:  # better sites spare unit-hours
                start = self._placed(start, self.budget.part(0.3))
            self._prepare(start)
            within = self._best_within(self.limits, start)
            if self._lacks_vehicles(within):
                needs_vehicles = self._is_enough(self._best_within(self.widest, start))
                if within and not (needs_vehicles or self.target):
                    self.drafts = [within]
        except Cancelled:
            if not self.drafts:
                raise
        if not self.drafts:
            raise self._no_roster()
        unmoved = found = min(self.drafts, key=self._rank)
        with suppress(Cancelled):
            found = min(self._placed(unmoved, self.budget.part(1)), found, key=self._rank)
        if not self._is_advised(found, unmoved):
            unmoved = found = Draft(self.today, self.now, {}, False)
        elif start.scenario is not self.today:
            unmoved = self._at_todays_sites(found)
        return self._roster(found, unmoved, needs_vehicles)

    def _widest(self) -> Limits:
        """With further vehicles, for each type on which the user has set no limit."""
        limits, owned = self.limits, self.limits.owned
        further = owned + 1 if self.terms.target else np.ceil(_FURTHER_SHARE * owned)
        most = limits.most + further
        return replace(limits, most=np.where(limits.is_capped, limits.most, most).astype(int))

    def _guards(self) -> Guards:
        """Today's figures cannot be kept with less than today has, nor need they above a target."""
        guards, limits, target = (
            Guards.of(self.now, self.constraints),
            self.limits,
            self.terms.target,
        )
        on_duty = self._on_duty(self.today)
        if self.shortage or (limits.unit_hours < on_duty.sum(axis=1)).any():
            return replace(guards, kept=())
        if target and self.now.coverage >= target:
            return replace(
                guards, kept=tuple(k for k in guards.kept if k.measure.key in RIGHT_TYPE)
            )
        return guards

    def _prepare(self, start: Draft) -> None:
        system = self.question.study.system(start.scenario)
        most = dict(zip(self.types, self.widest.most.tolist()))
        busy = float(start.performance.workload.mean())
        self.lines = lineups(system, self.aim, most, self.constraints, busy)
        self.bounded = [*self.target, *(each for each in self.guards.limits if not each.by_atom)]
        self.figures = [Limit(self.aim.shown_as, math.nan), *self.bounded]
        is_short = self.budget.timed and self.budget.effort.seconds < SECONDS / 2
        groups = _FEW_GROUPS if is_short else _GROUPS
        self.worth = Worth(system, self.week, self.lines, self.figures, groups)

    def _best_within(self, limits: Limits, anchor: Draft) -> Draft | None:
        """Each round corrects the worth by the week's figures for the roster before it."""
        room = [len(self.lines[name]) for name in self.types]
        vehicles = np.minimum(limits.most, room)
        limits, found, seen = replace(limits, most=vehicles), list[Draft](), set()
        on_duty, true = (
            self._on_duty(anchor.scenario),
            None if self.shortage else anchor.performance,
        )
        for done in range(_ROUNDS):
            if (found and self.budget.done > 0.6) or (limits.most < limits.least.T).any():
                break
            choice = self._choice(limits, on_duty, true)
            crews, is_solved = self._crews(choice)
            if crews is None or crews.tobytes() in seen:
                break
            seen.add(crews.tobytes())
            duties = [duties_of(dict(zip(self.turns, own.tolist()))) for own in crews]
            # Shifts that chain round the clock can need more vehicles than are ever on duty.
            if (is_short := np.greater(list(map(len, duties)), vehicles)).any():
                limits = replace(limits, most=limits.most - is_short)
                continue
            self.has_shifts = True
            on_duty, draft = crews @ hours_covered(self.turns), self._draft(duties, is_solved)
            true = draft and draft.performance
            if draft:
                found.append(draft)
                self.drafts.append(draft)
                is_settled = not (self.target or any(self._rank(draft)[:-1]))
                if is_settled and (done or len(self.types) == 1):
                    break
        return min(found, key=self._rank, default=None)

    def _choice(self, limits: Limits, on_duty: Ints, true: Performance | None) -> Choice:
        table = self.worth.table(on_duty, limits.most, self.budget.part(0.2).progress)
        there = np.minimum(on_duty, limits.most[:, None])[None, :, :, None]
        bounds = np.array([amiss(each, each.bound) for each in self.bounded]) - _MARGIN
        # The error is known only at a roster that the table holds.
        if true is not None and (on_duty <= limits.most[:, None]).all():
            errors = np.take_along_axis(table, there, axis=3).sum(axis=(1, 2, 3))[1:]
            bounds += np.nan_to_num(errors - [amiss(f, f.values(true)) for f in self.bounded])
        scales: Floats = np.array([1.0 if f.measure.is_share else f.bound for f in self.figures])
        scales[0] = max(self.aim.cost(self.now), 1e-3) / (_AIM_WITH_TARGET if self.target else 1)
        return Choice(
            self.turns,
            limits,
            table / scales[:, None, None, None],
            bounds / scales[1:],
            self.terms.start_price,
            len(self.target) / self._on_duty(self.today).sum(),
            _VEHICLE_PRICE,
        )

    def _crews(self, choice: Choice) -> tuple[Ints | None, bool]:
        budget, crews, is_solved = self.budget, None, False
        budget.report(tr("Choosing shifts"))
        if self.solver.available:
            seconds = max(_SOLVER_SHARE * budget.left, 2.0) if budget.timed else _UNTIMED_SECONDS
            crews, is_solved = solved(choice, self.solver, seconds, budget.progress)
        if not is_solved:
            own = searched(choice, budget.effort.seed, budget.progress)
            crews = own if crews is None else min(crews, own, key=choice.cost)
        return (crews if crews is not None and choice.permits(crews) else None), is_solved

    def _draft(self, duties: Sequence[list[Duty]], is_solved: bool) -> Draft | None:
        """None if it cannot keep up, or the sites cannot hold it."""
        study, units = self.question.study, {}
        for name, own in zip(self.types, duties):
            units.update(crewed(self.lines[name], own, self.constraints.pinned))
        if not units:
            return None
        scenario = with_duties(self.today, units)
        self.budget.report(tr("Judging the roster over the week"))
        try:
            system = study.system(scenario)
            system = system.placed(permitted_start(Rules(system, self._constraints_on(scenario))))
            scenario = with_fleet_of(scenario, system)
            figures = evaluate(study.system(scenario), progress=self.budget.progress.quiet())
        except ModelError:
            return None
        return Draft(scenario, figures, {unit.id: duty for unit, duty in units.items()}, is_solved)

    def _constraints_on(self, scenario: Scenario) -> Constraints:
        ids = {unit.id for unit in scenario.units}
        return replace(self.constraints, pinned=[u for u in self.constraints.pinned if u in ids])

    def _placed(self, draft: Draft, budget: Budget) -> Draft:
        study, limits = self.question.study, self._constraints_on(draft.scenario)
        if limits.max_moves is not None:  # counted from today's sites, over both placings
            sites = {unit.id: unit.site for unit in self.system.units}
            made = sum(sites.get(u.id, u.site) != u.site for u in draft.scenario.units)
            limits = replace(limits, max_moves=max(limits.max_moves - made, 0))
        if limits.max_moves == 0 or budget.spent:
            return draft
        system = study.system(draft.scenario)
        held_to = self.now if self.guards.kept and not self.target else None
        found = best_placement(system, self.aim, limits, budget, baseline=held_to)
        if not found.moves or found.shortage:
            return draft
        scenario = with_fleet_of(draft.scenario, found.system)
        figures = evaluate(study.system(scenario), progress=SILENT)
        return draft._replace(scenario=scenario, performance=figures)

    def _at_todays_sites(self, draft: Draft) -> Draft:
        sites = {unit.id: unit.site for unit in self.system.units if unit.id in draft.duties}
        system = self.question.study.system(draft.scenario.moved(sites))
        return draft._replace(performance=todays_figures(system, SILENT)[0])

    def _rank(self, draft: Draft) -> tuple[float, ...]:
        figures = draft.performance
        excesses = (self.guards.kept, self.target, self.guards.floors)
        hours = self._on_duty(draft.scenario).sum() if self.target else 0
        return *(total_excess(own, figures) for own in excesses), hours + self.aim.cost(figures)

    def _lacks_vehicles(self, draft: Draft | None) -> bool:
        """Whether more of them are allowed, and might turn this into a roster worth having."""
        may_grow = self.widest.most > self.limits.most
        if draft is not None:
            may_grow &= self._on_duty(draft.scenario).max(axis=1) >= self.limits.most - 1
        return bool(may_grow.any()) and not self._is_enough(draft)

    def _is_enough(self, draft: Draft | None) -> bool:
        """Whether its hours gain something, or meet the target."""
        if draft is None or self._rank(draft)[0]:
            return False
        if self.target:
            return not self._rank(draft)[1]
        return self._is_imposed or self._gains(draft)

    def _gains(self, draft: Draft) -> bool:
        return self._gain(draft) >= _LEAST_GAIN

    def _gain(self, draft: Draft) -> float:
        """In a share, or as a share of today's minutes."""
        before = self.aim.cost(self.now)
        fall = before - self.aim.cost(draft.performance)
        return fall if self.aim.shown_as.is_share else fall / max(before, 1e-9)

    @property
    def _is_imposed(self) -> bool:
        """Whether today's hours are ruled out, so that a roster is wanted even if it is worse."""
        limits, on_duty = self.limits, self._on_duty(self.today)
        return bool(
            self.shortage
            or (limits.unit_hours < on_duty.sum(axis=1)).any()
            or (on_duty < limits.least).any()
            or (limits.most < limits.owned).any()
        )

    def _is_advised(self, draft: Draft, unmoved: Draft) -> bool:
        if self._is_imposed:
            return True
        rank, today = self._rank(draft), self._rank(Draft(self.today, self.now, {}, False))
        if self.target:
            return rank < today
        is_new = (self._on_duty(draft.scenario) != self._on_duty(self.today)).any()
        if not is_new or rank[0]:
            return False
        if rank[2] != today[2]:  # the floors come before the aim
            return rank[2] < today[2]
        # Better sites must not carry worse hours.
        return self._gains(draft) and self._gain(unmoved) > -_LEAST_GAIN

    def _on_duty(self, scenario: Scenario) -> Ints:
        """Types × hours."""
        counts = on_duty_by_type(scenario)
        return np.array([counts.get(name, np.zeros(HOURS_PER_WEEK, int)) for name in self.types])

    def _no_roster(self) -> Exception:
        if not self.has_shifts:
            return self.widest.misfit(self.turns)
        return OverloadError(
            tr(
                "No roster within these unit-hours and vehicles keeps up with the calls. Allow "
                "more of them, or give a target."
            )
        )

    def _night(self, found: Draft) -> During | None:
        """Evaluated on its own, as in a report: the week's figures by hour are rougher."""
        study = self.question.study
        for period in (each for each in study.periods if each.key == "night"):
            with suppress(InputError, ModelError):  # such as a service that is closed then
                both = (replace(each, period=period.name) for each in (self.today, found.scenario))
                figures = [evaluate_if_stable(study.system(each), "auto", SILENT) for each in both]
                return During(period, figures)
        return None

    def _roster(self, found: Draft, unmoved: Draft, needs_vehicles: bool) -> Roster:
        question, stopped = self.question, self.budget.progress.cancelled
        used = {unit.site for unit in found.scenario.units}
        extra = sites_kept(question.scenario, question.offered, used)
        notes = [Note(tr("The search was stopped. This is the best plan found by then."))] * stopped
        if found.duties and self.solver.available and not found.is_solved:
            fact = tr("Time ran out while the shifts were being chosen.")
            notes.append(aside(fact, tr("With a longer time limit, the search may do better.")))
        if has_fixed_lists(question.system):
            fact = tr(
                "The fixed lists of which unit to send cannot follow units that come and go. So "
                "all these figures, today's too, send the nearest unit of the same types."
            )
            notes.append(Note(fact))
        return Roster(
            today=replace(self.today, extra_sites=question.scenario.extra_sites),
            before=None if self.shortage else self.now,
            scenario=replace(found.scenario, extra_sites=extra),
            performance=found.performance,
            unmoved=unmoved.performance,
            objective=self.aim,
            terms=self.terms,
            constraints=self.constraints,
            duties=found.duties,
            gains_only_with_vehicles=needs_vehicles and not (self.target or self._is_imposed),
            night=self._night(found) if found.duties else None,
            stopped=stopped,
            notes=(*notes, *self.solver.notes),
        )
