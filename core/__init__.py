"""The science of Hypercube EMS. It needs numpy, scipy and shapely, but not QGIS.

The names in `__all__`, as docs/python.md describes them, are public and keep working from one
release to the next. The modules below this package are internal.
"""

from importlib import import_module
from typing import Any

# Loaded on first use, so that the plugin can still say what to install when scipy is missing.
_HOMES = {
    "Cancelled": "errors",
    "Constraints": "planning.constraints",
    "HypercubeError": "errors",
    "Infeasible": "covering.infeasible",
    "Objective": "search.objective",
    "Progress": "progress",
    "evaluate": "hypercube.evaluation",
    "load_system": "parsing.system_file",
    "locate": "covering.locate",
    "optimize": "search.optimization",
    "simulate": "simulation.run",
}
__all__ = sorted(_HOMES)


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f".{_HOMES[name]}", __name__), name)


def __dir__() -> list[str]:
    return list(__all__)
