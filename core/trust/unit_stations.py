"""Which station each unit in the log stands at."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
from scipy.stats import rankdata

from ..arrays import Ints, ratio
from ..demand.log import CallLog, Dispatches
from ..errors import InputError
from ..study.records import UnitMatch
from ..study.study import Study
from ..text import folded, listing, tr
from .durations import durations

ROVES = -1
_FEWEST_TRIPS_TO_DOUBT = 30
_NEARER_SHARE = 0.75
_LEAST_GAIN = 0.15  # in the rank correlation of logged with road times, on Fisher's scale


@dataclass(frozen=True)
class Match:
    site: int  # into the sites of the baseline; ROVES if it has none
    fleet: tuple[int, ...]  # the baseline's units that it may be; none if the site has none
    how: str  # "given", or else guessed by "id", "name", "number" or "trips"; or "roves"


@dataclass(frozen=True, eq=False)
class Matches:
    by_unit: Mapping[int, Match]  # by index into the log's unit ids
    doubted: Mapping[int, int]  # log unit → the site that its trips seem to start from

    def sites(self, sent: Dispatches) -> Ints:
        """By dispatch: the site of its unit, or −1."""
        return self.site_of_unit(sent)[sent.unit]

    def site_of_unit(self, sent: Dispatches) -> Ints:
        sites = np.full(len(sent.unit_ids) + 1, ROVES)  # the last is for unknown units
        for unit, match in self.by_unit.items():
            sites[unit] = match.site
        return sites


def match_units(study: Study, log: CallLog, given: Mapping[str, str]) -> Matches:
    """`given` maps units of the log to stations or fleet units; the others are guessed.

    Names can agree by accident, so a guess that the unit's own trips contradict is dropped.
    """
    sent = log.dispatches
    if sent is None:
        return Matches({}, {})
    names, evidence = Names(study), _Evidence(study, log, sent)
    told = told_places(sent, given, names)
    by_unit: dict[int, Match] = {}
    doubted: dict[int, int] = {}
    for how in ("given", "id", "name", "number"):
        found = {
            unit: match
            for unit, name in enumerate(sent.unit_ids)
            if unit not in by_unit and (unit in told) == (how == "given")
            if (match := names.find(told.get(unit, name), how, evidence.unit_type(unit)))
        }
        origins = {unit: evidence.origin(unit, match.site) for unit, match in found.items()}
        against = {u: at for u, at in origins.items() if at is not None and at != found[u].site}
        doubted.update(against)
        if how == "given":
            by_unit.update(found)
        elif 2 * len(against) <= sum(at is not None for at in origins.values()):
            by_unit.update({unit: match for unit, match in found.items() if unit not in against})
    settled = {unit for unit, match in by_unit.items() if match.how != "given"}
    return Matches(by_unit, {u: at for u, at in doubted.items() if u not in settled})


def told_places(sent: Dispatches, given: Mapping[str, str], names: Names) -> dict[int, str]:
    by_key = {name_key(unit): place for unit, place in given.items()}
    places = (given.get(name) or by_key.get(name_key(name)) for name in sent.unit_ids)
    told = {unit: place for unit, place in enumerate(places) if place}
    if given and not any(names.find(place, "given", "") for place in told.values()):
        raise InputError(
            tr(
                "No row of the table of units has both a unit of the log ({units}) and a station "
                "of the study ({stations}). Check its spelling and its fields.",
                units=listing(sent.unit_ids),
                stations=listing(names.stations),
            )
        )
    return told


def name_key(name: str) -> tuple[str, ...]:
    """The same for “USB-02” and “usb 2”."""
    return tuple(part.lstrip("0") or "0" for part in re.findall(r"\d+|[^\W\d_]+", folded(name)))


def _numbers(name: str) -> list[str]:
    return [part for part in name_key(name) if part.isdigit()]


class Names:
    def __init__(self, study: Study) -> None:
        self._units, self._sites = study.scenario().units, study.sites_of(study.scenario())
        self._index = {site.id: at for at, site in enumerate(self._sites)}
        used = {unit.site for unit in self._units}
        self.stations = [site.id for site in self._sites if site.is_station or site.id in used]

    def find(self, name: str, how: str, unit_type: str) -> Match | None:
        if how == "given":
            return self._given(name, unit_type)
        if how == "id":
            return self._unit(name, how)
        if how == "name":
            alike = [site for site in self.stations if name_key(site) == name_key(name)]
        else:
            own = _numbers(name)
            alike = [site for site in self.stations if own and _numbers(site)[:1] == own]
        return self.at(alike[0], how, unit_type) if len(alike) == 1 else None

    def _given(self, place: str, unit_type: str) -> Match | None:
        if place in self._index:
            return self.at(place, "given", unit_type)
        match = self.find(place, "name", unit_type) or self._unit(place, "given")
        if match is None and len(name_key(place)) == 1:
            match = self.find(place, "number", unit_type)
        return match and Match(match.site, match.fleet, "given")

    def _unit(self, name: str, how: str) -> Match | None:
        alike = [at for at, unit in enumerate(self._units) if name_key(unit.id) == name_key(name)]
        site = self._units[alike[0]].site if len(alike) == 1 else None
        return None if site is None else Match(self._index[site], (alike[0],), how)

    def at(self, site: str, how: str, unit_type: str) -> Match:
        here = [at for at, unit in enumerate(self._units) if unit.site == site]
        alike = [at for at in here if folded(self._units[at].type) == folded(unit_type)]
        return Match(self._index[site], tuple(alike or here), how)


class _Evidence:
    def __init__(self, study: Study, log: CallLog, sent: Dispatches) -> None:
        self._sent, self._atom = sent, log.atom[sent.call]
        self._minutes = durations(log, sent).travel
        system = study.system_during(study.scenario(), None)
        self._travel, self._sites = system.travel, system.unit_sites

    def unit_type(self, unit: int) -> str:
        types = self._sent.unit_type[(self._sent.unit == unit) & (self._sent.unit_type >= 0)]
        usual = Counter(types[:200].tolist()).most_common(1)
        return self._sent.unit_type_ids[usual[0][0]] if usual else ""

    def origin(self, unit: int, site: int) -> int | None:
        """The site, or another that clearly explains the times of the unit's trips better.

        None if there are too few trips to tell.
        """
        trips = np.flatnonzero((self._sent.unit == unit) & (self._minutes > 0))[:2000]
        if self._travel is None or len(trips) < _FEWEST_TRIPS_TO_DOUBT:
            return None
        sites = np.append(site, self._sites)
        road = self._travel.road_minutes[np.ix_(sites, self._atom[trips])]
        ranks = rankdata(np.vstack([self._minutes[trips], road]), axis=1) - (len(trips) + 1) / 2
        norms = np.linalg.norm(ranks, axis=1)
        agreement = ratio(ranks[1:] @ ranks[0], norms[1:] * norms[0], 0.0)
        gain = np.arctanh(0.999 * agreement) - np.arctanh(0.999 * agreement[0])
        is_nearer = np.median(road, axis=1) < _NEARER_SHARE * np.median(road[0])
        rivals = gain > _LEAST_GAIN + np.where(is_nearer, 1, 4) / np.sqrt(len(trips))
        return int(sites[np.where(rivals, agreement, -1).argmax()]) if rivals.any() else site


def match_figures(study: Study, log: CallLog, matches: Matches) -> list[UnitMatch]:
    """One plain row for each unit that was sent."""
    sent = log.dispatches
    if sent is None:
        return []
    sites = [site.id for site in study.sites_of(study.scenario())]
    counts = np.bincount(sent.unit[sent.unit >= 0], minlength=len(sent.unit_ids))
    tied = matches.site_of_unit(sent)
    return [
        {
            "unit": name,
            "site": None if tied[unit] == ROVES else sites[tied[unit]],
            "tied_by": matches.by_unit[unit].how if unit in matches.by_unit else None,
            "likely_site": sites[matches.doubted[unit]] if unit in matches.doubted else None,
            "dispatches": int(counts[unit]),
        }
        for unit, name in enumerate(sent.unit_ids)
        if counts[unit]
    ]
