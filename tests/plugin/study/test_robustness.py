"""A study that cannot be used is left as it is, and a save happens wholly or not at all."""

import os
import shutil
import sqlite3
import subprocess
import sys
from contextlib import closing
from dataclasses import replace

import pytest
from support import one_street
from support.qgis_app import run_algorithm

from hypercube_ems.core.errors import InputError
from hypercube_ems.core.study import tables as database
from hypercube_ems.core.study.file import read_study, save_scenarios

# Saves the study's files again and again in forked copies of itself, each of which is killed one
# SQL statement later than the last. A tiny cache makes SQLite write to the file before it commits.
KILLED_SAVES = """
import os, shutil, signal, sqlite3, sys
from dataclasses import replace
from itertools import count
from hypercube_ems.core.study.file import read_study, save_scenarios

original = sys.argv[1]
factors = {f"atom {n}": 2.0 for n in range(20_000)}
new = replace(read_study(original).scenario(), name="New", atom_factors=factors)
connect = sqlite3.connect

def doomed(statements):
    def connection(*arguments, **options):
        opened, left = connect(*arguments, **options), count(statements, -1)
        opened.execute("PRAGMA cache_size = 1")
        opened.set_trace_callback(lambda _: next(left) or os.kill(os.getpid(), signal.SIGKILL))
        return opened
    return connection

for statements in count():
    path = shutil.copy(original, f"{original}.{statements:02}")
    if os.fork() == 0:
        sqlite3.connect = doomed(statements)
        save_scenarios(path, add=[new], remove=["Today"], baseline="New")
        os._exit(0)
    if os.wait()[1] == 0:
        break
"""


@pytest.fixture(scope="module")
def built(qgis_app, tmp_path_factory):
    return run_algorithm("buildstudy", **one_street.inputs(tmp_path_factory.mktemp("street")))


@pytest.fixture
def study(built, tmp_path):
    return shutil.copyfile(built["OUTPUT"], tmp_path / "study.gpkg")


def execute(path, statement):
    with closing(sqlite3.connect(path, isolation_level=None)) as connection:
        connection.execute(statement)


def make_newer(path):
    execute(path, "UPDATE hypercube_values SET json = '99' WHERE name = 'format'")


def cut_short(path):
    path.write_bytes(path.read_bytes()[:20_000])


def garble_the_scenarios(path):
    execute(path, "UPDATE hypercube_values SET json = '[{' WHERE name = 'scenarios'")


@pytest.mark.parametrize(
    ("spoil", "words"),
    [
        (make_newer, "newer"),
        (cut_short, "damaged"),
        (garble_the_scenarios, "damaged"),
        (lambda path: path.write_text("atom;calls\n" * 50), "not a study"),
        (lambda path: path.write_bytes(b""), "not a Hypercube EMS study"),
    ],
)
def test_a_study_that_cannot_be_read_is_explained_and_untouched(study, spoil, words):
    scenario = replace(read_study(study).scenario(), name="New")
    spoil(study)
    content = study.read_bytes()
    with pytest.raises(InputError, match=words):
        read_study(study)
    with pytest.raises(InputError, match=words):
        save_scenarios(study, add=[scenario])
    assert study.read_bytes() == content
    assert list(study.parent.iterdir()) == [study]


def test_a_damaged_array_is_noticed(study):
    execute(study, "UPDATE hypercube_arrays SET data = substr(data, 1, length(data) - 1)")
    with pytest.raises(InputError, match="damaged"):
        read_study(study)


def test_a_read_only_or_locked_study_is_read_but_not_written(study, monkeypatch):
    monkeypatch.setattr(database, "_LOCK_WAIT_SECONDS", 0.01)
    content = study.read_bytes()
    with closing(sqlite3.connect(study, isolation_level=None)) as other:
        other.execute("BEGIN IMMEDIATE")
        with pytest.raises(InputError, match="locked"):
            save_scenarios(study, add=[replace(read_study(study).scenario(), name="New")])
    study.chmod(0o444)
    with pytest.raises(InputError, match="read-only"):
        save_scenarios(study, add=[replace(read_study(study).scenario(), name="New")])
    assert study.read_bytes() == content


@pytest.mark.skipif(not hasattr(os, "fork"), reason="needs fork")
def test_a_kill_at_any_statement_of_a_save_leaves_the_old_or_the_new_state(study):
    subprocess.run([sys.executable, "-c", KILLED_SAVES, study], check=True, timeout=120)
    copies = sorted(study.parent.glob("study.gpkg.??"))
    half_written = [copy for copy in copies[:-1] if copy.read_bytes() != study.read_bytes()]
    assert half_written
    states = [
        ([scenario.name for scenario in found.scenarios], found.baseline)
        for found in map(read_study, copies)
    ]
    assert states == [(["Today"], "Today")] * (len(copies) - 1) + [(["New"], "New")]
