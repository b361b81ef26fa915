"""The science of Hypercube EMS. It needs numpy, scipy and shapely, but not QGIS.

The names in `__all__`, as docs/python.md describes them, are public and keep working from one
release to the next. The modules below this package are internal.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

__all__ = [
    "CallType",
    "Cancelled",
    "Constraints",
    "DispatchRule",
    "FleetSize",
    "HypercubeError",
    "Infeasible",
    "Location",
    "NextUnit",
    "Objective",
    "Optimization",
    "Performance",
    "Posting",
    "Progress",
    "Roster",
    "Study",
    "System",
    "Unit",
    "best_move_up",
    "best_moves",
    "evaluate",
    "fleet_size",
    "load_system",
    "locate",
    "make_system",
    "next_unit",
    "open_study",
    "optimize",
    "roster",
    "simulate",
]

if TYPE_CHECKING:
    from .asking import (
        best_move_up,
        best_moves,
        evaluate,
        fleet_size,
        next_unit,
        open_study,
        optimize,
        roster,
        simulate,
    )
    from .covering.infeasible import Infeasible
    from .covering.locate import locate
    from .covering.result import Location
    from .dispatch.rule import DispatchRule
    from .errors import Cancelled, HypercubeError
    from .parsing.system_arrays import make_system
    from .parsing.system_file import load_system
    from .performance import Performance
    from .planning.constraints import Constraints
    from .posting.result import Posting
    from .progress import Progress
    from .rostering.result import Roster
    from .search.fleet_size import FleetSize
    from .search.next_unit import NextUnit
    from .search.objective import Objective
    from .search.result import Optimization
    from .study.study import Study
    from .system import CallType, System, Unit
else:
    # Loaded on first use, so that the plugin can still say what to install when scipy is missing.
    _HOMES = {
        "CallType": "system",
        "Cancelled": "errors",
        "Constraints": "planning.constraints",
        "DispatchRule": "dispatch.rule",
        "FleetSize": "search.fleet_size",
        "HypercubeError": "errors",
        "Infeasible": "covering.infeasible",
        "Location": "covering.result",
        "NextUnit": "search.next_unit",
        "Objective": "search.objective",
        "Optimization": "search.result",
        "Performance": "performance",
        "Posting": "posting.result",
        "Progress": "progress",
        "Roster": "rostering.result",
        "Study": "study.study",
        "System": "system",
        "Unit": "system",
        "best_move_up": "asking",
        "best_moves": "asking",
        "evaluate": "asking",
        "fleet_size": "asking",
        "load_system": "parsing.system_file",
        "locate": "covering.locate",
        "make_system": "parsing.system_arrays",
        "next_unit": "asking",
        "open_study": "asking",
        "optimize": "asking",
        "roster": "asking",
        "simulate": "asking",
    }

    def __getattr__(name: str) -> Any:
        if name not in _HOMES:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        return getattr(import_module(f".{_HOMES[name]}", __name__), name)

    def __dir__() -> list[str]:
        return list(__all__)
