import json
import subprocess

from qgis.core import QgsProject
from qgis.PyQt.QtGui import QImage
from support.installs import ROOT


def test_the_demo_leaves_figures_a_project_and_maps(qgis_app, tmp_path):
    command = [ROOT / "tools/demo", tmp_path / "out", "--seconds", "2"]
    printed = subprocess.run(command, check=True, capture_output=True, text=True).stdout
    folder = (tmp_path / "out").rename(tmp_path / "moved")
    before, after = (json.loads((folder / f"{n}.json").read_text()) for n in ("before", "after"))
    assert after["mean_travel"] < before["mean_travel"]
    assert f"{before['coverage']:.1%}" in printed
    assert f"{after['coverage']:.1%}" in printed

    project = QgsProject()
    assert project.read(str(folder / "demo.qgz"))
    layers = list(project.mapLayers().values())
    assert len(layers) > 8
    assert all(layer.isValid() and layer.featureCount() for layer in layers)

    image = QImage(str(folder / "after.png"))
    colours = {image.pixel(x, image.height() // 2) for x in range(image.width())}
    assert len(colours) > 50
