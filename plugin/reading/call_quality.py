"""Accounts for every row of a call log: a summary, warnings, and a layer of those rejected."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np

from ...core.arrays import Ints
from ...core.controls import control
from ...core.demand.estimation import LogRows
from ...core.demand.log import CallLog
from ...core.demand.placing import Placed
from ...core.notes import Note, Rank
from ...core.study.notes import Topic, rank_by_share
from ...core.text import number, percent, tr, trn
from ..findings import Findings
from ..maps import styles, wkb
from ..maps.sheet import Column, Sheet
from .calls import LogReading

_MOST_REJECTED_SHOWN = 50_000
_SUSPECT_REPEAT_SHARE = 0.02
_SUSPECT_METRES = 1000


def _labels() -> dict[Placed, str]:
    return {
        Placed.INSIDE: tr("In a district"),
        Placed.JUST_OUTSIDE: tr("Just outside, given to the nearest district"),
        Placed.SWAPPED: tr("Coordinates exchanged, and put right"),
        Placed.BY_NAME: tr("Placed by the district's name"),
        Placed.FAR_OFF: tr("Too far from every district"),
        Placed.UNKNOWN_DISTRICT: tr("Unknown district name"),
        Placed.ZERO_COORDINATES: tr("Coordinates are zero"),
        Placed.NO_POSITION: tr("No readable coordinates"),
        Placed.EXTRA_CELLS: tr("More cells than the header"),
    }


def account_for_rows(reading: LogReading, log: CallLog, findings: Findings) -> Ints:
    """Gives the number of calls for each value of Placed."""
    rows = reading.rows
    leading = rows.leading_rows()
    how_of_call = np.zeros(len(rows.grouping.minute), dtype=np.int8)
    how_of_call[rows.grouping.call[leading]] = rows.placement.how[leading]
    how = how_of_call[rows.grouping.call]
    is_used = rows.is_wanted & (how < Placed.FAR_OFF)
    calls = np.bincount(rows.placement.how[leading], minlength=len(Placed))
    row_counts = np.bincount(how[rows.is_wanted], minlength=len(Placed))
    used = [way for way in Placed if way < Placed.FAR_OFF]
    rejected = [way for way in Placed if way >= Placed.FAR_OFF]
    bad_stamps = {name: int(bad[is_used].sum()) for name, bad in rows.timeline.is_bad.items()}
    findings.summary.update(
        rows_read=len(how),
        rows_filtered_out=int((~rows.is_wanted).sum()),
        rows_rejected=int(row_counts[rejected].sum()),
        rows_of_same_call=int(is_used.sum()) - len(log.minute),
        calls_used=len(log.minute),
        calls_rejected=int(calls[rejected].sum()),
        calls_without_time=int((~log.is_dated).sum()),
        calls_placed={way.name.lower(): int(calls[way]) for way in used},
        rejected_rows={way.name.lower(): int(row_counts[way]) for way in rejected},
        bad_stamps=bad_stamps,
    )
    findings.sheets.append(_quality_sheet(findings.summary))
    if findings.summary["rows_rejected"]:
        findings.sheets.append(_rejected_sheet(reading, rows.is_wanted & ~is_used, how))
    findings.warnings += _warnings(findings.summary)
    return calls


def repeat_warnings(rows: LogRows, hint: str) -> list[str]:
    """For a log that is read without call ids."""
    if not rows.timeline.has_clock:
        return []
    keys = np.column_stack([rows.timeline.received, rows.placement.xy])[rows.is_wanted]
    keys = keys[np.lexsort(keys.T)]
    repeats = int((keys[1:] == keys[:-1]).all(1).sum())
    if repeats <= _SUSPECT_REPEAT_SHARE * len(keys):
        return []
    return [
        Topic.CALLS.note(
            trn(
                "{count} row of the log has the same time and place as another, and was counted "
                "as a call, so demand may be too high.",
                "{count} rows of the log have the same time and place as another, and each was "
                "counted as a call, so demand may be too high.",
                repeats,
            ),
            tr(
                "If the log has a row for each unit sent, choose {control}.",
                control=control("CALL_ID_FIELD"),
            )
            + hint,
            rank_by_share(repeats / len(keys)),
        )
    ]


def placeholder_warnings(rows: LogRows, id_field: str) -> list[str]:
    return [
        Topic.CALLS.note(
            trn(
                "{count} row of the log has a placeholder for an id, and was counted as a call.",
                "{count} rows of the log have a placeholder for an id, and each was counted as a "
                "call.",
                count,
            ),
            tr("It is “{value}”, in “{field}”.", field=id_field, value=value),
            rank_by_share(count / len(rows.is_wanted), 0.1),
        )
        for value, count in rows.grouping.placeholders
    ]


def scatter_warnings(rows: LogRows) -> list[str]:
    """For a log that is read with call ids, which several bases may each number from 1."""
    located = np.flatnonzero(rows.is_wanted & (rows.placement.how < Placed.BY_NAME))
    located = located[np.argsort(rows.grouping.call[located], kind="stable")]
    apart = np.hypot(*np.diff(rows.placement.xy[located], axis=0).T) > _SUSPECT_METRES
    strays = int((apart & (np.diff(rows.grouping.call[located]) == 0)).sum())
    if strays <= _SUSPECT_REPEAT_SHARE * len(located):
        return []
    return [
        Topic.CALLS.note(
            trn(
                "{count} row of the log lies over 1 km from another row of the same call, so "
                "demand may be too low.",
                "{count} rows of the log lie over 1 km from another row of the same call, so "
                "demand may be too low.",
                strays,
            ),
            tr("If their ids do not tell calls apart, choose another id field, or none."),
            rank_by_share(strays / len(located)),
        )
    ]


def _warnings(summary: dict[str, Any]) -> Iterator[Note]:
    placed, used = summary["calls_placed"], summary["calls_used"]
    if rejected := summary["calls_rejected"]:
        reasons = "; ".join(
            f"{_labels()[Placed[key.upper()]]}: {number(count)}"
            for key, count in summary["rejected_rows"].items()
            if count
        )
        share = rejected / (rejected + used)
        fact = trn(
            "{count} call ({share}) could not be placed on the map and was left out.",
            "{count} calls ({share}) could not be placed on the map and were left out.",
            rejected,
            share=percent(share, 1 if share >= 0.001 else 2),
        )
        remedy = tr("See the layer of rejected calls ({reasons}).", reasons=reasons)
        yield Topic.CALLS.note(fact, remedy, rank_by_share(share))
    if count := placed["just_outside"]:
        fact = trn(
            "{count} call lay just outside the districts, and was given to the nearest.",
            "{count} calls lay just outside the districts, and were given to the nearest.",
            count,
        )
        yield Topic.CALLS.note(fact, rank=rank_by_share(count / used, 0.25))
    if count := placed["swapped"]:
        fact = trn(
            "{count} call had its X and Y exchanged, which was put right.",
            "{count} calls had their X and Y exchanged, which was put right.",
            count,
        )
        yield Topic.CALLS.note(fact, rank=Rank.ROUTINE)
    if count := summary["calls_without_time"]:
        fact = trn(
            "{count} call has a time that is missing, unreadable or far from all others. It still "
            "counts as demand.",
            "{count} calls have a time that is missing, unreadable or far from all others. They "
            "still count as demand.",
            count,
        )
        yield Topic.CALLS.note(fact, rank=rank_by_share(count / used, 0.1))
    if bad := {name: count for name, count in summary["bad_stamps"].items() if count}:
        fact = trn(
            "{count} time stamp is unreadable or out of order, and was left out of the measured "
            "times. Its call still counts as demand.",
            "{count} time stamps are unreadable or out of order, and were left out of the "
            "measured times. Their calls still count as demand.",
            sum(bad.values()),
        )
        fields = "; ".join(f"{name}: {number(count)}" for name, count in bad.items())
        rank = rank_by_share(max(bad.values()) / (used + summary["rows_of_same_call"]), 0.1)
        yield Topic.CALLS.note(fact, tr("By field: {fields}.", fields=fields), rank)


def _quality_sheet(summary: dict[str, Any]) -> Sheet:
    """Its rows add up to the rows read."""
    labels = {way.name.lower(): label for way, label in _labels().items()}
    lines = [
        *((key, tr("Call"), labels[key], n) for key, n in summary["calls_placed"].items()),
        ("same_call", tr("Used"), tr("Another row of a call"), summary["rows_of_same_call"]),
        ("filtered_out", tr("Left out"), tr("By the filter"), summary["rows_filtered_out"]),
        *((key, tr("Rejected"), labels[key], n) for key, n in summary["rejected_rows"].items()),
    ]
    codes, outcomes, reasons, counts = zip(*lines)
    columns = [
        Column("outcome", tr("Outcome"), str, outcomes),
        Column("reason", tr("Reason"), str, reasons),
        Column("rows", tr("Rows"), int, counts),
        Column("code", tr("Code"), str, codes),
    ]
    return Sheet("call_quality", tr("What became of each row of the log"), columns)


def _rejected_sheet(reading: LogReading, is_rejected: np.ndarray, how: Ints) -> Sheet:
    rows = np.flatnonzero(is_rejected)[:_MOST_REJECTED_SHOWN]
    ways, labels = [Placed(way) for way in how[rows].tolist()], _labels()
    wkbs = [
        wkb.point((x, y)) if np.isfinite(x + y) else None
        for x, y in np.round(reading.rows.placement.xy[rows], -1).tolist()
    ]
    columns = [
        Column("row", tr("Row in the log"), int, reading.row_numbers[rows]),
        Column("reason", tr("Reason"), str, [labels[way] for way in ways]),
        Column("code", tr("Code"), str, [way.name.lower() for way in ways]),
    ]
    title = tr("Rejected calls")
    if len(rows) < is_rejected.sum():
        title = tr("Rejected calls (the first {count} rows)", count=number(len(rows)))
    return Sheet("rejected_calls", title, columns, "Point", wkbs, _style_rejected, visible=False)


def _style_rejected(layer: Any) -> None:
    layer.renderer().setSymbol(styles.marker(styles.CATEGORIES[5], 2.4, "diamond"))
