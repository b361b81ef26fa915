"""The zip goes in by QGIS's own installer, and is used through Processing's own dialogs."""

import json
import subprocess
from pathlib import Path

import pytest
from qgis.core import QgsApplication
from support import one_street
from support.desktop import run_in_desktop
from support.installs import ROOT

STEPS = Path(__file__).with_name("processing_steps.py")
ERLANGS = 1 / 6  # on the street: a call in six hours, each of an hour


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("desktop")


@pytest.fixture(scope="module")
def seen(qgis_app, folder):
    inputs = one_street.inputs(folder, [(0, {}), (2, {})])
    del inputs["OUTPUT"], inputs["SUMMARY"]
    (folder / "inputs.json").write_text(json.dumps({**inputs, "THRESHOLD": 5}, default=str))
    subprocess.run([ROOT / "tools/package", folder], check=True)
    return run_in_desktop(STEPS, "install_and_process", folder, plugin=False)


def busy_units(summary):
    return sum(summary["workload"].values()) / (1 - summary["p_loss"])


def test_install_from_zip_starts_the_plugin(seen, folder):
    assert Path(seen["home"]).resolve().is_relative_to(folder.resolve())


def test_each_algorithm_has_help_and_a_group(qgis_app):
    for algorithm in QgsApplication.processingRegistry().providerById("hypercube").algorithms():
        assert len(algorithm.shortHelpString()) > 100, algorithm.name()
        assert algorithm.group(), algorithm.name()
        assert all(parameter.description() for parameter in algorithm.parameterDefinitions())


def test_the_toolbox_loads_temporary_outputs_in_a_group_with_their_styles(seen):
    evaluation, study = map(dict, seen["toolbox"])
    assert list(evaluation)[:6] == [
        "units",
        "sites",
        "areas",
        "borders",
        "fine_coverage",
        "coverage",
    ]
    assert evaluation["coverage"] == evaluation["units"] == "QgsGraduatedSymbolRenderer"
    assert "atoms" in study


def test_each_row_of_a_batch_has_its_own_result(seen):
    loads = [busy_units(summary) for summary in seen["batch"]]
    assert loads == pytest.approx([ERLANGS, 2 * ERLANGS, 3 * ERLANGS], rel=0.01)
    assert seen["batch_groups"] == [seen["toolbox"][0]] * 3


def test_a_saved_model_passes_the_study_on(seen):
    files = {name: Path(path) for name, path in seen["model"].items()}
    today, best = (json.loads(files[f"{n} SUMMARY"].read_text()) for n in ("evaluate", "optimize"))
    assert busy_units(today) == pytest.approx(ERLANGS, rel=0.01)
    assert best["mean_travel"] <= today["mean_travel"]
    assert files["report OUTPUT"].read_bytes().startswith(b"%PDF")


def test_a_model_loads_only_the_layers_that_it_names_as_outputs(seen):
    tables = [table for group in seen["model_groups"] for table, _ in group]
    assert (tables.count("overall"), tables.count("before_after")) == (1, 1)
    assert "atoms" not in tables


@pytest.mark.parametrize("dialog", ["toolbox", "batch", "model"])
def test_an_untouched_dialog_gives_each_algorithm_the_defaults_that_a_script_gets(seen, dialog):
    assert {"buildstudy", "report"} <= set(seen["offered"])
    for name, settings in seen["offered"].items():
        assert settings[dialog] == settings["script"], name
