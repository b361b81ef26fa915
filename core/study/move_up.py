"""A scenario's move-up beside other scenarios, in questions about fixed sites, and in edits."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import TypeVar

from ..move_up import MoveUp
from ..notes import Note
from ..system import System
from ..text import tr
from .scenario import Scenario

Service = TypeVar("Service", Scenario, System)


def on_equal_terms(scenarios: Sequence[Scenario]) -> list[Scenario]:
    """If any has move-up, the others return to base.

    Without move-up a free unit is at its site at once, which no unit that must drive can match.
    """
    if all(scenario.move_up is None for scenario in scenarios):
        return list(scenarios)
    return [replace(scenario, move_up=scenario.move_up or MoveUp()) for scenario in scenarios]


def equal_terms_notes(scenario: Scenario, as_played: Scenario) -> list[str]:
    """If `on_equal_terms` changed it."""
    fact = tr(
        "For a fair comparison “{name}” is simulated in the same way: its free units drive back "
        "to their own sites, and can be sent on the way. So its figures here differ from those "
        "that it has alone.",
        name=scenario.name,
    )
    return [Note(fact)] if scenario.move_up != as_played.move_up else []


def at_fixed_sites(service: Service) -> tuple[Service, list[str]]:
    """For work that the hypercube model does, with a note if that sets anything aside."""
    if service.move_up is None:
        return service, []
    fact = tr(
        "The move-up of “{name}” is set aside here: these figures, and any plan, are for units "
        "that always wait at their own sites.",
        name=service.name,
    )
    return replace(service, move_up=None), [Note(fact)]


def posts_of(move_up: MoveUp | None) -> set[str]:
    return set() if move_up is None else set(move_up.site_ids)


def with_posts_renamed(move_up: MoveUp | None, names: Mapping[str | None, str]) -> MoveUp | None:
    """Without the posts that have no new name, or the lists that are left with none."""
    if move_up is None:
        return None

    def renamed(posts: Sequence[str]) -> tuple[str, ...]:
        return tuple(names[post] for post in posts if post in names)

    lists = (replace(each, posts=renamed(each.posts)) for each in move_up.lists)
    kept = replace(move_up, posts=renamed(move_up.posts), lists=tuple(x for x in lists if x.posts))
    return kept if posts_of(kept) else MoveUp(diverts=move_up.diverts)
