"""The sentences, charts and tables that the answers of the searches share."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import Any

from ...core.arrays import plain
from ...core.measures import main_measure, measure
from ...core.notes import Note
from ...core.performance import Performance
from ...core.planning.question import Question
from ...core.search.guards import RIGHT_TYPE
from ...core.search.objective import Objective
from ...core.search.result import Optimization
from ...core.search.shortage import Shortage
from ...core.study.scenario import Scenario
from ...core.study.study import Study
from ...core.text import number, percent, tr, trn
from ..maps.results import result_sheets
from ..maps.sheet import Column, Sheet, measure_column
from ..maps.tables import method_column
from .answer import Answer, Chart, Series
from .effects import aim_name, effect_sentence, moving
from .guards import cautions, guard_sentences, missed_floor_notes
from .ranges import gain_sentences, range_details, range_notes
from .right_type import right_type_changes
from .tables import before_after, moves_details, moves_table, side_by_side, who_loses_sentence

_MOST_LEADING = 3
_COMPARED = ("coverage", "mean_response", "mean_travel", "p_wait", "p_loss", "max_workload")


def plan_answer(
    study: Study,
    plan: Scenario,
    performance: Performance,
    table: Sheet,
    before: Scenario | None = None,
    **parts: Any,
) -> Answer:
    """The maps of a plan, with a question's own table and the other parts of its answer."""
    sheets = result_sheets(study, plan, performance, before=before)
    return Answer(sheets=with_tables(sheets, table), crs_wkt=study.crs_wkt, **parts)


def in_order(leading: Iterable[str], details: Iterable[str] = ()) -> dict[str, Any]:
    """An answer's sentences and details: the first few that are not empty lead."""
    sentences = list(filter(None, leading))
    return {
        "sentences": sentences[:_MOST_LEADING],
        "details": list(dict.fromkeys(filter(None, [*sentences[_MOST_LEADING:], *details]))),
    }


def closing_sentences(
    study: Study, before: Performance | None, after: Performance, caution: str
) -> list[str]:
    """What follows the finding. A caution goes first, and then who loses before the range."""
    sure = "".join(gain_sentences(study, before, after))
    losers = who_loses_sentence(study, before, after)
    return [caution, losers, sure] if caution else [sure, losers]


def change_details(study: Study, before: Performance | None, after: Performance) -> list[str]:
    """The details that go with `closing_sentences`."""
    covers = range_details(study) if gain_sentences(study, before, after) else []
    return [*(right_type_changes(before, after) if before else []), *covers]


def about_moves(
    question: Question, found: Optimization, plan: Scenario, details: Iterable[str] = ()
) -> dict[str, Any]:
    """The sentences, tables, details and warnings of a search that moves today's units."""
    study, before, after = question.study, found.before, found.performance
    leading = [_unbeaten(found), cautions(study, found)]
    figures = side_by_side([after], [question.name])
    if found.moves:
        closing = closing_sentences(study, before, after, leading[1])
        leading, figures = [_finding(found), *closing], before_after(before, after)
    more = [
        *details,
        *moves_details(study, question.scenario, plan),
        _chain_sentence(found),
        *(change_details(study, before, after) if found.moves else []),
        *guard_sentences(found),
        _effort_sentence(found) if found.moves else "",
    ]
    return {
        **in_order([*shortage_sentences(found.shortage), *leading], more),
        "tables": [figures, moves_table(study, question.scenario, plan)],
        "warnings": [
            *search_warnings(question, found),
            *full_coverage_notes(found.objective, before),
        ],
    }


def _finding(found: Optimization) -> str:
    action = moving(len(found.moves))
    sentence = effect_sentence(action, found.before, found.performance, found.objective)
    if found.before is None:
        relief = tr("The fleet cannot keep up with the calls where it stands, but it can if moved.")
        return f"{relief} {sentence}"
    return sentence


def _unbeaten(found: Optimization) -> str:
    return tr(
        "No move was found that improves {figure}, which stays at {value}.",
        figure=aim_name(found.objective, found.performance),
        value=found.objective.shown_as.text(found.objective.value(found.cost)),
    )


def _chain_sentence(found: Optimization) -> str:
    is_chain = {old for _, old, _ in found.moves} & {new for _, _, new in found.moves}
    text = tr(
        "A unit may move to a site that another leaves, where the two differ in type, hours on "
        "duty or time spent on a call."
    )
    return text if is_chain else ""


