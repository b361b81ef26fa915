"""What does nearest-unit dispatch gain over today's lists?"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..dispatch import NEVER, preference_ranks
from ..hypercube.evaluation import evaluate
from ..performance import Performance
from ..planning.fleet import unit_types
from ..progress import SILENT, Progress
from ..system import DispatchRule, System, travel_of
from .optimization import evaluate_if_stable


@dataclass(frozen=True, eq=False)
class NearestDispatch:
    today: Performance
    # "within_tiers": unit types are asked in today's order. "across_tiers": the nearest of all
    # the types that may go today. Left out if it changes no list; None if it overloads the fleet.
    alternatives: dict[str, Performance | None]


def nearest_dispatch(system: System, progress: Progress = SILENT) -> NearestDispatch:
    travel_of(system)
    today = evaluate(system, progress=progress.part(0, 1 / 3))
    within = with_nearest_first(system)
    changes = {"within_tiers": (system, within), "across_tiers": (within, _with_one_tier(within))}
    alternatives = {
        name: evaluate_if_stable(changed, today.method, progress)
        for name, (previous, changed) in changes.items()
        if not np.array_equal(preference_ranks(previous), preference_ranks(changed))
    }
    return NearestDispatch(today, alternatives)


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
    names = [name for name in unit_types(system) if listed[:, types == name].any()]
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


def _with_one_tier(system: System) -> System:
    call_types = tuple(
        replace(kind, rule=replace(kind.rule, tiers=(sum(kind.rule.tiers, ()),)))
        if kind.rule.tiers and not kind.at_base
        else kind
        for kind in system.call_types
    )
    return replace(system, call_types=call_types)
