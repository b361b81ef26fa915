"""Says why a file cannot be written."""

from __future__ import annotations

import errno
import os
from pathlib import Path

from .errors import InputError
from .text import tr


def check_writable(path: str | Path) -> None:
    """Lets long work fail before it starts. Makes the folder if it is missing."""
    target = Path(path)
    try:
        target.parent.mkdir(parents=True, exist_ok=True)
        if target.is_dir():
            raise cannot_write(target, tr("it is a folder"))
    except OSError as error:
        raise cannot_write(target, error) from error
    # The mode bits also count for an administrator, whom os.access lets through.
    marked_read_only = target.exists() and not target.stat().st_mode & 0o222
    if marked_read_only or not os.access(target if target.exists() else target.parent, os.W_OK):
        raise cannot_write(target, tr("it is read-only"))


def cannot_write(path: Path, reason: str | Exception) -> InputError:
    if getattr(reason, "errno", None) in (errno.ENOSPC, errno.EFBIG, errno.EDQUOT):
        return InputError(
            tr(
                "“{path}” cannot be written: the disk is full, or the file is too large for it. "
                "Free some space, or choose another disk. Nothing was changed.",
                path=path,
            )
        )
    return InputError(
        tr(
            "“{path}” cannot be written: {reason}. Close it wherever it is open, check that the "
            "disk has room, or choose another file name or folder. Nothing was changed.",
            path=path,
            reason=getattr(reason, "strerror", None) or reason,
        )
    )
