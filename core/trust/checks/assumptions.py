"""All the checks, for one study."""

from __future__ import annotations

from ...study.study import Study
from ..durations import call_log
from .arrivals import arrival_check
from .demand import demand_checks
from .service import service_checks
from .verdict import Check


def check_assumptions(study: Study) -> list[Check]:
    log = call_log(study)
    return [
        *demand_checks(log),
        arrival_check(log, study.periods),
        *service_checks(log, study.scenario()),
    ]
