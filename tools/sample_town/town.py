"""Puts the town together and lays it out as the layers of a GeoPackage."""

from __future__ import annotations

from collections.abc import Sequence
from datetime import datetime, timedelta
from typing import Any

import numpy as np
from scipy.spatial.distance import cdist
from shapely.affinity import translate
from shapely.geometry import Point
from shapely.prepared import prep

from hypercube_ems.plugin.maps.sheet import Column, Sheet

from . import plan
from .calls import FIRST_DAY, Call, draw_calls, residents
from .land import districts_of, divide_land
from .network import Network, join_streets
from .service import STAMPS, Service, Trip
from .shapes import Shape
from .streets import draw_streets
from .styles import STYLES

SEED = 192
CRS = "EPSG:31982"  # SIRGAS 2000 / UTM zone 22S
_MAIN_SQUARE = (380_000, 7_790_000)
_MISSED_ARRIVAL_SHARE = 0.005
_SITES_APART_METRES = 450
_CANDIDATE_KINDS = ("UBS", "Escola", "Praça", "UBS", "Ginásio")


def town_sheets(seed: int = SEED) -> list[Sheet]:
    land_rng, street_rng, call_rng, service_rng = (
        np.random.default_rng([seed, part]) for part in range(4)
    )
    land = divide_land(land_rng)
    districts = districts_of(land, land_rng)
    network = join_streets(draw_streets(land, street_rng))
    stations, hospitals = (
        [network.nearest_main_node(1000 * np.array(place[1])) for place in places]
        for places in (plan.STATIONS, plan.HOSPITALS)
    )
    calls = draw_calls(network, call_rng)
    trips = Service(network, calls, stations, hospitals, service_rng).run()
    homes = _homes(network, districts)
    people = residents(network)
    water = land.river.buffer(plan.RIVER_WIDTH_METRES / 2, 4)
    return [
        _stations(network.xy[stations]),
        _places("hospitals", [name for name, _ in plan.HOSPITALS], network.xy[hospitals]),
        _candidates(network, homes, people, network.xy[stations + hospitals]),
        _log(calls, trips, service_rng),
        _roads(network),
        _sheet("river", "MultiPolygon", [water], [Column("name", "Name", str, ["Rio Imaginário"])]),
        _districts(districts, [round(people[segments].sum()) for segments in homes.values()]),
    ]


def _sheet(name: str, kind: str, shapes: Sequence[Shape], columns: list[Column]) -> Sheet:
    wkbs = [translate(shape, *_MAIN_SQUARE).wkb for shape in shapes]
    return Sheet(name, f"{name.capitalize()} (synthetic)", columns, kind, wkbs, STYLES[name])


def _places(layer: str, names: list[str], xy: Any, *more: Column) -> Sheet:
    columns = [Column("name", "Name", str, names), *more]
    return _sheet(layer, "Point", [Point(place) for place in xy], columns)


def _homes(network: Network, districts: dict[str, Shape]) -> dict[str, np.ndarray]:
    """The segments of each district. One that runs along a border belongs to one side only."""
    left = dict(enumerate(Point(xy) for xy in network.xy[network.ends].mean(axis=1)))
    homes = {}
    for name, shape in districts.items():
        area = prep(shape)
        homes[name] = np.array([at for at, point in left.items() if area.contains(point)], int)
        for at in homes[name]:
            del left[at]
    return homes


def _districts(districts: dict[str, Shape], population: list[int]) -> Sheet:
    columns = [
        Column("name", "Name", str, list(districts)),
        Column("population", "Population", int, population),
    ]
    return _sheet("districts", "MultiPolygon", list(districts.values()), columns)


def _stations(xy: np.ndarray) -> Sheet:
    names, _, units, capacities = zip(*plan.STATIONS)
    return _places(
        "stations",
        list(names),
        xy,
        Column("units", "Units", str, [", ".join(types) for types in units]),
        Column("capacity", "Capacity (units)", int, capacities),
    )


def _candidates(
    network: Network, homes: dict[str, np.ndarray], people: np.ndarray, taken: np.ndarray
) -> Sheet:
    """A public building in each district, near the middle of where its people live."""
    names: list[str] = []
    xy: list[np.ndarray] = []
    for at, (district, segments) in enumerate(homes.items()):
        places = network.xy[network.ends[segments]].mean(axis=1)
        centre = np.average(places, axis=0, weights=people[segments])
        # A detour of this length is worth it for a door on a through road.
        remoteness = np.hypot(*(places - centre).T) + 500 * np.isin(
            network.classes[segments], ["local", "track", "highway"]
        )
        crowded = cdist(places, [*taken, *xy]).min(axis=1) < _SITES_APART_METRES
        names.append(f"{_CANDIDATE_KINDS[at % len(_CANDIDATE_KINDS)]} {district}")
        xy.append(places[np.lexsort((remoteness, crowded))[0]])
    return _places("candidates", names, xy)


def _roads(network: Network) -> Sheet:
    streets = network.streets
    columns = [
        Column("name", "Name", str, [street.name for street in streets]),
        Column("class", "Class", str, [street.road_class for street in streets]),
        Column("speed_kmh", "Speed (km/h)", int, [plan.SPEEDS_KMH[s.road_class] for s in streets]),
        Column("oneway", "One-way", str, ["yes" if s.one_way else "no" for s in streets]),
    ]
    return _sheet("roads", "LineString", [street.line for street in streets], columns)


def _log(calls: list[Call], trips: list[Trip], rng: np.random.Generator) -> Sheet:
    stamps = {name: [_stamp(trip.minutes[name]) for trip in trips] for name in STAMPS}
    for forgotten in np.flatnonzero(rng.random(len(trips)) < _MISSED_ARRIVAL_SHARE):
        stamps["on_scene"][forgotten] = None
    types = ["advanced" if calls[trip.call].advanced else "basic" for trip in trips]
    columns = [
        Column("call_id", "Call", int, [trip.call + 1 for trip in trips]),
        Column("call_type", "Call type", str, types),
        Column("unit_id", "Unit", str, [trip.unit.id for trip in trips]),
        Column("unit_type", "Unit type", str, [trip.unit.type for trip in trips]),
        *(Column(n, n.replace("_", " ").capitalize(), datetime, stamps[n]) for n in STAMPS),
    ]
    return _sheet("calls", "Point", [Point(calls[trip.call].xy) for trip in trips], columns)


def _stamp(minute: float | None) -> datetime | None:
    return None if minute is None else FIRST_DAY + timedelta(seconds=round(60 * minute))
