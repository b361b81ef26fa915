"""Preference lists as text: “A, B = C, D” asks A, then B or C with equal chance, then D."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..dispatch.ranks import NEVER, preference_ranks
from ..dispatch.rule import PreferenceList
from ..errors import InputError
from ..system import System
from ..text import tr
from .names import known_name


def lists_in_force(system: System, call_type: int) -> tuple[PreferenceList, ...]:
    """Before the cuts, which go on applying to lists that are given outright."""
    kind = system.call_types[call_type]
    rule = kind.rule.uncut()
    ranks = preference_ranks(replace(system, call_types=(replace(kind, rule=rule),)))[0]
    ids = np.array(system.unit_ids, dtype=object)
    return tuple(
        tuple(tuple(ids[of_atom == rank]) for rank in np.unique(of_atom) if rank != NEVER)
        for of_atom in ranks
    )


def list_text(groups: PreferenceList) -> str:
    return ", ".join(" = ".join(tie) for tie in groups)


def parse_list(text: str, unit_ids: Sequence[str]) -> PreferenceList:
    # Known names are tried first, longest first, so that a name may hold a comma itself.
    names = "|".join(map(re.escape, sorted(unit_ids, key=len, reverse=True)))
    entry = re.compile(rf"\s*({names}|[^,;=]*?)\s*([,;=]|$)", re.IGNORECASE)
    groups: list[tuple[str, ...]] = []
    is_tied = False
    for name, mark in entry.findall(text):
        if not name:
            continue
        unit = known_name(name, unit_ids)
        if any(unit in tie for tie in groups):
            raise InputError(tr("“{unit}” is listed twice. Remove one.", unit=unit))
        groups.append((*(groups.pop() if is_tied else ()), unit))
        is_tied = mark == "="
    return tuple(groups)
