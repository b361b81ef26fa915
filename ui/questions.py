"""The algorithms that the dock offers as questions, by their groups in the toolbox.

The dock fills in the study, the scenario and the conditions, and makes a form of the rest.
"""

from __future__ import annotations

from ..plugin.processing.groups import groups

Groups = dict[str, list[str]]  # heading → algorithm names, without "hypercube:"


def planning_questions() -> Groups:
    return _questions("units", "fleet", "bases")


def review_questions() -> Groups:
    return _questions("comparing", "checking", "publishing")


def publishing_questions() -> list[str]:
    return [name for names in _questions("publishing").values() for name in names]


def _questions(*keys: str) -> Groups:
    return {group.title: list(group.algorithms) for group in groups() if group.key in keys}
