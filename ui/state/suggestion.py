"""The search's best next move, with what it would gain. Runs in a worker."""

from __future__ import annotations

import math
from dataclasses import dataclass

from ...core.planning.constraints import Constraints
from ...core.progress import Progress
from ...core.search.moves import suggest_move
from ...core.study.scenario import Scenario
from ...core.study.study import Study
from ...core.text import tr
from ...plugin.answers.headlines import headlines
from ...plugin.answers.search import move_sentences


@dataclass(frozen=True)
class Suggestion:
    moves: dict[str, str]  # unit id → site id; empty if nothing helps
    text: str


def suggest(study: Study, scenario: Scenario, progress: Progress) -> Suggestion:
    """Aims at the first of the large figures that the scenario has."""
    system = study.system(scenario)
    has_standard = all(k.standard_minutes is not None for k in system.call_types if not k.at_base)
    limits = Constraints().at(study.sites_of(scenario), system)
    aim = "coverage" if has_standard else "mean_response"
    found = suggest_move(system, aim, limits, progress=progress)
    if not found.moves:
        progress.check()
        return Suggestion({}, tr("No single move was found that does better than this."))
    sentences = move_sentences(found)
    if found.before is not None:
        sentences += [
            tr("{figure}: from {old} to {new}.", figure=new.title, old=old.text, new=new.text)
            for old, new in zip(headlines(found.before)[:2], headlines(found.performance))
            if not math.isnan(new.value)
        ]
    return Suggestion({unit: site for unit, _, site in found.moves}, "\n".join(sentences))
