"""The sentences, charts and tables that the answers of the searches share."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

from ...core.arrays import plain
from ...core.performance import Performance
from ...core.search.objective import MINUTES, Objective
from ...core.search.result import Optimization
from ...core.search.wording import objective_text
from ...core.text import number, percent, tr
from ..maps.atoms import measure_titles
from ..maps.sheet import Column, Sheet
from ..maps.tables import method_column
from .answer import Chart, Series

_MOVES_SPELT_OUT = 8
_NOTABLE_LOSS = 0.001
_COMPARED = ("coverage", "mean_response", "mean_travel", "p_wait", "p_loss")


def change_sentence(objective: Objective, before: float, after: float) -> str:
    if math.isnan(before):
        return tr(
            "{measure}: {after}. Before, the fleet could not keep up.",
            measure=objective.title,
            after=objective_text(objective, after),
        )
    return tr(
        "{measure}: {after}, against {before} before.",
        measure=objective.title,
        after=objective_text(objective, after),
        before=objective_text(objective, before),
    )


def gain_text(objective: Objective, gain: float) -> str:
    """A fall in the cost, in the objective's own unit."""
    if objective.key in MINUTES:
        return tr("{minutes} min", minutes=number(gain, 2))
    return tr("{points} percentage points", points=number(100 * gain, 1))


def gain_column(objective: Objective, name: str, title: str, gains: Any) -> Column:
    in_minutes = objective.key in MINUTES
    unit = tr("min") if in_minutes else tr("share")
    return Column(name, f"{title} ({unit})", float, gains, is_share=not in_minutes)


def value_column(objective: Objective, costs: Any) -> Column:
    values = [objective.value(cost) for cost in costs]
    return Column("value", _title(objective), float, values, is_share=objective.key not in MINUTES)


def _title(objective: Objective) -> str:
    in_minutes = objective.key in MINUTES
    return tr("{measure} (min)", measure=objective.title) if in_minutes else objective.title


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
        sentences.append(
            tr(
                "A response takes {after} min on average, against {before} min before.",
                after=number(after.mean_response, 1),
                before=number(before.mean_response, 1),
            )
        )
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
        tr(
            "The busiest unit is busy {after} of the time, against {before} before.",
            after=percent(float(after.workload.max())),
            before=percent(float(before.workload.max())),
        ),
    ]


def objective_chart(
    objective: Objective, title: str, x_title: str, series: Sequence[Series], **more: Any
) -> Chart:
    is_share = objective.key not in MINUTES
    return Chart(title, x_title, _title(objective), series, y_is_share=is_share, **more)


def difference_chart(objective: Objective, title: str, series: Sequence[Series]) -> Chart:
    in_minutes = objective.key in MINUTES
    y_title = tr("Minutes") if in_minutes else tr("Percentage points")
    heading = f"{title}: {objective.title.lower()}"
    return Chart(heading, "", y_title, series, y_is_share=not in_minutes)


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
    if performance is None:
        return dict.fromkeys((*_COMPARED, "max_workload", "method"))
    measures = {name: getattr(performance.overall, name) for name in _COMPARED}
    return plain(
        {**measures, "max_workload": performance.workload.max(), "method": performance.method}
    )


def figures_table(
    name: str, title: str, leading: Sequence[Column], rows: Sequence[Performance | None]
) -> Sheet:
    titles = {**measure_titles(), "max_workload": tr("Highest workload")}
    values = [figures(performance) for performance in rows]
    columns = [
        Column(key, titles[key], float, [row[key] for row in values])
        for key in (*_COMPARED, "max_workload")
    ]
    return Sheet(name, title, [*leading, *columns, method_column([v["method"] for v in values])])


def table_rows(sheet: Sheet) -> list[dict[str, Any]]:
    """A table as the SUMMARY output holds it."""
    return [dict(zip((column.name for column in sheet.columns), row)) for row in sheet.rows()]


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
