"""Writes the algorithm reference from the algorithms themselves."""

from __future__ import annotations

import argparse
from pathlib import Path
from typing import Any

from headless import qgis_with_plugin
from public_surface.parameters import algorithms as all_algorithms
from public_surface.parameters import is_required
from public_surface.record import record_release

from hypercube_ems.plugin.compat import none_if_null

ROOT = Path(__file__).resolve().parents[1]
REFERENCE = ROOT / "docs" / "algorithms.md"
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


def _row(definition: Any) -> str:
    name, kind, default = f"`{definition.name()}`", definition.type(), definition.defaultValue()
    meaning = definition.description()
    if kind == "enum":
        meaning += ": " + "; ".join(f"{at} {text}" for at, text in enumerate(definition.options()))
    if kind == "matrix":
        meaning += ". Columns: " + "; ".join(definition.headers())
    shown = f"{default:g}" if isinstance(default, float) else none_if_null(default)
    cells = (
        f"**{name}**" if is_required(definition) else name,
        _KINDS.get(kind, kind.replace("enum", "choice")),
        "" if shown is None else str(shown),
        meaning.replace("|", "\\|"),
    )
    return "| " + " | ".join(cells) + " |"


def _table(rows: list[str]) -> list[str]:
    return ["| Parameter | Kind | Default | Meaning |", "|---|---|---|---|", *rows, ""]


def reference() -> str:
    algorithms = all_algorithms()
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


def main() -> None:
    parser = argparse.ArgumentParser(prog="tools/reference", description=__doc__)
    parser.add_argument("--release", action="store_true", help="also record what is public")
    arguments = parser.parse_args()
    with qgis_with_plugin():
        REFERENCE.write_text(reference(), encoding="utf-8")
        if arguments.release:
            record_release()


if __name__ == "__main__":
    main()
