"""Tells the user of doubtful speeds, how well the roads hang together, and of far points."""

from __future__ import annotations

import numpy as np

from ...core.arrays import Floats, Ints
from ...core.controls import control
from ...core.errors import InputError
from ...core.notes import Note, Rank
from ...core.roads.building import BuiltNetwork
from ...core.roads.network import Places
from ...core.roads.segment_index import SegmentIndex
from ...core.study.notes import Topic, rank_by_share
from ...core.text import listing, number, percent, tr, trn
from ..findings import Findings
from ..maps.road_sheets import cut_off_sheet, long_snap_sheet, repairs_sheet
from ..maps.sheet import Sheet
from .road_points import NamedPoints

_MOST_LONG_SNAPS_DRAWN = 20_000
_SLOWEST_USUAL_KMH = 15
_NEGLIGIBLE_METRES = 50
_MOST_USUAL_TRAP_SHARE = 0.2


def report_network(built: BuiltNetwork, layer_name: str, findings: Findings) -> None:
    usable_km = float(built.network.metres.sum()) / 1000
    lost_km = sum(piece.metres for piece in built.lost) / 1000
    findings.summary.update(
        road_km=usable_km,
        road_km_cut_off=lost_km,
        road_pieces_cut_off=len(built.lost),
        road_gaps_closed=len(built.gaps_xy),
        road_crossings_joined=len(built.crossings_xy),
    )
    if built.lost:
        lost_share = lost_km / (lost_km + usable_km)
        findings.sheets.append(cut_off_sheet(built.lost))
        findings.warnings.append(
            Topic.ROADS.note(
                trn(
                    "{count} piece of road ({km} km, {share} of the network) cannot be both "
                    "reached and left, and is not used.",
                    "{count} pieces of road ({km} km, {share} of the network) cannot be both "
                    "reached and left, and are not used.",
                    len(built.lost),
                    km=number(lost_km, 1),
                    share=percent(lost_share),
                ),
                _see(findings.sheets[-1]),
                rank_by_share(lost_share, 0.1),
            )
        )
    trap_km = sum(piece.metres for piece in built.lost if piece.is_trap) / 1000
    if trap_km > _MOST_USUAL_TRAP_SHARE * (lost_km + usable_km):
        findings.warnings.append(
            Topic.ROADS.note(
                tr("One-way streets cut off much of the road network."),
                tr(
                    "Check that the lines of “{layer}” are drawn in the direction of travel. If "
                    "they are not, tick {control}.",
                    layer=layer_name,
                    control=control("IGNORE_ONEWAY"),
                ),
            )
        )
    if len(built.gaps_xy) or len(built.crossings_xy):
        findings.sheets.append(repairs_sheet(built))
        findings.warnings.append(
            Topic.ROADS.note(
                tr(
                    "Roads were joined where they nearly meet ({gaps}) or cross ({crossings}).",
                    gaps=number(len(built.gaps_xy)),
                    crossings=number(len(built.crossings_xy)),
                ),
                _see(findings.sheets[-1]),
                Rank.ROUTINE,
            )
        )


def speed_doubts(speeds_kmh: Floats, layer_name: str, *, is_unit_known: bool) -> list[str]:
    """For the speeds that were read from a field, which may be in another unit."""
    if len(speeds_kmh) == 0:
        return []
    if np.median(speeds_kmh) < _SLOWEST_USUAL_KMH:
        return [
            Topic.SPEEDS.note(
                tr(
                    "Half of the roads have a speed of {speed} km/h or less.",
                    speed=number(float(np.median(speeds_kmh)), 1),
                ),
                tr(
                    "Check that the speed field of “{layer}” holds speeds, in km/h.",
                    layer=layer_name,
                ),
            )
        ]
    # Limits in km/h are whole tens; American ones are mostly 25, 35, 45 and so on.
    if is_unit_known or np.mean(speeds_kmh % 10 == 5) <= 0.5:
        return []
    return [
        Topic.SPEEDS.note(
            tr("The roads' speeds were read as km/h, but look like miles per hour."),
            tr(
                "If those of “{layer}” are, tick {control}.",
                layer=layer_name,
                control=control("SPEEDS_IN_MPH"),
            ),
        )
    ]


def check_overlap(roads_xy: Floats, xy: Floats, far_metres: float, layer_name: str) -> None:
    """A quick test, on the rectangles that hold the roads and the points."""
    apart = np.maximum(roads_xy.min(axis=0) - xy.max(axis=0), xy.min(axis=0) - roads_xy.max(axis=0))
    if apart.max() > far_metres:
        raise _no_overlap(layer_name, float(apart.max()))


