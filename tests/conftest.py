import os
from pathlib import Path

import pytest

SHARED_DATA = Path(__file__).resolve().parents[2] / "shared" / "data"
_LONG = ("installs/", "docs/", "tools/", "released/", "ui/test_window.py")
# The plugin follows the system's language, and the tests expect English.
os.environ.update(LC_ALL="C.UTF-8", LANGUAGE="")


def pytest_addoption(parser):
    parser.addoption(
        "--narrow-integers",
        action="store_true",
        help="give the package 32-bit default integers, as numpy 1 has on Windows",
    )


def pytest_configure(config):
    if config.getoption("--narrow-integers"):
        from support.narrow_integers import narrow_package

        narrow_package("hypercube_ems")


def pytest_collection_modifyitems(items):
    """The few long tests go first, or one process would still be on them when the rest are done."""
    items.sort(key=lambda item: not item.nodeid.startswith(_LONG))


@pytest.fixture(scope="session")
def real_data():
    """The folder of public city data, which is not part of the repository."""
    if not SHARED_DATA.is_dir():
        pytest.skip(f"the public data sets are not at {SHARED_DATA}")
    return SHARED_DATA


@pytest.fixture(scope="session")
def qgis_app(tmp_path_factory):
    """Real QGIS without a window, with the plugin loaded as qgis_process loads it."""
    from qgis.core import QgsCoordinateTransform
    from support.qgis_app import start_qgis

    yield start_qgis(tmp_path_factory.mktemp("profile"))
    # Left to the end of the process, the cached transforms outlive PROJ and crash it.
    QgsCoordinateTransform.invalidateCache()
