"""Today's units and their hours, from the stations and the duty that the log shows."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np
from scipy.cluster.hierarchy import fcluster, linkage

from ...arrays import Bools, Floats, Ints, row_kinds
from ...dispatch.edits import has_fixed_lists, with_nearest_first
from ...dispatch.ranks import may_be_asked
from ...errors import InputError
from ...input_checks import check_fleet_size
from ...naming import call_type_name
from ...parsing.names import unused_name
from ...places import Site
from ...study.duty import with_shift_table
from ...study.posts import Posts
from ...study.scenario import Scenario
from ...study.todays_fleet import with_samu_rule
from ...system import Unit
from ...text import listing, tr
from ...week.period import ALL_HOURS
from ..unit_stations import ROVES, Match, Matches, Names
from .hours import Duty, whole
from .logbook import Logbook
from .stations import Stations

# Each different set of units on duty is one more steady state to solve.
_MOST_ROVING_ROSTERS, _MOST_ROSTERS = 6, 20


class Fleet(NamedTuple):
    scenario: Scenario
    assumed_posts: tuple[str, ...] = ()


def fleet_from_log(book: Logbook, stations: Stations, duty: Duty) -> Fleet:
    """A vehicle that stands in for another adds to its hours, and is no unit of its own."""
    groups: dict[tuple[int, str], list[int]] = defaultdict(list)
    for unit in np.argsort(-duty.shares.sum(axis=1), kind="stable").tolist():
        groups[int(stations.site[unit]), book.unit_types[unit]].append(unit)
    sites = book.study.sites + book.today.extra_sites
    rate = float(np.mean([unit.service_rate for unit in book.today.units]))
    vehicles = len(book.same_as)
    units: list[Unit] = []
    hours: list[Bools] = []
    for (site, unit_type), logged in sorted(groups.items()):
        slots = _slots(duty.count_at_a_station(logged)) if site != ROVES else []
        for own in slots:
            # A vehicle's name goes to the station where it stands now, if it can.
            taken = [unit.id for unit in units]
            names = [book.sent.unit_ids[at] for at in sorted(logged, key=lambda at: at >= vehicles)]
            name = next((name for name in names if name not in taken), unused_name(names[0], taken))
            units.append(Unit(name, rate, sites[site].id, unit_type, given_name=name))
            hours.append(own)
    stationed = len(units)
    roving = {name: duty.mean_count(own) for (site, name), own in groups.items() if site == ROVES}
    for unit_type, count in zip(roving, _few_rosters(np.array(list(roving.values())))):
        for own in _slots(count):
            name = unused_name(unit_type or tr("Unit"), (u.id for u in units), always_number=True)
            units.append(Unit(name, rate, None, unit_type))
            hours.append(own)
    if not units:
        raise _no_fleet()
    check_fleet_size(len(units))
    kinds = book.today.call_types
    if not any(kind.rule.asks_by_type or kind.rule.is_listed for kind in kinds):
        kinds = with_samu_rule(kinds, sorted({unit.type for unit in units})) or kinds
    scenario = replace(book.today, units=tuple(units), call_types=kinds, plan=())
    scenario = _with_posts(book, scenario, np.array(hours))
    return Fleet(
        _with_hours(book, scenario, np.array(hours)), tuple(u.id for u in units[stationed:])
    )


def with_logged_hours(book: Logbook, matches: Matches, duty: Duty) -> Scenario:
    """For a fleet that was given with no hours, at the stations where the log has as many units."""
    today, crews = book.today, defaultdict(list)
    for unit, match in matches.by_unit.items():
        if match.site != ROVES and match.fleet:
            crews[match.fleet].append(unit)
    hours = np.ones((len(today.units), len(ALL_HOURS)), dtype=bool)
    for fleet, logged in crews.items():
        slots = _slots(duty.count_at_a_station(logged))
        if len(slots) == len(fleet):
            hours[list(fleet)] = slots
    return today if today.plan or hours.all() else _with_hours(book, today, hours)


def matches_to(book: Logbook, stations: Stations, scenario: Scenario) -> Matches:
    """Which units of the scenario each unit of the log may be."""
    names, by_unit = Names(book.study.with_scenario(scenario)), {}
    sites, units = book.study.sites + scenario.extra_sites, scenario.units
    by_type = any(kind.rule.asks_by_type for kind in scenario.call_types)
    for unit, (site, how, unit_type) in enumerate(
        zip(stations.site, stations.how, book.unit_types)
    ):
        if site == ROVES:
            # Where any type may go, their shares of the work follow only from the assumed posts.
            alike = [at for at, own in enumerate(units) if own.type == unit_type and by_type]
            by_unit[unit] = Match(ROVES, tuple(alike or range(len(units))), how)
        else:
            by_unit[unit] = names.at(sites[site].id, how, unit_type)
    by_unit.update({unit: by_unit[main] for unit, main in enumerate(book.same_as)})
    return Matches(by_unit, stations.doubted)


def of_vehicles(book: Logbook, matches: Matches, scenario: Scenario) -> Matches:
    """For the log's own units. One that has changed station may be any unit of its type."""
    by_unit = {unit: matches.by_unit[unit] for unit in range(len(book.same_as))}
    for unit in (unit for unit, main in enumerate(book.same_as) if main in book.moved):
        alike = (at for at, own in enumerate(scenario.units) if own.type == book.unit_types[unit])
        by_unit[unit] = replace(by_unit[unit], fleet=tuple(alike) or by_unit[unit].fleet)
    return Matches(by_unit, matches.doubted)


