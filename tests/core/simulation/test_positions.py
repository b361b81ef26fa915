"""The loop that knows where units are: against the fast one, and worked by hand on one street."""

from dataclasses import replace

import numpy as np
import pytest
from support.simulated import line_study, near
from support.small_services import mixed_service, taking_one_of_each

from hypercube_ems import core
from hypercube_ems.core.dispatch.rule import DispatchRule
from hypercube_ems.core.errors import InputError
from hypercube_ems.core.move_up import DMEXCLP, PRIORITY_LIST, MoveUp, PostList
from hypercube_ems.core.places import Site
from hypercube_ems.core.progress import SILENT
from hypercube_ems.core.roads.ground import Ground
from hypercube_ems.core.roads.network import Network
from hypercube_ems.core.roads.router import Router
from hypercube_ems.core.roads.waypoints import RouteTable
from hypercube_ems.core.simulation.assumptions import Assumptions
from hypercube_ems.core.simulation.calls import NO_HOSPITAL, ROW
from hypercube_ems.core.simulation.dispatch import nearest_first
from hypercube_ems.core.simulation.fleet import Fleet
from hypercube_ems.core.simulation.inputs import Inputs
from hypercube_ems.core.simulation.moving import shift_hours_by_hour
from hypercube_ems.core.simulation.moving_loop import MovingLoop
from hypercube_ems.core.simulation.policies import POLICIES
from hypercube_ems.core.simulation.replication import Length, Replicator
from hypercube_ems.core.simulation.run import simulate_together
from hypercube_ems.core.simulation.scenarios import inputs_of
from hypercube_ems.core.simulation.stages import Stages
from hypercube_ems.core.system import CallType, System, Unit
from hypercube_ems.core.travel import DemandPoints, Travel
from hypercube_ems.core.week.period import Period
from hypercube_ems.core.week.shifts import Shift


def with_positions_off(inputs):
    """The new loop, with drives back that take no time."""
    inputs = inputs.with_move_up(MoveUp())
    terrain = inputs.terrain()
    inputs._terrains[0] = replace(terrain, routes=RouteTable(0 * terrain.routes.minutes))
    return inputs


def assert_same_calls(inputs):
    length = Length.of([inputs], 800, 1)
    fast, moving = (Replicator(each, length, 3) for each in (inputs, with_positions_off(inputs)))
    for each in (fast, moving):
        each.replicate(SILENT)
    assert np.array_equal(moving.dispatch, fast.dispatch)
    for key, sums in fast.sums[0].items():
        assert moving.sums[0][key] == pytest.approx(sums, rel=1e-9, abs=1e-9), key


@pytest.mark.parametrize("seed", range(16))
def test_with_positions_off_every_call_gets_what_the_fast_loop_gives(seed):
    service = mixed_service(seed) if seed < 12 else taking_one_of_each(seed, most_units=6)
    if seed % 3 == 0:
        kinds = (
            replace(k, rule=replace(k.rule, second_choice_share=0.3)) for k in service.call_types
        )
        service = replace(service, call_types=tuple(kinds))
    assert_same_calls(Inputs.as_modelled(service))


NIGHTS_OFF = (Shift(Period("Night", tuple(h for h in range(168) if h % 24 < 8)), {"U1": None}),)


def test_so_it_does_with_shifts_and_hospitals():
    study = line_study("WE", (0.5, 0.4), hospital_km=7, setup=2, plan=NIGHTS_OFF)
    asked = Assumptions(transport_share=0.5, handover_minutes=10.0, returns=False)
    (inputs,) = inputs_of(study, [study.scenario()], replace(asked, on_scene_minutes=30.0))
    assert_same_calls(inputs)
    assert set(shift_hours_by_hour(inputs, 12)[:, 1]) == {16, np.inf}
    assert set(shift_hours_by_hour(inputs, 7)[:, 1]) == {8, np.inf}


def test_with_positions_off_it_gives_the_exact_models_figures():
    system = line_study("WE", (0.6, 0.3), queue_capacity=0).system()
    (found,) = simulate_together([with_positions_off(Inputs.as_modelled(system))], 6000)
    exact = core.evaluate(system, "exact").to_dict()
    for key in ("p_loss", "mean_travel", "coverage"):
        assert near(found.performance, key, exact[key])


