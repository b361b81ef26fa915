"""Atoms and their call rates, from the rows of a log or from population."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Bools, Ints
from ..errors import InputError
from ..parsing.cells import Categories
from ..places import Atom, CallLocations
from ..progress import Progress
from ..text import listing, number, tr
from .areas import Area, as_atoms
from .atoms import AtomPlan, make_atoms
from .calls import Grouping, best_rows, list_dispatches, used_categories
from .demand import ONLY_TYPE, Demand
from .log import CallLog
from .placing import Placed, Placement
from .spreading import fitted_to, in_every_atom, stand_ins
from .timeline import Timeline

MAX_CALL_TYPES = 50
HOURS_PER_YEAR = 8766
_STORED_METRES = 10


@dataclass(frozen=True, eq=False)
class LogRows:
    """All that was read of a log, by row."""

    is_wanted: Bools  # passes the user's filter
    timeline: Timeline
    grouping: Grouping
    placement: Placement
    types: Categories | None = None
    units: Categories | None = None
    unit_types: Categories | None = None

    def leading_rows(self) -> Ints:
        """For each call that is wanted, the row that places it best."""
        return best_rows(self.grouping.call, np.flatnonzero(self.is_wanted), self.placement.how)


@dataclass(frozen=True, eq=False)
class Estimate:
    atoms: tuple[Atom, ...]
    demand: Demand
    locations: CallLocations


def estimate_from_log(
    districts: Sequence[Area],
    rows: LogRows,
    observed_hours: Ints,
    plan: AtomPlan,
    progress: Progress,
) -> Estimate:
    """At least one call must be wanted and placed."""
    grouping, placement = rows.grouping, rows.placement
    leading = rows.leading_rows()
    leading = leading[placement.district[leading] >= 0]
    minute = grouping.minute[grouping.call[leading]]
    minute = np.where(np.isin(minute // 60, observed_hours), minute, np.nan)
    by_time = np.argsort(minute, kind="stable")
    leading, minute = leading[by_time], minute[by_time]
    index_of_call = np.full(len(grouping.minute), -1)
    index_of_call[grouping.call[leading]] = np.arange(len(leading))
    call = np.where(rows.is_wanted, index_of_call[grouping.call], -1)
    call_type, type_ids = _call_types(call, rows.types, len(leading))

    calls = CallLocations(placement.xy[leading], placement.district[leading], np.ones(len(leading)))
    atoms, atom = make_atoms(districts, calls, plan, progress)
    xy = (np.round(calls.xy / _STORED_METRES) * _STORED_METRES).astype(np.float32)
    xy[placement.how[leading] == Placed.BY_NAME] = np.nan
    log = CallLog(
        minute,
        atom.astype(np.int32),
        call_type,
        xy,
        observed_hours,
        list_dispatches(call, rows.timeline.stamps, rows.units, rows.unit_types),
        rows.timeline.has_clock,
    )
    rates = log.counts(len(type_ids), len(atoms)) / len(observed_hours)
    locations = in_every_atom(replace(calls, atom=atom), atoms)
    return Estimate(as_atoms(atoms), Demand(type_ids, rates, log), locations)


def _call_types(call: Ints, types: Categories | None, count: int) -> tuple[Ints, tuple[str, ...]]:
    """A call has the type of its first row that gives one."""
    if types is None:
        return np.zeros(count, dtype=np.int16), (ONLY_TYPE,)
    codes, names = used_categories(
        types, best_rows(call, np.flatnonzero(call >= 0), types.codes < 0)
    )
    if len(names) > MAX_CALL_TYPES:
        raise InputError(
            tr(
                "The field for the call type has {count} different values ({names}), and the "
                "limit is {limit}. Choose a field with a few classes, such as the priority.",
                count=number(len(names)),
                names=listing(names),
                limit=MAX_CALL_TYPES,
            )
        )
    if (codes < 0).any():
        codes, names = np.where(codes < 0, len(names), codes), (*names, tr("(no type)"))
    return codes.astype(np.int16), names


def estimate_from_population(
    districts: Sequence[Area], calls_per_person_year: float, plan: AtomPlan, progress: Progress
) -> Estimate:
    """People are taken to live evenly within each district. Some district must have people."""
    people = np.array([district.population or 0.0 for district in districts])
    calls = stand_ins(districts, np.flatnonzero(people), people * calls_per_person_year)
    atoms, atom = make_atoms(districts, calls, plan, progress, are_real=False)
    calls = replace(calls, atom=atom)
    if plan.method == "hexagons":
        calls = fitted_to(calls, atoms)
    rates = np.array([[area.population or 0.0 for area in atoms]]) * calls_per_person_year
    demand = Demand((ONLY_TYPE,), rates / HOURS_PER_YEAR)
    return Estimate(as_atoms(atoms), demand, in_every_atom(calls, atoms))
