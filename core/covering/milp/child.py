"""Solves integer programs. Run as a script, it serves them over its standard input and output.

It imports nothing from the plugin, so any Python that has scipy can run it.
"""

from __future__ import annotations

import io
import os
import sys
import warnings
from typing import IO, Any

import numpy as np
from scipy import optimize, sparse

_HEADER_BYTES = 8
_SOLVED, _STOPPED, _INFEASIBLE = 0, 1, 2


def has_milp() -> bool:
    return hasattr(optimize, "milp")


def solve(task: dict[str, Any]) -> dict[str, Any]:
    """`least` is a proven limit on the cost: infinite if nothing is feasible, NaN if unknown."""
    shape = (len(task["low"]), len(task["costs"]))
    matrix = sparse.csc_matrix((task["data"], (task["rows"], task["columns"])), shape=shape)
    result = optimize.milp(
        task["costs"],
        integrality=task["whole"],
        bounds=optimize.Bounds(0, task["most"]),
        constraints=optimize.LinearConstraint(matrix, task["low"], task["high"]),
        options={"time_limit": float(task["seconds"]), "mip_rel_gap": float(task.get("gap", 0))},
    )
    least = np.inf if result.status == _INFEASIBLE else np.nan
    if result.status == _SOLVED and not task["whole"].any():
        least = result.fun
    elif result.status in (_SOLVED, _STOPPED) and result.x is not None:
        bound = result.get("mip_dual_bound")
        least = min(bound, result.fun) if bound is not None and np.isfinite(bound) else np.nan
    return {"least": least, "values": np.empty(0) if result.x is None else result.x}


def send(pipe: IO[bytes], arrays: dict[str, Any]) -> None:
    packed = io.BytesIO()
    np.savez(packed, **arrays)
    pipe.write(packed.tell().to_bytes(_HEADER_BYTES, "little") + packed.getvalue())
    pipe.flush()


def receive(pipe: IO[bytes]) -> dict[str, Any]:
    size = int.from_bytes(pipe.read(_HEADER_BYTES), "little")
    packed = pipe.read(size)
    if not 0 < size == len(packed):
        raise EOFError
    with np.load(io.BytesIO(packed), allow_pickle=False) as arrays:
        return dict(arrays)


GREETING = b"\nhypercube-ems worker\n"


def _serve() -> None:
    # HiGHS prints to the standard output, so the replies take a copy of it.
    replies = os.fdopen(os.dup(1), "wb")
    os.dup2(os.open(os.devnull, os.O_WRONLY), 1)
    warnings.simplefilter("ignore")
    replies.write(GREETING)
    replies.flush()
    while True:
        try:
            task = receive(sys.stdin.buffer)
        except EOFError:
            return
        send(replies, solve(task))


if __name__ == "__main__" and has_milp():
    _serve()
