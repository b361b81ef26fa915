"""The map of one plan, and the table that sets plans side by side."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

from qgis.core import QgsSingleSymbolRenderer

from ....core.arrays import ratio
from ....core.covering.by_unit_type import TypeFigures, by_unit_type
from ....core.covering.contest import Plan
from ....core.covering.question import Planning
from ....core.covering.result import Location
from ....core.localities import has_named_districts
from ....core.study.evaluation import as_evaluated
from ....core.study.study import Study
from ....core.text import tr
from ...maps import styles
from ...maps.atoms import atom_sheet, style_coverage
from ...maps.classes import USUAL
from ...maps.results import result_sheets
from ...maps.sheet import Column, Sheet, measure_column
from ...maps.sites import point_sheet
from ...maps.station_names import box_around, changed_sites, name_columns, name_labels
from ...maps.units import look_of, unit_places_sheet
from ..search import with_tables
from .timeline import timeline_sheets
from .wording import status_text, verdict, verdict_names

_CROSS_MM = 3.4


def plan_sheets(plan: Plan, *tables: Sheet) -> list[Sheet]:
    planning = plan.planning
    study, location, performance = planning.study, plan.location, plan.modelled or plan.simulated
    changes = any(shift.sites for shift in plan.scenario.plan)
    relocates = any(any(shift.sites.values()) for shift in plan.scenario.plan)
    if performance is None:
        usual = [unit_places_sheet(study, plan.scenario)]
    else:
        drawn = as_evaluated(plan.scenario, performance)
        usual = result_sheets(study, drawn, performance, before=planning.scenario)
    # One placement, and the way to it from today's, would only confuse a plan that relocates.
    hidden = ("sites", "units", "moves", "areas") if relocates else ("sites",)
    usual = [replace(s, visible=False) if s.name in hidden else s for s in usual]
    timeline = timeline_sheets(planning, location) if changes else []
    timeline = timeline if relocates else [replace(sheet, visible=False) for sheet in timeline]
    sheets = [
        *timeline,
        usual[0],
        _bases_sheet(
            planning, location, () if relocates else changed_sites(planning.scenario, plan.scenario)
        ),
        *_unreachable_sheets(study, location.unreachable),
        *usual[1:],
        *_paper_sheets(study, location, visible=performance is None),
    ]
    return with_tables(sheets, *tables)


def _unreachable_sheets(study: Study, atoms: Sequence[str]) -> list[Sheet]:
    """Hidden where it would darken most of the map, as one slow call type can make it."""
    is_small = 2 * len(atoms) < len(study.atoms)
    return [replace(unreachable_sheet(study, atoms), visible=is_small)] if atoms else []


def unreachable_sheet(study: Study, atoms: Sequence[str]) -> Sheet:
    missed = set(atoms)
    rows = [atom for atom in study.atoms if atom.id in missed]
    return Sheet(
        "unreachable",
        tr("Out of reach of every site"),
        [Column("atom", tr("District"), str, [atom.id for atom in rows])],
        "MultiPolygon" if study.has_map else None,
        [atom.wkb for atom in rows],
        partial(_style_unreachable, has_named_districts(study)),
    )


def plans_table(plans: Sequence[Plan]) -> Sheet:
    """The first plan is today's."""
    locations = [plan.location for plan in plans]

    def figure(key: str, method: str = "modelled") -> Column:
        return measure_column(key, [getattr(getattr(plan, method), key, None) for plan in plans])

    worse = ["; ".join(each.text for each in plan.setbacks) for plan in plans]
    title = tr("Share in time, in simulation")
    in_simulation = replace(figure("coverage", "simulated"), name="simulated_coverage", title=title)
    columns = [
        Column("plan", tr("Plan"), str, [plan.name for plan in plans]),
        Column("verdict", tr("With busy units"), str, list(map(verdict, plans)), verdict_names()),
        Column("bases", tr("Bases"), int, [len(each.bases) for each in locations]),
        Column(
            "paper_coverage", tr("Share covered on paper"), float, [x.coverage for x in locations]
        ),
        figure("coverage"),
        *([in_simulation] if plans[0].planning.simulate else []),
        figure("mean_response"),
        Column("units", tr("Units"), int, [len(each.sites) for each in locations]),
        Column("relocations", tr("Relocations"), int, [len(x.relocations) for x in locations]),
        Column("proof", tr("On paper it is"), str, [None, *map(status_text, locations[1:])]),
        Column("left_out", tr("Units left out"), str, [", ".join(x.left_out) for x in locations]),
        Column("setbacks", tr("Worse than today"), str, worse),
    ]
    return Sheet("plans", tr("Plans compared"), columns)


