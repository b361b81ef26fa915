"""The models. Most differ only in what k units in reach of a cell are worth."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from ..errors import InputError
from ..text import folded, tr

_ROUNDING = 1e-12


@dataclass(frozen=True, eq=False)
class Load:
    """What the worth of units may depend on, for one fleet in one period."""

    units: int
    erlangs: float  # offered to the whole fleet
    local_erlangs: Floats  # a column: offered by the cells within the standard of each cell
    reliability: float  # α
    most_counted: int  # k_max

    @property
    def k(self) -> Floats:
        return np.arange(self.units + 1.0)[None, :]

    @property
    def busy(self) -> float:
        return min(self.erlangs / self.units, 1.0)


# The share of a cell's calls that counts as covered: cells (or one row for all) × k.
Worth = Callable[[Load], Floats]


def any_unit(load: Load) -> Floats:
    return np.minimum(load.k, 1.0)


def one_is_free(load: Load) -> Floats:
    return 1 - load.busy**load.k


def surely_one_is_free(load: Load) -> Floats:
    return _is_sure(one_is_free(load), load)


def one_is_free_locally(load: Load) -> Floats:
    return _local_chance(load, np.minimum(load.k, min(load.most_counted, load.units)))


def surely_one_is_free_locally(load: Load) -> Floats:
    return _is_sure(_local_chance(load, load.k), load)


def not_lost_locally(load: Load) -> Floats:
    """By Erlang's loss formula. Units beyond those that give the reliability add nothing."""
    offered = load.local_erlangs[:, 0]
    lost = [np.ones(len(offered))]
    for k in range(1, load.units + 1):
        enough = lost[-1] <= 1 - load.reliability + _ROUNDING
        lost.append(np.where(enough, lost[-1], offered * lost[-1] / (k + offered * lost[-1])))
    return 1 - np.array(lost).T


def _local_chance(load: Load, k: Floats) -> Floats:
    return 1 - np.minimum(load.local_erlangs / np.maximum(k, 1), 1.0) ** k


def _is_sure(chance: Floats, load: Load) -> Floats:
    return (chance >= load.reliability - _ROUNDING).astype(float)


@dataclass(frozen=True)
class Model:
    key: str
    name: str  # in the literature
    worth: Worth | None = None  # None: the aim is not coverage
    by_type: bool = False  # each unit type covers its own calls
    one_a_base: bool = False  # of each unit type
    leaves_out: bool = False  # it places at most the fleet's units
    reaches_all: bool = False  # everywhere must have a unit in reach
    pays_to_relocate: bool = False


# Scripts pass Processing a model's position, so only ever append.
MODELS = {
    model.key: model
    for model in (
        Model("mclp", "MCLP", any_unit),
        Model("mexclp", "MEXCLP", one_is_free),
        Model("malp1", "MALP I", surely_one_is_free),
        Model("malp2", "MALP II", surely_one_is_free_locally),
        Model("p_median", "p-median"),
        Model("p_centre", "p-centre", reaches_all=True),
        Model("lscp", "LSCP", reaches_all=True),
        Model("fleet_ict", "FLEET-ICt", any_unit, by_type=True, one_a_base=True, leaves_out=True),
        Model(
            "lr_mexclp_ict",
            "LR-MEXCLP-ICt",
            one_is_free_locally,
            by_type=True,
            one_a_base=True,
            leaves_out=True,
        ),
        Model(
            "relocation",
            "Andrade–Cunha",
            not_lost_locally,
            by_type=True,
            reaches_all=True,
            pays_to_relocate=True,
        ),
    )
}
_OTHER_SPELLINGS = {"p_center": "p_centre", "malp_i": "malp1", "malp_ii": "malp2"}


def model_named(name: str) -> Model:
    key = folded(str(name)).replace("-", "_").replace(" ", "_")
    model = MODELS.get(_OTHER_SPELLINGS.get(key, key))
    if model is None:
        raise InputError(
            tr(
                "There is no model “{model}”. Use one of: {models}.",
                model=name,
                models=", ".join(MODELS),
            )
        )
    return model
