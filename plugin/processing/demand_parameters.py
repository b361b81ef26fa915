"""The parameters that describe districts, calls and atoms."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingParameterCrs, QgsProcessingParameterExpression

from ...core.controls import label
from ...core.demand.atoms import ATOM_METHODS, AtomPlan
from ...core.parsing.dates import DATE_ORDERS
from ...core.text import tr
from ..reading.calls import LogSettings
from ..reading.coordinates import MAX_OUTSIDE_METRES
from . import parameters as p


def demand_parameters() -> list[Any]:
    return [
        p.layer("DISTRICTS", label("DISTRICTS"), p.POLYGONS),
        p.field("DISTRICT_NAME_FIELD", label("DISTRICT_NAME_FIELD"), "DISTRICTS"),
        p.field("POPULATION_FIELD", label("POPULATION_FIELD"), "DISTRICTS"),
        p.layer("CALLS", label("CALLS"), p.ANY_TABLE, optional=True),
        p.field("TIME_FIELD", label("TIME_FIELD"), "CALLS"),
        p.field("X_FIELD", label("X_FIELD"), "CALLS"),
        p.field("Y_FIELD", label("Y_FIELD"), "CALLS"),
        QgsProcessingParameterExpression(
            "CALL_FILTER", tr("Use only the rows where"), None, "CALLS", True
        ),
        p.field("CALL_ID_FIELD", label("CALL_ID_FIELD"), "CALLS"),
        p.field("TYPE_FIELD", label("TYPE_FIELD"), "CALLS"),
        *p.advanced(*_reading(), *_units_sent(), *_rates(), *_atoms()),
    ]


def _reading() -> list[Any]:
    orders = (tr("Work it out"), tr("Day first"), tr("Month first"), tr("Year first"))
    return [
        p.field("DATE_FIELD", label("DATE_FIELD"), "CALLS"),
        p.choice("DATE_ORDER", label("DATE_ORDER"), dict(zip(DATE_ORDERS, orders))),
        p.number("CLOCK_SHIFT_HOURS", label("CLOCK_SHIFT_HOURS"), 0, least=-24, most=24),
        QgsProcessingParameterCrs("CALLS_CRS", label("CALLS_CRS"), None, True),
        p.text("CALLS_ENCODING", tr("Encoding of the file, if it is misread")),
        p.field("CALL_DISTRICT_FIELD", label("CALL_DISTRICT_FIELD"), "CALLS"),
        p.number(
            "OUTSIDE_METRES",
            tr("Keep calls this far outside the districts (m)"),
            LogSettings.outside_metres,
            most=MAX_OUTSIDE_METRES,
        ),
    ]


def _units_sent() -> list[Any]:
    return [
        p.field("UNIT_FIELD", label("UNIT_FIELD"), "CALLS"),
        p.field("UNIT_TYPE_FIELD", label("UNIT_TYPE_FIELD"), "CALLS"),
        p.field("DISPATCHED_FIELD", label("DISPATCHED_FIELD"), "CALLS"),
        p.field("EN_ROUTE_FIELD", label("EN_ROUTE_FIELD"), "CALLS"),
        p.field("ON_SCENE_FIELD", label("ON_SCENE_FIELD"), "CALLS"),
        p.field("LEFT_SCENE_FIELD", label("LEFT_SCENE_FIELD"), "CALLS"),
        p.field("AT_HOSPITAL_FIELD", label("AT_HOSPITAL_FIELD"), "CALLS"),
        p.field("FREE_FIELD", label("FREE_FIELD"), "CALLS"),
    ]


def _rates() -> list[Any]:
    headers = [tr("Name"), tr("Days"), tr("From hour"), tr("To hour"), tr("Travel factor")]
    return [
        p.flag("COUNT_UNPLACED", label("COUNT_UNPLACED")),
        p.number("HOURS_OBSERVED", label("HOURS_OBSERVED"), least=0.01),
        p.number("CALLS_PER_1000", label("CALLS_PER_1000"), least=0.01),
        p.table("PERIODS", tr("Periods of your own"), headers),
    ]


def _atoms() -> list[Any]:
    methods = (tr("Districts"), tr("Merged districts"), tr("Clusters of calls"), tr("Hexagons"))
    return [
        p.choice("ATOM_METHOD", tr("How to divide the region"), dict(zip(ATOM_METHODS, methods))),
        p.number(
            "MIN_CALLS", tr("Fewest calls in a merged district"), AtomPlan.min_calls, whole=True
        ),
        p.number("CLUSTERS", tr("Number of clusters"), AtomPlan.clusters, least=1, whole=True),
        p.number("HEXAGON_METRES", tr("Width of a hexagon (m)"), AtomPlan.hexagon_metres, least=10),
    ]
