import json
import subprocess
import sys
from pathlib import Path

import pytest

pytest.importorskip("resource")


def test_every_writer_says_so_and_leaves_the_earlier_files_whole(tmp_path):
    command = [sys.executable, "-m", "support.full_disk", tmp_path]
    done = subprocess.run(command, cwd=Path(__file__).parents[1], capture_output=True, text=True)
    assert done.returncode == 0, done.stderr[-2000:]
    runs = [json.loads(line) for line in done.stdout.splitlines()]
    failures = [run for run in runs if run[2]]
    assert {run[0] for run in failures if run[1]} == {run[0] for run in runs}
    for name, limit, error, is_unchanged in failures:
        assert is_unchanged, (name, limit)
        assert "cannot be written" in error
        assert "disk" in error
        assert "draft" not in error
