"""Sets QGIS's temporal controller to play layers that have times."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping
from datetime import datetime
from typing import Any

from qgis.core import QgsDateTimeRange, QgsInterval, QgsUnitTypes
from qgis.PyQt.QtCore import QDateTime, QTime

from ...plugin.compat import animated_navigation
from ...plugin.maps.periods import STEP
from ...plugin.maps.sheet import ACTIVITY, Sheet

_FINEST_MINUTES = 10
_MOVING_MINUTES, _MOVING_FRAMES_A_SECOND = 1, 5


def has_times(sheets: Iterable[Sheet]) -> bool:
    """Not a plan by period, which has arrows of its own."""
    return any(
        sheet.geometry_type
        and any(column.kind is datetime for column in sheet.columns)
        and all(column.name != STEP for column in sheet.columns)
        for sheet in sheets
    )


def prepare_playback(controller: Any, layers: Mapping[str, Any]) -> None:
    """Over their whole span: a period a step for a plan, some minutes for calls, one for units."""
    moments = [
        moment
        for layer in layers.values()
        if (timing := layer.temporalProperties()).isActive() and timing.startField()
        for field in (timing.startField(), timing.endField())
        for moment in layer.uniqueValues(layer.fields().indexOf(field))
    ]
    if not moments:
        return
    first, last = min(moments), max(moments)
    first = QDateTime(first.date(), QTime(first.time().hour(), 0))
    common_seconds = math.gcd(*(first.secsTo(moment) for moment in moments))
    minutes = max(common_seconds / 60, _FINEST_MINUTES)
    if ACTIVITY in layers:
        minutes = _MOVING_MINUTES
        controller.setFramesPerSecond(_MOVING_FRAMES_A_SECOND)
    controller.setNavigationMode(animated_navigation())
    controller.setTemporalExtents(QgsDateTimeRange(first, last))
    controller.setFrameDuration(QgsInterval(minutes, QgsUnitTypes.TemporalUnit.TemporalMinutes))
    controller.rewindToStart()
