"""How far the figures can be trusted: the quality of the data, and the back-test."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ...core.notes import Rank, fact_of, of_rank
from ...core.study.records import BackTest
from ...core.study.scenario import Scenario
from ...core.study.study import Study
from ...core.text import number, tr
from ...core.trust.verdicts import (
    DAYS_DIFFER,
    FLAT,
    MISSES,
    PASSES,
    PASSES_FOR_TODAY,
    overall_verdict,
)
from ..answers.data_notes import reader_facts
from ..answers.totals import Totals, area_sentence
from ..answers.trust.backtest import kept_backtest
from ..answers.trust.measures import breakdown_lines
from ..layout.blocks import Block, Heading, Paragraph
from .columns import answer_table
from .figures import picture

_CHART_MM = 62.0


def trust_sentence(study: Study) -> str:
    if study.backtest is not None:
        return _verdict(study, study.backtest)
    if study.demand.log is None:
        return tr("There is no call log, so no figure could be checked against real calls.")
    if study.calibration is not None:
        return tr(
            "The model was fitted to the call log, but not tested on days that it had not seen."
        )
    return tr("The model's response times were neither fitted to the call log nor tested on it.")


def _verdict(study: Study, figures: BackTest) -> str:
    if figures["travel_calibration"] and study.calibration is None:
        return tr(
            "A model fitted to the call log was tested on its later days, but this report's "
            "figures are not fitted so, and the test does not vouch for them."
        )
    verdict = overall_verdict(figures)
    if verdict == PASSES and figures.get("placement"):
        return tr(
            "The model was tested against the call log, and predicted days that it had not seen."
        )
    if verdict in (PASSES, PASSES_FOR_TODAY):
        return tr(
            "The model was tested against the call log, and predicted days that it had not seen. "
            "The log could not test what it says of moving units."
        )
    if verdict == FLAT:
        return tr(
            "The model was tested against the call log, and failed: it cannot tell a good place "
            "for a unit from a bad one."
        )
    if verdict == MISSES:
        return tr(
            "The model was tested against the call log, and failed: it missed by more than chance "
            "on days that it had not seen."
        )
    if verdict == DAYS_DIFFER:
        return tr(
            "The model was tested against the call log, with no verdict: the later days were "
            "unlike the earlier ones."
        )
    return tr("The model was tested against the call log, with no verdict: the log is too short.")


def data_quality(study: Study, scenarios: Sequence[Scenario]) -> list[Block]:
    """What may change the conclusions is on page one, and so is the number of calls."""
    facts = reader_facts(study, scenarios, Rank.ASIDE)
    sentences = list(_sources(study))
    if not (facts or reader_facts(study, scenarios, Rank.DECISIVE)):
        sentences.append(tr("The checks of the data found nothing that matters."))
    return [
        Heading(tr("Data quality")),
        Paragraph(" ".join(sentences)),
        *(Paragraph(fact, bullet=True) for fact in facts),
    ]


def _sources(study: Study) -> Iterator[str]:
    summary, totals = study.summary, Totals.of(study)
    yield area_sentence(totals)
    if filtered := summary.get("rows_filtered_out"):
        count, rows = number(totals.rows - filtered), number(totals.rows)
        yield tr(
            "The analyst chose {count} of the call log's {rows} rows, such as those of one kind of "
            "unit. A call may have a row for each unit sent.",
            count=count,
            rows=rows,
        )
    if km := summary.get("road_km"):
        yield tr("Trips follow {km} km of roads.", km=number(km))


def backtest_section(study: Study) -> list[Block]:
    figures, tested = study.backtest, kept_backtest(study)
    if figures is None or tested is None:
        return []
    about = tr("The model was fitted on the log's earlier days, and then predicted the later ones.")
    verdict, *facts = tested.sentences
    if overall_verdict(figures) == MISSES:  # then it names what was missed
        facts.append(verdict)
    facts += (line.sentence for line in breakdown_lines(figures) if line.verdict == MISSES)
    # Format 1 kept the model's notes with no ranks, and with their remedies.
    unranked = () if "ranked_notes" in figures else figures["notes"]
    warnings = (note for note in tested.warnings if note not in unranked)
    facts += map(fact_of, of_rank(warnings, Rank.DECISIVE))
    return [
        Heading(tested.title),
        Paragraph(about),
        *(block for table in tested.tables for block in answer_table(table)),
        *(Paragraph(fact, bullet=True) for fact in facts),
        *(picture(chart, _CHART_MM) for chart in tested.charts if not chart.is_detail),
    ]
