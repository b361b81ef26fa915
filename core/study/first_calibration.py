"""The last step of a build: today's fleet calibrated, and its travel held against the log's."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

from ..demand.measured_times import measure_times
from ..errors import ModelError
from ..input_checks import check_system
from ..overload import check_load
from .study import Study
from .todays_fleet import calibrated_units, uncalibrated

_TOLERABLE_TRAVEL_ERROR = 0.15


class FirstCalibration(NamedTuple):
    study: Study
    travel_gap: tuple[float, float] | None  # modelled and logged minutes, if they are far apart
    problem: str  # why the fleet cannot be evaluated, if so


def first_calibration(study: Study) -> FirstCalibration:
    """A fleet that cannot cope is no error: it can be changed without building again."""
    system, gap = study.system(), None
    check_system(system)
    try:
        today = study.scenario()
        study = study.with_scenario(replace(today, units=calibrated_units(study, today)))
        if study.match is None and (logged := measure_times(study.demand).overall.travel):
            modelled = uncalibrated(study.system()).mean_travel
            is_close = abs(modelled - logged) <= _TOLERABLE_TRAVEL_ERROR * logged
            gap = None if is_close else (modelled, logged)
        if system.queue_capacity is None:
            check_load(system)
    except ModelError as error:
        return FirstCalibration(study, gap, str(error))
    return FirstCalibration(study, gap, "")
