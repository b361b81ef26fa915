"""The parameters that describe a road layer, and the network that they give."""

from __future__ import annotations

from typing import Any

from ...core.controls import label
from ...core.errors import InputError
from ...core.notes import Rank
from ...core.progress import Progress
from ...core.roads.building import build_network
from ...core.roads.network import Network, StraightLines
from ...core.roads.noding import CROSSING_RULES
from ...core.study.notes import Topic
from ...core.text import number, tr
from ..findings import Findings
from ..reading.road_checks import check_overlap, report_far_points, report_network
from ..reading.road_points import NamedPoints
from ..reading.road_values import MOST_KMH, key_of, speed_kmh
from ..reading.roads import RoadSettings, read_roads
from . import parameters
from .run import Run

_FIELDS = ("SPEED_FIELD", "ROAD_CLASS_FIELD", "ONEWAY_FIELD", "BRIDGE_FIELD", "TUNNEL_FIELD")


def road_parameters() -> list[Any]:
    crossings = (tr("Where the network needs it"), tr("Always"), tr("Never"))
    speeds: dict[str, Any] = {"least": 1, "most": MOST_KMH}
    return [
        parameters.layer("ROADS", label("ROADS"), parameters.LINES, optional=True),
        parameters.field("SPEED_FIELD", tr("Speed field"), "ROADS"),
        parameters.field("ONEWAY_FIELD", label("ONEWAY_FIELD"), "ROADS"),
        parameters.number("DEFAULT_SPEED", tr("Speed where none is known (km/h)"), 30, **speeds),
        *parameters.advanced(
            parameters.flag("SPEEDS_IN_MPH", label("SPEEDS_IN_MPH")),
            parameters.field("ROAD_CLASS_FIELD", tr("Road class field"), "ROADS"),
            parameters.table(
                "CLASS_SPEEDS",
                tr("Speeds by road class (0 closes a class)"),
                [tr("Road class"), tr("Speed (km/h)")],
            ),
            parameters.flag("IGNORE_ONEWAY", label("IGNORE_ONEWAY")),
            parameters.field("BRIDGE_FIELD", tr("Bridge field"), "ROADS"),
            parameters.field("TUNNEL_FIELD", tr("Tunnel field"), "ROADS"),
            parameters.number("GAP_METRES", tr("Close gaps between roads up to (m)"), 2, most=50),
            parameters.choice(
                "CROSSINGS", tr("Join roads that cross"), dict(zip(CROSSING_RULES, crossings))
            ),
            parameters.number(
                "FAR_METRES", tr("Report points farther from a road than (m)"), 500, least=1
            ),
            parameters.number(
                "OFF_ROAD_SPEED", tr("Speed between a point and its road (km/h)"), 15, **speeds
            ),
            parameters.number(
                "DETOUR_FACTOR", tr("Detour factor for straight lines"), 1.3, least=1, most=10
            ),
        ),
    ]


def read_network(
    run: Run,
    crs: Any,
    sites: NamedPoints,
    demand: NamedPoints,
    findings: Findings,
    progress: Progress,
) -> Network | StraightLines:
    """`sites` and `demand` are the points that the roads must serve."""
    layer = run.layer("ROADS")
    if layer is None:
        return _straight_lines(run, findings)
    findings.summary["travel"] = "roads"
    progress.update(0, tr("Reading the roads"))
    lines, closed_xy = read_roads(layer, crs, _settings(run), findings, progress.part(0, 0.6))
    far_metres = run.number("FAR_METRES") or 0.0
    check_overlap(lines.xy, demand.xy, far_metres, layer.name)
    progress.update(0.6, tr("Joining the roads"))
    built = build_network(
        lines,
        gap_metres=run.number("GAP_METRES") or 0.0,
        crossings=run.choice("CROSSINGS"),
        off_road_kmh=run.number("OFF_ROAD_SPEED") or 0.0,
        progress=progress.part(0.6, 0.9),
    )
    if built is None:
        raise InputError(
            tr(
                "No road of “{layer}” can be driven there and back. Check its lines, its "
                "coordinate reference system and its one-way field.",
                layer=layer.name,
            )
        )
    report_network(built, layer.name, findings)
    report_far_points(built, closed_xy, layer.name, far_metres, sites, demand, findings)
    return built.network


def _straight_lines(run: Run, findings: Findings) -> StraightLines:
    lines = StraightLines(run.number("DEFAULT_SPEED") or 0.0, run.number("DETOUR_FACTOR") or 0.0)
    findings.summary["travel"] = "straight_lines"
    seen = tr(
        "No roads were given, so trips are worked out from straight lines. Rivers and one-way "
        "streets are not seen."
    )
    speed = tr(
        "A trip is taken as {factor} times the straight line, at {speed} km/h.",
        factor=number(lines.detour_factor, 2),
        speed=number(lines.speed_kmh),
    )
    findings.warnings += [Topic.ROADS.note(seen), Topic.SPEEDS.note(speed, rank=Rank.ASIDE)]
    return lines


def _settings(run: Run) -> RoadSettings:
    chosen = {name: run.text(name) for name in _FIELDS}
    return RoadSettings(
        fields={name: field for name, field in chosen.items() if field},
        class_speeds_kmh=_class_speeds(run),
        default_kmh=run.number("DEFAULT_SPEED") or 0.0,
        speeds_in_mph=run.flag("SPEEDS_IN_MPH"),
        ignore_oneway=run.flag("IGNORE_ONEWAY"),
    )


def _class_speeds(run: Run) -> dict[str, float]:
    speeds: dict[str, float] = {}
    for name, cell in run.table("CLASS_SPEEDS"):
        speed = 0.0 if key_of(cell) == "0" else speed_kmh(key_of(cell))
        if speed is None or speeds.setdefault(key_of(name), speed) != speed:
            raise InputError(
                tr(
                    "In the speeds by road class, give the class “{name}” one speed, from 0 to "
                    "{most} km/h.",
                    name=name,
                    most=number(MOST_KMH),
                )
            )
    return speeds
