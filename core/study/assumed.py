"""Whether what a build assumed or found still holds of a scenario."""

from __future__ import annotations

from collections import Counter
from dataclasses import replace

from ..demand.measured_times import measure_times
from ..dispatch.rule import DispatchRule
from ..errors import ModelError
from ..overload import check_load
from ..system import CallType
from ..weekly.groups import check_rosters
from .carrying import has_fleet_of
from .scenario import Scenario
from .study import Study
from .todays_fleet import with_logged_service, with_logged_setups, with_samu_rule


def has_one_unit_each(study: Study, scenario: Scenario) -> bool:
    """At each station, for want of a fleet from the user or from the log."""
    match = study.match
    if "STATIONS" not in study.settings or "UNITS_FIELD" in study.settings:
        return False
    if match and match.fleet_from_log and has_fleet_of(scenario, match.after):
        return False
    stations = Counter(site.id for site in study.sites if site.is_station)
    return Counter(unit.site for unit in scenario.units) == stations


def lacks_setup(study: Study, scenario: Scenario) -> bool:
    """A match with arrivals counts it in the trips."""
    settings = study.settings
    if "STATIONS" not in settings or "SETUP_MINUTES" in settings:
        return False
    is_in_the_trips = study.match is not None and "ON_SCENE_FIELD" in settings
    return not is_in_the_trips and not any(kind.setup_minutes for kind in scenario.call_types)


def has_usual_rule(study: Study, scenario: Scenario) -> bool:
    usual = with_samu_rule(scenario.call_types, _unit_types(scenario))
    return usual is not None and all(
        (_as_set(own), own.priority, own.units_needed) == (kind.rule, kind.priority, 1)
        for own, kind in zip(scenario.call_types, usual)
    )


def sends_any_type(study: Study, scenario: Scenario) -> bool:
    is_plain = all(_as_set(kind) == DispatchRule() for kind in scenario.call_types)
    return is_plain and len(_unit_types(scenario)) > 1


def has_constant_service(study: Study, scenario: Scenario) -> bool:
    return all(unit.travel_in_service is None for unit in scenario.units)


def has_logged_service(study: Study, scenario: Scenario) -> bool:
    """For some of its units at least."""
    if "SERVICE_MINUTES" in study.settings:
        return False
    if study.match:
        logged = study.match.after.units
    else:
        times = measure_times(study.demand)
        logged = tuple(with_logged_service(unit, times) for unit in scenario.units)
    rates = {unit.service_rate for unit in logged}
    return any(unit.service_rate in rates for unit in scenario.units)


def has_logged_setup(study: Study, scenario: Scenario) -> bool:
    """For some of its call types at least."""
    if "SETUP_MINUTES" in study.settings:
        return False
    own, demand = scenario.call_types, study.demand
    match = study.match
    logged = (
        match.after.call_types if match else with_logged_setups(own, demand, measure_times(demand))
    )
    return any(one.setup_minutes == other.setup_minutes for one, other in zip(own, logged))


def units_at_assumed_posts(study: Study, scenario: Scenario) -> int:
    match = study.match
    if match is None:
        return 0
    posts = {(unit.id, unit.site) for unit in match.after.units if unit.id in match.assumed_posts}
    return sum((unit.id, unit.site) in posts for unit in scenario.units)


def has_fitted_trips(study: Study) -> bool:
    """Whether the log, and not the roads' speeds alone, says how long they take."""
    travel = study.travel
    return bool(study.calibration and travel and (travel.fixed_minutes, travel.factor) != (0, 1))


def fleet_problem(study: Study, scenario: Scenario) -> str:
    """Why it cannot be evaluated, if so."""
    try:
        system = study.system(scenario)
        check_rosters(system)
        check_load(system)
    except ModelError as error:
        return str(error)
    return ""


def _as_set(kind: CallType) -> DispatchRule:
    """Without what a match adds."""
    return replace(kind.rule, second_choice_share=0.0)


def _unit_types(scenario: Scenario) -> list[str]:
    return list(dict.fromkeys(unit.type for unit in scenario.units))
