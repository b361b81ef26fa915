"""Runs each writer again and again with a limit on the size of files. A process of its own.

Prints a line for each run: the writer, the limit, the error, and whether all is as it was.
"""

import json
import os
import resource
import sqlite3
import sys
import zipfile
from contextlib import closing
from pathlib import Path

from qgis.PyQt.QtGui import QImage

from hypercube_ems.core.study.file import read_study
from hypercube_ems.plugin.output.export.folder import format_names

from . import one_street
from .qgis_app import AlgorithmFailed, run_algorithm, start_qgis
from .reports import pdf_pages


def writers(inputs, folder):
    """The algorithm, its parameters, and the shares of its largest file that are to fit."""
    study, many, few = inputs["OUTPUT"], (0.1, 0.5, 0.9, 0.999), (0.5, 0.999)
    for key in format_names():
        formats = {other: other == key for other in format_names()}
        given = {"STUDY": study, "OUTPUT": folder / key, **formats}
        yield key, "export", given, few if key == "PNG" else many
    output = folder / "study" / "study.gpkg"
    yield "study", "buildstudy", {**inputs, "OUTPUT": output, "SUMMARY": None}, many
    given = {"STUDY": study, "OUTPUT": folder / "results/a.gpkg"}
    yield "results", "evaluate", {**given, "SUMMARY": folder / "results/a.json"}, few
    given = {"ORIGINS": inputs["CALLS"], "ROADS": inputs["ROADS"]}
    yield "matrix", "odmatrix", {**given, "OUTPUT": folder / "matrix/a.gpkg"}, few
    given = {"STUDY": study, "MAX_MOVES": 0, "OUTPUT": folder / "report/a.pdf"}
    yield "report", "report", given, few


def contents(folder):
    return {path: path.is_file() and path.read_bytes() for path in folder.rglob("*")}


def check_whole(path, size_with_room):
    if path.suffix == ".gpkg":
        with closing(sqlite3.connect(path)) as connection:
            assert connection.execute("PRAGMA integrity_check").fetchall() == [("ok",)]
        assert path.stem != "study" or read_study(path)
    elif path.suffix in (".xlsx", ".qgz"):
        assert zipfile.ZipFile(path).testzip() is None
    elif path.suffix == ".pdf":
        assert pdf_pages(path)
    elif path.suffix == ".png":
        assert not QImage(str(path)).isNull()
    elif path.suffix == ".qml":
        assert path.read_text("utf-8").rstrip().endswith("</qgis>")
    elif path.is_file():
        assert path.stat().st_size == size_with_room


def main(folder):
    start_qgis(folder / "profile")
    inputs = one_street.inputs(folder)
    run_algorithm("buildstudy", **inputs)
    _, most = resource.getrlimit(resource.RLIMIT_FSIZE)
    for name, algorithm, given, shares in writers(inputs, folder):
        run_algorithm(algorithm, **given)
        sizes = {path: len(content or "") for path, content in contents(folder / name).items()}
        for limit in (0, *(int(share * max(sizes.values())) for share in shares)):
            before, error = contents(folder / name), ""
            resource.setrlimit(resource.RLIMIT_FSIZE, (limit, most))
            try:
                run_algorithm(algorithm, **given)
            except AlgorithmFailed as failure:
                error = str(failure)
            resource.setrlimit(resource.RLIMIT_FSIZE, (most, most))
            after = contents(folder / name)
            for path in after:
                check_whole(path, sizes.get(path))
            is_unchanged = after.keys() == before.keys() and all(
                after[path] == before[path] for path in after if path.name[-4:] != "-shm"
            )
            print(json.dumps([name, limit, error, is_unchanged]), flush=True)
    os._exit(0)  # QGIS may crash as it is taken apart


if __name__ == "__main__":
    main(Path(sys.argv[1]))
