"""The figures of a service with move-up, which only the simulator can give."""

from __future__ import annotations

from dataclasses import replace

from ..notes import Note
from ..performance import Performance
from ..progress import Progress
from ..simulation.inputs import Inputs
from ..simulation.run import FEWEST_REPLICATIONS, REPLICATIONS, simulate_together
from ..system import System
from ..text import tr
from .stand_in import as_a_model, with_chance

CHECKING_CALLS, _SEED = 200_000, 0  # those of a check by simulation, which so gives the same figures
_GLIMPSE_CALLS = 10_000


def played(
    system: System, inputs: Inputs, progress: Progress, *, is_glimpse: bool = False
) -> Performance:
    """Always on the same calls, whatever it is compared with. A glimpse has only a few."""
    calls, runs = (
        (_GLIMPSE_CALLS, FEWEST_REPLICATIONS) if is_glimpse else (CHECKING_CALLS, REPLICATIONS)
    )
    progress.update(0, tr("Simulating"))
    outcome = simulate_together([inputs], calls, _SEED, runs, progress=progress)[0]
    why = Note(
        tr(
            "These figures are simulated, because the hypercube model cannot follow move-up. They "
            "vary a little by chance, most of all in small areas."
        )
    )
    found = with_chance(outcome)
    return replace(
        as_a_model(system, outcome),
        without_each_run=found.without_each_run,
        notes=(why, *found.notes),
    )
