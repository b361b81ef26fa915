"""The assumption checks as verdicts, tables and charts."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from ....core.arrays import plain
from ....core.measures import measure
from ....core.notes import Note
from ....core.text import number, tr, trn
from ....core.trust.checks.verdict import FAILS, TOO_FEW, UNKNOWN, Check, Evidence, verdict_names
from ...maps.sheet import Column, Sheet, measure_column
from ..answer import Answer, Chart, Row, Series, Table


def checks_answer(checks: Sequence[Check]) -> Answer:
    names, by_key = verdict_names(), {check.key: check for check in checks}
    worst_first = sorted(checks, key=lambda c: (not _matters(c), list(names).index(c.verdict)))
    rows = [Row((c.assumption, _verdict_text(c)), -_matters(c)) for c in worst_first]
    details = {key: check.details for key, check in by_key.items()}
    summary = {
        check.key: {**_figures(check.verdict, check.evidence), "advice": check.advice}
        for check in checks
    }
    return Answer(
        title=tr("Checks of the assumptions"),
        sentences=_sentences(checks),
        tables=[Table((tr("Assumption"), tr("Verdict")), rows, text_columns=2)],
        warnings=[Note(check.finding, check.advice) for check in checks if _matters(check)],
        details=[
            f"{check.finding} {check.advice}".strip()
            for check in worst_first
            if check.finding and not _matters(check)
        ],
        sheets=[_checks_sheet(checks), *_detail_sheets(details)],
        charts=[replace(chart, is_detail=True) for chart in _charts(details)],
        summary=plain(summary),
    )


def _matters(check: Check) -> bool:
    return check.verdict == FAILS and not check.is_allowed_for


def _verdict_text(check: Check) -> str:
    is_harmless = check.verdict == FAILS and check.is_allowed_for
    return (
        tr("Does not hold, but is allowed for") if is_harmless else verdict_names()[check.verdict]
    )


def _sentences(checks: Sequence[Check]) -> list[str]:
    failed, total = sum(map(_matters, checks)), number(len(checks))
    untested = sum(check.verdict in (TOO_FEW, UNKNOWN) for check in checks)
    if untested == len(checks):
        return [tr("The log is too short, or tells too little, to test any assumption.")]
    finding = tr("The checks find nothing in the log that the model's figures overlook.")
    if failed:
        finding = trn(
            "{count} of the {total} assumptions fails, and the figures do not allow for it.",
            "{count} of the {total} assumptions fail, and the figures do not allow for them.",
            failed,
            total=total,
        )
    doubt = trn(
        "It would take a longer or fuller log to test {count} more assumption.",
        "It would take a longer or fuller log to test {count} more assumptions.",
        untested,
    )
    return [finding, doubt] if untested else [finding]


def _figures(verdict: str, evidence: Evidence) -> dict[str, Any]:
    return {
        "verdict": verdict,
        "sample": evidence.count,
        "departure": evidence.departure,
        "tolerance": evidence.tolerance,
        "p_value": evidence.p_value,
    }


def _evidence_columns(verdicts: Sequence[str], evidence: Sequence[Evidence]) -> list[Column]:
    return [
        Column("verdict", tr("Verdict"), str, [verdict_names()[key] for key in verdicts]),
        Column("sample", tr("Sample"), int, [each.count for each in evidence]),
        Column("departure", tr("Departure"), float, [each.departure for each in evidence]),
        Column("tolerance", tr("Tolerated"), float, [each.tolerance for each in evidence]),
        Column("p_value", tr("p-value"), float, [each.p_value for each in evidence]),
    ]


def _checks_sheet(checks: Sequence[Check]) -> Sheet:
    columns = [
        Column("assumption", tr("Assumption"), str, [check.assumption for check in checks]),
        *_evidence_columns([c.verdict for c in checks], [c.evidence for c in checks]),
        Column("finding", tr("Finding"), str, [check.finding for check in checks]),
        Column("advice", tr("What to do"), str, [check.advice for check in checks]),
    ]
    return Sheet("checks", tr("Verdicts"), columns)


def _detail_sheets(details: Mapping[str, Mapping[str, Any]]) -> list[Sheet]:
    sheets = []
    if by_period := details["poisson"].get("by_period"):
        evidence = list(by_period.values())
        columns = [
            Column("period", tr("Period"), str, list(by_period)),
            *_evidence_columns([each.verdict for each in evidence], evidence),
        ]
        sheets.append(Sheet("arrivals", tr("Random arrivals, by period"), columns))
    if units := details["units"]:
        columns = [
            Column("unit", tr("Unit"), str, units["names"]),
            Column("dispatches", tr("Times sent"), int, units["counts"]),
            measure_column("service_minutes", units["service"]),
            measure_column("mean_travel", units["travel"]),
        ]
        sheets.append(Sheet("unit_times", tr("Times by unit"), columns))
    return sheets


def _charts(details: Mapping[str, Mapping[str, Any]]) -> list[Chart]:
    rates = {
        "hour": (tr("Demand by hour"), tr("Calls an hour")),
        "weekday": (tr("Demand by weekday"), measure("calls_per_day").title),
        "month": (tr("Demand by month"), measure("calls_per_day").title),
    }
    charts = [
        Chart(title, "", unit, [Series("", own["names"], own["rates"], "bars", own["margins"])])
        for key, (title, unit) in rates.items()
        if len((own := details[key]).get("names", ())) > 1
    ]
    curves = {
        "poisson": (tr("Gaps between calls"), tr("Gap (1 is the usual one at that hour)")),
        "shape": (tr("Service times"), tr("Minutes")),
    }
    for key, (title, x_title) in curves.items():
        if own := details[key]:
            series = [
                Series(tr("Observed"), own["x"], own["observed"]),
                Series(tr("Assumed"), own["x"], own["assumed"], "guide"),
            ]
            charts.append(Chart(title, x_title, tr("Share up to this"), series, y_is_share=True))
    if own := details["units"]:
        bars = Series("", own["names"], own["service"], "bars", own["margins"])
        charts.append(Chart(tr("Mean service time by unit"), "", tr("Minutes"), [bars]))
    if own := details["travel_share"]:
        stages = [tr("Turn-out"), tr("Travel to the call"), tr("After arrival")]
        bars = Series("", stages, own["minutes"], "bars")
        charts.append(Chart(tr("What the service time goes on"), "", tr("Minutes"), [bars]))
    return charts
