"""Takes the pictures in docs/images from the real QGIS window. Run it as tools/pictures."""

from __future__ import annotations

import sys
import tempfile
from pathlib import Path
from typing import Any

from PIL import Image

ROOT = Path(__file__).resolve().parents[1]
IMAGES = ROOT / "docs" / "images"


def main() -> None:
    sys.path.insert(0, str(ROOT / "tests"))
    from support.desktop import run_in_desktop

    IMAGES.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory() as folder:
        run_in_desktop(__file__, "take_pictures", folder)
        run_in_desktop(__file__, "take_tutorial_pictures", f"{folder}/tutorial")
        run_in_desktop(__file__, "take_portuguese_picture", f"{folder}/pt", locale="pt_BR")


def take_portuguese_picture(driver: Any) -> None:
    _drag_in_the_sample(driver)
    _save(driver, "inicio-rapido", is_whole=True)


def take_pictures(driver: Any) -> None:
    """Runs inside QGIS."""
    dock = driver.window.dock
    _drag_in_the_sample(driver)
    _save(driver, "screenshot", is_whole=True)
    driver.click(driver.canvas.viewport(), _middle_of(driver, "Sertãozinho"))
    _save(driver, "workshop-atom")
    dock.evaluate.inspector.inspect("")
    driver.click(dock.evaluate.suggest)
    _save(driver, "workshop-suggestion")
    driver.click(dock.evaluate.suggestion.accept)
    driver.settle()
    driver.click(dock.evaluate.compare)
    _save(driver, "workshop-comparison")


def take_tutorial_pictures(driver: Any) -> None:
    from qgis.core import QgsLayoutExporter, QgsProject

    dock = driver.window.dock
    _open_the_sample(driver)
    _save(driver, "tutorial-sample", is_whole=True)
    driver.open_page(dock.fleet)
    _save(driver, "tutorial-fleet")
    _ask(driver, dock.optimise, "optimize")
    _save(driver, "tutorial-optimise")
    driver.click(dock.optimise.view.adopt)
    driver.settle()
    _ask(driver, dock.review, "simulate", OTHER_SCENARIO="Today")
    _save(driver, "tutorial-simulation")
    _ask(driver, dock.review, "report")
    (layout,) = QgsProject.instance().layoutManager().printLayouts()
    page = driver.folder / "page.png"
    QgsLayoutExporter(layout).renderPageToImage(0, dpi=80).save(str(page))
    _keep(Image.open(page), "tutorial-report")


def _ask(driver: Any, page: Any, question: str, **values: Any) -> None:
    driver.open_page(page)
    page.choice.choose(question)
    page.form.set_values(values)
    driver.click(page.run)
    driver.settle()


def _open_the_sample(driver: Any) -> None:
    from support.events import wait_until

    bench = driver.window.bench
    driver.window.action.trigger()
    driver.settle()
    driver.click(driver.window.dock.data.sample)
    wait_until(lambda: bench.session.is_open)
    driver.settle()


def _drag_in_the_sample(driver: Any) -> None:
    _open_the_sample(driver)
    bench = driver.window.bench
    start = bench.places.unit_pixels(bench.session.study, bench.session.scenario)["USB 2"]
    driver.drag(driver.canvas.viewport(), start, _middle_of(driver, "Jacarandá"))


def _middle_of(driver: Any, name: str) -> Any:
    bench = driver.window.bench
    atom = [atom.id for atom in bench.session.study.atoms].index(name)
    return bench.places.pixels([bench.places.inside(atom)])[0]


def _save(driver: Any, name: str, is_whole: bool = False) -> None:
    """The whole window, or the map and the dock."""
    driver.settle()
    driver.iface.messageBar().clearWidgets()
    driver.picture(name)
    image = Image.open(driver.folder / f"{name}.png")
    if not is_whole:
        corner = driver.canvas.mapToGlobal(driver.canvas.rect().topLeft())
        end = driver.window.dock.geometry().bottomRight()
        image = image.crop((corner.x(), corner.y(), end.x(), end.y()))
    _keep(image, name)


def _keep(image: Image.Image, name: str) -> None:
    """In 256 colours, which take a third of the room."""
    image.convert("RGB").quantize(kmeans=1).save(IMAGES / f"{name}.png", optimize=True)


if __name__ == "__main__":
    main()
