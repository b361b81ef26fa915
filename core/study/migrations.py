"""Brings the parts of an older study up to today's format."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from typing import Any

import numpy as np
from shapely import wkb

from ..demand.areas import Area
from ..demand.atoms import ATOM_METHODS
from ..demand.spreading import refined
from ..places import CallLocations, xy_of
from ..roads.travel_times import with_other_points
from ..text import folded
from .records import TravelCalibration

# Format 1 knew what it had made up only by these names, in the two languages of its release.
_PERIOD_KEYS = {
    "peak": "pico",
    "night": "madrugada",
    "morning": "manha",
    "afternoon": "tarde",
    "evening": "noite",
    "weekdays": "dias uteis",
    "weekend": "fim de semana",
}
_TODAY = ("Today", "Atual")
ROUTED_PARTS = ("travel", "router")


def from_format_1(stored: Callable[[str], Any]) -> dict[str, Any]:
    """The parts that format 2 adds or changes, other than `ROUTED_PARTS`."""
    keys = {name: key for key, other in _PERIOD_KEYS.items() for name in (key, other)}
    periods = tuple(replace(p, key=keys.get(folded(p.name), "")) for p in stored("periods"))
    summary = dict(stored("summary"))
    calibration = summary.pop("travel_calibration", None)
    if calibration is not None:
        record = dict(calibration)
        after, before = (
            tuple(replace(p, travel_factor=factors.get(p.name, p.travel_factor)) for p in periods)
            for factors in (record.pop("period_factors"), record.pop("period_factors_before"))
        )
        calibration = TravelCalibration(**record, periods=after, periods_before=before)
    return {
        "periods": periods,
        "today": next((s.name for s in stored("scenarios") if s.name in _TODAY), ""),
        "calibration": calibration,
        "backtest": summary.pop("backtest", None),
        "summary": summary,
    }


def routed_from_format_1(stored: Callable[[str], Any]) -> dict[str, Any]:
    """Format 1 gave calls with no positions too few demand points to make cells of."""
    demand = stored("demand")
    if demand.log is not None and not np.isnan(demand.log.xy).all():
        return {}
    travel, router = map(stored, ROUTED_PARTS)
    if router is None or travel is None or travel.points is None:
        return {}
    places = refined(
        CallLocations(router.points_xy, travel.points.atom, travel.points.share),
        [Area(atom.id, wkb.loads(atom.wkb)) for atom in stored("atoms")],
        demand.mean_rates.sum(axis=0),
        are_even=stored("settings").get("ATOM_METHOD", 0) == ATOM_METHODS.index("districts"),
    )
    if places is None:
        return {}
    sites_xy = xy_of(stored("sites"))
    return dict(zip(ROUTED_PARTS, with_other_points(travel, router.network, sites_xy, places)))
