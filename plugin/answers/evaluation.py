"""An evaluated scenario in words, charts and layers."""

from __future__ import annotations

import math
from collections.abc import Iterable

import numpy as np

from ...core.localities import localities, worst_served
from ...core.measures import main_measure, measure, minutes_text
from ...core.naming import unit_names
from ...core.performance import Performance
from ...core.study.modelling import DISPATCH_BY, HOURS
from ...core.study.scenario import Scenario
from ...core.study.study import Study
from ...core.text import percent, tr
from ...core.trust.beside_the_log import beside_the_log
from ..maps.posts import with_posts
from ..maps.results import result_sheets
from .answer import Answer, Chart, Series
from .data_notes import match_assumptions
from .observed import beside_table, gap_notes, log_details, log_sentence, with_the_log
from .posts import posts_tables
from .right_type import right_type_sentences
from .waiting import moves_sentence, waiting_sentence
from .week import week_chart, week_sentences

_WORST_NAMED = 3


def method_names() -> dict[str, str]:
    return {
        "exact": tr("Exact hypercube model"),
        "approximate": tr("Approximate hypercube model"),
        "simulation": tr("Simulation"),
    }


def method_choices() -> dict[str, str]:
    """In the order of `METHODS`."""
    return {"auto": tr("Automatic"), "exact": tr("Exact"), "approximate": tr("Approximate")}


def hours_choices() -> dict[str, str]:
    names = (tr("Hour by hour through the week"), tr("One steady state at the mean rate"))
    return dict(zip(HOURS, names))


def dispatch_choices() -> dict[str, str]:
    return dict(zip(DISPATCH_BY, (tr("For the place of each call"), tr("Once for each district"))))


def evaluation_answer(study: Study, scenario: Scenario, performance: Performance) -> Answer:
    beside = beside_the_log(study, scenario, performance)
    leading = [finding(performance), log_sentence(study, beside)]
    if beside is not None and beside.gaps:
        leading.reverse()  # a figure that the log contradicts must not be read alone
    answer = Answer(
        title=tr("{study}: {scenario}", study=study.name, scenario=scenario.name),
        sentences=list(filter(None, [*leading, _worst_sentence(study, performance)])),
        tables=[beside_table(performance, beside), *posts_tables(study, scenario)],
        details=[*_details(performance), *log_details(beside), _method_sentence(performance)],
        warnings=[*gap_notes(beside), *match_assumptions(study, scenario), *performance.notes],
        sheets=with_posts(study, scenario, result_sheets(study, scenario, performance)),
        crs_wkt=study.crs_wkt,
        charts=[
            workload_chart([workload_bars(performance)]),
            *filter(None, [week_chart(performance)]),
        ],
        summary=performance.to_dict(),
    )
    return with_the_log(answer, beside)


def finding(performance: Performance) -> str:
    """How well the calls are served, in one sentence."""
    time = minutes_text(performance.mean_response, 1)
    if math.isnan(performance.mean_response):
        return tr(
            "{waiting} of calls wait for a unit and {lost} are lost.",
            waiting=percent(float(performance.overall.p_wait)),
            lost=percent(float(performance.overall.p_loss)),
        )
    if math.isnan(performance.coverage):
        return tr("A response takes {time} on average.", time=time)
    if performance.system.move_up is not None:
        return tr(
            "In a simulation with move-up, {share} of calls are reached in time, and a response "
            "takes {time} on average.",
            share=percent(performance.coverage),
            time=time,
        )
    return tr(
        "{share} of calls are reached in time, and a response takes {time} on average.",
        share=percent(performance.coverage),
        time=time,
    )


def _worst_sentence(study: Study, performance: Performance) -> str:
    shown = main_measure(performance)
    if shown.key not in ("coverage", "mean_response"):
        return ""
    parts = worst_served(localities(study), shown, performance, performance)
    if len(parts) <= _WORST_NAMED:
        return ""
    names = ", ".join(f"{part.name} ({shown.text(part.before)})" for part in parts[:_WORST_NAMED])
    if shown.is_share:
        return tr("Where fewest calls are reached in time: {names}.", names=names)
    return tr("Where a response takes longest: {names}.", names=names)


def _details(performance: Performance) -> list[str]:
    units, busiest = performance.system.units, int(performance.workload.argmax())
    travel = tr(
        "Of the mean response, {time} is travel.", time=minutes_text(performance.mean_travel, 1)
    )
    move_up = performance.system.move_up
    return [
        *filter(None, [waiting_sentence(move_up) if move_up else "", moves_sentence(performance)]),
        *([] if math.isnan(performance.mean_travel) else [travel]),
        *right_type_sentences(performance),
        *week_sentences(performance),
        tr(
            "The busiest unit is {unit}, busy {share} of the time.",
            unit=unit_names(units)[units[busiest].id],
            share=percent(float(performance.workload[busiest])),
        ),
    ]


def _method_sentence(performance: Performance) -> str:
    return tr("Method: {method}.", method=method_names()[performance.method])


def workload_bars(performance: Performance) -> Series:
    """The busiest first."""
    system, widths = performance.system, performance.half_widths.get("workload")
    order, names = np.argsort(-performance.workload, kind="stable"), unit_names(system.units)
    ids = [system.unit_ids[at] for at in order]
    margins = [widths[unit] for unit in ids] if widths else None
    bars = [names[unit] for unit in ids]
    return Series(system.name, bars, performance.workload[order], "bars", margins)


def workload_chart(bars: Iterable[Series]) -> Chart:
    return Chart(tr("Workload by unit"), "", measure("workload").label, [*bars], y_is_share=True)
