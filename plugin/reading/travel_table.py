"""Reads travel times that were worked out elsewhere, from a long or a wide table."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import takewhile
from pathlib import Path

import numpy as np

from ...core.arrays import Floats, ratio
from ...core.errors import InputError
from ...core.parsing.cells import category_key, parse_number
from ...core.places import CallLocations
from ...core.progress import Progress
from ...core.roads.network import StraightLines
from ...core.roads.travel_times import build_travel, with_inner_minutes
from ...core.text import folded, listing, number, tr
from ...core.travel import Travel
from ..findings import Findings
from .table import Table, read_table_file

MATRIX_UNITS = ("auto", "minutes", "seconds", "hours")
_MINUTES_PER = {"minutes": 1.0, "seconds": 1 / 60, "hours": 60.0}
_UNIT_WORDS = {
    "minutes": {"min", "mins", "minutes", "minutos"},
    "seconds": {"s", "sec", "secs", "seconds", "seg", "segundos"},
    "hours": {"h", "hr", "hrs", "hours", "horas"},
}
_ORIGIN_WORDS = {"origin", "originid", "origem", "from", "source", "site", "station", "base"}
_TARGET_WORDS = {"destination", "destinationid", "destino", "to", "target", "atom", "district"}
_TIME_WORDS = {"time", "traveltime", "duration", "tempo", "duracao"}.union(*_UNIT_WORDS.values())
_LENGTH_WORDS = {"km", "m", "metres", "meters", "metros", "miles", "dist", "distance", "distancia"}
_CLOCK = re.compile(r"(\d+):([0-5]\d):([0-5]\d(?:\.\d+)?)")
_PLAUSIBLE_KMH = (1.5, 300.0)

Cells = Iterator[tuple[int, str, str, str]]  # row number, origin, destination, time


@dataclass(frozen=True, eq=False)
class TravelTable:
    name: str
    minutes: Floats  # sites × atoms
    scene_minutes: Floats | None  # atoms × atoms, if the table has them all; NaN on the diagonal
    is_unit_known: bool

    def travel(
        self, sites_xy: Floats, locations: CallLocations, findings: Findings, progress: Progress
    ) -> Travel:
        """Straight lines, at the pace that the table implies, fill in what it lacks."""
        straight, _ = build_travel(StraightLines(1.0, 1.0), sites_xy, locations, progress)
        hours_per_km = float(ratio(self.minutes.sum(), straight.road_minutes.sum(), 0.0))
        kmh = 1 / max(hours_per_km, 1e-6)
        if not self.is_unit_known and not _PLAUSIBLE_KMH[0] < kmh < _PLAUSIBLE_KMH[1]:
            raise InputError(
                tr(
                    "Read as minutes, the times in “{name}” mean a speed of {speed} km/h. Choose "
                    "the unit of the table.",
                    name=self.name,
                    speed=number(kmh, 1),
                )
            )
        findings.summary["travel"] = "table"
        findings.warnings.append(
            tr(
                "With times from “{name}”, an atom is reached in time either wholly or not at "
                "all, and units can stand only at the study's sites.",
                name=self.name,
            )
        )
        scene = straight.road_scene_minutes * hours_per_km
        if self.scene_minutes is None:
            findings.warnings.append(
                tr(
                    "“{name}” lacks the times between all atoms, which calls that waited need. "
                    "They are estimated from straight lines at {speed} km/h.",
                    name=self.name,
                    speed=number(kmh),
                )
            )
        else:
            scene = np.where(self.scene_minutes > 0, self.scene_minutes, scene)
        return Travel(self.minutes, with_inner_minutes(scene, np.empty(0, dtype=int)))


def read_travel_table(
    path: str | Path, sites: Sequence[str], atoms: Sequence[str], unit: str, progress: Progress
) -> TravelTable:
    """Rows and columns that name neither a site nor an atom are passed over."""
    table = read_table_file(path)
    site_keys, atom_keys = _keys(sites, table), _keys(atoms, table)
    cells, time_header = _layout(table, set(site_keys), set(atom_keys))
    if unit == "auto":
        unit = next((u for u, words in _UNIT_WORDS.items() if words & _words(time_header)), unit)
    origins = list(dict.fromkeys(site_keys + atom_keys))
    minutes = _gathered(table, cells, origins, atom_keys, _MINUTES_PER.get(unit, 1.0), progress)
    row_of = {key: row for row, key in enumerate(origins)}
    from_sites, from_atoms = minutes[: len(sites)], minutes[[row_of[key] for key in atom_keys]]
    missing = np.argwhere(np.isnan(from_sites))
    if len(missing):
        raise InputError(
            tr(
                "“{name}” has no time for {count} trips from a site to an atom, such as {trips}. "
                "Add them, with the names that the study gives its sites and atoms.",
                name=table.name,
                count=number(len(missing)),
                trips=listing(f"{sites[site]} → {atoms[atom]}" for site, atom in missing[:3]),
            )
        )
    is_complete = not (np.isnan(from_atoms) & ~np.eye(len(atoms), dtype=bool)).any()
    # Where every atom shares its name with a site, as numbers do, the rows are the sites'.
    has_scenes = is_complete and len(origins) > len(sites)
    return TravelTable(table.name, from_sites, from_atoms if has_scenes else None, unit != "auto")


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


def _words(header: str) -> set[str]:
    return set(re.findall(r"[a-z]+", folded(header)))


def _layout(table: Table, sites: set[str], atoms: set[str]) -> tuple[Cells, str]:
    """The table's times, and the header that may name their unit."""
    words = [_words(header) for header in table.headers]
    origin, target, time = (
        [at for at, found in enumerate(words) if found & wanted]
        for wanted in (_ORIGIN_WORDS, _TARGET_WORDS, _TIME_WORDS)
    )
    wide = _wide_header(table, atoms) or _wide_header(table, sites)
    is_named = origin and target and origin[0] != target[0]
    if wide and not (is_named and wide[0] != table.header_row):
        row, headers = wide
        is_turned = wide != _wide_header(table, atoms)
        rows, columns = (atoms, sites) if is_turned else (sites, atoms)
        label = _label_column(table, headers, rows, columns)
        return _wide_cells(table, row, headers, label, is_turned), headers[label]
    if not is_named:
        origin, target = [0], [1]
    others = [at for at in range(len(words)) if at not in (origin[0], target[0])]
    totals = [at for at in others if words[at] == {"total", "cost"}]
    time = [at for at in time if at in others] or totals or others
    if len(time) != 1 or words[time[0]] & _LENGTH_WORDS:
        raise InputError(
            tr(
                "The travel times in “{name}” were not found among its columns ({columns}). Give "
                "it the columns origin, destination and minutes, or a row for each site and a "
                "column for each atom.",
                name=table.name,
                columns=listing(table.headers, 8),
            )
        )
    numbered = table.numbered_rows()
    cells = ((at, row[origin[0]], row[target[0]], row[time[0]]) for at, row in numbered)
    return cells, table.headers[time[0]]


