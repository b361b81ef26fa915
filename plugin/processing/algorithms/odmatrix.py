"""hypercube:odmatrix"""

from __future__ import annotations

from typing import Any

from ....core.errors import InputError
from ....core.roads.router import Router
from ....core.text import number, tr
from ...answers.odmatrix import odmatrix_answer
from ...findings import Findings
from ...reading.point_tables import as_points, is_table, region_of
from ...reading.road_points import read_points, utm_zone_of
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
            "destination's nearest origin. The points may be a layer, or a table with "
            "coordinates.\n\n"
            "A trip joins the roads at the nearest usable place, and the stretch to that place "
            "takes time too. Fields with usual names, and OpenStreetMap's tags, are used unless "
            "you choose others."
        )

    def inputs(self) -> list[Any]:
        return [
            parameters.layer("ORIGINS", tr("Origins"), parameters.ANY_TABLE),
            parameters.field("ORIGIN_NAME_FIELD", tr("Origin name field"), "ORIGINS"),
            parameters.layer(
                "DESTINATIONS",
                tr("Destinations (empty: the origins)"),
                parameters.ANY_TABLE,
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
        first, second = self.layers["ORIGINS"], run.layer("DESTINATIONS")
        if is_table(first) or (second and is_table(second)):
            region = region_of(run.layer("ROADS"))
            first, second = as_points(first, region), second and as_points(second, region)
        findings.warnings += self.reading_notes()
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
        return run.deliver(odmatrix_answer(origins, targets, minutes, crs.toWkt(), findings))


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
