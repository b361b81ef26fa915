"""The labels of the build's controls that messages point to, by the names of their parameters."""

from __future__ import annotations

import re

from .text import tr


def label(parameter: str) -> str:
    return _labels()[parameter]


def control(parameter: str) -> str:
    """In quotes, for a message."""
    return f"“{without_hint(label(parameter))}”"


def without_hint(text: str) -> str:
    """A label may end in what an empty control means."""
    return re.sub(r" \([^()]*:[^()]*\)$", "", text)


def _labels() -> dict[str, str]:
    return {
        "DISTRICTS": tr("Districts"),
        "DISTRICT_NAME_FIELD": tr("District name"),
        "POPULATION_FIELD": tr("Population"),
        "CALLS": tr("Calls (points or a table)"),
        "TIME_FIELD": tr("Time of the call"),
        "X_FIELD": tr("Longitude or X, in a table"),
        "Y_FIELD": tr("Latitude or Y, in a table"),
        "CALL_ID_FIELD": tr("Call id, if there is a row for each unit sent"),
        "TYPE_FIELD": tr("Call type"),
        "DATE_FIELD": tr("Date, if apart from the time"),
        "DATE_ORDER": tr("Order of dates"),
        "CLOCK_SHIFT_HOURS": tr("Hours to add to the log's times"),
        "CALLS_CRS": tr("CRS of X and Y, if not WGS 84"),
        "CALL_DISTRICT_FIELD": tr("District name, for calls with no position"),
        "UNIT_FIELD": tr("Unit sent"),
        "UNIT_TYPE_FIELD": tr("Type of the unit sent"),
        "DISPATCHED_FIELD": tr("Time dispatched"),
        "EN_ROUTE_FIELD": tr("Time en route"),
        "ON_SCENE_FIELD": tr("Time on scene"),
        "LEFT_SCENE_FIELD": tr("Time leaving the scene"),
        "AT_HOSPITAL_FIELD": tr("Time at hospital"),
        "FREE_FIELD": tr("Time free again"),
        "COUNT_UNPLACED": tr("Raise rates to make up for calls with no position"),
        "HOURS_OBSERVED": tr("Hours that the log covers, if known"),
        "CALLS_PER_1000": tr("Calls a year per 1,000 people, with no log"),
        "ROADS": tr("Roads (empty: straight lines)"),
        "ONEWAY_FIELD": tr("One-way field"),
        "SPEEDS_IN_MPH": tr("The speed field is in miles per hour"),
        "IGNORE_ONEWAY": tr("Drive both ways on one-way streets"),
        "TRAVEL_MATRIX": tr("Table of travel times, in place of roads"),
        "MATRIX_UNIT": tr("Unit of that table"),
        "STATIONS": tr("Stations"),
        "SERVICE_MINUTES": tr("Minutes from dispatch until free (empty: from the log)"),
        "SETUP_MINUTES": tr("Minutes of call handling and turn-out (empty: from the log)"),
        "CALL_RULES": tr("Who is sent to each call type"),
        "TYPE_SPEEDS": tr("Trips by call type (empty: from the log)"),
    }
