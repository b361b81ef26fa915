"""The study as one GeoPackage; docs/study-format.md describes it."""
