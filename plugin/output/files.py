"""Writes files so that a failed or cancelled run leaves earlier ones whole."""

from __future__ import annotations

import json
import os
import stat
import time
from collections.abc import Collection, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from ...core.arrays import plain
from ...core.text import tr
from ...core.writing import cannot_write, check_writable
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
        if os.path.exists(f"{target}{ending}"):  # the name may be too long to be any file's
            Path(f"{target}{ending}").unlink(missing_ok=True)


def _rename_with_journals(old: Path, new: Path) -> None:
    os.rename(old, new)
    for ending in _JOURNALS:
        journal = Path(f"{old}{ending}")
        if os.path.exists(journal) and journal.stat().st_size:
            os.replace(journal, f"{new}{ending}")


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


def write_json(path: str | Path, content: Any) -> None:
    with replacing(path) as draft:
        text = json.dumps(plain(content), indent=2, ensure_ascii=False)
        draft.write_text(text + "\n", encoding="utf-8")
