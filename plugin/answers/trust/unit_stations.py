"""Tells the user how the units in the log were tied to stations."""

from __future__ import annotations

from collections.abc import Sequence

from ....core.notes import Note
from ....core.study.records import UnitMatch
from ....core.text import listing, number, tr, trn
from ...maps.sheet import Column, Sheet


def _ways() -> dict[str, str]:
    return {
        "given": tr("as you gave them"),
        "id": tr("by their id in the fleet"),
        "name": tr("by the station's name"),
        "number": tr("by the number in the station's name"),
        "trips": tr("by where their trips point"),
        "roves": tr("no fixed station"),
    }


def match_sentences(rows: Sequence[UnitMatch]) -> list[str]:
    return [
        trn(
            "{count} unit is tied to its station ({way}): {unit} at {site}.",
            "{count} units are tied to stations ({way}), such as {unit} at {site}.",
            len(matched),
            way=way,
            unit=matched[0]["unit"],
            site=matched[0]["site"],
        )
        for key, way in _ways().items()
        if (matched := [row for row in rows if row["tied_by"] == key and row["site"]])
    ]


def match_warnings(rows: Sequence[UnitMatch]) -> list[str]:
    warnings: list[str] = []
    if untied := [row for row in rows if row["tied_by"] is None]:
        warnings.append(
            Note(
                tr(
                    "Units that could not be tied to a station were left out: {units} ({count} of "
                    "{total} dispatches).",
                    units=listing((row["unit"] for row in untied), 10),
                    count=number(sum(row["dispatches"] for row in untied)),
                    total=number(sum(row["dispatches"] for row in rows)),
                ),
                tr("Give their stations in the table of units."),
            )
        )
    if doubted := [row for row in rows if row["likely_site"]]:
        warnings.append(
            Note(
                tr(
                    "The trips of these units seem to start at another station than their name or "
                    "your table says: {units}.",
                    units=listing(f"{row['unit']} ({row['likely_site']}?)" for row in doubted),
                ),
                tr("Check them."),
            )
        )
    return warnings


def ties_sheet(rows: Sequence[UnitMatch]) -> Sheet:
    columns = [
        Column("unit", tr("Unit in the log"), str, [row["unit"] for row in rows]),
        Column("site", tr("Station"), str, [row["site"] for row in rows]),
        Column("tied_by", tr("Tied"), str, [_ways().get(row["tied_by"] or "") for row in rows]),
        Column("dispatches", tr("Times sent"), int, [row["dispatches"] for row in rows]),
        Column("likely_site", tr("Seems to start at"), str, [row["likely_site"] for row in rows]),
    ]
    return Sheet("unit_stations", tr("Stations of the units"), columns)
