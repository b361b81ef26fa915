"""A scenario's priority lists as tables, and how they are used, in a dispatcher's words."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ...core.move_up import MoveUp, PostList
from ...core.naming import listed_units
from ...core.study.scenario import Scenario
from ...core.study.study import Study
from ...core.text import number, tr, trn
from ...core.week.period import HOURS_PER_WEEK
from ..maps.posts import list_title, post_lists, post_sites
from .answer import Row, Table

_MOST_NAMED = 12


def posts_tables(study: Study, scenario: Scenario, most: int | None = 6) -> list[Table]:
    tables = []
    for posts in post_lists(scenario):
        sites, title = post_sites(study, scenario, posts), list_title(posts)
        rows = [Row([number(rank), site.id], places=[site]) for rank, site in enumerate(sites, 1)]
        if most is not None and len(rows) > most + 1:
            title = tr("{list}: the first {n} of {all} posts", list=title, n=most, all=len(rows))
            rows = rows[:most]
        tables.append(Table([tr("Rank"), tr("Post")], rows, title, text_columns=2))
    return tables


class Rule(NamedTuple):
    occasion: str
    deed: str
    small_print: str = ""


def dispatch_rules(scenario: Scenario) -> list[str]:
    return [f"{r.occasion}. {r.deed} {r.small_print}".strip() for r in rules_by_occasion(scenario)]


def rules_by_occasion(scenario: Scenario) -> list[Rule]:
    """What `core.simulation.policies.priority_list` plays. The two must change together."""
    rules = scenario.move_up
    if rules is None or not post_lists(scenario):
        return []
    said = [
        _on_coming_free(post_lists(scenario)),
        _on_sending(rules),
        _limits(rules),
        Rule(tr("Exceptions"), " ".join(_exceptions(scenario))),
    ]
    return [rule for rule in said if rule.deed]


def _on_coming_free(lists: Sequence[PostList]) -> Rule:
    more = [
        tr(
            "A call that is waiting for it comes first. A post is filled while a free unit of that "
            "list is there or on its way. Treat a unit that comes on duty in the same way."
        )
    ]
    if any(len(set(each.posts)) < len(each.posts) for each in lists):
        more.append(tr("A post that is listed again (×2) takes one more unit."))
    if any(len(each.hours) < HOURS_PER_WEEK for each in lists):
        more.append(tr("Use the list for the hour, but move nobody just because the list changes."))
    deed = tr("Send it to the first empty post on its list.")
    return Rule(tr("A unit comes free"), deed, " ".join(more))


def _on_sending(rules: MoveUp) -> Rule:
    deed, more = tr("Move no other unit, even if a post is left empty."), []
    if rules.moves_waiting_units:
        deed = tr("Fill the top of its list: with 3 units free, posts 1 to 3.")
        more.append(
            tr(
                "To each gap, from the top, send the nearest free unit that fills none of those "
                "posts. Do this also after a unit comes free or goes off duty."
            )
        )
    more.append(tr("A unit that is driving to a post can be sent from where it is."))
    if rules.diverts:
        more.append(tr("So can one that is driving to a less urgent call for one unit."))
    return Rule(tr("A unit is sent"), deed, " ".join(more))


def _limits(rules: MoveUp) -> Rule:
    most, longest = rules.most_moves_a_shift, rules.longest_move_minutes
    limits, more = [], []
    if most is not None:
        limits.append(
            trn(
                "At most {count} move a shift for each unit.",
                "At most {count} moves a shift for each unit.",
                most,
            )
        )
        hours = _plainly(rules.shift_hours)
        more.append(tr("A long duty counts as shifts of about {hours} hours.", hours=hours))
    if longest is not None:
        limits.append(tr("No move of over {minutes} min.", minutes=_plainly(longest)))
    if limits:
        more.insert(0, tr("Going back to its last post is not a move."))
    more.append(
        tr(
            "Pass over a post that the unit may not take, or that is full. If none is left, it "
            "goes back to its last post, or if that is full, to the nearest with room."
        )
    )
    deed = " ".join(limits) or tr("A unit may be moved however far and often.")
    return Rule(tr("Limits"), deed, " ".join(more))


def _exceptions(scenario: Scenario) -> Iterator[str]:
    if pinned := [unit.id for unit in scenario.units if unit.pinned]:
        yield tr(
            "These always return to their own sites, and fill no post: {units}.",
            units=listed_units(scenario.units, pinned, _MOST_NAMED),
        )
    lists = post_lists(scenario)
    for kind in {unit.type for unit in scenario.units if not unit.pinned}:
        own = [each for each in lists if kind in (each.unit_types or [kind])]
        if len({hour for each in own for hour in each.hours}) < HOURS_PER_WEEK:
            yield tr("A unit with no list for its type and the hour returns to its own site.")
            return


def _plainly(value: float) -> str:
    return number(value, 0 if value == round(value) else 1)
