"""hypercube:simulate on the town of one street, whose calls are at 1, 3, 6 and 9 km."""

import json
from datetime import timedelta

import pytest
from qgis.core import (
    QgsApplication,
    QgsDateTimeRange,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProject,
    QgsVectorLayer,
    QgsVectorLayerTemporalContext,
)
from qgis.PyQt.QtCore import QDateTime
from support import one_street
from support.demand import START
from support.qgis_app import AlgorithmFailed, Feedback, run_algorithm
from support.small_services import CASES

from hypercube_ems.core.study.file import read_study

CONSTANT, REPLAY, ONE_STAGE = 1, 2, 4
STATIONS = [(0, {"name": "Home"}), (10, {"name": "End"})]


@pytest.fixture(scope="module")
def study(qgis_app, tmp_path_factory):
    inputs = one_street.inputs(tmp_path_factory.mktemp("street"), STATIONS)
    run_algorithm("buildstudy", **inputs, THRESHOLD=3.5, SETUP_MINUTES=0, QUEUE_CAPACITY=0)
    return inputs["OUTPUT"]


@pytest.fixture
def ask(study, tmp_path):
    def run(name="simulate", feedback=None, **parameters):
        files = {"OUTPUT": tmp_path / f"{name}.gpkg", "SUMMARY": tmp_path / "answer.json"}
        defaults = {"STUDY": study, **({"CALL_COUNT": 10_000} if name == "simulate" else {})}
        run_algorithm(name, feedback, **{**defaults, **files, **parameters})
        return json.loads(files["SUMMARY"].read_text())

    return run


def test_it_has_the_layers_of_evaluate_and_the_models_figures_beside_its_own(ask, tmp_path):
    exact, found = ask("evaluate"), ask(ARRIVALS=CONSTANT, STAGE_TIMES=ONE_STAGE)
    assert found["method"] == "simulation"
    assert found["model"] == exact
    assert 0 < found["half_widths"]["coverage"] < 0.02
    assert abs(found["coverage"] - exact["coverage"]) < 2 * found["half_widths"]["coverage"]
    for name in ("units", "sites", "areas", "coverage", "response", "overall", "dispatch"):
        ours, theirs = (
            QgsVectorLayer(f"{tmp_path / stem}.gpkg|layername={name}")
            for stem in ("simulate", "evaluate")
        )
        assert ours.fields().names() == theirs.fields().names()
        assert ours.featureCount() == theirs.featureCount() > 0


def test_typed_shifts_are_compared_and_kept_for_the_model_too(ask, study):
    shifts = ["Unit 2", "", "0", "12", ""]
    said = Feedback()
    found = ask(feedback=said, SHIFTS=shifts, OTHER_SCENARIO="Today", SAVE_AS="Half days")
    assert "is really worse than “Today”" in said.textLog()
    assert found["differences"]["coverage"]["is_real"]
    assert found["differences"]["p_loss"]["change"] > 0
    assert len(read_study(study).scenario("Half days").plan) == 1
    assert ask("evaluate", SCENARIO="Half days")["coverage"] == found["model"]["coverage"]


def test_a_scenario_is_not_compared_with_itself(ask):
    said = Feedback()
    found = ask(feedback=said, OTHER_SCENARIO="Today", CALL_COUNT=1000)
    assert found["differences"]["coverage"]["change"] == 0
    assert "nothing is compared" in said.textLog()
    assert "no clear difference" not in said.textLog()


def test_the_temporal_controller_plays_the_replayed_calls(study, tmp_path):
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("hypercube:simulate")
    context, feedback, output = QgsProcessingContext(), QgsProcessingFeedback(), tmp_path / "a.gpkg"
    project = QgsProject()
    context.setProject(project)
    given = {"STUDY": str(study), "OUTPUT": str(output), "ARRIVALS": REPLAY, "RECORD_DAYS": 2}
    assert algorithm.run({**given, "CALL_COUNT": 1000, "SINGLE_CALLS": True}, context, feedback)[1]
    source = f"{output}|layername=calls"
    layer = project.addMapLayer(QgsVectorLayer(source))
    details = context.layersToLoadOnCompletion()[source]
    details.postProcessor().postProcessLayer(layer, context, feedback)

    km = [(call.geometry().asPoint().x() - one_street.X0) / 1000 for call in layer.getFeatures()]
    assert km == pytest.approx([1, 3, 6, 9, 9, 1, 3, 6], abs=0.02)
    frame = (QDateTime(START + timedelta(hours=3, minutes=minutes)) for minutes in (-30, 0.5))
    timing = QgsVectorLayerTemporalContext()
    timing.setLayer(layer)
    shown = layer.temporalProperties().createFilterString(timing, QgsDateTimeRange(*frame))
    assert [call["atom"] for call in layer.getFeatures(shown)] == ["West"]


@pytest.mark.parametrize("case", ["highway-walk-ins", "highway-medical-car"])
def test_an_imported_system_with_no_map(ask, tmp_path, case):
    imported = tmp_path / "imported.gpkg"
    run_algorithm("importsystem", INPUT=CASES / f"{case}.json", OUTPUT=imported)
    found = ask(STUDY=imported, RECORD_DAYS=30, OTHER_SCENARIO=read_study(imported).baseline)
    assert found["workload"] == pytest.approx(found["model"]["workload"], abs=0.02)


def test_settings_that_have_no_effect_are_pointed_out(ask):
    feedback = Feedback()
    ask(feedback=feedback, HANDOVER_MINUTES=10)
    assert any("handover is not used" in warning for warning in feedback.warnings)


def test_a_mistake_in_the_shifts_is_named(ask):
    with pytest.raises(AlgorithmFailed, match="Nowhere"):
        ask(SHIFTS=["Unit 1", "", "0", "12", "Nowhere"])
