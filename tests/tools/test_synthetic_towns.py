import ast
import math
import sys
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
import synthetic_towns
from synthetic_towns import Departures, Move, Priority, Town, Traits
from synthetic_towns.driving import Driving
from synthetic_towns.fleet import Fleet, Unit
from synthetic_towns.moves import carry_out

UNITS, SERVICE_MINUTES = 3, 30


@pytest.fixture(scope="module")
def textbook():
    """M/M/3 with two priorities: trips take no time, and scenes an exponential one."""
    plain = {"handling": 0, "turnout": 0, "scene": SERVICE_MINUTES, "transported": 0}
    priorities = (Priority("P1", 0.4, **plain), Priority("P2", 0.6, **plain))
    instant = Departures(class_speeds=(1e9,) * 3)
    traits = Traits(0, UNITS, priorities, instant, workload=0.55, junctions=200, scene_variation=1)
    return Town(traits)


def test_without_departures_waits_are_erlangs_and_cobhams(textbook):
    load = textbook.calls_per_hour * SERVICE_MINUTES / 60
    busy = load / UNITS
    queued = load**UNITS / math.factorial(UNITS) / (1 - busy)
    p_wait = queued / (queued + sum(load**n / math.factorial(n) for n in range(UNITS)))
    top_wait = p_wait * SERVICE_MINUTES / UNITS / (1 - 0.4 * busy)

    weeks = 150
    trips = textbook.play(weeks, stream=9)
    priority, minutes = trips.responses()
    assert trips.busy_minutes() / (weeks * 168 * 60) == pytest.approx(load, rel=0.015)
    assert np.mean(minutes > 1e-4) == pytest.approx(p_wait, abs=0.012)
    assert minutes[priority == 0].mean() == pytest.approx(top_wait, rel=0.07)
    assert minutes[priority == 1].mean() == pytest.approx(top_wait / (1 - busy), rel=0.1)


def test_trips_follow_the_square_root_and_then_a_line(textbook):
    driving = Driving(textbook.streets, Departures(acceleration=0.5))
    # At 1 km/min, speeding up and braking take 2 minutes and 1 km each.
    assert driving.trip(0.5, 0.5, now=0, pace=1) == pytest.approx(2)
    assert driving.trip(10, 10, now=0, pace=1) == pytest.approx(12)


def test_with_departures_no_unit_is_sent_while_busy_or_off_duty():
    town = Town(replace(Traits.from_seed(107), junctions=200))
    trips = town.play(4, stream=9)
    assert min(len(unit.hours) for unit in town.fleet.units) < 168
    for index, unit in enumerate(town.fleet.units):
        sent, free = (np.sort(trips.stamps[s][trips.unit == index]) for s in ("dispatched", "free"))
        assert (sent[1:] >= free[:-1]).all()
        assert set((sent // 60 % 168).tolist()) <= unit.hours


DAY = frozenset(range(8, 20))


@pytest.mark.parametrize(
    ("moves", "sites", "unmatched"),
    [
        ([], "AAB", 0),
        ([Move("BLS", "A", "C", "BLS 1")], "CAB", 0),
        ([Move("BLS", "A", "C", "BLS 1", DAY)], "ACB", 0),
        ([Move("", "A", "B"), Move("BLS", "A", "C", "V1")], "CBB", 0),
        ([Move("ALS", "A", "C", "V3")], "AAC", 0),
        ([Move("ALS", "A", "C")], "AAB", 1),
    ],
)
def test_a_move_takes_the_unit_that_fits_best(moves, sites, unmatched):
    units = (Unit("V1", "BLS", "A"), Unit("V2", "BLS", "A", DAY), Unit("V3", "ALS", "B"))
    fleet, left = carry_out(Fleet(units, {"A": 0, "B": 1}, {"C": 2}, {}), moves)
    assert ("".join(unit.site for unit in fleet.units), left) == (sites, unmatched)


@pytest.mark.skipif(sys.version_info < (3, 10), reason="needs the list of standard modules")
def test_the_generator_imports_nothing_of_the_plugin():
    imported = set()
    for path in Path(synthetic_towns.__file__).parent.rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            if isinstance(node, ast.Import):
                imported.update(alias.name for alias in node.names)
            elif isinstance(node, ast.ImportFrom) and node.level != 1:
                imported.add("." * node.level + (node.module or ""))
    assert {name.split(".")[0] for name in imported} - sys.stdlib_module_names == {"numpy", "scipy"}
