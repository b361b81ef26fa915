"""Runs `scipy.optimize.milp` in a second Python, since it holds the GIL and cannot be cancelled.

`multiprocessing` would start another QGIS on Windows and macOS, where `sys.executable` is QGIS.
"""

from __future__ import annotations

import os
import shutil
import subprocess  # nosec B404
import sys
import threading
import time
from contextlib import suppress
from pathlib import Path
from typing import Any

from ...notes import aside
from ...text import tr
from . import child

# A program this small is tried in this process first, for a time that nobody notices.
_TINY_ENTRIES, _TINY_SECONDS = 3000, 0.3
# With no second Python, programs up to this size get a time that still lets cancel work.
_FALLBACK_ENTRIES, _FALLBACK_SECONDS = 50_000, 1.0
_POLL_SECONDS = 0.02


def interpreters() -> list[str]:
    """Programs that may be the Python that this process embeds, the likeliest first."""
    version = f"python{sys.version_info.major}.{sys.version_info.minor}"
    own = Path(sys.executable or "")
    folders = [Path(sys.exec_prefix), Path(sys.base_exec_prefix), own.parent]
    paths = [own] if own.name.lower().startswith("python") else []
    paths += [
        folder / inner / name
        for folder in folders
        if folder.is_absolute()
        for inner in ("", "bin")
        for name in (version, "python3", "python.exe", "python3.exe", "python")
    ]
    paths += [Path(found) for name in (version, "python3") if (found := shutil.which(name))]
    usable = (p for p in paths if p.is_absolute() and os.path.isfile(p) and os.access(p, os.X_OK))
    return list(dict.fromkeys(map(str, usable)))


class Solver:
    """Keeps its second Python from one program to the next. Use it in a `with` block."""

    def __init__(self, wanted: bool = True) -> None:
        self.available = wanted and child.has_milp()
        self._lacks_milp = wanted and not self.available
        self._lacks_python = self._failed = self._busy = self._closed = False
        self._child: Any = None
        self._starter: threading.Thread | None = None
        self._lock = threading.Lock()

    def __enter__(self) -> Solver:
        return self

    def __exit__(self, *error: object) -> None:
        with self._lock:
            self._closed = True
            if self._child is not None:
                self._child.kill()
        if self._starter is not None:
            self._starter.join()
        self._discard()

    @property
    def notes(self) -> list[str]:
        """Why a plan may lack its proof."""
        texts = {
            tr(
                "This SciPy has no integer solver, so the plan comes from the search alone. "
                "SciPy 1.9 or later can prove it or bound it."
            ): self._lacks_milp,
            tr(
                "No Python program was found to run the integer solver beside QGIS, so it was "
                "given only small problems, for a second each."
            ): self._lacks_python,
            tr(
                "The integer solver stopped without an answer, perhaps for lack of memory."
            ): self._failed,
        }
        return [aside(text) for text, applies in texts.items() if applies]

    def solve(
        self, task: dict[str, Any], seconds: float, stop: threading.Event
    ) -> dict[str, Any] | None:
        """Blocks, so it belongs in a thread of its own. None if there is no answer."""
        entries, deadline = len(task["data"]), time.monotonic() + seconds
        if entries <= _TINY_ENTRIES:
            reply = child.solve({**task, "seconds": min(seconds, _TINY_SECONDS)})
            if time.monotonic() < deadline - seconds + 0.9 * min(seconds, _TINY_SECONDS):
                return reply
        try:
            if self._start(stop):
                left = max(deadline - time.monotonic(), 0.05)
                child.send(self._child.stdin, {**task, "seconds": left})
                return child.receive(self._child.stdout)
        except (OSError, EOFError):
            self._failed |= not stop.is_set()
            self._discard()
            return None
        finally:
            with self._lock:
                self._busy = False
        if stop.is_set() or entries > _FALLBACK_ENTRIES:
            return None
        return child.solve({**task, "seconds": min(seconds, _FALLBACK_SECONDS)})

    def interrupt(self) -> None:
        """From another thread, once `stop` is set."""
        with self._lock:
            if self._busy and self._child is not None:
                self._child.kill()
                self._child.wait()

    def _start(self, stop: threading.Event) -> bool:
        """A Python that is still starting when `stop` is set goes on, for the next program."""
        starting = self._starter is not None and self._starter.is_alive()
        running = self._child is not None and self._child.poll() is None
        if not (starting or running or self._lacks_python or stop.is_set()):
            self._starter = threading.Thread(target=self._find_python, daemon=True)
            self._starter.start()
        while self._starter is not None and self._starter.is_alive() and not stop.is_set():
            self._starter.join(_POLL_SECONDS)
        with self._lock:
            self._busy = self._child is not None and not stop.is_set()
            return self._busy

    def _find_python(self) -> None:
        for program in interpreters():
            self._discard()
            with self._lock, suppress(OSError):
                if self._closed:
                    return
                self._child = _launch(program)
            # Start-up scripts may print first.
            if self._child and child.GREETING[1:] in iter(self._child.stdout.readline, b""):
                return
        self._discard()
        self._lacks_python = not self._closed

    def _discard(self) -> None:
        with self._lock:
            child, self._child = self._child, None
        if child is not None:
            child.kill()
            child.wait()
            for pipe in (child.stdin, child.stdout):
                with suppress(OSError):
                    pipe.close()


def _launch(program: str) -> Any:
    """A fixed script and no shell. It sees the packages that this process sees."""
    paths = os.pathsep.join(path for path in sys.path if os.path.isabs(path))
    return subprocess.Popen(  # noqa: S603  # nosec B603
        [program, child.__file__],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.DEVNULL,
        env={**os.environ, "PYTHONPATH": paths, "OPENBLAS_NUM_THREADS": "1"},
        creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
    )
