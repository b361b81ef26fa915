"""The size of fleet that meets a target, in words, a curve and a map."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsSingleSymbolRenderer
from qgis.PyQt.QtCore import Qt

from ...core.arrays import plain, weighted_mean
from ...core.dispatch.edits import has_fixed_lists
from ...core.measures import measure
from ...core.planning.fleet import fleet_text, type_counts
from ...core.planning.question import Question
from ...core.search.fleet_size import FleetSize
from ...core.search.guards import RIGHT_TYPE, floor_figures, total_excess
from ...core.search.per_head import PerHead
from ...core.search.target import Target
from ...core.system import System
from ...core.text import listing, number, percent, tr
from ..maps import styles
from ..maps.results import result_sheets
from ..maps.sheet import Column, Sheet, flag_column
from . import search as words
from .answer import Answer, Chart, Series
from .guards import missed_floor_sentences, setback_sentence, worst_district_sentences


def fleet_size_answer(
    question: Question, target: Target, found: FleetSize, per_head: PerHead | None
) -> Answer:
    study, shown = question.study, found.smallest or found.curve[-1]
    fleets = [shown, *(fleet for fleet in found.curve if fleet is not shown)]
    plans = [question.plan(fleet.system, _fleet_text(fleet.system)) for fleet in fleets]
    table, beyond = _curve_table(found), _out_of_reach(question, target, found)
    sheets = result_sheets(study, plans[0], shown, before=question.scenario)
    under_arrows = next(at for at, sheet in enumerate(sheets) if sheet.name == "areas")
    sheets[under_arrows:under_arrows] = [beyond] if beyond.rows() else []
    return Answer(
        title=tr("{study}: {scenario}", study=study.name, scenario=plans[0].name),
        sentences=[
            *_leading_sentences(question, found),
            *_verdict(question.system, target, found, beyond),
            *_floor_sentences(question, found),
            *_today(question.system, found),
            *_per_head_sentences(per_head, found),
        ],
        warnings=[
            *question.warnings,
            *words.nearest_first_warnings(has_fixed_lists(question.system)),
            *shown.notes,
        ],
        sheets=words.with_tables(sheets, table),
        crs_wkt=study.crs_wkt,
        charts=[_chart(target, found, per_head, [fleets.index(fleet) for fleet in found.curve])],
        proposals=plans,
        summary=plain(
            {
                "target": target.share,
                "today": words.figures(found.today),
                "reachable": found.reachable,
                "ceiling": _overall_ceiling(question.system, found),
                "units": found.units,
                "cost": found.smallest and found.cost_of(found.smallest),
                "figures": found.smallest and words.figures(found.smallest),
                "simulated": found.simulated and words.figures(found.simulated),
                "worse": [setback.to_dict() for setback in found.setbacks],
                "units_short": found.shortage and found.shortage.units,
                "floors": floor_figures(shown, question.constraints, found.unfloored),
                "units_without_floors": found.unfloored
                and type_counts(found.unfloored.system.units),
                "sites": found.smallest and {u.id: u.site for u in found.smallest.system.units},
                "coverage": found.smallest and found.smallest.coverage,
                "out_of_reach": [row[0] for row in beyond.rows()],
                "curve": table.records(),
                "per_head": {
                    "population": (per_head and per_head.population) or None,
                    "units": per_head.units if per_head else {},
                    "coverage": found.by_rule and found.by_rule.coverage,
                },
            }
        ),
    )


def _fleet_text(system: System) -> str:
    return fleet_text(type_counts(system.units))


def _cost_text(cost: float) -> str:
    return number(cost, 0 if cost >= 100 or cost == round(cost) else 1)


def _leading_sentences(question: Question, found: FleetSize) -> list[str]:
    if found.smallest is None:
        return []
    worse = [setback_sentence(found.setbacks)] if found.setbacks else []
    return [*worse, *missed_floor_sentences(found.smallest, question.constraints)]


def _floor_sentences(question: Question, found: FleetSize) -> list[str]:
    smallest, unfloored, constraints = found.smallest, found.unfloored, question.constraints
    sentences = []
    if smallest is None:
        sentences += missed_floor_sentences(found.curve[-1], constraints) if found.reachable else []
    elif found.today:
        sentences += words.right_type_sentences(found.today, smallest)
        if any(limit.measure.key in RIGHT_TYPE for limit in found.kept):
            sentences.append(
                tr(
                    "The right type of unit must come as often and as soon as today. With a lower "
                    "floor on that, fewer units may do."
                )
            )
    if unfloored is None:
        return sentences
    if smallest and found.cost_of(unfloored) >= found.cost_of(smallest):
        is_met = not missed_floor_sentences(smallest, constraints)
        return sentences + [tr("The floor for the districts takes no further unit.")] * is_met
    fleet = _fleet_text(unfloored.system)
    sentences.append(tr("With no floor for the districts, {fleet} would do.", fleet=fleet))
    return sentences + (
        worst_district_sentences(smallest, constraints, unfloored) if smallest else []
    )


def _why_not_found(system: System, target: Target, found: FleetSize) -> str:
    if found.stopped:
        return tr("The search was stopped.")
    if found.out_of_room:
        return tr("The sites have no room for more. Offer more sites, or raise their capacity.")
    if not total_excess(target.limits(system), found.curve[-1]):
        return tr("That falls short of a floor, of today's figures, or in the simulator.")
    return tr(
        "No fleet at these sites can pass {ceiling}. Allow more time, or offer more sites.",
        ceiling=percent(_overall_ceiling(system, found)),
    )


def _overall_ceiling(system: System, found: FleetSize) -> float:
    return float(weighted_mean(found.ceiling, system.rates))


def _by_type(system: System, shares: Any) -> str:
    pairs = zip(system.call_types, shares)
    return "; ".join(f"{kind.id} {percent(share)}" for kind, share in pairs if not np.isnan(share))


def _verdict(system: System, target: Target, found: FleetSize, beyond: Sheet) -> list[str]:
    goal, largest = percent(target.share), found.curve[-1]
    shares = (found.smallest or largest).by_type.coverage
    if found.smallest and found.simulated:
        values = {"target": goal, "fleet": _fleet_text(found.smallest.system)}
        answer = tr("The smallest fleet found to meet the target of {target} is {fleet}.", **values)
        if found.costs:
            answer = tr(
                "The cheapest fleet found to meet the target of {target} is {fleet}, at a cost of "
                "{cost}.",
                cost=_cost_text(found.cost_of(found.smallest)),
                **values,
            )
        reached = tr(
            "It reaches {share} of calls in time, and {simulated} in the simulator.",
            share=percent(found.smallest.coverage),
            simulated=percent(found.simulated.coverage),
        )
        sentences = [f"{answer} {reached}"]
        if not found.finished:
            sentences.append(tr("The search ended early: with more time, fewer units may do."))
    elif not found.reachable:
        shares = weighted_mean(found.ceiling, system.rates, axis=1)
        sentences = [
            tr(
                "No fleet can meet the target of {target} from these sites. Even with a free unit "
                "at every one, {share} of calls would be reached in time.",
                target=goal,
                share=percent(_overall_ceiling(system, found)),
            )
        ]
    else:
        sentences = [
            tr(
                "No fleet was found that meets all that was asked. The largest tried, {fleet}, "
                "reaches {share} of calls in time, for a target of {target}. {cause}",
                target=goal,
                fleet=_fleet_text(largest.system),
                share=percent(largest.coverage),
                cause=_why_not_found(system, target, found),
            )
        ]
    if len(system.call_types) > 1:
        sentences.append(tr("By call type: {shares}.", shares=_by_type(system, shares)))
        if target.each_type:
            sentences[-1] += " " + tr("Each must meet the target.")
    if beyond.rows():
        names = listing((row[0] for row in beyond.rows()), 8)
        sentences.append(tr("No site can bring these atoms to the target: {atoms}.", atoms=names))
    return sentences


def _today(system: System, found: FleetSize) -> list[str]:
    fleet = _fleet_text(system)
    if found.today is None:
        lacking = found.shortage.sentence if found.shortage else ""
        return [tr("Today there are {fleet}.", fleet=fleet) + " " + lacking]
    share = percent(found.today.coverage)
    return [tr("The current {fleet} reach {share} where they stand.", fleet=fleet, share=share)]


def _per_head_sentences(per_head: PerHead | None, found: FleetSize) -> list[str]:
    if per_head is None:
        return []
    if not per_head.population:
        return [tr("To compare with a per-head rule, give the population.")]
    ranges = [
        f"{number(low)} {name}" if low == high else f"{number(low)}–{number(high)} {name}"
        for name, (low, high) in per_head.units.items()
    ]
    text = tr(
        "For {people} people, the per-head rule gives {fleet}.",
        people=number(per_head.population),
        fleet=" + ".join(ranges),
    )
    if found.by_rule is not None:
        text += " " + tr(
            "Well placed, {fleet} reach {share} of calls in time.",
            fleet=_fleet_text(found.by_rule.system),
            share=percent(found.by_rule.coverage),
        )
    elif found.rule_overloaded:
        text += " " + tr("So few units could not keep up with the calls.")
    return [text] if ranges else []


def _curve_table(found: FleetSize) -> Sheet:
    curve = found.curve
    columns = [
        Column("units", tr("Units"), int, [len(fleet.system.units) for fleet in curve]),
        Column("fleet", tr("Fleet"), str, [_fleet_text(fleet.system) for fleet in curve]),
        flag_column("meets", tr("Meets the target"), found.meets),
        *(
            [Column("cost", tr("Cost"), float, list(map(found.cost_of, curve)))]
            if found.costs
            else []
        ),
    ]
    return words.figures_table("fleet_sizes", tr("Figures by fleet size"), columns, curve)


def _out_of_reach(question: Question, target: Target, found: FleetSize) -> Sheet:
    """The atoms with calls that no site can bring to the target, the most calls missed first."""
    study, rates = question.study, question.system.rates
    ceiling = weighted_mean(found.ceiling, rates, axis=0)
    missed = 24 * np.nansum(rates * (1 - found.ceiling), axis=0)
    rows = [at for at in np.argsort(-missed, kind="stable") if ceiling[at] < target.share]
    columns = [
        Column("atom", tr("Atom"), str, [study.atoms[at].id for at in rows]),
        Column("ceiling", tr("Most that can be reached in time"), float, ceiling[rows]),
        Column("calls_per_day", tr("Calls a day out of reach"), float, missed[rows]),
    ]
    geometry = "MultiPolygon" if study.has_map else None
    wkbs = [study.atoms[at].wkb for at in rows]
    return Sheet("out_of_reach", tr("Out of reach"), columns, geometry, wkbs, _style_hatched)


def _style_hatched(layer: Any) -> None:
    symbol = styles.fill(styles.INK, outline=styles.INK, width_mm=0.4)
    symbol.symbolLayer(0).setBrushStyle(Qt.BrushStyle.BDiagPattern)
    symbol.setOpacity(0.55)
    layer.setRenderer(QgsSingleSymbolRenderer(symbol))


def _chart(
    target: Target, found: FleetSize, per_head: PerHead | None, proposals: list[int]
) -> Chart:
    curve = found.curve
    sizes = [len(fleet.system.units) for fleet in curve]
    series = [Series(tr("All calls"), sizes, [fleet.coverage for fleet in curve])]
    kinds = curve[0].system.call_types
    by_type = np.array([fleet.by_type.coverage for fleet in curve]).T
    if len(kinds) > 1:
        series += [Series(k.id, sizes, y) for k, y in zip(kinds, by_type) if not np.isnan(y).all()]
    span = list(sizes)
    for name, fleet in ((tr("Current fleet"), found.today), (tr("Per-head rule"), found.by_rule)):
        if fleet is not None:
            span.append(len(fleet.system.units))
            series.append(Series(name, span[-1:], [fleet.coverage], "points"))
    if per_head and per_head.units and found.by_rule is None:
        span.append(sum(most for _, most in per_head.units.values()))
        lowest = min(fleet.coverage for fleet in (*curve, found.today) if fleet)
        name = tr("Per-head rule: {count} units", count=number(span[-1]))
        series.append(Series(name, span[-1:] * 2, [lowest, target.share], "guide"))
    name = tr("Target: {share}", share=percent(target.share))
    series.append(Series(name, [min(span), max(span)], [target.share] * 2, "guide"))
    title, y_title = tr("Coverage by fleet size"), measure("coverage").title
    return Chart(title, tr("Units"), y_title, series, True, proposals)
