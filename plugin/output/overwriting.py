"""An output destroys a GeoPackage only if that is provably an earlier output, untouched."""

from __future__ import annotations

import sqlite3
from contextlib import closing
from itertools import count
from pathlib import Path

from ...core.errors import InputError
from ...core.study.notes import Topic
from ...core.study.tables import FORMAT_VERSION, newer_format
from ...core.text import listing, tr
from ...core.writing import cannot_write
from .files import move_into_place
from .seal import is_as_sealed

STYLE_OWNER = "Hypercube EMS"  # tells our tables from those that a user has added


def check_replaceable(path: str | Path, *, by_study: bool = False) -> None:
    """Only a study may replace a study, and nothing may replace the user's own layers."""
    for version in _names(path, "SELECT json FROM hypercube_values WHERE name = 'format'"):
        if str(version).isdecimal() and int(version) > FORMAT_VERSION:
            raise newer_format(Path(path), int(version))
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


def replace_keeping_work(draft: Path, target: Path) -> list[str]:
    """Moves a GeoPackage into place. Returns warnings."""
    earlier = _name_to_keep_under(target)
    move_into_place(draft, target, earlier)
    return _warnings(target, earlier)


def replacement_warnings(path: str | Path) -> list[str]:
    """What `replace_keeping_work` will say, for a study, which holds its build's warnings."""
    return _warnings(Path(path), _name_to_keep_under(Path(path)))


def unused_name(path: Path, word: str) -> Path:
    names = (path.with_name(f"{path.stem}.{word}-{at}.gpkg") for at in count(1))
    return next(name for name in names if not name.exists())


def _name_to_keep_under(path: Path) -> Path | None:
    if not path.is_file() or not path.stat().st_size:
        return None
    try:
        with closing(sqlite3.connect(path, isolation_level=None)) as connection:
            # While QGIS has the file open, its last changes are in another.
            connection.execute("PRAGMA wal_checkpoint")
            connection.execute("BEGIN IMMEDIATE")  # waits for a save that is under way
            if is_as_sealed(connection):
                return None
    except sqlite3.Error as error:
        _raise_if_locked(path, error)
    return unused_name(path, "earlier")


def _warnings(path: Path, earlier: Path | None) -> list[str]:
    if earlier is None:
        return []
    return [
        Topic.ANALYST.note(
            tr(
                "The earlier “{name}” may hold scenarios or changes of yours, which the new one "
                "lacks. It was kept as “{earlier}”.",
                name=path.name,
                earlier=earlier.name,
            )
        )
    ]


def _names(path: str | Path, query: str, *values: str) -> set[str]:
    """Empty if the file is no database, or lacks the table."""
    if not Path(path).is_file():
        return set()
    try:
        with closing(sqlite3.connect(path)) as connection:
            return {name for (name,) in connection.execute(query, values)}
    except sqlite3.Error as error:
        _raise_if_locked(Path(path), error)
        return set()


def _raise_if_locked(path: Path, error: sqlite3.Error) -> None:
    if "locked" in str(error):
        raise cannot_write(path, error) from error
