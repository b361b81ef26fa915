"""An image for each map among some sheets."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from qgis.PyQt import sip

from ...layers import open_layer
from ...layout.picture import save_map_picture
from ...main_thread import Steps
from ...maps.posts import POSTS
from ...maps.sheet import Sheet
from ...maps.tiles import BORDERS, FINE_COVERAGE


def draw_maps(
    folder: Path, package: Path, sheets: Sequence[Sheet], backdrop: Sequence[Sheet], title: str
) -> Steps:
    """Each layer of areas under the points and lines; `package` holds all these layers."""
    drawn = [sheet for sheet in sheets if sheet.geometry_type and any(sheet.wkbs)]
    if any(sheet.name == POSTS for sheet in drawn):  # which would cover the units
        drawn = [sheet for sheet in drawn if sheet.name != "units"]
    areas = [sheet for sheet in drawn if sheet.geometry_type == "MultiPolygon"]
    marks = [sheet for sheet in drawn if sheet not in areas]
    borders = [sheet for sheet in areas if sheet.name == BORDERS]
    stacks = [
        [*marks, *(borders if area.name == FINE_COVERAGE else ()), area]
        for area in areas
        if area not in borders
    ] or [marks] * bool(marks)
    layers = {s.name: open_layer(package, s.name, s.title) for s in (*drawn, *backdrop)}
    try:
        for at, (*upper, ground) in enumerate(stacks):
            yield at / len(stacks)
            save_map_picture(
                folder / f"{ground.name}.png",
                [layers[sheet.name] for sheet in (*upper, ground, *backdrop)],
                f"{title} · {ground.title}",
                legend_layers=[layers[sheet.name] for sheet in (ground, *upper)],
            )
    finally:
        for layer in layers.values():
            sip.delete(layer)
