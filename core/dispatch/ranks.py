"""Preference lists, built from the dispatch rules. Every model reads them from here."""

from __future__ import annotations

from dataclasses import replace
from weakref import WeakKeyDictionary

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..system import CallType, System
from .rule import DispatchRule, PreferenceList

NEVER = np.iinfo(np.int16).max
TIE_MINUTES = 1e-9
_FARTHEST_MINUTES = 1e9
# The checks, the model and the measures all ask for the same system's lists.
_known_ranks: WeakKeyDictionary[System, Ints] = WeakKeyDictionary()


def preference_ranks(system: System) -> Ints:
    """call types × atoms × units: how many units are asked before this one.

    Tied units have equal ranks, and a unit that is not on the list has NEVER. A cut can leave
    a list empty; such calls are lost at once, since no unit would ever take them from the queue.
    """
    ranks = _known_ranks.get(system)
    if ranks is None:
        ranks = _known_ranks[system] = _all_ranks(system)
        ranks.flags.writeable = False
    return ranks


def leading_ranks(system: System, call_type: int) -> Ints:
    """Atoms × units: the order in which the first unit that is sent is the first to arrive.

    That is the list itself for a call that takes one unit, and else nearest first.
    """
    ranks, minutes = preference_ranks(system)[call_type], system.unit_minutes
    if minutes is None or system.call_types[call_type].units_needed == 1:
        return ranks
    return ranks_with_ties(np.where(ranks == NEVER, np.inf, minutes.T))


def with_rates(system: System, rates: Floats) -> System:
    """The same service under other calls, whose lists need not be built again."""
    changed = replace(system, rates=rates)
    _known_ranks[changed] = preference_ranks(system)
    return changed


def _all_ranks(system: System) -> Ints:
    shape = (len(system.atoms), len(system.units))
    minutes = np.zeros(shape) if system.unit_minutes is None else system.unit_minutes.T
    by_rule: dict[DispatchRule, Ints] = {}
    rules = [listing_rule(kind) for kind in system.call_types]
    for rule in rules:
        if rule not in by_rule:
            by_rule[rule] = _rule_ranks(rule, system, minutes)
    return np.stack([by_rule[rule] for rule in rules])


def listing_rule(kind: CallType) -> DispatchRule:
    """Equal for call types with the same lists. A travel limit is for the type's own trips."""
    limit = kind.rule.max_travel_minutes
    return replace(
        kind.rule, max_travel_minutes=limit and limit / kind.travel_factor, second_choice_share=0.0
    )


def unit_tiers(rule: DispatchRule, system: System) -> Floats:
    """Each unit's tier under the rule, from 0; infinite if it is in none."""
    if not rule.tiers:
        return np.zeros(len(system.units))
    return np.array(
        [
            next((at for at, tier in enumerate(rule.tiers) if unit.type in tier), np.inf)
            for unit in system.units
        ],
        dtype=float,
    )


def tier_members(rule: DispatchRule, system: System) -> list[Ints]:
    """The units of each tier that has any, in the order in which the tiers are asked."""
    tiers = unit_tiers(rule, system)
    return [np.flatnonzero(tiers == tier) for tier in np.unique(tiers[np.isfinite(tiers)])]


def may_be_asked(rule: DispatchRule, system: System) -> Bools:
    """By unit: whether it is on the lists if it stands near enough."""
    return np.isfinite(unit_tiers(rule, system))


def types_asked_first(rule: DispatchRule, system: System) -> set[str]:
    """Empty if no unit of the fleet is asked."""
    if rule.preferences is not None:
        first = {unit for groups in rule.preferences if groups for unit in groups[0]}
        return {unit.type for unit in system.units if unit.id in first}
    present = {unit.type for unit in system.units}
    return next(
        filter(None, (present.intersection(tier) for tier in rule.tiers or [present])), set()
    )


def first_trips(system: System) -> Bools:
    """Call types × atoms × units: whether the unit heads the list of a type that it drives to."""
    drives = np.array([not kind.at_base for kind in system.call_types])
    return (preference_ranks(system) == 0) & (drives & system.rates.any(axis=1))[:, None, None]


def own_areas(system: System) -> Bools:
    """Atoms × units: whether the unit is the first choice for some trip there."""
    return first_trips(system).any(axis=0)


def _rule_ranks(rule: DispatchRule, system: System, minutes: Floats) -> Ints:
    if rule.preferences is not None:
        keys = _listed_positions(rule.preferences, system)
    else:
        # Beside a huge time that stands for “no road”, a later tier's minutes would round away.
        within_tier = np.minimum(minutes, _FARTHEST_MINUTES) if rule.tiers else minutes
        keys = within_tier + unit_tiers(rule, system) * (within_tier.max(initial=0) + 1)
    if rule.max_travel_minutes is not None:
        keys = np.where(minutes <= rule.max_travel_minutes + TIE_MINUTES, keys, np.inf)
    ranks = ranks_with_ties(keys)
    if rule.k_nearest is not None and rule.one_of_each:
        for units in tier_members(rule, system):
            is_kept = ranks_with_ties(keys[:, units]) < rule.k_nearest
            keys[:, units] = np.where(is_kept, keys[:, units], np.inf)
        return ranks_with_ties(keys)
    if rule.k_nearest is not None:
        ranks[ranks >= rule.k_nearest] = NEVER
    return ranks


def _listed_positions(preferences: tuple[PreferenceList, ...], system: System) -> Floats:
    column = {unit.id: index for index, unit in enumerate(system.units)}
    positions = np.full((len(system.atoms), len(system.units)), np.inf)
    for atom, groups in enumerate(preferences):
        for position, group in enumerate(groups):
            for unit_id in group:
                positions[atom, column[unit_id]] = position
    return positions


def ranks_with_ties(keys: Floats) -> Ints:
    rows = np.arange(len(keys))[:, None]
    order = np.argsort(keys, axis=1)
    ordered = keys[rows, order]
    opens_group = np.ones(keys.shape, dtype=bool)
    opens_group[:, 1:] = ordered[:, 1:] > ordered[:, :-1] + TIE_MINUTES
    ahead = np.maximum.accumulate(opens_group * np.arange(keys.shape[1]), axis=1)
    ranks = np.empty(keys.shape, dtype=np.int16)
    ranks[rows, order] = np.where(np.isfinite(ordered), ahead, NEVER)
    return ranks
