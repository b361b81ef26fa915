"""Generates the synthetic sample town as a GeoPackage."""

import argparse

from qgis.core import QgsApplication, QgsCoordinateReferenceSystem

from hypercube_ems.plugin.output.geopackage import write_geopackage
from hypercube_ems.plugin.sample import SAMPLE_PATH

from .town import CRS, SEED, town_sheets

parser = argparse.ArgumentParser(prog="tools/sample", description=__doc__)
parser.add_argument("output", nargs="?", default=SAMPLE_PATH, help="default: the shipped sample")
parser.add_argument("--seed", type=int, default=SEED)
options = parser.parse_args()

application = QgsApplication([], False)
application.initQgis()
sheets = town_sheets(options.seed)
write_geopackage(options.output, sheets, QgsCoordinateReferenceSystem(CRS).toWkt())
for sheet in sheets:
    print(f"{sheet.name}: {len(sheet.wkbs)} features")
application.exitQgis()
