"""The file behind a layer, where QGIS's own providers would misread it or open the wrong part."""

from __future__ import annotations

import os
from pathlib import Path
from typing import Any
from urllib.parse import parse_qsl, urlsplit

from qgis.core import QgsProviderRegistry, QgsVectorLayer
from qgis.PyQt.QtCore import QUrl

from ..layer_sources import eludes_processing, layer_source
from .table import SPREADSHEET_SUFFIXES, TEXT_SUFFIXES, Table, read_table_file


def text_layer_settings(provider: str, uri: str) -> dict[str, str]:
    """What the user chose in Add Delimited Text Layer, such as xField and encoding."""
    return dict(parse_qsl(urlsplit(uri).query)) if provider == "delimitedtext" else {}


def as_text_layer(value: Any) -> str | None:
    """For the path of a text table, a source that Processing can open whatever is in the file.

    GDAL refuses UTF-16, and a title with no delimiter in it. Only `table_behind` reads it rightly.
    """
    if not isinstance(value, str) or not value.lower().endswith(TEXT_SUFFIXES):
        return None
    if len(value) > 1000 or not Path(value).is_file() or Path(value).stat().st_size == 0:
        return None
    address = bytes(QUrl.fromLocalFile(str(Path(value).absolute())).toEncoded()).decode()
    return f"delimitedtext://{address}?type=csv&geomType=none&detectTypes=no&quote=&watchFile=no"


def elusive_layer(value: Any) -> QgsVectorLayer | None:
    """For the path of a file, perhaps with a table, in a folder that Processing would misread."""
    path, _, table = value.partition("|layername=") if isinstance(value, str) else ("", "", "")
    source = layer_source(path, table) if path.lower().endswith(".gpkg") else value
    if not os.path.isfile(path) or not eludes_processing(source):
        return None
    layer = QgsVectorLayer(source, table or Path(path).stem, "ogr")
    return layer if layer.isValid() else None


def osm_lines(value: Any) -> QgsVectorLayer | None:
    """For the path of an OpenStreetMap file, zipped or not, of which QGIS would open the points."""
    path = value.removesuffix("|layername=lines") if isinstance(value, str) else ""
    if not path.lower().endswith((".osm", ".pbf", ".zip")) or not Path(path).is_file():
        return None
    source = f"/vsizip/{path}" if path.lower().endswith(".zip") else path
    lines = QgsVectorLayer(f"{source}|layername=lines", Path(path).stem, "ogr")
    return lines if lines.isValid() and lines.storageType() == "OSM" else None


def table_behind(provider: str, uri: str, encoding: str | None = None) -> Table | None:
    """None if the layer is of another kind, or is split up in a way that only QGIS knows."""
    settings = text_layer_settings(provider, uri)
    if provider not in ("ogr", "delimitedtext") or settings.get("type", "csv") != "csv":
        return None
    if settings.get("useHeader", "yes").lower() == "no":
        return None
    parts = QgsProviderRegistry.instance().decodeUri(provider, uri)
    path = Path(parts.get("path") or "")
    if path.suffix.lower() not in TEXT_SUFFIXES + SPREADSHEET_SUFFIXES or not path.is_file():
        return None
    if not encoding and settings.get("encoding", "").lower().startswith("windows-125"):
        encoding = settings["encoding"]
    return read_table_file(path, parts.get("layerName") or None, encoding=encoding)
