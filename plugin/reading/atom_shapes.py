"""Finds the polygons of atoms that are known only by their ids."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence

from qgis.core import QgsCoordinateReferenceSystem
from shapely.ops import unary_union

from ...core.demand.shapes import Shape
from ...core.errors import InputError
from ...core.notes import aside
from ...core.parsing.cells import category_key
from ...core.progress import Progress
from ...core.text import listing, tr
from ..findings import Findings
from .districts import read_districts
from .layer import LayerInput
from .records import as_text


def read_atom_shapes(
    layer: LayerInput,
    field: str | None,
    atoms: Sequence[str],
    findings: Findings,
    progress: Progress,
) -> tuple[QgsCoordinateReferenceSystem, dict[str, Shape]]:
    """In the order of the atoms. Polygons with the same id are joined."""
    keys = {category_key(atom) for atom in atoms}
    field = layer.field(field) if field else _field_of_ids(layer, keys)
    crs, areas = read_districts(layer, field, None, findings, progress)
    parts = defaultdict(list)
    for area in areas:
        parts[category_key(area.name)].append(area.shape)
    if missing := [atom for atom in atoms if category_key(atom) not in parts]:
        raise InputError(
            tr(
                "The field “{field}” of the layer “{layer}” lacks these districts: {atoms}. Add "
                "them, or choose another field.",
                field=field,
                layer=layer.name,
                atoms=listing(missing),
            )
        )
    if unused := [area.name for area in areas if category_key(area.name) not in keys]:
        findings.warnings.append(
            aside(
                tr(
                    "These polygons match no district and were left out: {names}.",
                    names=listing(unused),
                )
            )
        )
    return crs, {atom: unary_union(parts[category_key(atom)]) for atom in atoms}


def _field_of_ids(layer: LayerInput, keys: set[str]) -> str:
    """The one field that holds every id. Row numbers can do so by accident, so two is too many."""
    features = list(layer.features())
    values = {
        name: tuple(category_key(as_text(feature[name])) for feature in features)
        for name in layer.field_names
    }
    fitting = {column: name for name, column in values.items() if keys <= set(column)}
    if len(fitting) != 1:
        raise InputError(
            tr(
                "Choose the field of the layer “{layer}” that has the districts' ids.",
                layer=layer.name,
            )
        )
    return next(iter(fitting.values()))
