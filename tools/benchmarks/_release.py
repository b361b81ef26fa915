"""Runs a benchmark's own code on the first release of the plugin, as a baseline."""

from __future__ import annotations

import json
import os
import subprocess
import sys
from pathlib import Path
from typing import Any

COMMIT = "50061db"
_ROOT = Path(__file__).resolve().parents[2]


def measured(module: str, *arguments: str, on_release: bool) -> Any:
    """The JSON on the last line that `python -m module` prints."""
    paths = [str(checkout())] * on_release + [os.environ["PYTHONPATH"]]
    done = subprocess.run(
        [sys.executable, "-m", module, *arguments],
        env={**os.environ, "PYTHONPATH": os.pathsep.join(paths)},
        stdout=subprocess.PIPE,
        check=True,
    )
    return json.loads(done.stdout.splitlines()[-1])


def checkout() -> Path:
    """A folder from which `hypercube_ems` imports as that release."""
    home = Path(os.environ["HYPERCUBE_CACHE"]) / f"release-{COMMIT}"
    if not (home / "hypercube_ems").exists():
        home.mkdir(parents=True, exist_ok=True)
        archive = ["git", "-C", _ROOT, "archive", "--prefix=hypercube_ems/", COMMIT]
        subprocess.run(["tar", "-xC", home], input=subprocess.check_output(archive), check=True)
    return home
