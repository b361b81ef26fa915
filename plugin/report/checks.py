"""How far the figures can be trusted: the quality of the data, and the back-test."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from ...core.study.study import Study
from ...core.text import date_text, number, tr
from ..answers.totals import Totals, total_sentences
from ..answers.trust.backtest import kept_backtest
from ..answers.trust.match import assumption_warnings
from ..layout.blocks import CAPTION, Block, Heading, Paragraph, Table, TableColumn
from .columns import names
from .figures import picture

_CHART_MM = 62.0


def trust_sentence(study: Study) -> str:
    if tested := kept_backtest(study):
        return tr(
            "The figures are a model's, which was tested against the call log (see “Back-test”). "
            "{result}",
            result=tested.sentences[0],
        )
    return tr(
        "The figures are a model's, and have not been back-tested on later days of the call log. "
        "Read “Data quality” and “Method and assumptions” before acting on them."
    )


def data_quality(study: Study) -> list[Block]:
    rows = _counts(study.summary)
    rows += [(tr("Atoms"), number(len(study.atoms))), (tr("Sites"), number(len(study.sites)))]
    titles, values = zip(*rows)
    warnings = [*assumption_warnings(study), *study.summary.get("warnings", ())]
    return [
        Heading(tr("Data quality")),
        Paragraph(" ".join(total_sentences(Totals.of(study)))),
        Table([names(tr("What the study was built from"), titles), TableColumn("", values)]),
        *(Paragraph(warning, bullet=True) for warning in warnings),
        *([] if warnings else [Paragraph(tr("The study was made without warnings."))]),
    ]


def _counts(summary: Mapping[str, Any]) -> list[tuple[str, str]]:
    titles = {
        "hours_observed": tr("Hours observed"),
        "rows_read": tr("Rows in the call log"),
        "rows_filtered_out": tr("Rows left out by the filter"),
        "rows_of_same_call": tr("Further rows of the same call"),
        "rows_rejected": tr("Rows that could not be used"),
        "calls_used": tr("Calls used"),
        "roads_read": tr("Roads read"),
        "roads_with_assumed_speed": tr("Roads with an assumed speed"),
    }
    rows = [(title, number(summary[key])) for key, title in titles.items() if summary.get(key)]
    if summary.get("first_day"):
        first, last = date_text(summary["first_day"]), date_text(summary["last_day"])
        days = tr("{low} to {high}", low=first, high=last)
        rows.insert(0, (tr("Days of the log"), days))
    return rows


def backtest_section(study: Study) -> list[Block]:
    tested = kept_backtest(study)
    if tested is None:
        return []
    about = tr("The model was fitted on the log's earlier days, and then predicted the later ones.")
    verdict, *details = tested.sentences
    return [
        Heading(tested.title),
        Paragraph(about),
        Paragraph(verdict, CAPTION),
        *(Paragraph(text, bullet=True) for text in (*details, *tested.warnings)),
        *(picture(chart, _CHART_MM) for chart in tested.charts),
    ]
