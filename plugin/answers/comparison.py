"""Scenarios side by side. The first is the one that the others are held against."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ...core.performance import Performance
from ...core.study.evaluation import as_evaluated
from ...core.study.scenario import Scenario
from ...core.study.study import Study
from ...core.study.what_if import unfairness
from ...core.text import listing, number, tr
from ...core.trust.ranges import gain_ranges
from ..maps.change import COVERAGE_STEPS, change_sheets
from ..maps.results import fleet_sheets
from ..maps.sheet import Column, Sheet, measure_column
from .answer import Answer, Chart, Series
from .evaluation import method_names, workload_bars, workload_chart
from .headlines import Headline, headlines
from .ranges import gain_sentences
from .right_type import right_type_changes

_CURVE_POINTS = 121


def comparison_answer(
    study: Study, scenarios: Sequence[Scenario], performances: Sequence[Performance]
) -> Answer:
    first, figures = performances[0], [headlines(performance) for performance in performances]
    sentences = [
        sentence
        for performance, own in zip(performances[1:], figures[1:])
        for sentence in _sentences(study, first, figures[0], performance, own)
    ]
    methods = dict.fromkeys(method_names()[each.method] for each in performances)
    return Answer(
        title=tr("Compared with {name}", name=scenarios[0].name),
        sentences=[*sentences, tr("Method: {method}.", method=listing(methods))],
        warnings=_warnings(scenarios, performances),
        sheets=[
            *_maps(study, scenarios, performances),
            *comparison_tables(performances, figures),
        ],
        crs_wkt=study.crs_wkt,
        charts=[*reach_charts(performances), workload_chart(map(workload_bars, performances))],
        summary={
            "baseline": scenarios[0].name,
            "scenarios": {each.system.name: each.to_dict() for each in performances},
            "gain_ranges": {
                each.system.name: gain_ranges(study, first, each) for each in performances[1:]
            },
        },
    )


def comparison_tables(
    performances: Sequence[Performance], figures: Sequence[Sequence[Headline]]
) -> list[Sheet]:
    """One to read, with a column for each scenario, and one of numbers, with a row for each."""
    names = [performance.system.name for performance in performances]
    sizes = [len(performance.system.units) for performance in performances]
    rows = [same for same in zip(*figures) if same[0].measure.is_shown([f.value for f in same])]
    to_read = [
        Column("figure", tr("Figure"), str, [*(same[0].title for same in rows), tr("Units")]),
        *(
            Column(f"scenario_{at}", name, str, [*(figure.text for figure in own), number(size)])
            for at, (name, own, size) in enumerate(zip(names, zip(*rows), sizes), 1)
        ),
    ]
    numbers = [
        Column("scenario", tr("Scenario"), str, names),
        Column("units", tr("Units"), int, sizes),
        *(measure_column(same[0].key, [f.value for f in same]) for same in rows),
        measure_column("p_loss", [p.overall.p_loss for p in performances]),
    ]
    return [
        Sheet("side_by_side", tr("Side by side"), to_read),
        Sheet("comparison", tr("Figures by scenario"), numbers),
    ]


def reach_charts(performances: Sequence[Performance]) -> list[Chart]:
    """Empty without travel times."""
    slowest = [performance.response_percentile(0.97) for performance in performances]
    if any(map(math.isnan, slowest)):
        return []
    standards = {k.standard_minutes or 0 for p in performances for k in p.system.call_types} - {0}
    minutes = np.linspace(0, 5 * math.ceil(1.05 * max([*slowest, *standards]) / 5), _CURVE_POINTS)
    series = [
        *(Series(p.system.name, minutes, p.reached_within(minutes)) for p in performances),
        *(
            Series(tr("Standard") if at == 0 else "", (limit, limit), (0, 1), "guide")
            for at, limit in enumerate(sorted(standards))
        ),
    ]
    title = tr("How soon calls are reached")
    return [Chart(title, tr("Minutes from the call"), tr("Calls reached"), series, True)]


def _warnings(scenarios: Sequence[Scenario], performances: Sequence[Performance]) -> list[str]:
    notes = list(dict.fromkeys(note for each in performances for note in each.notes))
    if len({each.method for each in performances}) > 1:
        notes.insert(
            0,
            tr(
                "The scenarios' figures come from different methods. For a close comparison, "
                "simulate both on the same calls."
            ),
        )
    return [*unfairness(scenarios), *notes]


def _maps(
    study: Study, scenarios: Sequence[Scenario], performances: Sequence[Performance]
) -> list[Sheet]:
    """The second scenario's are in sight; those of the others can be ticked."""
    changes = [
        sheet
        for at, performance in enumerate(performances[1:], 1)
        for sheet in change_sheets(
            study, performances[0], performance, suffix=f"_{at}" if at > 1 else "", visible=at == 1
        )
    ]
    before, after = map(as_evaluated, scenarios[:2], performances)
    return [*fleet_sheets(study, after, performances[1], before), *changes]


def _sentences(
    study: Study,
    first: Performance,
    old: Sequence[Headline],
    other: Performance,
    new: Sequence[Headline],
) -> list[str]:
    before, after = next(
        pair for pair in zip(old, new) if not math.isnan(pair[0].value + pair[1].value)
    )
    sentences = [
        tr(
            "{figure}: {after} in “{name}”, against {before} in “{baseline}”.",
            figure=after.title,
            after=after.text,
            name=other.system.name,
            before=before.text,
            baseline=first.system.name,
        )
    ]
    sentences += gain_sentences(study, first, other, after.key)
    if after.key == "coverage":
        change = other.by_atom.coverage - first.by_atom.coverage
        sentences.append(
            tr(
                "Atoms that gain: {gain}. Atoms that lose: {lose}.",
                gain=number(int((change > COVERAGE_STEPS[0]).sum())),
                lose=number(int((change <= -COVERAGE_STEPS[0]).sum())),
            )
        )
    return [*sentences, *right_type_changes(first, other)]
