import re
import shutil
import subprocess
from pathlib import Path

import pytest
from algorithm_reference import REFERENCE, reference
from support.installs import QGIS_PROCESS, Profile, clean_environment
from support.qgis_app import run_algorithm

from hypercube_ems import core
from hypercube_ems.plugin.sample import sample_parameters

ROOT = Path(__file__).resolve().parents[2]
PAGES = sorted([ROOT / "README.md", *ROOT.glob("docs/*.md"), *ROOT.glob("resources/*/README.md")])


def blocks(page, language):
    return re.findall(
        rf"^```{language}\n(.*?)^```", page.read_text("utf-8"), re.DOTALL | re.MULTILINE
    )


def anchors(page):
    headings = re.findall(r"^#+ (.+)", page.read_text("utf-8"), re.MULTILINE)
    return {re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-") for heading in headings}


def links(page):
    return re.findall(r"\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)", page.read_text("utf-8"))


def short_name(page):
    return page.relative_to(ROOT).as_posix()


@pytest.mark.parametrize("page", PAGES, ids=short_name)
def test_links_lead_somewhere(page):
    targets = [(page.parent / path if path else page, anchor) for path, anchor in links(page)]
    assert [(t.name, a) for t, a in targets if not t.exists() or (a and a not in anchors(t))] == []


def test_the_readme_lists_every_page():
    listed = {path for path, _ in links(ROOT / "README.md")}
    assert {short_name(page) for page in ROOT.glob("docs/*.md")} <= listed


def test_the_algorithm_reference_is_current(qgis_app):
    assert REFERENCE.read_text("utf-8") == reference(), "run tools/reference"


def test_every_public_name_is_described():
    text = (ROOT / "docs/python.md").read_text("utf-8")
    assert [name for name in core.__all__ if f"`{name}" not in text] == []


@pytest.fixture(scope="module")
def notebook_folder(qgis_app, tmp_path_factory):
    """With the published cases, and the sample's study."""
    folder = tmp_path_factory.mktemp("notebook")
    (folder / "resources").symlink_to(ROOT / "resources")
    run_algorithm("buildstudy", **sample_parameters(), OUTPUT=folder / "study.gpkg")
    return folder


@pytest.mark.parametrize("page", [p for p in PAGES if blocks(p, "python")], ids=short_name)
def test_python_examples_run_and_print_what_they_say(page, notebook_folder, monkeypatch, capsys):
    """A comment that starts with an arrow holds what its line prints."""
    monkeypatch.chdir(notebook_folder)
    monkeypatch.setenv("MPLBACKEND", "agg")
    source = "\n".join(blocks(page, "python"))
    exec(compile(source, str(page), "exec"), {})
    printed = capsys.readouterr().out.splitlines()
    assert printed
    for picture in re.findall(r'savefig\("(.+?)"', source):
        assert Path(picture).read_bytes().startswith(b"\x89PNG")
    assert [line for line in re.findall(r"# → (.+)", source) if line not in printed] == []


def test_the_tutorials_commands_run(tmp_path):
    profile = Profile(tmp_path)
    (profile.plugins / "hypercube_ems").symlink_to(ROOT)
    shutil.copy(ROOT / "resources/sample/town.gpkg", tmp_path)
    commands = "".join(blocks(ROOT / "docs/tutorial.md", "sh") + blocks(REFERENCE, "sh"))
    commands = commands.replace("qgis_process ", f"{QGIS_PROCESS} ")
    done = subprocess.run(
        ["bash", "-ec", commands],
        cwd=tmp_path,
        env=clean_environment(tmp_path),
        capture_output=True,
        text=True,
    )
    assert done.returncode == 0, done.stdout + done.stderr
    assert (tmp_path / "report.pdf").read_bytes().startswith(b"%PDF")
    assert (tmp_path / "figures.json").is_file()
