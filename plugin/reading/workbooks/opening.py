"""Opens a workbook of any kind."""

from __future__ import annotations

import struct
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from ..file_kinds import refusal
from .markup import html_sheets, ods_sheets, xml_sheets
from .worksheet import Worksheet
from .xls import xls_sheets
from .xlsx import xlsx_sheets

_READERS = {"xlsx": xlsx_sheets, "ods": ods_sheets, "xls": xls_sheets, "excel_xml": xml_sheets}
_SIGNS_OF_DAMAGE = (zipfile.BadZipFile, zlib.error, struct.error, EOFError, LookupError, ValueError)


def open_workbook(path: Path, kind: str, encoding: str) -> list[Worksheet]:
    """`encoding` is that of a web page; the other kinds state their own."""
    with refusing_damage(path):
        sheets = html_sheets(path, encoding) if kind == "html" else _READERS[kind](path)
    if not sheets:
        raise refusal(path, kind)
    return sheets


@contextmanager
def refusing_damage(path: Path) -> Iterator[None]:
    try:
        yield
    except _SIGNS_OF_DAMAGE as error:
        raise refusal(path, "damaged") from error
