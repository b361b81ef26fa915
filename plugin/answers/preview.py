"""What a build would make of its inputs, in a few words for each field."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np

from ...core.arrays import Floats, Ints, ratio, sums_by
from ...core.demand.demand import Demand
from ...core.demand.log import CallLog, day_of
from ...core.demand.sampled import gaps_within_runs
from ...core.naming import call_type_name
from ...core.places import Atom
from ...core.text import date_text, listing, number, percent, tr
from ..reading.guessing.stages import STAGE_PARAMETERS
from .totals import Totals, total_sentences

_EXAMPLES = 3


@dataclass(frozen=True)
class Part:
    """The part that a field plays."""

    parameter: str
    field: str  # empty if the user must choose among the rivals
    understood: str = ""
    doubt: str = ""


@dataclass(frozen=True, eq=False)
class Preview:
    sentences: Sequence[str] = ()
    parts: Sequence[Part] = ()
    calls_by_hour: Floats | None = None  # of the day
    # For the log's fields with few values: each value, and its share of the rows.
    values: Mapping[str, Sequence[tuple[str, float]]] = field(default_factory=dict)
    problems: Sequence[str] = ()  # for which the build would be refused
    warnings: Sequence[str] = ()


def preview_sentences(totals: Totals, sampled_rows: int, fleet_is_logged: bool) -> list[str]:
    sentences = total_sentences(totals)
    if fleet_is_logged:
        sentences.append(tr("The fleet will be taken from the log."))
    if sampled_rows:
        text = tr("These are estimates, from a sample of {rows} rows.", rows=number(sampled_rows))
        sentences.append(text)
    return sentences


def calls_by_hour(log: CallLog | None, calls_per_day: float, is_sample: bool) -> Floats | None:
    """A sample's runs of rows cover parts of hours, so its rates come from the gaps within them."""
    if log is None or not log.has_clock:
        return None
    calls, hours = (counts.reshape(7, 24).sum(axis=0) for counts in log.week_counts())
    rates = ratio(calls, hours, 0.0)
    if is_sample:
        starts, gaps = gaps_within_runs(log)
        hour = (starts // 60 % 24).astype(int)
        rates = ratio(np.bincount(hour, minlength=24), sums_by(hour, gaps, 24), 0.0)
    return ratio(rates * calls_per_day, rates.sum(), 0.0)


def rivals_text(names: Sequence[str]) -> str:
    return tr("Choose one. These all fit, and differ: {fields}.", fields=listing(names))


def unused_text(name: str) -> str:
    return tr("Not chosen. “{field}” would fit.", field=name)


def understood(
    atoms: Sequence[Atom], demand: Demand, rows_used: int, rows_rejected: int
) -> dict[str, str]:
    """By parameter: a few values as the study would hold them."""
    largest = sorted(atoms, key=lambda atom: -(atom.population or 0))[:_EXAMPLES]
    texts = {
        "DISTRICT_NAME_FIELD": listing((atom.id for atom in atoms), _EXAMPLES),
        "POPULATION_FIELD": "; ".join(f"{a.id}: {number(a.population or 0)}" for a in largest),
    }
    return (
        texts
        if demand.log is None
        else {**texts, **_of_log(demand, demand.log, rows_used, rows_rejected)}
    )


def _of_log(demand: Demand, log: CallLog, rows_used: int, rows_rejected: int) -> dict[str, str]:
    dated, placed = log.minute[log.is_dated], float(np.mean(~np.isnan(log.xy[:, 0])))
    kept = rows_used / (rows_used + rows_rejected)
    moments = [_moment(minute, log.has_clock) for minute in (dated[0], dated[-1])]
    when = tr("{low} to {high}", low=moments[0], high=moments[1])
    where = tr("It places {share} of the calls.", share=percent(kept * placed, 0))
    texts = {
        **dict.fromkeys(("TIME_FIELD", "DATE_FIELD"), when),
        **dict.fromkeys(("X_FIELD", "Y_FIELD"), where),
        "CALL_DISTRICT_FIELD": tr(
            "It places {share} of the calls.", share=percent(kept * (1 - placed), 0)
        ),
        "CALL_ID_FIELD": tr(
            "A call has {rows} rows on average.", rows=number(rows_used / len(log.minute), 2)
        ),
        "TYPE_FIELD": _commonest(log.call_type, list(map(call_type_name, demand.type_ids))),
    }
    if (sent := log.dispatches) is not None:
        texts["UNIT_FIELD"] = listing(sent.unit_ids, _EXAMPLES)
        texts["UNIT_TYPE_FIELD"] = _commonest(sent.unit_type, sent.unit_type_ids)
        for stage, parameter in STAGE_PARAMETERS.items():
            texts[parameter] = _after_the_call(sent.stamp(stage) - log.minute[sent.call])
    return texts


def _moment(minute: float, has_clock: bool) -> str:
    hour, rest = divmod(int(minute), 60)
    return date_text(day_of(hour)) + (f" {hour % 24:02}:{rest:02}" if has_clock else "")


def _commonest(codes: Ints, names: Sequence[str]) -> str:
    shares = np.bincount(codes[codes >= 0], minlength=len(names)) / len(codes)
    order = np.argsort(-shares, kind="stable")
    return listing((f"“{names[at]}” {percent(shares[at], 0)}" for at in order), _EXAMPLES)


def _after_the_call(minutes: Floats) -> str:
    known = minutes[~np.isnan(minutes)]
    if not len(known):
        return tr("No row has a usable time.")
    return tr(
        "Median +{minutes} min; in {share} of the rows.",
        minutes=number(float(np.median(known)), 1),
        share=percent(len(known) / len(minutes), 0),
    )
