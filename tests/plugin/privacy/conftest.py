import shutil

import pytest
from support import private_town
from support.qgis_app import run_algorithm


@pytest.fixture(scope="package")
def town(qgis_app, tmp_path_factory):
    """The parameters of the build, whose study is calibrated and back-tested."""
    folder = tmp_path_factory.mktemp("town")
    given = {**private_town.inputs(folder), "OUTPUT": folder / "study.gpkg"}
    run_algorithm("buildstudy", **given)
    for name in ("calibratetravel", "backtest"):
        run_algorithm(name, STUDY=given["OUTPUT"], OUTPUT=folder / f"{name}.gpkg")
    return given


@pytest.fixture
def study(town, tmp_path_factory):
    """One that may be changed, outside the test's own folder."""
    return shutil.copyfile(town["OUTPUT"], tmp_path_factory.mktemp("own") / "study.gpkg")
