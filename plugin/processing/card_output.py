"""The card for the dispatch room, as an optional output."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import Any

from ...core.errors import InputError
from ...core.progress import SILENT
from ...core.study.study import Study
from ...core.text import tr
from ..answers.answer import Answer
from ..maps.posts import post_lists
from ..report.card import write_card
from . import parameters
from .run import Run


def card_parameter() -> Any:
    title = tr("Card for the dispatch room")
    definition = parameters.output_file("CARD", title, "PDF (*.pdf)", optional=True)
    definition.setCreateByDefault(False)
    return definition


def with_chosen_card(run: Run, study: Study, answer: Answer) -> Answer:
    """Prints the first proposal that has a list. A card that fails does not cost the answer."""
    path = run.destination("CARD")
    if not path:
        return answer
    listed = next((plan for plan in answer.proposals if post_lists(plan)), None)
    problem = tr("No list of posts is proposed, so there is no card.")
    if listed is not None:
        try:
            write_card(study, listed, Path(path), SILENT)  # also after a search was stopped
        except InputError as error:
            problem = str(error)
        else:
            run.wrote(path)
            said = tr("The card for the plan “{name}” is “{path}”.", name=listed.name, path=path)
            return replace(answer, details=[*answer.details, said])
    del run.algorithm.destinations["CARD"]
    return replace(answer, warnings=[*answer.warnings, problem])
