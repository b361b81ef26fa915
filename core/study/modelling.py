"""How closely the models follow a study's places and hours."""

from __future__ import annotations

from dataclasses import dataclass

# Scripts choose by position, so only ever append.
HOURS = ("week", "mean")
DISPATCH_BY = ("cells", "atoms")


@dataclass(frozen=True)
class Modelling:
    hours: str = "week"  # "mean": one steady state at the mean rate, for each shift
    dispatch_by: str = "cells"  # "atoms": one preference list for each
