from datetime import datetime

import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsProject, QgsTemporalNavigationObject

from hypercube_ems.plugin.answers.answer import Answer
from hypercube_ems.plugin.maps.sheet import Column, Sheet
from hypercube_ems.ui.map import layer_tree
from hypercube_ems.ui.map.playback import prepare_playback


def test_new_layers_take_their_places_among_those_that_are_kept(empty_rig):
    for names in ("abcd", "xdy"):
        sheets = [Sheet(name, name, [], "Point") for name in names]
        layer_tree.show_sheets(layer_tree.ANSWER, "", sheets, "")
    assert [node.name() for node in QgsProject.instance().layerTreeRoot().findLayers()] == [*"xdy"]


def test_a_plan_is_played_in_steps_that_meet_every_change(empty_rig):
    def in_time(layer):
        timing = layer.temporalProperties()
        timing.setStartField("starts")
        timing.setEndField("ends")
        timing.setIsActive(True)

    moments = [datetime(2025, 3, 3, hour) for hour in (0, 6, 15, 21)]
    columns = [
        Column("starts", "", datetime, moments[:-1]),
        Column("ends", "", datetime, moments[1:]),
    ]
    plan = Sheet("plan", "", columns, "Point", [None] * 3, in_time)
    layer_tree.show_sheets(layer_tree.ANSWER, "", [plan], "")
    controller = QgsTemporalNavigationObject()
    prepare_playback(controller, layer_tree.view_layers(layer_tree.ANSWER))
    assert controller.frameDuration().hours() == 3
    assert controller.temporalExtents().end().toPyDateTime() == moments[-1]


@pytest.mark.parametrize(("code", "is_kept"), [(4326, True), (3857, True), (32654, False)])
def test_only_a_projection_of_another_region_gives_way(empty_rig, street, code, is_kept):
    crs = QgsCoordinateReferenceSystem(f"EPSG:{code}")
    empty_rig.canvas.setDestinationCrs(crs)
    empty_rig.open(street)
    shown = empty_rig.canvas.mapSettings().destinationCrs()
    assert shown == (crs if is_kept else empty_rig.bench.places.crs)


def test_removed_layers_come_back_on_request(rig):
    bench, project = rig.bench, QgsProject.instance()
    notice, names = rig.page("evaluate").removed, set(rig.layers())
    assert notice.isHidden()
    project.removeMapLayers([rig.layers()[name].id() for name in ("units", "coverage")])
    assert notice.text() == "2 layers of this map were removed."
    notice.restore.click()
    assert (set(rig.layers()), rig.layers()["units"].featureCount()) == (names, 3)
    assert notice.isHidden()

    controls = rig.dock.optimise.view.map_controls
    bench.draw_answer(Answer("Plan", sheets=[Sheet("places", "", [], "Point")]))
    layer_tree.clear_view(layer_tree.ANSWER)
    assert not controls.isHidden()
    controls.removed.restore.click()
    assert [*layer_tree.view_layers(layer_tree.ANSWER)] == ["places"]
    assert controls.isHidden()


def test_a_move_is_lit_up_in_sight_until_another_answer_is_read(rig):
    bench, canvas = rig.bench, rig.canvas
    home, far = rig.session.study.sites[:2]
    canvas.zoomByFactor(0.01)
    bench.light_up([home, far])
    arrow, *rings = bench.spotlight.marks()
    assert [ring.label for ring in rings] == [home.id, far.id]
    assert arrow.start == rings[0].middle
    assert rings[1].box.adjusted(-1, -1, 1, 1).contains(arrow.end)
    assert all(canvas.rect().contains(ring.middle.toPoint()) for ring in rings)
    seen = canvas.extent()
    bench.light_up([far])
    assert len(bench.spotlight.marks()) == 1
    assert canvas.extent() == seen
    canvas.grab()  # an error in painting would be raised
    bench.draw_answer(Answer("Another"))
    assert bench.spotlight.marks() == []
