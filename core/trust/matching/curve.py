"""How a trip's time grows with its road time, from the trips whose start is known."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np
from scipy.optimize import nnls

from ...arrays import Bools, Floats, Ints, ratio, sums_by
from ...progress import Progress
from ...study.study import Study
from ...system import travel_of
from ...travel import accelerated
from ..durations import known
from ..travel_calibration import with_class_factors
from ..travel_fit import TravelLine, class_factors, fit_line
from ..trips import way_back_minutes
from ..unit_stations import ROVES
from .logbook import FEWEST_TRIPS, Logbook

# What is assumed where the log cannot tell: trips grow as the road times do.
ASSUMED_SLOPE, ASSUMED_DOUBT = 1.0, 0.3
_FLAT_SLOPES_AND_SHARES = ((0.6, 0.3), (0.4, 0.6))  # the share of a trip that the road explains
_LEAST_SLOPE = 0.3
_RAMPS_MINUTES = (0.25, 0.5, 1.0, 2.0, 3.0, 4.5)
_GAIN_FOR_A_RAMP = 4.0  # in chi-square
_SENT_ON_MINUTES = 5.0
_FEWEST_SENT_ON, _MOST_SENT_ON = 20, 300
_PRIOR_TRIPS = 5
_LEAST_KEPT = 0.6


@dataclass(frozen=True, eq=False)
class Curve:
    source: str  # "stations", "scenes" or "assumed"
    fixed_minutes: float
    factor: float
    doubt: float  # the standard error of the factor, as a share of it
    paces: Floats  # by call type
    class_factors: Floats
    rows: Ints  # the trips that it was fitted to
    road_minutes: Floats  # theirs
    ramp_minutes: float = 0.0
    outliers: int = 0
    not_back: int = 0


def type_paces(book: Logbook) -> Floats:
    """By call type: its trips ÷ all trips, drawn towards one where they are few."""
    means, counts = book.mean_by_type(book.trip, book.first)
    usual = np.nansum(means * counts) / max(counts.sum(), 1)
    return (counts * np.nan_to_num(ratio(means, usual)) + _PRIOR_TRIPS) / (counts + _PRIOR_TRIPS)


def is_back(book: Logbook, sites: Ints, rows: Ints) -> Bools:
    """Whether the unit had time to return to that site from its last call."""
    return book.rest[rows] >= way_back_minutes(book.road_minutes(sites, book.previous[rows]))


def is_flat(line: TravelLine, road_minutes: Floats) -> bool:
    """Such a line fits today's mean, and would say that no placement matters."""
    on_the_road = line.factor * road_minutes.mean()
    share = on_the_road / (line.fixed_minutes + on_the_road + 1e-9)
    is_small = any(
        line.factor < slope and share < least for slope, least in _FLAT_SLOPES_AND_SHARES
    )
    return bool(line.factor < 3 * line.factor_error + 1e-6 or is_small)


def fit_curve(book: Logbook, site: Ints, progress: Progress) -> Curve:
    """`site` is by dispatch. The book's study gets the speeds that are fitted for road classes."""
    classes = len(book.study.router.class_names) + 1 if book.study.router else 1
    nothing = np.zeros(0, dtype=int)
    assumed = Curve(
        "assumed",
        0.0,
        ASSUMED_SLOPE,
        ASSUMED_DOUBT,
        np.ones(len(book.today.call_types)),
        np.ones(classes),
        nothing,
        np.zeros(0),
    )
    if not book.has_trips:
        return assumed
    assumed = replace(assumed, paces=type_paces(book))
    from_stations = _from_stations(book, site, assumed, progress)
    return from_stations or _from_scenes(book, assumed, progress)


def _from_stations(book: Logbook, site: Ints, assumed: Curve, progress: Progress) -> Curve | None:
    rows = book.sample[(site[book.sample] != ROVES) & ~np.isnan(book.trip[book.sample])]
    rested = is_back(book, site[rows], rows)
    rows, study = rows[rested], book.study
    located = rows[~np.isnan(book.xy[rows, 0])]
    can_route = study.router is not None and 2 * len(located) >= len(rows)
    rows = located if can_route else rows
    if len(rows) < FEWEST_TRIPS:
        return None
    sites_xy = np.array([(s.x, s.y) for s in study.sites + book.today.extra_sites], dtype=float)

    def by_class(on: Study, step: Progress) -> Floats:
        if on.router is None or not can_route:
            return book.road_minutes(site[rows], rows)[:, None]
        return on.router.trip_minutes_by_class(sites_xy[site[rows]], book.xy[rows], step)

    split = by_class(study, progress.part(0, 0.3))
    road = split.sum(axis=1)
    line, paces, ramp = _fit(book, rows, road, assumed.paces)
    if is_flat(line, accelerated(road, ramp)):
        return None
    factors = assumed.class_factors
    if can_route:
        # With the curve taken out, which would otherwise pass for slow side streets.
        straight = book.trip[rows] / paces[book.kind[rows]]
        straight -= line.factor * (accelerated(road, ramp) - road)
        factors = class_factors(straight, split, line)
        study = with_class_factors(study, factors, progress.part(0.3, 0.7))
    if study is not book.study:
        book.study = study
        road = by_class(study, progress.part(0.7, 1)).sum(axis=1)
        line, paces, ramp = _fit(book, rows, road, paces)
    # The fit left the slowest trips out, and the mean must have them.
    minutes = book.trip[rows] / paces[book.kind[rows]]
    means = line.fixed_minutes + line.factor * accelerated(road, ramp)
    level = float(np.where(line.kept | (minutes > means), minutes, means).sum() / means.sum())
    curve = Curve(
        source="stations",
        fixed_minutes=line.fixed_minutes * level,
        factor=line.factor * level,
        doubt=line.factor_error / line.factor,
        paces=paces,
        class_factors=factors,
        rows=rows,
        road_minutes=road,
        ramp_minutes=ramp,
        outliers=int((~line.kept).sum()),
        not_back=int((~rested).sum()),
    )
    return _with_units_on_their_way(book, site, curve)


