"""A checksum of what a GeoPackage held when it was written, kept inside it.

It is of the tables, not of the bytes, which change when QGIS merely opens the file.
"""

from __future__ import annotations

import hashlib
import sqlite3
from contextlib import closing
from pathlib import Path

_SEAL = "hypercube_seal"
# GDAL keeps its indexes, counts and extents up to date, even in a file that is only looked at.
_UPKEEP = ("rtree_", "sqlite_", "gpkg_ogr_contents", _SEAL)
_COLUMNS = {"gpkg_contents": "table_name, data_type, identifier, description, srs_id"}


def seal(path: Path) -> None:
    with closing(sqlite3.connect(path)) as connection, connection:
        checksum = _checksum(connection)
        connection.execute("CREATE TABLE hypercube_seal (sha256 TEXT NOT NULL)")
        connection.execute("INSERT INTO hypercube_seal VALUES (?)", (checksum,))


def is_as_sealed(connection: sqlite3.Connection) -> bool:
    """Raises sqlite3.Error if the file is damaged, or has no seal."""
    sealed = connection.execute("SELECT sha256 FROM hypercube_seal").fetchall()
    return sealed == [(_checksum(connection),)]


def _checksum(connection: sqlite3.Connection) -> str:
    digest = hashlib.sha256()
    query = "SELECT type, name, sql FROM sqlite_master WHERE type != 'trigger' ORDER BY name"
    for kind, name, definition in connection.execute(query).fetchall():
        if name.startswith(_UPKEEP):
            continue
        digest.update(ascii(definition).encode())
        if kind == "table":
            columns, table = _COLUMNS.get(name, "*"), name.replace('"', '""')
            rows = f'SELECT {columns} FROM "{table}" ORDER BY rowid'  # noqa: S608  # nosec B608
            for row in connection.execute(rows):
                if bytes in map(type, row):  # whose text would be long and slow
                    row = [hashlib.sha256(v).digest() if type(v) is bytes else v for v in row]
                digest.update(ascii(row).encode())
    return digest.hexdigest()
