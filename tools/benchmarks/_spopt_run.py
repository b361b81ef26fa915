"""Solves one instance with PySAL's spopt. Runs in spopt's own environment: FILE SOLVER SECONDS."""

import json
import os
import sys
import time

import numpy as np
import pulp
import spopt
from spopt.locate import MCLP, PMedian


def main() -> None:
    given = np.load(sys.argv[1])
    minutes, calls, units = given["minutes"], given["calls"], int(given["units"])
    solver = getattr(pulp, sys.argv[2])(msg=False, timeLimit=float(sys.argv[3]), gapRel=0)
    cpu, wall = sum(os.times()[:4]), time.perf_counter()
    if "standard" in given:
        model = MCLP.from_cost_matrix(minutes, calls, float(given["standard"]), units)
    else:
        model = PMedian.from_cost_matrix(minutes, calls, units)
    model.solve(solver, results=False)
    figures = {
        "objective": pulp.value(model.problem.objective),
        "cpu": sum(os.times()[:4]) - cpu,
        "wall": time.perf_counter() - wall,
        "version": spopt.__version__,
    }
    print(json.dumps(figures))


if __name__ == "__main__":
    main()
