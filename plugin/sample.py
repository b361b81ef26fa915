"""The synthetic town that ships with the plugin."""

from .resources import RESOURCES

SAMPLE_PATH = RESOURCES / "sample" / "town.gpkg"
