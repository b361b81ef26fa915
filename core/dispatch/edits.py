"""Rules for a fleet that has changed, and rules that stand in for lists given outright."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace

import numpy as np

from ..arrays import Floats
from ..system import CallType, System, Unit
from .ranks import NEVER, preference_ranks
from .rule import DispatchRule, PreferenceList


def has_fixed_lists(system: System) -> bool:
    return any(kind.rule.is_listed for kind in system.call_types)


def listing_only(kind: CallType, ids: Mapping[str, str]) -> CallType:
    """With the units in its lists renamed as `ids` says, and those not in `ids` left out."""
    if kind.rule.preferences is None:
        return kind
    return _with_lists(kind, (_kept(groups, ids) for groups in kind.rule.preferences))


def listing_last(kind: CallType, unit_id: str, like_id: str) -> CallType:
    """With a new unit at the end of its lists, if they name the unit that it is like."""
    lists = kind.rule.preferences
    if lists is None or not any(like_id in tie for groups in lists for tie in groups):
        return kind
    return _with_lists(kind, ((*groups, (unit_id,)) for groups in lists))


def for_fleet(kind: CallType, rates: Floats, units: Sequence[Unit]) -> CallType | None:
    """Asking only these units. None if some calls, of these `rates` by atom, would have none."""
    kind = listing_only(kind, {unit.id: unit.id for unit in units})
    rule = kind.rule
    if rule.preferences is not None:
        return kind if all(own or not rate for own, rate in zip(rule.preferences, rates)) else None
    tiers = _kept(rule.tiers, {unit.type: unit.type for unit in units})
    if tiers and rule.one_of_each:
        return kind
    return replace(kind, rule=replace(rule, tiers=tiers)) if tiers or not rule.tiers else None


def _kept(groups: PreferenceList, names: Mapping[str, str]) -> PreferenceList:
    kept = (tuple(names[name] for name in group if name in names) for group in groups)
    return tuple(filter(None, kept))


def _with_lists(kind: CallType, lists: Iterable[PreferenceList]) -> CallType:
    return replace(kind, rule=replace(kind.rule, preferences=tuple(lists)))


def with_nearest_first(system: System) -> System:
    """With rules in place of the lists given outright, so that the lists follow the units."""
    call_types = tuple(
        kind
        if kind.rule.preferences is None or kind.at_base
        else replace(kind, rule=_rule_like(kind.rule, ranks, system))
        for kind, ranks in zip(system.call_types, preference_ranks(system))
    )
    return replace(system, call_types=call_types)


def _rule_like(rule: DispatchRule, ranks: np.ndarray, system: System) -> DispatchRule:
    """The same types and list length. A type that always comes before the next is a tier."""
    types = np.array([unit.type for unit in system.units])
    listed = ranks != NEVER
    names = [name for name in dict.fromkeys(types.tolist()) if listed[:, types == name].any()]
    names.sort(key=lambda name: ranks[listed & (types == name)].mean())
    tiers: list[list[str]] = []
    for at, name in enumerate(names):
        last_before = np.where(listed & np.isin(types, names[:at]), ranks, -1).max(axis=1)
        first_after = np.where(np.isin(types, names[at:]), ranks, NEVER).min(axis=1)
        if (last_before < first_after).all():
            tiers.append([])
        tiers[-1].append(name)
    longest = int(listed.sum(axis=1).max())
    is_cut = longest < np.isin(types, names).sum()
    return replace(
        rule,
        preferences=None,
        tiers=tuple(map(tuple, tiers)),
        k_nearest=longest if is_cut else rule.k_nearest,
    )


def with_one_tier(system: System) -> System:
    call_types = tuple(
        replace(kind, rule=replace(kind.rule, tiers=(sum(kind.rule.tiers, ()),)))
        if kind.rule.tiers and not (kind.at_base or kind.rule.one_of_each)
        else kind
        for kind in system.call_types
    )
    return replace(system, call_types=call_types)