URGENT, ROUTINE = 0, 1
KINDS = (CallType("urgent", standard_minutes=2.0), CallType("routine", priority=2))


def street(homes, move_up, sites=(), rates=None, kinds=KINDS, **unit_fields):
    """Places 0 to 10, a minute apart, each with its site. `unit_fields` are lists by unit."""
    names = tuple(map(str, range(11)))
    minutes = np.abs(np.arange(11.0)[:, None] - np.arange(11))
    units = tuple(
        Unit(f"U{at}", 1.0, str(home), **{key: own[at] for key, own in unit_fields.items()})
        for at, home in enumerate(homes)
    )
    rates = np.ones((len(kinds), 11)) if rates is None else np.array(rates, dtype=float)
    system = System(names, names, units, kinds, rates, Travel(minutes, minutes), None)
    return replace(system, move_up=move_up, ground=Ground(tuple(sites)))


class Played:
    """Calls are (minute, place, type); each takes its trip and then 20 minutes."""

    def __init__(self, system, calls, until=500):
        inputs = replace(Inputs.as_modelled(system), staged=(Stages(),) * len(system.call_types))
        rows = np.zeros(len(calls), ROW)
        rows["ready"], rows["point"], kind = np.reshape(calls, (-1, 3)).T
        rows["row"], rows["list"] = np.arange(len(calls)), kind * inputs.areas + rows["point"]
        rows["factor"], rows["steady"], rows["hospital"] = 1, 20, NO_HOSPITAL
        fleet = Fleet(inputs, inputs.terrain(), system.move_up)
        policy, pace = POLICIES[system.move_up.policy], np.ones(len(system.units))
        self.trace = MovingLoop(fleet, nearest_first, policy, 0.0, pace).run(rows, until)
        # By call: the unit, when it was sent, and its trip.
        self.trips = [tuple(trip[1:4]) for trip in sorted(self.trace.trips.tolist())]
        site_at = {place: int(name) for name, place in fleet.terrain.of_site.items()}
        self.posts = [site_at[place] for place in fleet.post]
        self.moves, self.move_minutes, self.drive_minutes = self.trace.drives[:, 2:].sum(axis=0)


def listing(*posts, **settings):
    return MoveUp(PRIORITY_LIST, (PostList(tuple(map(str, posts))),), **settings)


def test_a_unit_is_sent_from_where_it_is_on_its_way_back():
    """U0 is free at place 4 at minute 24, and so at place 3 a minute later. U1 is at 10."""
    played = Played(street([0, 10], MoveUp()), [(0, 4, URGENT), (25, 6, URGENT)])
    assert played.trips == [(0, 0, 4), (0, 25, 3)]
    assert (played.moves, played.drive_minutes) == (0, 1 + 6)
    at_home = Played(street([0, 10], MoveUp()), [(0, 4, URGENT), (28, 6, URGENT)])
    assert at_home.trips[1] == (1, 28, 4)


def test_a_diverted_unit_leaves_a_call_that_keeps_its_place():
    """At minute 3 the unit has come to place 3. Its call is then served before the later one."""
    calls = [(0, 8, ROUTINE), (1, 0, ROUTINE), (3, 5, URGENT)]
    played = Played(street([0], MoveUp(diverts=True)), calls)
    assert played.trips == [(0, 25, 3), (0, 48, 8), (0, 3, 2)]
    assert played.trace.cuts.tolist() == [[0, 3, 0]]
    assert Played(street([0], MoveUp()), calls).trips == [(0, 0, 8), (0, 51, 5), (0, 28, 3)]


@pytest.mark.parametrize(
    ("urgent", "trips"),
    [
        ((2, 3, URGENT), [(1, 2, 6), (0, 2, 1)]),  # and the other unit takes the call that it left
        ((2, 6, URGENT), [(0, 0, 4), (1, 2, 4)]),  # the free unit is as near
        ((5, 4, URGENT), [(0, 0, 4), (1, 5, 6)]),  # it has arrived
        ((2, 3, ROUTINE), [(0, 0, 4), (1, 2, 7)]),
    ],
)
def test_a_unit_is_diverted_only_on_its_way_and_if_it_is_the_nearest(urgent, trips):
    assert Played(street([0, 10], MoveUp(diverts=True)), [(0, 4, ROUTINE), urgent]).trips == trips


