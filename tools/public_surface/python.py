"""The functions, classes, methods, attributes and `to_dict()` keys that the manual describes."""

from __future__ import annotations

import dataclasses
import inspect
from functools import reduce
from typing import Any

import numpy as np

from hypercube_ems import core
from hypercube_ems.core.stored import CLASSES, NOT_STORED

from .facts import RELEASED, ROOT, Surface, json_keys

_NOT_MADE_BY_CALLERS = (
    *("System", "Study", "Performance", "Optimization", "Location", "NextUnit", "FleetSize"),
    *("Roster", "Posting"),
)
_SUMMARIES = ("overall", "by_type", "by_atom", "calls")
_MEASURES = (
    *("p_wait", "p_loss", "mean_wait", "mean_travel"),
    *("mean_response", "coverage", "backup_share", "right_type_share", "right_type_response"),
)
_DOCUMENTED = {
    "system": (
        "atoms",
        "sites",
        "unit_ids",
        "call_type_ids",
        "moved",
        "with_demand_factor",
        "with_standard",
    ),
    "evaluate": (
        *("method", "system", "mean_travel", "mean_response", "coverage", "workload", "dispatch"),
        *("reached_within", "response_percentile", "response_sd", "to_dict"),
        *("unit_table", "atom_table", "call_type_table", "dispatch_table"),
        *(f"{summary}.{measure}" for summary in _SUMMARIES for measure in _MEASURES),
    ),
    "week": ("hour_table",),
    "study": ("scenario_names", "period_names", "baseline", "system"),
    "best_moves": ("moves",),
    "next_unit": ("best_sites", "performance", "before", "site_table"),
    "fleet_size": ("units", "smallest", "simulated", "reachable", "size_table"),
    "roster": (
        "performance",
        "before",
        "unmoved",
        "unit_hours",
        "vehicles",
        "start_hours",
        "shift_table",
        "to_dict",
    ),
    "simulate": ("coverage", "half_widths", "to_dict"),
    "optimize": ("sites", "moves", "system", "before", "performance.mean_travel", "to_dict"),
    "locate": ("sites", "system", "objective", "status", "to_dict"),
}


def python_surface() -> Surface:
    found: Surface = {}
    for name in core.__all__:
        member = getattr(core, name)
        if isinstance(member, type) and issubclass(member, Exception):
            found[f"core.{name}"] = {}
            found[f"core.{name} is caught as"] = {
                base.__name__: True for base in member.__mro__ if base.__name__ in core.__all__
            }
        elif name in _NOT_MADE_BY_CALLERS:
            found[f"core.{name}"] = {}
        else:
            found.update(_signature(f"core.{name}", member))
    found.update({f"stored {tag}": _stored_fields(cls) for tag, cls in sorted(CLASSES.items())})
    for owner, example in _examples().items():
        found.update(_members(owner, example))
    return found


def _examples() -> dict[str, Any]:
    """The first word of a key says which members are documented."""
    system = core.load_system(RELEASED / "system-1.json")
    plain = core.load_system(ROOT / "resources" / "cases" / "ouro-preto-nearest.json")
    periods = {"day": (16, plain), "night": (8, plain.with_demand_factor(0.4))}
    study = core.open_study(RELEASED / "format-1-in-use.gpkg")
    covering = {"threshold": 15, "iterations": 2, "prove": False}
    return {
        "system": system,
        "evaluate exact": core.evaluate(system, "exact"),
        "evaluate approximate": core.evaluate(plain, "approximate", threshold=15),
        "simulate": core.simulate(system, calls=4000),
        "optimize": core.optimize(plain, iterations=2, threshold=15),
        "study": study,
        "week": core.evaluate(study),
        "best_moves": core.best_moves(plain, iterations=1, max_moves=1)[0],
        "next_unit": core.next_unit(plain, "mean_travel", iterations=1),
        "fleet_size": core.fleet_size(plain, 0.3, threshold=15, iterations=1, each_type=False),
        "roster": core.roster(
            study,
            lengths=[12],
            starts=[7, 19],
            days=["Mon-Sun"],
            iterations=0,
            constraints=core.Constraints(max_moves=0),
        ),
        "locate": core.locate(plain, **covering),
        "locate by period": core.locate(plain, periods=periods, **covering),
    }


def _members(owner: str, example: Any) -> Surface:
    attributes: dict[str, Any] = {}
    found = {f"{owner} result": attributes}
    for path in _DOCUMENTED[owner.split()[0]]:
        member = reduce(lambda value, name: getattr(value, name, None), path.split("."), example)
        if member is not None:
            attributes[path] = _kind(member)
        if inspect.ismethod(member):
            found.update(_signature(f"{owner} result.{path}", member))
            if path.endswith("_table"):
                found[f"{owner} {path}()"] = dict.fromkeys(member(), "column")
    if owner == "evaluate exact":
        found[f"{owner} state_table()"] = dict.fromkeys(example.state_table(), "column")
    if hasattr(example, "to_dict") and owner != "week":
        found[f"{owner} to_dict()"] = json_keys(example.to_dict())
    return found


def _kind(member: Any) -> str:
    if isinstance(member, np.ndarray):
        return f"array of shape {member.shape}"
    if inspect.ismethod(member):
        return "method"
    return next(k.__name__ for k in (float, str, tuple, dict, object) if isinstance(member, k))


def _signature(owner: str, function: Any) -> Surface:
    arguments = inspect.signature(function).parameters.values()
    usage = {
        argument.name: ("keyword" if argument.kind is argument.KEYWORD_ONLY else f"position {at}")
        + (", required" if argument.default is argument.empty else "")
        for at, argument in enumerate(arguments)
    }
    defaults = {
        argument.name: repr(argument.default)
        for argument in arguments
        if isinstance(argument.default, (type(None), int, float, str, tuple))
    }
    return {owner: usage, f"{owner} defaults": defaults}


def _stored_fields(cls: type) -> dict[str, str]:
    missing = dataclasses.MISSING
    return {
        field.name: "field"
        + (", required" if field.default is field.default_factory is missing else "")
        for field in dataclasses.fields(cls)
        if field.metadata != NOT_STORED
    }
