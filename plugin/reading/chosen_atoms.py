"""The atoms that a user picks with polygons."""

from __future__ import annotations

from qgis.core import QgsCsException, QgsGeometry

from ...core.errors import InputError
from ...core.study.study import Study
from ...core.text import tr
from ..crs import crs_from
from .layer import LayerInput


def atoms_within(layer: LayerInput, study: Study) -> list[str]:
    """The ids of the atoms of which at least half lies inside the layer's polygons."""
    area = _union(layer, study) if study.has_map else QgsGeometry()
    inside = []
    for atom in study.atoms:
        shape = QgsGeometry()
        shape.fromWkb(atom.wkb or b"")
        if shape.intersects(area) and shape.intersection(area).area() >= shape.area() / 2:
            inside.append(atom.id)
    if not inside:
        raise InputError(
            tr(
                "The layer “{layer}” covers half of none of the study's districts. Check its CRS, "
                "choose larger polygons, or name the districts.",
                layer=layer.name,
            )
        )
    return inside


def _union(layer: LayerInput, study: Study) -> QgsGeometry:
    transform = layer.transform_to(crs_from(study.crs_wkt))
    shapes = [feature.geometry() for feature in layer.features([]) if feature.hasGeometry()]
    try:
        for shape in shapes:
            shape.transform(transform)
    except QgsCsException:
        return QgsGeometry()
    return QgsGeometry.unaryUnion([shape.makeValid() for shape in shapes])
