"""Where a scenario's free units wait, in words."""

from __future__ import annotations

from ...core.move_up import DMEXCLP, PRIORITY_LIST, RETURN_TO_BASE, MoveUp
from ...core.performance import Performance
from ...core.study.duty import sites_by_unit
from ...core.study.move_up import on_equal_terms, posts_of
from ...core.study.scenario import Scenario
from ...core.text import listing, number, tr


def waiting_sentence(move_up: MoveUp | None) -> str:
    if move_up is None:
        return tr("A free unit waits at its site.")
    said = {
        RETURN_TO_BASE: tr("A free unit drives back to its own site, and can be sent on the way."),
        DMEXCLP: tr(
            "A free unit drives to the post where it adds most cover, and can be sent on the way."
        ),
        PRIORITY_LIST: tr(
            "A free unit drives to a post from a priority list, and can be sent on the way."
        ),
    }[move_up.policy]
    diverted = tr("A unit on its way to a call can be diverted to a more urgent one.")
    return f"{said} {diverted}" if move_up.diverts else said


def waiting_change(before: Scenario, after: Scenario) -> str:
    """Empty unless they differ in move-up, as they are compared."""
    old, new = (each.move_up for each in on_equal_terms([before, after]))
    if old == new:
        return ""
    if waiting_sentence(old) == waiting_sentence(new):
        return tr("Both have move-up, but its posts or limits differ.")
    return " ".join([in_scenario(after.name, new), in_scenario(before.name, old)])


def new_posts_sentence(before: Scenario, after: Scenario) -> str:
    """Else the whole of a gain would be put down to moving."""
    staffed = posts_of(before.move_up).union(*sites_by_unit(before).values())
    new = [site for site in (after.move_up or MoveUp()).site_ids if site not in staffed]
    said = tr(
        "“{name}” has posts where no unit waits in “{baseline}”: {sites}. Part of any gain may "
        "come from those places alone, with no move-up.",
        name=after.name,
        baseline=before.name,
        sites=listing(new, 3),
    )
    return said if new else ""


def in_scenario(name: str, move_up: MoveUp | None) -> str:
    return tr("Scenario “{name}”: {problem}", name=name, problem=waiting_sentence(move_up))


def moves_sentence(performance: Performance) -> str:
    """Empty if no unit is ever sent to another post."""
    move_up, moving = performance.system.move_up, performance.moving
    if move_up is None or moving is None or move_up.policy == RETURN_TO_BASE:
        return ""
    return tr(
        "In a shift of {hours} hours a crew is sent to another post {moves} times on average, "
        "which is {minutes} min of driving.",
        hours=number(move_up.shift_hours, 1 if move_up.shift_hours % 1 else 0),
        moves=number(moving["moves_a_shift"], 1),
        minutes=number(moving["move_minutes_a_shift"]),
    )
