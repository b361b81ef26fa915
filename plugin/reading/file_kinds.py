"""What a file is, by its content: names mislead."""

from __future__ import annotations

import re
import zipfile
from pathlib import Path

from ...core.errors import InputError
from ...core.text import listing, tr
from .encoding import wide_encoding

WORKBOOK_KINDS = ("xlsx", "ods", "xls", "excel_xml", "html")
_HEAD_BYTES = 4096
_SIGNATURES = {
    b"\xd0\xcf\x11\xe0": "xls",
    b"PK\x03\x04": "zip",
    b"\0\0\x27\x0a\0\0\0\0": "shapes",
    b"%PDF": "pdf",
    b"\x1f\x8b": "packed",
    b"Rar!": "packed",
    b"7z\xbc\xaf": "packed",
    b"SQLite format 3": "database",
    b"\x89PNG": "picture",
    b"\xff\xd8\xff": "picture",
    b"version https://git-lfs": "pointer",
}
_TEXT_KINDS = {
    "excel_xml": rb"<.*<(\w+:)?workbook\b[^>]*office:spreadsheet",
    "html": rb"(?=<).*<(!doctype html|html|head|body|table|meta|div|style)\b",
    "xml": rb"<\?xml",
    "json": rb'(\[\s*)?\{\s*"[^"]*"\s*:',
}
_CONTROL_CODES = re.compile(r"[\x01-\x08\x0e-\x19]")
_PARTS = {"xl/workbook.xml": "xlsx", "content.xml": "ods", "xl/workbook.bin": "xlsb"}
_NAMED_KINDS = {".gpkg": ("database",), ".geojson": ("json",), ".shp": ("shapes",)}
_NEVER_A_LAYER = ("empty", "damaged", "html", "pdf", "picture", "pointer", "xlsb")


def file_kind(path: Path) -> str:
    """One of `WORKBOOK_KINDS`, "text", or what `refusal` describes."""
    with path.open("rb") as file:
        head = file.read(_HEAD_BYTES)
    kind = next((kind for mark, kind in _SIGNATURES.items() if head.startswith(mark)), "")
    if kind:
        return _zip_kind(path) if kind == "zip" else kind
    text = head.replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe \t\r\n").lower()
    if not text and len(head) < _HEAD_BYTES:
        return "empty"
    letters = head.decode(wide_encoding(head) or "latin-1", "ignore")
    if not text or len(_CONTROL_CODES.findall(letters)) > 2 + 0.03 * len(letters):
        return "binary"
    return next((k for k, form in _TEXT_KINDS.items() if re.match(form, text, re.DOTALL)), "text")


def _zip_kind(path: Path) -> str:
    try:
        with zipfile.ZipFile(path) as archive:
            names = {name.lower().replace("\\", "/") for name in archive.namelist()}
    except zipfile.BadZipFile:
        return "damaged"
    return next((kind for part, kind in _PARTS.items() if part in names), "packed")


def refusal(path: Path, kind: str) -> InputError:
    """Of a file of this kind, where another was expected."""
    name = path.name
    if kind == "empty":
        return InputError(tr("The file “{name}” is empty. Choose another.", name=name))
    if kind == "damaged":
        text = tr("“{name}” is damaged or incomplete. Download or export it again.", name=name)
        return InputError(text)
    again = tr("Download or export the data again.")
    save = tr("Save it as CSV or xlsx.")
    rename = tr("Give its name the right ending.")
    what, remedy = {
        "html": (tr("a web page"), again),
        "pdf": (tr("a PDF document"), again),
        "picture": (tr("a picture"), again),
        "pointer": (tr("a Git LFS pointer to the real file"), again),
        "packed": (tr("a compressed archive"), tr("Unpack it, and choose the file inside.")),
        "database": (tr("a GeoPackage or SQLite database"), rename),
        "shapes": (tr("a shapefile"), rename),
        "json": (tr("JSON text"), rename),
        "xml": (tr("XML text"), rename),
        "text": (tr("plain text"), rename),
        "xlsb": (tr("a binary workbook (xlsb)"), save),
        **dict.fromkeys(("xlsx", "ods", "xls", "excel_xml"), (tr("an office document"), save)),
    }.get(kind, (tr("data of an unknown kind"), again))
    problem = tr(
        "“{name}” is not what its name says, or holds no table: it is {what}.", name=name, what=what
    )
    return InputError(f"{problem} {remedy}")


def unopened_layer(path: Path) -> InputError:
    """Why QGIS would not open a file, of which it says only “not found”."""
    kind, suffix = file_kind(path), path.suffix.lower()
    if kind in _NEVER_A_LAYER or kind not in _NAMED_KINDS.get(suffix, (kind,)):
        return refusal(path, kind)
    endings = (".shx", ".dbf") if suffix == ".shp" else ()
    if missing := [path.with_suffix(end).name for end in endings if not companion(path, end)]:
        return InputError(
            tr(
                "The shapefile “{name}” lacks {parts}. Keep all its files together in one folder.",
                name=path.name,
                parts=listing(missing),
            )
        )
    return InputError(
        tr(
            "QGIS cannot open “{name}” as a layer. It may be damaged or incomplete, or lack the "
            "layer that was named.",
            name=path.name,
        )
    )


def companion(path: Path, suffix: str) -> Path | None:
    """Another file of the same shapefile."""
    return next(filter(Path.is_file, map(path.with_suffix, (suffix, suffix.upper()))), None)
