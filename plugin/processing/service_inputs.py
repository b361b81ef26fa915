"""The parameters for today's service times, standards and dispatch rules."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from ...core.dispatch.rule import DispatchRule
from ...core.errors import InputError
from ...core.parsing.cells import parse_number
from ...core.parsing.names import known_name, split_names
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
            tr("Minutes from dispatch until free (empty: from the log)"),
            least=0.01,
        ),
        parameters.number(
            "THRESHOLD", tr("Response standard in minutes"), DEFAULT_STANDARD_MINUTES, least=0.01
        ),
        *parameters.advanced(
            parameters.number(
                "SETUP_MINUTES", tr("Minutes of call handling and turn-out (empty: from the log)")
            ),
            parameters.number(
                "QUEUE_CAPACITY", tr("Most calls that may wait (empty: no limit)"), whole=True
            ),
            parameters.table("CALL_RULES", tr("Who is sent to each call type"), rule_columns),
            parameters.table(
                "TYPE_SPEEDS",
                tr("Trips by call type (empty: from the log)"),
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
        findings.warnings.append(
            tr(
                "Response times leave out call handling and turn-out, which are not known. Set "
                "them (SETUP_MINUTES) if your standard counts from the call."
            )
        )
    unit_types = list(dict.fromkeys(logged_types or [unit.type for unit in units]))
    call_types = _with_rules(run.table("CALL_RULES"), call_types, unit_types, findings)
    return Scenario(
        tr("Today"), units, with_typed_speeds(run, call_types), run.integer("QUEUE_CAPACITY")
    )


def with_typed_speeds(run: Run, call_types: Sequence[CallType]) -> tuple[CallType, ...]:
    by_id = {kind.id: kind for kind in call_types}
    for name, factor in run.table("TYPE_SPEEDS"):
        kind = by_id[known_name(as_text(name).strip(), by_id, "TYPE_SPEEDS")]
        by_id[kind.id] = replace(kind, travel_factor=_positive(as_text(factor).strip(), kind))
    return tuple(by_id.values())


def _no_service_time(run: Run, warnings: Sequence[str] = ()) -> InputError:
    """With what has been found wrong with the fields chosen, and those that might do."""
    text = tr(
        "The service time is not known. Give the mean minutes from dispatch until a unit is "
        "free (SERVICE_MINUTES), or the log's fields for both moments."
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
        findings.warnings.append(
            tr(
                "The usual rule was assumed: advanced calls come first and ask advanced "
                "units, then basic ones; basic calls ask basic units only."
            )
        )
    elif len(unit_types) > 1:
        findings.warnings.append(
            tr("Every call asks the nearest free unit of any type. Change that in the rules.")
        )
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
    table = tr("Table of rules (CALL_RULES)")
    for row in rows:
        name, order, priority, standard = (as_text(cell).strip() for cell in row)
        kind = by_id[known_name(name, by_id, table)]
        takes_each = "&" in order and not any("&" in each for each in unit_types)
        if takes_each and len(split_names(order)) > 1:
            raise InputError(
                tr(
                    "The rule for “{kind}” calls has both commas and “&”. Use commas for one unit "
                    "from the first type that has any free, or “&” for one unit of each type.",
                    kind=kind.id,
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
                "The rule for “{kind}” calls has “{value}” where a number above zero belongs.",
                kind=kind.id,
                value=text,
            )
        )
    return value
