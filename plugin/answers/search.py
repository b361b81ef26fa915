"""The sentences, charts and tables that the answers of the searches share."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from ...core.arrays import plain
from ...core.measures import measure
from ...core.performance import Performance
from ...core.search.guards import RIGHT_TYPE
from ...core.search.objective import Objective
from ...core.search.result import Optimization
from ...core.study.scenario import Scenario
from ...core.study.study import Study
from ...core.text import number, percent, tr
from ..maps.results import result_sheets
from ..maps.sheet import Column, Sheet, measure_column
from ..maps.tables import method_column
from .answer import Answer, Chart, Series

_MOVES_SPELT_OUT = 8
_NOTABLE_LOSS = 0.001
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
    parts.setdefault("title", tr("{study}: {scenario}", study=study.name, scenario=plan.name))
    sheets = result_sheets(study, plan, performance, before=before)
    return Answer(sheets=with_tables(sheets, table), crs_wkt=study.crs_wkt, **parts)


def change_sentence(objective: Objective, before: float, after: float) -> str:
    values = {"measure": objective.shown_as.name, "after": objective.text(after)}
    if math.isnan(before):
        return tr("{measure}: {after}. Before, the fleet could not keep up.", **values)
    return tr(
        "{measure}: {after}, against {before} before.", before=objective.text(before), **values
    )


def gain_text(objective: Objective, gain: float) -> str:
    """A fall in the cost, in the objective's own unit."""
    shown = objective.shown_as
    return shown.change_text(number(shown.scaled(gain), 1 if shown.is_share else 2))


def value_column(objective: Objective, costs: Any) -> Column:
    values = [objective.value(cost) for cost in costs]
    return replace(measure_column(objective.key, values), name="value")


def move_sentences(found: Optimization) -> list[str]:
    moves = found.moves
    sentences = [
        tr("Move {unit} from {old} to {new}.", unit=unit, old=old, new=new)
        for unit, old, new in moves[:_MOVES_SPELT_OUT]
    ]
    if len(moves) > _MOVES_SPELT_OUT:
        total = number(len(moves))
        sentences.append(tr("The layer “Moves” has all {count} moves.", count=total))
    return sentences


def comparison_sentences(
    before: Performance, after: Performance, objective: Objective | None = None
) -> list[str]:
    """How the main figures change, but for the one that is the objective."""
    skipped = objective.key if objective and not objective.type_weights else ""
    sentences = []
    if skipped != "coverage" and not math.isnan(after.coverage):
        sentences.append(
            tr(
                "{after} of calls are reached in time, against {before} before.",
                after=percent(after.coverage),
                before=percent(before.coverage),
            )
        )
    if skipped != "mean_response":
        sentences.append(response_sentence(before, after))
    lost, was_lost = float(after.overall.p_loss), float(before.overall.p_loss)
    # Means leave lost calls out, so a change in them must not pass unseen.
    if abs(lost - was_lost) >= _NOTABLE_LOSS:
        sentences.append(
            tr(
                "{after} of calls are lost, against {before} before.",
                after=percent(lost),
                before=percent(was_lost),
            )
        )
    return [
        *sentences,
        *right_type_sentences(before, after),
        tr(
            "The busiest unit is busy {after} of the time, against {before} before.",
            after=percent(float(after.workload.max())),
            before=percent(float(before.workload.max())),
        ),
    ]


def right_type_sentences(before: Performance, after: Performance) -> list[str]:
    share, minutes = map(measure, RIGHT_TYPE)
    return [
        tr(
            "{share} of “{type}” calls get the right type of unit, in {minutes}, against "
            "{old_share} in {old_minutes} before.",
            type=kind.id,
            share=share.text(share.of(after, at)),
            minutes=minutes.text(minutes.of(after, at)),
            old_share=share.text(share.of(before, at)),
            old_minutes=minutes.text(minutes.of(before, at)),
        )
        for at, kind in enumerate(after.system.call_types)
        if not math.isnan(share.of(after, at) + share.of(before, at))
    ]


def response_sentence(before: Performance, after: Performance) -> str:
    return tr(
        "A response takes {after} min on average, against {before} min before.",
        after=number(after.mean_response, 1),
        before=number(before.mean_response, 1),
    )


def objective_chart(
    objective: Objective, title: str, x_title: str, series: Sequence[Series], **more: Any
) -> Chart:
    shown = objective.shown_as
    return Chart(title, x_title, shown.title, series, shown.is_share, **more)


def difference_chart(objective: Objective, title: str, series: Sequence[Series]) -> Chart:
    shown = objective.shown_as
    y_title = tr("Percentage points") if shown.is_share else tr("Minutes")
    return Chart(f"{title}: {shown.name.lower()}", "", y_title, series, shown.is_share)


def convergence_charts(found: Optimization) -> list[Chart]:
    """Empty if the search was stopped before it had judged a placement."""
    if not found.history:
        return []
    objective = found.objective
    tried = [*(point.placements for point in found.history), found.placements]
    values = [objective.value(point.cost) for point in (*found.history, found.history[-1])]
    same_method = found.search_method == found.performance.method
    title = tr("Best so far") if same_method else tr("Best so far, by the approximation")
    series = [Series(title, tried, values, "steps")]
    return [objective_chart(objective, title, tr("Placements tried"), series)]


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
        "Preference lists that are given outright cannot name a new unit, so all these figures, "
        "the current fleet's too, send the nearest unit of the same types."
    )
    return [text] if had_fixed_lists else []
