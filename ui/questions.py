"""The algorithms that the dock offers as questions. One line here adds one.

The dock fills in the study, the scenario and the conditions, and makes a form of the rest.
"""

from __future__ import annotations

from ..core.text import tr

Groups = dict[str, list[str]]  # heading → algorithm names, without "hypercube:"


def planning_questions() -> Groups:
    return {
        tr("Placing units"): [
            "optimize",
            "bestmoves",
            "nextunit",
            "maintenance",
        ],
        tr("Fleet size and demand"): [
            "fleetsize",
            "demandgrowth",
            "nearestdispatch",
        ],
        tr("Planning bases"): [
            "locate",
            "basesfront",
            "fiveplans",
        ],
    }


def review_questions() -> Groups:
    return {
        tr("Comparing"): [
            "compare",
        ],
        tr("Checking the model"): [
            "checkassumptions",
            "calibratetravel",
            "backtest",
            "simulate",
        ],
        tr("Report and export"): [
            "report",
            "export",
        ],
    }
