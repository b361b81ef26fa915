"""Windows' rules for files, imposed on this process: what is open cannot be moved or deleted."""

import errno
import os
import stat
import tempfile
from contextlib import suppress
from pathlib import Path

import pytest


class WindowsFiles:
    def __init__(self):
        self.refused = []  # what could not be deleted
        self.held_elsewhere = set()  # as if by Excel

    def check(self, path, dir_fd=None):
        folder = "" if dir_fd is None else os.readlink(f"/proc/self/fd/{dir_fd}")
        path = os.path.realpath(os.path.join(folder, path))
        held = {*open_files(), *map(str, self.held_elsewhere)}
        if any(name == path or name.startswith(path + os.sep) for name in held):
            raise PermissionError(errno.EACCES, "The file is used by another process", path)

    def moving(self, move):
        def guarded(source, target, **options):
            self.check(source)
            self.check(target)
            return move(source, target, **options)

        return guarded

    def deleting(self, delete):
        def guarded(path, *, dir_fd=None):
            try:
                self.check(path, dir_fd)
            except PermissionError:
                self.refused.append(path)
                raise
            return delete(path, dir_fd=dir_fd)

        return guarded


def open_files():
    for number in os.listdir("/proc/self/fd"):
        with suppress(OSError):
            if stat.S_ISREG(os.stat(f"/proc/self/fd/{number}").st_mode):
                yield os.readlink(f"/proc/self/fd/{number}")


def impose_windows_rules(monkeypatch):
    if not os.path.isdir("/proc/self/fd"):
        pytest.skip("needs /proc")
    rules, mkdir = WindowsFiles(), os.mkdir
    for name in ("replace", "rename"):
        monkeypatch.setattr(os, name, rules.moving(getattr(os, name)))
    for name in ("unlink", "remove"):
        monkeypatch.setattr(os, name, rules.deleting(getattr(os, name)))

    def shared_mkdir(path, mode=0o777, **options):
        assert mode != 0o700, "what is moved out of such a folder stays its owner's alone"
        return mkdir(path, mode, **options)

    def checking_names(function):
        def guarded(path, *arguments, **options):
            if set("?|").intersection(str(path)):
                raise OSError(errno.EINVAL, "The file name is incorrect", str(path))
            return function(path, *arguments, **options)

        return guarded

    tempfile.gettempdir()  # which deletes an open file the first time
    monkeypatch.setattr(os, "mkdir", shared_mkdir)
    monkeypatch.setattr(Path, "resolve", checking_names(Path.resolve))
    monkeypatch.setattr(os.path, "realpath", checking_names(os.path.realpath))
    return rules
