"""Studies built from the files of synthetic towns, against what would truly happen there."""

from __future__ import annotations

import argparse
import hashlib
import json
import os
import subprocess
import sys
import tempfile
from collections.abc import Callable, Sequence
from dataclasses import asdict, dataclass
from functools import cached_property, partial
from pathlib import Path
from typing import Any

import numpy as np
import scipy
import synthetic_towns
from synthetic_towns import Move, Town, Traits, Truth

from hypercube_ems import core

from ._algorithms import run

sys.path.insert(0, str(Path(__file__).resolve().parents[2] / "tests"))
from support.qgis_app import AlgorithmFailed, run_algorithm, start_qgis

SEARCH = {"OBJECTIVE": 2, "SITES": 0, "MAX_MOVES": 4, "ITERATIONS": 10}  # for coverage
CLOSE_POINTS, CLOSE_GAIN = 2.5, 0.15
HEADER = (
    f"{'seed':>4} {'method':8} {'true P1':>7}  {'error by priority':18}{'claimed':>8}{'true':>6}"
    f"{'ratio':>6}  {'range':20}town"
)

Runner = Callable[..., dict[str, Any]]


class Case:
    """A town's files and truths, which are kept for as long as the generator stays the same."""

    def __init__(self, seed: int) -> None:
        self.traits = Traits.from_seed(seed)
        sources = sorted(Path(synthetic_towns.__file__).parent.glob("*.py"))
        version = _digest([np.__version__, scipy.__version__, *(p.read_bytes() for p in sources)])
        self.folder = Path(os.environ["HYPERCUBE_CACHE"], "towns", version, str(seed))

    @cached_property
    def town(self) -> Town:
        return Town(self.traits)

    def parameters(self, given_fleet: bool) -> dict[str, Any]:
        name = "given" if given_fleet else "logged"
        write = Town.write_with_fleet if given_fleet else Town.write
        return self._kept(name, lambda: write(self.town, self.folder / name))

    def truth(self, moves: Sequence[Move] = ()) -> Truth:
        key = _digest(sorted(repr({**asdict(move), "hours": sorted(move.hours)}) for move in moves))
        return Truth(**self._kept(f"truth-{key}", lambda: asdict(self.town.truth(moves))))

    def _kept(self, name: str, make: Callable[[], dict[str, Any]]) -> dict[str, Any]:
        path = self.folder / f"{name}.json"
        if not path.exists():
            self.folder.mkdir(parents=True, exist_ok=True)
            draft = path.with_suffix(f".{os.getpid()}")
            draft.write_text(json.dumps(make()), "utf-8")
            draft.replace(path)
        return json.loads(path.read_text("utf-8"))


@dataclass(frozen=True)
class Verdict:
    """In percentage points."""

    today: float  # the top priority's true coverage
    errors: list[float]
    claimed: float
    gained: float
    claimed_range: list[float] | None
    remarks: list[str]

    @property
    def inside(self) -> bool:
        ends = self.claimed_range
        return ends is not None and ends[0] <= self.gained <= ends[1]

    def row(self) -> str:
        errors = " ".join(f"{error:+5.1f}" for error in self.errors)
        ratio = f"{self.claimed / self.gained:.2f}" if self.gained > 0 else "-"
        span = "-"
        if self.claimed_range:
            span = "{:.1f} to {:.1f} {}".format(*self.claimed_range, "in" if self.inside else "OUT")
        return (
            f"{self.today:6.1f}%  {errors:18}{self.claimed:8.1f}{self.gained:6.1f}{ratio:>6}  "
            f"{span:20}"
        )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "--seeds",
        type=seed_range,
        nargs="+",
        default=[range(1, 11)],
        help="such as 100-103. The default, 1-10, is for judging: develop methods on 100 and up",
    )
    parser.add_argument("--given-fleet", action="store_true", help="list each station's units")
    parser.add_argument("--release", action="store_true", help="also judge the first release")
    options = parser.parse_args()
    seeds = [seed for some in options.seeds for seed in some]
    methods = {"today": partial(judge_today, given_fleet=options.given_fleet)}
    if options.release:
        methods["release"] = partial(judge_release)
    verdicts: dict[str, list[Verdict]] = {name: [] for name in methods}
    with tempfile.TemporaryDirectory() as folder:
        start_qgis(folder)
        print("In points. An error is the model's coverage less the true one.", HEADER, sep="\n")
        for case in map(Case, seeds):
            for name, method in methods.items():
                label = f"{case.traits.seed:4} {name:8}"
                try:
                    verdict = method(case, Path(tempfile.mkdtemp(dir=folder), "study.gpkg"))
                except (AlgorithmFailed, subprocess.CalledProcessError) as error:
                    print(label, "failed:", str(error).strip()[-200:], flush=True)
                    continue
                verdicts[name].append(verdict)
                about = "; ".join([case.traits.in_brief(), *verdict.remarks])
                print(label, verdict.row() + about, flush=True)
    for name, found in verdicts.items():
        print(f"{name}: {summary(found, len(seeds))}", flush=True)
    os._exit(0)  # QGIS may crash as it is torn down


