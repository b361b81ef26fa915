"""The choice of shifts as an integer program."""

from __future__ import annotations

import threading
from concurrent.futures import ThreadPoolExecutor, wait
from typing import Any

import numpy as np

from ..arrays import Floats, Ints
from ..covering.milp.process import Solver
from ..covering.milp.program import Program, each, summing
from ..progress import Progress
from .choice import EXCESS_PRICE, Choice

_SCALED_TO = 1e4  # so that the solver's absolute tolerances do not matter
_POLL_SECONDS = 0.05
_FEW_STARTS = 6
_GAP = 5e-4


def solved(
    choice: Choice, solver: Solver, seconds: float, progress: Progress
) -> tuple[Ints | None, bool]:
    """The crews, if any are found; and whether the solver finished.

    Of many start hours, a first program with fractions of crews picks those that the second uses.
    """
    program, crews, starts = _program(choice)
    task, is_finished = program.arrays(), True
    task["costs"] *= _SCALED_TO
    if choice.starts.any(axis=0).sum() > _FEW_STARTS:
        task["gap"] = _GAP
        loose = {**task, "whole": np.isin(np.arange(program.width), starts) * 1.0}
        values, is_finished = _run(loose, solver, seconds / 2, progress)
        if values is None:
            return None, is_finished
        few = task["most"].copy()
        few[starts] = values[starts].round()
        values, is_done = _run({**task, "most": few}, solver, seconds / 2, progress)
        if values is not None:
            return values[crews].round().astype(int), is_finished and is_done
    values, is_finished = _run(task, solver, seconds, progress)
    return None if values is None else values[crews].round().astype(int), is_finished


def _run(
    task: dict[str, Any], solver: Solver, seconds: float, progress: Progress
) -> tuple[Floats | None, bool]:
    stop = threading.Event()
    with ThreadPoolExecutor(1) as pool:
        work = pool.submit(solver.solve, task, seconds, stop)
        while not wait([work], _POLL_SECONDS).done:
            if progress.cancelled:
                stop.set()
                solver.interrupt()
    reply = work.result()
    progress.check()
    if reply is None or not len(reply["values"]):
        return None, reply is not None and bool(reply["least"] == np.inf)
    cost = task["costs"] @ reply["values"]
    return reply["values"], bool(cost - reply["least"] <= 2 * _GAP * abs(cost))


def _program(choice: Choice) -> tuple[Program, Ints, Ints]:
    """A block's units beyond the least are steps from 0 to 1, each with its own worth.

    Steps are taken in order. One must be whole only where a later one is worth more, as near
    overload: elsewhere a part of each would gain nothing.
    """
    program, limits = Program(), choice.limits
    turns, blocks = choice.covers.shape
    starts = program.variables(24, -choice.start_price, whole=True)
    excess = program.variables(len(choice.bounds), -EXCESS_PRICE, np.inf)
    figures, bounds, all_crews = [(-each(len(excess)), excess)], choice.bounds, []
    base = 0.0
    for at, (least, most) in enumerate(zip(choice.least, limits.most)):
        table = choice.table[:, at, :, : most + 1]
        changes = np.diff(table)
        block, count = np.nonzero(np.arange(most) >= least[:, None])
        best_later = np.minimum.accumulate(changes[0, :, ::-1], axis=1)[:, ::-1]
        is_whole = (changes[0] > best_later + 1e-9)[block, count]
        steps = program.variables(len(block), -changes[0, block, count], whole=is_whole)
        crews = program.variables(turns, -choice.crew_prices, most, whole=True)
        further = program.variables(1, -choice.vehicle_price, np.inf)
        program.require([(choice.covers.T, crews), (-summing(block, blocks), steps)], least, least)
        follows = np.flatnonzero(np.diff(block) == 0)
        order = each(len(follows))
        program.require([(order, steps[follows]), (-order, steps[follows + 1])], least=0)
        program.require([(choice.hours[None], crews)], most=limits.unit_hours[at])
        # Turns that start in the same hour of the week are all on duty in it.
        together = np.unique(_starting(choice), axis=0)
        opened = most * np.minimum(together @ choice.starts, 1)
        program.require([(together, crews), (-opened, starts)], most=0)
        beyond = [(choice.covers.T, crews), (-np.ones((blocks, 1)), further)]
        program.require(beyond, most=limits.owned[at])
        figures.append((changes[1:, block, count], steps))
        at_least = table[:, np.arange(blocks), least].sum(axis=1)
        base, bounds = base + at_least[0], bounds - at_least[1:]
        all_crews.append(crews)
    program.require(figures, most=bounds)
    # The solver's gap is a share of the cost, so that must be all there.
    program.require([(each(1), program.variables(1, -base))], least=1)
    return program, np.array(all_crews), starts


def _starting(choice: Choice) -> Ints:
    """Hours of the week × turns."""
    starting = np.zeros((7, 24, len(choice.turns)), dtype=int)
    for at, turn in enumerate(choice.turns):
        starting[list(turn.days), turn.start, at] = 1
    return starting.reshape(7 * 24, -1)
