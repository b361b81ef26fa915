"""Finds spellings in Python source that work on Qt 5 but not on Qt 6, which QGIS 4 uses.

Dotted names are looked up in the running QGIS, so enums are known by their types. What Qt 6
removed cannot be seen from Qt 5 and is listed here.
"""

import ast
import enum
import re
from importlib import import_module

REMOVED_CLASSES = {
    *("QDesktopWidget", "QDirModel", "QMatrix", "QRegExp", "QRegExpValidator", "QTextCodec"),
    *("QVariant", "QWebPage", "QWebView", "qApp", "qrand", "qsrand"),
    *("QFileSystemModel", "QUndoCommand", "QUndoGroup", "QUndoStack"),  # in another module
}
REMOVED_MEMBERS = {
    *("BackgroundColorRole", "HighQualityAntialiasing", "MidButton", "TextColorRole"),
    *("AdjustToMinimumContentsLength", "DefaultLocaleShortDate", "SystemLocaleShortDate"),
    *("buttonClicked[int]", "activated[str]", "currentIndexChanged[str]", "valueChanged[str]"),
    *("byteCount", "desktop", "exec_", "fromTime_t", "localPos", "posF", "print_", "screenPos"),
    *("setTabStopWidth", "toTime_t"),
}
# By the names that such objects are given.
REMOVED_CALLS = re.compile(
    r"(?i:metrics(\([^()]*\))?)\.width|(?i:layout(\(\))?)\.(setM|m)argin"
    r"|(?i:event)\.(x|y|delta|globalPos|globalX|globalY)"
)
# In QtGui on Qt 6, but qgis.PyQt offers them in QtWidgets on both.
MOVED = {"QAction", "QActionGroup", "QShortcut"}
_MISSING = object()


def qt5_spellings(source):
    """(line, problem) for each."""
    tree = ast.parse(source)
    names = {}
    found = list(_check_imports(tree, names))
    _follow_aliases(tree, names)
    for node in _walk(tree):
        found += [(node.lineno, problem) for problem in _problems(node, names)]
    return sorted(found)


def _walk(node):
    """A context menu's event keeps the methods that the mouse's events lost."""
    if getattr(node, "name", "") == "contextMenuEvent":
        return [part for part in ast.walk(node) if not isinstance(part, ast.Call)]
    return [node, *(part for child in ast.iter_child_nodes(node) for part in _walk(child))]


def _check_imports(tree, names):
    for node in ast.walk(tree):
        if not isinstance(node, (ast.Import, ast.ImportFrom)) or getattr(node, "level", 0):
            continue
        for alias in node.names:
            path = ".".join(filter(None, (getattr(node, "module", None), alias.name)))
            if re.match(r"PyQt\d|sip\b|qgis\.PyQt\.Qt(WebKit\w*)?\b", path):
                yield node.lineno, f"{path} is not on both versions; use qgis.PyQt's modules"
            elif path.startswith("qgis."):
                value = names[alias.asname or alias.name] = _imported(path)
                if alias.name in REMOVED_CLASSES:
                    yield node.lineno, f"{alias.name} is not for Qt 6"
                elif alias.name in MOVED and ".QtWidgets." not in path:
                    yield node.lineno, f"import {alias.name} from qgis.PyQt.QtWidgets"
                elif value is _MISSING:
                    yield node.lineno, f"{path} does not exist"


def _imported(path):
    try:
        return import_module(path)
    except ImportError:
        module, _, name = path.rpartition(".")
        return getattr(import_module(module), name, _MISSING)


def _follow_aliases(tree, names):
    """Such as `roles = Qt.ItemDataRole`. Inside a class, `self` has the members of its base."""
    for node in ast.walk(tree):
        if isinstance(node, ast.Assign):
            sides = [getattr(side, "elts", [side]) for side in (node.targets[0], node.value)]
            for target, value in zip(*sides):
                if isinstance(target, ast.Name) and isinstance(_value(value, names), type):
                    names[target.id] = _value(value, names)
        elif isinstance(node, ast.ClassDef) and node.bases:
            for use in ast.walk(node):
                if isinstance(use, ast.Name) and use.id == "self":
                    use.base = node.bases[0]


def _value(node, names):
    if isinstance(node, ast.Name):
        return _value(node.base, names) if hasattr(node, "base") else names.get(node.id, _MISSING)
    if isinstance(node, ast.Attribute) and (owner := _value(node.value, names)) is not _MISSING:
        return getattr(owner, node.attr, _MISSING)
    return _MISSING


def _is_enum(kind):
    return isinstance(kind, enum.EnumMeta) or type(kind).__name__ == "enumtype"


def _problems(node, names):
    if isinstance(node, ast.FunctionDef) and node.name in REMOVED_MEMBERS:
        yield f"Qt 6 never calls {node.name}"
    elif isinstance(node, ast.Subscript) and isinstance(node.value, ast.Attribute):
        if ast.unparse(node).rpartition(".")[2] in REMOVED_MEMBERS:
            yield f"{ast.unparse(node)} is not in Qt 6"
    elif isinstance(node, ast.Call):
        yield from _call_problems(node, names)
    elif isinstance(node, ast.Attribute):
        yield from _attribute_problems(node, names)


def _call_problems(node, names):
    called = ast.unparse(node.func)
    if re.search(f"({REMOVED_CALLS.pattern})$", called):
        yield f"{called}() is not in Qt 6"
    elif called == "int" and node.args and _is_enum(type(_value(node.args[0], names))):
        yield f"{ast.unparse(node)}: most enums are no integers in Qt 6"
    elif re.fullmatch(r"Q\w+\.(\w*Flags|Alignment|StandardButtons|KeyboardModifiers)", called):
        yield f"{called}: Qt 6 has no separate type for a set of flags"


def _attribute_problems(node, names):
    owner, value, spelt = _value(node.value, names), _value(node, names), ast.unparse(node)
    if node.attr in REMOVED_MEMBERS | REMOVED_CLASSES:
        yield f"{spelt} is not in Qt 6"
    elif _is_enum(type(value)) and not _is_enum(owner):
        yield f"{spelt} needs its enum's name, {type(value).__name__}"
    elif value is _MISSING and owner is not _MISSING and not spelt.startswith("self."):
        yield f"{spelt} does not exist"
