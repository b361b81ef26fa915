"""Runs algorithms in a process of their own, on today's plugin or on its first release."""

from __future__ import annotations

import json
import os
import re
import sys
import tempfile
import time
from pathlib import Path
from typing import Any

from ._release import measured


def run(name: str, *, on_release: bool = False, **parameters: Any) -> dict[str, Any]:
    """Its summary, with the run's `cpu_seconds` and the process's peak `gigabytes`."""
    return measured(__name__, name, json.dumps(parameters, default=str), on_release=on_release)


def peak_gigabytes() -> float:
    """Not from getrusage, whose peak is inherited from the parent process."""
    status = Path("/proc/self/status").read_text(encoding="utf-8")
    return int(re.search(r"VmHWM:\s*(\d+)", status)[1]) * 1024 / 1e9


def _run_here(name: str, parameters: dict[str, Any]) -> dict[str, Any]:
    sys.path.insert(0, str(Path(__file__).resolve().parents[2] / "tests"))
    from support.qgis_app import run_algorithm, start_qgis

    with tempfile.TemporaryDirectory() as folder:
        start_qgis(folder)
        summary, began = Path(folder, "summary.json"), time.process_time()
        run_algorithm(name, **{"OUTPUT": Path(folder, "out.gpkg"), **parameters}, SUMMARY=summary)
        cost = {"cpu_seconds": time.process_time() - began, "gigabytes": peak_gigabytes()}
        return {**json.loads(summary.read_text("utf-8")), **cost}


if __name__ == "__main__":
    print(json.dumps(_run_here(sys.argv[1], json.loads(sys.argv[2]))), flush=True)
    os._exit(0)  # QGIS may crash as it is torn down
