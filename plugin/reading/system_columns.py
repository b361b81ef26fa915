"""Reads the tables of units and of call types as the entries of a system file."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from ...core.errors import InputError
from ...core.parsing.cells import category_key, parse_number
from ...core.parsing.names import split_names
from ...core.study.notes import Topic
from ...core.text import folded, listing, tr
from .table import Table

# The key in a system file → other headers for its column.
_UNIT_COLUMNS = {
    "id": ("unit", "unidade"),
    "site": ("station", "base", "local"),
    "type": ("tipo",),
    "service_minutes": ("minutos_de_servico",),
    "service_rate": ("taxa_de_servico",),
    "travel_in_service": (),
    "at_base_service_rate": (),
}
_CALL_TYPE_COLUMNS = {
    "id": ("call_type", "type", "tipo"),
    "tiers": ("niveis",),
    "one_of_each": ("um_de_cada",),
    "priority": ("prioridade",),
    "units_needed": (),
    "at_base": (),
    "standard_minutes": (),
    "setup_minutes": (),
    "k_nearest": (),
    "max_travel_minutes": (),
}
_FLAGS = ("at_base", "one_of_each")
_NAMES = ("id", "site", "type", "tiers", *_FLAGS)
_YES, _NO = (
    ("1", "yes", "true", "sim", "verdadeiro", "x"),
    ("0", "no", "false", "nao", "falso"),
)


@dataclass(frozen=True)
class Cell:
    table: Table
    row: int
    column: str
    raw: str

    @property
    def text(self) -> str:
        return " ".join(self.raw.split())

    def number(self) -> float:
        value = parse_number(self.raw)
        if math.isnan(value) or value < 0:
            raise self.error(tr("Make it a number of zero or more."))
        return value

    def one_of(self, names: Sequence[str], text: str | None = None) -> str:
        """The name that the cell, or this part of it, spells in one way or another."""
        for name in names:
            if category_key(name) == category_key(self.text if text is None else text):
                return name
        raise self.error(tr("Use one of: {names}.", names=listing(names, 10)))

    def error(self, remedy: str) -> InputError:
        problem = tr(
            "Row {row} of “{name}” has “{value}” under “{column}”.",
            row=self.row,
            name=self.table.name,
            value=self.text,
            column=self.column,
        )
        return InputError(f"{problem} {remedy}")


def unit_entries(table: Table, sites: Sequence[str], warnings: list[str]) -> list[dict[str, Any]]:
    entries = []
    types: dict[str, str] = {}
    for cells, entry in _records(table, _UNIT_COLUMNS, warnings):
        if "site" in cells:
            entry["site"] = cells["site"].one_of(sites)
        if "type" in cells:
            entry["type"] = types.setdefault(folded(entry["type"]), entry["type"])
        if ("service_minutes" in cells) == ("service_rate" in cells):
            raise cells["id"].error(tr("Give this unit either service_minutes or service_rate."))
        if "service_minutes" in cells:
            minutes = entry.pop("service_minutes")
            entry["service_rate"] = 60 / minutes if minutes else 0
        entries.append(entry)
    return entries


def call_type_entries(
    table: Table, type_ids: Sequence[str], unit_types: Sequence[str], warnings: list[str]
) -> dict[str, dict[str, Any]]:
    entries: dict[str, dict[str, Any]] = {}
    for cells, entry in _records(table, _CALL_TYPE_COLUMNS, warnings):
        entry["id"] = cells["id"].one_of(type_ids)
        if entry["id"] in entries:
            raise cells["id"].error(tr("An earlier row has the same. Keep one."))
        if "tiers" in cells:
            entry["tiers"] = [
                [cells["tiers"].one_of(unit_types, name) for name in tier.split("+")]
                for tier in split_names(entry["tiers"])
            ]
        for flag in filter(cells.get, _FLAGS):
            entry[flag] = cells[flag].one_of((*_YES, *_NO)) in _YES
        entries[entry["id"]] = entry
    return entries


def _records(
    table: Table, columns: Mapping[str, Sequence[str]], warnings: list[str]
) -> Iterator[tuple[dict[str, Cell], dict[str, Any]]]:
    """By row: the cells that are filled, and their values."""
    keys = {name: key for key, others in columns.items() for name in (key, *others)}
    found = [keys.get(re.sub(r"[\s-]+", "_", folded(header))) for header in table.headers]
    if "id" not in found or any(found.count(key) > 1 for key in columns):
        raise InputError(
            tr(
                "“{name}” needs a column “id”, and may have one each of: {columns}.",
                name=table.name,
                columns=listing(list(columns)[1:], 20),
            )
        )
    unused: dict[str, None] = {}
    for row, texts in table.numbered_rows():
        cells = {}
        for key, header, text in zip(found, table.headers, texts):
            if key is not None and (category_key(text) or key == "id"):
                cells[key] = Cell(table, row, header, text)
            elif category_key(text):
                unused[header] = None
        if not cells["id"].text:
            raise cells["id"].error(tr("Give it a name."))
        if any(map(str.strip, texts[len(found) :])):
            raise too_many_cells(table, row)
        yield cells, {k: cell.text if k in _NAMES else cell.number() for k, cell in cells.items()}
    if unused:
        warnings.append(
            Topic.ANALYST.note(
                tr(
                    "These columns of “{name}” were not used: {unused}. The known ones are: "
                    "{known}.",
                    name=table.name,
                    unused=listing(unused),
                    known=listing(columns, 20),
                )
            )
        )


def too_many_cells(table: Table, row: int) -> InputError:
    return InputError(
        tr(
            "Row {row} of “{name}” has more cells than the header. Remove the extra ones, and put "
            "cells that hold a comma in quotes.",
            row=row,
            name=table.name,
        )
    )
