"""The layers of a GeoPackage, with the styles and titles that are stored in it."""

from __future__ import annotations

import sqlite3
from contextlib import closing
from pathlib import Path

from qgis.core import QgsVectorLayer


def file_layers(path: Path) -> dict[str, QgsVectorLayer]:
    """By table: points above lines above polygons, then plain tables."""
    query = "SELECT table_name, description FROM gpkg_contents WHERE table_name != 'layer_styles'"
    with closing(sqlite3.connect(path)) as connection:
        tables = connection.execute(query).fetchall()
    layers = {
        table: QgsVectorLayer(f"{path}|layername={table}", title or table, "ogr")
        for table, title in tables
    }
    return dict(sorted(layers.items(), key=lambda item: int(item[1].geometryType())))
