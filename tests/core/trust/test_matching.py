"""Matching finds the service that made a log."""

from dataclasses import replace

import numpy as np
import pytest
from support.logged_town import NIGHT, START_HOUR, STATIONS, restamped
from support.played_service import STATIONED, Crew, played, renamed, two_types

from hypercube_ems import core
from hypercube_ems.core.demand.late_arrivals import is_late
from hypercube_ems.core.errors import InputError
from hypercube_ems.core.places import Site
from hypercube_ems.core.privacy.sharing import shareable
from hypercube_ems.core.study.assumed import units_at_assumed_posts
from hypercube_ems.core.study.duty import hours_on_duty
from hypercube_ems.core.study.todays_fleet import calibrated_units
from hypercube_ems.core.trust.matching.match import match_log
from hypercube_ems.core.trust.matching.residuals import Expected, area_effect
from hypercube_ems.core.trust.observation import observed_responses
from hypercube_ems.core.trust.travel_calibration import calibrate_travel, uncalibrated
from hypercube_ems.core.week.period import Period


def matched(study, **options):
    return match_log(study, **{"take_fleet": True, **options}).study


def trips_from_the_first_station(study, **changes):
    """Call types × the atoms from km 2 on, whose middles are 1.5, 2.5… km away."""
    system = study.system(replace(study.scenario(), **changes))
    return system.travel_factors[:, None] * system.travel.minutes[0, 2:7]


KM = np.arange(5) + 1.5
TRUE_TRIPS = np.outer([0.8, 1.2], 1.5 + 1.3 * KM)


@pytest.fixture(scope="module")
def plain():
    return played(days=90)


def test_each_call_type_gets_its_speed_and_nothing_is_made_up(plain):
    study = matched(plain)
    assert trips_from_the_first_station(study) == pytest.approx(TRUE_TRIPS, rel=0.04)
    assert [(unit.id, unit.site) for unit in study.scenario().units] == list(zip("XYZ", STATIONS))
    assert (study.scenario().plan, study.match.places.area) == ((), None)
    assert {*study.match.hour_factors} == {1}
    assert {kind.rule.second_choice_share for kind in study.scenario().call_types} == {0}


def test_it_predicts_the_log_of_another_placement(plain):
    moved = tuple(replace(crew, km=km) for crew, km in zip(STATIONED, (1, 1, 6)))
    log = played(moved, days=200, seed=1).demand.log
    seen = observed_responses(log, log.dispatches)
    found = core.evaluate(matched(plain).system().moved({"Y": STATIONS[0], "Z": STATIONS[1]}))
    expected = [np.mean(seen.minutes[seen.call_type == kind] <= 8) for kind in (0, 1)]
    assert found.by_type.coverage == pytest.approx(expected, abs=0.025)


def test_trips_that_accelerate():
    def kolesar(km):
        return np.where(km < 2, 2 * np.sqrt(2 * km), km + 2)

    study = matched(played(days=90, trip=lambda km, kind, hour: kolesar(km)))
    km = np.array([0.1, 0.5, 2, 8])
    assert study.travel.driven(km) == pytest.approx(kolesar(km), rel=0.06)


def test_slow_hours_are_found_and_a_typed_factor_prevails():
    built = played(days=90, trip=lambda km, kind, hour: km * (1.4 if 12 <= hour < 18 else 1) + 0.1)
    factors = matched(built).road_factors
    assert factors[15] / factors[3] == pytest.approx(1.4, abs=0.1)
    typed = matched(replace(built, periods=(replace(NIGHT, travel_factor=2),))).road_factors
    assert (typed[3] / factors[6:24].mean(), typed[15]) == pytest.approx((2, factors[15]), rel=0.05)


def test_a_slow_district_is_found_also_for_a_site_that_is_picked_later(plain):
    log = plain.demand.log
    is_slow = log.xy[log.dispatches.call, 0] > 8000

    def slower(stamps):
        stamps = stamps.copy()
        stamps[:, 2:] += (0.4 * is_slow * (stamps[:, 2] - stamps[:, 1]))[:, None]
        return stamps

    study = matched(two_types(restamped(log, slower)))
    picked = replace(study.scenario(), extra_sites=(Site("Picked", 6000.0, 0.0),))
    minutes = study.system(picked).travel.minutes
    assert minutes[-1] == pytest.approx(minutes[1], rel=1e-3)
    assert minutes[1, 9] / minutes[1, 2] == pytest.approx(1.4, abs=0.15)


def test_the_area_effect_does_not_show_where_a_lone_call_was():
    rng = np.random.default_rng(0)
    xy, ones = rng.uniform(0, 5000, (2000, 2)), np.ones(2000)

    def effect(lone):
        xy[0] = lone
        minutes = (4 + (xy[:, 0] > 2500)) * np.linspace(0.8, 1.2, 2000)
        return area_effect(Expected(minutes, 5 * ones, ones, 5 * ones, 0 * ones, ones, 0, 0, xy))

    assert effect((6500, 2000)) == effect((6900, 2300)) is not None


