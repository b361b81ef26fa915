"""One USA for half an erlang of advanced calls is free 2/3 of the time; two are 12/13."""

import json
from dataclasses import replace

import pytest
from qgis.core import QgsVectorLayer
from support.qgis_app import Feedback, run_algorithm

from hypercube_ems.core.study.file import read_study, save_scenarios


def built(folder, tiers):
    units = [{"id": name, "type": name, "site": "A", "service_rate": 1} for name in ("USA", "USB")]
    kinds = [
        {"id": "advanced", "rates": [0.5], "tiers": tiers, "setup_minutes": 2},
        {"id": "basic", "rates": [0.2], "tiers": [["USB"]], "priority": 2},
    ]
    system = {"atoms": ["A"], "travel_minutes": [[5]], "units": units, "call_types": kinds}
    (folder / "system.json").write_text(json.dumps(system))
    path = folder / "study.gpkg"
    run_algorithm("importsystem", INPUT=folder / "system.json", OUTPUT=path)
    today = read_study(path).scenario()
    second = replace(today.units[0], id="USA 2")
    save_scenarios(path, add=[replace(today, name="More", units=(*today.units, second))])
    return path


def answered(question, study, table, **more):
    """What the log says, and all that is written in one table."""
    feedback, output = Feedback(), study.with_name(f"{question}.gpkg")
    run_algorithm(question, feedback, STUDY=study, OUTPUT=output, **more)
    layer = QgsVectorLayer(f"{output}|layername={table}")
    cells = [
        *layer.fields().names(),
        *(cell for row in layer.getFeatures() for cell in row.attributes()),
    ]
    return feedback.textLog(), " ".join(map(str, cells))


QUESTIONS = [
    ("evaluate", "coverage", {}, "66.7% of “advanced” calls get a unit of type USA, in 7.0 min"),
    (
        "compare",
        "side_by_side",
        {},
        "92.3% of “advanced” calls get a unit of type USA, against 66.7%",
    ),
    ("simulate", "beside_model", {"CALL_COUNT": 2000}, "calls get a unit of type USA, in 7.0 min"),
]


@pytest.mark.usefixtures("qgis_app")
@pytest.mark.parametrize("may_fall_back", [True, False])
def test_the_right_type_is_told_just_where_a_lesser_one_may_go(may_fall_back, tmp_path):
    study = built(tmp_path, [["USA"], ["USB"]] if may_fall_back else [["USA"]])
    for question, table, more, sentence in QUESTIONS:
        said, written = answered(question, study, table, **more)
        assert (sentence in said) == ("unit of type" in said) == may_fall_back
        assert ("right" in written.lower()) == may_fall_back
