"""Who gains and who loses. The breaks are fixed, so a colour means the same in every comparison."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial
from operator import attrgetter
from typing import Any

from ...core.arrays import Floats
from ...core.chance import are_paired, clear_change
from ...core.localities import NOTABLE_MINUTES, NOTABLE_SHARE
from ...core.measures import main_measure
from ...core.performance import CallMeasures, Performance
from ...core.study.study import Study
from ...core.text import number, tr
from ...core.zones import Zoning
from . import styles
from .atoms import atom_sheet, shade_atoms
from .sheet import Column, Sheet, measure_column

COVERAGE_STEPS = (NOTABLE_SHARE, 0.05, 0.2)
RESPONSE_STEPS_MINUTES = (NOTABLE_MINUTES, 1, 3)
# ColorBrewer's BrBG, so that a change is not taken for a level on the red and blue coverage map.
_LOSS_TO_GAIN = ("#a6611a", "#d8b365", "#f6e8c3", "#ececec", "#c7eae5", "#5ab4ac", "#018571")


def change_sheets(
    study: Study, before: Performance, after: Performance, *, suffix: str = "", visible: bool = True
) -> list[Sheet]:
    """The change in the share reached in time, and in the mean response."""
    columns = _columns(after.system.rates.sum(axis=0), before, after, attrgetter("by_atom"))
    by_share, by_time = _styles(before, after)
    name, shown = after.system.name, "change" if _is_by_share(before, after) else "response_change"
    maps = (
        ("change", tr("Change in calls in time: {name}", name=name), by_share),
        ("response_change", tr("Change in response: {name}", name=name), by_time),
    )
    return [
        atom_sheet(study, key + suffix, title, columns, style, visible=visible and key == shown)
        for key, title, style in maps
    ]


def zone_change_sheet(zoning: Zoning, before: Performance, after: Performance) -> Sheet:
    columns = _columns(zoning.summed(after)[0], before, after, lambda each: zoning.summed(each)[1])
    names = Column("zone", tr("Zone"), str, [zone.id for zone in zoning.zones])
    shade = _styles(before, after)[0 if _is_by_share(before, after) else 1]

    def style(layer: Any) -> None:
        shade(layer)
        styles.set_labels(layer, styles.area_label("zone", 8, bold=True))

    title = tr("Change by zone: {name}", name=after.system.name)
    wkbs = [zone.wkb for zone in zoning.zones]
    return Sheet("zones", title, [names, *columns], "MultiPolygon", wkbs, style)


def _is_by_share(before: Performance, after: Performance) -> bool:
    """The map in sight is of the figure by which the text says who loses."""
    return main_measure(before, after).key == "coverage"


def _styles(before: Performance, after: Performance) -> list[Callable[[Any], None]]:
    both = (style_coverage_change, _style_time)
    return [partial(_unclear, each) if are_paired(before, after) else each for each in both]


def _unclear(style: Callable[[Any], None], layer: Any) -> None:
    style(layer)
    renderer = layer.renderer().clone()
    renderer.updateRangeLabel(len(COVERAGE_STEPS), tr("No change beyond chance"))
    layer.setRenderer(renderer)


def _columns(
    rates: Floats,
    before: Performance,
    after: Performance,
    by_place: Callable[[Performance], CallMeasures],
) -> list[Column]:
    old, new = by_place(before), by_place(after)
    in_time = clear_change(before, after, lambda each: by_place(each).coverage)
    minutes = clear_change(before, after, lambda each: by_place(each).mean_response)
    return [
        measure_column("calls_per_day", 24 * rates),
        Column("coverage_before", tr("In time, before"), float, old.coverage),
        Column("coverage_after", tr("In time, after"), float, new.coverage),
        Column("coverage_change", tr("In time, change"), float, in_time),
        Column("response_before", tr("Response before (min)"), float, old.mean_response),
        Column("response_after", tr("Response after (min)"), float, new.mean_response),
        Column("response_change", tr("Change (min)"), float, minutes),
    ]


def style_coverage_change(layer: Any) -> None:
    points = [number(100 * step) for step in COVERAGE_STEPS]
    losses = [tr("Loses {points}+ points", points=text) for text in points]
    gains = [tr("Gains {points}+ points", points=text) for text in points]
    _diverge(layer, "coverage_change", COVERAGE_STEPS, _LOSS_TO_GAIN, losses, gains)


def _style_time(layer: Any) -> None:
    minutes = [number(step, 2 if step < 1 else 0) for step in RESPONSE_STEPS_MINUTES]
    gains = [tr("Over {minutes} min faster", minutes=text) for text in minutes]
    losses = [tr("Over {minutes} min slower", minutes=text) for text in minutes]
    _diverge(layer, "response_change", RESPONSE_STEPS_MINUTES, _LOSS_TO_GAIN[::-1], gains, losses)


def _diverge(
    layer: Any,
    field: str,
    steps: Sequence[float],
    colours: Sequence[str],
    falls: Sequence[str],
    rises: Sequence[str],
) -> None:
    shade_atoms(layer, field, [*(-step for step in steps[::-1]), *steps], colours, number)
    renderer = layer.renderer().clone()
    for index, label in enumerate([*falls[::-1], tr("About the same"), *rises]):
        renderer.updateRangeLabel(index, label)
    layer.setRenderer(renderer)
