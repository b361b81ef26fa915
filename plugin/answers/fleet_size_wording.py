"""The size of fleet that meets a target, in sentences, small tables and notes."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...core.arrays import Floats, weighted_mean
from ...core.dispatch.edits import has_fixed_lists
from ...core.measures import minutes_text
from ...core.naming import call_type_name
from ...core.notes import Note, aside
from ...core.performance import Performance
from ...core.planning.fleet import duty_shares, fleet_text, type_counts
from ...core.planning.question import Question
from ...core.search.fleet_size import FleetSize
from ...core.search.guards import RIGHT_TYPE, total_excess, types_with_calls
from ...core.search.per_head import PerHead
from ...core.search.shortage import Shortage
from ...core.search.target import Target
from ...core.study.notes import Topic, topic_of
from ...core.study.scenario import Scenario
from ...core.system import CallType, System
from ...core.text import number, percent, tr, trn
from . import search as words
from .answer import Row, Table
from .data_notes import study_notes
from .effects import in_time
from .guards import (
    missed_floor_notes,
    missed_floor_sentences,
    places_text,
    setback_sentence,
    worst_district_sentences,
)
from .ranges import range_notes
from .tables import before_after, moves_details, moves_table

_LONG_SETUP = 0.25  # of the standard


def target_text(target: Target) -> str:
    share = round(100 * target.share, 6)
    return percent(target.share, next(n for n in (0, 1, 2) if n == 2 or share == round(share, n)))


def fleet_name(system: System) -> str:
    return fleet_text(type_counts(system.units))


def _cost_text(cost: float) -> str:
    return number(cost, 0 if cost >= 100 or cost == round(cost) else 1)


def about_fleet(
    question: Question, target: Target, found: FleetSize, per_head: PerHead | None, plan: Scenario
) -> dict[str, Any]:
    """The sentences, the details and the tables."""
    study, today, smallest = question.study, found.today, found.smallest
    shown, beyond = smallest or found.curve[-1], _beyond_sentence(question, target, found)
    missed = missed_floor_sentences(study, shown, question.constraints) if found.reachable else []
    caution = " ".join([setback_sentence(found.setbacks), *missed]).strip()
    lacking = _lacking(found.shortage) if found.shortage else ""
    details = [*_by_type(shown), *_floor_sentences(question, found)]
    details += _per_head_sentences(per_head, found)
    if smallest is None:
        finding, setup = (
            _not_found(question.system, target, found),
            _setup_sentence(question.system, found),
        )
        leading = [finding, caution, lacking, setup, beyond]
        names = (tr("Today"), tr("Largest fleet tried"))
        return {**words.in_order(leading, details), "tables": [before_after(today, shown, names)]}
    leading = [
        _finding(question.system, target, found, smallest),
        *words.closing_sentences(study, today, smallest, caution),
        lacking,
    ]
    details += [beyond, *moves_details(study, question.scenario, plan)]
    details += words.change_details(study, today, smallest)
    if duty_shares(question.system).min() < 1:
        details.append(tr("Today's units keep their hours on duty, and new ones work all hours."))
    return {
        **words.in_order(
            leading, [*_simulated(found), _passed_over(target, found, smallest), *details]
        ),
        "tables": [
            _fleet_table(question.system, smallest.system, per_head),
            before_after(today, smallest, (tr("Today"), tr("Proposed"))),
            moves_table(study, question.scenario, plan),
        ],
    }


def _lacking(shortage: Shortage) -> str:
    if not shortage.units:
        return shortage.sentence
    fleet = fleet_text(shortage.units)
    return tr(
        "Today's fleet is about {fleet} short of even keeping up with the calls.", fleet=fleet
    )


def _goal(target: Target, performance: Performance) -> str:
    values = {"target": target_text(target), "in_time": in_time(performance)}
    if target.each_type and len(types_with_calls(performance.system)) > 1:
        return tr("{target} of each type of call {in_time}", **values)
    return tr("{target} of calls {in_time}", **values)


def _finding(today: System, target: Target, found: FleetSize, smallest: Performance) -> str:
    values = {
        "goal": _goal(target, smallest),
        "fleet": fleet_name(smallest.system),
        "today": fleet_name(today),
    }
    if found.costs:
        return tr(
            "The cheapest fleet found that reaches {goal} is {fleet}, at a cost of {cost}, against "
            "{today} today.",
            cost=_cost_text(found.cost_of(smallest)),
            **values,
        )
    if set(smallest.system.units) == set(today.units):
        return tr("The smallest fleet found that reaches {goal} is today's: {fleet}.", **values)
    if values["fleet"] == values["today"]:
        return tr(
            "The smallest fleet found that reaches {goal} is {fleet}: as many as today, but placed "
            "differently.",
            **values,
        )
    return tr(
        "The smallest fleet found that reaches {goal} is {fleet}, against {today} today.", **values
    )


def _simulated(found: FleetSize) -> list[str]:
    if found.simulated is None:
        return []
    return [
        tr(
            "As a check, that fleet was also simulated call by call, and reached {share} in time.",
            share=percent(found.simulated.coverage),
        )
    ]


def _passed_over(target: Target, found: FleetSize, smallest: Performance) -> str:
    """The chart may show a lesser fleet above the target."""
    cost = found.cost_of(smallest)
    lesser = [f for f in found.curve if found.cost_of(f) < cost and f.coverage >= target.share]
    if not lesser:
        return ""
    return tr(
        "By the model, {fleet} would reach {share} of all calls in time, but that fleet was not "
        "shown to meet all that was asked, in the simulation too.",
        fleet=fleet_name(lesser[0].system),
        share=percent(lesser[0].coverage),
    )


def _fleet_table(today: System, proposed: System, per_head: PerHead | None) -> Table:
    """No rows for one type, of which the first sentence says all."""
    old, new = type_counts(today.units), type_counts(proposed.units)
    ruled = per_head.units if per_head and per_head.population else {}
    rows = [
        Row(
            [name or "–", number(old[name]), number(new.get(name, 0))]
            + ([_span(*ruled[name]) if name in ruled else "–"] if ruled else [])
        )
        for name in old
    ]
    headings = [tr("Type"), tr("Today"), tr("Proposed"), *[tr("Per-head rule")] * bool(ruled)]
    return Table(headings, rows if len(rows) > 1 or ruled else [])


def _span(low: int, high: int) -> str:
    return number(low) if low == high else f"{number(low)}–{number(high)}"


def fleet_warnings(question: Question, found: FleetSize) -> list[str]:
    shown, on_data = (
        found.smallest or found.curve[-1],
        study_notes(question.study, [question.scenario]),
    )
    # A target is for the whole response, so a part that is left out does not cancel as in a gain.
    notes: list[str] = [note for note in on_data if topic_of(note) == Topic.NO_SETUP]
    if found.smallest:
        notes += range_notes(question.study, question.scenario)
        if not found.costs and len(type_counts(shown.system.units)) > 1:
            fact = tr("Every type of unit is taken to cost the same, which may sway the mix.")
            is_larger = len(shown.system.units) > len(question.system.units)
            remedy = tr("Fill in “Cost of a unit” to find the cheapest fleet.")
            notes.append(Note(fact, remedy) if is_larger else aside(fact, remedy))
        if not found.finished:
            fact = tr("The search ended before it had tried every smaller fleet, so fewer may do.")
            notes.append(Note(fact, tr("Allow more time.")))
    elif not found.stopped:
        notes.append(Note(tr("The target was not met."), _remedy(found)))
    return [
        *notes,
        *question.warnings,
        *words.nearest_first_warnings(has_fixed_lists(question.system)),
        *(missed_floor_notes(shown, question.constraints) if found.reachable else []),
        *shown.notes,
    ]


def _remedy(found: FleetSize) -> str:
    if not found.reachable:
        return tr("Offer more sites, lower the target, or set a longer standard.")
    if found.out_of_room:
        return tr("Offer more sites, or raise their capacity.")
    return tr("Allow more time, or offer more sites.")


def _floor_sentences(question: Question, found: FleetSize) -> list[str]:
    smallest, unfloored, constraints = found.smallest, found.unfloored, question.constraints
    sentences = []
    if smallest and found.today and any(limit.measure.key in RIGHT_TYPE for limit in found.kept):
        sentences.append(
            tr(
                "The right type of unit must come as often and as soon as today. If less is "
                "accepted there, fewer units may do."
            )
        )
    if unfloored is None:
        return sentences
    if smallest and found.cost_of(unfloored) >= found.cost_of(smallest):
        is_met = not missed_floor_notes(smallest, constraints)
        return (
            sentences + [tr("The requirement for every district takes no further unit.")] * is_met
        )
    fleet = fleet_name(unfloored.system)
    sentences.append(
        tr("Without the requirement for every district, {fleet} would do.", fleet=fleet)
    )
    return sentences + (
        worst_district_sentences(smallest, constraints, unfloored) if smallest else []
    )


def _not_found(system: System, target: Target, found: FleetSize) -> str:
    largest, ceiling = found.curve[-1], overall_ceiling(system, found)
    values = {"goal": _goal(target, largest), "fleet": fleet_name(largest.system)}
    if not found.reachable:
        return tr(
            "No fleet can reach {goal} from these sites: even with a unit always free at each, "
            "only {calls} would be reached in time.",
            calls=_ceiling_text(system, target, found),
            **values,
        )
    if found.stopped:
        return tr("The search was stopped before it found a fleet that reaches {goal}.", **values)
    if found.out_of_room:
        return tr("The sites are full at {fleet}, before the fleet reaches {goal}.", **values)
    if not total_excess(target.limits(system), largest):
        return tr(
            "No fleet was found that meets all that was asked: {fleet} can reach {goal}, but that "
            "fleet misses a requirement, is worse than today in some way, or falls short when "
            "simulated.",
            **values,
        )
    return tr(
        "No fleet was found that reaches {goal}: the largest tried, {fleet}, reaches {share}, and "
        "none at these sites can pass {ceiling}.",
        share=percent(largest.coverage),
        ceiling=percent(ceiling),
        **values,
    )


def _hardest_type(system: System, found: FleetSize) -> tuple[CallType, float]:
    """And the most of its calls that can be reached in time."""
    shares = weighted_mean(found.ceiling, system.rates, axis=1)
    worst = min(types_with_calls(system), key=lambda at: shares[at])
    return system.call_types[worst], float(shares[worst])


def _ceiling_text(system: System, target: Target, found: FleetSize) -> str:
    if not target.each_type or len(types_with_calls(system)) == 1:
        return tr("{share} of calls", share=percent(overall_ceiling(system, found)))
    kind, share = _hardest_type(system, found)
    return tr(
        "{share} of the calls of type “{type}”", share=percent(share), type=call_type_name(kind.id)
    )


def _setup_sentence(system: System, found: FleetSize) -> str:
    """Where much of the standard has passed before a unit sets out, more units cannot help."""
    kind = _hardest_type(system, found)[0]
    if found.reachable or kind.setup_minutes < _LONG_SETUP * (kind.standard_minutes or 0):
        return ""
    time = minutes_text(kind.setup_minutes, 1)
    if len(types_with_calls(system)) == 1:
        return tr("On average, {time} pass before a unit even sets out.", time=time)
    return tr(
        "For calls of type “{type}”, {time} pass on average before a unit even sets out.",
        type=call_type_name(kind.id),
        time=time,
    )


def overall_ceiling(system: System, found: FleetSize) -> float:
    return float(weighted_mean(found.ceiling, system.rates))


def _by_type(fleet: Performance) -> list[str]:
    ids = fleet.system.call_type_ids
    shares = [
        f"“{call_type_name(ids[at])}” {percent(fleet.by_type.coverage[at])}"
        for at in types_with_calls(fleet.system)
    ]
    text = tr(
        "With {fleet}, the calls reached in time are, by type: {shares}.",
        fleet=fleet_name(fleet.system),
        shares="; ".join(shares),
    )
    return [text] if len(shares) > 1 else []


def beyond_reach(
    question: Question, target: Target, found: FleetSize
) -> tuple[list[int], Floats, Floats]:
    """The atoms that no site can bring to the target, the most calls missed first.

    Then, for all atoms, the best coverage and the calls a day that it misses.
    """
    rates = question.system.rates
    ceiling = weighted_mean(found.ceiling, rates, axis=0)
    missed = 24 * np.nansum(rates * (1 - found.ceiling), axis=0)
    rows = [at for at in np.argsort(-missed, kind="stable") if ceiling[at] < target.share]
    return rows, ceiling, missed


def _beyond_sentence(question: Question, target: Target, found: FleetSize) -> str:
    atoms = beyond_reach(question, target, found)[0]
    text = trn(
        "One district cannot be brought to the target from any site: {places}.",
        "{count} districts cannot be brought to the target from any site. Most calls are missed "
        "here: {places}.",
        len(atoms),
        places=places_text(question.study, atoms),
    )
    is_everywhere = len(atoms) == question.system.rates.any(axis=0).sum()
    return text if atoms and not is_everywhere else ""


def _per_head_sentences(per_head: PerHead | None, found: FleetSize) -> list[str]:
    if per_head is None:
        return []
    if not per_head.population:
        return [tr("To compare with a per-head rule, give the population.")]
    ranges = [f"{_span(*span)} {name}" for name, span in per_head.units.items()]
    text = tr(
        "For {people} people, the per-head rule gives {fleet}.",
        people=number(per_head.population),
        fleet=" + ".join(ranges),
    )
    if found.by_rule is not None:
        text += " " + tr(
            "Well placed, {fleet} reach {share} of calls in time.",
            fleet=fleet_name(found.by_rule.system),
            share=percent(found.by_rule.coverage),
        )
    elif found.rule_overloaded:
        text += " " + tr("So few units could not keep up with the calls.")
    return [text] if ranges else []
