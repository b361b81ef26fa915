"""The parameters that give a study its travel times."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from ...core.controls import label
from ...core.notes import Rank
from ...core.places import Site, xy_of
from ...core.progress import Progress
from ...core.roads.network import Network, StraightLines
from ...core.roads.router import Router
from ...core.roads.travel_times import Routed, build_travel, check_size, updated_travel
from ...core.study.notes import Topic
from ...core.text import tr
from ...core.travel import Travel
from ..findings import Findings
from ..reading.road_points import NamedPoints
from ..reading.travel_table import MATRIX_UNITS, read_travel_table
from . import parameters
from .demand_inputs import DemandBuild
from .road_inputs import read_network, road_parameters
from .run import Run


@dataclass(frozen=True, eq=False)
class TravelBuild:
    travel: Travel
    router: Router | None  # None where the times come from a table


def travel_parameters() -> list[Any]:
    units = (tr("As its header says, or else minutes"), tr("Minutes"), tr("Seconds"), tr("Hours"))
    return [
        *road_parameters(),
        *parameters.advanced(
            parameters.input_file(
                "TRAVEL_MATRIX",
                label("TRAVEL_MATRIX"),
                tr("Tables") + " (*.csv *.tsv *.txt *.xlsx *.ods)",
                optional=True,
            ),
            parameters.choice("MATRIX_UNIT", label("MATRIX_UNIT"), dict(zip(MATRIX_UNITS, units))),
        ),
    ]


def read_travel(
    run: Run,
    demand: DemandBuild,
    sites: Sequence[Site],
    findings: Findings,
    progress: Progress,
    earlier: Routed | None = None,
    network: Network | StraightLines | None = None,
) -> TravelBuild:
    """What is known `earlier` is not routed again. A `network` stands in for the roads."""
    atoms, locations, sites_xy = demand.atoms, demand.locations, xy_of(sites)
    check_size(len(atoms), len(sites))
    matrix = run.text("TRAVEL_MATRIX")
    if matrix:
        if run.layer("ROADS"):
            findings.warnings.append(
                Topic.ANALYST.note(
                    tr("Travel times come from the table, so the road layer is not used."),
                    rank=Rank.ASIDE,
                )
            )
        progress.update(0, tr("Reading the travel times"))
        names = [site.id for site in sites], [atom.id for atom in atoms]
        table = read_travel_table(matrix, *names, run.choice("MATRIX_UNIT"), progress)
        return TravelBuild(table.travel(sites_xy, locations, findings, progress.quiet()), None)
    network = network or read_network(
        run,
        demand.crs,
        NamedPoints([site.id for site in sites], sites_xy),
        NamedPoints([atoms[at].id for at in locations.atom.tolist()], locations.xy),
        findings,
        progress.part(0, 0.3),
    )
    progress.update(0.3, tr("Working out travel times"))
    routing = network, sites_xy, locations, progress.part(0.3, 1)
    if earlier is None:
        travel, router = build_travel(*routing)
    else:
        travel, router, findings.summary["sites_routed"] = updated_travel(earlier, *routing)
    findings.summary["demand_points"] = len(router.points_xy)
    return TravelBuild(travel, router)
