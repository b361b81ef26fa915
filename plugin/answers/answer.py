"""What an algorithm has to say, in the form that the log, the dock and the report all show."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from ...core.study.scenario import Scenario
from ..maps.sheet import Sheet


@dataclass(frozen=True, eq=False)
class Series:
    name: str
    x: Any  # numbers, or the names of the bars
    y: Any
    style: str = "line"  # or "steps", "points", "crosses", "bars", "guide" (dashed, for reference)
    half_widths: Any = None  # of error bars


@dataclass(frozen=True, eq=False)
class Chart:
    title: str
    x_title: str
    y_title: str
    series: Sequence[Series]
    y_is_share: bool = False  # drawn as percentages
    # For each point of the first series, the index of the proposal that picking it loads.
    proposal_of_point: Sequence[int] = ()
    below: Chart | None = None  # further series from zero up, on the same x axis
    x_spans: Sequence[str] = ()  # the names of equal parts of the x axis, in place of numbers


@dataclass(frozen=True, eq=False)
class Answer:
    title: str
    sentences: Sequence[str] = ()  # the finding in plain words, the most important first
    warnings: Sequence[str] = ()
    sheets: Sequence[Sheet] = ()  # from the top of the map to the bottom; tables last
    crs_wkt: str = ""
    charts: Sequence[Chart] = ()
    proposals: Sequence[Scenario] = ()  # plans that the user may adopt, the recommended one first
    summary: Mapping[str, Any] = field(default_factory=dict)  # the SUMMARY output
    layout: str = ""  # the name of a print layout that was added to the project
