"""Stops an output from replacing a GeoPackage that holds more than earlier results."""

from __future__ import annotations

import sqlite3
from contextlib import closing
from pathlib import Path

from ..core.errors import InputError
from ..core.text import listing, tr
from .files import cannot_write
from .geopackage import STYLE_OWNER


def check_replaceable(path: str | Path, *, by_study: bool = False) -> None:
    """Only a study may replace a study, and nothing may replace the user's own layers."""
    layers = _names(path, "SELECT table_name FROM gpkg_contents")
    ours = _names(path, "SELECT f_table_name FROM layer_styles WHERE owner = ?", STYLE_OWNER)
    if others := sorted(layers - ours - {"layer_styles"}):
        raise InputError(
            tr(
                "“{path}” holds layers that would be lost: {layers}. Choose another file name.",
                path=path,
                layers=listing(others),
            )
        )
    if not by_study and "hypercube_values" in _names(path, "SELECT name FROM sqlite_master"):
        raise InputError(
            tr("“{path}” is a study, which would be lost. Choose another file name.", path=path)
        )


def _names(path: str | Path, query: str, *values: str) -> set[str]:
    """Empty if the file is no database, or lacks the table."""
    if not Path(path).is_file():
        return set()
    try:
        with closing(sqlite3.connect(path)) as connection:
            return {name for (name,) in connection.execute(query, values)}
    except sqlite3.Error as error:
        if "locked" in str(error):
            raise cannot_write(Path(path), str(error)) from error
        return set()
