"""Writes a filter's tree out again, with each field in the form that its place there asks for.

Only a field that is compared, counted with or given to a date function changes its form. To
anything else, such as LIKE or left(), it is as the file has it.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Any

import qgis.core
from qgis.core import QgsExpression, QgsExpressionContext
from qgis.core import QgsExpressionNodeBinaryOperator as Binary
from qgis.core import QgsExpressionNodeColumnRef as Field
from qgis.core import QgsExpressionNodeCondition as Case
from qgis.core import QgsExpressionNodeFunction as Function
from qgis.core import QgsExpressionNodeInOperator as In
from qgis.core import QgsExpressionNodeLiteral as Literal
from qgis.core import QgsExpressionNodeUnaryOperator as Unary
from qgis.PyQt import sip

from ...core.errors import InputError
from ...core.text import tr
from ..compat import none_if_null
from .row_filter_cells import QT_TIMES, FieldCells, match_key

Node = Any
Form = Callable[[FieldCells], list[Any]]

_EQUALITIES = ("=", "<>", "IS", "IS NOT")
_ORDERINGS = ("<", "<=", ">", ">=")
_ARITHMETIC = ("+", "-", "*", "/", "//", "%", "^")
_OF_DAY = ("year", "month", "week", "day", "day_of_week", "to_date")
_OF_CLOCK = ("hour", "minute", "second", "to_time")
_OF_MOMENT = ("to_datetime", "epoch", "age", "format_date")
_GIVE_MOMENTS = ("to_date", "to_time", "to_datetime", "make_date", "make_time", "make_datetime")
_GIVE_NUMBERS = (*_OF_DAY, *_OF_CLOCK, "epoch", "length", "to_int", "to_real")
_RESPELL = ("lower", "upper", "title", "trim")
_KEY_FORMS = (FieldCells.keys, FieldCells.keys_or_empty, FieldCells.keys_or_digits)
_DATE_FORMS = (FieldCells.days, FieldCells.days_begun, FieldCells.stamps, FieldCells.moments)
_CLOCK = r"(?P<hour>\d\d?):(?P<minute>\d\d)(?::(?P<second>\d\d)(?:\.\d+)?)?"
_ISO_DATE = re.compile(rf"(?P<day>\d{{4}}[-/]\d\d(?:[-/]\d\d)?)(?:[ T]{_CLOCK}(?:Z|\+00)?)?")
_LOCAL_DATE = re.compile(r"\d\d?[-/.]\d\d?[-/.]\d\d")


def logical_terms(node: Node) -> Iterator[Node]:
    """The conditions that AND, OR and NOT join."""
    waiting = [node]
    while waiting:
        node = waiting.pop()
        if _is_logical(node):
            is_binary = isinstance(node, Binary)
            waiting += [node.opRight(), node.opLeft()] if is_binary else [node.operand()]
        else:
            yield node


def _is_logical(node: Node) -> bool:
    return isinstance(node, (Binary, Unary)) and node.text() in ("AND", "OR", "NOT")


class Rewriter:
    """With no `cells`, what it writes means just what the tree does."""

    def __init__(self, cells: Mapping[str, FieldCells], context: QgsExpressionContext) -> None:
        self._cells, self._context = cells, context
        self.columns: dict[tuple[str, Form], str] = {}  # the name of each field in each form
        self.date_fields = {name for name, field in cells.items() if field.are_dates}

    def joined(self, node: Node, terms: Iterator[str]) -> str:
        """With these texts in place of its `logical_terms`."""
        if not _is_logical(node):
            return next(terms)
        if isinstance(node, Unary):
            return f"(NOT {self.joined(node.operand(), terms)})"
        word, operands = node.text(), []
        while isinstance(node, Binary) and node.text() == word:  # such chains can be very long
            operands.append(node.opRight())
            node = node.opLeft()
        texts = [self.joined(operand, terms) for operand in (node, *reversed(operands))]
        return "(" + f" {word} ".join(texts) + ")"

    def text(self, node: Node, form: Form = FieldCells.written) -> str:
        """QGIS's own `dump` would round numbers to six digits."""
        if isinstance(node, Field):
            return self._column(node.name(), form)
        if isinstance(node, Literal):
            return _literal(none_if_null(node.value()), form)
        if isinstance(node, Function):
            return self._function(node, form)
        if isinstance(node, Binary):
            return self._binary(node)
        if isinstance(node, Unary):
            form = FieldCells.numbers if node.text() == "-" else FieldCells.written
            return f"({node.text()} {self.text(node.operand(), form)})"
        if isinstance(node, In):
            value, *listed = self._compared([node.node(), *node.list().list()], is_equality=True)
            return f"({value} {'NOT IN' if node.isNotIn() else 'IN'} ({', '.join(listed)}))"
        if isinstance(node, Case):
            cases = (
                f"WHEN {self.text(case.whenExp())} THEN {self.text(case.thenExp(), form)}"
                for case in node.conditions()
            )
            other = self.text(node.elseExp(), form) if node.elseExp() else "NULL"
            return f"(CASE {' '.join(cases)} ELSE {other} END)"
        if node.nodeType() == node.NodeType.ntIndexOperator:
            node = sip.cast(node, qgis.core.QgsExpressionNodeIndexOperator)
            return f"({self.text(node.container())}[{self.text(node.index())}])"
        node = sip.cast(node, qgis.core.QgsExpressionNodeBetweenOperator)  # from QGIS 3.26
        value, low, high = self._compared([node.node(), node.lowerBound(), node.higherBound()])
        return f"({value} {'NOT BETWEEN' if node.negate() else 'BETWEEN'} {low} AND {high})"

    def _column(self, name: str, form: Form) -> str:
        if name not in self._cells:
            return str(QgsExpression.quotedColumnRef(name))
        cells = self._cells[name]
        if form in _DATE_FORMS or form is FieldCells.clock_times:
            is_fit = cells.has_clock if form is FieldCells.clock_times else cells.may_be_dates
            if not (is_fit or (form is FieldCells.moments and cells.are_clock_times)):
                form = FieldCells.written
            elif cells.may_be_dates:
                self.date_fields.add(name)
        return self.columns.setdefault((name, form), f"column_{len(self.columns)}")

    def _binary(self, node: Node) -> str:
        word, sides = node.text(), [node.opLeft(), node.opRight()]
        if word in _EQUALITIES + _ORDERINGS:
            texts = self._compared(sides, is_equality=word in _EQUALITIES)
        elif word in _ARITHMETIC and not (word == "+" and self._kind(node) == "text"):
            texts = [self.text(side, self._form_in_sum(side)) for side in sides]
        else:
            texts = [self.text(side) for side in sides]
        return f"({texts[0]} {word} {texts[1]})"

    def _form_in_sum(self, node: Node) -> Form:
        return FieldCells.moments if self._kind(node) == "moment" else FieldCells.numbers

    def _function(self, node: Node, form: Form) -> str:
        function, arguments = _called(node)
        name = function.name()
        forms: list[Form] = [FieldCells.written] * len(arguments)
        if name.startswith("$"):
            return str(name)
        if name in _RESPELL and form in _KEY_FORMS and self._fields(arguments[0]):
            return self.text(arguments[0], form)
        states_format = name.startswith("to_") and any(map(_is_given, arguments[1:]))
        if name in ("coalesce", "if"):
            forms[name == "if" :] = [form] * len(arguments)
        elif name in _OF_DAY + _OF_CLOCK + _OF_MOMENT and not states_format:
            part = FieldCells.days if name in _OF_DAY else FieldCells.clock_times
            forms[0] = FieldCells.moments if name in _OF_MOMENT else part
            forms[1:] = forms[:1] if name == "age" else forms[1:]
        elif name in ("to_int", "to_real") or "Math" in function.groups():
            forms = [self._form_in_sum(argument) for argument in arguments]
        return f"{name}({', '.join(map(self.text, arguments, forms))})"

    def _compared(self, sides: Sequence[Node], *, is_equality: bool = False) -> list[str]:
        fields = [cells for side in sides for cells in self._fields(side)]
        values = [self._constant(side) for side in sides]
        quoted = [value.strip() for value in values if isinstance(value, str)]
        kinds = {self._kind(side) for side in sides if not _is_null(side)}
        form: Form = FieldCells.written
        if quoted and (fields or "moment" in kinds):
            form = self._form_beside(quoted, fields, is_equality=is_equality)
        elif kinds == {"moment"} and not any(map(_is_null, sides)):
            form = FieldCells.moments
        elif "number" in kinds and not any(map(_is_null, sides)):
            is_dated = "moment" in kinds and all(cells.may_be_dates for cells in fields)
            form = FieldCells.moments if is_dated else FieldCells.numbers
        return [
            _literal(value, form) if isinstance(value, str) else self.text(side, form)
            for side, value in zip(sides, values)
        ]

    def _form_beside(
        self, quoted: Sequence[str], fields: Sequence[FieldCells], *, is_equality: bool
    ) -> Form:
        """For fields that are compared with these quoted values."""
        dates = [_ISO_DATE.fullmatch(text) for text in quoted]
        if all(dates) and all(cells.may_be_dates for cells in fields):
            if any(date and date["hour"] for date in dates):
                return FieldCells.stamps if fields else FieldCells.moments
            if len(fields) != 1:
                return FieldCells.moments
            return FieldCells.days_begun if fields[0].has_clock else FieldCells.days
        if not fields:
            return FieldCells.written
        are_times = all(cells.are_clock_times for cells in fields)
        if are_times and all(re.fullmatch(_CLOCK, text) for text in quoted):
            return FieldCells.clock_times
        if is_equality:
            if "" in quoted:
                return FieldCells.keys_or_empty
            return FieldCells.keys_or_digits if {"0", "1"} & {*quoted} else FieldCells.keys
        if any(cells.are_dates for cells in fields) and any(map(_LOCAL_DATE.match, quoted)):
            raise InputError(
                tr(
                    "The filter would compare “{field}” with {value} letter by letter. Write its "
                    "dates like '2024-01-31'.",
                    field=fields[0].name,
                    value=QgsExpression.quotedString(next(filter(_LOCAL_DATE.match, quoted))),
                )
            )
        are_numbers = all(cells.are_numbers for cells in fields)
        return FieldCells.numbers if are_numbers else FieldCells.written

    def _fields(self, node: Node) -> list[FieldCells]:
        """Those whose cells are the node's value, but for case and spaces."""
        if isinstance(node, Field):
            return [self._cells[node.name()]] if node.name() in self._cells else []
        if isinstance(node, Function):
            function, arguments = _called(node)
            if function.name() in ("coalesce", *_RESPELL):
                found = [self._fields(each) for each in arguments if not isinstance(each, Literal)]
                return [cells for some in found for cells in some] if all(found) else []
        return []

    def _constant(self, node: Node) -> Any:
        """None if it depends on the row."""
        if isinstance(node, Literal):
            return none_if_null(node.value())
        is_known = all(map(self._context.hasVariable, node.referencedVariables()))
        if node.referencedColumns() or not is_known or not self._cells:
            return None
        return none_if_null(QgsExpression(self.text(node)).evaluate(self._context))

    def _kind(self, node: Node) -> str:
        """What the node gives: a "moment", a "number", or else "text"."""
        if (value := self._constant(node)) is not None:
            is_number = isinstance(value, (int, float))
            return "moment" if isinstance(value, QT_TIMES) else "number" if is_number else "text"
        if fields := self._fields(node):
            is_moment = fields[0].are_dates or fields[0].are_clock_times
            return "moment" if is_moment else "number" if fields[0].are_numbers else "text"
        if isinstance(node, Function):
            function = _called(node)[0]
            is_number = function.name() in _GIVE_NUMBERS or "Math" in function.groups()
            is_moment = function.name() in _GIVE_MOMENTS
            return "moment" if is_moment else "number" if is_number else "text"
        if isinstance(node, Binary) and node.text() in _ARITHMETIC:
            sides = node.opLeft(), node.opRight()
            kinds = [self._kind(side) for side in sides]
            values = [self._constant(side) for side in sides]
            if node.text() == "+" and any(isinstance(value, str) for value in values):
                return "text"
            if kinds.count("moment") == 1:
                return "moment"
            joins_texts = node.text() == "+" and "text" in kinds and values == [None, None]
            return "text" if joins_texts else "number"
        return "number" if isinstance(node, Unary) else "text"


