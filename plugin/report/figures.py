"""The charts, and the sections that are mostly charts."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from ...core.naming import unit_names
from ...core.search.recommendation import Subject
from ...core.text import tr
from ..answers.answer import Chart, Series
from ..answers.comparison import reach_charts
from ..answers.evaluation import workload_bars, workload_chart
from ..answers.week import week_chart
from ..charts import ChartLook, chart_svg
from ..layout.blocks import BODY, TEXT_WIDTH_MM, Block, Heading, Picture
from .maps import Atlas
from .tables import call_types_table, units_table

_CHART_MM, _WEEK_MM, _TALLEST_CHART_MM = 75.0, 100.0, 240.0


def picture(chart: Chart, height_mm: float = _CHART_MM) -> Picture:
    svg, inches = chart_svg(chart, ChartLook(TEXT_WIDTH_MM / 25.4, height_mm / 25.4))
    return Picture(svg, min(25.4 * inches, _TALLEST_CHART_MM))


def response_section(subject: Subject) -> list[Block]:
    blocks = [
        *call_types_table(subject),
        *map(picture, reach_charts([case.performance for case in subject.cases])),
    ]
    if week := week_chart(subject.first.performance):
        blocks.append(picture(replace(week, title=f"{week.title}: {subject.first.name}"), _WEEK_MM))
    return [Heading(tr("How soon help arrives")), *blocks] if blocks else []


def workload_section(subject: Subject, atlas: Atlas | None) -> list[Block]:
    about = tr(
        "The share of its hours on duty that a unit spends on calls. Stations are those of "
        "“{name}”.",
        name=subject.first.name,
    )
    view = atlas.workload() if atlas else None
    return [
        Heading(tr("How busy the units are")),
        Heading(about, BODY),
        picture(workload_chart(_workloads(subject))),
        view or units_table(subject),
    ]


def _workloads(subject: Subject) -> Iterator[Series]:
    """A unit keeps its name when it moves, so that its two bars stand together."""
    known = unit_names(subject.first.drawn.units)
    for case in subject.pair:
        bars = workload_bars(case.performance)
        names = {
            name: known.get(unit) or tr("{name} (new)", name=name)
            for unit, name in unit_names(case.drawn.units).items()
        }
        yield replace(bars, x=[names[name] for name in bars.x])
