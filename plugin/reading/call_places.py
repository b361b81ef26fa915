"""Places the rows of a call log in the districts, and says why when that fails."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ...core.arrays import Bools, Floats
from ...core.demand.areas import Area
from ...core.demand.placing import Placed, Placement, place_rows
from ...core.demand.written_positions import Box, is_within, lacks_marks, read_positions
from ...core.errors import InputError
from ...core.notes import Rank
from ...core.parsing.cells import cell_text, parse_categories
from ...core.study.notes import Topic, rank_by_share
from ...core.text import tr, trn
from ..findings import Findings
from .coordinates import districts_box, project_positions
from .layer import LayerInput
from .records import Records

_SIGNS = ((-1, 1), (1, -1), (-1, -1))
_SUSPECT_SHARE = 0.2


def place_records(
    layer: LayerInput,
    records: Records,
    fields: Mapping[str, str],
    districts: Sequence[Area],
    crs: QgsCoordinateReferenceSystem,
    outside_metres: float,
    findings: Findings,
) -> Placement:
    """`layer` has the CRS of the coordinates."""
    transform, shapes = layer.transform_to(crs), [district.shape for district in districts]
    box = districts_box(transform, shapes)
    x, y, names = (
        records.columns[fields[key]] if key in fields else None
        for key in ("X_FIELD", "Y_FIELD", "CALL_DISTRICT_FIELD")
    )
    xy = records.xy
    is_given = ~np.isnan(xy).any(1)
    if x is not None:
        written = read_positions(x, None if y is x else y, box)
        xy, is_given = written.xy, _has_digits(x)
        findings.warnings += _mended_warnings(written.is_mended & records.is_wanted)
    positions = project_positions(xy, transform, shapes)
    categories = None if names is None else parse_categories(names)
    placement = place_rows(districts, positions, categories, outside_metres)
    placement.how[records.has_extra_cells] = Placed.EXTRA_CELLS
    placement.district[records.has_extra_cells] = -1
    if not np.any(placement.district[records.is_wanted] >= 0):
        how = int(np.bincount(placement.how[records.is_wanted]).argmax())
        row = int(np.argmax(records.is_wanted & (placement.how == how)))
        name = "" if names is None else cell_text(names[row])
        raise _nothing_placed(layer, Placed(how), xy[row], box, name)
    is_unused = records.is_wanted & is_given & (placement.how >= Placed.BY_NAME)
    is_unused &= ~positions.is_zero & ~records.has_extra_cells
    findings.warnings += _unused_warnings(
        layer, xy, box, is_unused, placement, int(records.is_wanted.sum())
    )
    return placement


def _has_digits(cells: np.ndarray) -> Bools:
    characters = np.ascontiguousarray(cells).view(np.uint8).reshape(len(cells), -1)
    return ((characters > ord("0")) & (characters <= ord("9"))).any(1)


def _mended_warnings(is_mended: Bools) -> list[str]:
    text = trn(
        "The coordinates of {count} row had lost their decimal mark, which was put back where "
        "they fall in the districts.",
        "The coordinates of {count} rows had lost their decimal mark, which was put back where "
        "they fall in the districts.",
        int(is_mended.sum()),
    )
    return [Topic.CALLS.note(text, rank=Rank.ASIDE)] if is_mended.any() else []


def _unused_warnings(
    layer: LayerInput, xy: Floats, box: Box, is_unused: Bools, placement: Placement, wanted: int
) -> list[str]:
    """Else the names of districts would hide that the coordinates were misread."""
    rows = np.flatnonzero(is_unused)
    rows = rows[lacks_marks(xy[rows], box)]
    by_name = np.flatnonzero(is_unused & (placement.how == Placed.BY_NAME))
    if len(by_name) > max(len(rows), _SUSPECT_SHARE * np.count_nonzero(placement.district >= 0)):
        rows = by_name
    if not len(rows):
        return []
    text = trn(
        "The coordinates of {count} row of the log could not be used.",
        "The coordinates of {count} rows of the log could not be used.",
        len(rows),
    )
    # The study keeps its warnings, so this one quotes no place.
    remedy = _known_fault(xy[rows[0]], box) or tr(
        "They were read as {crs}, and are far from the districts. Check their CRS.",
        crs=_crs_name(layer),
    )
    return [Topic.CALLS.note(text, remedy, rank_by_share(len(rows) / wanted))]


def _nothing_placed(layer: LayerInput, how: Placed, xy: Floats, box: Box, name: str) -> InputError:
    if how == Placed.EXTRA_CELLS:
        remedy = tr("Its rows have more cells than its header. Save it with semicolons or as xlsx.")
    elif how == Placed.UNKNOWN_DISTRICT:
        remedy = tr(
            "No district has a name such as “{name}”. Check the name fields of both layers.",
            name=name,
        )
    else:
        remedy = _known_fault(xy, box) or tr(
            "Its coordinates, such as {x} {y}, were read as {crs}. Check the CRS of the calls and "
            "of the districts, and that both are of the same region.",
            x=f"{xy[0]:.2f}",
            y=f"{xy[1]:.2f}",
            crs=_crs_name(layer),
        )
    return InputError(
        tr("No call of “{layer}” lies in the districts. {remedy}", layer=layer.name, remedy=remedy)
    )


def _known_fault(xy: Floats, box: Box) -> str | None:
    if np.isnan(xy).any() or not xy.any():
        return tr("Its coordinates are empty, zero or not numbers. Check the fields chosen.")
    if lacks_marks(xy[None], box).any():
        return tr(
            "The coordinates have lost their decimal mark, as when a spreadsheet turns -34.88444 "
            "into -3.488.444, and it cannot be put back for certain. Use the file as it was first "
            "exported."
        )
    if is_within(xy * _SIGNS, box).any():
        return tr("The coordinates lack their minus signs. Those south and west are negative.")
    return None


def _crs_name(layer: LayerInput) -> str:
    return layer.crs.authid() or layer.crs.description()
