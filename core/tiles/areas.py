"""Where each unit is the first to be asked."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..arrays import Bools, Floats
from ..dispatch.ranks import first_trips, preference_ranks
from ..performance import Performance
from ..study.scenario import Scenario
from ..study.study import Study
from ..system import System
from ..week.week import at_own_sites
from .ground import ground_of


class FirstChoices(NamedTuple):
    atoms: Bools  # units × atoms: in all or part of it
    tiles: Bools | None  # units × tiles; None where each atom has one list
    calls_per_hour: Floats  # by unit


def first_choices(
    study: Study, scenario: Scenario, performance: Performance, call_type: int | None = None
) -> FirstChoices:
    """With the units where the performance's system has them."""
    system, cells = performance.system, performance.system.cells_in_use
    fine = performance.fine.system if performance.by_cell else at_own_sites(system).fine
    heads = _heads(fine, call_type)
    rates = fine.rates if call_type is None else fine.rates[[call_type]]
    calls, own = np.einsum("ta,tau->u", rates, heads), heads.any(axis=0).T
    if cells is None:
        return FirstChoices(own, None, calls)
    atoms = cells.summed(own.astype(int)) > 0
    kinds = system.call_types if call_type is None else [system.call_types[call_type]]
    if all(kind.rule.is_listed for kind in kinds):
        return FirstChoices(atoms, None, calls)
    ground = ground_of(study)
    on_tiles = ground.system(system, study.sites_of(scenario), None, None)
    tiles = _heads(on_tiles, call_type).any(axis=0).T
    unit, tile = np.nonzero(tiles)
    atoms[unit, ground.atom[tile]] = True
    return FirstChoices(atoms, tiles, calls)


def _heads(system: System, call_type: int | None) -> Bools:
    return first_trips(system) if call_type is None else preference_ranks(system)[[call_type]] == 0
