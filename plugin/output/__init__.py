"""Files, GeoPackages and exports, written so that nothing is lost."""
