"""hypercube:odmatrix"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ....core.arrays import Floats
from ....core.errors import InputError
from ....core.roads.router import Router
from ....core.text import number, tr
from ...answers.answer import Answer
from ...findings import Findings
from ...maps.road_sheets import nearest_origin_sheet
from ...maps.sheet import Column, Sheet
from ...reading.road_points import NamedPoints, read_points, utm_zone_of
from .. import parameters
from ..algorithm import Algorithm
from ..road_inputs import read_network, road_parameters
from ..run import Run

MOST_PAIRS = 4_000_000


class OdMatrix(Algorithm):
    key = "odmatrix"

    def displayName(self) -> str:
        return tr("Travel times between points (origin–destination matrix)")

    def description(self) -> str:
        return tr(
            "Finds the driving time from every origin to every destination, and maps each "
            "destination's nearest origin.\n\n"
            "A trip joins the roads at the nearest usable place, and the stretch to that place "
            "takes time too. Fields with usual names, and OpenStreetMap's tags, are used unless "
            "you choose others."
        )

    def inputs(self) -> list[Any]:
        return [
            parameters.layer("ORIGINS", tr("Origins"), parameters.POINTS),
            parameters.field("ORIGIN_NAME_FIELD", tr("Origin name field"), "ORIGINS"),
            parameters.layer(
                "DESTINATIONS",
                tr("Destinations (empty: the origins)"),
                parameters.POINTS,
                optional=True,
            ),
            parameters.field(
                "DESTINATION_NAME_FIELD", tr("Destination name field"), "DESTINATIONS"
            ),
            *road_parameters(),
            *parameters.outputs(tr("Travel times")),
        ]

    def work(self, run: Run) -> dict[str, Any]:
        findings, progress = Findings(), run.progress
        first, second = run.algorithm.layers["ORIGINS"], run.layer("DESTINATIONS")
        _check_size(first.source.featureCount(), (second or first).source.featureCount())
        crs = utm_zone_of(first)
        origins = targets = read_points(first, run.text("ORIGIN_NAME_FIELD"), crs, findings)
        if second is not None:
            targets = read_points(second, run.text("DESTINATION_NAME_FIELD"), crs, findings)
        _check_size(len(origins.names), len(targets.names))
        network = read_network(run, crs, origins, targets, findings, progress.part(0, 0.3))
        progress.update(0.3, tr("Working out travel times"))
        routing = progress.part(0.3, 0.7)
        minutes = Router(network, targets.xy).minutes_between(origins.xy, progress=routing)
        progress.update(0.7, tr("Writing the table"))
        return run.deliver(_answer(origins, targets, minutes, crs.toWkt(), findings))


def _check_size(origins: int, destinations: int) -> None:
    if origins * destinations > MOST_PAIRS:
        raise InputError(
            tr(
                "{origins} origins and {destinations} destinations make more than the limit of "
                "{most} pairs. Select fewer origins at a time.",
                origins=number(origins),
                destinations=number(destinations),
                most=number(MOST_PAIRS),
            )
        )


def _answer(
    origins: NamedPoints, targets: NamedPoints, minutes: Floats, crs_wkt: str, findings: Findings
) -> Answer:
    counts = {"origins": len(origins.names), "destinations": len(targets.names)}
    mean, longest = float(minutes.mean(dtype=float)), float(minutes.max())
    sentence = tr(
        "From {origins} origins to {destinations} destinations, a trip takes {mean} minutes on "
        "average and {longest} at most.",
        mean=number(mean, 1),
        longest=number(longest, 1),
        **{name: number(count) for name, count in counts.items()},
    )
    nearest = [] if targets is origins else [nearest_origin_sheet(origins.names, *targets, minutes)]
    return Answer(
        tr("Travel times"),
        [sentence],
        findings.warnings,
        [*nearest, *findings.sheets, _matrix_sheet(origins.names, targets.names, minutes)],
        crs_wkt,
        summary={**counts, "mean_minutes": mean, "max_minutes": longest, **findings.summary},
    )


def _matrix_sheet(origins: Sequence[str], targets: Sequence[str], minutes: Floats) -> Sheet:
    columns = [
        Column("origin", tr("Origin"), str, [name for name in origins for _ in targets]),
        Column("destination", tr("Destination"), str, list(targets) * len(origins)),
        Column(
            "minutes", tr("Travel time (min)"), float, np.round(minutes.astype(float).ravel(), 4)
        ),
    ]
    return Sheet("matrix", tr("Origin–destination matrix"), columns)
