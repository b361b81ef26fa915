"""The button that writes a copy for sharing, and work on such a copy."""

from dataclasses import replace

from support import one_street

from hypercube_ems.core.places import Site
from hypercube_ems.core.study.file import read_study
from hypercube_ems.ui.pages import data


def test_the_copy_has_the_latest_changes_and_takes_new_places(rig, tmp_path, monkeypatch):
    monkeypatch.setattr(data, "ask_study_path", lambda _, offered: offered)
    rig.session.edit("Grow", lambda scenario: replace(scenario, demand_factor=1.5))
    rig.page("data").card.share.click()
    rig.settle()
    path = tmp_path / "street-shared.gpkg"
    assert path.name in rig.told()
    assert rig.session.study.demand.has_real_calls
    assert read_study(path).scenario().demand_factor == 1.5

    rig.open(path)
    assert "copy for sharing" in rig.page("data").card.warnings.text()
    before = rig.figure("mean_response")
    site = Site("Point", one_street.X0 + 3000.0, float(one_street.Y0))
    rig.session.edit("Move", lambda s: replace(s.moved({"USB 1": site.id}), extra_sites=(site,)))
    assert rig.figure("mean_response") < before
