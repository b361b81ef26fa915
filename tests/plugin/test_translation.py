import json
from contextlib import contextmanager
from datetime import date

import pytest
from qgis.core import QgsSettings, QgsVectorLayer
from support import one_street
from support.installs import ROOT, Profile
from support.qgis_app import AlgorithmFailed, run_algorithm

import hypercube_ems
from hypercube_ems.core.study.file import read_study
from hypercube_ems.core.text import date_text, number, tr
from hypercube_ems.plugin.maps.sheet import Sheet
from hypercube_ems.plugin.maps.tables import method_column
from hypercube_ems.ui.widgets.sheet_table import SheetTable

pytestmark = pytest.mark.usefixtures("qgis_app")


@contextmanager
def qgis_in(language, numbers=""):
    """Loads the plugin once more, with these choices in QGIS's options."""
    chosen = {"overrideFlag": True, "userLocale": language, "globalLocale": numbers}
    for key, value in chosen.items():
        QgsSettings().setValue(f"locale/{key}", value)
    try:
        yield hypercube_ems.classFactory(None)
    finally:
        QgsSettings().remove("locale")
        hypercube_ems.classFactory(None)


def build(folder, **more):
    folder.mkdir(exist_ok=True)
    return run_algorithm("buildstudy", **one_street.inputs(folder), **more)["OUTPUT"]


def evaluate(study, **more):
    outputs = {"OUTPUT": f"{study}.result.gpkg", "SUMMARY": f"{study}.json"}
    run_algorithm("evaluate", STUDY=study, THRESHOLD=7.5, **outputs, **more)
    with open(outputs["SUMMARY"], encoding="utf-8") as file:
        summary = json.load(file)
    return summary, QgsVectorLayer(f"{outputs['OUTPUT']}|layername=coverage")


@pytest.mark.parametrize(
    ("language", "numbers", "expected"),
    [
        ("pt_BR", "pt_BR", ("Frota", "1.234,5", "31/01/2024")),
        ("pt_BR", "", ("Frota", "1.234,5", "31/01/2024")),
        ("pt_PT", "", ("Frota", "1.234,5", "31/01/2024")),
        ("pt", "en_US", ("Frota", "1,234.5", "31/01/2024")),
        ("en_US", "pt_BR", ("Fleet", "1.234,5", "2024-01-31")),
        ("de", "de_DE", ("Fleet", "1.234,5", "2024-01-31")),
        ("ar", "ar_EG", ("Fleet", "1,234.5", "2024-01-31")),
    ],
)
def test_words_and_numbers_follow_the_options_until_unloaded(language, numbers, expected):
    with qgis_in(language, numbers) as plugin:
        assert (tr("Fleet"), number(1234.5, 1), date_text(date(2024, 1, 31))) == expected
        plugin.unload()
        assert (tr("Fleet"), number(1234.5, 1)) == ("Fleet", "1,234.5")


def test_portuguese_changes_legends_and_messages_but_no_figure_or_field(tmp_path):
    english, english_layer = evaluate(build(tmp_path / "en"))
    with qgis_in("pt_BR"):
        summary, layer = evaluate(build(tmp_path / "pt"))
        # 60 minutes a call, and 7 times one call in six hours.
        with pytest.raises(AlgorithmFailed, match=r"A fila cresceria sem fim: 1,17? chamados"):
            evaluate(tmp_path / "pt" / "study.gpkg", DEMAND_FACTOR=7)
    assert layer.renderer().ranges()[0].label() == "Até 25%"
    assert layer.attributeDisplayName(layer.fields().indexOf("coverage")) == "Proporção no prazo"
    assert layer.fields().names() == english_layer.fields().names()
    assert summary.keys() == english.keys()
    assert summary["workload"] == {"Viatura 1": english["workload"]["Unit 1"]}
    for key in ("method", "coverage", "mean_response", "p_wait"):
        assert summary[key] == english[key]


@pytest.mark.parametrize(("built", "asked"), [("pt_BR", "en_US"), ("en_US", "pt_BR")])
def test_a_script_may_name_periods_and_scenarios_in_either_language(tmp_path, built, asked):
    with qgis_in(built):
        rows = ["Morning", "", "", "", 1.5, "tarde", "", "", "", 2]
        path = build(tmp_path, PERIODS=rows)
    with qgis_in(asked):
        study = read_study(path)
        assert study.scenario("Today") is study.scenario("atual") is study.scenarios[0]
        for names, factor, first_hour in (("morning Manhã", 1.5, 6), ("Afternoon Tarde", 2, 12)):
            (period,) = {study.period(name) for name in names.split()}
            assert (period.travel_factor, period.hours[0]) == (factor, first_hour)
            assert len(period.hours) == 7 * 6


def test_qgis_process_speaks_the_systems_language(tmp_path):
    profile = Profile(tmp_path)
    (profile.plugins / "hypercube_ems").symlink_to(ROOT)
    settings = profile.plugins.parents[1] / "QGIS" / "QGIS3.ini"
    settings.parent.mkdir()
    settings.write_text("[PythonPlugins]\nhypercube_ems=true\n")
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("LC_ALL", "pt_BR.UTF-8")
        assert "Avaliar um cenário" in profile.qgis_process("list")


def test_the_dock_puts_codes_into_words_and_files_keep_them():
    with qgis_in("pt_BR"):
        sheet = Sheet("methods", "", [method_column(["exact", None])])
    table = SheetTable()
    table.show_sheet(sheet)
    assert [table.model().index(row, 0).data() for row in (0, 1)] == ["Exato", ""]
    assert sheet.rows() == [("exact",), (None,)]
