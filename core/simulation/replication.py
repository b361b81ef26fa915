"""One replication: a warm-up, the stretch that counts, and time for its last calls to be served."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, ratio
from ..crews import Crews, summed
from ..errors import ModelError, OverloadError
from ..hypercube.service_times import Calibration
from ..hypercube.trips import Trips as ModelTrips
from ..progress import Progress
from ..text import number, tr
from ..week.week import at_own_sites
from .calls import PROBE, ROW, CallSource, numbered
from .clock import MINUTES_PER_WEEK
from .dispatch import nearest_first
from .event_loop import EventLoop
from .fleet import Fleet
from .inputs import Inputs
from .moving_loop import MovingLoop
from .policies import POLICIES
from .records import Recorder
from .tally import Sums, Tally, Trips

_BATCH_CALLS = 4096
_LONGEST_QUEUE = 3000
_WARM_UP_SHARE = 0.1
_WARM_UP_SERVICES = 25
_MOST_UNASKED_CALLS = 10**8  # to warm up and to fill whole weeks
_MOST_MINUTES = 1e15  # beyond this the clock is too coarse for a trip
_FADING = 3  # a trip counts in calibration as its number does, to this power
_CALLS_PER_CELL = 30  # probes bring a cell up to this many, over all replications
_MOST_PROBES_PER_CALL = 0.5


@dataclass(frozen=True)
class Length:
    replications: int
    minutes: float  # of each, after its warm-up
    warm_up_minutes: float
    batch_minutes: float

    @classmethod
    def of(cls, all_inputs: Sequence[Inputs], calls: int, replications: int) -> Length:
        """One for all the services, so that their replications pair up."""
        per_minute = max(inputs.rates.calls.hourly.mean() for inputs in all_inputs) / 60
        if calls / replications > _MOST_MINUTES * per_minute:
            raise ModelError(
                tr("Calls are too rare to simulate. Check the rates and the demand factor.")
            )
        minutes = calls / replications / per_minute
        if all_inputs[0].replay is not None:
            minutes = 60.0 * len(all_inputs[0].replay.observed)
            replications = min(max(round(calls / per_minute / minutes), 5), replications)
        elif not all(inputs.is_steady for inputs in all_inputs) or (
            # So that it meets the same calls as a scenario with hours on duty that is played apart.
            all_inputs[0].system.move_up is not None and minutes >= 2 * MINUTES_PER_WEEK
        ):
            minutes = MINUTES_PER_WEEK * max(1, round(minutes / MINUTES_PER_WEEK))
        slowest = max(60 / inputs.system.service_rates.mean() for inputs in all_inputs)
        warm_up = max(_WARM_UP_SHARE * minutes, _WARM_UP_SERVICES * slowest)
        if not all(inputs.is_steady for inputs in all_inputs):
            warm_up = max(warm_up, MINUTES_PER_WEEK / 7)
        if float(minutes + warm_up) * float(per_minute) * replications > (
            2 * calls + _MOST_UNASKED_CALLS
        ):
            raise ModelError(
                tr(
                    "With {rate} calls an hour and a service time of {minutes} min, the simulation "
                    "would take too long to settle. Check the rates, the demand factor and the "
                    "service times.",
                    rate=number(60 * per_minute, 1),
                    minutes=number(slowest, 1),
                )
            )
        return cls(replications, minutes, warm_up, _BATCH_CALLS / per_minute)

    def spans(self) -> Iterator[Floats]:
        """The start and end of each batch. They go on for ever after the stretch that counts."""
        for start, end in ((-self.warm_up_minutes, 0), (0, self.minutes)):
            edges = np.linspace(start, end, 1 + math.ceil((end - start) / self.batch_minutes))
            yield from np.column_stack([edges[:-1], edges[1:]])
        start, step = self.minutes, self.batch_minutes / 64
        while True:
            yield np.array([start, start + step])
            start, step = start + step, min(2 * step, self.batch_minutes)


class Replicator:
    def __init__(self, inputs: Inputs, length: Length, seed: int) -> None:
        self.inputs, self.length, self._seed = inputs, length, seed
        self.sums: list[Sums] = []
        self.crews: Crews | None = None  # with numbers of calls for shares
        self.queue_growth: list[int] = []
        rates = inputs.system.rates
        self.dispatch = np.zeros((rates.size, len(inputs.system.units)))
        hours = length.replications * float(inputs.counted.total(length.minutes))
        least_rate = min(_CALLS_PER_CELL / hours, _MOST_PROBES_PER_CALL * rates.mean())
        self._source = CallSource(inputs, np.maximum(least_rate - rates, 0.0))
        self._calibration = Calibration(ModelTrips(at_own_sites(inputs.system).fine))
        self.first_minutes = self._calibration.first_minutes()
        trips = self._calibration.trips
        self._pace = self.first_minutes / trips.unit_service_factors(1.0 * (trips.ranks == 0))
        # One replication is too short for travel and service times to agree, so these carry over.
        self._driven, self._trips_made = np.zeros((3, len(self._pace))), 1

    def replicate(self, progress: Progress, recorder: Recorder | None = None) -> None:
        length, pace = self.length, self.inputs.pace
        tally = Tally(self.inputs, length.minutes, self.dispatch)
        loop = self._loop(self._pace if pace is None else pace, recorder)
        held, drawn, queues = np.zeros(0, ROW), 0, {}
        for batch, span in enumerate(length.spans()):
            if span[0] >= length.minutes and self._is_finished(tally, held, span[0]):
                break
            progress.update(min(max(span[0], 0) / length.minutes, 1))
            new = self._source.draw(span[0], span[1], drawn, [self._seed, len(self.sums), batch])
            rows, drawn = np.append(held, new) if len(held) else new, drawn + len(new)
            trace = loop.run(new, span[1])
            trips = Trips.of(rows, trace.trips)
            tally.add(rows, trips, trace, span)
            if recorder is not None:
                recorder.add(rows, trips, trace)
            if pace is None and self._calibration.active:
                self._pace = self._calibrated(trips)
                loop.pace = self._pace.tolist()
            held = numbered(rows, sorted(entry[1] for entry in loop.queue))
            if span[1] in (0, length.minutes):
                queues[span[1]] = loop.waiting
            if self.inputs.system.queue_capacity is None and loop.waiting > _LONGEST_QUEUE:
                raise growing_queue(loop.waiting)
        self.sums.append(tally.sums)
        if tally.crews:
            self.crews = summed([*tally.crews, *filter(None, [self.crews])])
        self.queue_growth.append(queues[length.minutes] - queues[0])

    def _loop(self, pace: Floats, recorder: Recorder | None) -> EventLoop | MovingLoop:
        inputs, start, move_up = (
            self.inputs,
            -self.length.warm_up_minutes,
            self.inputs.system.move_up,
        )
        if move_up is None:
            return EventLoop(inputs, start, pace)
        fleet = Fleet(inputs, inputs.terrain(), move_up)
        if recorder is not None:
            recorder.follow(fleet)
        return MovingLoop(fleet, nearest_first, POLICIES[move_up.policy], start, pace)

    def _is_finished(self, tally: Tally, held: np.ndarray, now: float) -> bool:
        """Once no call that counts is waiting. A probe may wait for ever; a real call may not."""
        waiting = tally.counts(held["received"])
        if now <= 2 * self.length.minutes + MINUTES_PER_WEEK:
            return not waiting.any()
        if np.any(waiting & (held["role"] < PROBE)):
            raise growing_queue(len(held))
        return True

    def _calibrated(self, trips: Trips) -> Floats:
        """Paces that follow each unit's travel and calls so far, the earliest counting least."""
        driven, before = self._driven, self._trips_made
        self._trips_made += len(trips.unit)
        driven *= (before / self._trips_made) ** _FADING
        kind = trips.rows["cell"] // len(self.inputs.system.atoms)
        drives = (trips.rows["role"] < PROBE) & ~self.inputs.at_base[kind]
        for total, each in zip(driven, (trips.travel, self.inputs.system.service_factors[kind], 1)):
            total += np.bincount(trips.unit, drives * each, len(total))
        travel, factors = ratio(driven[:2], driven[2])
        paces = self._calibration.minutes(travel, factors) / factors
        return np.where(driven[2] > 0, paces, self._pace)


def growing_queue(waiting: float) -> OverloadError:
    return OverloadError(
        tr(
            "The queue keeps growing (by {count} calls in one run), so the units cannot keep up, "
            "or only just. Add units, shorten the service time or limit the queue.",
            count=number(waiting),
        )
    )
