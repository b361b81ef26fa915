"""The choice of shifts as an integer program."""

from __future__ import annotations

import threading
from concurrent.futures import ThreadPoolExecutor, wait

import numpy as np

from ..arrays import Ints
from ..covering.milp.process import Solver
from ..covering.milp.program import Program, each, summing
from ..progress import Progress
from .choice import EXCESS_PRICE, Choice

_SCALED_TO = 1e4  # so that the solver's absolute tolerances do not matter
_POLL_SECONDS = 0.05


def solved(
    choice: Choice, solver: Solver, seconds: float, progress: Progress
) -> tuple[Ints | None, bool]:
    """The crews, if any are found; and whether none are better, or none exist."""
    program, crews = _program(choice)
    task, stop = program.arrays(), threading.Event()
    task["costs"] *= _SCALED_TO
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
    is_best = task["costs"] @ reply["values"] <= reply["least"] + 1e-4
    return reply["values"][crews].round().astype(int), bool(is_best)


def _program(choice: Choice) -> tuple[Program, Ints]:
    """A block's units beyond the least are steps from 0 to 1, each with its own worth.

    Steps are taken in order. One must be whole only where a later one is worth more, as near
    overload: elsewhere a part of each would gain nothing.
    """
    program, limits = Program(), choice.limits
    turns, blocks = choice.covers.shape
    starts = program.variables(24, -choice.start_price, whole=True)
    excess = program.variables(len(choice.bounds), -EXCESS_PRICE, np.inf)
    figures, bounds, all_crews = [(-each(len(excess)), excess)], choice.bounds, []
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
        bounds = bounds - table[1:, np.arange(blocks), least].sum(axis=1)
        all_crews.append(crews)
    program.require(figures, most=bounds)
    return program, np.array(all_crews)


def _starting(choice: Choice) -> Ints:
    """Hours of the week × turns."""
    starting = np.zeros((7, 24, len(choice.turns)), dtype=int)
    for at, turn in enumerate(choice.turns):
        starting[list(turn.days), turn.start, at] = 1
    return starting.reshape(7 * 24, -1)
