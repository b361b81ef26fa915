"""Where a further unit helps most."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...core.dispatch.edits import has_fixed_lists
from ...core.notes import aside
from ...core.planning.question import Question
from ...core.search.guards import setbacks
from ...core.search.next_unit import NextUnit, SiteGains
from ...core.text import tr, trn
from ..maps.gains import gain_column, next_unit_sheets
from ..maps.sheet import Column, Sheet
from . import search as words
from .answer import Answer, Chart, Row, Series, Table
from .effects import effect
from .guards import setback_sentence
from .ranges import range_notes
from .tables import before_after, row_title, site_places

_BARS, _SITES_LISTED = 8, 3


def next_unit_answer(question: Question, found: NextUnit) -> Answer:
    study, table = question.study, _table(found)
    sheets = next_unit_sheets(question, found)
    first, *others = found.by_type
    leading = [
        *words.shortage_sentences(found.shortage),
        _finding(found, first),
        *words.closing_sentences(study, found.before, first.best, _worse(found, first)),
    ]
    details = [
        *(f"{_finding(found, other)} {_worse(found, other)}".strip() for other in others),
        *words.change_details(study, found.before, first.best),
        tr("The new unit is on duty at all hours, and the others stay where they are."),
    ]
    return Answer(
        title=tr("{study}: where one more unit helps most", study=study.name),
        **words.in_order(leading, details),
        tables=[before_after(found.before, first.best), _best_sites(question, found)],
        warnings=_warnings(question, found),
        sheets=words.with_tables(sheets, table),
        crs_wkt=study.crs_wkt,
        charts=[_chart(found, option) for option in found.by_type],
        proposals=[question.plan(option.best.system, _name(option)) for option in found.by_type],
        summary={
            "objective": found.objective.key,
            "before": found.before.to_dict(),
            "best_sites": table.records(),
            "units_short": found.shortage and found.shortage.units,
        },
    )


def _one_more(option: SiteGains) -> str:
    if not option.unit_type:
        return tr("One more unit")
    return tr("One more {type} unit", type=option.unit_type)


def _name(option: SiteGains) -> str:
    return tr("{units} at {site}", units=_one_more(option), site=option.best.system.units[-1].site)


def _finding(found: NextUnit, option: SiteGains) -> str:
    objective = found.objective
    values = {
        "unit": _one_more(option),
        "site": option.best.system.units[-1].site,
        "effect": effect(found.before, option.best, objective),
    }
    if objective.cost(option.best) >= objective.cost(found.before):
        return tr("{unit} would not help: even at {site}, it {effect}.", **values)
    return tr("{unit} helps most at {site}, where it {effect}.", **values)


def _worse(found: NextUnit, option: SiteGains) -> str:
    return setback_sentence(setbacks(found.before, option.best))


def _best_sites(question: Question, found: NextUnit) -> Table:
    """Those of the most helpful type, and the best for each other type."""
    objective, has_types = found.objective, len(found.by_type) > 1
    rows: list[Row] = []
    for option in found.by_type:
        costs = objective.cost(found.before) - option.gains
        costs[option.ranked[0]] = objective.cost(option.best)
        for at in option.ranked[: 1 if rows else _SITES_LISTED]:
            site = option.best.system.sites[at]
            cells = [*[option.unit_type] * has_types, site, objective.text(costs[at])]
            rows.append(Row(cells, places=site_places(question.study, question.offered, site)))
    figure = row_title(objective.shown_as, found.before)
    headings = [*[tr("Type")] * has_types, tr("Site"), figure]
    return Table(headings, rows, tr("The best sites"), 1 + has_types)


def _warnings(question: Question, found: NextUnit) -> list[str]:
    estimated = sum(int((~np.isnan(o.gains) & ~o.solved).sum()) for o in found.by_type)
    fact = trn(
        "For want of time, the gain at one of the less promising sites is only estimated.",
        "For want of time, the gains at {count} of the less promising sites are only estimated.",
        estimated,
    )
    return [
        *range_notes(question.study, question.scenario),
        *question.warnings,
        *words.nearest_first_warnings(has_fixed_lists(question.system)),
        *words.full_coverage_notes(found.objective, found.before),
        *([aside(fact, tr("Allow more time to work them all out."))] if estimated else []),
        *found.before.notes,
    ]


def _table(found: NextUnit) -> Sheet:
    objective, options = found.objective, found.by_type
    costs = np.array([objective.cost(option.best) for option in options])
    columns = [
        Column("unit_type", tr("Unit type"), str, [option.unit_type for option in options]),
        Column("site", tr("Site"), str, [option.best.system.units[-1].site for option in options]),
        words.value_column(objective, costs),
        gain_column(objective, "gain", tr("Gain"), objective.cost(found.before) - costs),
    ]
    rows = [option.best for option in options]
    return words.figures_table("best_sites", tr("Best site by unit type"), columns, rows)


def _chart(found: NextUnit, option: SiteGains) -> Chart:
    best = option.ranked[:_BARS]
    names = [option.best.system.sites[at] for at in best]
    title = tr("{unit}, gain at each site", unit=_one_more(option))
    series = [Series(title, names, option.gains[best], "bars")]
    chart = words.difference_chart(found.objective, title, series)
    return replace(chart, is_detail=option is not found.by_type[0])
