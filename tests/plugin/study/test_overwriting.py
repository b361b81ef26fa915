"""An output replaces earlier results, but never the user's layers or work."""

import shutil
from dataclasses import replace

import pytest
from osgeo import ogr
from qgis.core import QgsVectorLayer
from support import one_street
from support.qgis_app import AlgorithmFailed, Feedback, run_algorithm

from hypercube_ems.plugin.sample import SAMPLE_PATH
from hypercube_ems.plugin.study.file import read_study, save_scenarios


@pytest.fixture
def street(qgis_app, tmp_path):
    given = {**one_street.inputs(tmp_path), "QUEUE_CAPACITY": 0}
    run_algorithm("buildstudy", **given)
    return given


def test_the_users_layers_and_other_studies_are_not_replaced(street, tmp_path):
    study = street["OUTPUT"]
    town = shutil.copyfile(SAMPLE_PATH, tmp_path / "town.gpkg")
    other = shutil.copyfile(study, tmp_path / "other.gpkg")
    ogr.Open(str(study), 1).CreateLayer("my notes")
    contents = [path.read_bytes() for path in (study, town, other)]
    with pytest.raises(AlgorithmFailed, match="would be lost: calls, candidates"):
        run_algorithm("buildstudy", **{**street, "OUTPUT": town})
    with pytest.raises(AlgorithmFailed, match=r"would be lost: my notes\."):
        run_algorithm("buildstudy", **street)
    with pytest.raises(AlgorithmFailed, match="is a study"):
        run_algorithm("evaluate", STUDY=study, OUTPUT=other)
    assert [path.read_bytes() for path in (study, town, other)] == contents


def test_building_again_keeps_a_copy_only_of_a_study_with_work_in_it(street, tmp_path):
    study, feedback = street["OUTPUT"], Feedback()
    run_algorithm("buildstudy", **street)
    assert list(tmp_path.glob("*.gpkg")) == [study]
    shown = QgsVectorLayer(f"{study}|layername=atoms")
    assert shown.isValid()
    save_scenarios(study, add=[replace(read_study(study).scenario(), queue_capacity=7)])
    run_algorithm("buildstudy", feedback, **street)
    assert "study.earlier-1.gpkg" in feedback.warnings[0]
    assert read_study(tmp_path / "study.earlier-1.gpkg").scenario().queue_capacity == 7
    del shown
    assert read_study(study).scenario().queue_capacity == 0


def test_results_that_are_open_in_qgis_are_replaced_by_the_new_ones(street, tmp_path):
    """One unit with a load of 1/6, then 3/6, and no queue."""
    layers, output = [], tmp_path / "Bagé's maps #1.gpkg"
    for factor, workload in ((1, 1 / 7), (3, 1 / 3)):
        run_algorithm("evaluate", STUDY=street["OUTPUT"], OUTPUT=output, DEMAND_FACTOR=factor)
        layers += [QgsVectorLayer(f"{output}|layername={name}") for name in ("coverage", "units")]
        assert next(layers[-1].getFeatures())["workload"] == pytest.approx(workload, abs=1e-4)
