"""Writes a study as a GeoPackage, with layers that show it in QGIS."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from ...core.study.file import create_study
from ...core.study.study import Study
from ..maps.sheet import Sheet
from ..maps.study_sheets import study_sheets
from .geopackage import write_geopackage
from .overwriting import check_replaceable


def write_study(
    path: str | Path,
    study: Study,
    findings: Sequence[Sheet] = (),
    *,
    copy_of: Path | None = None,
) -> list[Sheet]:
    """Returns the layers that the file shows in QGIS. The models never read those back.

    A `copy_of` a file holds work that the file lacks, and is as private as it.
    """
    check_replaceable(path, by_study=True)
    sheets = [*findings, *study_sheets(study)]
    write_geopackage(
        path,
        sheets,
        study.crs_wkt,
        extend=lambda draft: create_study(draft, study),
        holds_work=copy_of is not None,
        as_private_as=copy_of,
    )
    return sheets
