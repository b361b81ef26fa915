"""Checks the output files of a run."""

from __future__ import annotations

from pathlib import Path

from ...core.errors import InputError
from ...core.text import tr
from ..files import check_writable
from ..overwriting import check_replaceable
from .call import Call


def checked_destinations(call: Call) -> dict[str, str]:
    """Parameter name → path. Raises before any work is done if one may not be written."""
    algorithm = call.algorithm
    inputs = [layer.uri.split("|")[0] for layer in algorithm.layers.values()]
    files = (one for one in algorithm.parameterDefinitions() if one.type() == "file")
    inputs += [call.text(one.name()) or "" for one in files]
    taken = {Path(path).resolve() for path in inputs if path and len(path) < 1000}
    destinations = {}
    for definition in algorithm.destinationParameterDefinitions():
        path = algorithm.parameterAsFileOutput(call.parameters, definition.name(), call.context)
        if not path:
            continue
        if definition.defaultFileExtension() == "gpkg" and not path.lower().endswith(".gpkg"):
            path += ".gpkg"  # without which QGIS would not open it
        if Path(path).resolve() in taken:
            raise InputError(
                tr(
                    "“{path}” is already an input or an output of this run, and writing "
                    "to it would destroy it. Choose another file name.",
                    path=path,
                )
            )
        if definition.type() != "folderDestination":
            check_writable(path)
            check_replaceable(
                path, by_study=algorithm.makes_study and definition.name() == "OUTPUT"
            )
        taken.add(Path(path).resolve())
        destinations[definition.name()] = path
    return destinations
