"""What a user should know before trusting a model's figures."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..dispatch.ranks import NEVER
from ..naming import call_type_name, listed_units
from ..notes import aside
from ..text import listing, number, percent, tr, trn
from .service_times import Calibration, is_calibrated
from .solution import Solution
from .trips import Trips

_LARGE_ADJUSTMENT = 0.25


def cautions(trips: Trips, solution: Solution) -> Iterator[str]:
    yield from rule_cautions(trips)
    if is_calibrated(trips.system):
        yield from _calibration_cautions(trips, solution)


def rule_cautions(trips: Trips) -> Iterator[str]:
    """Those that hold whatever the method."""
    yield from _list_cautions(trips)
    yield from _standard_cautions(trips)


def _list_cautions(trips: Trips) -> Iterator[str]:
    system = trips.system
    asked = (trips.ranks != NEVER) & (system.rates > 0)[:, :, None]
    unlisted = system.rates * ~asked.any(axis=2)
    if unlisted.any():
        yield tr(
            "No unit may serve {share} of the calls (in {atoms}). They count as lost and late, "
            "and are left out of the mean times.",
            share=percent(unlisted.sum() / system.calls_per_hour),
            atoms=listing(dict.fromkeys(np.array(system.atoms)[unlisted.any(axis=0)])),
        )
    idle = np.array(system.unit_ids)[~asked.any(axis=(0, 1))]
    if len(idle):
        yield trn(
            "The dispatch rules never send this unit: {units}.",
            "The dispatch rules never send these units: {units}.",
            len(idle),
            units=listed_units(system.units, idle),
        )


def _standard_cautions(trips: Trips) -> Iterator[str]:
    system = trips.system
    kinds = [kind for kind, rates in zip(system.call_types, trips.rates) if rates.any()]
    without = [kind.id for kind in kinds if kind.standard_minutes is None]
    if system.travel is not None and 0 < len(without) < len(kinds):
        yield tr(
            "Coverage leaves out the call types that have no standard: {types}.",
            types=listing(map(call_type_name, without)),
        )
    for kind in kinds:
        if kind.standard_minutes is not None and kind.setups.min() > kind.standard_minutes:
            yield tr(
                "{type}: no call can be in time, since handling and turn-out alone take "
                "{minutes} minutes, which is more than the standard.",
                type=call_type_name(kind.id),
                minutes=number(kind.setup_minutes, 1),
            )


def _calibration_cautions(trips: Trips, solution: Solution) -> Iterator[str]:
    system = trips.system
    factors = trips.unit_service_factors(solution.arrivals.sum(axis=0) + solution.from_queue)
    given = Calibration(trips).as_measured(factors)
    changed = np.abs(60 / solution.service_rates / given - 1) > _LARGE_ADJUSTMENT
    if changed.any():
        yield aside(
            tr(
                "Adjusting for travel changed the service time by more than {share} for: {units}.",
                share=percent(_LARGE_ADJUSTMENT, 0),
                units=listed_units(system.units, np.array(system.unit_ids)[changed]),
            ),
            tr("Check their sites and the travel times."),
        )
