"""The layers of a GeoPackage, with the styles and titles that are stored in it."""

from __future__ import annotations

import sqlite3
from contextlib import closing, suppress
from pathlib import Path

from qgis.core import QgsVectorLayer

from ...core.errors import InputError
from ...core.text import tr
from ...plugin.layers import open_layer


def file_layers(path: Path) -> dict[str, QgsVectorLayer]:
    """By table: points above lines above polygons, then plain tables."""
    query = "SELECT table_name, description FROM gpkg_contents WHERE table_name != 'layer_styles'"
    tables = []
    if path.is_file():
        with suppress(sqlite3.Error), closing(sqlite3.connect(path)) as connection:
            tables = connection.execute(query).fetchall()
    if not tables:
        raise InputError(
            tr("“{path}” is gone, locked or damaged. Open the study again.", path=path)
        )
    layers = {table: open_layer(path, table, title or table) for table, title in tables}
    return dict(sorted(layers.items(), key=lambda item: int(item[1].geometryType())))
