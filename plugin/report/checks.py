"""How far the figures can be trusted: the quality of the data, and the back-test."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ...core.notes import Rank
from ...core.study.scenario import Scenario
from ...core.study.study import Study
from ...core.text import date_text, number, tr, trn
from ..answers.data_notes import reader_facts
from ..answers.totals import Totals, area_sentence, calls_sentence
from ..answers.trust.backtest import kept_backtest
from ..layout.blocks import CAPTION, Block, Heading, Paragraph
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


def data_quality(study: Study, scenarios: Sequence[Scenario]) -> list[Block]:
    groups = {
        tr("What may change the conclusions"): reader_facts(study, scenarios, Rank.DECISIVE),
        tr("Smaller points"): reader_facts(study, scenarios, Rank.ASIDE),
    }
    blocks: list[Block] = [Heading(tr("Data quality")), Paragraph(" ".join(_sources(study)))]
    for title, facts in groups.items():
        if facts:
            blocks += [Heading(title, CAPTION), *(Paragraph(fact, bullet=True) for fact in facts)]
    if not any(groups.values()):
        blocks.append(Paragraph(tr("The checks of the data found nothing that matters.")))
    return blocks


def _sources(study: Study) -> Iterator[str]:
    summary, totals = study.summary, Totals.of(study)
    yield area_sentence(totals)
    if summary.get("first_day"):
        first, last = date_text(summary["first_day"]), date_text(summary["last_day"])
        yield tr("The call log runs from {first} to {last}.", first=first, last=last)
    if totals.calls:
        yield trn(
            "{count} call was used, or {rate} a day.",
            "{count} calls were used, or {rate} a day.",
            totals.calls,
            rate=number(totals.calls_per_day, 1),
        )
    elif "STATIONS" in study.settings and totals.population:
        yield tr(
            "There is no call log, so calls are taken to follow the population: {yearly} a year "
            "per 1,000 people, or {rate} a day, the same at all hours.",
            yearly=number(1000 * 365.25 * totals.calls_per_day / totals.population),
            rate=number(totals.calls_per_day, 1),
        )
    else:
        yield calls_sentence(totals)
    if filtered := summary.get("rows_filtered_out"):
        count, rows = number(filtered), number(totals.rows)
        yield tr("A filter set aside {count} of the log's {rows} rows.", count=count, rows=rows)
    if km := summary.get("road_km"):
        yield tr("Trips follow {km} km of roads.", km=number(km))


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
