"""A QGIS expression that picks rows, made to work on text as users' files have it."""

from __future__ import annotations

import math
import re
from collections.abc import Collection, Sequence
from typing import Any, Literal

import numpy as np
from qgis.core import (
    QgsExpression,
    QgsExpressionContext,
    QgsExpressionContextUtils,
    QgsFeature,
    QgsFeatureRequest,
    QgsFields,
)
from qgis.PyQt.QtCore import QDateTime, Qt

from ...core.arrays import Bools, Ints
from ...core.errors import InputError
from ...core.parsing.cells import parse_number, text_column
from ...core.parsing.dates import day_numbers, decide_order
from ...core.parsing.stamps import split_stamps
from ...core.progress import SILENT, Progress
from ...core.text import folded, tr
from ..compat import make_field, none_if_null

_LITERAL = re.compile(r"'((?:[^']|'')*)'")
_SPACE_BEFORE_TIME = re.compile(r"(?<='\d{4}-\d\d-\d\d) ")
_STATES_FORMAT = re.compile(r"'[^']*(dd|yy)[^']*'")


class RowFilter:
    """Is handed the rows as they are read, and evaluates each different one once.

    Text that differs from a quoted value only in case, accents or spaces counts as that value.
    Decimal commas and dates are understood, and an empty cell is NULL.
    """

    def __init__(self, text: str, date_order: str = "auto") -> None:
        self._text, self._date_order = text, date_order
        self._expression = QgsExpression(text)
        if self._expression.hasParserError():
            raise self._failure(self._expression.parserErrorString())
        columns = self._expression.referencedColumns()
        self.needs_features = bool(
            self._expression.needsGeometry()
            or QgsFeatureRequest.ALL_ATTRIBUTES in columns
            or re.search(r"[$@]", _LITERAL.sub("", text))
        )
        self.fields = () if self.needs_features else tuple(sorted(columns))
        self._date_fields: set[str] = set()
        self._columns: list[Sequence[Any]] = []
        self._context = QgsExpressionContext()
        self._context.appendScope(QgsExpressionContextUtils.globalScope())
        self._combinations: dict[tuple[Any, ...], int] = {}
        self._codes: list[Ints] = []
        self._feature_verdicts: list[bool] = []

    def add_feature(self, feature: QgsFeature) -> None:
        self._feature_verdicts.append(self._holds(feature))

    def add_rows(self, columns: Sequence[Sequence[Any]], count: int) -> None:
        """One column of values for each of `fields`."""
        seen = self._combinations
        rows = zip(*columns) if columns else [()] * count
        self._codes.append(np.array([seen.setdefault(row, len(seen)) for row in rows]))

    def verdicts(self, progress: Progress) -> Bools:
        if self.needs_features:
            return np.array(self._feature_verdicts)
        fields = QgsFields()
        for name in self.fields:
            fields.append(make_field(name, str))
        self._context.setFields(fields)
        columns = zip(self.fields, zip(*self._combinations))
        self._columns = [self._understood(name, values) for name, values in columns]
        self._combinations.clear()
        if self._date_fields and not _STATES_FORMAT.search(self._text):
            # QGIS compares a date with quoted text as text, and writes it with a T.
            self._expression = QgsExpression(_SPACE_BEFORE_TIME.sub("T", self._text))
        self._expression.prepare(self._context)
        return self._evaluated(self._columns, progress)

    def time_verdicts(self, is_wanted: Bools, time_fields: Collection[str]) -> Bools | None:
        """The rows whose dates and times would pass; None if the filter does not ask for any.

        Each is tried with the other values of a row that is wanted, so that the stretch of time
        which the filter picks is seen in full, however rare its calls are.
        """
        is_time = [name in self._date_fields or name in time_fields for name in self.fields]
        if not any(is_time):
            return None
        if all(is_time):
            return is_wanted
        model = np.concatenate(self._codes)[np.argmax(is_wanted)]
        columns = [
            column if keep else [column[model]] * len(column)
            for keep, column in zip(is_time, self._columns)
        ]
        return is_wanted | self._evaluated(columns, SILENT)

    def _evaluated(self, columns: Sequence[Sequence[Any]], progress: Progress) -> Bools:
        feature, holds = QgsFeature(self._context.fields()), []
        for done, values in enumerate(zip(*columns) if columns else [()]):
            if done % 10_000 == 0:
                progress.check()
            feature.setAttributes(list(values))
            holds.append(self._holds(feature))
        return np.array(holds)[np.concatenate(self._codes)]

    def _holds(self, feature: QgsFeature) -> bool:
        self._context.setFeature(feature)
        verdict = self._expression.evaluate(self._context)
        if self._expression.hasEvalError():
            raise self._failure(self._expression.evalErrorString())
        return bool(none_if_null(verdict))

    def _understood(self, name: str, values: Sequence[Any]) -> Sequence[Any]:
        if not all(isinstance(value, str) or none_if_null(value) is None for value in values):
            if any(hasattr(value, "addDays") for value in values):
                self._date_fields.add(name)
            return values
        texts = [value.strip() if isinstance(value, str) else "" for value in values]
        dates = self._as_dates(name, texts)
        if dates is not None:
            return dates
        literals = [text.replace("''", "'") for text in _LITERAL.findall(self._text)]
        by_key = {folded(literal): literal for literal in literals}

        def understood(text: str) -> Any:
            if text in literals:
                return text
            if folded(text) in by_key:
                return by_key[folded(text)]
            value = parse_number(text) if "," in text else math.nan
            return (text or None) if math.isnan(value) else value

        meaning = {text: understood(text) for text in set(texts)}
        return [meaning[text] for text in texts]

    def _as_dates(self, name: str, texts: Sequence[str]) -> list[Any] | None:
        """As ISO text, or as QDateTime for sums and the clock; None if they are not dates."""
        literals = _LITERAL.findall(self._text)
        sample = [text for text in texts[:1000] if text]
        if not any(re.match(r"\d", text) for text in sample):
            return None
        # Postcodes and ids look like serial dates; only the expression can tell.
        wants_dates = re.search(r"\d{4}-\d\d|(hour|day|week|month|year|date)\w*\(", self._text)
        if not wants_dates and not any(re.search(r"\d[-/: ]\w", text) for text in sample):
            return None
        parts = split_stamps(name, text_column(texts))
        if np.mean(parts.year[~parts.is_blank] > 0) < 0.5:
            return None
        is_bare_number = all(text.isdigit() for text in sample)
        if is_bare_number and not re.search(rf'{re.escape(name)}"?\s*(\)|[<>]=?\s*\')', self._text):
            return None
        self._date_fields.add(name)
        if _STATES_FORMAT.search(self._text) and "format_date" not in self._text:
            return None
        if any(re.match(r"\d\d?/\d\d?/\d\d", literal) for literal in literals):
            raise self._failure(tr("write its dates like '2024-01-31'"))
        days = day_numbers(parts, decide_order([parts], self._date_order))
        seconds = np.nan_to_num(86400 * days + np.round(60 * np.nan_to_num(parts.clock_minutes)))
        unit: Literal["s", "D"] = "s" if np.any(parts.clock_minutes > 0) else "D"
        written = np.datetime_as_string(seconds.astype(np.int64).astype("M8[s]"), unit=unit)
        dates = np.where(np.isnan(days), "", written).tolist()
        field = rf'\s*"?{re.escape(name)}"?\s*'
        if re.search(
            rf"(?i){field}[-+]|([-+]|(hour|minute|second|to_time)\s*\(){field}", self._text
        ):
            return [QDateTime.fromString(d, Qt.DateFormat.ISODate) if d else None for d in dates]
        return [text or None for text in dates]

    def _failure(self, reason: str) -> InputError:
        return InputError(
            tr(
                "The filter {filter} does not work: {reason}. Put field names in double quotes "
                "and text in single quotes.",
                filter=self._text,
                reason=reason.strip(),
            )
        )
