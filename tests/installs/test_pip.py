"""pip gives `hypercube_ems.core` to a Python that has no QGIS."""

import json
import re
import subprocess
import sys
import venv
from importlib.util import find_spec
from pathlib import Path

import pytest
from support.installs import ROOT, clean_environment, plugin_version, repository_url

LIBRARIES = ("numpy", "scipy", "shapely")
STUDY = ROOT / "tests" / "released" / "format-1-in-use.gpkg"
NOTEBOOK = """
import json, sys
from importlib import metadata, resources, util
from hypercube_ems import core

system = core.load_system(resources.files("hypercube_ems") / "resources/cases/bage.json")
print(json.dumps({
    "home": core.__file__,
    "version": metadata.version("hypercube-ems"),
    "needs": sorted(need.split(">")[0] for need in metadata.requires("hypercube-ems")),
    "desktop": [name for name in ("qgis", "PyQt5", "osgeo") if util.find_spec(name)],
    "public": [getattr(core, name).__name__ for name in core.__all__],
    "evaluated": core.evaluate(system).to_dict(),
    "optimized": core.optimize(system, iterations=2).to_dict(),
    "simulated": core.simulate(system, calls=20_000).to_dict(),
    "study": core.evaluate(
        core.open_study(sys.argv[1], hours="mean", dispatch_by="atoms"), scenario="Shifts"
    ).coverage,
    "located": core.locate(system, model="p_median", seconds=5).to_dict(),
}))
"""
TYPED = """from hypercube_ems import core

system: core.System = core.load_system("service.json")
share: float = core.optimize(core.open_study("study.gpkg"), scenario="A").performance.coverage
core.evalute(system)
core.evaluate("service.json")
name: str = core.evaluate(system).mean_travel
"""


def run(folder, *command):
    done = subprocess.run(
        command, cwd=folder, env=clean_environment(folder), capture_output=True, text=True
    )
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def pip(folder, *arguments):
    """Offline, with the build backend of the tests' own Python."""
    offline = ("--no-index", "--no-deps", "--no-build-isolation")
    run(folder, sys.executable, "-m", "pip", *arguments, *offline)


def wheel(folder):
    pip(folder, "wheel", ROOT)
    (built,) = folder.glob("*.whl")
    return built


def git_url(_):
    return f"git+{repository_url()}"


@pytest.fixture
def bare_python(tmp_path):
    """The prefix of a Python that sees numpy, scipy and shapely, and nothing else."""
    prefix = tmp_path / "python"
    venv.create(prefix, symlinks=True)
    (packages,) = prefix.glob("lib/*/site-packages")
    for name in LIBRARIES:
        (packages / name).symlink_to(Path(find_spec(name).origin).parent)
    return prefix


@pytest.mark.parametrize("source", [wheel, git_url])
def test_the_installed_core_runs_the_main_job(source, bare_python, tmp_path):
    pip(tmp_path, "install", "--no-compile", "--prefix", bare_python, source(tmp_path))
    found = json.loads(run(tmp_path, bare_python / "bin/python", "-c", NOTEBOOK, STUDY))

    assert Path(found["home"]).is_relative_to(bare_python)
    assert (found["version"], found["desktop"]) == (plugin_version(), [])
    assert found["needs"] == list(LIBRARIES)
    assert "HypercubeError" in found["public"]
    expected = json.loads((ROOT / "tests/core/expected.json").read_text("utf-8"))
    travel = expected["bage"]["recomputed"]["mean_travel"]
    assert found["evaluated"]["mean_travel"] == pytest.approx(travel, abs=1e-3)
    assert found["simulated"]["mean_travel"] == pytest.approx(travel, rel=0.03)
    assert found["optimized"]["mean_travel"] <= travel + 1e-3
    assert found["located"]["objective"] > 0
    assert found["study"] == pytest.approx(0.87274, abs=1e-4)  # as the plugin's release gave it


def test_mypy_sees_the_types_of_the_installed_wheel(bare_python, tmp_path):
    pip(tmp_path, "install", "--no-compile", "--prefix", bare_python, wheel(tmp_path))
    for name in LIBRARIES:  # whose own types would take most of the time
        next(bare_python.glob(f"lib/*/site-packages/{name}")).unlink()
    (tmp_path / "notebook.py").write_text(TYPED)
    command = [sys.executable, "-m", "mypy", "--python-executable", bare_python / "bin/python"]
    done = subprocess.run(
        [*command, "notebook.py"],
        cwd=tmp_path,
        env=clean_environment(tmp_path),
        capture_output=True,
        text=True,
    )
    assert re.findall(r"notebook.py:(\d+): error: .* \[(.+)\]", done.stdout) == [
        ("5", "attr-defined"),
        ("6", "arg-type"),
        ("7", "assignment"),
    ]
