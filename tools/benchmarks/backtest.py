"""The back-test on San Francisco's two fleets: fitted on 13-20 January 2018, tried on 21-24."""

from __future__ import annotations

import argparse
from dataclasses import replace
from datetime import date
from pathlib import Path

import numpy as np

from hypercube_ems import core
from hypercube_ems.core.progress import SILENT
from hypercube_ems.core.study.duty import hours_on_duty
from hypercube_ems.core.study.study import Study
from hypercube_ems.core.trust.backtest import backtest
from hypercube_ems.core.trust.earlier_days import refitted
from hypercube_ems.core.trust.travel_calibration import uncalibrated
from hypercube_ems.core.week.period import ALL_HOURS
from hypercube_ems.plugin.answers.trust.backtest import backtest_answer
from hypercube_ems.plugin.answers.trust.match import match_summary

from ._san_francisco import AMBULANCES, STAMPS, inputs
from .build import built

FIRST_DAY, LAST_FITTING_DAY, LAST_DAY = (date(2018, 1, day) for day in (13, 20, 24))
TEST_DAYS = 4
_NAMES = {"UNIT_FIELD": "unit_id", "STATION_NAME_FIELD": "common_name"}


def main() -> None:
    parts = {"engines": engines, "ambulances": ambulances}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, help="the folder with san-francisco/")
    parser.add_argument("--parts", nargs="+", choices=list(parts), default=list(parts))
    parser.add_argument(
        "--fitting-days",
        action="store_true",
        help="split the fitting days in two: use this, and only this, to choose between methods",
    )
    options = parser.parse_args()
    for name in options.parts:
        last = LAST_FITTING_DAY if options.fitting_days else LAST_DAY
        parts[name](options.data / "san-francisco", last)


def engines(city: Path, last: date) -> None:
    """With census tracts as atoms and a standard of 8 minutes."""
    given = {**inputs(city, "unit_type = 'ENGINE'"), **STAMPS, **_NAMES, "THRESHOLD": 8}
    study = until(built(given), last)
    report("Engines, matched", study, backtest(study, TEST_DAYS, within_minutes=[5]))
    one_each = uncalibrated(study)
    figures = backtest(one_each, TEST_DAYS, within_minutes=[5], fit="line")
    report("Engines, one at each station and a straight line", one_each, figures)
    fitted = fitted_days(study)
    nearest = (
        replace(kind, rule=replace(kind.rule, second_choice_share=0.0))
        for kind in fitted.scenario().call_types
    )
    always = fitted.with_scenario(replace(fitted.scenario(), call_types=tuple(nearest)))
    crews = backtest(study, TEST_DAYS)["units"]
    for title, each in (("with second choices", fitted), ("always the nearest", always)):
        workload = core.evaluate(each).to_dict()["workload"]
        predicted = [np.mean([workload[u] for u in crew["unit"].split(", ")]) for crew in crews]
        error = np.abs(np.subtract(predicted, [crew["observed"] for crew in crews])).mean()
        print(f"  Workload error, {title}: {error:.4f}")


def ambulances(city: Path, last: date) -> None:
    """By neighbourhood and priority, with no fleet given and a standard of 10 minutes."""
    layers = inputs(city, AMBULANCES, "neighbourhoods.geojson")
    study = until(built({**layers, **STAMPS, **_NAMES, "TYPE_FIELD": "final_priority"}), last)
    report("Ambulances", study, backtest(study, TEST_DAYS))
    fitted = fitted_days(study)
    print(*(f"  {line}" for line in match_summary(fitted)), sep="\n")
    hours = hours_on_duty(fitted.scenario())
    today, system = core.evaluate(fitted), fitted.system()
    busy = today.workload @ [len(hours[unit]) / len(ALL_HOURS) for unit in system.unit_ids]
    print(f"  Units busy in the model: {busy:.2f}")
    for corner in corners(fitted):
        parked = core.evaluate(system.moved(dict.fromkeys(system.unit_ids, corner)))
        print(f"  All at {corner}: {parked.mean_response - today.mean_response:+.1f} min")


def until(study: Study, last: date) -> Study:
    return replace(study, demand=study.demand.between(FIRST_DAY, last))


def fitted_days(study: Study) -> Study:
    """As the back-test fits it."""
    log = study.demand.log
    return refitted(
        study, log.between(FIRST_DAY, log.days[-TEST_DAYS - 1]), {}, "match", SILENT
    ).study


def corners(study: Study) -> list[str]:
    ways = ((1, 1), (1, -1), (-1, -1), (-1, 1))
    return [max(study.sites, key=lambda s, way=way: np.dot(way, (s.x, s.y))).id for way in ways]


def report(title: str, study: Study, figures: dict) -> None:
    print(
        f"\n{title}", *(f"  {line}" for line in backtest_answer(study, figures).sentences), sep="\n"
    )
    if len(figures["units"]) > 2:
        pairs = np.array([(unit["predicted"], unit["observed"]) for unit in figures["units"]])
        print(
            f"  Workload error {figures['workload_error']:.4f} over {len(pairs)} stations, "
            f"correlation {np.corrcoef(pairs.T)[0, 1]:.2f}"
        )
    atoms = {key: np.array(values, dtype=float) for key, values in figures["atoms"].items()}
    misses = [
        np.abs(atoms[key] - atoms["observed"])[atoms["calls"] >= 5]
        for key in ("predicted", "naive")
    ]
    print(
        "  With districts counted alike: {:.2f} min, and naive {:.2f}".format(
            *np.mean(misses, axis=1)
        )
    )


if __name__ == "__main__":
    main()
