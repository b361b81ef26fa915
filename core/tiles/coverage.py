"""What a call would get on each tile: the model's dispatch, with the tile's own travel times."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cache
from typing import NamedTuple

import numpy as np

from ..arrays import Floats, Ints, ratio, sums_by
from ..dispatch.ranks import NEVER, leading_ranks, listing_rule
from ..performance import Performance
from ..study.scenario import Scenario
from ..study.study import Study
from ..system import System, travel_of
from ..travel import Deadline
from .chances import Lists
from .ground import ground_of
from .settings import Setting, free_by_setting, settings_of

_FEW_ATOMS = 12


class TileFigures(NamedTuple):
    """For the whole region's mix of call types. NaN where there is no road."""

    coverage: Floats
    mean_response: Floats


def tile_figures(
    study: Study, scenario: Scenario, performance: Performance, call_type: int | None = None
) -> TileFigures | None:
    """None without figures by cell, or if no unit drives to these calls."""
    fine, cells = performance.by_cell, performance.system.cells_in_use
    groups = _alike(performance.system, call_type)
    if fine is None or cells is None or not groups:
        return None
    ground, sites, settings = ground_of(study), study.sites_of(scenario), settings_of(fine)
    free = [free_by_setting(fine, settings, kinds) for kinds in groups]
    sums = np.zeros((4, len(ground.grid)))
    for setting, own in zip(settings, zip(*free)):
        tiles = ground.system(setting.system, sites, cells.starts, study.place_effects)
        for kind, amounts in _amounts(fine, setting, tiles, groups, own):
            sums += (setting.calls[kind].sum() + 1e-100) * amounts
    in_time, judged, minutes, served = np.where(ground.has_road, sums, 0.0)
    return TileFigures(np.minimum(ratio(in_time, judged), 1.0), ratio(minutes, served))


def has_large_atoms(study: Study, units: int) -> bool:
    """Whether the atom of a usual call is larger than a unit's share of the region."""
    ground, calls = ground_of(study), study.demand.mean_rates.sum(axis=0)
    size = np.bincount(ground.atom, minlength=len(calls)) / len(ground.atom)
    return bool(size @ calls * max(units, _FEW_ATOMS) > calls.sum())


def _alike(system: System, call_type: int | None) -> list[Ints]:
    """The call types that are shown, in groups that are dispatched in one way."""
    groups = defaultdict(list)
    for at, kind in enumerate(system.call_types):
        if not kind.at_base and (system.rates[at].any() if call_type is None else at == call_type):
            groups[listing_rule(kind), kind.rule.second_choice_share, kind.units_needed].append(at)
    return [np.array(kinds) for kinds in groups.values()]


def _amounts(
    fine: Performance,
    setting: Setting,
    tiles: System,
    groups: Sequence[Ints],
    free: Sequence[Floats],
) -> Iterator[tuple[int, Floats]]:
    """For one call of each type on each tile: in time, judged, minutes of response, served."""
    travel, by_type = travel_of(tiles), fine.by_type
    minutes = travel.minutes[tiles.unit_sites].T
    nearest = travel_of(setting.system).minutes[setting.system.unit_sites].argmin(axis=0)
    calls_near = sums_by(nearest, setting.calls.sum(axis=0), len(tiles.units))

    @cache
    def reach(deadline: Deadline) -> Floats:
        return travel.reach(np.arange(len(tiles.sites)), *deadline)[tiles.unit_sites].T

    for kinds, chances in zip(groups, free):
        ranks = leading_ranks(tiles, kinds[0])
        sent, is_asked = Lists.of(ranks).sent(chances), ranks != NEVER
        at_once, driven = sent.sum(axis=1), (sent * minutes).sum(axis=1)
        # A waiting call is reached from an earlier scene, for which the nearest site stands in.
        scenes = is_asked * (calls_near + 1e-100)
        scenes = ratio(scenes, scenes.sum(axis=1, keepdims=True), 0.0)
        from_scene = (scenes * minutes).sum(axis=1)
        for at in kinds.tolist():
            kind, p_wait, p_loss = tiles.call_types[at], by_type.p_wait[at], by_type.p_loss[at]
            may_wait = np.nan_to_num(ratio(p_wait, p_wait + p_loss)) * is_asked.any(axis=1)
            waiting = np.maximum(1 - at_once, 0.0) * may_wait
            wait = float(np.nan_to_num(ratio(by_type.mean_wait[at] * (1 - p_loss), p_wait)))
            amounts = np.zeros((4, len(at_once)))
            amounts[3] = at_once + waiting
            travelled = kind.travel_factor * (driven + waiting * from_scene)
            amounts[2] = amounts[3] * kind.setup_minutes + waiting * wait + travelled
            if kind.standard_minutes is not None:
                amounts[1] = 1.0
                amounts[0] = (sent * reach(kind.deadline)).sum(axis=1)
                if wait > 0:
                    left = kind.standard_minutes - kind.setup_minutes
                    spare = np.maximum(left - kind.travel_factor * minutes, 0.0)
                    amounts[0] -= waiting * (scenes * np.expm1(-spare / wait)).sum(axis=1)
            yield at, amounts
