"""Writes files so that a failed or cancelled run leaves earlier ones whole."""

from __future__ import annotations

import errno
import json
import os
import stat
import time
from collections.abc import Collection, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from ..core.arrays import plain
from ..core.errors import InputError
from ..core.text import tr
from .drafts import draft_folder
from .shown_layers import look_for_layers, while_released

_JOURNALS = ("-wal", "-journal")  # SQLite's, which may hold a file's last changes
_PATIENCE_SECONDS = 1.0  # for a map that is being drawn, or a virus scanner


@contextmanager
def replacing(path: str | Path) -> Iterator[Path]:
    """Yields a name to write to. That file takes the place of `path` if all goes well."""
    target = Path(path)
    with drafting(target) as draft:
        yield draft
        finish_draft(draft, target)
        while_released([target], lambda: move_into_place(draft, target))


@contextmanager
def drafting(target: Path) -> Iterator[Path]:
    """Yields a name to write to, in a folder that is gone afterwards."""
    try:
        check_writable(target)
        with draft_folder(target.parent) as folder:
            yield folder / f"draft{target.suffix}"
    except OSError as error:
        raise cannot_write(target, error) from error


def finish_draft(draft: Path, *as_private_as: Path | None) -> None:
    """Puts it on the disk, for none to read who may not read those of the files that exist."""
    with draft.open("rb+") as written:
        os.fsync(written.fileno())
    models = [path.stat() for path in as_private_as if path and path.exists()]
    if not models:
        return
    mode = 0o777
    for model in models:
        mode &= model.st_mode
    if draft.stat().st_gid != models[0].st_gid:
        with suppress(OSError):
            os.chown(draft, -1, models[0].st_gid)
    if any(model.st_gid != draft.stat().st_gid for model in models):
        mode &= ~stat.S_IRWXG
    with suppress(OSError):  # some disks have no modes
        draft.chmod(mode | stat.S_IRUSR | stat.S_IWUSR)


def move_into_place(draft: Path, target: Path, keep_as: Path | None = None) -> None:
    """What was at `target` is lost, or else renamed to `keep_as`."""
    check_closed([target])
    if keep_as is None:
        os.replace(draft, target)
    else:
        _rename_with_journals(target, keep_as)
        try:
            os.replace(draft, target)
        except OSError:
            _rename_with_journals(keep_as, target)
            raise
    # SQLite would apply the old file's journal to the new one.
    for ending in (*_JOURNALS, "-shm"):
        Path(f"{target}{ending}").unlink(missing_ok=True)


def _rename_with_journals(old: Path, new: Path) -> None:
    os.rename(old, new)
    for ending in _JOURNALS:
        journal = Path(f"{old}{ending}")
        if journal.exists() and journal.stat().st_size:
            os.replace(journal, f"{new}{ending}")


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


def check_takes_files(folder: Path) -> None:
    """By trying, since os.access knows nothing of Windows' permissions, or of a full disk."""
    try:
        folder.mkdir(parents=True, exist_ok=True)
        with draft_folder(folder):
            pass
    except OSError as error:
        raise cannot_write(folder, error) from error


def check_releasable(paths: Collection[Path]) -> None:
    """Before the work: nothing but the project's layers, which will let go, holds these files."""
    look_for_layers(paths)
    if any(map(_is_held, paths)):
        while_released(paths, lambda: check_closed(paths))


def check_closed(paths: Collection[Path]) -> None:
    deadline = time.monotonic() + _PATIENCE_SECONDS
    for path in paths:
        while _is_held(path):
            if time.monotonic() > deadline:
                raise cannot_write(path, tr("a program has it open"))
            time.sleep(0.05)


def _is_held(path: Path) -> bool:
    """Windows refuses to rename an open file, even to the name that it has."""
    try:
        os.replace(path, path)
    except OSError as error:
        return isinstance(error, PermissionError)
    return False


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


def write_json(path: str | Path, content: Any) -> None:
    with replacing(path) as draft:
        text = json.dumps(plain(content), indent=2, ensure_ascii=False)
        draft.write_text(text + "\n", encoding="utf-8")
