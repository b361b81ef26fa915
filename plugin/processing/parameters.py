"""Short ways to define Processing parameters."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterMatrix,
    QgsProcessingParameterNumber,
    QgsProcessingParameterString,
)

from ...core.text import tr

POINTS = QgsProcessing.SourceType.TypeVectorPoint
LINES = QgsProcessing.SourceType.TypeVectorLine
POLYGONS = QgsProcessing.SourceType.TypeVectorPolygon
ANY_TABLE = QgsProcessing.SourceType.TypeVector
GEOPACKAGES = "GeoPackage (*.gpkg)"


def layer(name: str, title: str, kind: Any, *, optional: bool = False) -> Any:
    return QgsProcessingParameterFeatureSource(name, title, [kind], optional=optional)


def field(name: str, title: str, of_layer: str) -> Any:
    return QgsProcessingParameterField(name, title, None, of_layer, optional=True)


def number(
    name: str,
    title: str,
    default: float | None = None,
    *,
    least: float = 0,
    most: float = 1e9,
    whole: bool = False,
) -> Any:
    """Optional if it has no default."""
    types = QgsProcessingParameterNumber.Type
    kind = types.Integer if whole else types.Double
    definition = QgsProcessingParameterNumber(
        name, title, kind, default, default is None, least, most
    )
    definition.setMetadata({"widget_wrapper": {"decimals": 2}})
    return definition


def text(name: str, title: str, default: str | None = None) -> Any:
    return QgsProcessingParameterString(name, title, default, optional=True)


def flag(name: str, title: str, default: bool = False) -> Any:
    return QgsProcessingParameterBoolean(name, title, default)


def choice(name: str, title: str, options: Mapping[str, str]) -> Any:
    """Key → label; the first is the default. Scripts pass the position, so only ever append."""
    definition = QgsProcessingParameterEnum(name, title, list(options.values()), defaultValue=0)
    definition.setMetadata({"keys": list(options)})
    return definition


def table(name: str, title: str, headers: Sequence[str]) -> Any:
    return QgsProcessingParameterMatrix(name, title, 1, False, list(headers), optional=True)


def input_file(name: str, title: str, file_filter: str, *, optional: bool = False) -> Any:
    # Processing refuses what fits no filter, and takes CALLS.CSV for a file of another kind.
    file_filter += ";;" + tr("All files") + " (*)"
    return QgsProcessingParameterFile(name, title, optional=optional, fileFilter=file_filter)


def output_file(name: str, title: str, file_filter: str, *, optional: bool = False) -> Any:
    return QgsProcessingParameterFileDestination(name, title, file_filter, None, optional)


def outputs(title: str) -> list[Any]:
    """OUTPUT and SUMMARY, as `Run.deliver` writes them."""
    return [
        output_file("OUTPUT", title, GEOPACKAGES),
        output_file("SUMMARY", tr("Summary"), "JSON (*.json)", optional=True),
    ]


def advanced(*definitions: Any) -> list[Any]:
    """The same parameters, folded away in the dialog."""
    for definition in definitions:
        definition.setFlags(definition.flags() | QgsProcessingParameterDefinition.Flag.FlagAdvanced)
    return list(definitions)
