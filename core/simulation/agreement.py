"""Whether the hypercube model and a simulation agree well enough for a decision."""

from __future__ import annotations

from ..measures import measure
from ..performance import Performance
from .comparison import COMPARED

_CLOSE_SHARE, _CLOSE_RELATIVE = 0.02, 0.05


def disagreements(run: Performance, model: Performance) -> dict[str, bool]:
    """The measures that are far apart → whether that is so beyond the run's margin of chance."""
    found = {}
    for each in map(measure, COMPARED):
        simulated = each.of(run)
        gap = abs(simulated - each.of(model))
        allowed = _CLOSE_SHARE if each.is_share else _CLOSE_RELATIVE * simulated
        if gap > allowed:
            found[each.key] = gap - run.half_widths[each.key] > allowed
    return found
