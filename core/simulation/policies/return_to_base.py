"""A unit that comes free drives back to its own site."""

from __future__ import annotations

from ..fleet import Fleet, Policy


def return_to_base(fleet: Fleet) -> Policy:
    def policy(unit: int, now: float) -> None:
        if fleet.is_free[unit]:
            fleet.go_home(unit, now)

    return policy
