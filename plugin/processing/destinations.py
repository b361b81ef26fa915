"""Checks the output files of a run."""

from __future__ import annotations

import os
from pathlib import Path

from ...core.errors import InputError
from ...core.text import tr
from ...core.writing import check_writable
from ..layer_sources import source_file
from ..output.export.folder import earlier_files, format_names
from ..output.files import check_releasable, check_takes_files
from ..output.overwriting import check_replaceable
from ..output.shown_layers import file_key
from .run import Run


def checked_destinations(run: Run) -> dict[str, str]:
    """Parameter name → path. Raises before any work is done if one may not be written."""
    algorithm = run.algorithm
    inputs = [source_file(layer.provider, layer.uri) for layer in algorithm.layers.values()]
    files = (one for one in algorithm.parameterDefinitions() if one.type() == "file")
    inputs += [run.text(f.name()) or "" for f in files if not f.metadata().get("may_be_output")]
    taken = {file_key(path) for path in inputs if os.path.isfile(path)}
    destinations, at_stake = {}, []
    for definition in algorithm.destinationParameterDefinitions():
        path = algorithm.parameterAsFileOutput(run.parameters, definition.name(), run.context)
        if not path:
            continue
        if definition.defaultFileExtension() == "gpkg" and not path.lower().endswith(".gpkg"):
            path += ".gpkg"  # without which QGIS would not open it
        path = _behind_link(path)
        if file_key(path) in taken:
            raise InputError(
                tr(
                    "“{path}” is already an input or an output of this run, and writing "
                    "to it would destroy it. Choose another file name.",
                    path=path,
                )
            )
        if definition.type() == "folderDestination":
            formats = [key for key in format_names() if run.flag(key)]
            folder, replaced = Path(path), earlier_files(Path(path), formats)
        else:
            folder, replaced = Path(path).parent, [Path(path)]
        # An export's subfolders may also hold the user's own files, which it leaves alone.
        for file in (file for file in replaced if file.parent == folder):
            check_writable(file)
            check_replaceable(
                file, by_study=algorithm.makes_study and definition.name() == "OUTPUT"
            )
        check_takes_files(folder)
        at_stake += replaced
        taken.add(file_key(path))
        destinations[definition.name()] = path
    check_releasable(at_stake)
    return destinations


def _behind_link(path: str) -> str:
    """Replacing the link itself would leave the old content in the file that others read."""
    if not (os.path.islink(path) and os.path.isfile(path)):
        return path
    real = os.path.realpath(path)
    return real if Path(real).suffix == Path(path).suffix else path
