"""An output replaces earlier results, but never the user's layers or work."""

import shutil
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import pytest
from osgeo import ogr
from qgis.core import QgsVectorLayer
from support import one_street
from support.qgis_app import AlgorithmFailed, Feedback, run_algorithm

from hypercube_ems.core.study.file import read_study, save_scenarios
from hypercube_ems.plugin.output import shown_layers
from hypercube_ems.plugin.resources import RESOURCES
from hypercube_ems.plugin.sample import SAMPLE_PATH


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


def test_an_untouched_copy_for_sharing_is_replaced(street, tmp_path):
    for _ in range(2):
        run_algorithm("sharestudy", STUDY=street["OUTPUT"], OUTPUT=tmp_path / "shared.gpkg")
    assert not list(tmp_path.glob("*earlier*"))


def test_a_link_stays_and_its_file_is_replaced(street, tmp_path):
    link = tmp_path / "link.gpkg"
    link.symlink_to(street["OUTPUT"])
    run_algorithm("buildstudy", **{**street, "OUTPUT": link, "QUEUE_CAPACITY": 3})
    assert link.is_symlink()
    assert read_study(street["OUTPUT"]).scenario().queue_capacity == 3


def test_a_name_may_leave_no_room_for_a_journals(street, tmp_path):
    run_algorithm("buildstudy", **{**street, "SUMMARY": tmp_path / f"{'n' * 248}.json"})


def test_the_users_own_files_do_not_stop_an_export(street, tmp_path):
    (tmp_path / "csv").mkdir()
    (tmp_path / "csv" / "log.csv").touch(0o444)
    run_algorithm("export", STUDY=street["OUTPUT"], OUTPUT=tmp_path, PNG=False)


def test_a_scripts_thread_writes_new_files_without_the_main_thread(street, tmp_path, monkeypatch):
    asked, given = [], {"STUDY": street["OUTPUT"], "OUTPUT": tmp_path / "new.gpkg"}
    monkeypatch.setattr(shown_layers, "call_on_main_thread", lambda work, **_: asked.append(work))
    with ThreadPoolExecutor(1) as pool:
        pool.submit(run_algorithm, "evaluate", **given).result()
    assert not asked


def execute(path, statement):
    package = ogr.Open(str(path), 1)
    package.ExecuteSQL(statement)


def damage(path):
    path.write_bytes(path.read_bytes()[:20_000])


CHANGES = {
    "field": "ALTER TABLE sites ADD COLUMN note TEXT",
    "value": "UPDATE sites SET site = 'Mine'",
    "deletion": "DELETE FROM sites",
    "view": "CREATE VIEW mine AS SELECT site FROM sites",
    "plain table": "CREATE TABLE mine AS SELECT site FROM sites",
    "style": "UPDATE layer_styles SET styleQML = '<qgis/>'",
    "no seal": "DROP TABLE hypercube_seal",
}


@pytest.mark.parametrize("change", [*CHANGES, "damage"])
def test_what_is_not_provably_untouched_is_kept(street, tmp_path, change):
    results = tmp_path / "results.gpkg"
    runs = [("evaluate", {"STUDY": street["OUTPUT"], "OUTPUT": results}), ("buildstudy", street)]
    run_algorithm("evaluate", **runs[0][1])
    for name, given in runs:
        path, feedback = given["OUTPUT"], Feedback()
        damage(path) if change == "damage" else execute(path, CHANGES[change])
        content, earlier = path.read_bytes(), path.with_suffix(".earlier-1.gpkg")
        run_algorithm(name, feedback, **given)
        assert earlier.read_bytes() == content
        assert earlier.name in feedback.warnings[0]


def test_an_import_and_an_export_keep_what_was_edited(street, tmp_path):
    study, results = street["OUTPUT"], tmp_path / "results.gpkg"
    for _ in range(2):
        run_algorithm("export", STUDY=study, OUTPUT=tmp_path, PNG=False)
        execute(results, CHANGES["field"])
    damage(study)
    run_algorithm("importsystem", INPUT=RESOURCES / "cases" / "bage.json", OUTPUT=study)
    kept = {path.name for path in tmp_path.glob("*earlier*")}
    assert kept == {"results.earlier-1.gpkg", "study.earlier-1.gpkg"}


def test_a_study_of_a_newer_format_is_not_replaced(street):
    execute(street["OUTPUT"], "UPDATE hypercube_values SET json = '99' WHERE name = 'format'")
    content = street["OUTPUT"].read_bytes()
    with pytest.raises(AlgorithmFailed, match="newer"):
        run_algorithm("buildstudy", **street)
    assert street["OUTPUT"].read_bytes() == content


def test_private_files_and_their_copies_stay_private(street, tmp_path):
    study, summary = street["OUTPUT"], street["SUMMARY"]
    study.chmod(0o600)
    summary.chmod(0o640)
    save_scenarios(study, add=[replace(read_study(study).scenario(), name="Mine")])
    run_algorithm("buildstudy", **street)
    files = (study, tmp_path / "study.earlier-1.gpkg", summary)
    assert [path.stat().st_mode & 0o777 for path in files] == [0o600, 0o600, 0o640]
