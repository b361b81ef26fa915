"""What was released keeps working: the public names, and the studies that users stored."""

import json
import shutil
from pathlib import Path

import pytest
from public_surface import RECORD, surface

from hypercube_ems import core
from hypercube_ems.core.by_period import evaluate_scenario
from hypercube_ems.plugin.study.file import read_study, write_study

RELEASED = json.loads(RECORD.read_text())


@pytest.fixture(scope="module")
def today(qgis_app):
    return surface()


@pytest.mark.parametrize("owner", RELEASED)
def test_released_names_remain_and_new_ones_are_optional(today, owner):
    released, now = RELEASED[owner], today[owner]
    for name, usage in released.items():
        assert now[name] in (usage, usage.removesuffix(", required")), name
    assert [name for name in now if name not in released and "required" in now[name]] == []


@pytest.fixture(params=["as released", "saved again"])
def first_format(request, qgis_app, tmp_path):
    """support.one_street with no queue, as format 1 stored it. Never make this file again."""
    path = shutil.copy(Path(__file__).with_name("format-1.gpkg"), tmp_path / "study.gpkg")
    if request.param == "saved again":
        write_study(path, read_study(path))
    return read_study(path)


def test_a_study_of_format_1_gives_the_same_figures(first_format):
    result = core.evaluate(first_format.system(), threshold=7)
    assert result.workload == pytest.approx([1 / 7])
    assert result.mean_travel == pytest.approx(4.75, abs=0.01)
    assert result.coverage == pytest.approx(6 / 7 * 3 / 4)


def test_a_study_of_format_1_keeps_its_log_roads_and_scenarios(first_format):
    assert len(first_format.demand.log.minute) == 56
    assert [atom.id for atom in first_format.atoms] == ["West", "East"]
    # At km 4, which is routed on the stored roads, the four calls are 3, 1, 2 and 5 minutes away.
    for name in ("Dragged", "Moved by a plan"):
        result = evaluate_scenario(first_format, first_format.scenario(name))
        assert result.mean_travel == pytest.approx(2.75, abs=0.01)
