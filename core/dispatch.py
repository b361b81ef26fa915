"""Preference lists, built from the dispatch rules. Every model reads them from here."""

from __future__ import annotations

from weakref import WeakKeyDictionary

import numpy as np

from .arrays import Floats, Ints
from .system import DispatchRule, PreferenceList, System

NEVER = np.iinfo(np.int16).max
_TIE_MINUTES = 1e-9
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


def _all_ranks(system: System) -> Ints:
    shape = (len(system.atoms), len(system.units))
    minutes = np.zeros(shape) if system.unit_minutes is None else system.unit_minutes.T
    by_rule: dict[DispatchRule, Ints] = {}
    for kind in system.call_types:
        if kind.rule not in by_rule:
            by_rule[kind.rule] = _rule_ranks(kind.rule, system, minutes)
    return np.stack([by_rule[kind.rule] for kind in system.call_types])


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


def _rule_ranks(rule: DispatchRule, system: System, minutes: Floats) -> Ints:
    if rule.preferences is not None:
        keys = _listed_positions(rule.preferences, system)
    else:
        # Beside a huge time that stands for “no road”, a later tier's minutes would round away.
        within_tier = np.minimum(minutes, _FARTHEST_MINUTES) if rule.tiers else minutes
        keys = within_tier + unit_tiers(rule, system) * (within_tier.max() + 1)
    if rule.max_travel_minutes is not None:
        keys = np.where(minutes <= rule.max_travel_minutes + _TIE_MINUTES, keys, np.inf)
    ranks = _ranks_with_ties(keys)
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


def _ranks_with_ties(keys: Floats) -> Ints:
    rows = np.arange(len(keys))[:, None]
    order = np.argsort(keys, axis=1)
    ordered = keys[rows, order]
    opens_group = np.ones(keys.shape, dtype=bool)
    opens_group[:, 1:] = ordered[:, 1:] > ordered[:, :-1] + _TIE_MINUTES
    ahead = np.maximum.accumulate(opens_group * np.arange(keys.shape[1]), axis=1)
    ranks = np.empty(keys.shape, dtype=np.int16)
    ranks[rows, order] = np.where(np.isfinite(ordered), ahead, NEVER)
    return ranks
