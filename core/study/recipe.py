"""Where a study's inputs came from. With its settings, that is all that an update needs."""

from __future__ import annotations

import os
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path

from ..stored import stored


@stored("source")
@dataclass(frozen=True)
class Source:
    """Never the address of a database, which may hold a password."""

    path: str = ""  # from the study's folder; empty for a layer that is no file
    options: str = ""  # what follows the path in the layer's source, such as its table
    provider: str = ""  # empty if the file was given by its path, and not as a layer
    crs: str = ""  # a layer's, which the user may have set
    layer_id: str = ""  # in the project

    def file(self, study_path: str | Path) -> Path | None:
        """None unless it is there."""
        file = Path(os.path.normpath(_folder(study_path) / self.path))
        return file if self.path and file.is_file() else None

    def at(self, file: str | Path, study_path: str | Path) -> Source:
        try:
            path = os.path.relpath(file, _folder(study_path))
        except ValueError:  # on another of Windows' drives
            path = os.path.abspath(file)
        return replace(self, path=Path(path).as_posix())

    def moved(self, old_study: str | Path, new_study: str | Path) -> Source:
        return self.at(_folder(old_study) / self.path, new_study) if self.path else self


@stored("recipe")
@dataclass(frozen=True)
class Recipe:
    sources: Mapping[str, Source] = field(default_factory=dict)  # by parameter
    stands: tuple[
        tuple[str, str], ...
    ] = ()  # (site id, unit type), as the stations' layer had them


def _folder(study_path: str | Path) -> Path:
    return Path(os.path.abspath(study_path)).parent
