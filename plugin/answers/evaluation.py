"""An evaluated scenario in words, charts and layers."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import replace

from ...core.measures import measure
from ...core.performance import Performance
from ...core.study.modelling import DISPATCH_BY, HOURS
from ...core.study.scenario import Scenario
from ...core.study.study import Study
from ...core.text import number, percent, tr
from ...core.trust.beside_the_log import beside_the_log
from ..maps.results import result_sheets
from .answer import Answer, Chart, Series
from .observed import with_the_log
from .right_type import right_type_sentences
from .trust.match import assumption_warnings
from .week import week_chart, week_sentences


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
    return dict(zip(DISPATCH_BY, (tr("For the place of each call"), tr("Once for each atom"))))


def evaluation_answer(study: Study, scenario: Scenario, performance: Performance) -> Answer:
    answer = Answer(
        title=tr("{study}: {scenario}", study=study.name, scenario=scenario.name),
        sentences=headline_sentences(performance),
        warnings=[*assumption_warnings(study), *performance.notes],
        sheets=result_sheets(study, scenario, performance),
        crs_wkt=study.crs_wkt,
        charts=[
            workload_chart([workload_bars(performance)]),
            *filter(None, [week_chart(performance)]),
        ],
        summary=performance.to_dict(),
    )
    return with_the_log(answer, beside_the_log(study, scenario, performance))


def headline_sentences(performance: Performance) -> list[str]:
    overall = performance.overall
    busiest = int(performance.workload.argmax())
    sentences = []
    if not math.isnan(performance.coverage):
        share = percent(performance.coverage)
        sentences.append(tr("{share} of calls are reached in time.", share=share))
    if not math.isnan(performance.mean_response):
        sentences.append(
            tr(
                "A response takes {mean} min on average, of which {travel} min is travel; "
                "nine in ten take at most {slow} min.",
                mean=number(performance.mean_response, 1),
                travel=number(performance.mean_travel, 1),
                slow=number(performance.response_percentile(), 1),
            )
        )
    return [
        *sentences,
        *right_type_sentences(performance),
        *week_sentences(performance),
        tr(
            "{waiting} of calls wait for a unit and {lost} are lost.",
            waiting=percent(float(overall.p_wait)),
            lost=percent(float(overall.p_loss)),
        ),
        tr(
            "The busiest unit is {unit}, busy {share} of the time.",
            unit=performance.system.units[busiest].id,
            share=percent(float(performance.workload[busiest])),
        ),
        tr("Method: {method}.", method=method_names()[performance.method]),
    ]


def workload_bars(performance: Performance) -> Series:
    system, widths = performance.system, performance.half_widths.get("workload", {})
    bars = Series(system.name, system.unit_ids, performance.workload, "bars")
    return replace(bars, half_widths=list(widths.values()) or None)


def workload_chart(bars: Iterable[Series]) -> Chart:
    return Chart(tr("Workload by unit"), "", measure("workload").label, [*bars], y_is_share=True)