def stand_alike(one: Scenario, other: Scenario) -> bool:
    return Counter(unit.site for unit in one.units) == Counter(unit.site for unit in other.units)


def _slots(counts: Ints) -> list[Bools]:
    """The hours of the first unit, of the second, and so on."""
    return [counts > at for at in range(counts.max())]


def _few_rosters(counts: Floats) -> Ints:
    """Types × hours. Like hours get their mean, rounded so that the total is right."""
    if not len(counts):
        return np.zeros((0, len(ALL_HOURS)), dtype=int)
    features = np.vstack([counts, counts.sum(axis=0)]).T
    like = fcluster(linkage(features, "ward"), _MOST_ROVING_ROSTERS, "maxclust")
    means = np.array([counts[:, like == own].mean(axis=1) for own in like]).T
    return np.diff(whole(means.cumsum(axis=0)), axis=0, prepend=0)


def _simplified(hours: Bools) -> Bools:
    """Units × hours. Where many hours differ a little, like ones follow their majority."""
    if len(row_kinds(hours.T)[0]) <= _MOST_ROSTERS:
        return hours.copy()
    like = fcluster(linkage(hours.T * 1.0, "ward"), _MOST_ROSTERS, "maxclust")
    simple = np.array([hours[:, like == own].mean(axis=1) >= 0.5 for own in like]).T
    return np.where(simple.any(axis=1, keepdims=True), simple, hours)


def _with_hours(book: Logbook, scenario: Scenario, hours: Bools) -> Scenario:
    """Every call type keeps a unit in every hour that had calls."""
    system, hours = book.study.system_during(scenario, None), _simplified(hours)
    is_open = np.isin(np.arange(len(ALL_HOURS)) % 24, book.log.observed_hours % 24)
    for kind in scenario.call_types:
        asked = may_be_asked(kind.rule, system)
        if not asked.any():
            raise InputError(
                tr(
                    "The log has no unit of the types that the call type “{kind}” asks for. Its "
                    "types are: {types}. Change the rules, or build the study with the log's "
                    "field of unit types.",
                    kind=call_type_name(kind.id),
                    types=listing(dict.fromkeys(unit.type or "–" for unit in scenario.units)),
                )
            )
        hours[np.argmax(hours.sum(axis=1) * asked)] |= is_open & ~hours[asked].any(axis=0)
    table = [{u.id: None for u, on in zip(scenario.units, own) if not on} for own in hours.T]
    return with_shift_table(scenario, table)


def _with_posts(book: Logbook, scenario: Scenario, hours: Bools) -> Scenario:
    """Those with the most hours first, each goes to the station where it most shortens trips."""
    system = book.study.system_during(book.today, None)
    if has_fixed_lists(system):  # they name the units of another fleet
        scenario = replace(scenario, call_types=with_nearest_first(system).call_types)
    sites, units = book.study.sites, list(scenario.units)
    if all(unit.site for unit in units):
        return scenario
    load = np.nansum(book.busy) / 60 / len(book.log.observed_hours) / hours.sum(axis=0).mean()
    posts = Posts(system, sites, load, any(kind.rule.asks_by_type for kind in scenario.call_types))
    for at in sorted(range(len(units)), key=lambda at: (not units[at].site, -hours[at].sum())):
        unit = units[at]
        if unit.site is None:
            merits = list(zip(_has_room(posts.offered, units, unit), posts.gains(unit.type)))
            unit = units[at] = replace(unit, site=posts.offered[merits.index(max(merits))].id)
        if any(site.id == unit.site for site in posts.offered):
            posts.stand(unit)
    return replace(scenario, units=tuple(units))


def _has_room(stations: Sequence[Site], units: Sequence[Unit], unit: Unit) -> Iterator[bool]:
    held = Counter(other.site for other in units)
    for site in stations:
        takes = not site.unit_types or unit.type in site.unit_types
        yield takes and (site.capacity is None or held[site.id] < site.capacity)


def _no_fleet() -> InputError:
    return InputError(
        tr(
            "No unit in the log is sent often enough to tell its hours. Check the field of the "
            "unit, or give the units at each station."
        )
    )
