import os
import subprocess
import sys

import pytest
from support.installs import QGIS_PROCESS, ROOT, Profile, clean_environment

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
IN_A_WINDOW = """
from unittest.mock import Mock
from qgis.core import QgsApplication
app = QgsApplication([], False)
app.initQgis()
import hypercube_ems
iface = Mock()
iface.messageBar().pushCritical = print
plugin = hypercube_ems.classFactory(iface)
plugin.initGui()
plugin.unload()
"""


def break_package(folder, name, error):
    (folder / name).mkdir(parents=True)
    (folder / name / "__init__.py").write_text(f"raise {error}")


def test_the_plugin_loads_without_scipy_and_says_how_to_get_it():
    done = subprocess.run([sys.executable, "-c", WITHOUT_SCIPY], capture_output=True, text=True)
    assert "sudo apt install python3-scipy" in done.stdout, done.stderr
    assert "Traceback" not in done.stderr


@pytest.mark.parametrize(
    ("name", "error", "cause"),
    [
        ("scipy", "ImportError('dlopen failed', name='_spropack')", "dlopen failed"),
        ("numpy", "ImportError('Read this.\\nOriginal error was: no BLAS')", "no BLAS"),
        ("shapely", "OSError('Could not find lib geos_c')", "lib geos_c"),
        ("matplotlib", "ValueError('numpy.dtype size changed')", "size changed"),
    ],
)
def test_the_window_says_why_a_package_does_not_load(tmp_path, name, error, cause):
    break_package(tmp_path, name, error)
    paths = os.pathsep.join([str(tmp_path), os.environ["PYTHONPATH"]])
    done = subprocess.run(
        [sys.executable, "-c", IN_A_WINDOW],
        env={**os.environ, "PYTHONPATH": paths},
        capture_output=True,
        text=True,
    )
    if "qgis/core/__init__.py" in done.stderr:
        pytest.skip(f"this QGIS imports {name} itself, and fails before any plugin is loaded")
    for words in (f"package {name} is installed ({tmp_path}", cause, f"reinstall python3-{name}"):
        assert words in done.stdout, done.stderr
    assert "Traceback" not in done.stderr


def test_qgis_process_says_so_too(tmp_path):
    profile = Profile(tmp_path)
    (profile.plugins / profile.plugin_name).symlink_to(ROOT)
    break_package(profile.plugins, "scipy", "ImportError('dlopen failed')")
    profile.qgis_process("plugins", "enable", profile.plugin_name)
    done = subprocess.run(
        [QGIS_PROCESS, "run", "hypercube:evaluate"],
        env=clean_environment(tmp_path),
        capture_output=True,
        text=True,
    )
    assert "cannot be loaded: dlopen failed" in done.stderr
    assert "Traceback" not in done.stderr


def test_a_bug_of_our_own_is_not_blamed_on_a_package():
    with pytest.raises(ImportError) as caught:
        from hypercube_ems.plugin import no_such_module  # noqa: F401
    assert dependencies.broken_package_advice(caught.value) == ""


@pytest.mark.parametrize(("platform", "remedy"), [("win32", "OSGeo4W"), ("darwin", "macOS")])
def test_the_advice_fits_the_system(monkeypatch, platform, remedy):
    assert dependencies.missing_packages_advice(platform) == ""
    assert remedy in dependencies.broken_package_advice(ImportError(name="scipy.x"), platform)
    monkeypatch.setitem(sys.modules, "shapely", None)
    assert remedy in dependencies.missing_packages_advice(platform)