def test_a_unit_that_comes_free_takes_the_highest_empty_post():
    """U0 leaves 2 and U1 leaves 8. U1 is free first, and takes 2."""
    played = Played(street([2, 8], listing(2, 8)), [(0, 0, URGENT), (1, 8, URGENT)])
    assert (played.posts, played.moves, played.move_minutes) == ([8, 2], 2, 6 + 8)


def test_a_waiting_unit_fills_the_gap_only_if_asked():
    for moves_waiting_units, post in ((False, 8), (True, 2)):
        move_up = listing(2, 8, moves_waiting_units=moves_waiting_units)
        assert Played(street([2, 8], move_up), [(0, 0, URGENT)], until=10).posts[1] == post


def test_lists_go_by_type_and_hour():
    lists = (PostList(("5",), ("a",), (0,)), PostList(("7",), ("a",)))
    system = street([0, 10], MoveUp(PRIORITY_LIST, lists), type="ab")
    assert Played(system, []).posts == [5, 10]
    assert Played(system, [(50, 0, URGENT)]).posts == [7, 10]


@pytest.mark.parametrize(
    ("settings", "others", "posts"),
    [
        ({}, {}, [9, 9]),
        ({"longest_move_minutes": 8.0}, {}, [3, 9]),
        ({"most_moves_a_shift": 0}, {}, [0, 1]),
        ({}, {"pinned": [True, False]}, [0, 9]),
        ({}, {"sites": [Site("9", capacity=1)]}, [9, 3]),
        ({}, {"sites": [Site("9", unit_types=("b",))], "type": "ab"}, [3, 9]),
    ],
)
def test_each_limit_holds(settings, others, posts):
    assert Played(street([0, 1], listing(9, 9, 3, **settings), **others), []).posts == posts


def test_moves_are_counted_afresh_in_each_shift():
    """Its one move takes it to 5. The list then wants it at 7, from the second hour on."""
    lists = (PostList(("5",), hours=(0,)), PostList(("7",)))
    system = street([0], MoveUp(PRIORITY_LIST, lists, most_moves_a_shift=1, shift_hours=2))
    assert Played(system, [(60, 5, URGENT)]).posts == [5]
    assert Played(system, [(60, 5, URGENT), (110, 5, URGENT)]).posts == [7]


def test_a_pinned_unit_finds_its_room_kept():
    system = street([2, 8], listing(2, 8), [Site("2", capacity=1)], pinned=[True, False])
    assert Played(system, [(0, 0, URGENT), (1, 8, URGENT)]).posts == [2, 8]


@pytest.mark.parametrize(("busy_fraction", "posts"), [(0.3, [1, 9]), (0.4, [1, 1])])
def test_dmexclp_doubles_up_once_that_gains_more(busy_fraction, posts):
    """Post 1 reaches three calls and post 9 one: a second unit at 1 gains 3q."""
    rates = [[3, *[0] * 9, 1], [0, 0, 0, 0, 0, 0, 0, 0, 0, 9, 9]]  # the routine have no standard
    move_up = MoveUp(DMEXCLP, posts=("9", "5", "1"), busy_fraction=busy_fraction)
    assert Played(street([5, 5], move_up, rates=rates), []).posts == posts


def test_dmexclp_covers_each_call_with_the_type_that_it_asks_for():
    kinds = tuple(
        CallType(tiers[0][0], DispatchRule(tiers), standard_minutes=2.0)
        for tiers in ((("a",), ("b",)), (("b",),))
    )
    rates = [[9, *[0] * 10], [*[0] * 10, 1]]
    move_up = MoveUp(DMEXCLP, posts=("1", "9"), moves_waiting_units=True)
    assert Played(street([5, 5], move_up, rates=rates, kinds=kinds, type="ab"), []).posts == [1, 9]
    rates = [[3, *[0] * 9, 1], [0] * 11]
    assert Played(street([1, 9], move_up, rates=rates), [(0, 0, URGENT)], 10).posts[1] == 1


def test_a_travel_limit_goes_by_the_post():
    kinds = (CallType("near", DispatchRule(max_travel_minutes=2.0)),)
    played = Played(street([0], listing(9), kinds=kinds), [(20, 1, 0), (21, 10, 0)])
    assert (played.trace.lost, played.trips) == ([0], [(0, 21, 1)])


