"""Where should free units wait?

Three sets of calls keep the answer honest: plans are improved on the first, chosen on the second
and measured on the third.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from itertools import combinations

import numpy as np

from ..errors import InputError
from ..measures import main_measure
from ..move_up import DMEXCLP, PRIORITY_LIST
from ..places import Site
from ..planning.constraints import Constraints
from ..planning.question import Question
from ..planning.sites import sites_kept
from ..search.objective import usual_aim
from ..search.optimization import best_placement
from ..search.result import Optimization
from ..search.shortage import todays_figures
from ..simulation.assumptions import Assumptions
from ..simulation.inputs import Inputs
from ..simulation.run import FEWEST_REPLICATIONS
from ..simulation.scenarios import inputs_of
from ..study.scenario import Scenario
from ..system import travel_of
from ..text import number, tr
from .lists import ListMaker
from .racing import Allowance, Plan, Referee, Track, replication_length
from .result import Measured, Posting, moves_a_shift
from .squads import Recipe, open_posts, squads_of
from .wishes import BEST, Wishes

SECONDS = 90.0
_FIXED_SHARE, _FIXED_ALONE_SHARE = 0.2, 0.6
# Of what is then left, the share that has gone when each step ends.
_CONFIRMED, _DMEXCLP_RACED, _LISTS_RACED, _IMPROVED, _CHOSEN = 0.05, 0.19, 0.42, 0.56, 0.73
_BUSY_FRACTIONS = (0.3, 0.1, 0.5, 0.2, 0.4, 0.6, 0.7, 0.8)
_FEW_UNITS = 12  # with more, DMEXCLP that moves waiting units is too slow to try unasked
_GENERATIONS, _RIVALS = 3, 7
_FEWER_MOVES = (0.3, 0.6)  # of the chosen plan's, as limits for the chart
_MEASURING_REPLICATIONS = 40  # expected; by this the simulator doses its imaginary calls


def best_move_up(question: Question, wishes: Wishes) -> Posting:
    """The question's scenario has no move-up of its own."""
    if wishes.may_move:
        _check(question, wishes)
    key, share = _aim(question), _FIXED_SHARE if wishes.may_move else _FIXED_ALONE_SHARE
    found = best_placement(question.system, key, question.constraints, question.budget.part(share))
    if found.shortage:
        remedy = tr("Units are then hardly ever free to move up. Add units first.")
        raise InputError(f"{found.shortage.note} {remedy}")
    return _Search(question, wishes, key, found).run()


def _aim(question: Question) -> str:
    system, budget = question.system, question.budget
    if usual_aim(system.call_types) != "coverage":
        return "mean_response"
    today, _ = todays_figures(system, budget.progress.quiet(), budget.for_one_evaluation, "auto")
    return main_measure(today).key


def _check(question: Question, wishes: Wishes) -> None:
    system, limits = question.system, question.constraints
    if all(unit.pinned or unit.id in limits.pinned for unit in system.units):
        raise InputError(tr("Every unit is pinned, so none can move up. Unpin some."))
    if wishes.policy == DMEXCLP and usual_aim(system.call_types) != "coverage":
        raise InputError(
            tr("DMEXCLP needs a response standard. Set one, or choose a priority list.")
        )
    posts = np.isin(system.sites, open_posts(system, limits))
    if posts.sum() < 2:
        raise InputError(
            tr("There is only one site at which units may wait. Offer more, such as any district.")
        )
    own = Constraints().at(question.study.sites_of(question.offered), system)
    given = (limits.capacity, limits.unit_types, limits.type_capacity)
    if given != (own.capacity, own.unit_types, {}):
        raise InputError(
            tr(
                "Units that move up keep only to the room and the unit types that the sites "
                "themselves have. Give those with the sites, and leave out the further limits."
            )
        )
    if wishes.longest_move_minutes is not None:
        travel = travel_of(system.fine)
        roads = (travel.points or travel).road_minutes[posts]
        # No road between two posts is shorter than the difference in their times to any place.
        shortest = min(np.abs(one - other).max() for one, other in combinations(roads, 2))
        if wishes.longest_move_minutes < (minutes := float(travel.driven(shortest))):
            raise InputError(
                tr(
                    "The longest move, {limit} min, is shorter than the drive between the two "
                    "nearest posts, about {minutes} min. Allow longer moves, or offer more sites.",
                    limit=number(wishes.longest_move_minutes, 1),
                    minutes=number(minutes, 1),
                )
            )


