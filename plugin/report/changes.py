"""What the scenario that is put forward changes, and what that does to the figures."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from ...core.search.recommendation import Subject
from ...core.study.changes import Change, fleet_changes, hours_of
from ...core.study.scenario import Scenario
from ...core.text import listing, tr, trn
from ...core.week.period import brief_hours
from ...core.week.shifts import stands_by_hour
from ..answers.answer import Row, Table
from ..answers.right_type import right_type_changes
from ..answers.tables import before_after, moves_table
from ..answers.waiting import moves_sentence, new_posts_sentence, waiting_change
from ..layout.blocks import Block, Heading, Paragraph
from .columns import answer_table

_ON_PAGE_ONE, _MOST_ROWS = 5, 40


def changes_of(subject: Subject) -> list[Change]:
    return fleet_changes(subject.study, subject.first.scenario, subject.pair[-1].scenario)


def front_changes(subject: Subject) -> list[Block]:
    """A few in full; of many, only how many."""
    changes = changes_of(subject)
    if waiting := waiting_change(*(case.scenario for case in subject.pair)):
        new_posts = new_posts_sentence(*(case.scenario for case in subject.pair))
        moves = moves_sentence(subject.pair[-1].performance)
        said = Paragraph(" ".join(filter(None, [waiting, moves, new_posts])))
        return [said, *(_fleet_changes(subject, changes) if changes else ())]
    if not changes:
        return [Paragraph(tr("The units stand at the same sites in both."))]
    return _fleet_changes(subject, changes)


def _fleet_changes(subject: Subject, changes: Sequence[Change]) -> list[Block]:
    emptied = _emptied(subject)
    if len(changes) <= _ON_PAGE_ONE:
        return [*_moves(subject, has_title=False), *([Paragraph(emptied)] if emptied else [])]
    listed = tr("They are listed under “{heading}”.", heading=_heading())
    return [Paragraph(" ".join([*_counts(changes), listed, emptied]).strip())]


def changes_section(subject: Subject) -> list[Block]:
    if subject.proposal is None:
        return []
    before, after = (case.performance for case in subject.pair)
    return [
        Heading(_heading()),
        *answer_table(before_after(before, after, [case.name for case in subject.pair])),
        *map(Paragraph, right_type_changes(before, after)),
        *(_moves(subject, has_title=True) if len(changes_of(subject)) > _ON_PAGE_ONE else ()),
    ]


def _emptied(subject: Subject) -> str:
    """The sites that have a unit in some hour, and would have none then."""
    hours = hours_of(subject.study, subject.first.scenario)
    before, after = (_staffed_hours(case.scenario, hours) for case in subject.pair)
    closed = [site for site in before if site not in after]
    shortened = [site for site in before if site in after and before[site] - after[site]]
    said = [tr("Left with no unit: {sites}.", sites=listing(closed))] if closed else []
    if shortened:
        some = tr("Left with no unit for part of the week: {sites}.", sites=listing(shortened))
        said.append(some)
    return " ".join(said)


def _staffed_hours(scenario: Scenario, hours: Sequence[int]) -> dict[str, set[int]]:
    stands, staffed = stands_by_hour(scenario.plan, scenario.units), dict[str, set[int]]()
    for hour in hours:
        for site in filter(None, (unit.site for unit in stands[hour])):
            staffed.setdefault(site, set()).add(hour)
    return staffed


def _heading() -> str:
    return tr("Before and after")


def _moves(subject: Subject, *, has_title: bool) -> list[Block]:
    before, after = (case.scenario for case in subject.pair)
    table = moves_table(subject.study, before, after, _MOST_ROWS)
    changes, whole = changes_of(subject), len(hours_of(subject.study, after))
    # Units that work different hours are not alike, which explains moves that seem to cancel.
    is_by_unit = len(changes) <= _MOST_ROWS and not any(c.is_partial for c in changes)
    if is_by_unit and any(len(change.hours) < whole for change in changes):
        table = _with_hours(table, changes)
    return answer_table(table if has_title else replace(table, title=""))


def _with_hours(table: Table, changes: Sequence[Change]) -> Table:
    rows = [Row([*row.cells, brief_hours(c.hours)]) for row, c in zip(table.rows, changes)]
    headings = [*table.headings, tr("On duty")]
    return replace(table, headings=headings, rows=rows, text_columns=len(headings))


def _counts(changes: Sequence[Change]) -> list[str]:
    moved = {change.unit.id for change in changes if change.is_move}
    timed = {change.unit.id for change in changes if change.is_partial and not change.is_move}
    added = sum(not (change.old or change.is_partial) for change in changes)
    gone = sum(not (change.new or change.is_partial) for change in changes)
    said = (
        (added, trn("One unit is added.", "{count} units are added.", added)),
        (gone, trn("One unit is withdrawn.", "{count} units are withdrawn.", gone)),
        (moved, trn("One unit moves.", "{count} units move.", len(moved))),
        (timed, trn("One unit works other hours.", "{count} units work other hours.", len(timed))),
    )
    return [sentence for any_such, sentence in said if any_such]
