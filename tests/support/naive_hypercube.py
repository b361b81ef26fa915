"""The hypercube model written out the slow, obvious way. It shares no code with the engine.

Every unit is named, the queue holds the calls themselves, ties are every order of the tied units,
and the equations are dense. Coverage needs times in whole minutes.
"""

from collections import defaultdict
from dataclasses import replace
from functools import cache
from itertools import permutations, product
from types import SimpleNamespace

import numpy as np
from scipy.linalg import expm

FREE, TRIP, AT_BASE = range(3)


def preference_list(system, kind, atom):
    """The ties of unit numbers, in the order they are asked."""
    rule, units = kind.rule, range(len(system.units))
    if rule.one_of_each:
        return sum(lists_by_tier(system, kind, atom), ())
    if rule.preferences is not None:
        ids = [unit.id for unit in system.units]
        ties = [[ids.index(name) for name in tie] for tie in rule.preferences[atom]]
    else:
        ties = []
        for tier in rule.tiers or [None]:
            members = [u for u in units if tier is None or system.units[u].type in tier]
            for minutes in sorted({base_minutes(system, u, atom) for u in members}):
                ties.append([u for u in members if base_minutes(system, u, atom) == minutes])
    if rule.max_travel_minutes is not None:
        limit = rule.max_travel_minutes
        ties = [[u for u in tie if base_minutes(system, u, atom) <= limit] for tie in ties]
    kept = []
    for tie in ties:
        if tie and (rule.k_nearest is None or sum(map(len, kept)) < rule.k_nearest):
            kept.append(tuple(tie))
    return tuple(kept)


def lists_by_tier(system, kind, atom):
    rules = (replace(kind.rule, tiers=(tier,), one_of_each=False) for tier in kind.rule.tiers)
    return [preference_list(system, replace(kind, rule=rule), atom) for rule in rules]


def base_minutes(system, unit, atom):
    return system.travel.road_minutes[system.sites.index(system.units[unit].site), atom]


@cache
def crews(ties, needed, status):
    """Each set of units that may go, with its chance."""
    free = [[unit for unit in tie if status[unit] == FREE] for tie in ties]
    orders = list(product(*map(permutations, free)))
    chances = defaultdict(float)
    for order in orders:
        chances[frozenset(sum(order, ())[:needed])] += 1 / len(orders)
    return dict(chances)


def crews_sent(cell, status):
    if not cell.kind.rule.one_of_each:
        return crews(cell.ties, cell.kind.units_needed, status)
    choices = product(*(crews(ties, 1, status).items() for ties in cell.tiers))
    return {
        frozenset().union(*(crew for crew, _ in choice)): np.prod([share for _, share in choice])
        for choice in choices
    }


