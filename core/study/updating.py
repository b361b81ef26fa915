"""Carries a study's fleet, rules and scenarios over to one that was built from newer inputs."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Collection
from dataclasses import dataclass, replace

from ..demand.measured_times import measure_times
from ..dispatch.edits import for_fleet
from ..parsing.names import spelled, unused_name
from ..system import CallType
from ..text import tr
from .carrying import has_fleet_of, with_times_of
from .move_up import posts_of
from .refitting import Refitting
from .scenario import Scenario
from .study import Study
from .todays_fleet import with_logged_service, with_logged_setups

# What each cell of a row of CALL_RULES sets, after the call type's name.
_RULE_CELLS = (("rule", "units_needed"), ("priority",), ("standard_minutes",))


@dataclass(frozen=True, eq=False)
class Update:
    study: Study
    losses: list[str]
    has_new_hours: bool  # on duty, which the log tells for the first time
    offered: str  # the name of a new scenario with the stations' own fleet, if there is one
    set_aside: str  # that of the earlier baseline, if another fleet took its place


def updated(
    old: Study,
    new: Study,
    changed: Collection[str],
    settle: Callable[[Study], Study],
    *,
    takes_new_fleet: bool = False,
) -> Update:
    """`new` has only the scenario that its inputs give. `changed` names the settings that differ.

    `settle` matches and calibrates a study that has only its baseline.
    """
    refitting, built, today = Refitting(old, new), new.scenario(), old.scenario()
    scenarios = {
        s.name: _with_settings(refitting.fitted(s), old, new, changed) for s in old.scenarios
    }
    kept = scenarios[old.baseline]
    takes_new_fleet |= not kept.units
    start = _with_new_fleet(kept, new) if takes_new_fleet else _as_measured(kept, new)
    study = settle(replace(new, scenarios=(start,), baseline=start.name, today=old.today))
    settled, measured = study.scenario(), old.match.after if old.match else _as_measured(today, old)
    scenarios = {name: with_times_of(each, measured, settled) for name, each in scenarios.items()}
    kept, offered, set_aside = scenarios[old.baseline], "", ""
    has_new_hours = bool(settled.plan) and not (takes_new_fleet or kept.plan or measured.plan)
    if takes_new_fleet:
        if kept.units != settled.units or not has_fleet_of(kept, settled):
            set_aside = unused_name(tr("{name}, before the update", name=kept.name), scenarios)
            scenarios[set_aside] = replace(kept, name=set_aside)
        pairs = zip(kept.call_types, settled.call_types)
        kinds = (replace(own, rule=now.rule, units_needed=now.units_needed) for own, now in pairs)
        scenarios[old.baseline] = replace(settled, call_types=tuple(kinds))
    else:
        if _has_other_stands(old, new, kept):
            offered = unused_name(tr("As the stations' layer has it"), scenarios)
            own = with_times_of(_with_new_fleet(kept, new), built, settled)
            scenarios[offered] = replace(own, name=offered)
        study = _with_origin_of_fleet(study, old)
    if has_new_hours:  # for all, or the others would seem to gain by working longer
        scenarios = {name: _with_hours_of(settled, each) for name, each in scenarios.items()}
    staffed = tuple(each for each in scenarios.values() if each.units)
    set_aside = set_aside if kept.units else ""
    losses = refitting.losses
    return Update(replace(study, scenarios=staffed), losses, has_new_hours, offered, set_aside)


def _with_hours_of(model: Scenario, scenario: Scenario) -> Scenario:
    ids = {unit.id: unit.id for unit in scenario.units}
    return replace(scenario, plan=scenario.plan or tuple(s.naming(ids) for s in model.plan))


def _as_measured(scenario: Scenario, study: Study) -> Scenario:
    """With the times that the study's settings and log give, before any match."""
    times, service = measure_times(study.demand), study.settings.get("SERVICE_MINUTES")
    units = (replace(unit, travel_in_service=None) for unit in scenario.units)
    setup = study.settings.get("SETUP_MINUTES")
    typed = {kind.id: kind.travel_factor for kind in study.scenario().call_types}
    kinds = tuple(
        replace(
            kind,
            rule=replace(kind.rule, second_choice_share=0.0),
            setup_minutes=setup or 0.0,
            setup_multiples=(1.0,),
            travel_factor=typed[kind.id] if "TYPE_SPEEDS" in study.settings else 1.0,
            service_factor=1.0,
            scatter=None,
        )
        for kind in scenario.call_types
    )
    return replace(
        scenario,
        units=tuple(
            replace(unit, service_rate=60 / service)
            if service
            else with_logged_service(unit, times)
            for unit in units
        ),
        call_types=with_logged_setups(kinds, study.demand, times) if setup is None else kinds,
    )


