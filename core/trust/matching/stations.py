"""Where each unit of the log waits: by its name, by where its trips point, or nowhere fixed."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from ...arrays import Ints
from ..unit_stations import ROVES, Names, told_places
from .evidence import Evidence
from .logbook import MOST_LOGGED_UNITS, Logbook


class Stations(NamedTuple):
    site: Ints  # by unit of the log: into the baseline's sites, or ROVES
    how: list[str]
    doubted: dict[int, int]  # unit → the site that its trips point to, against its name or the user


def find_stations(book: Logbook, given: Mapping[str, str], fleet_is_known: bool) -> Stations:
    """A vehicle that changes station becomes several units of the book, one for each."""
    count, names = len(book.sent.unit_ids), Names(book.study)
    site, how = [ROVES] * count, ["roves"] * count
    doubted: dict[int, int] = {}
    told = told_places(book.sent, given, names)
    if not 0 < count <= MOST_LOGGED_UNITS or book.study.travel is None:
        return Stations(np.array(site, dtype=int), how, doubted)
    ids = [each.id for each in book.study.sites + book.today.extra_sites]
    found = {
        way: {
            unit: match.site
            for unit, name in enumerate(book.sent.unit_ids)
            if (unit in told) == (way == "given")
            if (match := names.find(told.get(unit, name), way, ""))
        }
        for way in ("given", "id", "name", "number")
        if fleet_is_known or way != "id"
    }
    sites = np.union1d([ids.index(name) for name in names.stations], [*found["given"].values()])
    elsewhere: list[Ints] = []
    for unit_type in dict.fromkeys(book.unit_types):
        units = [at for at, name in enumerate(book.unit_types) if name == unit_type]
        evidence = Evidence(book, sites.astype(int), units)
        named = evidence.believed_names(found)
        by_trip = evidence.sites_of_trips(named)
        for unit, trips in zip(units, evidence.of_unit):
            if by_trip is None or not len(trips):
                continue
            latest = int(np.bincount(by_trip[trips[len(trips) * 2 // 3 :]]).argmax())
            way, claimed = named.get(unit, ("trips", latest))
            site[unit] = claimed if way == "given" else latest
            how[unit] = way if site[unit] == claimed else "trips"
            if way == "given" and latest != claimed:
                doubted[unit] = latest
            rows = book.rows_of_unit[unit]
            last_seen = np.searchsorted(book.start[evidence.rows[trips]], book.start[rows], "right")
            at = by_trip[trips][last_seen - 1]
            for other in np.setdiff1d(at, [latest]).tolist() if way != "given" else ():
                elsewhere.append(rows[at == other])
                site.append(other)
                how.append("trips")
    book.set_apart(elsewhere)
    return Stations(np.array(site), how, doubted)