def test_slow_trips_stay_in_the_mean_and_late_stamps_do_not(plain):
    log, rows = plain.demand.log, np.arange(len(plain.demand.log.minute))

    def slow(stamps):
        return stamps + 20 * np.outer(rows % 20 == 0, [0, 0, 1, 1, 1, 1])

    def late(stamps):
        stamps = stamps.copy()
        stamps[::5, 2] = stamps[::5, 5] - 0.3
        return stamps

    usual = core.evaluate(matched(plain))
    found = core.evaluate(matched(two_types(restamped(log, slow))))
    assert found.mean_travel == pytest.approx(usual.mean_travel + 1, rel=0.04)
    assert 1 - found.reached_within(20)[0] == pytest.approx(0.05, abs=0.02)
    study = matched(two_types(restamped(log, late)))
    assert study.match.late_arrivals == pytest.approx(len(rows) / 5, rel=0.01)
    assert core.evaluate(study).mean_response == pytest.approx(usual.mean_response, rel=0.02)


def test_a_crew_that_is_stood_down_as_it_arrives_has_not_stamped_late(plain):
    def stood_down(stamps):
        stamps = stamps.copy()
        stamps[::5, 5] = stamps[::5, 2] + 0.3
        return stamps

    assert not is_late(restamped(plain.demand.log, stood_down).dispatches).any()


def test_all_the_load_is_counted():
    built = played(days=90, work=(30, 10), second_units=0.25)
    study, sent = matched(built), built.demand.log.dispatches
    busy = (sent.stamp("free") - sent.stamp("dispatched")).sum() / (90 * 1440)
    assert core.evaluate(study).workload.sum() == pytest.approx(busy, rel=0.02)
    assert core.simulate(study, 20_000).workload.sum() == pytest.approx(busy, rel=0.03)
    urgent, routine = study.system().service_factors
    assert urgent / routine == pytest.approx(3, rel=0.15)


def test_second_choices():
    study = matched(played(days=90, second_choices=0.3))
    shares = [kind.rule.second_choice_share for kind in study.scenario().call_types]
    assert shares == pytest.approx([0.3, 0.3], abs=0.04)


def test_day_units_and_a_vehicle_that_stands_in():
    crews = (
        Crew("X", 1, days=range(30)),
        Crew("Reserve", 1, days=range(30, 99)),
        Crew("Y", 6),
        Crew("Day", 6, start=8, hours=12),
        Crew("Z", 11),
    )
    built = played(crews, per_hour=3)
    hours = hours_on_duty(matched(built).scenario())
    assert {unit: len(own) for unit, own in hours.items()} == {
        "X": 168,
        "Y": 168,
        "Day": 84,
        "Z": 168,
    }
    assert {hour % 24 for hour in hours["Day"]} == set(range(8, 20))
    today = built.scenario()
    given = replace(today, units=(*today.units, replace(today.units[1], id="Unit 4")))
    kept = matched(built.with_scenario(given), take_fleet=False).scenario()
    assert [len(own) for own in hours_on_duty(kept).values()] == [168, 168, 168, 84]


def stands(study):
    hours = hours_on_duty(study.scenario())
    return [(unit.id, unit.site, len(hours[unit.id])) for unit in study.scenario().units]


def test_vehicles_that_exchange_stations(plain):
    log = plain.demand.log
    unit = np.where(
        log.minute > np.median(log.minute), 2 - log.dispatches.unit, log.dispatches.unit
    )
    study = matched(renamed(plain, ("X", "Y", "Z"), unit))
    assert stands(study) == list(zip("ZYX", STATIONS, [168] * 3))
    assert trips_from_the_first_station(study) == pytest.approx(TRUE_TRIPS, rel=0.04)


