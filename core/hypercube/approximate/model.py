"""Repeats the approximation's step until the workloads agree with the dispatches they cause."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial

import numpy as np

from ...arrays import ratio, sums_by
from ...errors import OverloadError, UnsettledError
from ...naming import listed_units
from ...notes import Note
from ...progress import Progress
from ...text import tr
from ..acceleration import Accelerator
from ..service_times import Calibration
from ..solution import Solution
from .arrivals import arrivals, first_of_right_type
from .busy_counts import busy_distribution
from .crews import crews
from .fixed_point import ApproximateSolution, Equations, Iterate, Step
from .waiting import HEAVIEST, Backlog, Classes

_TOLERANCE = 1e-5
_MISMATCH = 1e-3
_PRESSED_LOAD = 0.85
_NOTICEABLE_SHARE = 0.02
_MANY_WAIT_SHARE = 0.08
_MOST_STEPS = 200
_STEPS_BETWEEN_RESTARTS = 25


class SuspectedOverload(OverloadError):
    """It follows from the approximation's dispatches, which are least sure near overload."""


def approximate(calibration: Calibration, start: Solution | None, progress: Progress) -> Solution:
    minutes = calibration.first_minutes()
    calibration.check_load(minutes)
    equations = Equations(calibration)
    iterate = equations.first_iterate(minutes / 60, start)
    iterate, last, settled = _settle(equations, iterate, progress)
    if calibration.active:
        try:
            calibration.check_load(60 * last.trip_hours)
        except OverloadError as error:
            raise SuspectedOverload(*error.args) from None
    _check_queue(equations, last)
    if not settled:
        raise UnsettledError(
            tr(
                "The approximation did not settle, as can happen close to overload. "
                "Use the simulation, or the exact model if the fleet is small."
            )
        )
    return _solution(equations, iterate, last)


def _check_queue(equations: Equations, last: Step) -> None:
    """Units may have the capacity for their own calls, yet be swamped by those they back up."""
    system = equations.lists.trips.system
    if system.queue_capacity is not None:
        return
    members = equations.classes.members > 0
    met = equations.classes.rates * last.backlog.blocked * equations.classes.may_wait > 0
    hopeless = met & ((last.backlog.load >= HEAVIEST) | ~members).all(axis=1)
    swamped = members[hopeless].any(axis=0)
    if swamped.any():
        raise SuspectedOverload(
            tr(
                "With the calls that they back up, these units get about as many calls as "
                "they can finish, or more: {units}. Add units, shorten the service time or "
                "limit the queue.",
                units=listed_units(system.units, np.array(system.unit_ids)[swamped]),
            )
        )


def _settle(
    equations: Equations, iterate: Iterate, progress: Progress
) -> tuple[Iterate, Step, bool]:
    accelerator = Accelerator()
    for count in range(1, _MOST_STEPS + 1):
        progress.check()
        last = equations.step(iterate)
        before, after = iterate.as_vector(), last.next_iterate.as_vector()
        if np.abs(after - before).max() < _TOLERANCE:
            # A workload may also stand still because it is pressed against 100%.
            return iterate, last, np.abs(last.workload - iterate.workload).max() < _MISMATCH
        if count % _STEPS_BETWEEN_RESTARTS == 2:
            accelerator.forget()
        iterate = last.next_iterate.moved_towards(accelerator.next_guess(before, after))
    return iterate, last, False


def _solution(equations: Equations, iterate: Iterate, last: Step) -> Solution:
    lists, classes, backlog = equations.lists, equations.classes, last.backlog
    waits = last.blocked * backlog.admitted[classes.of_list]
    service_rates = 1 / iterate.service_hours
    first_choice = last.sent[0] * lists.by_place(lists.is_first_choice)
    several = lists.most_needed > 1
    workload = np.minimum(last.workload, 1.0)
    busy = busy_distribution(equations, iterate, last)
    queued = (backlog.load.max(axis=1) * backlog.admitted).max()
    return ApproximateSolution(
        method="approximate",
        service_rates=1 / np.where(last.at_base_calls > 0, last.trip_hours, iterate.service_hours),
        workload=workload,
        at_base_workload=np.minimum(last.at_base_calls * equations.at_base_hours, workload),
        arrivals=arrivals(lists, last.walk, last.sent),
        from_queue=lists.by_cell(waits[:, None] * backlog.takers[classes.of_list]),
        p_loss=lists.by_cell(last.blocked - waits),
        p_first_choice=lists.by_cell(sums_by(lists.whole, first_choice.sum(axis=1))),
        waits=None if classes.capacity == 0 else classes.waits(backlog, service_rates, lists),
        busy_distribution=busy,
        p_all_busy_no_queue=float(busy[-1] * max(1 - queued, 0.0)),
        notes=tuple(_notes(classes, backlog)),
        crews=partial(crews, lists, last.walk, last.sent) if several else None,
        iterate=iterate,
        first_of_right_type=first_of_right_type(lists, last.walk, last.sent) if several else None,
    )


def _notes(classes: Classes, backlog: Backlog) -> Iterator[str]:
    rates = classes.rates * classes.queues
    sets = [bytes(units) for units in classes.members[rates > 0]]
    blocked = ratio(rates * backlog.blocked, rates.sum(), 0.0)
    many_wait = blocked @ backlog.admitted >= _MANY_WAIT_SHARE
    if len(set(sets)) == 1:
        if len(sets) > 1 and many_wait and blocked @ (1 - backlog.admitted) >= _NOTICEABLE_SHARE:
            yield Note(
                tr(
                    "Calls of several priorities often fill the queue, so the waits of each "
                    "priority can be far off."
                ),
                tr("Check them with the simulation."),
            )
    elif blocked[backlog.load.max(axis=1) > _PRESSED_LOAD].sum() >= _NOTICEABLE_SHARE:
        yield Note(
            tr(
                "Part of the fleet is close to overload and shares its queue with other "
                "calls. The figures can be far off here, above all the waits."
            ),
            tr("Use the simulation."),
        )
    elif many_wait:
        yield Note(
            tr(
                "Many calls wait, and not all for the same units. The model then tends to "
                "make waits and travel too long."
            ),
            tr("Check them with the simulation."),
        )
