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


def take_pictures(driver: Any) -> None:
    """Runs inside QGIS."""
    from support.events import wait_until

    dock, bench, viewport = driver.window.dock, driver.window.bench, driver.canvas.viewport()
    session = bench.session
    driver.window.action.trigger()
    driver.settle()
    driver.click(dock.data.sample)
    wait_until(lambda: session.is_open)
    driver.settle()

    def middle_of(name: str) -> Any:
        atom = [atom.id for atom in session.study.atoms].index(name)
        return bench.places.pixels([bench.places.inside(atom)])[0]

    start = bench.places.unit_pixels(session.study, session.scenario)["USB 2"]
    driver.drag(viewport, start, middle_of("Jacarandá"))
    _save(driver, "screenshot", is_whole=True)
    driver.click(viewport, middle_of("Sertãozinho"))
    _save(driver, "workshop-atom")
    dock.evaluate.inspector.inspect("")
    driver.click(dock.evaluate.suggest)
    _save(driver, "workshop-suggestion")
    driver.click(dock.evaluate.suggestion.accept)
    driver.settle()
    driver.click(dock.evaluate.compare)
    _save(driver, "workshop-comparison")


def _save(driver: Any, name: str, is_whole: bool = False) -> None:
    """The whole window, or the map and the dock."""
    driver.settle()
    driver.iface.messageBar().clearWidgets()
    driver.picture(name)
    image = Image.open(driver.folder / f"{name}.png").convert("RGB")
    if not is_whole:
        corner = driver.canvas.mapToGlobal(driver.canvas.rect().topLeft())
        end = driver.window.dock.geometry().bottomRight()
        image = image.crop((corner.x(), corner.y(), end.x(), end.y()))
        image = image.quantize(kmeans=1)
    image.save(IMAGES / f"{name}.png", optimize=True)


if __name__ == "__main__":
    main()
