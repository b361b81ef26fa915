"""The pages of maps and charts."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...core.search.recommendation import Subject
from ...core.text import tr
from ..answers.answer import Chart, Series
from ..answers.comparison import reach_charts
from ..answers.evaluation import workload_bars, workload_chart
from ..answers.week import week_chart
from ..charts import ChartLook, chart_svg
from ..layout.blocks import BODY, CAPTION, TEXT_WIDTH_MM, Block, Heading, Picture
from .maps import Atlas

_CHART_MM, _TALLEST_CHART_MM = 80.0, 240.0
_MOST_BARS = 60


def picture(chart: Chart, height_mm: float = _CHART_MM) -> Picture:
    svg, inches = chart_svg(chart, ChartLook(TEXT_WIDTH_MM / 25.4, height_mm / 25.4))
    return Picture(svg, min(25.4 * inches, _TALLEST_CHART_MM))


def front_map(subject: Subject, atlas: Atlas | None) -> list[Block]:
    """For the room that page one has left."""
    if atlas is None or subject.study.travel is None:
        return []
    case = subject.proposal or subject.first
    # With no proposal, the next page has the map of coverage.
    by_response = subject.proposal is None or subject.first.main_measure.key != "coverage"
    view = atlas.service(case, by_response)
    return [Heading(case.name, CAPTION), replace(view, fills_page=True)]


def response_figures(subject: Subject, atlas: Atlas | None) -> list[Block]:
    if subject.study.travel is None:
        return []
    about = tr(
        "How soon a unit arrives, allowing for units that are already out on a call. The zones "
        "are the study's atoms: districts, or parts or groups of them."
    )
    blocks: list[Block] = [Heading(tr("Coverage"), starts_page=bool(atlas)), Heading(about, BODY)]
    if atlas:
        blocks += [Heading(subject.first.name, CAPTION), atlas.service(subject.first)]
    return blocks + [picture(c) for c in reach_charts([case.performance for case in subject.cases])]


def workload_figures(subject: Subject, atlas: Atlas | None) -> list[Block]:
    about = tr("The share of its time that each unit spends on calls.")
    view = atlas.workload(subject.first) if atlas else None
    blocks: list[Block] = [Heading(tr("Workload"), starts_page=bool(view)), Heading(about, BODY)]
    if view:
        blocks += [Heading(subject.first.name, CAPTION), view]
    return [*blocks, picture(_workloads(subject))]


def week_figures(subject: Subject) -> list[Block]:
    chart = week_chart(subject.first.performance)
    return (
        []
        if chart is None
        else [picture(replace(chart, title=f"{chart.title}: {subject.first.name}"))]
    )


def change_figures(subject: Subject, atlas: Atlas | None) -> list[Block]:
    first, proposal = subject.first, subject.proposal
    if atlas is None or proposal is None or subject.study.travel is None:
        return []
    about = tr("“{name}” against “{baseline}”.", name=proposal.name, baseline=first.name)
    heading = Heading(tr("Who gains and who loses"), starts_page=True)
    return [heading, Heading(about, BODY), atlas.change(proposal)]


def _workloads(subject: Subject) -> Chart:
    """A large fleet is ranked, since its names would not fit."""
    chart = workload_chart(workload_bars(case.performance) for case in subject.pair)
    if sum(len(series.x) for series in chart.series) <= _MOST_BARS:
        return chart
    ranked = [Series(s.name, np.arange(len(s.x)) + 1, np.sort(s.y)[::-1]) for s in chart.series]
    return replace(chart, x_title=tr("Units, from the busiest"), series=ranked)
