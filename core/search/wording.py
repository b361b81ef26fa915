"""The objective's figures in words."""

from __future__ import annotations

from ..text import number, percent, tr
from .objective import MINUTES, Objective


def objective_text(objective: Objective, cost: float) -> str:
    value = objective.value(cost)
    if objective.key in MINUTES:
        return tr("{minutes} min", minutes=number(value, 2))
    return percent(value)
