"""The parameters that describe districts, calls and atoms."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingParameterCrs, QgsProcessingParameterExpression

from ...core.demand.atoms import ATOM_METHODS, AtomPlan
from ...core.parsing.dates import DATE_ORDERS
from ...core.text import tr
from ..reading.calls import LogSettings
from ..reading.coordinates import MAX_OUTSIDE_METRES
from . import parameters as p


def demand_parameters() -> list[Any]:
    return [
        p.layer("DISTRICTS", tr("Districts"), p.POLYGONS),
        p.field("DISTRICT_NAME_FIELD", tr("District name"), "DISTRICTS"),
        p.field("POPULATION_FIELD", tr("Population"), "DISTRICTS"),
        p.layer("CALLS", tr("Calls (points or a table)"), p.ANY_TABLE, optional=True),
        p.field("TIME_FIELD", tr("Time of the call"), "CALLS"),
        p.field("X_FIELD", tr("Longitude or X, in a table"), "CALLS"),
        p.field("Y_FIELD", tr("Latitude or Y, in a table"), "CALLS"),
        QgsProcessingParameterExpression(
            "CALL_FILTER", tr("Use only the rows where"), None, "CALLS", True
        ),
        p.field("CALL_ID_FIELD", tr("Call id, if there is a row for each unit sent"), "CALLS"),
        p.field("TYPE_FIELD", tr("Call type"), "CALLS"),
        *p.advanced(*_reading(), *_units_sent(), *_rates(), *_atoms()),
    ]


def _reading() -> list[Any]:
    orders = (tr("Work it out"), tr("Day first"), tr("Month first"), tr("Year first"))
    return [
        p.field("DATE_FIELD", tr("Date, if apart from the time"), "CALLS"),
        p.choice("DATE_ORDER", tr("Order of dates"), dict(zip(DATE_ORDERS, orders))),
        p.number("CLOCK_SHIFT_HOURS", tr("Hours to add to the log's times"), 0, least=-24, most=24),
        QgsProcessingParameterCrs("CALLS_CRS", tr("CRS of X and Y, if not WGS 84"), None, True),
        p.text("CALLS_ENCODING", tr("Encoding of the file, if it is misread")),
        p.field("CALL_DISTRICT_FIELD", tr("District name, for calls with no position"), "CALLS"),
        p.number(
            "OUTSIDE_METRES",
            tr("Keep calls this far outside the districts (m)"),
            LogSettings.outside_metres,
            most=MAX_OUTSIDE_METRES,
        ),
    ]


def _units_sent() -> list[Any]:
    return [
        p.field("UNIT_FIELD", tr("Unit sent"), "CALLS"),
        p.field("UNIT_TYPE_FIELD", tr("Type of the unit sent"), "CALLS"),
        p.field("DISPATCHED_FIELD", tr("Time dispatched"), "CALLS"),
        p.field("EN_ROUTE_FIELD", tr("Time en route"), "CALLS"),
        p.field("ON_SCENE_FIELD", tr("Time on scene"), "CALLS"),
        p.field("LEFT_SCENE_FIELD", tr("Time leaving the scene"), "CALLS"),
        p.field("AT_HOSPITAL_FIELD", tr("Time at hospital"), "CALLS"),
        p.field("FREE_FIELD", tr("Time free again"), "CALLS"),
    ]


def _rates() -> list[Any]:
    headers = [tr("Name"), tr("Days"), tr("From hour"), tr("To hour"), tr("Travel factor")]
    return [
        p.flag("COUNT_UNPLACED", tr("Raise rates to make up for calls with no position")),
        p.number("HOURS_OBSERVED", tr("Hours that the log covers, if known"), least=0.01),
        p.number("CALLS_PER_1000", tr("Calls a year per 1,000 people, with no log"), least=0.01),
        p.table("PERIODS", tr("Periods of your own"), headers),
    ]


def _atoms() -> list[Any]:
    methods = (tr("Districts"), tr("Merged districts"), tr("Clusters of calls"), tr("Hexagons"))
    return [
        p.choice("ATOM_METHOD", tr("Atoms"), dict(zip(ATOM_METHODS, methods))),
        p.number(
            "MIN_CALLS", tr("Fewest calls in a merged district"), AtomPlan.min_calls, whole=True
        ),
        p.number("CLUSTERS", tr("Number of clusters"), AtomPlan.clusters, least=1, whole=True),
        p.number("HEXAGON_METRES", tr("Width of a hexagon (m)"), AtomPlan.hexagon_metres, least=10),
    ]
