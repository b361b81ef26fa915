"""Whether the fleet can keep up with an unlimited queue."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

import numpy as np
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import breadth_first_order, maximum_flow

from .arrays import Bools, Floats, distinct_rows, sums_by
from .dispatch.ranks import NEVER, preference_ranks
from .errors import OverloadError
from .naming import call_type_label, listed_units
from .system import System, Unit
from .text import listing, number, tr

_FLOW_STEPS = 1e9  # scipy's maximum flow takes 32-bit whole numbers


def check_load(system: System, service_rates: Floats | None = None) -> None:
    """Raises OverloadError if some calls outrun all the units that may serve them."""
    if system.queue_capacity is not None:
        return
    service_rates = system.service_rates if service_rates is None else service_rates
    listed = preference_ranks(system) != NEVER
    may_wait = np.array([not kind.at_base for kind in system.call_types])[:, None]
    cells = may_wait & (system.rates > 0) & listed.any(axis=2)
    if not cells.any():
        return
    sets, set_of_cell = distinct_rows(listed[cells])
    rates = sums_by(set_of_cell, system.rates[cells])
    for units in _suspects(sets, rates, service_rates):
        confined = ~sets[:, ~units].any(axis=1)
        demand, capacity = rates[confined].sum(), service_rates[units].sum()
        if demand >= capacity * (1 - 1e-9):
            kinds = np.unique(np.nonzero(cells)[0][confined[set_of_cell]])
            finding = tr(
                "The queue would grow without end: {demand} calls an hour depend on units that "
                "can finish {capacity} an hour.",
                demand=number(demand, 2),
                capacity=number(capacity, 2),
            )
            ids = np.array(system.call_type_ids)[kinds]
            raise OverloadError(overload_text(finding, system.units, units, ids))


def overload_text(finding: str, fleet: Sequence[Unit], members: Bools, kinds: Iterable[str]) -> str:
    """In short paragraphs. The calls and the units are named unless the whole fleet is short."""
    which = tr(
        "Calls: {kinds}. Units: {units}.",
        kinds=listing(map(call_type_label, kinds)),
        units=listed_units(fleet, (unit.id for unit, is_in in zip(fleet, members) if is_in)),
    )
    remedy = tr("Add units, shorten the service time or limit the queue.")
    return "\n\n".join([finding, remedy] if members.all() else [finding, which, remedy])


def _suspects(sets: Bools, rates: Floats, service_rates: Floats) -> list[Bools]:
    """Sets of units, among which is an overloaded one if there is any."""
    if ((rates / (sets @ service_rates)) @ sets).max() < 1 - 1e-9:
        return []  # sharing out the calls in proportion to speed already keeps every unit below 1
    return [units for units in (_bottleneck(sets, rates, service_rates), *sets) if units.any()]


def _bottleneck(sets: Bools, rates: Floats, service_rates: Floats) -> Bools:
    """The units on the calls' side of the minimum cut between calls and units."""
    scale = _FLOW_STEPS / max(rates.sum(), service_rates.sum())
    first_unit = 1 + len(sets)
    sink = first_unit + len(service_rates)
    calls, units = np.nonzero(sets)
    tails = np.concatenate([np.zeros(len(sets), int), 1 + calls, np.arange(first_unit, sink)])
    heads = np.concatenate(
        [np.arange(1, first_unit), first_unit + units, np.full(len(service_rates), sink)]
    )
    room = np.concatenate(
        [
            np.floor(rates * scale) + 1,
            np.full(len(calls), 2 * _FLOW_STEPS),
            np.floor(service_rates * scale),
        ]
    )
    ends = (tails.astype(np.int32), heads.astype(np.int32))
    network = csr_matrix((room.astype(np.int32), ends), shape=(sink + 1, sink + 1))
    result = maximum_flow(network, 0, sink)
    flow = result.flow if hasattr(result, "flow") else result.residual  # renamed in scipy 1.8
    reached = breadth_first_order((network - csr_matrix(flow)) > 0, 0, return_predecessors=False)
    return np.isin(np.arange(first_unit, sink), reached)