def unit_types_table(plans: Sequence[Plan]) -> Sheet:
    found = [(p.name, row) for p in plans for row in by_unit_type(p.location, p.modelled)]
    values = dict(zip(TypeFigures._fields, zip(*(row for _, row in found))))
    columns = [
        Column("plan", tr("Plan"), str, [name for name, _ in found]),
        Column("unit_type", tr("Unit type"), str, values["unit_type"]),
        Column("units", tr("Units"), int, values["units"]),
        Column("bases", tr("Bases"), int, values["bases"]),
        Column("paper_coverage", tr("Share covered on paper"), float, values["paper_coverage"]),
        *(measure_column(key, values[key]) for key in ("coverage", "mean_response", "workload")),
        Column("relocations", tr("Relocations"), int, values["relocations"]),
    ]
    return Sheet("plans_by_unit_type", tr("Plans by unit type"), columns)


def _bases_sheet(planning: Planning, location: Location, advised: Collection[str]) -> Sheet:
    stations, used = set(planning.request.constraints.stations or ()), set(location.bases)
    sites = [s for s in planning.study.sites_of(planning.offered) if s.id in stations | used]
    changes = [
        "unused" if site.id not in used else "kept" if site.id in stations else "new"
        for site in sites
    ]
    index = {site: at for at, site in enumerate(location.request.system.sites)}
    most = [int((location.placement == index[site.id]).sum(axis=1).max()) for site in sites]
    unused = [None if site.id in used else site.id for site in sites]
    columns = [
        Column("site", tr("Site"), str, [site.id for site in sites]),
        Column("change", tr("Change"), str, changes),
        Column("units", tr("Most units at once"), int, most),
        *name_columns(planning.study, unused, [box_around(_CROSS_MM)] * len(sites), advised),
    ]
    style = partial(_style_bases, look_of(location.system.units).column_mm)
    return point_sheet(planning.study, "bases", tr("Bases"), sites, columns, style)


def _paper_sheets(study: Study, location: Location, visible: bool) -> list[Sheet]:
    if location.covered is None:
        return []
    columns = [
        measure_column("calls_per_day", 24 * location.calls),
        Column(
            "paper_coverage",
            tr("Share covered on paper"),
            float,
            ratio(location.covered, location.calls),
        ),
    ]
    title = tr("Calls covered on paper")
    return [atom_sheet(study, "paper_coverage", title, columns, _style_paper, visible=visible)]


def _style_paper(layer: Any) -> None:
    style_coverage(USUAL, "paper_coverage", layer)


def _style_bases(size_mm: float, layer: Any) -> None:
    """Larger than a unit, so that a base shows around the unit that stands on it."""
    classes = [
        ("kept", styles.marker("#ffffff", size_mm, "square"), tr("Station kept")),
        ("new", styles.marker(styles.CATEGORIES[2], size_mm, "square"), tr("New base")),
        ("unused", styles.marker("#ffffff", _CROSS_MM, "cross2"), tr("Station not used")),
    ]
    styles.categorise(layer, "change", classes)
    styles.set_labels(layer, *name_labels(6.5, is_quiet=True))


def _style_unreachable(is_named: bool, layer: Any) -> None:
    shade = styles.fill(styles.INK, width_mm=0.5)
    shade.setOpacity(0.45)
    layer.setRenderer(QgsSingleSymbolRenderer(shade))
    styles.set_labels(layer, styles.label("atom", 7))
    layer.setLabelsEnabled(is_named)
