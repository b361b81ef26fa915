"""The small tables that answers share: before and after, and the moves."""

from __future__ import annotations

import math
from collections.abc import Sequence

from ...core.naming import unit_names
from ...core.performance import Performance
from ...core.study.scenario import Scenario
from ...core.study.study import Study
from ...core.text import tr
from .answer import Row, Table
from .headlines import headlines


def before_after(before: Performance, after: Performance, names: Sequence[str] = ()) -> Table:
    """`names` head the two columns."""
    rows = []
    for old, new in zip(headlines(before), headlines(after)):
        if not math.isnan(new.value):
            is_changed = abs(new.change_from(old)) > 0
            verdict = (1 if new.is_better_than(old) else -1) if is_changed else 0
            rows.append(Row((new.title, old.text, new.text), verdict))
    return Table(("", *(names or (tr("Before"), tr("After")))), rows)


def moves_table(study: Study, before: Scenario, after: Scenario) -> Table:
    """Also the units that are added or withdrawn."""
    sites = {site.id: site for each in (before, after) for site in study.sites_of(each)}
    old, new = ({unit.id: unit.site for unit in each.units} for each in (before, after))
    names = unit_names(after.units) | unit_names(before.units)
    rows = [
        Row(
            (names[unit], old.get(unit) or tr("(added)"), new.get(unit) or tr("(withdrawn)")),
            places=tuple(sites[at] for at in (old.get(unit), new.get(unit)) if at),
        )
        for unit in {**old, **new}
        if old.get(unit) != new.get(unit)
    ]
    return Table((tr("Unit"), tr("From"), tr("To")), rows, text_columns=3)
