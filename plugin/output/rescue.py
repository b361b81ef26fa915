"""Keeps work that could not be saved in its study."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from ...core.errors import HypercubeError
from ...core.study.file import add_scenarios
from ...core.study.scenario import Scenario
from ...core.study.study import Study
from ...core.text import tr
from .folders import new_folder
from .overwriting import unused_name
from .study_file import write_study


def rescue(path: Path, study: Study, plans: Sequence[Scenario] = ()) -> str:
    """Writes a copy beside the study, or else in the QGIS profile. Returns what to say of it."""
    problem = ""
    for copy in (unused_name(path, "unsaved"), new_folder("unsaved") / path.name):
        try:
            write_study(copy, study, copy_of=path)
            if plans:
                add_scenarios(copy, plans)
        except HypercubeError as error:
            problem = str(error)
        else:
            return tr("What could not be saved is in a copy of the study, “{path}”.", path=copy)
    return problem
