"""Scenarios side by side. The first is the one that the others are held against."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from itertools import combinations
from typing import Any

import numpy as np

from ...core.measures import Measure, headline_measures, main_measure
from ...core.notes import Note, aside
from ...core.performance import Performance
from ...core.search.guards import RIGHT_TYPE, setbacks
from ...core.study.changes import are_alike
from ...core.study.evaluation import as_evaluated
from ...core.study.move_up import on_equal_terms
from ...core.study.scenario import Scenario
from ...core.study.study import Study
from ...core.study.what_if import unfairness
from ...core.text import number, tr
from ...core.trust.ranges import gain_ranges
from ..maps.change import change_sheets
from ..maps.results import fleet_sheets
from ..maps.sheet import Column, Sheet, measure_column
from . import search as words
from .answer import Answer, Chart, Row, Series, Table
from .effects import effect, effect_sentence, figure_name
from .evaluation import workload_bars, workload_chart
from .guards import setback_sentence
from .headlines import Headline, headlines
from .posts import posts_tables
from .ranges import range_notes
from .right_type import right_type_changes
from .tables import (
    before_after,
    clear_verdict,
    moves_details,
    moves_table,
    row_title,
    side_by_side,
    texts_apart,
    who_loses_sentence,
)
from .waiting import in_scenario, moves_sentence, new_posts_sentence, waiting_change

_CURVE_POINTS = 121


def comparison_answer(
    study: Study, scenarios: Sequence[Scenario], performances: Sequence[Performance]
) -> Answer:
    first, figures = performances[0], [headlines(performance) for performance in performances]
    bars = workload_chart(map(workload_bars, performances))
    speak = _about_two if len(scenarios) == 2 else _about_many
    return Answer(
        title=tr("Compared with {name}", name=scenarios[0].name),
        **speak(study, scenarios, performances),
        warnings=_warnings(study, scenarios, performances),
        sheets=[
            *_maps(study, scenarios, performances),
            *comparison_tables(performances, figures),
        ],
        crs_wkt=study.crs_wkt,
        charts=[*reach_charts(performances), replace(bars, is_detail=True)],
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


def _warnings(
    study: Study, scenarios: Sequence[Scenario], performances: Sequence[Performance]
) -> list[str]:
    notes = list(dict.fromkeys(note for each in performances for note in each.notes))
    if len({each.method for each in performances}) > 1:
        fact = tr("The scenarios' figures come from different methods, which blurs a small change.")
        notes.insert(0, Note(fact, tr("For a close comparison, simulate both on the same calls.")))
    if len(scenarios) > 2:
        names = {"name": scenarios[1].name, "baseline": scenarios[0].name}
        notes.append(aside(tr("The map shows “{name}” against “{baseline}”.", **names)))
    differ = not all(are_alike(scenarios[0], other) for other in scenarios[1:])
    return [*unfairness(scenarios), *(range_notes(study, scenarios[0]) if differ else []), *notes]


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


def _about_two(
    study: Study, scenarios: Sequence[Scenario], performances: Sequence[Performance]
) -> dict[str, Any]:
    (old, new), (before, after) = scenarios, performances
    if are_alike(*on_equal_terms(scenarios)):
        remedy = tr("Move, add or withdraw a unit in one of them, and compare them again.")
        figures = side_by_side([before], [tr("Both")])
        return {"sentences": [_alike_sentence(old, new), remedy], "tables": [figures]}
    action = tr("Changing from “{baseline}” to “{name}”", baseline=old.name, name=new.name)
    closing, details = _closing(study, scenarios, performances)
    return {
        **words.in_order(
            [effect_sentence(action, before, after), *closing],
            [
                waiting_change(old, new),
                moves_sentence(after),
                new_posts_sentence(old, new),
                *moves_details(study, old, new),
                *details,
            ],
        ),
        "tables": [
            before_after(before, after, (old.name, new.name)),
            moves_table(study, old, new),
            *(posts_tables(study, new) if old.move_up != new.move_up else ()),
        ],
    }


def _about_many(
    study: Study, scenarios: Sequence[Scenario], performances: Sequence[Performance]
) -> dict[str, Any]:
    first = performances[0]
    main = main_measure(*performances)
    sign = -1 if main.more_is_better else 1
    order = sorted(range(len(scenarios)), key=lambda at: sign * main.of(performances[at]))
    best = order[0]
    names = {"baseline": scenarios[0].name, "name": scenarios[best].name}
    leading, details = list[str](), list[str]()
    if clear_verdict(main, first, performances[best]) > 0:
        finding = tr(
            "Of the {count} scenarios, “{name}” does best: changing to it from “{baseline}” "
            "{effect}.",
            count=number(len(scenarios)),
            effect=effect(first, performances[best]),
            **names,
        )
        leading, details = _closing(
            study, [scenarios[0], scenarios[best]], [first, performances[best]]
        )
    else:
        finding = tr(
            "None of the other scenarios does better than “{baseline}” on {figure}.",
            figure=figure_name(main, *performances),
            **names,
        )
    details += [
        f"“{scenarios[at].name}”. {worse}"
        for at in order
        if at not in (0, best) and (worse := _worse(first, performances[at]))
    ]
    pairs = combinations(on_equal_terms(scenarios), 2)
    details += [_alike_sentence(*two) for two in pairs if are_alike(*two)]
    details += [in_scenario(each.name, each.move_up) for each in scenarios if each.move_up]
    ranking = _ranking(main, first, [performances[at] for at in order])
    return {**words.in_order([finding, *leading], details), "tables": [ranking]}


def _closing(
    study: Study, scenarios: Sequence[Scenario], performances: Sequence[Performance]
) -> tuple[list[str], list[str]]:
    """Sentences and details. The range is that of a change in the fleet alone."""
    before, after = performances
    if unfairness(scenarios):
        sentences = [_worse(before, after), who_loses_sentence(study, before, after)]
        return sentences, list(right_type_changes(before, after))
    sentences = words.closing_sentences(study, before, after, _worse(before, after))
    return sentences, words.change_details(study, before, after)


def _worse(before: Performance, after: Performance) -> str:
    """Where the main figure is worse, the other times go without saying."""
    main, found = main_measure(before, after), setbacks(before, after)
    if clear_verdict(main, before, after) < 0:
        found = [each for each in found if each.key in (*RIGHT_TYPE, "p_loss")]
    return setback_sentence(found)


def _alike_sentence(one: Scenario, other: Scenario) -> str:
    return tr(
        "“{one}” and “{other}” are the same in all but name, so there is nothing to compare.",
        one=one.name,
        other=other.name,
    )


def _ranking(main: Measure, first: Performance, ranked: Sequence[Performance]) -> Table:
    """The main figure comes last, where the verdict on it stands."""
    others = (each for each in headline_measures()[:2] if each.key != main.key)
    shown = [*(each for each in others if not math.isnan(each.of(first))), main]
    columns = [texts_apart(each, *map(each.of, ranked)) for each in shown]
    headings = [row_title(each, *ranked) for each in shown]
    sizes = [number(len(each.system.units)) for each in ranked]
    if len(set(sizes)) > 1:
        columns, headings = [sizes, *columns], [tr("Units"), *headings]
    rows = [
        Row((each.system.name, *cells), clear_verdict(main, first, each))
        for each, cells in zip(ranked, zip(*columns))
    ]
    return Table((tr("Scenario"), *headings), rows, tr("From the best to the worst"))
