"""Where free units wait, if not simply at their own sites."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import TYPE_CHECKING

from .arguments import real
from .errors import InputError
from .stored import stored
from .text import listing, tr
from .week.period import ALL_HOURS

if TYPE_CHECKING:
    from .system import System

# Drive back to one's own site; Jagtenberg's dynamic MEXCLP; a priority list of posts.
POLICIES = RETURN_TO_BASE, DMEXCLP, PRIORITY_LIST = "base", "dmexclp", "list"


@stored("post_list")
@dataclass(frozen=True)
class PostList:
    """With n of its units free, the first n posts should be filled. A post may stand twice."""

    posts: tuple[str, ...]  # site ids
    unit_types: tuple[str, ...] = ()  # empty: all
    hours: tuple[int, ...] = ALL_HOURS  # of the week
    name: str = ""  # of its hours, such as “Day”


@stored("move_up")
@dataclass(frozen=True)
class MoveUp:
    """A unit comes free at its last scene or hospital, and can be sent on its way from there.

    A move is a drive to a post other than the one that the unit last had. Pinned units never move.
    """

    policy: str = RETURN_TO_BASE
    lists: tuple[PostList, ...] = ()  # a unit that no list names returns to its own site
    posts: tuple[str, ...] = ()  # the site ids among which DMEXCLP chooses
    busy_fraction: float = 0.3  # DMEXCLP's q
    moves_waiting_units: bool = False  # and not only the unit that has just come free
    most_moves_a_shift: int | None = None  # for each unit
    shift_hours: float = 12.0
    longest_move_minutes: float | None = None
    diverts: bool = False  # a unit on its way to a call may be sent to a more urgent one instead
    weighs_chances: bool = False  # DMEXCLP's reach is the chance of being in time, not yes or no

    @property
    def site_ids(self) -> tuple[str, ...]:
        """Every post that is named, once."""
        listed = (post for each in self.lists for post in each.posts)
        return tuple(dict.fromkeys((*self.posts, *listed)))


def check_move_up(system: System) -> None:
    if system.move_up is not None:
        check_posts(system.move_up, system.sites, system.name)
        if problems := list(_problems(system.move_up, system)):
            raise InputError("\n".join(problems))


def check_posts(move_up: MoveUp, site_ids: Iterable[str], name: str) -> None:
    if unknown := set(move_up.site_ids).difference(site_ids):
        raise InputError(
            tr(
                "The scenario “{name}” has posts at sites that the study lacks: {sites}. "
                "Find its posts again, or delete the scenario.",
                name=name,
                sites=listing(sorted(map(str, unknown))),
            )
        )


def _problems(move_up: MoveUp, system: System) -> Iterator[str]:
    if system.travel is None:
        yield tr("Move-up needs travel times, and this service has none. Add them first.")
    if move_up.policy not in POLICIES:
        yield tr(
            "There is no move-up policy “{name}”. Use one of: {names}.",
            name=move_up.policy,
            names=listing(POLICIES),
        )
    if move_up.most_moves_a_shift is not None and not real(move_up.most_moves_a_shift) >= 0:
        yield tr("The most moves a shift must be zero or more.")
    if move_up.longest_move_minutes is not None and not real(move_up.longest_move_minutes) >= 0:
        yield tr("The longest move must be zero minutes or more.")
    if not 1 <= real(move_up.shift_hours) < math.inf:
        yield tr("A shift must last at least an hour.")
    if move_up.policy != DMEXCLP:
        return
    if not 0 <= real(move_up.busy_fraction) < 1:
        yield tr("The busy fraction of DMEXCLP must be at least 0 and below 1.")
    if not move_up.posts:
        yield tr("DMEXCLP needs posts to choose among. Name at least one site.")
    if all(kind.at_base or kind.standard_minutes is None for kind in system.call_types):
        yield tr("DMEXCLP needs a response standard. Give one to at least one call type.")