def _called(node: Node) -> tuple[Any, list[Node]]:
    return QgsExpression.Functions()[node.fnIndex()], node.args().list() if node.args() else []


def _is_null(node: Node) -> bool:
    return isinstance(node, Literal) and none_if_null(node.value()) is None


def _is_given(node: Node) -> bool:
    return not _is_null(node) and not (isinstance(node, Literal) and node.value() == "")


def _literal(value: Any, form: Form) -> str:
    """Spelled as the cells are in that form."""
    if isinstance(value, float):
        return repr(value)
    if not isinstance(value, str):
        return str(QgsExpression.quotedValue(value))
    date, clock = _ISO_DATE.fullmatch(value.strip()), re.fullmatch(_CLOCK, value.strip())
    if form in _KEY_FORMS or form is FieldCells.numbers:
        value = match_key(value)
    elif date and form in _DATE_FORMS:
        value = date["day"].replace("/", "-") + (f"T{_clock(date)}" if date["hour"] else "")
        if form is FieldCells.moments and date["hour"]:
            return f"to_datetime('{value}')"
    elif clock and form is FieldCells.clock_times:
        value = _clock(clock)
    return str(QgsExpression.quotedString(value))


def _clock(found: re.Match[str]) -> str:
    return f"{found['hour']:0>2}:{found['minute']}:{found['second'] or '00'}"
