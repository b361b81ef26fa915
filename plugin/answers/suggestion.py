"""The search's best next move, with what it would gain."""

from __future__ import annotations

import math

from ...core.measures import headline_measures
from ...core.search.result import Optimization
from ...core.study.study import Study
from ...core.text import tr
from .answer import Answer
from .guards import leading_sentences
from .ranges import gain_sentences
from .search import move_sentences


def suggestion_answer(study: Study, found: Optimization) -> Answer:
    sentences = move_sentences(found) or [
        tr("No single move was found that does better than this.")
    ]
    if found.moves and found.before is not None:
        for each in headline_measures()[:2]:
            if not math.isnan(after := each.of(found.performance)):
                values = {"old": each.text(each.of(found.before)), "new": each.text(after)}
                sentences.append(tr("{figure}: from {old} to {new}.", figure=each.label, **values))
        sentences += gain_sentences(study, found.before, found.performance)
    return Answer(found.system.name, [*leading_sentences(found), *sentences])