def seed_range(text: str) -> range:
    first, _, last = text.partition("-")
    return range(int(first), int(last or first) + 1)


def judge_today(case: Case, study: Path, given_fleet: bool) -> Verdict:
    def run_here(name: str, **parameters: Any) -> dict[str, Any]:
        path, output = study.with_name(f"{name}.json"), study.with_name(f"{name}.gpkg")
        run_algorithm(name, **{"OUTPUT": output, **parameters}, SUMMARY=path)
        return json.loads(path.read_text("utf-8"))

    run_here("buildstudy", **case.parameters(given_fleet), OUTPUT=study)
    return judge(case, study, run_here, [])


def judge_release(case: Case, study: Path) -> Verdict:
    run_there, remarks = partial(run, on_release=True), []
    run_there("buildstudy", **case.parameters(given_fleet=True), OUTPUT=study)
    try:
        run_there("calibratetravel", STUDY=study)
    except subprocess.CalledProcessError:
        remarks.append("not calibrated")
    return judge(case, study, run_there, remarks)


def judge(case: Case, study: Path, runner: Runner, remarks: list[str]) -> Verdict:
    modelled = runner("evaluate", STUDY=study)["call_types"]
    found = runner("optimize", STUDY=study, **SEARCH)
    today, after = case.truth(), case.truth(advised(study, found["moves"]))
    if after.unmatched:
        remarks = [*remarks, f"{after.unmatched} of the moves found no unit"]
    ends = (found.get("gain_ranges") or {}).get("coverage")
    return Verdict(
        today=100 * next(iter(today.by_priority.values())),
        errors=[100 * (modelled[p]["coverage"] - true) for p, true in today.by_priority.items()],
        # There is no figure before the moves if the model's fleet cannot keep up.
        claimed=100 * (found["coverage"] - (found["before"] or {"coverage": 0})["coverage"]),
        gained=100 * (after.coverage - today.coverage),
        claimed_range=[100 * end for end in ends] if ends else None,
        remarks=remarks,
    )


def advised(study: Path, moves: Sequence[dict[str, str]]) -> list[Move]:
    """The moves, with what the study knows of each unit."""
    scenario = core.open_study(study).scenario()
    types = {unit.id: unit.type for unit in scenario.units}

    def on_duty(unit: str, hour: int) -> bool:
        shift = next((shift for shift in scenario.plan if hour in shift.period.hours), None)
        return shift is None or shift.sites.get(unit, "") is not None

    def hours(unit: str) -> frozenset[int]:
        return frozenset(hour for hour in range(168) if on_duty(unit, hour))

    return [Move(types[m["unit"]], m["from"], m["to"], m["unit"], hours(m["unit"])) for m in moves]


def summary(verdicts: Sequence[Verdict], towns: int) -> str:
    if not verdicts:
        return f"no answer in any of {towns} towns"
    close = sum(max(map(abs, v.errors)) <= CLOSE_POINTS for v in verdicts)
    right = sum(abs(v.claimed - v.gained) <= CLOSE_GAIN * v.gained for v in verdicts)
    ranges = sum(v.claimed_range is not None for v in verdicts)
    today = np.mean([abs(error) for v in verdicts for error in v.errors])
    gain = np.mean([abs(v.claimed - v.gained) for v in verdicts])
    return (
        f"of {towns} towns, {len(verdicts)} answered; {close} with every priority within "
        f"{CLOSE_POINTS} points; {right} with the gain within {CLOSE_GAIN:.0%}; "
        f"{sum(v.inside for v in verdicts)} with the truth inside the range ({ranges} gave one).\n"
        f"  Mean absolute error: {today:.1f} points in today's coverage, {gain:.1f} in the gain. "
        f"Mean true gain: {np.mean([v.gained for v in verdicts]):.1f}."
    )


def _digest(parts: Sequence[Any]) -> str:
    return hashlib.sha256(repr(parts).encode()).hexdigest()[:12]


if __name__ == "__main__":
    main()
