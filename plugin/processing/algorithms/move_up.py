"""hypercube:moveup"""

from __future__ import annotations

from typing import Any

from ....core.posting.search import SECONDS, best_move_up
from ....core.posting.wishes import BEST, Wishes
from ....core.text import tr
from ...answers.move_up import move_up_answer, policy_choices
from ...answers.playback import with_a_day
from .. import parameters, search_inputs
from ..algorithm import Algorithm
from ..card_output import card_parameter, with_chosen_card
from ..run import Run
from ..study_inputs import deliver_and_keep, save_as_parameter, study_parameters


class MoveUpSearch(Algorithm):
    key = "moveup"

    def displayName(self) -> str:
        return tr("Where should free units wait?")

    def description(self) -> str:
        return tr(
            "Finds whether calls are reached sooner if free units move to cover for busy ones, "
            "and gives the list of posts that dispatchers would follow. Stop it at any time to "
            "keep the best plan so far.\n\n"
            "The simulator tries priority lists and DMEXCLP. The gain is measured against the "
            "best fixed placement, on calls that the search never saw."
        )

    def inputs(self) -> list[Any]:
        most = tr("Most moves of a unit in a shift (empty: any number)")
        longest = tr("Longest move in minutes (empty: any length)")
        diverts = tr("A unit on its way to a call may be sent to a more urgent one")
        return [
            *study_parameters(),
            parameters.choice("POLICY", tr("How free units are placed"), policy_choices()),
            parameters.number("MOST_MOVES", most, whole=True),
            parameters.number("LONGEST_MOVE", longest),
            *search_inputs.search_parameters(SECONDS, workload_cap=False),
            *parameters.advanced(
                parameters.number("SHIFT_HOURS", tr("Length of a shift (hours)"), 12.0),
                parameters.flag("DIVERT", diverts),
            ),
            save_as_parameter(),
            *parameters.outputs(tr("Where free units wait")),
            card_parameter(),
        ]

    def work(self, run: Run) -> dict[str, Any]:
        wishes = Wishes(
            run.choice("POLICY"),
            run.integer("MOST_MOVES"),
            run.number("SHIFT_HOURS") or 0.0,
            run.number("LONGEST_MOVE"),
            run.flag("DIVERT"),
        )
        question = search_inputs.read_question(run, replaces_move_up=True)
        found = best_move_up(question, wishes)
        answer = with_chosen_card(run, question.study, move_up_answer(question, found))
        kept = found.best if found.best and wishes.policy != BEST else found.recommended
        answer = with_a_day(question.study, kept.scenario, answer, run.integer("SEED") or 0)
        return deliver_and_keep(run, question.study, answer, kept.scenario)
