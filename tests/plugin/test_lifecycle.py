import subprocess
import sys

import pytest

from hypercube_ems.plugin import dependencies

WITHOUT_SCIPY = """
import sys
sys.modules["scipy"] = None
from qgis.core import QgsApplication
app = QgsApplication([], False)
app.initQgis()
app.messageLog().messageReceived.connect(lambda text, *_: print(text))
import hypercube_ems
plugin = hypercube_ems.classFactory(None)
plugin.initProcessing()
plugin.unload()
"""


def test_the_plugin_loads_without_scipy_and_says_how_to_get_it():
    done = subprocess.run([sys.executable, "-c", WITHOUT_SCIPY], capture_output=True, text=True)
    assert "sudo apt install python3-scipy" in done.stdout, done.stderr
    assert "Traceback" not in done.stderr


@pytest.mark.parametrize(("platform", "remedy"), [("win32", "OSGeo4W"), ("darwin", "macOS")])
def test_the_advice_fits_the_system(monkeypatch, platform, remedy):
    assert dependencies.missing_packages_advice(platform) == ""
    monkeypatch.setitem(sys.modules, "shapely", None)
    assert remedy in dependencies.missing_packages_advice(platform)
