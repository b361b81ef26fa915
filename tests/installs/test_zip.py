import configparser
import json
import re
import subprocess
import sys
import zipfile

import pytest
from support.installs import ROOT, Profile, check_main_job_on_one_street


@pytest.fixture(scope="module")
def archive(tmp_path_factory):
    folder = tmp_path_factory.mktemp("zip")
    subprocess.run([ROOT / "tools/package", folder], check=True)
    (path,) = folder.iterdir()
    with zipfile.ZipFile(path) as opened:
        yield opened


@pytest.fixture
def profile(archive, tmp_path):
    profile = Profile(tmp_path)
    archive.extractall(profile.plugins)
    return profile


def test_the_zip_meets_the_plugin_repositorys_rules(archive):
    names = archive.namelist()
    assert {name.split("/")[0] for name in names} == {"hypercube_ems"}
    assert {"hypercube_ems/LICENSE", "hypercube_ems/__init__.py"} <= set(names)
    unwanted = r"\.(pyc|so|dll|exe)$|/\.|/(__pycache__|tests|tools)/"
    assert [name for name in names if re.search(unwanted, name)] == []
    assert sum(entry.compress_size for entry in archive.infolist()) < 25e6
    metadata = configparser.ConfigParser()
    metadata.read_string(archive.read("hypercube_ems/metadata.txt").decode())
    general = dict(metadata["general"])  # fails on a bare percent sign
    assert (general["qgismaximumversion"], general["hasprocessingprovider"]) == ("4.99", "yes")
    assert all(general[key] for key in ("name", "description", "version", "author"))
    assert all(name in general["about"] for name in ("numpy", "scipy", "shapely", "matplotlib"))


def scan(profile, *command):
    done = subprocess.run(
        [sys.executable, "-m", *command], cwd=profile.plugins, capture_output=True, text=True
    )
    assert done.stdout, done.stderr
    return json.loads(done.stdout)


@pytest.mark.release
def test_bandit_finds_nothing_in_the_zip(profile):
    report = scan(profile, "bandit", "--quiet", "--recursive", "--format=json", ".")
    assert "./hypercube_ems/core/system.py" in report["metrics"]
    assert (report["results"], report["errors"]) == ([], [])


@pytest.mark.release
def test_detect_secrets_finds_nothing_in_the_zip(profile):
    report = scan(profile, "detect_secrets", "--cores=1", "scan", "--all-files", "--no-verify")
    assert report["results"] == {}


def test_the_zip_runs_the_main_job(qgis_app, profile):
    check_main_job_on_one_street(profile)


@pytest.mark.release
def test_the_zip_runs_the_main_job_on_san_franciscos_ambulance_calls(real_data, profile):
    city = real_data / "san-francisco"
    built, today, best = profile.main_job(
        DISTRICTS=city / "neighbourhoods.geojson",
        CALLS=city / "calls.csv",
        TIME_FIELD="received_timestamp",
        X_FIELD="longitude",
        Y_FIELD="latitude",
        CALL_FILTER="unit_type IN ('MEDIC', 'PRIVATE')",
        CALL_ID_FIELD="call_number",
        ROADS=city / "roads.geojson",
        STATIONS=city / "stations.geojson",
        SERVICE_MINUTES=60.3,
    )
    assert (built["rows_read"], built["calls_used"], built["atoms"]) == (10_000, 3922, 37)
    assert built["calls_per_hour"] == pytest.approx(3922 / (12 * 24))
    assert (today["method"], len(today["workload"])) == ("approximate", 42)
    # Little's law: the mean number busy is the offered load.
    assert sum(today["workload"].values()) == pytest.approx(3922 / 288 * 60.3 / 60, rel=0.005)
    assert best["mean_travel"] < today["mean_travel"]
