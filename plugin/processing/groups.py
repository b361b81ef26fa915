"""The headings under which the toolbox and the dock list the algorithms."""

from __future__ import annotations

from dataclasses import dataclass

from ...core.text import tr


@dataclass(frozen=True)
class Group:
    key: str
    title: str
    algorithms: tuple[str, ...]  # without "hypercube:"


def groups() -> list[Group]:
    """In the order of the work."""
    return [
        Group(
            "study",
            tr("Building and evaluating"),
            ("buildstudy", "updatestudy", "importsystem", "odmatrix", "evaluate", "sharestudy"),
        ),
        Group(
            "units",
            tr("Placing units"),
            ("optimize", "bestmoves", "nextunit", "moveup", "maintenance"),
        ),
        Group(
            "fleet",
            tr("Fleet size and demand"),
            ("fleetsize", "roster", "demandgrowth", "nearestdispatch"),
        ),
        Group(
            "bases", tr("Planning bases"), ("locate", "basesfront", "fleetandbases", "fiveplans")
        ),
        Group("comparing", tr("Comparing"), ("compare",)),
        Group(
            "checking",
            tr("Checking the model"),
            ("checkassumptions", "calibratetravel", "backtest", "simulate"),
        ),
        Group("publishing", tr("Report and export"), ("report", "export")),
    ]


def toolbox_group(algorithm: str) -> tuple[str, str]:
    """The id and the name, which is numbered because the toolbox sorts by name."""
    for place, group in enumerate(groups(), 1):
        if algorithm in group.algorithms:
            return group.key, f"{place}. {group.title}"
    return "", ""
