"""What sending the nearest unit would gain."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from ...core.measures import measure
from ...core.naming import call_type_label
from ...core.performance import Performance
from ...core.search.guards import setbacks
from ...core.search.nearest import NearestDispatch
from ...core.study.scenario import Scenario
from ...core.study.study import Study
from ...core.text import tr
from ..maps.sheet import Column
from . import search as words
from .answer import Answer, Chart, Series
from .effects import effect_sentence
from .guards import setback_sentence
from .ranges import range_notes
from .tables import side_by_side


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
        title=tr("{study}: sending the nearest unit", study=study.name),
        **_sentences(study, found),
        tables=[side_by_side(list(rules.values()), [_headings()[key] for key in rules])],
        warnings=[*(range_notes(study, scenario) if plans else []), *shown.notes],
        charts=[_chart(rules)] if plans else [],
        proposals=plans,
        summary={"rules": table.records()},
    )


def _rule_names() -> dict[str, str]:
    return {
        "today": tr("Current lists"),
        "within_tiers": tr("Nearest of the preferred type"),
        "across_tiers": tr("Nearest of any allowed type"),
    }


def _headings() -> dict[str, str]:
    return {
        "today": tr("Today"),
        "within_tiers": tr("Nearest"),
        "across_tiers": tr("Nearest, any type"),
    }


def _sentences(study: Study, found: NearestDispatch) -> dict[str, Any]:
    lacking, today = words.shortage_sentences(found.shortage), found.today
    if not found.alternatives:
        already = tr("There is nothing to gain: the nearest suitable unit is sent already.")
        return words.in_order([*lacking, already])
    (key, first), *others = found.alternatives.items()
    finding, worse = _finding(key, today, first)
    # A second rule's gain is never told without what it makes worse.
    further = [" ".join(_finding(name, today, other)).strip() for name, other in others]
    if key != "within_tiers":
        further = [tr("The nearest unit of the preferred type is sent already.")]
    if first is None:
        return words.in_order([*lacking, finding, *further])
    foremost, *closing = words.closing_sentences(study, today, first, worse)
    leading = [*further, *closing] if others else [*closing, *further]
    details = words.change_details(study, today, first)
    return words.in_order([*lacking, finding, foremost, *leading], details)


def _finding(rule: str, today: Performance, changed: Performance | None) -> tuple[str, str]:
    """And what gets worse."""
    action = tr("Always sending the nearest free unit of the preferred type")
    if rule == "across_tiers":
        action = tr("Sending the nearest free unit of any type that may go")
    if changed is None:
        return tr("{action} would overload the fleet.", action=action), ""
    return effect_sentence(action, today, changed), setback_sentence(setbacks(today, changed))


def _chart(rules: dict[str, Performance | None]) -> Chart:
    series = []
    for key, performance in rules.items():
        if performance is not None:
            shown = performance.travels
            ids = performance.system.call_type_ids
            kinds = [call_type_label(kind) for kind, on in zip(ids, shown) if on]
            minutes = performance.by_type.mean_response[shown]
            series.append(Series(_rule_names()[key], kinds, minutes, "bars"))
    return Chart(tr("Response by call type"), "", measure("mean_response").title, series)
