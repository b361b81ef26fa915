"""Tables of what a call log shows: its periods and how long each stage of a call took."""

from __future__ import annotations

from collections.abc import Sequence

from ...core.arrays import Floats
from ...core.demand.measured_times import MeasuredTimes
from ...core.text import tr
from ...core.week.period import Period, day_names, describe_hours
from .sheet import Column, Sheet


def periods_sheet(periods: Sequence[Period], calls_per_hour: Sequence[float]) -> Sheet:
    columns = [
        Column("period", tr("Period"), str, [period.name for period in periods]),
        Column("hours", tr("When"), str, [describe_hours(period.hours) for period in periods]),
        Column("calls_per_hour", tr("Calls an hour"), float, [round(r, 3) for r in calls_per_hour]),
        Column("travel_factor", tr("Travel factor"), float, [p.travel_factor for p in periods]),
    ]
    return Sheet("periods", tr("Periods"), columns)


def week_sheet(week_rates: Floats) -> Sheet:
    keys = ("monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday")
    days = zip(keys, day_names(), week_rates.reshape(7, 24).round(2))
    columns = [
        Column("hour", tr("From hour"), int, list(range(24))),
        *(Column(key, title, float, rates) for key, title, rates in days),
    ]
    return Sheet("calls_by_hour", tr("Calls an hour through the week"), columns)


def measured_times_sheet(times: MeasuredTimes) -> Sheet:
    groups = {
        tr("All"): {"": times.overall},
        tr("Call type"): times.by_call_type if len(times.by_call_type) > 1 else {},
        tr("Unit type"): times.by_unit_type,
        tr("Unit"): times.by_unit,
    }
    rows = [(kind, *item) for kind, members in groups.items() for item in members.items()]
    kinds, names, means = zip(*rows)

    def minutes(stage: str, title: str) -> Column:
        values = [getattr(mean, stage) for mean in means]
        return Column(f"{stage}_minutes", title, float, [v and round(v, 2) for v in values])

    columns = [
        Column("grouping", tr("By"), str, kinds),
        Column("name", tr("Name"), str, names),
        Column("dispatches", tr("Units sent"), int, [mean.dispatches for mean in means]),
        minutes("handling", tr("Handling (min)")),
        minutes("turnout", tr("Turn-out (min)")),
        minutes("travel", tr("Travel (min)")),
        minutes("service", tr("Service (min)")),
    ]
    return Sheet("measured_times", tr("Mean times in the log"), columns)
