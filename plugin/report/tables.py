"""The tables by scenario, call type, unit and period."""

from __future__ import annotations

from collections import defaultdict

import numpy as np

from ...core.measures import headline_measures
from ...core.naming import call_type_name, unit_names
from ...core.search.recommendation import Case, Subject
from ...core.study.duty import hours_on_duty, relocates
from ...core.text import number, tr
from ...core.week.period import brief_hours
from ..layout.blocks import BODY, CAPTION, Block, Heading, Table, TableColumn
from .columns import NOTHING, measured, names, numbers, text_table


def _known(columns: list[TableColumn]) -> Table:
    """Without the columns that the study knows nothing of."""
    return Table([c for c in columns if any(getattr(x, "text", x) != NOTHING for x in c.cells)])


def scenarios_section(subject: Subject) -> list[Block]:
    cases = subject.cases
    if len(cases) <= 2:
        return []
    columns = [
        names(tr("Scenario"), (case.name for case in cases)),
        numbers(tr("Units"), (len(case.scenario.units) for case in cases), 0),
        *(
            TableColumn(each.label, [each.text(each.of(case.performance)) for case in cases])
            for each in headline_measures()
        ),
    ]
    return [Heading(tr("Figures by scenario")), _known(columns)]


def call_types_table(subject: Subject) -> list[Block]:
    kinds = subject.first.scenario.call_types
    if len(kinds) < 2:
        return []
    results = [case.performance for case in subject.pair]

    def by_type(key: str) -> TableColumn:
        return measured(key, np.column_stack([getattr(p.by_type, key) for p in results]).ravel())

    rates = np.column_stack([each.system.rates.sum(axis=1) for each in results]).ravel()
    columns = [
        names(tr("Call type"), (call_type_name(kind.id) for kind in kinds for _ in results)),
        names(tr("Scenario"), (case.name for _ in kinds for case in subject.pair)),
        measured("calls_per_day", 24 * rates),
        *map(by_type, ("coverage", "mean_response", "p_wait", "p_loss")),
        *map(by_type, ("right_type_share", "right_type_response")),
    ]
    return [Heading(tr("Figures by call type"), CAPTION), _known(columns)]


def units_table(subject: Subject) -> Table:
    """From the busiest, for a study with no map."""
    performance, units = subject.first.performance, subject.first.drawn.units
    order, called = np.argsort(-performance.workload, kind="stable"), unit_names(units)
    columns = [
        names(tr("Unit"), (called[units[at].id] for at in order)),
        names(tr("Type"), (units[at].type for at in order)),
        names(tr("Site"), (units[at].site for at in order)),
        measured("calls_per_day", performance.calls_per_day[order]),
        measured("mean_travel", performance.unit_travel[order]),
        measured("workload", performance.workload[order]),
    ]
    return _known(columns)


def plan_section(subject: Subject) -> list[Block]:
    """Of the scenario that the others start from. Their changes to it are among the moves."""
    case = subject.first
    if not relocates(case.scenario):
        return []
    usual, called = {u.id: u.site for u in case.drawn.units}, unit_names(case.drawn.units)
    rows = [
        (brief_hours(shift.period.hours), called[unit.id], unit.site)
        for shift in subject.study.shifts(case.scenario)
        for unit in shift.on_duty(case.scenario.units)
        if unit.site != usual.get(unit.id, unit.site)
    ]
    about = tr("“{name}”: when units stand elsewhere than on the maps.", name=case.name)
    heads = [Heading(tr("Plan by period")), Heading(about, BODY)]
    return [*heads, text_table([tr("When"), tr("Unit"), tr("Site")], rows)] if rows else []


def duty_tables(subject: Subject) -> list[Block]:
    """The first scenario's units by their hours, unless all work the same."""
    groups = _by_hours(subject.first)
    if len(groups) < 2:
        return []
    rows = [(brief_hours(hours), number(len(own)), ", ".join(own)) for hours, own in groups.items()]
    return [
        Heading(tr("Hours on duty in “{name}”", name=subject.first.name), CAPTION),
        text_table([tr("When"), tr("Units"), tr("Which")], rows),
    ]


def _by_hours(case: Case) -> dict[tuple[int, ...], list[str]]:
    called, groups = unit_names(case.scenario.units), defaultdict(list)
    for unit, hours in hours_on_duty(case.scenario).items():
        groups[hours].append(called[unit])
    return groups
