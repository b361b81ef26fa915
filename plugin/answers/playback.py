"""A simulated day of units on the move, as a layer."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from ...core.demand.log import MINUTES_PER_DAY
from ...core.simulation.assumptions import Assumptions
from ...core.simulation.outcome import Outcome
from ...core.simulation.run import FEWEST_CALLS, FEWEST_REPLICATIONS, simulate_together
from ...core.simulation.scenarios import inputs_of
from ...core.simulation.tracks import tracks_of
from ...core.study.scenario import Scenario
from ...core.study.study import Study
from ..maps.activity import activity_sheet, giving_way
from ..maps.sheet import Sheet
from .answer import Answer


def with_a_day(study: Study, scenario: Scenario, answer: Answer, seed: int) -> Answer:
    """With a Monday that is simulated for the purpose."""
    if scenario.move_up is None or study.router is None:
        return answer
    inputs = inputs_of(study, [scenario], Assumptions())
    outcomes = simulate_together(
        inputs, FEWEST_CALLS, seed, FEWEST_REPLICATIONS, record_minutes=MINUTES_PER_DAY
    )
    return replace(answer, sheets=with_playback(study, outcomes[0], answer.sheets))


def with_playback(
    study: Study, outcome: Outcome, sheets: Sequence[Sheet], at_real_places: bool = False
) -> list[Sheet]:
    """The same sheets, unless the outcome has a record of units that move."""
    tracks = tracks_of(study, outcome, at_real_places)
    if not tracks:
        return list(sheets)
    return [activity_sheet(study, outcome.inputs.system.units, tracks), *map(giving_way, sheets)]
