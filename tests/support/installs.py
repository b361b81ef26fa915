"""Runs the plugin through qgis_process, from a profile outside the checkout."""

import configparser
import json
import os
import shutil
import subprocess
from pathlib import Path

import pytest

from support import one_street

ROOT = Path(__file__).resolve().parents[2]
# Debian 12's wrapper passes an option that the program itself rejects.
QGIS_PROCESS = shutil.which("qgis_process.bin") or "qgis_process"


def plugin_version():
    metadata = configparser.ConfigParser()
    metadata.read(ROOT / "metadata.txt", encoding="utf-8")
    return metadata["general"]["version"]


def repository_url():
    """What is installed from it is the last commit, not the files as they are now."""
    if not (ROOT / ".git").exists():
        pytest.skip("this copy of the source is not a git repository")
    return ROOT.as_uri()


def clean_environment(home):
    kept = {key: value for key, value in os.environ.items() if not key.startswith(("QGIS", "XDG"))}
    kept.pop("PYTHONPATH", None)
    # QGIS takes the prefix of the first Python on PATH for its own.
    return {**kept, "HOME": str(home), "PATH": "/usr/bin:/bin", "XDG_RUNTIME_DIR": str(home)}


class Profile:
    def __init__(self, home, plugin_name="hypercube_ems"):
        self.home, self.plugin_name = home, plugin_name
        self.plugins = home / ".local/share/QGIS/QGIS3/profiles/default/python/plugins"
        self.plugins.mkdir(parents=True)

    def qgis_process(self, *arguments):
        done = subprocess.run(
            [QGIS_PROCESS, *arguments],
            cwd=self.home,
            env=clean_environment(self.home),
            capture_output=True,
            text=True,
            timeout=240,
        )
        assert done.returncode == 0, done.stdout + done.stderr
        return done.stdout

    def run(self, name, **parameters):
        """The SUMMARY of the algorithm, whose OUTPUT is <name>.gpkg in the home folder."""
        given = {"OUTPUT": f"{name}.gpkg", "SUMMARY": f"{name}.json", **parameters}
        texts = (f"{key}={value}" for key, value in given.items())
        self.qgis_process("run", f"hypercube:{name}", "--", *texts)
        return json.loads((self.home / given["SUMMARY"]).read_text("utf-8"))

    def main_job(self, **inputs):
        """The summaries of build, evaluate and optimise."""
        self.qgis_process("plugins", "enable", self.plugin_name)
        built = self.run("buildstudy", **inputs)
        today = self.run("evaluate", STUDY="buildstudy.gpkg", THRESHOLD=5)
        best = self.run("optimize", STUDY="buildstudy.gpkg", THRESHOLD=5, SECONDS=1, SEED=1)
        return built, today, best


def check_main_job_on_one_street(profile):
    inputs = one_street.inputs(profile.home, [(0, {}), (2, {}), (7, {})])
    del inputs["OUTPUT"], inputs["SUMMARY"]
    built, today, best = profile.main_job(**inputs)
    assert built["calls_per_hour"] == pytest.approx(1 / 6)
    assert best["mean_travel"] <= today["mean_travel"]
