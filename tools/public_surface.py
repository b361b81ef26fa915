"""Describes what is public: as the algorithm reference, and as a record to test against."""

from __future__ import annotations

import argparse
import dataclasses
import inspect
import json
from pathlib import Path
from typing import Any

from headless import qgis_with_plugin
from qgis.core import QgsApplication, QgsProcessingParameterDefinition

from hypercube_ems import core
from hypercube_ems.core.stored import CLASSES
from hypercube_ems.plugin.compat import none_if_null

ROOT = Path(__file__).resolve().parents[1]
REFERENCE = ROOT / "docs" / "algorithms.md"
RECORD = ROOT / "tests" / "released" / "surface.json"
_SHARED = ("STUDY", "SCENARIO", "PERIOD", "THRESHOLD", "DEMAND_FACTOR", "SUMMARY")
_KINDS = {"source": "layer", "fileDestination": "output file", "matrix": "table", "string": "text"}
_INTRODUCTION = """\
# Algorithms

<!-- Written by tools/reference. Edit the algorithms, not this page. -->

Each is in the Processing toolbox under **Hypercube EMS**, and runs in the model designer, in batch
mode and from a shell. Their ids and parameters keep working from one release to the next.

```sh
qgis_process run hypercube:evaluate -- STUDY=study.gpkg OUTPUT=maps.gpkg SUMMARY=figures.json
```

Run `qgis_process plugins enable hypercube_ems` once first. On Debian 12 the program is
`qgis_process.bin`. A choice is given by its number, and a table as its cells, row after row.
Parameters in **bold** must be given.

## Parameters that many share
"""


def _algorithms() -> list[Any]:
    provider = QgsApplication.processingRegistry().providerById("hypercube")
    return sorted(provider.algorithms(), key=lambda algorithm: algorithm.name())


def _is_required(definition: Any) -> bool:
    optional = definition.flags() & QgsProcessingParameterDefinition.Flag.FlagOptional
    return not optional and none_if_null(definition.defaultValue()) is None


def _row(definition: Any) -> str:
    name, kind, default = f"`{definition.name()}`", definition.type(), definition.defaultValue()
    meaning = definition.description()
    if kind == "enum":
        meaning += ": " + "; ".join(f"{at} {text}" for at, text in enumerate(definition.options()))
    if kind == "matrix":
        meaning += ". Columns: " + "; ".join(definition.headers())
    shown = f"{default:g}" if isinstance(default, float) else none_if_null(default)
    cells = (
        f"**{name}**" if _is_required(definition) else name,
        _KINDS.get(kind, kind.replace("enum", "choice")),
        "" if shown is None else str(shown),
        meaning.replace("|", "\\|"),
    )
    return "| " + " | ".join(cells) + " |"


def _table(rows: list[str]) -> list[str]:
    return ["| Parameter | Kind | Default | Meaning |", "|---|---|---|---|", *rows, ""]


def reference() -> str:
    algorithms = _algorithms()
    evaluate = next(algorithm for algorithm in algorithms if algorithm.name() == "evaluate")
    shared = {_row(evaluate.parameterDefinition(name)): name for name in _SHARED}
    lines = [_INTRODUCTION, *_table(list(shared))]
    for algorithm in algorithms:
        rows = [_row(definition) for definition in algorithm.parameterDefinitions()]
        lines += [f"## {algorithm.id()}", "", f"**{algorithm.displayName()}**", ""]
        lines += [algorithm.description(), ""]
        if names := ", ".join(f"`{shared[row]}`" for row in rows if row in shared):
            lines += [f"Shared parameters: {names}.", ""]
        lines += _table([row for row in rows if row not in shared])
    return "\n".join(lines)


def _arguments(function: Any) -> dict[str, str]:
    """Name → how it may be passed."""
    arguments = inspect.signature(function).parameters.values()
    return {
        argument.name: ("keyword" if argument.kind is argument.KEYWORD_ONLY else f"position {at}")
        + (", required" if argument.default is argument.empty else "")
        for at, argument in enumerate(arguments)
    }


def _is_exception(member: Any) -> bool:
    return isinstance(member, type) and issubclass(member, Exception)


def _parameter(definition: Any) -> str:
    return definition.type() + (", required" if _is_required(definition) else "")


def _stored_fields(cls: type) -> dict[str, str]:
    missing = dataclasses.MISSING
    return {
        field.name: "field"
        + (", required" if field.default is field.default_factory is missing else "")
        for field in dataclasses.fields(cls)
    }


def surface() -> dict[str, dict[str, str]]:
    """For each function, algorithm and stored class: its arguments, parameters or fields."""
    members = {name: getattr(core, name) for name in core.__all__}
    found = {
        **{f"core.{n}": {} if _is_exception(m) else _arguments(m) for n, m in members.items()},
        **{f"stored {tag}": _stored_fields(cls) for tag, cls in sorted(CLASSES.items())},
    }
    for algorithm in _algorithms():
        definitions = algorithm.parameterDefinitions()
        found[algorithm.id()] = {each.name(): _parameter(each) for each in definitions}
    return found


def main() -> None:
    parser = argparse.ArgumentParser(prog="tools/reference", description=__doc__)
    parser.add_argument("--release", action="store_true", help="also record the public names")
    arguments = parser.parse_args()
    with qgis_with_plugin():
        REFERENCE.write_text(reference(), encoding="utf-8")
        if arguments.release:
            RECORD.write_text(json.dumps(surface(), indent=1) + "\n", encoding="utf-8")


if __name__ == "__main__":
    main()
