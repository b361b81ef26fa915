"""The back-test on San Francisco's fire engines: fitted on 13-20 January 2018, tried on 21-24."""

from __future__ import annotations

import argparse
from dataclasses import replace
from datetime import date
from pathlib import Path

import numpy as np

from hypercube_ems.core.study.study import Study
from hypercube_ems.core.trust.backtest import backtest
from hypercube_ems.plugin.answers.trust.measures import measure_lines
from hypercube_ems.plugin.answers.trust.travel_calibration import line_sentence

from ._san_francisco import STAMPS, inputs
from .build import built

FIRST_DAY, LAST_FITTING_DAY, LAST_DAY = (date(2018, 1, day) for day in (13, 20, 24))
TEST_DAYS = 4


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, help="the folder with san-francisco/")
    parser.add_argument(
        "--fitting-days",
        action="store_true",
        help="split the fitting days in two: use this, and only this, to choose between methods",
    )
    parser.add_argument(
        "--start",
        choices=["received", "dispatch"],
        default="received",
        help="the stamp from which response counts",
    )
    options = parser.parse_args()
    study = engines(options.data / "san-francisco", f"{options.start}_timestamp")
    last = LAST_FITTING_DAY if options.fitting_days else LAST_DAY
    study = replace(study, demand=study.demand.between(FIRST_DAY, last))
    for title, calibrate in (("Calibrated", True), ("As built", False)):
        print(f"\n{title}")
        report(backtest(study, TEST_DAYS, within_minutes=[5], calibrate=calibrate))


def engines(city: Path, time_field: str) -> Study:
    """One engine at each station, with census tracts as atoms and a standard of 8 minutes."""
    return built(
        {
            **inputs(city, "unit_type = 'ENGINE'"),
            **STAMPS,
            "TIME_FIELD": time_field,
            "UNIT_FIELD": "unit_id",
            "STATION_NAME_FIELD": "common_name",
            "THRESHOLD": 8,
        }
    )


def report(figures: dict) -> None:
    print(*(f"{key}: {figures[key]}" for key in ("fit_days", "test_days", "test_calls")), sep="; ")
    for line in measure_lines(figures):
        print(" ", line.sentence, f"Margin {line.margin:.3f}" if line.margin else "")
    pairs = np.array([(unit["predicted"], unit["observed"]) for unit in figures["units"]])
    print(
        f"  Workload error {figures['workload_error']:.4f} over {len(pairs)} engines, "
        f"correlation {np.corrcoef(pairs.T)[0, 1]:.2f}"
    )
    if figures["travel_calibration"]:
        print(" ", line_sentence(figures["travel_calibration"]))


if __name__ == "__main__":
    main()
