"""The study's own tables, reached through SQLite so that every change is one transaction."""

from __future__ import annotations

import hashlib
import io
import json
import sqlite3
import zlib
from collections.abc import Iterator, Mapping
from contextlib import closing, contextmanager
from pathlib import Path
from typing import Any

import numpy as np

from ..errors import InputError
from ..stored import decode, encode
from ..text import tr
from ..writing import cannot_write, check_writable
from .migrations import ROUTED_PARTS, from_format_1, routed_from_format_1

FORMAT_VERSION = 2
_CHUNK_BYTES = 16 << 20
_LOCK_WAIT_SECONDS = 2.0


class StudyTables:
    def __init__(self, connection: sqlite3.Connection) -> None:
        self._connection = connection
        self._upgraded: dict[str, Any] = {}  # parts that the file holds in an older format
        self._is_routing_due = False  # put off, since some readers want only the build's id

    def create(self) -> None:
        self._connection.execute(
            "CREATE TABLE hypercube_values (name TEXT PRIMARY KEY, json TEXT NOT NULL)"
        )
        self._connection.execute(
            "CREATE TABLE hypercube_arrays (owner TEXT, name TEXT, chunk INTEGER,"
            " data BLOB NOT NULL, PRIMARY KEY (owner, name, chunk))"
        )
        self.put("format", FORMAT_VERSION)

    def exist(self) -> bool:
        query = "SELECT 1 FROM sqlite_master WHERE name = 'hypercube_values'"
        return self._connection.execute(query).fetchone() is not None

    def has(self, name: str) -> bool:
        query = "SELECT 1 FROM hypercube_values WHERE name = ?"
        return self._connection.execute(query, (name,)).fetchone() is not None

    def checksum(self, *names: str) -> str:
        """Of these parts, without their arrays."""
        return hashlib.sha256("".join(map(self._json, names)).encode()).hexdigest()

    def put(self, name: str, value: Any) -> None:
        arrays: dict[str, np.ndarray] = {}
        text = json.dumps(encode(value, arrays, name), ensure_ascii=False)
        execute = self._connection.execute
        execute("INSERT OR REPLACE INTO hypercube_values VALUES (?, ?)", (name, text))
        execute("DELETE FROM hypercube_arrays WHERE owner = ?", (name,))
        for array_name, array in arrays.items():
            buffer = io.BytesIO()
            np.save(buffer, array, allow_pickle=False)
            content = buffer.getbuffer()
            for chunk, start in enumerate(range(0, len(content), _CHUNK_BYTES)):
                # Large tables of times hardly compress, but zlib's checksum still guards them.
                level = 1 if len(content) <= _CHUNK_BYTES else 0
                data = zlib.compress(content[start : start + _CHUNK_BYTES], level)
                execute(
                    "INSERT INTO hypercube_arrays VALUES (?, ?, ?, ?)",
                    (name, array_name, chunk, data),
                )

    def upgrade(self, *, write: bool) -> None:
        """Reading leaves the file as it is."""
        if self.get("format") == FORMAT_VERSION:
            return
        parts = {**from_format_1(self.get), "format": FORMAT_VERSION}
        if write:
            for name, value in {**routed_from_format_1(self.get), **parts}.items():
                self.put(name, value)
        else:
            self._upgraded, self._is_routing_due = parts, True

    def get(self, name: str) -> Any:
        if self._is_routing_due and name in ROUTED_PARTS:
            self._is_routing_due = False
            self._upgraded.update(routed_from_format_1(self.get))
        if name in self._upgraded:
            return self._upgraded[name]
        arrays: dict[str, np.ndarray] = {}

        def array_named(array_name: str) -> np.ndarray:
            if array_name not in arrays:
                arrays[array_name] = self._array(name, array_name)
            return arrays[array_name]

        return decode(json.loads(self._json(name)), array_named)

    def _json(self, name: str) -> str:
        query = "SELECT json FROM hypercube_values WHERE name = ?"
        row = self._connection.execute(query, (name,)).fetchone()
        if row is None:
            raise KeyError(name)
        return row[0]

    def _array(self, owner: str, name: str) -> np.ndarray:
        query = "SELECT data FROM hypercube_arrays WHERE owner = ? AND name = ? ORDER BY chunk"
        buffer = io.BytesIO()
        for (data,) in self._connection.execute(query, (owner, name)):
            buffer.write(zlib.decompress(data))
        buffer.seek(0)
        return np.load(buffer, allow_pickle=False)


def add_study_tables(draft: Path, parts: Mapping[str, Any]) -> None:
    """Raises sqlite3.Error."""
    with closing(sqlite3.connect(draft, isolation_level=None)) as connection:
        connection.execute("BEGIN")
        tables = StudyTables(connection)
        tables.create()
        for name, value in parts.items():
            tables.put(name, value)
        connection.execute("COMMIT")


@contextmanager
def study_tables(path: str | Path, *, write: bool = False) -> Iterator[StudyTables]:
    """Yields the StudyTables inside one transaction, which is committed if all goes well."""
    file = Path(path)
    if not file.is_file():
        raise InputError(
            tr("There is no study at “{path}”. Check the name, or build one first.", path=file)
        )
    if write:
        check_writable(file)
    try:
        # Not opened read-only: after a crash, SQLite must be able to roll its journal back.
        connection = sqlite3.connect(file, timeout=_LOCK_WAIT_SECONDS, isolation_level=None)
        with closing(connection):
            connection.execute("BEGIN IMMEDIATE" if write else "BEGIN")
            tables = StudyTables(connection)
            _check_format(tables, file)
            tables.upgrade(write=write)
            yield tables
            connection.execute("COMMIT")
    except sqlite3.OperationalError as error:
        if "locked" in str(error):
            raise InputError(
                tr(
                    "The study “{path}” is locked by another program or by an edit in progress. "
                    "Close it there and try again. Nothing was changed.",
                    path=file,
                )
            ) from error
        raise (cannot_write(file, str(error)) if write else _damaged(file, error)) from error
    except (sqlite3.Error, zlib.error, KeyError, ValueError, TypeError, EOFError) as error:
        raise _damaged(file, error) from error


def _check_format(tables: StudyTables, file: Path) -> None:
    if not tables.exist():
        raise InputError(
            tr(
                "“{path}” is not a Hypercube EMS study. Choose the file that “Build study” wrote.",
                path=file,
            )
        )
    version = tables.get("format")
    if version > FORMAT_VERSION:
        raise newer_format(file, version)


def newer_format(file: Path, version: int) -> InputError:
    return InputError(
        tr(
            "The study “{path}” has format {version}, from a newer Hypercube EMS. Update the "
            "plugin to open it. Nothing was changed.",
            path=file,
            version=version,
        )
    )


def _damaged(file: Path, error: Exception) -> InputError:
    return InputError(
        tr(
            "The study “{path}” is damaged or is not a study ({detail}). Restore it from a "
            "backup, or build it again. Nothing was changed.",
            path=file,
            detail=error,
        )
    )
