"""Between the path of a file and the source by which QGIS opens a layer of it."""

from __future__ import annotations

import os
import re
from pathlib import Path

from qgis.core import QgsProviderRegistry


def is_misread(path: str | Path) -> bool:
    """QGIS has GDAL open a GeoPackage by a URL, in which a folder's %20 turns into a space."""
    return re.search("%[0-9A-Fa-f]{2}", str(path)) is not None


def layer_source(path: str | Path, table: str = "") -> str:
    """Of a table in a GeoPackage."""
    file = f'GPKG:"{Path(path).as_posix()}"' if is_misread(path) else str(path)
    return f"{file}|layername={table}" if table else file


def eludes_processing(source: str) -> bool:
    """Processing opens a source only if what stands before its first bar is the path of a file."""
    return bool(source_file("ogr", source)) and not os.path.isfile(source.split("|")[0])


def source_file(provider: str, uri: str) -> str:
    """Empty for a layer that is not read from a file."""
    if provider not in ("ogr", "delimitedtext"):
        return ""
    path = QgsProviderRegistry.instance().decodeUri(provider, uri).get("path") or ""
    if quoted := re.match('GPKG:"(.+)"', uri):
        path = quoted[1]
    return path if os.path.isfile(path) else ""