def _wide_header(table: Table, names: set[str]) -> tuple[int, list[str]] | None:
    """The first row, not below the table's own header, that holds most of these names."""
    for at, cells in takewhile(lambda row: row[0] <= table.header_row, table.file_rows()):
        if len(names & {*map(category_key, cells)}) > len(names) / 2:
            return at, cells
    return None


def _label_column(table: Table, headers: list[str], rows: set[str], columns: set[str]) -> int:
    """The one that names the rows. A row number, as exports add it, comes before the names."""
    found: dict[int, set[str]] = {
        at: set() for at, header in enumerate(headers) if category_key(header) not in columns
    }
    for _, cells in table.file_rows():
        for at, names in found.items():
            names.update(map(category_key, cells[at : at + 1]))
    return max(found, key=lambda at: (len(found[at] & rows), at), default=0)


def _wide_cells(
    table: Table, header_row: int, headers: list[str], label: int, is_turned: bool
) -> Cells:
    for at, row in table.file_rows():
        if at > header_row and label < len(row):
            name = row[label]
            for header, cell in zip(headers, row):
                yield (at, header, name, cell) if is_turned else (at, name, header, cell)


def _gathered(
    table: Table,
    cells: Cells,
    origins: list[str],
    targets: list[str],
    minutes_per_unit: float,
    progress: Progress,
) -> Floats:
    row_of, column_of = ({key: at for at, key in enumerate(keys)} for keys in (origins, targets))
    minutes, key_of = np.full((len(origins), len(targets)), np.nan), cache(category_key)
    for count, (at, origin, target, text) in enumerate(cells):
        if count % 20_000 == 0:
            progress.check()
        row, column = row_of.get(key_of(origin)), column_of.get(key_of(target))
        if row is None or column is None or not category_key(text):
            continue
        value, earlier = _minutes(text, minutes_per_unit), minutes[row, column]
        if not value >= 0 or not (math.isnan(earlier) or earlier == value):
            raise InputError(
                tr(
                    "Row {row} of “{name}” has “{value}” for {origin} → {target}. Give each trip "
                    "one time, of zero or more.",
                    row=at,
                    name=table.name,
                    value=text,
                    origin=origin,
                    target=target,
                )
            )
        minutes[row, column] = value
    return minutes


def _minutes(text: str, minutes_per_unit: float) -> float:
    clock = _CLOCK.fullmatch(text.strip())
    if clock:
        return 60 * int(clock[1]) + int(clock[2]) + float(clock[3]) / 60
    return parse_number(text) * minutes_per_unit
