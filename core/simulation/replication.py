"""One replication: a warm-up, the stretch that counts, and time for its last calls to be served."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, ratio
from ..errors import ModelError, OverloadError
from ..hypercube.calibration import Calibration
from ..hypercube.trips import Trips as ModelTrips
from ..progress import Progress
from ..text import number, tr
from .calls import PROBE, ROW, CallSource, numbered
from .clock import MINUTES_PER_WEEK
from .fleet import Fleet
from .records import Recorder
from .service import Service
from .tally import Sums, Tally, Trips

_BATCH_CALLS = 4096
_LONGEST_QUEUE = 3000
_WARM_UP_SHARE = 0.1
_WARM_UP_SERVICES = 25
_MOST_UNASKED_CALLS = 10**8  # to warm up and to fill whole weeks
_MOST_MINUTES = 1e15  # beyond this the clock is too coarse for a trip
_CALLS_PER_CELL = 30  # probes bring a cell up to this many, over all replications
_MOST_PROBES_PER_CALL = 0.5


@dataclass(frozen=True)
class Length:
    replications: int
    minutes: float  # of each, after its warm-up
    warm_up_minutes: float
    batch_minutes: float

    @classmethod
    def of(cls, services: Sequence[Service], calls: int, replications: int) -> Length:
        """One for all the services, so that their replications pair up."""
        per_minute = max(service.rates.calls.hourly.mean() for service in services) / 60
        if calls / replications > _MOST_MINUTES * per_minute:
            raise ModelError(
                tr("Calls are too rare to simulate. Check the rates and the demand factor.")
            )
        minutes = calls / replications / per_minute
        if services[0].replay is not None:
            minutes = 60.0 * len(services[0].replay.observed)
            replications = min(max(round(calls / per_minute / minutes), 5), replications)
        elif not all(service.is_steady for service in services):
            minutes = MINUTES_PER_WEEK * max(1, round(minutes / MINUTES_PER_WEEK))
        slowest = max(60 / service.system.service_rates.mean() for service in services)
        warm_up = max(_WARM_UP_SHARE * minutes, _WARM_UP_SERVICES * slowest)
        if not all(service.is_steady for service in services):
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
    def __init__(self, service: Service, length: Length, seed: int) -> None:
        self.service, self.length, self._seed = service, length, seed
        self.sums: list[Sums] = []
        self.queue_growth: list[int] = []
        rates = service.system.rates
        self.dispatch = np.zeros((rates.size, len(service.system.units)))
        hours = length.replications * float(service.counted.total(length.minutes))
        least_rate = min(_CALLS_PER_CELL / hours, _MOST_PROBES_PER_CALL * rates.mean())
        self._source = CallSource(service, np.maximum(least_rate - rates, 0.0))
        self._calibration = Calibration(ModelTrips(service.system))
        self.first_minutes = self._calibration.first_minutes()

    def replicate(self, progress: Progress, recorder: Recorder | None = None) -> None:
        length, pace = self.length, self.service.pace
        tally = Tally(self.service, length.minutes, self.dispatch)
        fleet = Fleet(
            self.service, -length.warm_up_minutes, self.first_minutes if pace is None else pace
        )
        held, drawn, queues = np.zeros(0, ROW), 0, {}
        driven = np.zeros((2, len(fleet.pace)))
        for batch, span in enumerate(length.spans()):
            if span[0] >= length.minutes and self._is_finished(tally, held, span[0]):
                break
            progress.update(min(max(span[0], 0) / length.minutes, 1))
            new = self._source.draw(span[0], span[1], drawn, [self._seed, len(self.sums), batch])
            rows, drawn = np.append(held, new) if len(held) else new, drawn + len(new)
            happened = fleet.run(new, span[1])
            trips = Trips.of(rows, happened.trips)
            tally.add(rows, trips, happened, span)
            if recorder is not None:
                recorder.add(rows, trips, happened)
            if pace is None and self._calibration.active:
                fleet.pace = self._calibrated(trips, driven).tolist()
            held = numbered(rows, sorted(entry[1] for entry in fleet.queue))
            if span[1] in (0, length.minutes):
                queues[span[1]] = fleet.waiting
            if self.service.system.queue_capacity is None and fleet.waiting > _LONGEST_QUEUE:
                raise growing_queue(fleet.waiting)
        self.sums.append(tally.sums)
        self.queue_growth.append(queues[length.minutes] - queues[0])

    def _is_finished(self, tally: Tally, held: np.ndarray, now: float) -> bool:
        """Once no call that counts is waiting. A probe may wait for ever; a real call may not."""
        waiting = tally.counts(held["received"])
        if now <= 2 * self.length.minutes + MINUTES_PER_WEEK:
            return not waiting.any()
        if np.any(waiting & (held["role"] < PROBE)):
            raise growing_queue(len(held))
        return True

    def _calibrated(self, trips: Trips, driven: Floats) -> Floats:
        """Service times that follow each unit's mean travel so far, which `driven` adds up."""
        kind = trips.rows["cell"] // len(self.service.system.atoms)
        drives = (trips.rows["role"] < PROBE) & ~self.service.at_base[kind]
        for total, weights in zip(driven, (drives * trips.travel, drives)):
            total += np.bincount(trips.unit, weights, len(total))
        minutes = self._calibration.minutes(ratio(*driven))
        return np.where(driven[1] > 0, minutes, self.first_minutes)


def growing_queue(waiting: float) -> OverloadError:
    return OverloadError(
        tr(
            "The queue keeps growing (by {count} calls in one run), so the units cannot keep up, "
            "or only just. Add units, shorten the service time or limit the queue.",
            count=number(waiting),
        )
    )
