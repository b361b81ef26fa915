"""The sentence that answers a question: what an action would do to the figures that matter."""

from __future__ import annotations

import math
from typing import NamedTuple

from ...core.measures import Measure, main_measure, minutes_text
from ...core.performance import Performance
from ...core.search.objective import Objective
from ...core.text import tr, trn
from .headlines import standard_of
from .tables import texts_apart, verdict


class _Figure(NamedTuple):
    shown: Measure
    name: str
    before: float
    after: float


def effect_sentence(
    action: str, before: Performance | None, after: Performance, aim: Objective | None = None
) -> str:
    """`action` is the subject, such as “Moving 3 units”."""
    words = {"action": action, "effect": effect(before, after, aim)}
    if after.system.move_up is not None:
        return tr("{action} {effect}, by simulation.", **words)
    return tr("{action} {effect}.", **words)


def effect(before: Performance | None, after: Performance, aim: Objective | None = None) -> str:
    """On what was aimed at, and on the figure that says most if that is another."""
    main = main_measure(before or after, after)
    old = main.of(before) if before else math.nan
    figures = [_Figure(main, figure_name(main, before or after, after), old, main.of(after))]
    if aim and (aim.key != main.key or aim.type_weights):
        name = aim_name(aim, after)
        old = aim.value(aim.cost(before)) if before else math.nan
        figures.insert(0, _Figure(aim.shown_as, name, old, aim.value(aim.cost(after))))
    first, *second = map(_clause, figures)
    if not second:
        return first
    if math.prod(verdict(each.shown, each.before, each.after) for each in figures) < 0:
        return tr("{first}, but {second}", first=first, second=second[0])
    return tr("{first}, and {second}", first=first, second=second[0])


def aim_name(aim: Objective, performance: Performance) -> str:
    name = figure_name(aim.shown_as, performance)
    return tr("{figure} (weighted by call type)", figure=name) if aim.type_weights else name


def figure_name(shown: Measure, *performances: Performance) -> str:
    """As it stands within a sentence."""
    if shown.key == "coverage":
        return tr("the share of calls reached {in_time}", in_time=in_time(*performances))
    names = {
        "mean_response": tr("the mean response time"),
        "mean_travel": tr("the mean travel time"),
        "worst_atom": tr("the mean response time in the worst-served district"),
        "workload_sd": tr("the spread of the units' workloads"),
        "outside_share": tr("the share of trips outside a unit's own area"),
        "mix": tr("the weighted mix of figures"),
        "p_wait": tr("the share of calls that wait for a unit"),
    }
    return names[shown.key]


def in_time(*performances: Performance) -> str:
    minutes = standard_of(*performances)
    return tr("within {time}", time=minutes_text(minutes)) if minutes else tr("in time")


def moving(count: int) -> str:
    return trn("Moving one unit", "Moving {count} units", count)


def _clause(figure: _Figure) -> str:
    before, after = texts_apart(figure.shown, figure.before, figure.after)
    words = {"figure": figure.name, "before": before, "after": after}
    if math.isnan(figure.before):
        return tr("would bring {figure} to {after}", **words)
    if before == after:
        return tr("would barely change {figure} ({after})", **words)
    if figure.after > figure.before:
        return tr("would raise {figure} from {before} to {after}", **words)
    return tr("would lower {figure} from {before} to {after}", **words)
