"""What test_window.py does inside QGIS."""

import shutil

import qgis.utils
from osgeo import gdal
from qgis.core import QgsApplication, QgsProject, QgsRasterLayer
from qgis.PyQt.QtCore import QPointF, QThreadPool
from qgis.PyQt.QtWidgets import QApplication, QDockWidget
from support.events import pause, wait_until

from hypercube_ems import core
from hypercube_ems.core.study.file import read_study
from hypercube_ems.ui.map import layer_tree

WEB_MERCATOR = "EPSG:3857"


def workshop(driver):
    add_basemap(driver)
    open_sample(driver)
    outlast_the_workers(driver)
    today = shown_figures(driver)
    layer_ids = {name: layer.id() for name, layer in scenario_layers().items()}
    del layer_ids["coverage_gap"]  # only the baseline has it
    drag_a_unit(driver, today)
    assert {name: layer.id() for name, layer in scenario_layers().items()} == layer_ids
    undo_and_redo(driver, today)
    use_the_map_menu(driver)
    click_an_atom_and_a_unit(driver)
    accept_a_suggestion(driver)
    optimise(driver)
    compare(driver)
    refuse_a_far_drop(driver)
    project_file = save_move_and_reopen(driver)
    close_and_unload_during_runs(driver)
    return str(project_file)


def scenario_layers():
    return layer_tree.view_layers(layer_tree.SCENARIO)


def shown_figures(driver):
    return [tile.value.text() for tile in driver.window.dock.evaluate.figures.tiles]


def unit_pixel(driver, unit):
    bench = driver.window.bench
    return bench.places.unit_pixels(bench.session.study, bench.session.scenario)[unit]


def check_against_core(driver):
    """The screen and the layers show what core.evaluate gives for the study as it is saved."""
    session = driver.window.bench.session
    assert session.store.flush()
    study = read_study(session.store.path)
    expected = core.evaluate(study.system(study.scenario(session.scenario.name))).to_dict()
    assert expected["method"] == "exact"
    assert driver.window.dock.evaluate.status.text() == "Exact hypercube model"
    assert shown_figures(driver) == [
        f"{expected['coverage']:.1%}",
        f"{expected['mean_response']:.1f} min",
        f"{expected['p90_response']:.1f} min",
        f"{expected['p_wait']:.1%}",
        f"{max(expected['workload'].values()):.1%}",
        f"{expected['right_type_share']:.1%}",
        f"{expected['right_type_response']:.1f} min",
    ]
    drawn = {f["unit"]: f["workload"] for f in scenario_layers()["units"].getFeatures()}
    assert drawn.keys() == expected["workload"].keys()
    assert all(abs(drawn[unit] - share) < 1e-9 for unit, share in expected["workload"].items())
    return expected["coverage"]


def add_basemap(driver):
    """A grey image in web Mercator, which the project then takes as its CRS."""
    path = str(driver.folder / "basemap.tif")
    world = 20_037_508
    bounds = [-world, world, world, -world]
    blank = gdal.GetDriverByName("MEM").Create("", 8, 8, 3)
    for band in (1, 2, 3):
        blank.GetRasterBand(band).Fill(240)
    gdal.Translate(path, blank, outputSRS=WEB_MERCATOR, outputBounds=bounds)
    QgsProject.instance().addMapLayer(QgsRasterLayer(path, "Basemap"))
    wait_until(lambda: driver.canvas.mapSettings().destinationCrs().authid() == WEB_MERCATOR)


def outlast_the_workers(driver):
    """Qt retires a pool's threads when they have been idle for a while, as in any workshop."""
    pause(QThreadPool.globalInstance().expiryTimeout() / 1000 + 3)
    driver.canvas.refreshAllLayers()
    driver.settle()
    driver.picture("02-after-a-pause")
    assert QgsProject.instance().crs().authid() == WEB_MERCATOR
    assert all("UTM" in layer.crs().toWkt() for layer in scenario_layers().values())
    assert QgsProject.instance().layerTreeRoot().children()[-1].name() == "Basemap"
    places = driver.window.bench.places
    screen = driver.canvas.grab().toImage()
    inside = places.pixels(places.inside(atom) for atom in range(len(places.shapes)))
    assert all(driver.canvas.rect().contains(pixel.toPoint()) for pixel in inside)
    coloured = [screen.pixelColor(pixel.toPoint()).saturation() > 20 for pixel in inside]
    assert sum(coloured) > len(inside) / 2


def refuse_a_far_drop(driver):
    session, extent = driver.window.bench.session, driver.canvas.extent()
    scenario, refusals = session.scenario, []
    session.refused.connect(refusals.append)
    driver.canvas.zoomByFactor(12)
    driver.settle()
    driver.drag(driver.canvas.viewport(), unit_pixel(driver, "USB 2"), QPointF(15, 200))
    assert session.scenario == scenario
    assert "km from the study's region" in refusals[0]
    driver.canvas.setExtent(extent)
    driver.canvas.refresh()


def open_sample(driver):
    driver.click(driver.iface.pluginToolBar().widgetForAction(driver.window.action))
    dock = driver.window.dock
    driver.picture("01-start")
    driver.click(dock.data.sample)
    wait_until(lambda: driver.window.bench.session.is_open)
    driver.settle()
    assert dock.tabs.currentWidget() is dock.evaluate
    check_against_core(driver)
    driver.picture("02-sample")


