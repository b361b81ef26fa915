import pytest
from qgis.core import QgsProject
from support.reports import street_study


@pytest.fixture(scope="module")
def study(qgis_app, tmp_path_factory):
    return street_study(tmp_path_factory.mktemp("street"))


@pytest.fixture
def project(qgis_app):
    QgsProject.instance().clear()
    yield QgsProject.instance()
    QgsProject.instance().clear()
