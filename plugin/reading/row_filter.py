"""A QGIS expression that picks rows, made to work on text as users' files have it."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from typing import Any

import numpy as np
from qgis.core import (
    QgsExpression,
    QgsExpressionContext,
    QgsExpressionContextUtils,
    QgsFeature,
    QgsFeatureRequest,
    QgsFields,
)

from ...core.arrays import Bools, Ints
from ...core.errors import InputError
from ...core.progress import SILENT, Progress
from ...core.text import tr
from ..compat import make_field, none_if_null
from .row_filter_cells import FieldCells
from .row_filter_tree import Node, Rewriter, logical_terms

_FEATURE_VARIABLES = {"feature", "id", "geometry"}
_LOOP_VARIABLES = {"element", "counter"}
_BY_FEATURE = {"rand", "randf", "uuid", "attribute", "attributes", "eval", "eval_template"}
# QGIS says that these need the whole feature, whatever is inside them.
_LOOPS = {"with_variable", "array_foreach", "array_filter"}


class _Column:
    """Values by row, of which each different one is kept once."""

    def __init__(self) -> None:
        self._seen: dict[Any, int] = {}
        self._lists: dict[str, Any] = {}  # lists and maps, which are no keys, by their text
        self._codes: list[Ints] = []

    def add(self, values: Sequence[Any]) -> _Column:
        seen = self._seen
        try:
            codes = [seen.setdefault(value, len(seen)) for value in values]
        except TypeError:
            self._lists.update((repr(value), value) for value in values)
            codes = [seen.setdefault((repr(value),), len(seen)) for value in values]
        self._codes.append(np.array(codes, dtype=np.int32))
        return self

    @property
    def values(self) -> list[Any]:
        return [self._lists[key[0]] if isinstance(key, tuple) else key for key in self._seen]

    @property
    def codes(self) -> Ints:
        return np.concatenate(self._codes)


class RowFilter:
    """Is handed the rows as they are read, and evaluates each different one once.

    Text that differs from a quoted value only in case, accents or spaces equals that value.
    Decimal commas and dates are understood, and an empty cell is NULL.
    """

    def __init__(self, text: str, date_order: str = "auto") -> None:
        self._text, self._date_order = text, date_order
        self._parsed = self._expression = QgsExpression(text)
        if self._parsed.hasParserError():
            raise self._failure(self._parsed.parserErrorString())
        self._context = QgsExpressionContext()
        self._context.appendScope(QgsExpressionContextUtils.globalScope())
        self._check_variables()
        self._terms = list(logical_terms(self._parsed.rootNode()))
        # The terms that need more than cells are evaluated on each feature, as they stand.
        self._by_feature: dict[int, tuple[QgsExpression, list[Any]]] = {
            at: (QgsExpression(Rewriter({}, self._context).text(term)), [])
            for at, term in enumerate(self._terms)
            if _needs_feature(term)
        }
        self.needs_features = bool(self._by_feature)
        plain = (term for at, term in enumerate(self._terms) if at not in self._by_feature)
        named = {name for term in plain for name in term.referencedColumns()}
        self.fields = tuple(sorted(named - {QgsFeatureRequest.ALL_ATTRIBUTES}))
        self._read = {name: _Column() for name in self.fields}
        self._rows = 0
        self._date_fields: Collection[str] = ()
        self._inputs: list[tuple[str | None, list[Any], Ints]] = []  # field, values, which by row

    def add_feature(self, feature: QgsFeature) -> None:
        for expression, results in self._by_feature.values():
            results.append(self._result(expression, feature))

    def add_rows(self, columns: Sequence[Sequence[Any]], count: int) -> None:
        """One column of values for each of `fields`."""
        self._rows += count
        for column, values in zip(self._read.values(), columns):
            column.add(values)

    def verdicts(self, progress: Progress) -> Bools:
        cells = {
            name: FieldCells(name, column.values, self._date_order)
            for name, column in self._read.items()
        }
        rewriter = Rewriter(cells, self._context)
        terms = (
            f"term_{at}" if at in self._by_feature else rewriter.text(term)
            for at, term in enumerate(self._terms)
        )
        self._expression = QgsExpression(rewriter.joined(self._parsed.rootNode(), terms))
        self._date_fields, self._inputs, fields = rewriter.date_fields, [], QgsFields()
        for (name, form), column_name in rewriter.columns.items():
            progress.check()
            column = _Column().add(form(cells[name]))
            self._inputs.append((name, column.values, column.codes[self._read[name].codes]))
            fields.append(make_field(column_name, str))
        for at, (_, results) in self._by_feature.items():
            column = _Column().add(results)
            self._inputs.append((None, column.values, column.codes))
            fields.append(make_field(f"term_{at}", str))
        self._context.setFields(fields)
        self._expression.prepare(self._context)
        return self._evaluated([codes for *_, codes in self._inputs], progress)

    def time_verdicts(self, is_wanted: Bools, time_fields: Collection[str]) -> Bools | None:
        """The rows whose dates and times would pass; None if the filter does not ask for any.

        Each is tried with the other values of a row that is wanted, so that the stretch of time
        which the filter picks is seen in full, however rare its calls are.
        """
        is_time = [name in self._date_fields or name in time_fields for name, *_ in self._inputs]
        if not any(is_time):
            return None
        if all(is_time):
            return is_wanted
        model = np.argmax(is_wanted)
        codes = [
            codes if keep else np.full_like(codes, codes[model])
            for keep, (*_, codes) in zip(is_time, self._inputs)
        ]
        return is_wanted | self._evaluated(codes, SILENT)

    def _evaluated(self, codes: Sequence[Ints], progress: Progress) -> Bools:
        first, combination = np.zeros(1, dtype=int), np.zeros(self._rows, dtype=np.int64)
        for column in codes:
            key = combination.astype(np.int64) * (int(column.max()) + 1) + column
            _, first, combination = np.unique(key, return_index=True, return_inverse=True)
        columns = [
            [values[code] for code in column[first].tolist()]
            for (_, values, _), column in zip(self._inputs, codes)
        ]
        feature, holds = QgsFeature(self._context.fields()), []
        for done, values in enumerate(zip(*columns) if columns else [()]):
            if done % 10_000 == 0:
                progress.check()
            feature.setAttributes(list(values))
            holds.append(bool(self._result(self._expression, feature)))
        return np.array(holds)[combination]

    def _result(self, expression: QgsExpression, feature: QgsFeature) -> Any:
        self._context.setFeature(feature)
        result = expression.evaluate(self._context)
        if expression.hasEvalError():
            raise self._failure(expression.evalErrorString())
        return none_if_null(result)

    def _check_variables(self) -> None:
        """QGIS would take a variable that it does not know for NULL."""
        if "with_variable" in self._parsed.referencedFunctions():
            return
        for name in sorted(self._parsed.referencedVariables() - _LOOP_VARIABLES):
            if name and name not in _FEATURE_VARIABLES and not self._context.hasVariable(name):
                raise InputError(
                    tr(
                        "The filter cannot see the variable @{name}. Write its value instead.",
                        name=name,
                    )
                )

    def _failure(self, reason: str) -> InputError:
        return InputError(
            tr(
                "The filter {filter} does not work: {reason}. Put field names in double quotes "
                "and text in single quotes.",
                filter=self._text,
                reason=reason.strip(),
            )
        )


def _needs_feature(term: Node) -> bool:
    functions = term.referencedFunctions()
    is_said = term.needsGeometry() or QgsFeatureRequest.ALL_ATTRIBUTES in term.referencedColumns()
    return bool(
        (is_said and not functions & _LOOPS)
        or _FEATURE_VARIABLES & term.referencedVariables()
        or any(name.startswith("$") or name in _BY_FEATURE for name in functions)
    )
