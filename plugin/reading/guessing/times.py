"""Finds the fields of a call's date, time and stamps, and checks those that were chosen."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from itertools import combinations

import numpy as np

from ....core.controls import control
from ....core.text import number, tr
from .clocks import Clock
from .guesses import Guesses, first_match, is_named
from .samples import CallSample
from .stages import AFTER_THE_SCENE, MOMENTS, RECEIVED_NAMES, Stamps, named_moment

_FEWEST_ROWS = 5
_LONGEST_DURATION_MINUTES = 4 * 60
_OTHER_DATES = "nasc|naci|birth|^dob|updat|atualiz|load|export|asof"
_LATE_MINUTES = 20
_Candidates = Mapping[str, Sequence[str]]


def guess_times(
    sample: CallSample, clocks: Mapping[str, Clock], chosen: Mapping[str, str], found: Guesses
) -> None:
    stamps = Stamps.in_order(_of_one_call(list(clocks.values()), chosen.get("TIME_FIELD")))
    fixed = {key: chosen[key] for key in MOMENTS if key in chosen}
    unbiased = stamps.candidates({}) if fixed else {}
    faults = _faults(sample, clocks, stamps, unbiased, fixed)
    candidates = stamps.candidates({key: name for key, name in fixed.items() if key not in faults})
    for parameter, why in faults.items():
        better = [name for name in candidates.pop(parameter, []) if name != fixed[parameter]]
        # With none better, the reading of the whole log leaves out what does not fit.
        (found.reject if better else found.doubt)(parameter, why, better)
    for parameter, names in candidates.items():
        found.offer(parameter, names)
    _doubt_misnamed(unbiased, fixed, found)
    _doubt_time(clocks, unbiased.get("TIME_FIELD", []), fixed, found)
    _guess_date(clocks, stamps, chosen, found)


def received_minutes(clocks: Mapping[str, Clock], fields: Mapping[str, str]) -> np.ndarray | None:
    time, day = (clocks.get(fields.get(key, "")) for key in ("TIME_FIELD", "DATE_FIELD"))
    time = time or day
    if time is None:
        return None
    days = np.where(np.isnan(time.days), day.days, time.days) if day else time.days
    return 1440 * days + (time.minutes if time.times else 0)


def _of_one_call(clocks: Sequence[Clock], chosen_time: str | None) -> list[Clock]:
    """The largest group of fields whose times lie close together."""
    timed = [clock for clock in clocks if clock.times]
    timed = [clock for clock in timed if not _holds_durations(clock)] or timed
    groups = {clock.name: [other for other in timed if clock.goes_with(other)] for clock in timed}

    def merit(clock: Clock) -> tuple[int, bool, bool, bool, int]:
        return (
            len(groups[clock.name]),
            clock.name == chosen_time,
            not is_named(clock.name, _OTHER_DATES),
            named_moment(clock.name)[0] == "TIME_FIELD",
            clock.times,
        )

    return groups[max(timed, key=merit).name] if timed else []


def _holds_durations(clock: Clock) -> bool:
    if clock.has_dates or clock.times < _FEWEST_ROWS:
        return False
    return bool(np.nanpercentile(clock.minutes, 90) < _LONGEST_DURATION_MINUTES)


def _faults(
    sample: CallSample,
    clocks: Mapping[str, Clock],
    stamps: Stamps,
    unbiased: _Candidates,
    fixed: Mapping[str, str],
) -> dict[str, str]:
    """Why a chosen field cannot be what it was chosen for."""
    faults = {}
    given = {key: clocks[name] for key, name in fixed.items() if name in clocks}
    for (early_key, early), (late_key, late) in combinations(given.items(), 2):
        rows = len(early.minutes_until(late))
        if rows < _FEWEST_ROWS or not early.goes_with(late) or early.share_after(late) <= 0.6:
            continue
        why = tr(
            "“{early}”, chosen as {first}, should come before “{late}”, chosen as {second}, but "
            "is later in most rows.",
            early=early.name,
            first=control(early_key),
            late=late.name,
            second=control(late_key),
        )
        blamed = [key for key in (early_key, late_key) if fixed[key] not in unbiased.get(key, ())]
        faults.update(dict.fromkeys(blamed or [late_key], why))
    for key, name in fixed.items():
        others = [other for other in unbiased.get(key, ()) if other != name]
        if not name or key in faults or key == "TIME_FIELD" or not others:
            continue
        times = given[key].times if key in given else 0
        is_stray = name not in [clock.name for clock in stamps.clocks]
        if is_stray and sample.is_filled(name).sum() >= _FEWEST_ROWS:
            faults[key] = tr(
                "“{field}”, chosen as {control}, does not hold times of day close to those of the "
                "calls.",
                field=name,
                control=control(key),
            )
        elif (is_stray or stamps.is_rare(key, given[key])) and not sample.has_unwanted_rows:
            faults[key] = tr(
                "“{field}”, chosen as {control}, has a time in only {count} of {rows} rows looked "
                "at, too few for a mean.",
                field=name,
                control=control(key),
                count=number(times),
                rows=number(sample.rows),
            )
    return faults


def _doubt_misnamed(unbiased: _Candidates, fixed: Mapping[str, str], found: Guesses) -> None:
    """A choice that is possible, where the names and the order agree on another field."""
    for key, name in fixed.items():
        better = [other for other in unbiased.get(key, ()) if other not in fixed.values()]
        its_own = [other for other, names in unbiased.items() if name in names and other != key]
        is_twice = list(fixed.values()).count(name) > 1
        if key in found.objections or not better or not its_own or is_twice:
            continue
        if named_moment(name)[0] == its_own[0] and key in AFTER_THE_SCENE + MOMENTS[-1:]:
            why = tr(
                "By its name and its place in time, “{field}” is {likelier}, not {control}.",
                field=name,
                likelier=control(its_own[0]),
                control=control(key),
            )
            found.doubt(key, why, better)


def _doubt_time(
    clocks: Mapping[str, Clock], better: Sequence[str], fixed: Mapping[str, str], found: Guesses
) -> None:
    time = clocks.get(fixed.get("TIME_FIELD", ""))
    if time is None or not better or time.name in better or "TIME_FIELD" in found.objections:
        return
    first = clocks[better[0]]
    if not time.times:
        why = tr(
            "“{field}”, chosen as the time of the call, has dates but no times of day.",
            field=time.name,
        )
    elif not first.goes_with(time) or first.usual_gap(time) > _LATE_MINUTES:
        why = tr(
            "“{field}” is far from the first time in most rows, so it may not be when the call "
            "came in.",
            field=time.name,
        )
    else:
        return
    found.doubt("TIME_FIELD", why, better)


def _guess_date(
    clocks: Mapping[str, Clock], stamps: Stamps, chosen: Mapping[str, str], found: Guesses
) -> None:
    first = stamps.clocks[0].name if stamps.clocks else None
    if "TIME_FIELD" not in chosen and "TIME_FIELD" not in found.fields and first:
        stage = next((key for key, name in found.fields.items() if name == first), "")
        if stage != "DISPATCHED_FIELD" and stage not in chosen:
            found.fields.pop(stage, None)
        found.fields["TIME_FIELD"] = first
    days = [name for name, clock in clocks.items() if clock.has_dates and not clock.times]
    days = [name for name in days if not is_named(name, _OTHER_DATES)]
    day = first_match(days, [*RECEIVED_NAMES, "^(data|date|fecha|dia|day|dt)$", ""])
    time = clocks.get(found.used.get("TIME_FIELD", ""))
    if time is None:
        if day and "TIME_FIELD" not in chosen:
            found.fields["TIME_FIELD"] = day
    elif not time.has_dates and "DATE_FIELD" not in chosen:
        # A later stamp would give the wrong day around midnight.
        twins = [c.name for c in stamps.clocks if c.has_dates and abs(time.usual_gap(c)) < 1]
        found.offer("DATE_FIELD", [day] if day else twins[:1])
    for key in ("DATE_FIELD", "TIME_FIELD"):
        clock = clocks.get(chosen.get(key, ""))
        if day and clock and not clock.times and _are_other_days(clock, clocks[day]):
            why = tr(
                "“{field}”, chosen as {control}, holds other dates than those of the calls.",
                field=clock.name,
                control=control(key),
            )
            found.reject(key, why, [day])


def _are_other_days(clock: Clock, day: Clock) -> bool:
    return is_named(clock.name, _OTHER_DATES) and bool(np.mean(clock.days == day.days) < 0.5)
