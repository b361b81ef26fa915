"""How the figures were made, what they assume, and the settings that repeat them."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from configparser import ConfigParser
from dataclasses import dataclass
from typing import Any

from qgis.core import Qgis, QgsExpression, QgsFeatureRequest

from ...core.measures import headline_measures, shown_for
from ...core.search.recommendation import Case, Subject
from ...core.system import CallType
from ...core.text import listing, number, percent, tr
from ..answers.evaluation import method_names
from ..answers.trust.match import match_summary
from ..layout.blocks import CAPTION, NOTE, Block, Heading, Paragraph, Table
from ..resources import PRODUCT_NAME, RESOURCES
from .columns import measured, names, numbers, text_table


@dataclass(frozen=True)
class Settings:
    """An algorithm with the values that it was given."""

    algorithm: Any
    values: Mapping[str, Any]


def method_section(subject: Subject, all_settings: Sequence[Settings], credit: str) -> list[Block]:
    figures = shown_for(headline_measures(), *(case.performance for case in subject.cases))
    return [
        Heading(tr("Method and assumptions")),
        Paragraph(_method(subject)),
        *(Paragraph(text, bullet=True) for text in (*_assumptions(subject), *subject.notes)),
        Heading(tr("What each figure means"), CAPTION),
        text_table([tr("Figure"), tr("Meaning")], [(m.label, m.definition) for m in figures]),
        Heading(tr("Conditions and dispatch rules"), CAPTION),
        _conditions(subject.cases),
        _rules(subject.cases),
        Heading(tr("Source of the data"), CAPTION),
        Paragraph(credit),
        Heading(tr("Settings, to repeat this report")),
        Paragraph(_versions()),
        *_search_note(subject),
        *(block for settings in all_settings if settings.values for block in _settings(settings)),
    ]


def data_credit(subject: Subject, build: Settings) -> str:
    """The study's own, or else the names of the layers that it was built from."""
    definitions = build.algorithm.parameterDefinitions()
    given = [d.name() for d in definitions if d.type() == "source" and d.name() in build.values]
    layers = ", ".join(str(build.values[name]) for name in given)
    built_from = tr("Built from these layers: {names}.", names=layers) if layers else ""
    return subject.study.source or built_from or tr("The study names no source for its data.")


def _method(subject: Subject) -> str:
    return tr(
        "The figures come from the hypercube queueing model (Larson, 1974). It works out how "
        "often each unit is busy, and so which unit takes a call when the nearest is out. "
        "Method: {method}.",
        method=listing(dict.fromkeys(method_names()[c.performance.method] for c in subject.cases)),
    )


def _assumptions(subject: Subject) -> list[str]:
    study, system = subject.study, subject.first.performance.system
    travel = study.system_during(subject.first.scenario, None).travel
    follows_week = system.week is not None and not system.week.is_steady
    texts = [
        tr(
            "Calls arrive at random. Their rates, the units on duty and the speed of the roads "
            "change by the hour, and figures are long-run means over all those hours' calls."
        )
        if follows_week
        else tr(
            "Calls arrive at random, at the mean rate of the period. Figures are long-run means."
        ),
        tr("The nearest unit is the one nearest to the place of each call.")
        if system.cells_in_use
        else tr("All calls of a zone ask the units in the same order."),
        tr("A free unit waits at its site, and the dispatch rules below are always followed."),
        tr("“Calls a day” in a table is 24 times the hourly rate of the period."),
    ]
    if travel is None:
        return texts
    slow = [period for period in study.periods if period.changes_roads]
    if study.match:
        return [*texts, *match_summary(study)]
    if (travel.fixed_minutes, travel.factor, travel.spread) == (0, 1, 0):
        if not slow:
            texts.append(tr("Every trip takes just the study's travel time, whatever the traffic."))
    else:
        texts.append(
            tr(
                "A trip takes {fixed} min plus {factor} times the study's travel time. The spread "
                "around that is {spread} (0: every trip takes its mean time).",
                fixed=number(travel.fixed_minutes, 2),
                factor=number(travel.factor, 2),
                spread=number(travel.spread, 2),
            )
        )
    if slow and (follows_week or subject.first.scenario.period):
        factors = (f"{period.name} × {number(period.travel_factor, 2)}" for period in slow)
        texts.append(tr("Road times by period: {factors}.", factors=listing(factors, 12)))
    return texts


