"""What sending the nearest unit would gain."""

from __future__ import annotations

from dataclasses import replace

from ...core.measures import measure
from ...core.performance import Performance
from ...core.search.guards import setbacks
from ...core.search.nearest import NearestDispatch
from ...core.study.scenario import Scenario
from ...core.study.study import Study
from ...core.text import tr
from ..maps.sheet import Column
from . import search as words
from .answer import Answer, Chart, Series
from .guards import setback_sentence


def nearest_dispatch_answer(study: Study, scenario: Scenario, found: NearestDispatch) -> Answer:
    names = _rule_names()
    rules = {"today": found.today, **found.alternatives}
    plans = [
        replace(scenario, name=names[key], call_types=performance.system.call_types)
        for key, performance in found.alternatives.items()
        if performance is not None
    ]
    shown = next(filter(None, found.alternatives.values()), found.today)
    columns = [Column("rule", tr("Dispatch"), str, list(rules), names)]
    table = words.figures_table("rules", tr("Figures by rule"), columns, list(rules.values()))
    mapped = plans[0] if plans else scenario
    return words.plan_answer(
        study,
        mapped,
        shown,
        table,
        sentences=[
            *([found.shortage.note] if found.shortage else []),
            *_sentences(found.today, found.alternatives),
        ],
        warnings=[*shown.notes],
        charts=[_chart(rules)],
        proposals=plans,
        summary={"rules": table.records()},
    )


def _rule_names() -> dict[str, str]:
    return {
        "today": tr("Current lists"),
        "within_tiers": tr("Nearest of the preferred type"),
        "across_tiers": tr("Nearest of any allowed type"),
    }


def _sentences(today: Performance, alternatives: dict[str, Performance | None]) -> list[str]:
    sentences = []
    if "within_tiers" not in alternatives:
        sentences.append(
            tr("The current lists already send the nearest unit of the preferred type.")
        )
    for key, performance in alternatives.items():
        changes = [tr("The fleet could not keep up.")]
        if performance is not None:
            worse = setbacks(today, performance)
            changes = [setback_sentence(worse)] if worse else []
            changes += words.comparison_sentences(today, performance)
        sentences.append(f"{_rule_names()[key]}: {' '.join(changes)}")
    return sentences


def _chart(rules: dict[str, Performance | None]) -> Chart:
    series = []
    for key, performance in rules.items():
        if performance is not None:
            shown = performance.travels
            kinds = [kind.id for kind, on in zip(performance.system.call_types, shown) if on]
            minutes = performance.by_type.mean_response[shown]
            series.append(Series(_rule_names()[key], kinds, minutes, "bars"))
    return Chart(tr("Response by call type"), "", measure("mean_response").title, series)
