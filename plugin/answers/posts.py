"""A scenario's priority lists as tables, and how they are used, in a dispatcher's words."""

from __future__ import annotations

from ...core.study.scenario import Scenario
from ...core.study.study import Study
from ...core.text import number, tr
from ..maps.posts import list_title, post_lists, post_sites
from .answer import Row, Table


def posts_tables(study: Study, scenario: Scenario, most: int | None = 6) -> list[Table]:
    tables = []
    for posts in post_lists(scenario):
        sites, title = post_sites(study, scenario, posts), list_title(posts)
        rows = [Row([number(rank), site.id], places=[site]) for rank, site in enumerate(sites, 1)]
        if most is not None and len(rows) > most + 1:
            title = tr("{list}: the first {n} of {all} posts", list=title, n=most, all=len(rows))
            rows = rows[:most]
        tables.append(Table([tr("Rank"), tr("Post")], rows, title, text_columns=2))
    return tables


def dispatch_rules(scenario: Scenario) -> list[str]:
    return [f"{occasion}: {deed}" for occasion, deed in rules_by_occasion(scenario)]


def rules_by_occasion(scenario: Scenario) -> list[tuple[str, str]]:
    """What `core.simulation` plays for a priority list. The two must change together."""
    rules = scenario.move_up
    if rules is None or not post_lists(scenario):
        return []
    return [
        (
            tr("A unit comes free"),
            tr(
                "Send it to the first post on its list that no other free unit holds or is driving to."
            ),
        )
    ]
