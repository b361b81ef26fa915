"""Imports run one way, ui → plugin → core, and are relative."""

import ast
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[1]
LAYERS = {"core": {"core"}, "plugin": {"core", "plugin"}, "ui": {"core", "plugin", "ui"}}
SCIENCE = {"numpy", "scipy", "shapely"}
HOST = SCIENCE | {"qgis", "osgeo", "matplotlib"}
LIBRARIES = {"core": SCIENCE, "plugin": HOST, "ui": HOST | {"processing"}}
WIDGETS = ("qgis.gui", "qgis.utils", "qgis.PyQt.QtWidgets")


def imports(layer):
    """(file, dotted name, whether it is one of the plugin's own modules)"""
    for path in sorted((ROOT / layer).rglob("*.py")):
        package = path.relative_to(ROOT).parts[:-1]
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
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
