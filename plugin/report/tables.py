"""The tables by scenario, call type, unit and atom."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import replace
from typing import Any

import numpy as np

from ...core.measures import Measure, headline_measures
from ...core.search.recommendation import Case, Subject
from ...core.text import folded, tr
from ...core.week.period import describe_hours
from ..answers.headlines import Headline
from ..layout.blocks import NOTE, Block, Heading, Table, TableColumn
from .columns import change_cell, measured, names, numbers, text_table


def result_tables(subject: Subject) -> list[Block]:
    blocks = [*_scenarios(subject), *_call_types(subject), *_units(subject), *_atoms(subject)]
    is_one_plan = subject.pair[0].scenario.plan == subject.pair[-1].scenario.plan
    planned = subject.pair[: 1 if is_one_plan else 2]
    return blocks + [block for case in planned for block in _plan(subject, case)]


def _after(key: str, values: Iterable[float | None]) -> TableColumn:
    column = measured(key, values)
    return replace(column, title=tr("{measure}, after", measure=column.title))


def _after_note(subject: Subject) -> list[Block]:
    if subject.proposal is None:
        return []
    note = tr(
        "Columns marked “after” are for “{name}”, and the others for “{baseline}”.",
        name=subject.proposal.name,
        baseline=subject.first.name,
    )
    return [Heading(note, NOTE)]


def _known(columns: list[TableColumn]) -> Table:
    """Without the columns that the study knows nothing of."""
    return Table([c for c in columns if any(getattr(x, "text", x) != "–" for x in c.cells)])


def _scenarios(subject: Subject) -> list[Block]:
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


def _call_types(subject: Subject) -> list[Block]:
    kinds = subject.first.scenario.call_types
    if len(kinds) < 2:
        return []
    results = [case.performance for case in subject.pair]

    def by_type(key: str) -> TableColumn:
        return measured(key, np.column_stack([getattr(p.by_type, key) for p in results]).ravel())

    rates = np.column_stack([each.system.rates.sum(axis=1) for each in results]).ravel()
    columns = [
        names(tr("Call type"), (kind.id for kind in kinds for _ in results)),
        names(tr("Scenario"), (case.name for _ in kinds for case in subject.pair)),
        measured("calls_per_day", 24 * rates),
        *map(by_type, ("coverage", "mean_response", "p_wait", "p_loss")),
        *map(by_type, ("right_type_share", "right_type_response")),
    ]
    return [Heading(tr("Figures by call type")), _known(columns)]


def _units(subject: Subject) -> list[Block]:
    units = {unit.id: unit for case in subject.pair for unit in case.drawn.units}

    def of(case: Case, values: Any = None) -> list[Any]:
        own = [unit.site for unit in case.drawn.units] if values is None else values
        return list(map(dict(zip(case.performance.system.unit_ids, own)).get, units))

    first, proposal = subject.first, subject.proposal
    columns = [
        names(tr("Unit"), units),
        names(tr("Type"), (unit.type for unit in units.values())),
        names(tr("Site"), of(first)),
        measured("calls_per_day", of(first, first.performance.calls_per_day)),
        measured("mean_travel", of(first, first.performance.unit_travel)),
        measured("workload", of(first, first.performance.workload)),
    ]
    if proposal:
        moved = [
            None if new == old else new or tr("(withdrawn)")
            for old, new in zip(of(first), of(proposal))
        ]
        columns.insert(3, names(tr("Moves to"), moved))
        columns.append(_after("workload", of(proposal, proposal.performance.workload)))
    return [Heading(tr("Figures by unit")), *_after_note(subject), _known(columns)]


def _atoms(subject: Subject) -> list[Block]:
    first = subject.first.performance
    old = first.by_atom
    columns = [
        names(tr("Atom"), first.system.atoms),
        measured("calls_per_day", 24 * first.system.rates.sum(axis=0), 2),
        *(measured(key, getattr(old, key)) for key in ("p_wait", "mean_response", "coverage")),
    ]
    if subject.proposal:
        new = subject.proposal.performance.by_atom
        columns.insert(4, _after("mean_response", new.mean_response))
        columns.append(_after("coverage", new.coverage))
        main = subject.first.main_measure
        if hasattr(old, main.key):
            columns.append(_changes(main, getattr(old, main.key), getattr(new, main.key)))
    order = sorted(range(len(old.coverage)), key=lambda at: _in_order(first.system.atoms[at]))
    columns = [replace(column, cells=[column.cells[at] for at in order]) for column in columns]
    return [Heading(tr("Figures by district (atom)")), *_after_note(subject), _known(columns)]


def _in_order(name: str) -> str:
    """Alphabetical, with 2 before 10."""
    return re.sub(r"\d+", lambda digits: digits[0].zfill(20), folded(name))


def _changes(main: Measure, old: np.ndarray, new: np.ndarray) -> TableColumn:
    cells = [
        change_cell(Headline(main, float(a)), Headline(main, float(b))) for a, b in zip(old, new)
    ]
    return TableColumn(tr("Change: {figure}", figure=main.label), cells)


def _plan(subject: Subject, case: Case) -> list[Block]:
    scenario = case.scenario
    if not scenario.plan:
        return []
    usual = {unit.id: unit.site for unit in case.drawn.units}
    rows = []
    for shift in subject.study.shifts(scenario):
        sites = {unit.id: unit.site for unit in shift.on_duty(scenario.units)}
        when = (shift.period.name, describe_hours(shift.period.hours))
        changes = [(unit, site) for unit, site in sites.items() if site != usual.get(unit, site)]
        if off_duty := [unit for unit in usual if unit not in sites]:
            changes.append((", ".join(off_duty), tr("(off duty)")))
        for at, change in enumerate(changes or [(tr("All"), tr("(as in the table of units)"))]):
            rows.append((when[0], when[1] if at == 0 else " ", *change))
    about = tr("“{name}”: where units stand other than in the table of units.", name=case.name)
    table = text_table([tr("Period"), tr("When"), tr("Unit"), tr("Site")], rows)
    return [Heading(tr("Plan by period")), Heading(about, NOTE), table]