class _Search:
    def __init__(
        self, question: Question, wishes: Wishes, key: str, placement: Optimization
    ) -> None:
        self.question, self.wishes, self.placement = question, wishes, placement
        self.today = Plan(False, wishes.staying)
        self.referee = Referee(key, self.today, question.constraints)
        self._homes = [question.scenario, question.plan(placement.system, question.name)]
        pinned = [self._pinned(own, question.offered.extra_sites) for own in self._homes]
        self._inputs = inputs_of(question.study, pinned, Assumptions())
        self.posts = open_posts(placement.system, question.constraints)
        everywhere = replace(wishes.staying, posts=tuple(self.posts) * wishes.may_move)
        for inputs in self._inputs[: 1 + bool(placement.moves)]:
            inputs.with_move_up(everywhere).terrain()  # once, and the same for every plan
        self.allowance = Allowance(question.budget)
        length = replication_length(self._inputs[0], self.allowance)
        # Seed 0 is left to the evaluation of a scenario, whose calls no search may have seen.
        seed = 3 * question.budget.effort.seed
        self.training, self.choosing, self.measuring = (
            Track(self._inputs_of, own, seed + at, self.allowance)
            for at, own in enumerate(
                (length, length, replace(length, replications=_MEASURING_REPLICATIONS)), 1
            )
        )

    def run(self) -> Posting:
        wishes, referee = self.wishes, self.referee
        fixed = self._fixed()
        if not wishes.may_move:
            return self._measured(fixed)
        model = self.placement.performance
        is_moved = fixed.is_moved and self._homes_matter()
        plain: list[Plan] = []
        variants: list[Plan] = []
        if wishes.policy in (BEST, DMEXCLP) and usual_aim(model.system.call_types) == "coverage":
            plain, variants = self._dmexclp(is_moved)
        lists: list[Plan] = []
        if wishes.policy in (BEST, PRIORITY_LIST):
            squads = squads_of(model, self.question.constraints, self.posts)
            maker = ListMaker(squads, model.system.sites, lambda: self.allowance.lasts(_IMPROVED))
            lists = self._lists(is_moved, maker)

        self.allowance.text = tr("Choosing among the best, on fresh calls")
        finalists = list(dict.fromkeys([*lists, *variants, *plain]))
        if not self.allowance.stopped:
            count = self.choosing.play_until([self.today, *finalists], _CHOSEN, 2)
            finalists = self._simplest(referee.best_first(self.choosing, finalists, count), count)
        elif raced := [plan for plan in finalists if self.training.shared([plan, self.today])]:
            ranked = referee.ranked(
                self.training, raced, self.training.shared([*raced, self.today])
            )
            finalists = list(dict.fromkeys([*ranked, *finalists]))
        listed = [plan for plan in finalists if plan in lists]
        gentle = [plan for plan in listed if not plan.move_up.moves_waiting_units]
        return self._measured(
            fixed,
            finalists[0],
            next((plan for plan in finalists if plan in plain), None),
            next(iter(listed), None),
            [*gentle[:1], *self._with_fewer_moves(finalists[0], fixed)],
        )

    def _fixed(self) -> Plan:
        """The model's best placement, unless the simulator finds today's better beyond chance."""
        moved = Plan(True, self.wishes.staying)
        if not self.placement.moves:
            return self.today
        if self.allowance.stopped:
            return moved
        self.allowance.text = tr("Simulating the best fixed placement")
        until = _CONFIRMED if self.wishes.may_move else _IMPROVED
        count = self.training.play_until([self.today, moved], until, 2)
        return self.today if self.referee.beats(self.training, self.today, moved, count) else moved

    def _homes_matter(self) -> bool:
        """Not if units never come on duty, and go wherever the policy sends them."""
        wishes = self.wishes
        is_limited = wishes.most_moves_a_shift or wishes.longest_move_minutes
        return bool(self.question.scenario.plan or is_limited)

    def _dmexclp(self, is_moved: bool) -> tuple[list[Plan], list[Plan]]:
        """The published rule at its best values of q, and the best of its variants."""
        self.allowance.text = tr("Trying DMEXCLP")
        rule = replace(self.wishes.policy_of(DMEXCLP), posts=tuple(self.posts))
        end = _DMEXCLP_RACED if self.wishes.policy == BEST else _IMPROVED
        grid = [Plan(is_moved, replace(rule, busy_fraction=q)) for q in _BUSY_FRACTIONS]
        plain = self.referee.race(self.training, grid, end - (end - _CONFIRMED) / 3, keep=2)
        kinds = [(True, False, q) for q in _BUSY_FRACTIONS[:3]]
        if self.wishes.policy == DMEXCLP or len(self.placement.system.units) <= _FEW_UNITS:
            kinds += [(False, True, plain[0].move_up.busy_fraction)]
            kinds += [(True, True, q) for q in _BUSY_FRACTIONS[:3]]
        variants = [
            replace(rule, weighs_chances=weighs, moves_waiting_units=waits, busy_fraction=q)
            for weighs, waits, q in kinds
        ]
        plans = [Plan(is_moved, variant) for variant in variants]
        return plain, self.referee.race(self.training, plans, end)

    def _lists(self, is_moved: bool, maker: ListMaker) -> list[Plan]:
        """The finalists: the best with and without moves of waiting units, and their offspring."""
        referee, allowance = self.referee, self.allowance
        allowance.text = tr("Trying priority lists")
        recipes, rule = maker.constructions(referee.key), self.wishes.policy_of(PRIORITY_LIST)
        winners = []
        for waits, share in ((True, 0.6), (False, 1.0)):
            own = replace(rule, moves_waiting_units=waits)
            plans = [Plan(is_moved, replace(own, lists=lists)) for lists in recipes]
            until = allowance.done + share * (_LISTS_RACED - allowance.done)
            winners += referee.race(self.training, plans, until)
        count = self.training.shared(winners)
        leader = referee.ranked(self.training, winners, count)[0] if count else winners[0]
        recipe = recipes[leader.move_up.lists]
        best = self._improved(leader, maker, recipe)
        if self._inputs[0].is_steady or allowance.stopped:
            return [best, *winners]
        split = maker.by_day_and_night(best.move_up.lists, recipe)
        return [best, *winners, Plan(is_moved, replace(best.move_up, lists=split))]

    def _improved(self, best: Plan, maker: ListMaker, recipe: Recipe) -> Plan:
        allowance, rng = self.allowance, np.random.default_rng(self.question.budget.effort.seed)
        allowance.text = tr("Improving the best list")
        for left in range(_GENERATIONS, 0, -1):
            if not allowance.lasts(_IMPROVED):
                break
            changed = maker.changed(best.move_up.lists, recipe, _RIVALS, rng)
            rivals = [Plan(best.is_moved, replace(best.move_up, lists=own)) for own in changed]
            until = allowance.done + (_IMPROVED - allowance.done) / left
            best = self.referee.race(self.training, [best, *rivals], until)[0]
        return best

    def _simplest(self, ranked: list[Plan], count: int) -> list[Plan]:
        """Lists for day and night are kept only if they beat the best single one beyond chance."""
        single = [plan for plan in ranked if not any(own.name for own in plan.move_up.lists)]
        rival = next((plan for plan in single if plan.move_up.lists), single[0])
        beats = partial(self.referee.beats, self.choosing, replications=count)
        return [plan for plan in ranked if plan in single or beats(plan, rival)]

    def _with_fewer_moves(self, best: Plan, fixed: Plan) -> list[Plan]:
        if self.allowance.stopped or (self.question.budget.timed and self.allowance.done > 0.9):
            return []
        moves = moves_a_shift(self.choosing.outcome(best, 2))
        asked = self.wishes.most_moves_a_shift or math.inf
        limits = sorted({math.ceil(share * moves) for share in _FEWER_MOVES})
        return [
            Plan(fixed.is_moved, replace(best.move_up, most_moves_a_shift=most))
            for most in limits
            if 0 < most < asked
        ]

    def _measured(
        self,
        fixed: Plan,
        best: Plan | None = None,
        dmexclp: Plan | None = None,
        listed: Plan | None = None,
        others: Sequence[Plan] = (),
    ) -> Posting:
        self.allowance.text = tr("Measuring the gain, on fresh calls")
        plans = list(
            dict.fromkeys(filter(None, [self.today, fixed, best, dmexclp, listed, *others]))
        )
        count = self.measuring.play_until(plans, 1.0, FEWEST_REPLICATIONS)
        found = {p: Measured(self._scenario(p), self.measuring.outcome(p, count)) for p in plans}
        # Neither baseline may be a straw man: that would flatter the gain.
        referee = self.referee
        fixed = referee.best_first(self.measuring, [fixed, self.today], count)[0]
        if best and dmexclp and referee.beats(self.measuring, dmexclp, best, count):
            best = referee.best_first(self.measuring, [dmexclp, best], count)[0]
        return Posting(
            self.referee.key,
            self.question.constraints,
            found[self.today],
            found[fixed],
            best and found[best],
            dmexclp and found[dmexclp],
            listed and found[listed],
            tuple(found[plan] for plan in others),
            len({plan.move_up for plan in (*self.training.plans, *self.choosing.plans, *plans)})
            - 1,
            self.allowance.stopped,
            self.placement.is_hurried,
        )

    def _inputs_of(self, plan: Plan) -> Inputs:
        """Each inherits the tables that those before it have worked out."""
        self._inputs[plan.is_moved] = self._inputs[plan.is_moved].with_move_up(plan.move_up)
        return self._inputs[plan.is_moved]

    def _scenario(self, plan: Plan) -> Scenario:
        question, home = self.question, self._homes[plan.is_moved]
        used = {*plan.move_up.site_ids, *(unit.site for unit in home.units)}
        extra = sites_kept(question.scenario, question.offered, used)
        if plan.move_up == self.wishes.staying:
            return replace(home, extra_sites=extra, move_up=plan.move_up)
        return replace(self._pinned(home, extra), move_up=plan.move_up)

    def _pinned(self, scenario: Scenario, extra_sites: tuple[Site, ...]) -> Scenario:
        """A policy knows only the pins that the fleet itself has."""
        pins = self.question.constraints.pinned
        units = tuple(replace(u, pinned=u.pinned or u.id in pins) for u in scenario.units)
        return replace(scenario, units=units, extra_sites=extra_sites, move_up=self.wishes.staying)
