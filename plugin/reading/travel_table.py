"""Reads travel times that were worked out elsewhere, from a long or a wide table."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import numpy as np

from ...core.arrays import Bools, Floats, Ints
from ...core.errors import InputError
from ...core.notes import Rank
from ...core.parsing.cells import category_key
from ...core.places import CallLocations
from ...core.progress import Progress
from ...core.roads.network import StraightLines
from ...core.roads.travel_times import build_travel, with_inner_minutes
from ...core.study.notes import Topic
from ...core.text import listing, number, tr, trn
from ...core.travel import Travel
from ..findings import Findings
from .table import Table, read_table_file
from .travel_cells import MINUTES_PER, Times, distances_error, is_distance, readings, says_no_route
from .travel_layout import Cells, trip_cells
from .travel_speeds import Trips

MATRIX_UNITS = ("auto", *MINUTES_PER)
_NO_CELL = -1


@dataclass(frozen=True, eq=False)
class TravelTable:
    name: str
    sites: Sequence[str]
    atoms: Sequence[str]
    readings: Sequence[Times]  # of the different cells, the likeliest first
    from_sites: Ints  # sites × atoms: which of those cells each trip has
    from_atoms: Ints | None  # atoms × atoms, if the table has them all; `_NO_CELL` for no time
    is_unit_chosen: bool
    notes: Sequence[str]

    @property
    def minutes(self) -> Floats:
        """Sites × atoms, in the likeliest reading."""
        return self.readings[0].minutes[self.from_sites]

    def travel(
        self, sites_xy: Floats, locations: CallLocations, findings: Findings, progress: Progress
    ) -> Travel:
        """In the reading that gives a likely speed. Straight lines fill in what the table lacks."""
        straight, _ = build_travel(StraightLines(1.0, 1.0), sites_xy, locations, progress)
        trips = Trips.of(self.sites, self.atoms, sites_xy, locations, straight.road_minutes / 60)
        times = min(self.readings, key=lambda each: trips.oddness(each.minutes[self.from_sites]))
        minutes = times.minutes[self.from_sites]
        kmh, doubts = trips.kmh(minutes), trips.doubts(minutes, self.name, self.is_unit_chosen)
        findings.summary["travel"] = "table"
        findings.warnings += [*self.notes, *filter(None, [times.note]), *doubts]
        findings.warnings.append(
            Topic.ROADS.note(
                tr(
                    "Travel times come from a table, so a district is reached in time either "
                    "wholly or not at all, and units can stand only at the study's sites."
                ),
                rank=Rank.ASIDE,
            )
        )
        scene = straight.road_scene_minutes / kmh
        is_whole = False
        if self.from_atoms is not None:
            given = np.append(times.minutes, np.nan)[self.from_atoms]
            scene = np.where(given > 0, given, scene)
            is_whole = not (np.isnan(given) & ~np.eye(len(given), dtype=bool)).any()
        if not is_whole:
            fact = (
                tr(
                    "The table lacks the times between all districts, which calls that waited "
                    "need. They are estimated from straight lines at {speed} km/h.",
                    speed=number(kmh),
                )
                if self.from_atoms is None
                else tr(
                    "Where the table has no route between two districts, the time is estimated "
                    "from the straight line, at {speed} km/h.",
                    speed=number(kmh),
                )
            )
            findings.warnings.append(Topic.ROADS.note(fact, rank=Rank.ASIDE))
        return Travel(minutes, with_inner_minutes(scene, np.empty(0, dtype=int)))


def read_travel_table(
    path: str | Path, sites: Sequence[str], atoms: Sequence[str], unit: str, progress: Progress
) -> TravelTable:
    """Rows and columns that name neither a site nor an atom are passed over."""
    table = read_table_file(path)
    site_keys, atom_keys = _keys(sites, table), _keys(atoms, table)
    cells, named_unit = trip_cells(table, set(site_keys), set(atom_keys))
    origins = list(dict.fromkeys(site_keys + atom_keys))
    grid = _Grid(table.name, origins, atom_keys, [*sites, *atoms])
    grid.fill(cells, progress)
    row_of = {key: row for row, key in enumerate(origins)}
    from_sites, from_atoms = grid.cell[: len(sites)], grid.cell[[row_of[k] for k in atom_keys]]
    texts = list(grid.texts)
    ways = readings(texts, named_unit if unit == "auto" else unit, table.name)
    no_route = says_no_route(texts, ways[0].minutes)
    grid.check(ways[0].minutes, no_route, len(sites))
    missing = np.argwhere(from_sites == _NO_CELL)
    if len(missing):
        raise InputError(
            trn(
                "“{name}” has no time for {count} trip from a site to a district: {trips}. Add "
                "it, with the names that the study gives its sites and districts.",
                "“{name}” has no time for {count} trips from a site to a district, such as "
                "{trips}. Add them, with the names that the study gives its sites and districts.",
                len(missing),
                name=table.name,
                trips=listing(f"{sites[site]} → {atoms[atom]}" for site, atom in missing[:3]),
            )
        )
    is_complete = not ((from_atoms == _NO_CELL) & ~np.eye(len(atoms), dtype=bool)).any()
    # Where every atom shares its name with a site, as numbers do, the rows are the sites'.
    has_scenes = is_complete and len(origins) > len(sites)
    between = np.where(no_route[from_atoms], _NO_CELL, from_atoms) if has_scenes else None
    return TravelTable(
        table.name, sites, atoms, ways, from_sites, between, unit != "auto", table.notes
    )


def _keys(names: Sequence[str], table: Table) -> list[str]:
    first: dict[str, str] = {}
    for name in names:
        if first.setdefault(category_key(name), name) != name:
            raise InputError(
                tr(
                    "“{first}” and “{second}” cannot be told apart in “{name}”. Rename one.",
                    first=first[category_key(name)],
                    second=name,
                    name=table.name,
                )
            )
    return list(first)


class _Grid:
    """Which text the table has for each trip, and in which row."""

    def __init__(
        self, name: str, origins: list[str], targets: list[str], spellings: Sequence[str]
    ) -> None:
        self._name, self._origins, self._targets = name, origins, targets
        self._spelling = {category_key(name): name for name in spellings}
        self.texts: dict[str, int] = {}
        self.cell = np.full((len(origins), len(targets)), _NO_CELL, dtype=np.int32)
        self._row = np.zeros_like(self.cell)
        self._repeats: list[tuple[int, int, int, int]] = []  # origin, target, cell, row

    def fill(self, cells: Cells, progress: Progress) -> None:
        origin_of, target_of = (
            {key: at for at, key in enumerate(keys)} for keys in (self._origins, self._targets)
        )
        key_of, texts = cache(category_key), self.texts
        for count, (row, start, stop, text) in enumerate(cells):
            if count % 20_000 == 0:
                progress.check()
            origin, target = origin_of.get(key_of(start)), target_of.get(key_of(stop))
            if origin is None or target is None or not category_key(text):
                continue
            cell = texts.setdefault(text.strip(), len(texts))
            if self.cell[origin, target] == _NO_CELL:
                self.cell[origin, target], self._row[origin, target] = cell, row
            else:
                self._repeats.append((origin, target, cell, row))

    def check(self, minutes: Floats, no_route: Bools, sites: int) -> None:
        """`minutes` and `no_route` are by text. Only the first `sites` origins need a route."""
        unread = np.argwhere(np.append(np.isnan(minutes) & ~no_route, False)[self.cell])
        if len(unread):
            trip = self._trip(*unread[0])
            if is_distance(trip["value"]):
                raise distances_error(self._name, trip["value"])
            raise InputError(
                tr(
                    "Row {row} of “{name}” has “{value}” for {origin} → {target}, which is not a "
                    "time. Write times like 4.5, 4:30, 00:04:30 or 4 min.",
                    **trip,
                )
            )
        for origin, target, cell, row in self._repeats:
            if not np.isclose(minutes[cell], minutes[self.cell[origin, target]], equal_nan=True):
                raise InputError(
                    tr(
                        "Row {row} of “{name}” has “{value}” for {origin} → {target}, which has "
                        "another time already. Give each trip one time.",
                        **{**self._trip(origin, target), "row": row, "value": [*self.texts][cell]},
                    )
                )
        barred = np.argwhere(np.append(no_route, False)[self.cell[:sites]])
        if len(barred):
            raise InputError(
                tr(
                    "Row {row} of “{name}” has “{value}” for {origin} → {target}, which stands "
                    "for no route ({count} in all). Any unit may be sent to any district, so give "
                    "each trip its real time, however long.",
                    count=number(len(barred)),
                    **self._trip(*barred[0]),
                )
            )

    def _trip(self, origin: int, target: int) -> dict[str, str]:
        return {
            "row": str(self._row[origin, target]),
            "name": self._name,
            "value": [*self.texts][self.cell[origin, target]],
            "origin": self._spelling[self._origins[origin]],
            "target": self._spelling[self._targets[target]],
        }
