"""The file behind a layer, where QGIS's own providers would misread it or open the wrong part."""

from __future__ import annotations

import os
from pathlib import Path
from typing import Any
from urllib.parse import parse_qsl, urlsplit

from qgis.core import QgsProviderRegistry, QgsVectorLayer

from ..compat import make_field
from ..layer_sources import eludes_processing, layer_source
from .file_kinds import unopened_layer
from .table import SPREADSHEET_SUFFIXES, TEXT_SUFFIXES, Table, read_table_file

_STOOD_FOR = "hypercube_ems/stands_for"


def text_layer_settings(provider: str, uri: str) -> dict[str, str]:
    """What the user chose in Add Delimited Text Layer, such as xField and encoding."""
    return dict(parse_qsl(urlsplit(uri).query)) if provider == "delimitedtext" else {}


def stand_in(value: Any) -> QgsVectorLayer | None:
    """For the path of a file that QGIS would not open: a layer with the fields of its table.

    GDAL refuses UTF-16, a title with no delimiter, and a table under another kind's name. The
    rows come from `table_behind`. Raises InputError with the cause if the file has no table.
    """
    path, _, sheet = value.partition("|layername=") if isinstance(value, str) else ("", "", "")
    if not os.path.isfile(path):
        return None
    if not path.lower().endswith(TEXT_SUFFIXES + SPREADSHEET_SUFFIXES):
        raise unopened_layer(Path(path))
    headers = read_table_file(path, sheet or None).headers
    layer = QgsVectorLayer("None", sheet or Path(path).stem, "memory")
    layer.dataProvider().addAttributes([make_field(name, str) for name in headers])
    layer.updateFields()
    layer.setCustomProperty(_STOOD_FOR, value)
    return layer


def stood_for(layer: Any) -> str:
    """The path behind a `stand_in`; empty for any other layer."""
    return layer.customProperty(_STOOD_FOR, "")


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


def table_behind(
    provider: str,
    uri: str,
    encoding: str | None,
    layer_encoding: str,
    *,
    is_log: bool,
) -> Table | None:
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
    sheet, declared = parts.get("layerName") or None, settings.get("encoding", layer_encoding)
    return read_table_file(path, sheet, encoding=encoding, layer_encoding=declared, is_log=is_log)