@pytest.mark.parametrize("names", ["X-A Y-A Z-A X-B Y-B Z-B", "X1 Y1 Z1 x-01 y-01 z-01"])
def test_vehicles_that_take_turns_or_are_spelt_in_two_ways_are_one_unit(plain, names):
    log = plain.demand.log
    unit = log.dispatches.unit + 3 * (log.minute // 1440 % 2).astype(int)
    study = matched(renamed(plain, tuple(names.split()), unit))
    assert [stand[1:] for stand in stands(study)] == [(site, 168) for site in STATIONS]


def test_a_stray_row_does_not_hide_the_types_in_the_names(plain):
    unit = plain.demand.log.dispatches.unit.copy()
    unit[7] = 3
    study = matched(renamed(plain, ("USA 21", "USB 22", "USB 23", "VIR 1"), unit))
    assert [unit.type for unit in study.scenario().units] == ["USA", "USB", "USB"]


def test_a_unit_that_the_given_fleet_lacks_is_not_put_down_to_speed(plain):
    today = plain.scenario()
    study = matched(plain.with_scenario(replace(today, units=today.units[:2])), take_fleet=False)
    assert trips_from_the_first_station(study) == pytest.approx(TRUE_TRIPS, rel=0.04)


def test_a_straight_line_keeps_the_logs_fleet(plain):
    study = calibrate_travel(matched(plain)).study
    assert (study.match, [unit.id for unit in study.scenario().units]) == (None, ["X", "Y", "Z"])


def test_a_period_that_is_added_later_slows_the_roads(plain):
    study = matched(plain)
    slow = replace(study, periods=(*study.periods, Period("Rush", (7, 8), 1.5)))
    assert slow.road_factors[6:10].tolist() == [1, 1.5, 1.5, 1]


@pytest.fixture(scope="module")
def roving():
    starts = [6] * 5 + [9] * 3 + [18] * 5
    crews = [
        Crew(f"V{at}{turn}", 0, start, 12, range(turn, 99, 2))
        for at, start in enumerate(starts)
        for turn in range(2)
    ]
    return played(crews, days=12, per_hour=5, work=(30, 30)), crews


def test_a_roving_fleet_is_counted_by_hour_and_keeps_its_slope(roving):
    built, crews = roving
    study = matched(built)
    true = [sum(crew.works(60 * (START_HOUR + 48 + hour)) for crew in crews) for hour in range(24)]
    found = core.evaluate(study)
    assert np.abs(found.hour_table()["units_on_duty"][:24] - true).mean() < 0.75
    assert set(study.match.assumed_posts) == {unit.id for unit in study.scenario().units}
    first, _, *rest = study.scenario().units
    edited = replace(study.scenario(), units=(replace(first, site="A real post"), *rest))
    assert units_at_assumed_posts(study, edited) == len(rest)
    assert (study.match.slope_from, study.travel.factor) == ("scenes", pytest.approx(1.3, rel=0.2))
    modelled, logged = study.match.closeness["coverage"]
    assert modelled == pytest.approx(logged, abs=0.05)


def test_wrong_stations_never_give_a_flat_line(roving):
    built, crews = roving
    given = {crew.name: STATIONS[at % 3] for at, crew in enumerate(crews)}
    assert matched(built, stations=given).travel.factor > 1


@pytest.mark.parametrize("kept", [[2, 5], [0, 2], [0, 5], [2]], ids=str)
def test_it_goes_as_far_as_the_fields_allow(plain, kept):
    mask = np.where(np.isin(np.arange(6), kept), 1, np.nan)
    study = matched(two_types(restamped(plain.demand.log, lambda stamps: stamps * mask)))
    assert [unit.site for unit in study.scenario().units] == list(STATIONS)
    if 2 in kept:
        assert trips_from_the_first_station(study) == pytest.approx(TRUE_TRIPS, rel=0.1)
    else:
        assert (study.match.slope_from, study.travel.factor) == ("assumed", 1)


def test_it_does_not_compound_and_is_undone_except_for_what_the_user_changed(plain):
    today = plain.scenario()
    own = replace(
        today, name="Own", call_types=tuple(replace(k, setup_minutes=5) for k in today.call_types)
    )
    built = plain.with_scenario(own.moved({"Unit 1": STATIONS[1]}))
    once = matched(built)
    assert once.scenario("Own").call_types[0].setup_minutes == 5
    assert (
        once.scenario("Own").call_types[0].travel_factor
        == once.scenario().call_types[0].travel_factor
    )
    twice = matched(once, take_fleet=False)
    assert twice.scenarios == once.scenarios
    undone = uncalibrated(twice)
    assert (undone.scenarios, undone.calibration) == (built.scenarios, None)
    assert core.evaluate(undone).to_dict() == core.evaluate(built).to_dict()


def test_a_copy_for_sharing_keeps_the_match(roving):
    study = matched(roving[0])
    assert core.evaluate(shareable(study)).mean_travel == pytest.approx(
        core.evaluate(study).mean_travel, rel=0.02
    )


def test_what_cannot_be_matched_is_refused(plain):
    log = plain.demand.log
    with pytest.raises(InputError, match="when units arrived or came free"):
        matched(two_types(restamped(log, lambda stamps: stamps * [1, 1, *[np.nan] * 4])))
    nameless = replace(log.dispatches, unit=0 * log.dispatches.unit - 1, unit_ids=())
    with pytest.raises(InputError, match="does not name the unit"):
        matched(two_types(replace(log, dispatches=nameless)))


def test_the_travel_of_an_overloaded_placement_is_not_taken_out_of_the_service_time(plain):
    units = tuple(
        replace(u, site=STATIONS[0], travel_in_service=None) for u in plain.scenario().units
    )
    quiet = replace(plain.scenario(), units=units, demand_factor=0.1)
    assert calibrated_units(plain, quiet)[0].travel_in_service == pytest.approx(5.08, abs=0.15)
    assert calibrated_units(plain, replace(quiet, demand_factor=5))[0].travel_in_service is None
