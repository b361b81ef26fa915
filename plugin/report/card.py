"""The card for the dispatch room: a scenario's lists of posts and their rules, on one page."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from datetime import date
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import QgsPrintLayout, QgsRectangle

from ...core.naming import letters, short_site_names
from ...core.places import Site
from ...core.progress import Progress
from ...core.study.scenario import Scenario
from ...core.study.study import Study
from ...core.text import date_text, tr, trn
from ..answers.posts import rules_by_occasion
from ..layers import open_layer
from ..layout.card_page import CardPage, Ranking
from ..layout.map_view import add_map, map_scale
from ..layout.pdf import print_pages
from ..main_thread import Steps, run_on_main_thread
from ..maps import styles
from ..maps.backdrop import plain_atoms_sheet, roads_sheets
from ..maps.posts import (
    POST_MM,
    list_title,
    number_posts,
    post_lists,
    post_offsets,
    post_sites,
    post_symbol,
)
from ..maps.sheet import Column, Sheet
from ..maps.sites import point_sheet
from ..maps.units import offset_columns
from ..output.drafts import draft_folder
from ..output.files import replacing
from ..output.geopackage import draft_geopackage
from . import marks
from .publishing import own_project

Marks = Sequence[tuple[str, Site]]  # of one map: what is written at each site
_CROWDED_MM2, _SMALL_POST_MM = 120, 3.8  # of a map's square for each post, and a disc there


def write_card(study: Study, scenario: Scenario, pdf: Path, progress: Progress) -> None:
    """From any thread, for a scenario with `post_lists`."""
    with replacing(pdf) as draft:
        print_card(study, scenario, draft, progress)


def print_card(study: Study, scenario: Scenario, draft: Path, progress: Progress) -> None:
    """As `write_card`, for a caller who puts the file in its place."""
    progress.update(0, tr("Printing the card"))
    with draft_folder(draft.parent) as folder:
        ground = _ground(study) if study.has_map else []
        if ground:
            draft_geopackage(folder / "ground.gpkg", ground, study.crs_wkt)
        run_on_main_thread(_print(study, scenario, ground, folder, draft), progress)


def _print(
    study: Study, scenario: Scenario, ground: Sequence[Sheet], folder: Path, pdf: Path
) -> Steps:
    lists = post_lists(scenario)
    sites = [post_sites(study, scenario, each) for each in lists]
    distinct = sorted({site for own in sites for site in own}, key=_north_to_south)
    keys = {site: letters(at) for at, site in enumerate(distinct)}
    rankings = [
        Ranking(list_title(each), _names(study, own), [keys[site] for site in own])
        for each, own in zip(lists, sites)
    ]
    with own_project() as project:
        layout, title = QgsPrintLayout(project), tr("Where free units wait")
        layout.setName(title)
        project.layoutManager().addLayout(layout)
        layout.undoStack().blockCommands(True)
        subject = tr("{study}: {scenario}", study=study.name, scenario=scenario.name)
        page = CardPage(layout, title, subject, _footer(scenario))
        page.add_rules(rules_by_occasion(scenario))
        page.add_rankings(rankings, has_map=bool(ground))
        yield 0.3
        maps: list[Marks] = [[(str(at), s) for at, s in enumerate(own, 1)] for own in sites]
        if len(page.frames) < len(lists):
            maps = [[(key, site) for site, key in keys.items()]]
        if ground:
            under = [open_layer(folder / "ground.gpkg", s.name, s.title) for s in ground]
            framed = list(zip(page.frames, maps))
            _add_maps(study, layout, framed, project.addMapLayers(under), folder)
        yield 0.5
        yield from print_pages(layout, pdf)


def _footer(scenario: Scenario) -> str:
    return trn(
        "Printed on {day}, for a fleet of {count} unit. Make a new card when the fleet changes.",
        "Printed on {day}, for a fleet of {count} units. Make a new card when the fleet changes.",
        len(scenario.units),
        day=date_text(date.today()),
    )


def _north_to_south(site: Site) -> tuple[float, str]:
    return -(site.y or 0), site.id


def _names(study: Study, sites: Sequence[Site]) -> list[tuple[str, str]]:
    """A post that stands again says how many units it then holds."""
    short, seen = short_site_names([s.id for s in study.sites if s.is_station]), Counter[str]()
    names = []
    for site in sites:
        seen[site.id] += 1
        times = f" ×{seen[site.id]}" * (seen[site.id] > 1)
        names.append((site.id + times, _up_to(site.id, short.get(site.id, site.id)) + times))
    return names


def _up_to(name: str, short: str) -> str:
    """“Fire Station #7 - Headquarters” keeps its beginning, as the names around it do."""
    return name[: name.find(short) + len(short)]


def _ground(study: Study) -> list[Sheet]:
    land, roads = replace(plain_atoms_sheet(study), style=_style_land), roads_sheets(study)
    return [land, marks.veil(study), *roads] if roads else [land]


def _add_maps(
    study: Study, layout: Any, maps: Sequence[tuple[Any, Marks]], under: Sequence[Any], folder: Path
) -> None:
    extent = QgsRectangle(*marks.region(study))
    for site in (site for _, marked in maps for _, site in marked if site.x is not None):
        extent.combineExtentWith(site.x, site.y)
    for at, (frame, marked) in enumerate(maps):
        path = folder / f"posts{at}.gpkg"
        placed = [(text, site) for text, site in marked if site.x is not None]
        is_crowded = min(frame.width(), frame.height()) ** 2 < _CROWDED_MM2 * len(placed)
        size_mm = _SMALL_POST_MM if is_crowded else POST_MM
        sheet = _marks_sheet(study, placed, map_scale(extent, frame), size_mm)
        draft_geopackage(path, [sheet], study.crs_wkt)
        posts = layout.project().addMapLayer(open_layer(path, sheet.name, sheet.title))
        add_map(layout, [posts, *under], posts.crs(), extent, frame)


def _marks_sheet(study: Study, marked: Marks, metres_per_mm: float, size_mm: float) -> Sheet:
    sites = [site for _, site in marked]
    spots = tuple(((s.x or 0) / metres_per_mm, -(s.y or 0) / metres_per_mm) for s in sites)
    columns = [
        Column("mark", tr("Label"), str, [text for text, _ in marked]),
        *offset_columns(post_offsets(spots, size_mm)),
    ]
    return point_sheet(study, "posts", tr("Post"), sites, columns, partial(_style_marks, size_mm))


def _style_marks(size_mm: float, layer: Any) -> None:
    layer.renderer().setSymbol(post_symbol(size_mm))
    number_posts(layer, "mark", size_mm)


def _style_land(layer: Any) -> None:
    symbol = styles.plain_fill("#e6e9ec")
    symbol.setOpacity(0.6)
    layer.renderer().setSymbol(symbol)
