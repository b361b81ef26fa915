"""Remembers where a build's inputs came from, and opens them again. Only on the main thread."""

from __future__ import annotations

import os
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsFeature,
    QgsGeometry,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QUrl

from ...core.places import Atom
from ...core.study.recipe import Source
from ..crs import crs_from
from ..layer_sources import layer_source, source_file
from ..reading.source_file import stood_for
from .run import Run

ATOM_FIELDS = {"DISTRICT_NAME_FIELD": "atom", "POPULATION_FIELD": "population"}


def is_input(definition: Any) -> bool:
    return definition.type() in ("source", "file")


def sources_of(run: Run, study_path: str) -> dict[str, Source]:
    """By parameter. A selection cannot be made again, so it has an empty source."""
    names = (each.name() for each in run.algorithm.parameterDefinitions() if is_input(each))
    return {name: _source(run, name, study_path) for name in names if run.is_given(name)}


def _source(run: Run, name: str, study_path: str) -> Source:
    given = run.parameters[name]
    if isinstance(given, QgsProcessingFeatureSourceDefinition):
        layer = run.layer(name)
        if layer is None or not layer.is_whole:
            return Source()
        given = given.source.staticValue()
    if isinstance(given, str):
        path, bar, options = given.partition("|")
        if os.path.isfile(path) and not _project_layer(run.context.project(), given):
            return Source(options=bar + options).at(path, study_path)
    layer = run.algorithm.parameterAsVectorLayer({name: given}, name, run.context)
    if layer is None:
        return Source()
    if file := stood_for(layer):
        return Source(layer_id=layer.id()).at(file, study_path)
    provider, uri = layer.providerType(), layer.source()
    source = Source(layer_id=layer.id())
    if file := source_file(provider, uri):
        mark = "?" if provider == "delimitedtext" else "|"
        options = "".join(uri.partition(mark)[1:])
        crs = layer.crs().authid() or layer.crs().toWkt()
        source = Source("", options, provider, crs, layer.id()).at(file, study_path)
    return source


def reopened(source: Source, study_path: str | Path, project: QgsProject | None) -> Any:
    """The project's own layer, a new one, or a path; None if it is not to be found."""
    file = source.file(study_path)
    layer = _project_layer(project, source.layer_id)
    if layer is not None:
        return layer
    if file is None:
        return None
    if not source.provider:
        return str(file) + source.options
    address = layer_source(file) if file.suffix.lower() == ".gpkg" else str(file)
    if source.provider == "delimitedtext":
        address = bytes(QUrl.fromLocalFile(str(file)).toEncoded()).decode()
    layer = QgsVectorLayer(address + source.options, file.stem, source.provider)
    if source.crs:
        layer.setCrs(crs_from(source.crs))
    return layer if layer.isValid() else None


def _project_layer(project: QgsProject | None, layer_id: str) -> Any:
    layer = project.mapLayer(layer_id) if project and layer_id else None
    return layer if layer is not None and layer.isValid() else None


def atoms_as_districts(atoms: tuple[Atom, ...], crs_wkt: str, name: str) -> QgsVectorLayer:
    """Stands in for a layer of districts that is lost. Its fields are `ATOM_FIELDS`."""
    layer = QgsVectorLayer("MultiPolygon?field=atom:string&field=population:double", name, "memory")
    layer.setCrs(crs_from(crs_wkt))
    features = [QgsFeature(layer.fields()) for _ in atoms]
    for feature, atom in zip(features, atoms):
        shape = QgsGeometry()
        shape.fromWkb(atom.wkb)
        shape.convertToMultiType()
        feature.setGeometry(shape)
        feature.setAttributes([atom.id, atom.population])
    layer.dataProvider().addFeatures(features)
    return layer