def ring_study(**settings):
    """A one-way ring of twelve minutes: the site is at 0, the calls at 2 and the hospital at 5."""
    turns = np.arange(12) * np.pi / 6
    xy = np.column_stack([np.cos(turns), np.sin(turns)]) * 500 / np.sin(np.pi / 12)
    ends, no = np.column_stack([np.arange(12), np.roll(np.arange(12), -1)]), np.zeros(12, bool)
    shapes = xy[ends].reshape(-1, 2), np.full(12, 2)
    roads = Network(ends, no, no, np.full(12, 60.0), no * 0, ("street",), *shapes, 10.0)
    minutes = np.array([[0.0, 2.0], [10.0, 0.0]])
    return replace(
        line_study(rates=(0, 0.01), queue_capacity=0, **settings),
        sites=(Site("W", *xy[0]), Site("E", *xy[2])),
        travel=Travel(minutes, minutes, DemandPoints(np.arange(2), np.ones(2), minutes)),
        router=Router(roads, xy[[0, 2]]),
        hospitals=(Site("H", *xy[5]),),
    )


def on_the_ring(study, transport_share):
    asked = Assumptions("constant", "gamma", 0.0, 0.0, 20.0, transport_share, 15.0, 0.0, True)
    inputs = inputs_of(study, [study.scenario()], asked)
    return simulate_together(inputs, 1000, replications=5, record_minutes=20_000)[0]


def test_trips_to_hospital_and_back_follow_one_way_streets():
    for share, minutes in ((1.0, 2 + 20 + 3 + 15 + 7), (0.0, 2 + 20 + 10)):
        assert on_the_ring(ring_study(), share).performance.service_minutes == pytest.approx(
            [minutes]
        )
    study = ring_study(move_up=MoveUp())
    found = on_the_ring(study, 1.0)
    first = next(at for at, leg in enumerate(found.legs) if leg.state == "to_call")
    legs = found.legs[first : first + 6]
    states = ["to_call", "on_scene", "to_hospital", "at_hospital", "returning", "waiting"]
    assert [leg.state for leg in legs] == states
    assert [leg.end - leg.start for leg in legs[:5]] == pytest.approx([2, 20, 3, 15, 7])
    assert legs[4].xy_at(legs[4].start + 4) == pytest.approx(study.router.network.junctions_xy[9])
    starts, ends = np.array([(leg.start, leg.end) for leg in found.legs]).T
    assert [*starts, 20_000] == pytest.approx([0, *ends])
    # Twelve hours have 0.12 calls, and the unit is nearly always free.
    assert found.moving.drive_minutes_a_shift == pytest.approx(0.12 * 7, rel=0.1)


def test_busy_time_adds_up_with_diversions_and_moves_keep_their_limit():
    move_up = listing(5, 1, 9, diverts=True, most_moves_a_shift=2, moves_waiting_units=True)
    system = street([0, 4, 10], move_up, rates=np.full((2, 11), 0.07))
    inputs = replace(Inputs.as_modelled(system), pace=np.full(3, 30.0))
    inputs = replace(inputs, staged=inputs.stages)
    (found,) = simulate_together([inputs], 3000, replications=5, record_minutes=20_000)
    busy = found.performance.busy_distribution @ np.arange(4)
    assert found.performance.workload.sum() == pytest.approx(busy)
    assert len(set(found.records["received"])) == len(found.records)
    assert 1.8 < found.moving.moves_a_shift <= 2.01


@pytest.mark.parametrize(
    ("move_up", "words"),
    [
        (listing("Nowhere"), "sites that the study lacks: Nowhere"),
        (MoveUp("best"), "no move-up policy"),
        (MoveUp(DMEXCLP), "needs posts"),
        (MoveUp(DMEXCLP, posts=("1",), busy_fraction=1.0), "busy fraction"),
        (MoveUp(most_moves_a_shift=-1), "most moves"),
        (MoveUp(longest_move_minutes=float("nan")), "longest move"),
        (MoveUp(shift_hours=0), "at least an hour"),
    ],
)
def test_a_move_up_that_cannot_be_played_is_refused(move_up, words):
    with pytest.raises(InputError, match=words):
        core.simulate(street([0], move_up))
