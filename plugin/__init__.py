"""QGIS without widgets. Internal: scripts use `core` and the Processing algorithms."""
