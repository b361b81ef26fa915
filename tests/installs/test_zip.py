import configparser
import re
import subprocess
import zipfile

import pytest
from support import one_street
from support.installs import ROOT, Profile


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


def test_the_zip_runs_the_main_job(qgis_app, profile, tmp_path):
    inputs = one_street.inputs(tmp_path, [(0, {}), (2, {}), (7, {})])
    del inputs["OUTPUT"], inputs["SUMMARY"]
    built, today, best = profile.main_job(**inputs)
    assert built["calls_per_hour"] == pytest.approx(1 / 6)
    assert best["mean_travel"] <= today["mean_travel"]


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
