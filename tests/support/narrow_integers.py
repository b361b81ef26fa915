"""Loads the package as numpy 1 runs it on Windows, where the default integer has 32 bits.

Indices (`intp`) keep 64 there. No stand-in for the numpy module could reach `flags.sum()` or
`flags * 3`, so the source is rewritten as it is imported: a 64-bit result is cut to 32 bits
unless it is an index, was asked for by name, or comes from a 64-bit operand.
"""

import ast
import importlib
import importlib.util
import operator
import sys
from importlib.machinery import PathFinder, SourceFileLoader
from pathlib import Path

import numpy as np

ROOT = Path(__file__).resolve().parents[2]
_GIVE_INDICES = {
    *("argmax", "argmin", "argsort", "argwhere", "nanargmax", "nanargmin", "lexsort"),
    *("bincount", "count_nonzero", "flatnonzero", "ravel_multi_index", "searchsorted"),
    *("int64", "intp", "load"),
}
_METHODS = {"astype", "cumprod", "cumsum", "prod", "sum"}
_OPERATORS = {
    ast.Add: "add",
    ast.Sub: "sub",
    ast.Mult: "mul",
    ast.Pow: "pow",
    ast.LShift: "lshift",
}


def _is_wide(value):
    if isinstance(value, (list, tuple)):
        return any(map(_is_wide, value))
    if isinstance(value, (np.ndarray, np.generic)):
        return value.dtype == np.int64
    if isinstance(value, int):
        return not -(2**31) <= value < 2**31
    return value is np.int64 or value is np.intp or isinstance(value, np.dtype)


def _call(function, /, *arguments, **named):
    result = function(*arguments, **named)
    if not (isinstance(result, (np.ndarray, np.generic)) and result.dtype == np.int64):
        return result
    given = [*arguments, *named.values()]
    if any(value is int for value in given):
        if isinstance(given[0], list) and _is_wide(result.tolist()):
            raise OverflowError("Python int too large to convert to C long")
    elif _is_wide([getattr(function, "__self__", None), *given]):
        return result
    return result.astype(np.int32)


class _Narrowing(ast.NodeTransformer):
    def visit_Call(self, node):
        self.generic_visit(node)
        root = node.func
        while isinstance(root, ast.Attribute):
            root = root.value
        name = getattr(node.func, "attr", "")
        if name in _METHODS or (getattr(root, "id", "") == "np" and name not in _GIVE_INDICES):
            return self._through_call(node, node.func, node.args, node.keywords)
        return node

    def visit_BinOp(self, node):
        self.generic_visit(node)
        if type(node.op) not in _OPERATORS:
            return node
        function = ast.Attribute(
            ast.Name("_operator_", ast.Load()), _OPERATORS[type(node.op)], ast.Load()
        )
        return self._through_call(node, function, [node.left, node.right], [])

    def _through_call(self, node, function, arguments, named):
        call = ast.Call(ast.Name("_narrowed_", ast.Load()), [function, *arguments], named)
        return ast.copy_location(call, node)


def run_narrowly(source, namespace, path="<narrow>"):
    tree = ast.fix_missing_locations(_Narrowing().visit(ast.parse(source)))
    namespace.update(_narrowed_=_call, _operator_=operator)
    exec(compile(tree, path, "exec"), namespace)


class _Loader(SourceFileLoader):
    def exec_module(self, module):
        run_narrowly(self.get_data(self.path), vars(module), self.path)


class _Finder:
    def __init__(self, package):
        self._package = package

    def find_spec(self, name, path, target=None):
        if name == self._package:
            spec = importlib.util.spec_from_file_location(name, ROOT / "__init__.py")
        elif name.startswith(f"{self._package}."):
            spec = PathFinder.find_spec(name, path)
        else:
            return None
        if spec is not None:
            spec.loader = _Loader(name, spec.origin)
        return spec


def narrow_package(name):
    """From now on, importing `name` gives the package with narrow integers."""
    if name not in sys.modules:
        sys.meta_path.insert(0, _Finder(name))
        importlib.import_module(name)


def narrow(module):
    """A module such as "core.fleet", from a second copy of the package with narrow integers."""
    narrow_package("narrow_ems")
    return importlib.import_module(f"narrow_ems.{module}")
