"""What a script may pass to each algorithm, and what it gets when it passes nothing."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication, QgsProcessingParameterDefinition

from hypercube_ems.plugin.compat import none_if_null

from .facts import RANGES, Surface


def algorithms() -> list[Any]:
    """Fresh instances, in the order of their ids."""
    provider = QgsApplication.processingRegistry().providerById("hypercube")
    return sorted((known.create() for known in provider.algorithms()), key=lambda new: new.name())


def is_required(definition: Any) -> bool:
    optional = definition.flags() & QgsProcessingParameterDefinition.Flag.FlagOptional
    return not optional and none_if_null(definition.defaultValue()) is None


def parameter_surface() -> Surface:
    found: Surface = {}
    for algorithm in algorithms():
        owner = algorithm.id()
        named = {each.name(): each for each in algorithm.parameterDefinitions()}
        found[owner] = {
            name: each.type() + (", required" if is_required(each) else "")
            for name, each in named.items()
        }
        found[f"{owner} defaults"] = {n: none_if_null(d.defaultValue()) for n, d in named.items()}
        found[f"{owner} outputs"] = {
            out.name(): out.type() for out in algorithm.outputDefinitions()
        }
        found[f"{owner} {RANGES}"] = {
            name: [each.minimum(), each.maximum()] for name, each in _of_type(named, "number")
        }
        # By key rather than label, since labels are translated and may be reworded.
        found[f"{owner} options"] = {
            f"{name}={at}": key
            for name, each in _of_type(named, "enum")
            for at, key in enumerate(each.metadata()["keys"])
        }
        # A table is passed as its cells, so one more column would shift every row.
        found[f"{owner} table widths"] = {
            name: len(each.headers()) for name, each in _of_type(named, "matrix")
        }
    return found


def _of_type(named: dict[str, Any], kind: str) -> list[tuple[str, Any]]:
    return [(name, each) for name, each in named.items() if each.type() == kind]
