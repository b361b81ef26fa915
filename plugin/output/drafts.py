"""Hidden folders for files that are being written. Those of killed runs go at the next write."""

from __future__ import annotations

import errno
import os
import re
import shutil
import stat
import uuid
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from qgis.PyQt.QtCore import QLockFile

_PREFIX = ".hypercube-draft-"
_NAME = re.compile(rf"({re.escape(_PREFIX)}[0-9a-f]{{8}})(\.lock)?")
# Qt sees at once that a process of this computer has died, but not one of another.
_STALE_MILLISECONDS = 24 * 3600 * 1000


@contextmanager
def draft_folder(parent: Path) -> Iterator[Path]:
    """Raises OSError. Not `tempfile`'s, whose files Windows would keep from all other users."""
    _clear_abandoned(parent)
    folder = parent / f"{_PREFIX}{uuid.uuid4().hex[:8]}"
    lock = _lock_of(folder)
    if not lock.tryLock(0):
        # Qt does not say why. If a folder can be made, it is the lock's few bytes that do not fit.
        folder.mkdir()
        folder.rmdir()
        raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))
    try:
        folder.mkdir()
        with suppress(OSError):  # some disks have no modes
            folder.chmod(stat.S_IMODE(folder.stat().st_mode) & ~0o077)
        yield folder
    finally:
        shutil.rmtree(folder, ignore_errors=True)
        lock.unlock()


def _lock_of(folder: Path) -> QLockFile:
    """Held from before the folder is made until it is gone."""
    lock = QLockFile(f"{folder}.lock")
    lock.setStaleLockTime(_STALE_MILLISECONDS)
    return lock


def _clear_abandoned(parent: Path) -> None:
    names = (_NAME.fullmatch(path.name) for path in parent.glob(f"{_PREFIX}*"))
    for folder in {parent / name[1] for name in names if name}:
        lock = _lock_of(folder)
        if lock.tryLock(0):
            shutil.rmtree(folder, ignore_errors=True)
            lock.unlock()
