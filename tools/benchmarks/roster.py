"""San Francisco's roster in the simulator, against the log's hours and a flat roster."""

from __future__ import annotations

import argparse
import time
from dataclasses import replace

from hypercube_ems import core
from hypercube_ems.core.rostering.result import unit_hours_of
from hypercube_ems.core.study.duty import with_hours
from hypercube_ems.core.study.scenario import Scenario
from hypercube_ems.core.study.scenario_week import with_fleet_of
from hypercube_ems.core.week.period import HOURS_PER_WEEK, week_hours

_FRESH_SEED = 4711


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("study", help="built from the ambulances' calls, with the log's units")
    parser.add_argument("--seconds", type=float, default=20, help="to place each fleet")
    parser.add_argument("--calls", type=int, default=400_000)
    options = parser.parse_args()
    study, began = core.open_study(options.study), time.perf_counter()
    found = core.roster(study, constraints=core.Constraints(max_moves=0))
    print(f"{found}, starts {found.start_hours}, {time.perf_counter() - began:.0f} s", flush=True)
    plans = {"roster": found.scenario, "log's hours": found.today, "flat": flat(found.today)}
    for name, scenario in plans.items():
        own = study.with_scenario(replace(scenario, name="plan"))
        placed = core.optimize(own, "coverage", options.seconds, scenario="plan").system
        own = own.with_scenario(with_fleet_of(own.scenario("plan"), placed))
        played = core.simulate(own, options.calls, _FRESH_SEED, scenario="plan")
        print(
            f"{name}: {sum(unit_hours_of(scenario).values())} unit-hours, in time "
            f"{played.coverage:.2%} ± {played.half_widths['coverage']:.2%}, mean response "
            f"{played.mean_response:.2f} ± {played.half_widths['mean_response']:.2f} min",
            flush=True,
        )


def flat(today: Scenario) -> Scenario:
    """Of the same unit-hours. What whole units leave over is one more unit, from 08:00."""
    whole, left = divmod(sum(unit_hours_of(today).values()), HOURS_PER_WEEK)
    scenario = replace(today, units=today.units[: whole + (left >= 7)], plan=())
    if left < 7:
        return scenario
    return with_hours(scenario, [scenario.units[-1].id], week_hours(range(7), 8, left // 7))


if __name__ == "__main__":
    main()
