"""Logs of services on the street of `logged_town`, played out by rules that the tests set."""

from dataclasses import dataclass, replace

import numpy as np

from hypercube_ems.core.demand.log import Dispatches
from hypercube_ems.core.system import CallType
from support.logged_town import START_HOUR, STATION_KM, call_log, poisson_minutes, study_of

BY_HOUR = 1 + 0.5 * np.sin((np.arange(24) - 9) * np.pi / 12)


@dataclass(frozen=True)
class Crew:
    name: str
    km: float = 0  # 0: anywhere, anew for each call
    start: int = 0
    hours: int = 24
    days: range = range(1000)

    def works(self, minute):
        day, hour = divmod(minute / 60 - START_HOUR - self.start, 24)
        return hour < self.hours and max(int(day), 0) in self.days


STATIONED = tuple(Crew(name, km) for name, km in zip("XYZ", STATION_KM))


def renamed(study, names, unit):
    """With these units in the log."""
    log = study.demand.log
    return two_types(replace(log, dispatches=replace(log.dispatches, unit=unit, unit_ids=names)))


def played(
    crews=STATIONED,
    days=42,
    per_hour=1.5,
    *,
    trip=lambda km, kind, hour: (1.5 + 1.3 * km) * (0.8, 1.2)[kind],
    work=(20.0, 20.0),
    second_choices=0.0,
    second_units=0.0,
    seed=0,
):
    """A study of the log, with urgent and routine calls. One that finds nobody free waits."""
    rng = np.random.default_rng(seed)
    minutes = poisson_minutes(rng, days, lambda hours: per_hour * BY_HOUR[hours % 24])
    km, kinds = rng.uniform(0, 11.99, len(minutes)).round(2), rng.integers(2, size=len(minutes))
    free, last, rows = np.zeros(len(crews)), np.zeros(len(crews)), []
    for call, ready in enumerate(minutes + 2):
        on_duty = [at for at, crew in enumerate(crews) if crew.works(ready)]
        sent = max(ready, free[on_duty].min())
        at_km = {
            at: crews[at].km or (last[at] if sent - free[at] < 5 else rng.uniform(0, 12))
            for at in on_duty
            if free[at] <= sent
        }
        order = sorted(at_km, key=lambda at: abs(at_km[at] - km[call]))
        order = order[1:] if len(order) > 1 and rng.random() < second_choices else order
        for at in order[: 1 + (rng.random() < second_units)]:
            mean = trip(abs(at_km[at] - km[call]), kinds[call], sent // 60 % 24)
            arrival = sent + mean * rng.lognormal(-0.02, 0.2)
            free[at], last[at] = arrival + rng.gamma(3, work[kinds[call]] / 3), km[call]
            rows.append((call, at, sent, sent, arrival, np.nan, np.nan, free[at]))
    table = np.array(rows)
    call, unit = table[:, :2].T.astype(int)
    sent = Dispatches(call, unit, 0 * unit - 1, table[:, 2:], tuple(crew.name for crew in crews))
    return two_types(replace(call_log(minutes, days, km, sent), call_type=kinds))


def two_types(log):
    study = study_of(replace(log, call_type=0 * log.call_type))
    rates = log.counts(2, 12) / len(log.observed_hours)
    demand = replace(study.demand, type_ids=("urgent", "routine"), mean_rates=rates, log=log)
    kinds = tuple(CallType(name, standard_minutes=8, setup_minutes=2) for name in demand.type_ids)
    return replace(study, demand=demand).with_scenario(replace(study.scenario(), call_types=kinds))
