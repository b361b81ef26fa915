"""The hours that a call log covers, and what the user should know about them."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...core.controls import control
from ...core.demand.log import day_of, hour_of_week
from ...core.demand.observed import Observation, observe, without_unpicked_hours
from ...core.notes import Rank
from ...core.study.notes import Topic
from ...core.text import date_text, listing, number, percent, tr, trn
from ..findings import Findings
from .calls import LogReading

_FEWEST_DAYS = 7
# With fewer, the first and last calls can lie well inside the time that the log covers.
_FEWEST_CALLS = 30


def observed_hours(reading: LogReading, findings: Findings) -> Observation:
    """From all rows, since a filter for rare calls must not make the log seem shorter.

    Only a filter on dates or times narrows them.
    """
    grouping, has_clock = reading.rows.grouping, reading.rows.timeline.has_clock
    seen = observe(grouping.minute, has_clock)
    picks_times = reading.is_in_time is not None
    rows = reading.is_in_time if picks_times else reading.rows.is_wanted
    wanted = grouping.minute[np.unique(grouping.call[rows])]
    if len(wanted) < len(grouping.minute) and not np.isnan(wanted).all():
        narrow = observe(wanted, has_clock)
        shared = np.intersect1d(seen.hours, narrow.hours)
        if picks_times and len(shared):
            seen = without_unpicked_hours(replace(narrow, hours=shared), wanted, grouping.minute)
        elif len(wanted) * (1 - len(shared) / len(seen.hours)) > 20 + 0.05 * len(wanted):
            findings.warnings.append(
                Topic.CALLS.note(
                    tr(
                        "The calls that pass the filter fill only {share} of the log's hours, but "
                        "their rate is over all of them.",
                        share=percent(len(shared) / len(seen.hours), 0),
                    ),
                    tr("To study a stretch of time, filter on the time field itself."),
                )
            )
    findings.summary.update(
        hours_observed=len(seen.hours),
        first_day=day_of(seen.hours[0]).isoformat(),
        last_day=day_of(seen.hours[-1]).isoformat(),
        gaps=len(seen.gaps),
    )
    findings.warnings += _warnings(seen, has_clock)
    if len(grouping.minute) < _FEWEST_CALLS:
        findings.warnings.append(
            Topic.CALLS.note(
                trn(
                    "There are too few calls to tell how long the log runs, so rates may be too "
                    "high. They are over {count} hour.",
                    "There are too few calls to tell how long the log runs, so rates may be too "
                    "high. They are over {count} hours.",
                    len(seen.hours),
                ),
                _hours_remedy(),
            )
        )
    return seen


def _warnings(seen: Observation, has_clock: bool) -> list[str]:
    warnings: list[str] = []
    if gaps := seen.gaps:
        longest = sorted(gaps, key=lambda gap: gap[0] - gap[1])
        warnings.append(
            Topic.CALLS.note(
                tr(
                    "The log has gaps or samples only some days, so rates use the {hours} hours "
                    "that it covers.",
                    hours=number(len(seen.hours)),
                ),
                tr(
                    "The gaps, longest first: {gaps}.",
                    gaps=listing(
                        (f"{_moment(start)} – {_moment(end)}" for start, end in longest), 3
                    ),
                ),
                Rank.ASIDE,
            )
        )
    if seen.closed_hours:
        warnings.append(
            Topic.CALLS.note(
                tr(
                    "The log never has calls in these hours of the day: {hours}. Rates are for the "
                    "other hours.",
                    hours=listing(seen.closed_hours, 24),
                )
            )
        )
    elif seen.silent_hours:
        warnings.append(
            Topic.CALLS.note(
                tr(
                    "The log never has calls in these hours of the day: {hours}. They were "
                    "counted as observed.",
                    hours=listing(seen.silent_hours, 24),
                ),
                tr(
                    "Check that its times are on a 24-hour clock, and if it leaves these hours "
                    "out, set {control}.",
                    control=control("HOURS_OBSERVED"),
                ),
            )
        )
    if len(np.unique(hour_of_week(seen.hours) // 24)) < _FEWEST_DAYS:
        warnings.append(
            Topic.CALLS.note(
                tr(
                    "The log does not cover every day of the week, so its rates may not be typical."
                ),
                trn(
                    "They are over {count} hour, from {start} to {end}.",
                    "They are over {count} hours, from {start} to {end}.",
                    len(seen.hours),
                    start=_moment(int(seen.hours[0])),
                    end=_moment(int(seen.hours[-1]) + 1),
                )
                + f" {_hours_remedy()}",
            )
        )
    if not has_clock:
        warnings.append(
            Topic.CALLS.note(tr("The calls have dates but no times, so there is no peak period."))
        )
    return warnings


def _hours_remedy() -> str:
    return tr("If that is wrong, set {control}.", control=control("HOURS_OBSERVED"))


def _moment(hour: int) -> str:
    return f"{date_text(day_of(hour))} {hour % 24:02}:00"
