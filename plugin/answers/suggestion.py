"""The search's best next move, with what it would gain."""

from __future__ import annotations

from ...core.naming import named_after_sites, unit_names
from ...core.search.result import Optimization
from ...core.study.study import Study
from ...core.text import tr
from .answer import Answer
from .effects import effect_sentence
from .guards import cautions
from .ranges import gain_sentences


def suggestion_answer(study: Study, found: Optimization) -> Answer:
    sentences = [tr("No single move was found that does better than this.")]
    for unit, old, new in found.moves:
        name = unit_names(found.start.units)[unit]
        action = tr("Moving {unit} from {old} to {new}", unit=name, old=old, new=new)
        if unit in named_after_sites(found.start.units):
            action = tr("Moving a unit from {old} to {new}", old=name, new=new)
        sentences = [
            effect_sentence(action, found.before, found.performance, found.objective),
            *gain_sentences(study, found.before, found.performance),
        ]
    lacking = found.shortage.note if found.shortage else ""
    return Answer(found.system.name, [*filter(None, [lacking, *sentences, cautions(study, found)])])
