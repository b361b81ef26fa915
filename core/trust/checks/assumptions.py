"""All the checks, for one study."""

from __future__ import annotations

from dataclasses import replace

from ...study.study import Study
from ..durations import call_log
from .arrivals import arrival_check
from .demand import demand_checks
from .service import service_checks
from .verdict import Check

_FOLLOWED_BY_THE_WEEK = ("hour", "weekday", "shape")


def check_assumptions(study: Study) -> list[Check]:
    log = call_log(study)
    checks = [
        *demand_checks(log),
        arrival_check(log, study.periods),
        *service_checks(log, study.scenario(), study.match is not None),
    ]
    followed = () if study.modelling.hours == "mean" else _FOLLOWED_BY_THE_WEEK
    return [replace(each, is_allowed_for=True) if each.key in followed else each for each in checks]
