"""How close a copy for sharing is to its study, and how good the middles of atoms are as sites."""

from __future__ import annotations

import argparse
import time
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np

from hypercube_ems.core.places import Site
from hypercube_ems.core.planning.budget import Budget, Effort
from hypercube_ems.core.planning.constraints import Constraints
from hypercube_ems.core.privacy.likeness import likenesses
from hypercube_ems.core.privacy.sharing import shareable
from hypercube_ems.core.privacy.shown import atom_middles
from hypercube_ems.core.progress import SILENT
from hypercube_ems.core.search.optimization import best_placement
from hypercube_ems.core.simulation.scenarios import simulate_scenario
from hypercube_ems.core.study.evaluation import evaluate_scenario
from hypercube_ems.core.study.study import Study
from hypercube_ems.plugin.sample import sample_parameters

from ._san_francisco import AMBULANCES, STAMPS, UNITS, inputs
from .build import built

ITERATIONS, SEEDS = 5, (0, 1, 2)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, help="the folder with san-francisco/")
    parser.add_argument("--searches", action="store_true", help="also compare searches")
    options = parser.parse_args()
    for name, study in studies(options.data / "san-francisco"):
        start = time.process_time()
        copy = shareable(study)
        print(f"\n{name}: copied in {time.process_time() - start:.1f} s of CPU")
        compare(study, copy)
        if options.searches:
            compare_searches(study, copy)


def studies(city: Path) -> Iterator[tuple[str, Study]]:
    yield "Sample", built(sample_parameters())
    for districts in ("tracts.zip", "neighbourhoods.geojson"):
        study = built(ambulances(city, districts))
        today = study.scenario()
        yield districts, study.with_scenario(replace(today, units=today.units[:UNITS]))


def ambulances(city: Path, districts: str) -> dict:
    return {
        **inputs(city, AMBULANCES, districts),
        **STAMPS,
        "TYPE_FIELD": "final_priority",
        "THRESHOLD": 8,
    }


def compare(study: Study, copy: Study) -> None:
    for each in likenesses(study, copy):
        show(each.period or each.call_type or "All", each.coverage, each.mean_response)
    for minutes in (5, 6, 10, 15):
        pair = [evaluate_scenario(s, s.scenario().with_standard(minutes)) for s in (study, copy)]
        show(f"Standard {minutes}", [p.coverage for p in pair], [p.mean_response for p in pair])
    pair = [simulate_scenario(each, each.scenario(), calls=400_000) for each in (study, copy)]
    show("Simulated", [p.coverage for p in pair], [p.mean_response for p in pair])


def show(name: str, coverage: Sequence[float], response: Sequence[float]) -> None:
    print(
        f"  {name:14} {coverage[0]:6.1%} {100 * (coverage[1] - coverage[0]):+.2f} points"
        f"  {response[0]:6.2f} min {response[1] / response[0] - 1:+.1%}"
    )


def compare_searches(study: Study, copy: Study) -> None:
    """Every plan is judged on the study itself."""
    for name, searched, sites in (
        ("Calls nearest the middles", study, central_calls(study)),
        ("Middles", study, atom_middles(study)),
        ("Middles, on the copy", copy, atom_middles(copy)),
    ):
        sites = tuple(replace(site, id=f"Middle {at}") for at, site in enumerate(sites))
        offered = replace(study.scenario(), extra_sites=sites)
        system, found = searched.system(offered), []
        limits = Constraints().at(searched.sites_of(offered), system)
        for seed in SEEDS:
            budget = Budget(Effort(0.0, seed, ITERATIONS), SILENT)
            plan = offered.moved(best_placement(system, "coverage", limits, budget).sites)
            found.append(evaluate_scenario(study, plan).coverage)
        print(f"  {name:26} {np.mean(found):.2%}")


def central_calls(study: Study) -> list[Site]:
    """In each atom, the demand point that is nearest to the centre of its calls."""
    points, xy = study.travel.points, study.router.points_xy
    distances = np.hypot(*(xy - points.atom_means(xy.T).T[points.atom]).T)
    nearest = np.lexsort((distances, points.atom))[points.starts]
    return [Site("", *place) for place in xy[nearest].tolist()]


if __name__ == "__main__":
    main()