def _effort_sentence(found: Optimization) -> str:
    return trn(
        "The search tried one arrangement of the units. A better one may exist.",
        "The search tried {count} arrangements of the units. A better one may exist.",
        found.placements,
    )


def shortage_sentences(shortage: Shortage | None) -> list[str]:
    return [shortage.note] if shortage else []


def search_warnings(question: Question, found: Optimization) -> list[str]:
    return [
        *(range_notes(question.study, question.scenario) if found.moves else []),
        *question.warnings,
        *found.notes,
        *missed_floor_notes(found.performance, found.constraints),
        *found.performance.notes,
    ]


def full_coverage_notes(objective: Objective, before: Performance | None) -> list[str]:
    remedy = tr("Choose “Mean response” under “What to improve”, or set a shorter standard.")
    return little_to_gain_notes(before, remedy) if objective.key == "coverage" else []


def little_to_gain_notes(before: Performance | None, remedy: str) -> list[str]:
    """For a search that aims at the calls reached in time."""
    if not before or math.isnan(before.coverage) or main_measure(before).key == "coverage":
        return []
    fact = tr(
        "The aim was to reach more calls in time, but {share} are already, which leaves little to "
        "choose between plans.",
        share=percent(before.coverage),
    )
    return [Note(fact, remedy)]


def change_text(objective: Objective, gain: float) -> str:
    """What a fall in the cost does to the objective's figure, with its sign and unit."""
    shown = objective.shown_as
    change = shown.scaled(gain if shown.more_is_better else -gain)
    if not math.isfinite(change):
        return "–"
    if abs(change) < 0.005:
        return tr("next to none")
    size = number(abs(change), 1 if shown.is_share and abs(change) >= 0.095 else 2)
    return shown.change_text(("+" if change > 0 else "−") + size)


def value_column(objective: Objective, costs: Any) -> Column:
    values = [objective.value(cost) for cost in costs]
    return replace(measure_column(objective.key, values), name="value")


def objective_chart(
    objective: Objective, title: str, x_title: str, series: Sequence[Series], **more: Any
) -> Chart:
    shown = objective.shown_as
    return Chart(title, x_title, shown.title, series, shown.is_share, **more)


def difference_chart(objective: Objective, title: str, series: Sequence[Series]) -> Chart:
    shown = objective.shown_as
    y_title = tr("Percentage points") if shown.is_share else tr("Minutes")
    scaled = [replace(each, y=[shown.scaled(y) for y in each.y]) for each in series]
    return Chart(f"{title}: {shown.name.lower()}", "", y_title, scaled)


def convergence_charts(found: Optimization) -> list[Chart]:
    """Empty if the search was stopped before it had judged a placement."""
    if not found.history:
        return []
    objective = found.objective
    tried = [*(point.placements for point in found.history), found.placements]
    values = [objective.value(point.cost) for point in (*found.history, found.history[-1])]
    same_method = found.search_method == found.performance.method
    title = tr("Best so far") if same_method else tr("Best so far, by a quicker estimate")
    series = [Series(title, tried, values, "steps")]
    return [objective_chart(objective, title, tr("Arrangements tried"), series, is_detail=True)]


def figures(performance: Performance | None) -> dict[str, Any]:
    """The main figures, for a row of a table or of a summary. None: the fleet cannot keep up."""
    values = {key: performance and measure(key).of(performance) for key in _COMPARED + RIGHT_TYPE}
    return plain({**values, "method": performance and performance.method})


def figures_table(
    name: str, title: str, leading: Sequence[Column], rows: Sequence[Performance | None]
) -> Sheet:
    values = [figures(performance) for performance in rows]
    known = [key for key in RIGHT_TYPE if any(row[key] is not None for row in values)]
    columns = [measure_column(key, [row[key] for row in values]) for key in (*_COMPARED, *known)]
    return Sheet(name, title, [*leading, *columns, method_column([v["method"] for v in values])])


def with_tables(sheets: Sequence[Sheet], *tables: Sheet) -> list[Sheet]:
    """The maps, then these tables, then the others."""
    maps = [sheet for sheet in sheets if sheet.geometry_type]
    return [*maps, *tables, *(sheet for sheet in sheets if not sheet.geometry_type)]


def nearest_first_warnings(had_fixed_lists: bool) -> list[str]:
    text = tr(
        "The fixed lists of which unit to send cannot name a new unit. So all these figures, "
        "today's too, send the nearest unit of the same types."
    )
    return [Note(text)] if had_fixed_lists else []
