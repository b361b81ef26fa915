"""The layers that show what a study is made of."""

from __future__ import annotations

from functools import partial
from typing import Any

import numpy as np

from ...core.arrays import Floats
from ...core.study.scenario import Scenario
from ...core.study.study import Study
from ...core.text import number, tr
from . import styles
from .atoms import atom_sheet, shade_atoms
from .sheet import Column, Sheet, measure_column
from .sites import sites_sheet


def study_sheets(study: Study, scenario: Scenario | None = None) -> list[Sheet]:
    """With a scenario's calls and sites, to lie under its units, if one is given."""
    rates = study.system(scenario).rates if scenario else study.demand.rates()
    calls_per_day = 24 * rates.sum(axis=0)
    columns = [
        measure_column("calls_per_day", calls_per_day),
        Column("population", tr("Population"), float, [atom.population for atom in study.atoms]),
    ]
    style = partial(_style_demand, _round_breaks(calls_per_day))
    sites = study.sites_of(scenario) if scenario else study.sites
    return [
        sites_sheet(study, sites, scenario.units if scenario else ()),
        atom_sheet(study, "atoms", tr("Districts: calls a day"), columns, style),
    ]


def _round_breaks(values: Floats) -> list[float]:
    quantiles = np.quantile(values[values > 0], [0.2, 0.4, 0.6, 0.8]) if values.any() else [1]
    return sorted({float(f"{quantile:.2g}") for quantile in quantiles})


def _style_demand(breaks: list[float], layer: Any) -> None:
    decimals = max(0, 1 - int(np.floor(np.log10(breaks[0]))))
    shade_atoms(layer, "calls_per_day", breaks, styles.GREENS, lambda v: number(v, decimals))
