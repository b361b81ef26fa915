"""A back-test's map of errors and its tables."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from qgis.core import QgsRendererRange

from ....core.arrays import Floats
from ....core.privacy import FEWEST
from ....core.study.records import BackTest, ComparedWorkload
from ....core.study.study import Study
from ....core.text import number, tr
from ...maps import styles
from ...maps.atoms import atom_sheet, shade_atoms
from ...maps.sheet import Column, Sheet
from ...maps.sites import sites_sheet
from .measures import Line, breakdown_lines, verdict_names
from .unit_stations import ties_sheet

_ERROR_BREAKS_MINUTES = (-3, -1.5, -0.5, 0.5, 1.5, 3)
# ColorBrewer's PuOr. Orange is where the model promises more than callers got.
_HOPEFUL_TO_GLOOMY = ("#b35806", "#f1a340", "#fee0b6", "#e8e8e8", "#d8daeb", "#998ec3", "#542788")
_UNKNOWN = 10_000_000_000  # beyond the last class


def backtest_sheets(study: Study, figures: BackTest, lines: Sequence[Line]) -> list[Sheet]:
    sheets = [
        sites_sheet(study, [site for site in study.sites if site.is_station]),
        _errors_sheet(study, figures),
        _measures_sheet("backtest", tr("Predicted and observed"), lines),
    ]
    if parts := breakdown_lines(figures):
        sheets.append(_measures_sheet("breakdown", tr("By call type and time of day"), parts))
    if figures["units"]:
        sheets.append(_workloads_sheet(figures["units"]))
    return [*sheets, ties_sheet(figures["ties"])] if figures["ties"] else sheets


def compared_atoms(figures: BackTest) -> tuple[Floats, Floats]:
    """Predicted and observed mean response; the latter NaN where there were too few calls."""
    calls, predicted, observed = (
        np.array(figures["atoms"][key], dtype=float) for key in ("calls", "predicted", "observed")
    )
    return predicted, np.where(calls >= FEWEST, observed, np.nan)


def _pair(predicted: Any, observed: Any) -> list[Column]:
    predicted, observed = np.array(predicted, dtype=float), np.array(observed, dtype=float)
    return [
        Column("predicted", tr("Predicted"), float, predicted),
        Column("observed", tr("Observed"), float, observed),
        Column("error", tr("Predicted − observed"), float, predicted - observed),
    ]


def _naive(values: Any) -> Column:
    return Column("naive", tr("Naive forecast"), float, np.array(values, dtype=float))


def _margins(margins: Sequence[float | None]) -> Column:
    return Column("margin", tr("Margin of chance (±)"), float, margins)


def _errors_sheet(study: Study, figures: BackTest) -> Sheet:
    calls = Column("calls", tr("Calls reached"), int, figures["atoms"]["calls"])
    title = tr("Response: predicted − observed (min)")
    naive = figures["atoms"].get("naive", [None] * len(study.atoms))
    columns = [calls, *_pair(*compared_atoms(figures)), _naive(naive)]
    return atom_sheet(study, "response_error", title, columns, _style_errors)


def _measures_sheet(name: str, title: str, lines: Sequence[Line]) -> Sheet:
    columns = [
        Column("measure", tr("Measure"), str, [line.title for line in lines]),
        *_pair([line.predicted for line in lines], [line.observed for line in lines]),
        _margins([line.margin for line in lines]),
        Column("verdict", tr("Verdict"), str, [verdict_names()[line.verdict] for line in lines]),
        _naive([line.naive for line in lines]),
        Column(
            "imputed",
            tr("Partly estimated (1: yes)"),
            int,
            [int(line.is_imputed) for line in lines],
        ),
    ]
    return Sheet(name, title, columns)


def _workloads_sheet(units: Sequence[ComparedWorkload]) -> Sheet:
    columns = [
        Column("logged_as", tr("Unit in the log"), str, [unit["logged_as"] for unit in units]),
        Column("unit", tr("In the fleet"), str, [unit["unit"] for unit in units]),
        Column("site", tr("Station"), str, [unit["site"] for unit in units]),
        *_pair([unit["predicted"] for unit in units], [unit["observed"] for unit in units]),
        _margins([unit["margin"] for unit in units]),
        Column("imputed", tr("Share estimated"), float, [unit.get("imputed") for unit in units]),
    ]
    return Sheet("workloads", tr("Workloads"), columns)


def _signed_minutes(minutes: float) -> str:
    return ("+" if minutes > 0 else "−") + number(abs(minutes), 1)


def _style_errors(layer: Any) -> None:
    field = f'coalesce("error", {_UNKNOWN})'
    shade_atoms(layer, field, _ERROR_BREAKS_MINUTES, _HOPEFUL_TO_GLOOMY, _signed_minutes)
    label = tr("Fewer than {count} calls", count=FEWEST)
    blank = styles.fill("#ffffff", outline="#c4c4c4", width_mm=0.15)
    layer.renderer().addClassRange(QgsRendererRange(_UNKNOWN - 1, _UNKNOWN + 1, blank, label))
