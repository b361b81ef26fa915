"""Where the files that ship with the plugin are."""

from pathlib import Path

PRODUCT_NAME = "Hypercube EMS"
RESOURCES = Path(__file__).resolve().parent.parent / "resources"
ICON = RESOURCES / "icons" / "hypercube.svg"