class Chain:
    """A state is the units' statuses and the queue. A waiting call is (priority, units, tagged)."""

    def __init__(self, system, service_rates):
        self.system, self.service_rates = system, service_rates
        self.cells = [
            SimpleNamespace(
                at=(row, atom),
                kind=kind,
                rate=system.rates[row, atom],
                ties=(ties := preference_list(system, kind, atom)),
                tiers=lists_by_tier(system, kind, atom),
                call=(kind.priority, frozenset(sum(ties, ())), False),
            )
            for row, kind in enumerate(system.call_types)
            for atom in range(len(system.atoms))
        ]
        self.states, generator, _ = self.explore([((FREE,) * len(system.units), ())])
        equations = generator.T.copy()
        equations[-1] = 1
        self.chances = np.linalg.solve(equations, np.eye(len(equations))[-1])
        self.wait = cache(self._wait)

    def may_wait(self, cell, queue):
        return cell.ties and not cell.kind.at_base and len(queue) < self.system.queue_capacity

    @staticmethod
    def join(queue, call):
        return tuple(sorted((*queue, call), key=lambda waiting: waiting[0]))

    def moves(self, status, queue):
        """(rate, next state), or (rate, unit) where that unit takes the tagged call."""
        for cell in (cell for cell in self.cells if cell.rate > 0):
            work = AT_BASE if cell.kind.at_base else TRIP
            for crew, chance in crews_sent(cell, status).items():
                if crew:
                    after = tuple(work if u in crew else now for u, now in enumerate(status))
                    yield cell.rate * chance, (after, queue)
                elif self.may_wait(cell, queue):
                    yield cell.rate, (status, self.join(queue, cell.call))
        for unit, now in enumerate(status):
            if now == FREE:
                continue
            at_base_rate = self.system.units[unit].at_base_service_rate
            rate = self.service_rates[unit] if now == TRIP else at_base_rate
            first = next((at for at, call in enumerate(queue) if unit in call[1]), None)
            if first is None:
                yield rate, ((*status[:unit], FREE, *status[unit + 1 :]), queue)
            elif queue[first][2]:
                yield rate, unit
            else:
                left = queue[:first] + queue[first + 1 :]
                yield rate, ((*status[:unit], TRIP, *status[unit + 1 :]), left)

    def explore(self, starts):
        states = list(starts)
        numbers, moves = {state: at for at, state in enumerate(states)}, []
        for state in states:
            for rate, after in self.moves(*state):
                if isinstance(after, tuple) and after not in numbers:
                    numbers[after] = len(states)
                    states.append(after)
                moves.append((numbers[state], rate, after))
        generator = np.zeros((len(states), len(states)))
        taking = np.zeros((len(states), len(self.system.units)))
        for source, rate, after in moves:
            generator[source, source] -= rate
            if isinstance(after, tuple):
                generator[source, numbers[after]] += rate
            else:
                taking[source, after] += rate
        return states, generator, taking

    def _wait(self, call):
        """Of all such calls: who takes them from the queue, their minutes there, the share still
        waiting after each whole minute."""
        starts = {
            (status, self.join(queue, (*call[:2], True))): chance
            for (status, queue), chance in zip(self.states, self.chances)
            if all(status[unit] != FREE for unit in call[1])
            and len(queue) < self.system.queue_capacity
        }
        if not starts:
            return np.zeros(len(self.system.units)), 0.0, np.zeros(61)
        states, generator, taking = self.explore(starts)
        now = np.array([starts.get(state, 0.0) for state in states])
        hours = np.linalg.solve(-generator.T, now)
        minute, waiting = expm(generator / 60), []
        for _ in range(61):
            waiting.append(now.sum())
            now = now @ minute
        return hours @ taking, 60 * hours.sum(), np.array(waiting)


