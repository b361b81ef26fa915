import shutil
import sys

import pytest
from qgis.core import QgsProject
from support import one_street
from support.dock import DockRig
from support.qgis_app import run_algorithm

STATIONS = (
    (0, {"name": "Home", "units": "USA, USB", "room": 2}),
    (10, {"name": "Far <b>end", "units": "USB", "room": 2}),
)


@pytest.fixture(scope="session")
def street_inputs(qgis_app, tmp_path_factory):
    inputs = one_street.inputs(tmp_path_factory.mktemp("street"), STATIONS)
    more = {"UNITS_FIELD": "units", "CAPACITY_FIELD": "room", "TYPE_FIELD": "kind", "THRESHOLD": 5}
    run_algorithm("buildstudy", **inputs, **more)
    return inputs


@pytest.fixture
def street(street_inputs, tmp_path):
    """A study with USA 1 and USB 1 at one end of the street, and USB 2 at the other."""
    return shutil.copyfile(street_inputs["OUTPUT"], tmp_path / "street.gpkg")


@pytest.fixture
def empty_rig(qgis_app, monkeypatch):
    raised = []
    monkeypatch.setattr(sys, "excepthook", lambda _, error, __: raised.append(error))
    rig = DockRig()
    yield rig
    rig.close()
    QgsProject.instance().clear()
    if raised:
        raise raised[0]


@pytest.fixture
def rig(empty_rig, street):
    empty_rig.open(street)
    return empty_rig
