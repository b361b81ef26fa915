"""A unit that comes free drives to the highest post on its list that is not filled."""

from __future__ import annotations

from typing import NamedTuple

from ...week.period import HOURS_PER_WEEK
from ..fleet import Fleet, Policy


class _Team(NamedTuple):
    """The units that follow one list in some hour."""

    posts: list[int]
    units: list[int]


def priority_list(fleet: Fleet) -> Policy:
    teams, post, is_free = _teams_by_hour(fleet), fleet.post, fleet.is_free
    moves_waiting_units = fleet.move_up.moves_waiting_units

    def send(unit: int, team: _Team, now: float) -> None:
        filled = [post[other] for other in team.units if is_free[other]]
        filled.remove(post[unit])
        for wanted in team.posts:
            if wanted in filled:
                filled.remove(wanted)
            elif fleet.may_take(unit, wanted, now):
                fleet.drive(unit, wanted, now)
                return
        fleet.go_back(unit, now)

    def fill_gaps(team: _Team, now: float) -> None:
        """The nearest of the units that are at none of the first n posts goes to each gap."""
        gaps, spare = [], [unit for unit in team.units if is_free[unit]]
        held = [post[unit] for unit in spare]
        for wanted in team.posts[: len(spare)]:
            if wanted in held:
                at = held.index(wanted)
                del held[at], spare[at]
            else:
                gaps.append(wanted)
        if gaps:
            fleet.locate(now)
        for gap in gaps:
            able = [unit for unit in spare if fleet.may_take(unit, gap, now)]
            if able:
                nearest = min(able, key=lambda unit: fleet.minutes_to(unit, gap, now))
                spare.remove(nearest)
                fleet.drive(nearest, gap, now)

    def policy(unit: int, now: float) -> None:
        if not (is_free[unit] or moves_waiting_units):
            return
        team = teams[int(now // 60) % HOURS_PER_WEEK][unit]
        if is_free[unit]:
            if team is None:
                fleet.go_home(unit, now)
            else:
                send(unit, team, now)
        if moves_waiting_units and team is not None:
            fill_gaps(team, now)

    return policy


def _teams_by_hour(fleet: Fleet) -> list[list[_Team | None]]:
    """By hour of the week and unit: the first list that names both."""
    lists = fleet.move_up.lists
    hours = [set(each.hours) for each in lists]
    in_force = [tuple(hour in own for own in hours) for hour in range(HOURS_PER_WEEK)]
    known: dict[tuple[bool, ...], list[_Team | None]] = {}
    for which in set(in_force):
        teams = known[which] = [None] * len(fleet.units)
        for each in (each for each, is_on in zip(lists, which) if is_on):
            units = [
                at
                for at, (unit, team) in enumerate(zip(fleet.units, teams))
                if team is None
                and not unit.pinned
                and unit.type in (each.unit_types or [unit.type])
            ]
            own = _Team([fleet.terrain.of_site[name] for name in each.posts], units)
            for at in units:
                teams[at] = own
    return [known[which] for which in in_force]