def naive_measures(system, service_rates, right_types=None):
    """The figures of a service with a limited queue and travel times, for these service rates.

    `right_types` has, by call type, the unit types that count as right.
    """
    chain = Chain(system, service_rates)
    units, scene_minutes = len(system.units), system.travel.road_scene_minutes
    scenes = np.zeros((units, len(system.atoms)))
    for cell in chain.cells:
        scenes[list(cell.call[1]), cell.at[1]] += cell.rate * (not cell.kind.at_base)
    scenes[scenes.sum(axis=1) == 0] = 1
    scenes /= scenes.sum(axis=1, keepdims=True)

    found = defaultdict(lambda: np.zeros(system.rates.shape))
    found["waiting"] = np.zeros((*system.rates.shape, 61))
    together = defaultdict(float)
    dispatch, driven = np.zeros((2, *system.rates.shape, units))
    sent, arrival = np.zeros((2, *system.rates.shape, units + 1))
    for cell in chain.cells:
        at, atom = cell.at, cell.at[1]
        allowed = cell.kind.standard_minutes - cell.kind.setup_minutes
        names = (right_types and right_types[at[0]]) or ()
        right = [number for number, unit in enumerate(system.units) if unit.type in names]
        for (status, queue), chance in zip(chain.states, chain.chances):
            for crew, share in crews_sent(cell, status).items():
                if not crew:
                    found["p_wait" if chain.may_wait(cell, queue) else "p_loss"][at] += chance
                    continue
                minutes = {unit: base_minutes(system, unit, atom) for unit in crew}
                together[(*at, crew)] += chance * share
                dispatch[at][list(crew)] += chance * share
                driven[at][list(minutes)] += chance * share * np.array(list(minutes.values()))
                sent[at][len(crew) - 1] += chance * share
                arrival[at][: len(crew)] += chance * share * np.sort(list(minutes.values()))
                found["coverage"][at] += chance * share * (min(minutes.values()) <= allowed)
                found["backup"][at] += chance * share * crew.isdisjoint(cell.ties[0])
                if own := [minutes[unit] for unit in crew if unit in right]:
                    found["right"][at] += chance * share
                    found["right_minutes"][at] += chance * share * min(own)
        if chain.may_wait(cell, ()):
            taken, found["waited"][at], waiting = chain.wait(cell.call)
            found["waiting"][at] = waiting
            dispatch[at] += taken
            for unit, share in enumerate(taken):
                together[(*at, frozenset([unit]))] += share
            driven[at] += taken * (scenes @ scene_minutes[:, atom])
            sent[at][0] += taken.sum()
            arrival[at][0] += taken @ scenes @ scene_minutes[:, atom]
            found["backup"][at] += taken.sum() - taken[list(cell.ties[0])].sum()
            found["right"][at] += taken[right].sum()
            later = scenes @ scene_minutes[:, atom] + found["waited"][at] / (taken.sum() or 1)
            found["right_minutes"][at] += taken[right] @ later[right]
            spare = np.maximum(allowed - scene_minutes[:, atom], 0).astype(int)
            found["coverage"][at] += taken @ scenes @ (1 - waiting[spare] / (waiting[0] or 1))
    summary = _summary(chain, found, dispatch, driven, sent, arrival)
    summary.crews = {
        (kind.id, system.atoms[atom], " + ".join(system.unit_ids[u] for u in sorted(crew))): share
        for (row, atom, crew), share in together.items()
        if (kind := system.call_types[row]).units_needed > 1
    }
    return summary


def _summary(chain, found, dispatch, driven, sent, arrival):
    system, chances = chain.system, chain.chances
    statuses = np.array([status for status, _ in chain.states])
    busy = (statuses != FREE).sum(axis=1)
    no_queue = np.array([not queue for _, queue in chain.states])
    drives = np.array([[1.0 if not kind.at_base else np.nan] for kind in system.call_types])
    trip_rates = system.rates * np.nan_to_num(drives)
    served = sent.sum(axis=2)
    by_type = np.einsum("ta,tam->tm", system.rates, sent)
    at_least = by_type[:, ::-1].cumsum(axis=1)[:, ::-1]
    with np.errstate(invalid="ignore", divide="ignore"):
        return SimpleNamespace(
            states=dict(zip(chain.states, chances)),
            workload=chances @ (statuses != FREE),
            at_base_workload=chances @ (statuses == AT_BASE),
            busy_distribution=np.bincount(busy, chances, len(system.units) + 1),
            p_all_busy_no_queue=chances[no_queue & (busy == len(system.units))].sum(),
            dispatch=dispatch,
            unit_travel=np.einsum("ta,tau->u", trip_rates, driven)
            / np.einsum("ta,tau->u", trip_rates, dispatch),
            unit_travel_by_type=np.einsum("ta,tau->tu", trip_rates, driven)
            / np.einsum("ta,tau->tu", trip_rates, dispatch),
            p_wait=found["p_wait"],
            waiting=found["waiting"],
            p_loss=found["p_loss"],
            mean_wait=found["waited"] / served,
            mean_travel=arrival[..., 0] / served * drives,
            coverage=found["coverage"] * drives,
            backup_share=found["backup"] / served,
            right_type_share=found["right"],
            right_type_response=found["right_minutes"] / found["right"]
            + [[kind.setup_minutes] for kind in system.call_types],
            sent_share=by_type / at_least[:, :1],
            arrival_minutes=np.einsum("ta,tam->tm", system.rates, arrival) / at_least * drives,
        )
