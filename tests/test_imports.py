"""Imports run one way, ui → plugin → core, and are relative. Results are worded in one place."""

import ast
import sys
from collections import Counter
from pathlib import Path

import pytest

from hypercube_ems.core.measures import measures

ROOT = Path(__file__).resolve().parents[1]
LAYERS = {"core": {"core"}, "plugin": {"core", "plugin"}, "ui": {"core", "plugin", "ui"}}
SCIENCE = {"numpy", "scipy", "shapely"}
HOST = SCIENCE | {"qgis", "osgeo", "matplotlib"}
LIBRARIES = {"core": SCIENCE, "plugin": HOST, "ui": HOST | {"processing"}}
# A folder or module of plugin/ imports only from those before it.
PLUGIN_ORDER = (
    *("resources", "compat", "crs", "layer_sources", "main_thread"),
    *("dependencies", "translation", "sample", "country"),
    *("maps", "layers", "findings", "reading", "answers", "charts", "layout", "output"),
    *("report", "processing", "lifecycle"),
)
PARTS_OF_AN_ANSWER = {
    "Answer",
    "Sheet",
    "Column",
    "Chart",
    "Series",
    "measure_column",
    "flag_column",
}
WIDGETS = ("qgis.gui", "qgis.utils", "qgis.PyQt.QtWidgets")


def nodes(folder):
    for path in sorted((ROOT / folder).rglob("*.py")):
        yield from ((path, node) for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))))


def part_of(path):
    return path.relative_to(ROOT / "plugin").with_suffix("").parts[0]


def calls(folder):
    """(file, the name that is called, the call)"""
    for path, node in nodes(folder):
        if isinstance(node, ast.Call):
            yield path, getattr(node.func, "id", None) or getattr(node.func, "attr", None), node


def imports(layer):
    """(file, dotted name, whether it is one of the plugin's own modules)"""
    for path, node in nodes(layer):
        package = path.relative_to(ROOT).parts[:-1]
        if isinstance(node, ast.Import):
            yield from ((path, alias.name, False) for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            base = package[: len(package) + 1 - node.level] if node.level else ()
            for alias in node.names:
                name = ".".join(filter(None, (*base, node.module, alias.name)))
                yield path, name, bool(node.level)


@pytest.mark.parametrize("layer", LAYERS)
def test_a_layer_imports_only_what_lies_below_it(layer):
    outside = LIBRARIES[layer] | sys.stdlib_module_names
    wrong = [
        (path.name, name)
        for path, name, own in imports(layer)
        if name.split(".")[0] not in (LAYERS[layer] if own else outside)
    ]
    assert wrong == []


def test_only_the_ui_uses_widgets():
    assert [name for _, name, _ in imports("plugin") if name.startswith(WIDGETS)] == []


def test_every_part_of_the_plugin_has_its_place_in_the_order():
    parts = set(map(part_of, (ROOT / "plugin").rglob("*.py")))
    assert sorted(parts - {"__init__"}) == sorted(PLUGIN_ORDER)


def test_a_part_of_the_plugin_imports_only_those_before_it():
    wrong = [
        (path.name, name)
        for path, name, _ in imports("plugin")
        if name.startswith("plugin.")
        and PLUGIN_ORDER.index(name.split(".")[1]) > PLUGIN_ORDER.index(part_of(path))
    ]
    assert wrong == []


def test_the_answers_know_nothing_of_what_shows_them():
    shown_by = ("plugin.processing", "plugin.report", "plugin.output", "ui.")
    assert [name for _, name, _ in imports("plugin/answers") if name.startswith(shown_by)] == []


def test_the_algorithms_leave_the_wording_to_the_answers():
    built = calls("plugin/processing")
    assert [(path.name, name) for path, name, _ in built if name in PARTS_OF_AN_ANSWER] == []


def test_each_measure_is_named_once():
    names = {text for each in measures().values() for text in (each.name, each.label)}
    titles = names | {each.title for each in measures().values()}
    written = Counter(
        call.args[0].value
        for layer in LAYERS
        for _, name, call in calls(layer)
        if name == "tr" and getattr(call.args[0], "value", None) in titles
    )
    assert written == dict.fromkeys(names, 1)
