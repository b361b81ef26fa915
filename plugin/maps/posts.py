"""The posts of a scenario's priority lists, each with its rank."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from typing import Any

from qgis.core import QgsCategorizedSymbolRenderer, QgsRendererCategory
from qgis.PyQt.QtGui import QColor

from ...core.move_up import PRIORITY_LIST, PostList
from ...core.places import Site
from ...core.study.scenario import Scenario
from ...core.study.study import Study
from ...core.text import tr
from ...core.week.period import HOURS_PER_WEEK, brief_hours
from . import styles
from .sheet import Column, Sheet
from .sites import point_sheet, sites_sheet
from .spreading import Room, Spot, offsets_mm
from .units import offset_columns, spots_of, spread_label, spread_marker

POSTS = "posts"
POST_MM = 5.0


def post_lists(scenario: Scenario) -> list[PostList]:
    """Those that the scenario follows."""
    rules = scenario.move_up
    if rules is None or rules.policy != PRIORITY_LIST:
        return []
    return [each for each in rules.lists if each.posts]


def list_title(posts: PostList) -> str:
    """Such as “ALS, Day (07:00–19:00)”."""
    hours = "" if len(posts.hours) == HOURS_PER_WEEK else brief_hours(posts.hours)
    when = f"{posts.name} ({hours})" if posts.name and hours else hours
    return ", ".join(filter(None, [*posts.unit_types, when])) or tr("All units, at all hours")


def post_sites(study: Study, scenario: Scenario, posts: PostList) -> list[Site]:
    known = {site.id: site for site in study.sites_of(scenario)}
    return [known.get(post, Site(post)) for post in posts.posts]


def with_posts(study: Study, scenario: Scenario, sheets: Sequence[Sheet]) -> list[Sheet]:
    """Any posts take the place of the units, which they would cover, and the sites get names."""
    if not post_lists(scenario):
        return list(sheets)

    def beside(sheet: Sheet) -> Sheet:
        if sheet.name == "sites":
            return sites_sheet(study, study.sites_of(scenario), marker_mm=POST_MM)
        return replace(sheet, visible=False) if sheet.name == "units" else sheet

    return [_posts_sheet(study, scenario), *map(beside, sheets)]


def _posts_sheet(study: Study, scenario: Scenario) -> Sheet:
    """A row for each post of each list. The map shows the first list until another is ticked."""
    lists = post_lists(scenario)
    sites = [post_sites(study, scenario, each) for each in lists]
    rows = [(at, rank) for at, own in enumerate(sites) for rank in range(1, len(own) + 1)]
    places = [site for own in sites for site in own]
    titles = tuple(map(list_title, lists))
    offsets = [offset for own in sites for offset in post_offsets(spots_of(study, own))]
    columns = [
        Column("rank", tr("Rank"), int, [rank for _, rank in rows]),
        Column("site", tr("Post"), str, [site.id for site in places]),
        Column(
            "unit_type", tr("Unit type"), str, [", ".join(lists[at].unit_types) for at, _ in rows]
        ),
        Column("hours", tr("Hours"), str, [brief_hours(lists[at].hours) for at, _ in rows]),
        Column("list", tr("List"), int, [at + 1 for at, _ in rows], dict(enumerate(titles, 1))),
        *offset_columns(offsets),
    ]
    style = partial(_style_lists, titles)
    return point_sheet(study, POSTS, tr("Posts, by rank"), places, columns, style)


def post_offsets(
    spots: tuple[Spot, ...], size_mm: float = POST_MM
) -> Sequence[tuple[float, float]]:
    return offsets_mm(spots, Room(size_mm, size_mm))


def post_symbol(size_mm: float = POST_MM) -> Any:
    """For a layer with `offset_columns`."""
    symbol = spread_marker(styles.ACCENT, size_mm)
    symbol.symbolLayer(1).setStrokeColor(QColor("#ffffff"))
    return symbol


def number_posts(layer: Any, field: str, size_mm: float = POST_MM) -> None:
    layer.renderer().setUsingSymbolLevels(True)
    text = styles.label(field, 1.45 * size_mm, colour="#ffffff", bold=True, halo=False)
    text.displayAll = True
    styles.set_labels(layer, spread_label(text, "0"))


def _style_lists(titles: Sequence[str], layer: Any) -> None:
    categories = [
        QgsRendererCategory(at, post_symbol(), title, at == 1) for at, title in enumerate(titles, 1)
    ]
    layer.setRenderer(QgsCategorizedSymbolRenderer("list", categories))
    number_posts(layer, "rank")