def report_far_points(
    built: BuiltNetwork,
    closed_xy: Floats,
    layer_name: str,
    far_metres: float,
    sites: NamedPoints,
    demand: NamedPoints,
    findings: Findings,
) -> None:
    names, count = [*sites.names, *demand.names], len(sites.names)
    network = built.network
    places = network.snap(np.vstack([sites.xy, demand.xy]))
    metres = places.off_road_metres
    far = np.flatnonzero(metres > far_metres)
    far = far[np.argsort(-metres[far], kind="stable")]
    far_sites, far_demand = far[far < count], far[far >= count]
    if len(far_demand) == len(demand.names):
        raise _no_overlap(layer_name, float(metres[count:].min()))
    findings.summary.update(
        sites_far_from_roads=len(far_sites), points_far_from_roads=len(far_demand)
    )
    cut_off = _cut_off(places, np.vstack([closed_xy, *(piece.lines_xy for piece in built.lost)]))
    if len(far) == 0 and len(cut_off) == 0:
        return
    drawn = np.union1d(far, cut_off)
    drawn = drawn[np.lexsort((-metres[drawn], drawn >= count))]
    drawn = drawn[: np.count_nonzero(drawn < count) + _MOST_LONG_SNAPS_DRAWN]
    kinds = ["site" if at < count else "demand" for at in drawn]
    sheet = long_snap_sheet(places[drawn], [names[at] for at in drawn], kinds)
    findings.sheets.append(sheet)
    limit, speed = number(far_metres), number(network.off_road_kmh)
    if len(far_sites):
        fact = tr(
            "These places are over {limit} m from a usable road: {names}. That stretch is timed "
            "at {speed} km/h.",
            names=listing(names[at] for at in far_sites),
            limit=limit,
            speed=speed,
        )
        findings.warnings.append(Note(fact, _see(sheet)))
    if len(far_demand):
        fact = trn(
            "{count} of {total} points to be reached is over {limit} m from a usable road "
            "({farthest} m). That stretch is timed at {speed} km/h.",
            "{count} of {total} points to be reached are over {limit} m from a usable road (the "
            "farthest, {farthest} m). That stretch is timed at {speed} km/h.",
            len(far_demand),
            total=number(len(demand.names)),
            farthest=number(metres[far_demand[0]]),
            limit=limit,
            speed=speed,
        )
        rank = rank_by_share(len(far_demand) / len(demand.names))
        findings.warnings.append(Note(fact, _see(sheet), rank))
    if len(cut_off):
        first = sorted(cut_off.tolist(), key=lambda at: (at >= count, -metres[at]))
        fact = tr(
            "The nearest road to these places, or to points in them, is closed or cut off: "
            "{names}. Their times include up to {farthest} m in a straight line from a usable "
            "road, at {speed} km/h, which may not be possible.",
            names=listing(dict.fromkeys(names[at] for at in first), 10),
            farthest=number(metres[cut_off].max()),
            speed=speed,
        )
        # Every trip from a site has that stretch.
        share = 1.0 if first[0] < count else len(cut_off) / len(demand.names)
        findings.warnings.append(Note(fact, _see(sheet), rank_by_share(share)))


def _see(sheet: Sheet) -> str:
    return tr("See the layer “{sheet}”.", sheet=sheet.title)


def _cut_off(places: Places, unusable_xy: Floats) -> Ints:
    """The places that lie clearly nearer to one of these segments than to a usable road."""
    off_road = np.flatnonzero(places.off_road_metres > _NEGLIGIBLE_METRES)
    if len(off_road) == 0 or len(unusable_xy) == 0:
        return off_road[:0]
    index, xy = SegmentIndex(unusable_xy[:, 0], unusable_xy[:, 1]), places.xy[off_road]
    to_usable = places.off_road_metres[off_road]
    metres = index.project(xy, index.nearest(xy, float(to_usable.max())))[1]
    return off_road[metres < np.minimum(to_usable - _NEGLIGIBLE_METRES, to_usable / 2)]


def _no_overlap(layer_name: str, metres: float) -> InputError:
    return InputError(
        tr(
            "The roads of “{layer}” do not overlap the districts or points to be reached: they "
            "are at least {km} km away. Choose roads of the same region, and check the layers' "
            "coordinate reference systems.",
            layer=layer_name,
            km=number(metres / 1000, 1),
        )
    )
