"""The charts, and the sections that are mostly charts."""

from __future__ import annotations

from dataclasses import replace

from ...core.search.recommendation import Subject
from ...core.text import tr
from ..answers.answer import Chart
from ..answers.comparison import reach_charts
from ..answers.evaluation import workload_bars, workload_chart
from ..answers.week import week_chart
from ..charts import ChartLook, chart_svg
from ..layout.blocks import BODY, TEXT_WIDTH_MM, Block, Heading, Picture
from .maps import Atlas
from .tables import call_types_table, units_table

_CHART_MM, _TALLEST_CHART_MM = 70.0, 240.0


def picture(chart: Chart, height_mm: float = _CHART_MM) -> Picture:
    svg, inches = chart_svg(chart, ChartLook(TEXT_WIDTH_MM / 25.4, height_mm / 25.4))
    return Picture(svg, min(25.4 * inches, _TALLEST_CHART_MM))


def response_section(subject: Subject) -> list[Block]:
    blocks = [
        *call_types_table(subject),
        *map(picture, reach_charts([case.performance for case in subject.cases])),
    ]
    if week := week_chart(subject.first.performance):
        blocks.append(picture(replace(week, title=f"{week.title}: {subject.first.name}")))
    return [Heading(tr("How soon help arrives")), *blocks] if blocks else []


def workload_section(subject: Subject, atlas: Atlas | None) -> list[Block]:
    about = tr(
        "The share of its hours on duty that a unit spends on calls in “{name}”.",
        name=subject.first.name,
    )
    view = atlas.workload() if atlas else None
    return [
        Heading(tr("How busy the units are")),
        Heading(about, BODY),
        picture(workload_chart(workload_bars(case.performance) for case in subject.pair)),
        view or units_table(subject),
    ]
