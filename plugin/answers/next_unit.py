"""Where a further unit helps most."""

from __future__ import annotations

import numpy as np

from ...core.dispatch.edits import has_fixed_lists
from ...core.dispatch.right_type import right_types
from ...core.planning.question import Question
from ...core.search.guards import setbacks
from ...core.search.next_unit import NextUnit, SiteGains
from ...core.text import number, tr
from ..maps.gains import gain_column, next_unit_sheets
from ..maps.sheet import Column, Sheet
from . import search as words
from .answer import Answer, Chart, Series
from .guards import setback_sentence
from .ranges import gain_sentences

_BARS = 8


def next_unit_answer(question: Question, found: NextUnit) -> Answer:
    study, table = question.study, _table(found)
    sheets = next_unit_sheets(question, found)
    return Answer(
        title=tr("{study}: a further unit", study=study.name),
        sentences=[
            *([found.shortage.note] if found.shortage else []),
            *(" ".join(_sentences(question, found, option)) for option in found.by_type),
        ],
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


def _name(option: SiteGains) -> str:
    unit = option.best.system.units[-1]
    return tr("{unit} at {site}", unit=unit.id, site=unit.site)


def _sentences(question: Question, found: NextUnit, option: SiteGains) -> list[str]:
    worse = setbacks(found.before, option.best)
    return [
        _sentence(found, option),
        *([setback_sentence(worse)] if worse else []),
        *gain_sentences(question.study, found.before, option.best, found.objective.key),
        *(
            words.right_type_sentences(found.before, option.best)
            if _is_right(found, option)
            else []
        ),
    ]


def _is_right(found: NextUnit, option: SiteGains) -> bool:
    """Whether it is the type that some calls should get, and do not always."""
    return any(option.unit_type in (types or ()) for types in right_types(found.before.system))


def _sentence(found: NextUnit, option: SiteGains) -> str:
    objective = found.objective
    before, after = objective.cost(found.before), objective.cost(option.best)
    values = {
        "type": option.unit_type or tr("unit"),
        "site": option.best.system.units[-1].site,
        "change": words.change_sentence(objective, before, after),
    }
    if after >= before:
        return tr("A further {type} does not help, even at {site}. {change}", **values)
    return tr("A further {type} helps most at {site}. {change}", **values)


def _warnings(question: Question, found: NextUnit) -> list[str]:
    warnings = words.nearest_first_warnings(has_fixed_lists(question.system))
    estimated = sum((~np.isnan(o.gains) & ~o.solved).sum() for o in found.by_type)
    if estimated:
        warnings.append(
            tr(
                "{count} of the gains are estimated from the sites that were solved. Allow more "
                "time to solve them all.",
                count=number(estimated),
            )
        )
    return [*question.warnings, *warnings, *found.before.notes]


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
    best = np.argsort(-option.gains, kind="stable")[: min(_BARS, np.isfinite(option.gains).sum())]
    names = [option.best.system.sites[at] for at in best]
    title = tr("Gain of a further {type}", type=option.unit_type or tr("unit"))
    series = [Series(title, names, option.gains[best], "bars")]
    return words.difference_chart(found.objective, title, series)
