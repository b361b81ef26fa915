"""The parameters for today's service times, standards and dispatch rules."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from ...core.controls import control, label
from ...core.dispatch.rule import DispatchRule
from ...core.errors import InputError
from ...core.naming import call_type_name
from ...core.parsing.cells import parse_number
from ...core.parsing.names import known_name, split_names
from ...core.study.notes import Topic
from ...core.study.scenario import Scenario
from ...core.study.todays_fleet import (
    numbered_units,
    with_logged_service,
    with_logged_setups,
    with_samu_rule,
)
from ...core.system import CallType
from ...core.text import tr
from ...core.trust.matching.logbook import can_match
from ..answers.data_notes import assumption
from ..findings import Findings
from ..reading.call_fields import guess_fields, sample_calls
from ..reading.field_choices import suggestion
from ..reading.records import as_text
from . import parameters
from .demand_inputs import DemandBuild
from .run import Run

DEFAULT_STANDARD_MINUTES = 10.0


def service_parameters() -> list[Any]:
    rule_columns = [
        tr("Call type"),
        tr("Unit types, in order"),
        tr("Priority"),
        tr("Standard (min)"),
    ]
    return [
        parameters.number(
            "SERVICE_MINUTES",
            label("SERVICE_MINUTES"),
            least=0.01,
        ),
        parameters.number(
            "THRESHOLD", tr("Response standard in minutes"), DEFAULT_STANDARD_MINUTES, least=0.01
        ),
        *parameters.advanced(
            parameters.number("SETUP_MINUTES", label("SETUP_MINUTES")),
            parameters.number(
                "QUEUE_CAPACITY", tr("Most calls that may wait (empty: no limit)"), whole=True
            ),
            parameters.table("CALL_RULES", label("CALL_RULES"), rule_columns),
            parameters.table(
                "TYPE_SPEEDS",
                label("TYPE_SPEEDS"),
                [tr("Call type"), tr("Factor on the time of a trip")],
            ),
        ),
    ]


def check_service_time_is_known(run: Run) -> None:
    """Before the slow steps of a build."""
    if not (run.is_given("SERVICE_MINUTES") or run.is_given("FREE_FIELD")):
        raise _no_service_time(run)


def read_today(
    run: Run,
    demand: DemandBuild,
    stands: Sequence[tuple[str, str]],
    findings: Findings,
    logged_types: Sequence[str] = (),
) -> Scenario:
    """Where the fleet is to come from the log, the rules are for its `logged_types`."""
    service, setup = run.number("SERVICE_MINUTES"), run.number("SETUP_MINUTES")
    if not (service or demand.times.overall.service):
        raise _no_service_time(run, findings.warnings)
    units = numbered_units(stands, 60 / (service or 60))
    if not service:
        units = tuple(with_logged_service(unit, demand.times) for unit in units)
    call_types = tuple(
        CallType(name, standard_minutes=run.number("THRESHOLD"), setup_minutes=setup or 0.0)
        for name in demand.demand.type_ids
    )
    if setup is None:
        call_types = with_logged_setups(call_types, demand.demand, demand.times)
    is_in_the_trips = (
        run.flag("MATCH_LOG") and run.is_given("ON_SCENE_FIELD") and can_match(demand.demand.log)
    )
    if setup is None and not is_in_the_trips and not any(kind.setup_minutes for kind in call_types):
        findings.warnings.append(assumption(Topic.NO_SETUP))
    unit_types = list(dict.fromkeys(logged_types or [unit.type for unit in units]))
    call_types = _with_rules(run.table("CALL_RULES"), call_types, unit_types, findings)
    return Scenario(
        tr("Today"), units, with_typed_speeds(run, call_types), run.integer("QUEUE_CAPACITY")
    )


def with_typed_speeds(run: Run, call_types: Sequence[CallType]) -> tuple[CallType, ...]:
    by_id = {kind.id: kind for kind in call_types}
    for name, factor in run.table("TYPE_SPEEDS"):
        kind = by_id[known_name(as_text(name).strip(), by_id, control("TYPE_SPEEDS"))]
        by_id[kind.id] = replace(kind, travel_factor=_positive(as_text(factor).strip(), kind))
    return tuple(by_id.values())


def _no_service_time(run: Run, warnings: Sequence[str] = ()) -> InputError:
    """With what has been found wrong with the fields chosen, and those that might do."""
    text = tr(
        "The service time is not known. Set {minutes}, or choose the log's fields {dispatched} "
        "and {free}.",
        minutes=control("SERVICE_MINUTES"),
        dispatched=control("DISPATCHED_FIELD"),
        free=control("FREE_FIELD"),
    )
    chosen = {key: run.text(key) for key in ("DISPATCHED_FIELD", "FREE_FIELD")}
    names = [name for name in chosen.values() if name]
    reasons = [warning for warning in warnings if any(name in warning for name in names)]
    text = " ".join([text, *reasons])
    if calls := run.layer("CALLS"):
        found = guess_fields(sample_calls(calls, run.text("CALLS_ENCODING")), None, {})
        text += suggestion(found, *(key for key, name in chosen.items() if not name))
    return InputError(text)


def usual_rules(
    call_types: tuple[CallType, ...], unit_types: Sequence[str], findings: Findings
) -> tuple[CallType, ...]:
    """For a user who gave no rules, with a word on what was assumed."""
    usual = with_samu_rule(call_types, unit_types)
    if usual is not None:
        findings.warnings.append(assumption(Topic.USUAL_RULE))
    elif len(unit_types) > 1:
        findings.warnings.append(assumption(Topic.ANY_TYPE))
    return usual or call_types


def _with_rules(
    rows: Sequence[Sequence[Any]],
    call_types: tuple[CallType, ...],
    unit_types: Sequence[str],
    findings: Findings,
) -> tuple[CallType, ...]:
    if not rows:
        return usual_rules(call_types, unit_types, findings)
    by_id = {kind.id: kind for kind in call_types}
    table = control("CALL_RULES")
    for row in rows:
        name, order, priority, standard = (as_text(cell).strip() for cell in row)
        kind = by_id[known_name(name, by_id, table)]
        takes_each = "&" in order and not any("&" in each for each in unit_types)
        if takes_each and len(split_names(order)) > 1:
            raise InputError(
                tr(
                    "The rule for “{kind}” has both commas and “&”. Use commas for one unit from "
                    "the first type that has any free, or “&” for one unit of each type.",
                    kind=call_type_name(kind.id),
                )
            )
        tiers = tuple(
            tuple(known_name(part, unit_types, table) for part in tier.split("+"))
            for tier in split_names(order.replace("&", ",") if takes_each else order)
        )
        by_id[kind.id] = replace(
            kind,
            rule=DispatchRule(tiers, one_of_each=takes_each),
            priority=round(_positive(priority, kind)) if priority else kind.priority,
            standard_minutes=_positive(standard, kind) if standard else kind.standard_minutes,
        )
    return tuple(by_id.values())


def _positive(text: str, kind: CallType) -> float:
    value = parse_number(text)
    if not value > 0:
        raise InputError(
            tr(
                "The rule for “{kind}” has “{value}” where a number above zero belongs.",
                kind=call_type_name(kind.id),
                value=text,
            )
        )
    return value
