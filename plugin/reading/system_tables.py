"""Reads a service from tables of rates, travel times, units and call types."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

from ...core.errors import InputError
from ...core.notes import aside
from ...core.parsing.cells import category_key
from ...core.parsing.system_file import system_from_json
from ...core.system import System
from ...core.text import folded, listing, tr
from .system_columns import Cell, call_type_entries, too_many_cells, unit_entries
from .table import Table, read_table_file, sheet_names

# Each table → the names that its sheet may have in a workbook.
_SHEETS = {
    "rates": ("rates", "taxas"),
    "units": ("units", "unidades"),
    "travel": ("travel", "tempos"),
    "call_types": ("call types", "tipos de chamado"),
}
_TOTAL = re.compile(r"(grand )?(total|totals|totais|sum|soma)( geral)?:?$")
_LABEL_HEADERS = ("atom", "atomo", "id", "from", "origin", "origem")
_UNNAMED = re.compile(r"field_\d+$")


def read_system_tables(
    rates_path: str,
    other_paths: Mapping[str, str | None],
    queue_capacity: int | None,
    warnings: list[str],
) -> System:
    """A table that has no path of its own is looked for among the sheets beside the rates."""
    tables = {part: _table(part, other_paths.get(part), rates_path) for part in _SHEETS}
    of_rates = tables["rates"] or read_table_file(rates_path)
    if tables["units"] is None:
        raise InputError(
            tr("The units are missing. Choose their table, or add a sheet “units” to the workbook.")
        )
    read = filter(None, (of_rates, *tables.values()))
    warnings += dict.fromkeys(note for table in read for note in table.encoding_notes)
    atoms, rates = _rates(of_rates, warnings)
    content: dict[str, Any] = {"atoms": atoms, "queue_capacity": queue_capacity}
    if tables["travel"] is not None:
        content.update(_travel(tables["travel"], atoms))
    units = unit_entries(tables["units"], content.get("sites", atoms), warnings)
    rules = {}
    if tables["call_types"] is not None:
        unit_types = list(dict.fromkeys(unit["type"] for unit in units if "type" in unit))
        rules = call_type_entries(tables["call_types"], list(rates), unit_types, warnings)
    call_types = [{**rules.get(name, {}), "id": name, "rates": row} for name, row in rates.items()]
    return system_from_json({**content, "units": units, "call_types": call_types})


def _table(part: str, own_path: str | None, rates_path: str) -> Table | None:
    path = own_path or rates_path
    names = sheet_names(Path(path)) if Path(path).is_file() else []
    sheet = next((name for name in names if folded(name).replace("_", " ") in _SHEETS[part]), None)
    return read_table_file(path, sheet) if own_path or sheet else None


def _rates(table: Table, warnings: list[str]) -> tuple[list[str], dict[str, list[float]]]:
    """The atoms, and each call type's rates."""
    rows = list(_labelled_rows(table, table.header_row, table.headers))
    totals = [label.text for label, _ in rows if _TOTAL.match(folded(label.text))]
    rows = [(label, cells) for label, cells in rows if label.text not in totals]
    rates = {}
    for column in zip(*(cells for _, cells in rows)):
        header = column[0].column
        if _TOTAL.match(folded(header)):
            totals.append(header)
        elif not _UNNAMED.match(header):
            rates[header] = [cell.number() if cell.text else 0.0 for cell in column]
        elif filled := [cell for cell in column if cell.text]:
            raise filled[0].error(tr("Put the name of the call type above this column."))
    if not rates:
        raise InputError(
            tr(
                "“{name}” holds no rates. It needs a column of districts, and then one of calls "
                "an hour for each call type.",
                name=table.name,
            )
        )
    if totals:
        warnings.append(
            aside(tr("These were taken for totals and left out: {names}.", names=listing(totals)))
        )
    return [label.text for label, _ in rows], rates


def _travel(table: Table, atoms: Sequence[str]) -> dict[str, Any]:
    """Rows that are no atom are further sites."""
    keys = [category_key(atom) for atom in atoms]
    header_row, headers = _travel_header(table, set(keys))
    rows = {
        category_key(label.text): (label.text, cells)
        for label, cells in _labelled_rows(table, header_row, headers)
    }
    columns = [category_key(cell.column) for _, cells in list(rows.values())[:1] for cell in cells]
    lacking = [atom for atom, key in zip(atoms, keys) if key not in rows or columns.count(key) != 1]
    if lacking:
        raise InputError(
            tr(
                "“{name}” needs one row and one column for each district of the rates. Check: "
                "{atoms}.",
                name=table.name,
                atoms=listing(lacking),
            )
        )
    order = [columns.index(key) for key in keys]
    others = [key for key in rows if key not in set(keys) and not _TOTAL.match(key)]
    minutes = [[rows[key][1][at].number() for at in order] for key in (*keys, *others)]
    return {
        "sites": [*atoms, *(rows[key][0] for key in others)],
        "travel_minutes": minutes[: len(atoms)],
        "site_travel_minutes": minutes,
    }


def _travel_header(table: Table, keys: set[str]) -> tuple[int, Sequence[str]]:
    """Atoms are often numbered, and a header of numbers looks like data to the table reader."""
    for row, cells in table.file_rows():
        if len(keys & {*map(category_key, cells[1:])}) > len(keys) / 2:
            return row, [cell.strip() for cell in cells]
        if row >= table.header_row:
            break
    return table.header_row, table.headers


def _label_column(table: Table, header_row: int, headers: Sequence[str]) -> int:
    """The column whose header says so, or else the first with anything in it."""
    for at, header in enumerate(headers):
        if folded(header) in _LABEL_HEADERS:
            return at
    filled = (
        next((at for at, cell in enumerate(cells) if cell.strip()), None)
        for row, cells in table.file_rows()
        if row > header_row
    )
    return min((at for at in filled if at is not None), default=0)


def _labelled_rows(
    table: Table, header_row: int, headers: Sequence[str]
) -> Iterator[tuple[Cell, list[Cell]]]:
    labels, seen = _label_column(table, header_row, headers), set()
    for row, texts in table.file_rows():
        if row <= header_row or not any(map(str.strip, texts)):
            continue
        if any(map(str.strip, texts[len(headers) :])):
            raise too_many_cells(table, row)
        padded = [*texts, *[""] * len(headers)]
        cells = [Cell(table, row, *pair) for pair in zip(headers, padded)]
        label = cells.pop(labels)
        if not label.text:
            raise label.error(tr("Give it a name."))
        if category_key(label.text) in seen:
            raise label.error(tr("An earlier row has the same. Keep one."))
        seen.add(category_key(label.text))
        yield label, cells