def _conditions(cases: Sequence[Case]) -> Table:
    scenarios = [case.scenario for case in cases]
    queues = (scenario.queue_capacity for scenario in scenarios)
    return Table(
        [
            names(tr("Scenario"), (case.name for case in cases)),
            names(tr("Period"), (scenario.period or tr("all hours") for scenario in scenarios)),
            names(tr("Room in the queue"), (tr("no limit") if q is None else q for q in queues)),
            numbers(tr("Demand factor"), (scenario.demand_factor for scenario in scenarios), 2),
            numbers(tr("Calls an hour"), (c.performance.system.calls_per_hour for c in cases), 2),
            measured("service_minutes", (c.performance.service_minutes.mean() for c in cases)),
        ]
    )


def _rules(cases: Sequence[Case]) -> Table:
    """Those of the first scenario, and those of the others that differ."""
    usual = cases[0].scenario.call_types
    rows = [
        (case.name, kind)
        for case in cases
        for kind in case.scenario.call_types
        if case is cases[0] or kind not in usual
    ]
    kinds = [kind for _, kind in rows]
    return Table(
        [
            names(tr("Scenario"), (name for name, _ in rows)),
            names(tr("Call type"), (kind.id for kind in kinds)),
            names(tr("Who is sent"), map(_who_is_sent, kinds)),
            numbers(tr("Priority"), (kind.priority for kind in kinds), 0),
            numbers(tr("Units sent"), (kind.units_needed for kind in kinds), 0),
            numbers(tr("Set-up (min)"), (kind.setup_minutes for kind in kinds)),
            numbers(tr("Standard (min)"), (kind.standard_minutes for kind in kinds)),
        ]
    )


def _who_is_sent(kind: CallType) -> str:
    parts = [*kind.rule.in_words(), *([tr("served at the base")] if kind.at_base else [])]
    factors = {tr("Trips take"): kind.travel_factor, tr("Work takes"): kind.service_factor}
    parts += [
        f"{name.lower()} {percent(f, 0)}" for name, f in factors.items() if abs(f - 1) >= 0.005
    ]
    return "; ".join(parts)


def _versions() -> str:
    metadata = ConfigParser(interpolation=None)
    metadata.read(RESOURCES.parent / "metadata.txt", encoding="utf-8")
    return tr(
        "Made with {product} {version} in QGIS {qgis}. Settings that are not listed were empty.",
        product=PRODUCT_NAME,
        version=metadata.get("general", "version"),
        qgis=Qgis.QGIS_VERSION.split("-")[0],
    )


def _search_note(subject: Subject) -> list[Block]:
    if subject.search is None:
        return []
    note = tr(
        "The search aimed at: {measure}. Iterations made: {count}. A search with a time limit "
        "may end elsewhere on another computer; one with ITERATIONS repeats exactly.",
        measure=subject.search.objective.shown_as.name,
        count=number(subject.search.iterations),
    )
    return [Paragraph(note)]


def _settings(settings: Settings) -> list[Block]:
    rows, usual = [], []
    for name, value in settings.values.items():
        definition = settings.algorithm.parameterDefinition(name)
        if definition is not None and value == definition.defaultValue():
            usual.append(f"{name}={_spelt(None, value)}")
        elif value not in ([], ()):
            rows.append((definition and definition.description(), name, _spelt(definition, value)))
    heading = f"{settings.algorithm.displayName()} (hypercube:{settings.algorithm.name()})"
    table = text_table([tr("Setting"), tr("Parameter"), tr("Value")], rows, 7)
    note = Paragraph(tr("Left at their defaults: {values}.", values=", ".join(usual)), NOTE)
    return [Heading(heading, CAPTION), *([table] if rows else []), *([note] if usual else [])]


def _spelt(definition: Any, value: Any) -> str:
    """As a script would pass it."""
    if definition is not None and definition.type() == "enum":
        return f"{value} ({definition.options()[value]})"
    if definition is not None and definition.name() == "CALL_FILTER":
        return _filter_without_values(value)
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, (list, tuple)):
        return "; ".join(" | ".join(_spelt(None, cell) for cell in row) for row in value)
    return "" if value is None else f"{value:.12g}" if isinstance(value, float) else str(value)


def _filter_without_values(text: str) -> str:
    """They can be a patient's name or address."""
    expression = QgsExpression(text)
    fields = expression.referencedColumns() - {QgsFeatureRequest.ALL_ATTRIBUTES}
    if expression.hasParserError() or not fields:
        return tr("A filter, which is not printed")
    return tr("A filter on {fields}; its values are not printed", fields=", ".join(sorted(fields)))
