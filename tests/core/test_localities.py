"""Towns of square districts, a kilometre across. One unit drives a kilometre in a minute."""

import numpy as np
import pytest
from scipy.spatial.distance import cdist
from shapely.geometry import box

from hypercube_ems.core.demand.areas import Area
from hypercube_ems.core.demand.demand import Demand
from hypercube_ems.core.localities import (
    compared_localities,
    district_titles,
    hidden_losses,
    localities,
    worst_served,
)
from hypercube_ems.core.measures import measure
from hypercube_ems.core.places import Atom, Site
from hypercube_ems.core.study.evaluation import evaluate_each
from hypercube_ems.core.study.scenario import Scenario
from hypercube_ems.core.study.study import Study
from hypercube_ems.core.system import CallType, Unit
from hypercube_ems.core.travel import Travel
from hypercube_ems.core.zones import zoning

RESPONSE = measure("mean_response")


def town(names, stations, across=100):
    """`stations` are name → km. The unit stands at the first."""
    km = np.array([divmod(at, across)[::-1] for at in range(len(names))])
    shapes = [box(*1000 * (middle - 0.5), *1000 * (middle + 0.5)) for middle in km]
    unit = Unit("U", 1.0, next(iter(stations)))
    return Study(
        "Town",
        tuple(Atom(name, shape.wkb) for name, shape in zip(names, shapes)),
        tuple(Site(name, 1000.0 * x, 1000.0 * y, True) for name, (x, y) in stations.items()),
        Demand(("all",), np.full((1, len(names)), 0.01)),
        Travel(cdist(list(stations.values()), km), cdist(km, km)),
        (Scenario("Today", (unit,), (CallType("all"),), queue_capacity=0),),
        "Today",
        crs_wkt="metres",
    )


def homes(study):
    found = localities(study)
    return [found.zones[at].id for at in found.zone]


def before_and_after(study, site):
    return evaluate_each(study, [study.scenario(), study.scenario().moved({"U": site})])


TRACTS = [f"0607501{at}" for at in range(6)]
ENDS = {"A": (0, 0), "B": (5, 0)}


def test_names_stay_and_only_many_or_long_codes_are_gathered():
    names = ["Centro", "25 de Março", "Setor 12", "Setor 13", "Vila Nova +2", "7"]
    assert homes(town(names, ENDS)) == [*names[:5], "District 7"]
    titles = district_titles(town(["Centro", *TRACTS[1:]], ENDS))
    assert (titles["Centro"], titles[TRACTS[5]]) == ("Centro", f"Around B · {TRACTS[5]}")
    assert homes(town(TRACTS, ENDS)) == ["Around A"] * 3 + ["Around B"] * 3
    mixed = town(["Centro", "25 de Março", *(f"Setor {n}" for n in range(21))], ENDS)
    assert homes(mixed) == ["Centro", "25 de Março", "Around A"] + ["Around B"] * 20


def test_hundreds_of_codes_at_one_station_are_told_apart_by_the_compass():
    found = np.reshape(homes(town([str(n) for n in range(225)], {"A": (7, 7)}, 15)), (15, 15))
    seen = [found[at] for at in ((7, 7), (14, 7), (0, 7), (7, 14), (7, 0))]
    assert seen == ["Around A", "North of A", "South of A", "East of A", "West of A"]


def test_localities_are_ranked_by_their_mean_distance():
    study = town(TRACTS, ENDS)
    parts, results = localities(study), before_and_after(study, "B")
    loser, gainer = compared_localities(parts, RESPONSE, *results)
    assert (loser.name, gainer.name) == ("Around A", "Around B")
    assert (loser.share, loser.before, loser.after, loser.gain) == pytest.approx((0.5, 1, 4, -3))
    assert worst_served(parts, RESPONSE, *results) == [gainer, loser]


def test_a_district_that_loses_more_than_its_locality_is_not_hidden():
    study = town(TRACTS, ENDS)
    results = before_and_after(study, "B")  # the districts lose 5, 3, 1, −1, −3 and −5 minutes
    (lost,) = hidden_losses(study, localities(study), RESPONSE, *results)
    assert (lost.name, lost.within) == ("District 06075010", "Around A")
    assert lost.gain == pytest.approx(-5)
    whole = zoning(study, [Area("All of it", box(-500, -500, 5500, 500))])
    losses = hidden_losses(study, whole, RESPONSE, *results)
    assert [(round(own.gain), own.within) for own in losses[:2]] == [
        (-5, "All of it"),
        (-3, "All of it"),
    ]
    named = town(list("UVWXYZ"), ENDS)
    assert not hidden_losses(named, localities(named), RESPONSE, *before_and_after(named, "B"))
