"""The small tables of the questions about bases."""

from __future__ import annotations

import math
from collections.abc import Sequence

from ....core.covering.contest import Plan
from ....core.measures import measure
from ....core.naming import named_after_sites, unit_names
from ....core.study.changes import fleet_changes
from ....core.text import number, tr
from ..answer import Row, Table
from ..tables import MOST_ROWS, moves_table
from .wording import bases_text, verdict, verdict_names


def ranking_table(today: Plan, plans: Sequence[Plan]) -> Table:
    shown = [measure("coverage"), measure("mean_response")]

    def row(plan: Plan) -> Row:
        figures = (each.text(each.of(plan.figures) if plan.figures else math.nan) for each in shown)
        judged = "" if plan is today else verdict_names()[verdict(plan)]
        return Row((_name(plan), *figures, judged), 1 if plan.wins else -int(plan.loses))

    headings = (tr("Plan"), *(each.label for each in shown), tr("Verdict"))
    return Table(headings, [row(plan) for plan in (today, *plans)], tr("Plans, the best first"))


def _name(plan: Plan) -> str:
    """Refining may change the number of bases, which a name may still give."""
    paper = plan.refined_from or plan
    is_changed = len(paper.location.bases) != len(plan.location.bases)
    return f"{plan.name} ({bases_text(plan)})" if is_changed else plan.name


def move_tables(plan: Plan) -> list[Table]:
    """The way from today's fleet, and the moves between periods unless that spells them out."""
    study, today = plan.planning.study, plan.planning.asked
    moves = moves_table(study, today, plan.scenario)
    is_summed = len(fleet_changes(study, today, plan.scenario)) > MOST_ROWS
    return [moves, _by_period(plan)] if is_summed and plan.location.relocations else [moves]


def _by_period(plan: Plan) -> Table:
    planning, location = plan.planning, plan.location
    sites = {site.id: site for site in planning.study.sites_of(planning.offered)}
    units = location.request.system.units
    names, by_site = unit_names(units), named_after_sites(units)
    # A unit that is named after today's station would read as a third place.
    labels = {unit.id: unit.type if unit.id in by_site else names[unit.id] for unit in units}
    has_labels = len(set(labels.values())) > 1
    rows = [
        Row(
            (period.name, *[labels[move.unit]] * has_labels, move.origin, move.end),
            places=(sites[move.origin], sites[move.end]) if planning.study.has_map else (),
        )
        for at, period in enumerate(location.request.plan_periods)
        for move in location.moves_between(at - 1, at)
    ]
    headings = (tr("Period"), *[tr("Unit")] * has_labels, tr("From"), tr("To"))
    title = tr("Moves as each period begins")
    if len(rows) > MOST_ROWS:
        title = tr(
            "Moves as each period begins: the first {shown} of {count}",
            shown=number(MOST_ROWS),
            count=number(len(rows)),
        )
    return Table(headings, rows[:MOST_ROWS], title, len(headings))
