"""Writes files so that a failed or cancelled run leaves earlier ones whole."""

from __future__ import annotations

import json
import os
import uuid
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from ..core.arrays import plain
from ..core.errors import InputError
from ..core.text import tr


@contextmanager
def replacing(path: str | Path) -> Iterator[Path]:
    """Yields a name to write to. That file takes the place of `path` if all goes well."""
    target = Path(path)
    draft = target.with_name(f".{target.stem[:40]}-{uuid.uuid4().hex[:8]}{target.suffix}")
    try:
        check_writable(target)
        yield draft
        move_into_place(draft, target)
    except OSError as error:
        raise cannot_write(target, error.strerror or str(error)) from error
    finally:
        if draft.exists():
            draft.unlink()


def move_into_place(draft: Path, target: Path) -> None:
    with draft.open("rb+") as written:
        os.fsync(written.fileno())
    os.replace(draft, target)
    # SQLite would apply the old file's journal to the new one.
    for ending in ("-wal", "-shm", "-journal"):
        Path(f"{target}{ending}").unlink(missing_ok=True)


def check_writable(path: str | Path) -> None:
    """Lets long work fail before it starts. Makes the folder if it is missing."""
    target = Path(path)
    try:
        target.parent.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise cannot_write(target, error.strerror or str(error)) from error
    if target.is_dir():
        raise cannot_write(target, tr("it is a folder"))
    # The mode bits also count for an administrator, whom os.access lets through.
    marked_read_only = target.exists() and not target.stat().st_mode & 0o222
    if marked_read_only or not os.access(target if target.exists() else target.parent, os.W_OK):
        raise cannot_write(target, tr("it is read-only"))


def cannot_write(path: Path, reason: str) -> InputError:
    return InputError(
        tr(
            "“{path}” cannot be written: {reason}. Close it wherever it is open, or choose "
            "another file name or folder. Nothing was changed.",
            path=path,
            reason=reason,
        )
    )


def write_json(path: str | Path, content: Any) -> None:
    with replacing(path) as draft:
        text = json.dumps(plain(content), indent=2, ensure_ascii=False)
        draft.write_text(text + "\n", encoding="utf-8")