def _with_units_on_their_way(book: Logbook, site: Ints, curve: Curve) -> Curve:
    """The models send every free unit from its site, also one that is still driving back there.

    Its site then has less say both in whether it is sent and in its trip. So the slope falls twice
    by as much as such trips flatten the line, and the fixed part keeps their mean.
    """
    rows = book.sample[(site[book.sample] != ROVES) & ~np.isnan(book.trip[book.sample])]
    rows = rows[~book.is_from_the_queue[rows]]
    road = accelerated(book.road_minutes(site[rows], rows), curve.ramp_minutes)
    means = curve.fixed_minutes + curve.factor * road
    minutes = np.minimum(book.trip[rows] / curve.paces[book.kind[rows]], 2 * means + 15)
    rested = is_back(book, site[rows], rows)
    slopes = [
        np.polyfit(means[own], minutes[own], 1, w=(means[own] + 1) ** -0.5)[0]
        for own in (rested | True, rested)
    ]
    kept = max(float(np.clip(ratio(slopes[0], slopes[1], 1.0), 0, 1)) ** 2, _LEAST_KEPT)
    level = ratio(minutes.mean() / means.mean(), minutes[rested].mean() / means[rested].mean(), 1.0)
    fixed = max(float(level * means.mean() - kept * curve.factor * road.mean()), 0.0)
    return replace(curve, fixed_minutes=fixed, factor=kept * curve.factor)


def _fit(
    book: Logbook, rows: Ints, road: Floats, paces: Floats
) -> tuple[TravelLine, Floats, float]:
    """The line in accelerated road minutes, each call type's pace, and the ramp."""
    kind, ramp = book.kind[rows], 0.0
    for round_ in range(3):
        minutes = book.trip[rows] / paces[kind]
        line = fit_line(minutes, accelerated(road, ramp), book.resolution)
        if round_ == 2:
            break
        means = line.fixed_minutes + line.factor * accelerated(road, ramp)
        weights = line.weights * means * line.spread**2
        seen, expected = (sums_by(kind, weights * each, len(paces)) for each in (minutes, means))
        paces = paces * (seen + _PRIOR_TRIPS) / (expected + _PRIOR_TRIPS)
        paces = paces / paces[kind].mean()
        ramp = _best_ramp(book.trip[rows] / paces[kind], road, line.weights)
    return line, paces, ramp


def _best_ramp(minutes: Floats, road: Floats, weights: Floats) -> float:
    """No longer than most trips, so that the log shows the straight part too."""
    root = np.sqrt(weights)

    def misfit(ramp: float) -> float:
        design = np.column_stack([root, root * accelerated(road, ramp)])
        return nnls(design, root * minutes)[1] ** 2 + _GAIN_FOR_A_RAMP * (ramp > 0)

    longest = np.quantile(road, 0.75)
    return min((0.0, *(ramp for ramp in _RAMPS_MINUTES if ramp <= longest)), key=misfit)


def _from_scenes(book: Logbook, assumed: Curve, progress: Progress) -> Curve:
    """From units that were sent on at once. They are few, so the assumed slope keeps some say."""
    rows = np.flatnonzero((book.rest >= 0) & (book.rest <= _SENT_ON_MINUTES) & ~np.isnan(book.trip))
    rows = rows[_ended_at_the_scene(book)[book.previous[rows]]]
    router, last = book.study.router, book.previous
    if router is not None:
        rows = rows[~np.isnan(book.xy[rows, 0] + book.xy[last[rows], 0])]
    rows = rows[:: 1 + len(rows) // _MOST_SENT_ON]
    if len(rows) < _FEWEST_SENT_ON:
        return assumed
    if router is None:
        atom = book.log.atom[book.sent.call]
        between = travel_of(book.study.system_during(book.today, None)).road_scene_minutes
        road = between[atom[last[rows]], atom[rows]]
    else:
        road = router.trip_minutes_by_class(book.xy[last[rows]], book.xy[rows], progress).sum(
            axis=1
        )
    minutes = book.trip[rows] / assumed.paces[book.kind[rows]]
    line = fit_line(minutes, road, book.resolution)
    if line.factor < max(_LEAST_SLOPE, 2 * line.factor_error):
        return assumed
    weights = np.array([line.factor_error + 1e-9, ASSUMED_DOUBT]) ** -2.0
    factor = float(np.average([line.factor, ASSUMED_SLOPE], weights=weights))
    return replace(
        assumed,
        source="scenes",
        fixed_minutes=max(float((minutes - factor * road)[line.kept].mean()), 0.0),
        factor=factor,
        doubt=1 / math.sqrt(weights.sum()) / factor,
        rows=rows,
        road_minutes=road,
        outliers=int((~line.kept).sum()),
    )


def _ended_at_the_scene(book: Logbook) -> Bools:
    """Without stamps of a transport, a stay of under half the usual length is taken for that."""
    arrived, left, at_hospital, free = book.sent.stamps[:, 2:].T
    if not len(known(free - arrived)):
        return np.zeros(len(free), dtype=bool)
    is_short = free - arrived < np.nanmedian(free - arrived) / 2
    stayed = np.isnan(at_hospital) & ~(free - left > _SENT_ON_MINUTES)
    has_transports = len(known(np.fmin(left, at_hospital))) > 0
    return stayed & (is_short | (has_transports & (free >= arrived)))