def _with_settings(
    scenario: Scenario, old: Study, new: Study, changed: Collection[str]
) -> Scenario:
    """A setting that is changed reaches every scenario that had the baseline's value."""
    today, built = old.scenario(), new.scenario()
    usual = {kind.id: kind for kind in today.call_types}

    def following(kind: CallType, asked: CallType) -> CallType:
        cells = zip(_RULE_CELLS, _rule_row(old, kind.id), _rule_row(new, kind.id))
        names = {name for own, was, now in cells if was != now for name in own}
        names |= {"standard_minutes"} if "THRESHOLD" in changed else set()
        same = (n for n in names if getattr(kind, n) == getattr(usual.get(kind.id, kind), n))
        values = {name: getattr(asked, name) for name in same}
        if "rule" in values:
            values["rule"] = replace(asked.rule, second_choice_share=kind.rule.second_choice_share)
        return replace(kind, **values)

    follows = "QUEUE_CAPACITY" in changed and scenario.queue_capacity == today.queue_capacity
    return replace(
        scenario,
        call_types=tuple(map(following, scenario.call_types, built.call_types)),
        queue_capacity=(built if follows else scenario).queue_capacity,
    )


def _rule_row(study: Study, call_type: str) -> list[str]:
    rows = study.settings.get("CALL_RULES", ())
    row = next((row[1:] for row in rows if spelled(str(row[0]).strip(), [call_type])), [""] * 3)
    return [str(cell or "").strip() for cell in row]


def _with_new_fleet(kept: Scenario, new: Study) -> Scenario:
    """With the user's rules, as far as those have a unit to ask."""
    built, kinds = new.scenario(), []
    own_kinds = _as_measured(kept, new).call_types
    for own, plain, rates in zip(own_kinds, built.call_types, new.demand.mean_rates):
        asking = None if own.rule.is_listed else for_fleet(own, rates, built.units)
        is_whole = asking is not None and asking.rule == own.rule
        usual = replace(own, rule=plain.rule, units_needed=plain.units_needed)
        kinds.append(own if is_whole else usual)
    period = kept.period if kept.period in new.period_names else None
    return replace(
        kept,
        units=built.units,
        plan=built.plan,
        extra_sites=tuple(site for site in kept.extra_sites if site.id in posts_of(kept.move_up)),
        call_types=tuple(kinds),
        period=period,
    )


def _has_other_stands(old: Study, new: Study, kept: Scenario) -> bool:
    """Whether the stations' layer lists other units than it did, and than the baseline has."""
    if "UNITS_FIELD" not in new.settings or new.recipe is None:
        return False
    known = [
        [(unit.site, unit.type) for unit in kept.units],
        old.recipe.stands if old.recipe else (),
    ]
    return all(Counter(new.recipe.stands) != Counter(stands) for stands in known)


def _with_origin_of_fleet(study: Study, old: Study) -> Study:
    """Posts that were assumed still are."""
    if not (study.calibration and study.match and old.match):
        return study
    was = old.match
    match = replace(study.match, fleet_from_log=was.fleet_from_log, assumed_posts=was.assumed_posts)
    return replace(study, calibration=replace(study.calibration, match=match))