def drag_a_unit(driver, today):
    session, viewport = driver.window.bench.session, driver.canvas.viewport()
    # New points are routed on the study's own roads.
    QgsProject.instance().removeMapLayer(driver.window.dock.data.form.values()["ROADS"])
    start = unit_pixel(driver, "USB 2")
    places, sites = driver.window.bench.places, session.study.sites
    across_the_river = (start + QPointF(right, -130) for right in range(130, 200, 10))
    target = next(pixel for pixel in across_the_river if places.site_at(pixel, sites) is None)
    driver.drag(viewport, start, target)
    driver.settle()
    assert session.scenario.name == "What if"
    assert len(session.scenario.extra_sites) == 1
    assert (unit_pixel(driver, "USB 2") - target).manhattanLength() < 2
    assert shown_figures(driver) != today
    check_against_core(driver)
    driver.picture("03-dragged")


def undo_and_redo(driver, today):
    moved = shown_figures(driver)
    driver.click(driver.window.dock.scenarios.undo.associatedWidgets()[0])
    driver.settle()
    assert shown_figures(driver) == today
    assert len(driver.window.bench.session.study.scenarios) == 1
    driver.canvas.setFocus()
    driver.keys("ctrl+shift+z")
    driver.settle()
    assert shown_figures(driver) == moved


def use_the_map_menu(driver):
    session = driver.window.bench.session
    driver.click(driver.canvas.viewport(), unit_pixel(driver, "USB 2"), button=3)
    menu = QApplication.activePopupWidget()
    driver.picture("04-menu")
    pin = next(action for action in menu.actions() if action.text().startswith("Pin"))
    driver.click(menu, menu.actionGeometry(pin).center())
    driver.settle()
    assert [unit.id for unit in session.scenario.units if unit.pinned] == ["USB 2"]


def click_an_atom_and_a_unit(driver):
    bench, inspector = driver.window.bench, driver.window.dock.evaluate.inspector
    atom = max(range(len(bench.places.shapes)), key=lambda at: bench.places.shapes[at].area())
    driver.click(driver.canvas.viewport(), bench.places.pixels([bench.places.inside(atom)])[0])
    assert inspector.choice.currentText() == bench.session.study.atoms[atom].id
    assert len(inspector.strokes()) == len(inspector.service.trips) > 1
    driver.picture("05-atom")
    driver.click(driver.canvas.viewport(), unit_pixel(driver, "USB 2"))
    assert inspector.choice.currentText().startswith("USB 2 · ")
    driver.picture("06-unit")
    driver.keys("Escape")
    assert inspector.strokes() == []


def accept_a_suggestion(driver):
    page, before = driver.window.dock.evaluate, check_against_core(driver)
    driver.click(page.suggest)
    driver.settle()
    assert len(page.suggestion.strokes()) == 1
    driver.picture("07-suggestion")
    driver.click(page.suggestion.accept)
    driver.settle()
    assert check_against_core(driver) > before


def optimise(driver):
    dock, session = driver.window.dock, driver.window.bench.session
    driver.open_page(dock.fleet)
    driver.picture("08-fleet")
    driver.open_page(dock.optimise)
    dock.optimise.form.set_values({"SECONDS": 1.5})
    driver.picture("09-question")
    pinned = next(unit for unit in session.scenario.units if unit.pinned)
    driver.click(dock.optimise.run)
    driver.settle()
    assert layer_tree.is_in_front(layer_tree.ANSWER)
    driver.picture("10-answer")
    promised = dock.optimise.reply.answer.summary["coverage"]
    driver.click(dock.optimise.view.adopt)
    driver.settle()
    assert pinned in session.scenario.units
    assert abs(check_against_core(driver) - promised) < 1e-6


def compare(driver):
    dock, best = driver.window.dock, shown_figures(driver)
    driver.click(dock.evaluate.compare)
    driver.settle()
    rows = dock.review.view.tables.table.model().rows
    assert [row[2] for row in rows[: len(best)]] == best
    assert layer_tree.view_layers(layer_tree.ANSWER)["change"].featureCount() == 40
    driver.picture("11-compare")
    driver.open_page(dock.evaluate)


def save_move_and_reopen(driver):
    session, project = driver.window.bench.session, QgsProject.instance()
    figures, scenarios = shown_figures(driver), session.study.scenarios
    count, folder = project.count(), session.store.path.parent
    assert project.write(str(folder / "workshop.qgz"))
    driver.iface.newProject()
    assert not session.is_open
    moved = shutil.move(folder, folder.with_name("moved"))
    assert driver.iface.addProject(str(moved / "workshop.qgz"))
    wait_until(lambda: session.is_open)
    driver.settle()
    assert session.study.scenarios == scenarios
    assert shown_figures(driver) == figures
    assert project.count() == count
    assert all(layer.isValid() for layer in project.mapLayers().values())
    driver.picture("12-reopened")
    return moved / "workshop.qgz"


def close_and_unload_during_runs(driver):
    dock, session, project = driver.window.dock, driver.window.bench.session, QgsProject.instance()
    path, scenarios, project_file = session.store.path, session.study.scenarios, project.fileName()
    dock.optimise.form.set_values({"SECONDS": 60})
    dock.optimise.ask()
    pause(0.2)
    driver.iface.newProject()
    driver.iface.addProject(project_file)
    wait_until(lambda: session.is_open)
    driver.settle()
    dock.optimise.ask()
    session.rename("Kept")
    assert qgis.utils.unloadPlugin("hypercube_ems")
    wait_until(lambda: not QgsApplication.taskManager().countActiveTasks(), 20)
    pause(0.1)
    assert driver.iface.mainWindow().findChild(QDockWidget, "HypercubeDock") is None
    assert [s.name for s in read_study(path).scenarios] == [
        *(s.name for s in scenarios[:-1]),
        "Kept",
    ]
    assert scenario_layers()["coverage"].providerType() == "ogr"
    assert scenario_layers()["coverage"].featureCount() == 40
