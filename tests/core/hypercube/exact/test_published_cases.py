import json
from pathlib import Path

import numpy as np
import pytest
from support.small_services import published_case

from hypercube_ems import core
from hypercube_ems.core.hypercube.exact.model import ExactModel

EXPECTED = json.loads((Path(__file__).parents[2] / "expected.json").read_text())


def pairs(figures, expected):
    for key, value in expected.items():
        if isinstance(value, dict):
            yield from ((key, figures[key][unit], value[unit]) for unit in value)
        else:
            yield key, figures[key], value


@pytest.mark.parametrize("name", EXPECTED)
def test_recomputed_figures(name):
    figures = core.evaluate(published_case(name), "exact").to_dict()
    for key, found, expected in pairs(figures, EXPECTED[name]["recomputed"]):
        assert found == pytest.approx(expected, rel=1e-6, abs=1e-6), key


@pytest.mark.parametrize("name", EXPECTED)
def test_published_figures(name):
    figures = core.evaluate(published_case(name), "exact").to_dict()
    for key, found, printed in pairs(figures, EXPECTED[name]["published"]):
        allowed = 0.5 * 10 ** -len(str(float(printed)).split(".")[1])
        if name.startswith("ouro-preto") and key.endswith("travel"):
            allowed = 0.015 * printed
        elif (name, key) in LOOSER:
            allowed = LOOSER[name, key]
        assert found == pytest.approx(printed, abs=allowed), key


# Where the printed figure and a direct solution of the printed data differ by more than rounding.
LOOSER = {
    ("ouro-preto-current", "workload"): 3e-4,
    ("highway-double-dispatch", "workload"): 1e-4,
    ("highway-medical-car", "workload"): 3e-4,
    ("highway-medical-car", "p_idle"): 3.1e-4,
}


@pytest.mark.parametrize(
    ("atoms", "minutes"),
    list(
        zip(
            ["12", "13", "21", "31", "22", "23", "32", "33"],
            [7.24, 7.77, 9.06, 8.27, 8.18, 8.72, 7.40, 7.93],
        )
    ),
)
def test_bage_with_two_units_moved(atoms, minutes):
    system = published_case("bage").moved(dict(zip("23", atoms)))
    assert core.evaluate(system, "exact").mean_travel == pytest.approx(minutes, abs=0.005)


def test_bage_state_by_state():
    system = published_case("bage")
    model = ExactModel(system)
    chances = model.state_chances(model.cube.groups.clock_rates(system.service_rates))
    printed = {"000": 76.27, "100": 4.39, "010": 11.46, "001": 4.77}
    printed |= {"110": 0.76, "101": 0.41, "011": 1.66, "111": 0.26}
    for state, percent in printed.items():
        number = model.cube.number[int(state[::-1], 2)]
        assert 100 * chances[number] == pytest.approx(percent, abs=0.006), state


def test_highway_dispatch_fractions():
    system = published_case("highway-double-dispatch")
    singles = system.rates[0, :, None] * core.evaluate(system, "exact").dispatch[0]
    assert np.diag(singles)[:2] / singles.sum() == pytest.approx([0.3310, 0.2592], abs=5e-5)


def test_ouro_preto_at_its_best_placement():
    system = published_case("ouro-preto-nearest").moved(dict(zip("1234", "1421")))
    assert core.evaluate(system, "exact").mean_travel == pytest.approx(13.5533, abs=5e-5)
