"""Who is on duty, and where, in each hour of the week."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from ..stored import stored
from ..system import Unit
from .period import ALL_HOURS, Period
from .traffic import shift_factor


@stored("shift")
@dataclass(frozen=True)
class Shift:
    """Where the units stand during some hours of the week."""

    period: Period  # need not be one of the study's
    sites: Mapping[str, str | None]  # unit id → site id, or None if off duty

    def on_duty(self, units: Sequence[Unit]) -> tuple[Unit, ...]:
        """A unit that the shift does not name works from its own site."""
        return tuple(
            replace(unit, site=self.sites[unit.id]) if unit.id in self.sites else unit
            for unit in units
            if self.sites.get(unit.id, "") is not None
        )

    def naming(self, ids: Mapping[str, str]) -> Shift:
        """With its units renamed, and those not in `ids` left out."""
        return replace(self, sites={ids[u]: site for u, site in self.sites.items() if u in ids})


def divided(whole: Period, plan: Sequence[Shift]) -> tuple[Shift, ...]:
    """These hours, each in the first shift that has it, or else in one that changes nothing."""
    left, parts = set(whole.hours), []
    for shift in (*plan, Shift(whole, {})):
        hours = tuple(sorted(left.intersection(shift.period.hours)))
        left.difference_update(hours)
        if hours:
            factor = shift_factor(shift.period, whole)
            period = replace(shift.period, hours=hours, travel_factor=factor)
            parts.append(replace(shift, period=period))
    return tuple(parts)


def by_hour(shifts: Sequence[Shift]) -> dict[int, Shift]:
    """Of shifts that do not overlap."""
    return {hour: shift for shift in shifts for hour in shift.period.hours}


def stands_by_hour(plan: Sequence[Shift], units: Sequence[Unit]) -> dict[int, tuple[Unit, ...]]:
    """Equal for two plans that say the same."""
    shifts = divided(Period("", ALL_HOURS), plan)
    stands = [shift.on_duty(units) for shift in shifts]
    return {hour: own for shift, own in zip(shifts, stands) for hour in shift.period.hours}


def most_at_once(
    plan: Sequence[Shift], units: Sequence[Unit], hours: Collection[int]
) -> Counter[str | None]:
    """By site: the most of these units that stand there in any of these hours."""
    most: Counter[str | None] = Counter()
    for shift in divided(Period("", tuple(hours)), plan):
        most |= Counter(unit.site for unit in shift.on_duty(units))
    return most


class Staffing(NamedTuple):
    unit_type: str
    units: int  # on duty
    period: Period | None  # None: the hours that no other row of the type names


def staffed(shift: Shift, units: Sequence[Unit], hour: int, rows: Sequence[Staffing]) -> Shift:
    """The shift at this hour, naming every unit. The first of a type are those on duty."""
    ordered = sorted(rows, key=lambda row: row.period is not None)
    wanted = {r.unit_type: r.units for r in ordered if r.period is None or hour in r.period.hours}
    sites = {}
    for unit in units:
        site = shift.sites.get(unit.id, unit.site)
        if unit.type in wanted:
            wanted[unit.type] -= 1
            site = (site or unit.site) if wanted[unit.type] >= 0 else None
        sites[unit.id] = site
    return replace(shift, sites=sites)
