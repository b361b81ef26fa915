"""The record of what has been released. It only ever grows."""

from __future__ import annotations

import json
import tempfile
from pathlib import Path

from .facts import RELEASED, Surface, breaks, merged
from .outputs import RUNS, output_surface
from .parameters import parameter_surface
from .python import python_surface

RECORD = RELEASED / "surface.json"


def released_surface() -> Surface:
    return json.loads(RECORD.read_text("utf-8"))


def surface() -> Surface:
    found = {**python_surface(), **parameter_surface()}
    for name in RUNS:
        with tempfile.TemporaryDirectory() as scratch:
            found.update(output_surface(name, Path(scratch)))
    return found


def record_release() -> None:
    released, today = released_surface(), surface()
    if problems := breaks(released, today):
        raise SystemExit("\n".join(["Not recorded, since it breaks the last release:", *problems]))
    record = merged(released, today)
    RECORD.write_text(json.dumps(record, indent=1, ensure_ascii=False) + "\n", encoding="utf-8")
